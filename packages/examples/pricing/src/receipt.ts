import type { Cents } from './cart.js';

/** @internal */
export interface Amounts {
  subtotal: Cents;
  discount: Cents;
  tax: Cents;
}

/**
 * Proof of a {@link checkout}, which is the only way to get one. Tests use `makeStub` from `pricing/testing`.
 * @final
 */
export class Receipt {
  readonly #amounts: Amounts;

  /** @internal */
  constructor(amounts: Amounts) {
    this.#amounts = amounts;
  }

  /** The sum of the lines. */
  get subtotal(): Cents {
    return this.#amounts.subtotal;
  }

  /** What was taken off before tax. */
  get discount(): Cents {
    return this.#amounts.discount;
  }

  /** The tax on what was left. */
  get tax(): Cents {
    return this.#amounts.tax;
  }

  /** What the customer paid. */
  get total(): Cents {
    return this.subtotal - this.discount + this.tax;
  }
}
