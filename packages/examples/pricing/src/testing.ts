/**
 * Stand-ins for the tests of code that uses `pricing`.
 *
 * @packageDocumentation
 */
import type { Cents } from './cart.js';
import { Receipt } from './receipt.js';

export type { Cents } from './cart.js';
export type { Receipt } from './receipt.js';

/**
 * The amounts that matter to a test.
 * @input
 */
export interface StubAmounts {
  /** By default, 1000. */
  subtotal?: Cents;
  /** By default, 0. */
  discount?: Cents;
  /** By default, 0. */
  tax?: Cents;
}

/** A real {@link Receipt} without a checkout. Every amount has a default, so a new one breaks no test. */
export function makeStub({ subtotal = 1000, discount = 0, tax = 0 }: StubAmounts = {}): Receipt {
  return new Receipt({ subtotal, discount, tax });
}
