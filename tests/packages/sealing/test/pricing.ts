/** The sources of a library that uses every level. */
export const SOURCES = {
  'src/money.ts': `
/** @internal */
export function roundHalfEven(amount: number): number { return Math.round(amount); }
/** @internal */
export interface Ledger { entries: number[] }
/** An amount. @final */
export class Money {
  /** @internal */
  constructor(readonly cents: number) {}
  private static cache?: Money;
  static of(cents: number): Money { return new Money(roundHalfEven(cents)); }
  plus(other: Money): Money { return new Money(this.cents + other.cents); }
}
/** @sealed */
export interface Coupon { readonly code: string }
`,
  'src/cart.ts': `
import { Money, type Coupon, type Ledger } from './money.js';
/** Items that are for sale together. */
export class Cart<Item = string> {
  #items: Item[];
  /** @readonly */
  count = 0;
  /** @internal */
  ledger: Ledger = { entries: [] };
  /** @fileprivate */
  dirty = false;
  private version = 0;
  private static made = 0;
  constructor(...items: Item[]) { this.#items = items; }
  static empty(): Cart<never> { return new Cart(); }
  add(item: Item): this { this.#items.push(item); this.version++; return this; }
  /** @package */
  audit(): number { return this.version; }
  /** @spi Billing */
  invoice(): Money { return Money.of(0); }
}
export namespace Cart {
  export interface Options { limit: number }
}
export class Voucher implements Coupon { readonly code: string = 'free'; }
`,
  'src/calculator.ts': `
import { Cart } from './cart.js';
import { Money, type Coupon } from './money.js';
/** @open */
export class PriceCalculator {
  currency = 'EUR';
  /** @open */
  total(cart: Cart, coupon?: Coupon): Money { return this.subtotal(cart).plus(this.tax()); }
  /** The sum of the items. */
  subtotal(cart: Cart): Money { return Money.of(cart.count); }
  /** @final */
  tax(): Money { return Money.of(0); }
  reset(): this { return this; }
  /** @open */
  protected discount(): number { return 0; }
}
/** @open */
export class FlatCalculator extends PriceCalculator {
  /** @final */
  override total(): Money { return Money.of(1); }
}
/** @sealed */
export class GiftCart<Item> extends Cart<Item> { wrapped = true; }
`,
  'src/index.ts': `
export * from './calculator.js';
export { Cart, Voucher } from './cart.js';
export { Money, roundHalfEven, type Coupon, type Ledger } from './money.js';
`,
  'package.json': {
    name: 'pricing',
    version: '1.0.0',
    type: 'module',
    exports: './dist/index.js',
    glassbox: { public: 'sealed' },
  },
  'tsconfig.json': {
    compilerOptions: {
      strict: true,
      target: 'es2022',
      lib: ['es2022'],
      module: 'nodenext',
      types: [],
      declaration: true,
      declarationMap: true,
      rootDir: 'src',
      outDir: 'dist',
    },
    include: ['src'],
  },
};

/** Each forbidden use names its error. The exports make a compiler with `declaration` name every sealed thing. */
export const CONSUMER = `import * as pricing from 'pricing';
import { Cart, FlatCalculator, GiftCart, Money, PriceCalculator, Voucher, type Coupon } from 'pricing';
export { Cart, Money };
export const classes = { Cart, GiftCart, Money, PriceCalculator };
export const Alias = Cart;
export const cart = new Cart('tea').add('cake');
export const gift = new GiftCart(1, 2).add(3);
export const kinds: (typeof Cart<string>)[] = [Cart, GiftCart];
export const price = new PriceCalculator().total(cart, new Voucher());
export const { subtotal, currency } = new PriceCalculator();
export const copy = { ...new PriceCalculator(), ...new Voucher() };
export const narrow = (value: GiftCart<1> | string) => (value instanceof Cart ? value : value.length);
export const make: new () => Cart = Cart;
export const amount: InstanceType<typeof Money> = Money.of(1);
export const options: Cart.Options = { limit: gift.count + copy.currency.length + cart.audit() + cart.invoice().cents };
export class Seasonal extends PriceCalculator {
  season = 'spring';
  override total(items: Cart) { super.reset().season; return super.subtotal(items); }
  protected override discount() { return 1; }
}
const create = <T,>(kind: new (...args: never[]) => T) => new kind();
export const created = [create(Cart), create(Voucher), null! as InstanceType<typeof Money>] as const;
export const empty = GiftCart.empty();
class A extends Cart {} // TS2515
class B extends GiftCart<1> {} // TS2515
class C extends Money {} // TS2515
class D extends PriceCalculator { subtotal() { return price; } } // TS2426
class E extends PriceCalculator { tax = () => price; } // TS2610
class F extends PriceCalculator { currency = 'USD'; } // TS2610
class G extends FlatCalculator { total() { return price; } } // TS2426
new Money(1); // TS2511
cart.count = 1; // TS2540
cart.ledger; // TS2339
cart.dirty; // TS2339
cart.version; // TS2341
pricing.roundHalfEven; // TS2339
type Ledger = pricing.Ledger; // TS2694
const forged: Coupon = { code: 'free' }; // TS2741
`;
