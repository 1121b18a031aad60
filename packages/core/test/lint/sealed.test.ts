import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { seal } from '../../src/seal/seal.js';
import { expectMarked, installed, library, write } from './fixture.js';

const fixture = {
  files: library({
    ...installed(
      'pricing',
      `export declare class Cart<T = string> { total(): number; /** @readonly */ count: number }
/** @final */
export declare class Money { cents: number }
export declare class Session {
  /** @internal */
  constructor();
  static start(): Session;
}
export declare class Price {
  /** @package */
  constructor();
}
/** @sealed */
export interface Token { id: string }
/** @open */
export declare class View {
  /** @open */
  load(): void;
  chain(): this;
  size: number;
  static create(): View;
  /** @final */
  static reset(): void;
  /** @spi Labs */
  probe(): void;
}
`,
      'sealed',
    ),
    'src/index.ts': `
import { Cart, Money, Price, Session, View, type Token } from 'pricing';
const Mixin = <T extends new (...args: any[]) => {}>(base: T) => class extends base {};

const A = Mixin(Cart); //! extends-non-open
const B = Mixin(Money); //! extends-final
class C extends (Cart as any) {} //! extends-non-open
class D extends View {
  get chain() { return () => this; } //! overrides-non-open
  get size() { return 0; } //! overrides-non-open
  static create() { return new D(); } //! overrides-non-open
  static reset() {} //! overrides-final
  load() { super.chain(); }
}
const token = { id: '' } as Token; //! extends-non-open
(new Cart() as any).count = 1; //! writes-restricted-setter
new (Session as any)(); //! uses-inaccessible
new Price(); //! uses-inaccessible
new View().probe(); //! uses-inaccessible

const E = Mixin(View);
new Cart<number>().total() + new Cart().count;
Session.start();
`,
  }),
};

test('closes the holes of seal, and says the same of a dependency before and after it is sealed', () => {
  const dir = write(fixture);
  const before = expectMarked(fixture, dir);
  seal(join(dir, 'node_modules/pricing'));
  expect(readFileSync(join(dir, 'node_modules/pricing/index.d.ts'), 'utf8')).toContain('not_open_outside_pricing');
  expect(expectMarked(fixture, dir)).toEqual(before);
});
