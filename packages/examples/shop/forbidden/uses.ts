// What a consumer may not do. Each "error" comment names what the next line gets: a code of the stock compiler or,
// where declarations cannot stop it, a rule of `glassbox lint`. test/forbidden.test.ts expects these and no others.
import { Assets, ByteCache, Loader } from 'loaders';
import { BulkCalculator, Cart, PriceCalculator, Receipt, type Line } from 'pricing';
import { Shape } from 'shapes';

// error uses-inaccessible: the import does not ask for the group Audit
import { auditTrail } from 'pricing';

// error TS2307: no entry point reaches this file
export { FileLoader } from 'loaders/dist/implementations.js';
// error TS2305: the subclasses of a cluster are hidden
export { Square } from 'shapes';

declare const cart: Cart;
declare const calculator: PriceCalculator;
declare const receipt: Receipt;

// error TS2515: Cart is sealed
export class Basket extends Cart {}

const labelled = <Base extends new (...args: any[]) => object>(base: Base) =>
  class extends base {
    label = '';
  };

// error TS2515: a mixin function does not open it
export class LabelledCart extends labelled(Cart) {}

// error TS2515: Receipt is final
export class GiftReceipt extends Receipt {}

export class Generous extends PriceCalculator {
  // error TS2426: subtotal is public, and not open
  override subtotal(): number {
    return 0;
  }

  // error TS2426: total is final
  override total(): number {
    return 0;
  }
}

export class Flat extends BulkCalculator {
  // error TS2426: discount is open in PriceCalculator, and BulkCalculator makes it final
  override discount(): number {
    return 100;
  }
}

export class Shouting extends Assets {
  // error TS2426: only the factory method is open
  override async text(): Promise<string> {
    return 'HELLO';
  }
}

// error TS2741: Line is sealed
export const line: Line = { sku: 'den', price: 0, quantity: 1 };

// error TS2741: Loader is sealed
export const loader: Loader = { key: 'mine', load: async () => new Uint8Array() };

// error TS2511: the constructor of Receipt is internal
export const forged = new Receipt({ subtotal: 0, discount: 0, tax: 0 });

// error TS2511: so is that of the singleton
export const cache = new ByteCache(1024);

// error TS2540: the setter is internal
cart.paid = true;

// error TS2339: itemise is internal
calculator.itemise(cart);

// error TS2339: put is fileprivate
cart.put(line);

// error TS2341: taxRate is private
export const { taxRate } = calculator;

// The compiler accepts the rest.

// error uses-inaccessible: each use of spi is reported, as well as its import
auditTrail(receipt);

export class Sly extends PriceCalculator {
  // error overrides-non-open: a getter may override the getter that stands for a method
  override get subtotal(): () => number {
    return () => 0;
  }
}

export class Blob extends Shape {
  // error overrides-non-open: declarations cannot close a static member
  static override parse(): undefined {}
}

export class Circle extends Shape {
  // error required-constructor: Shape.create could not build it from points
  constructor(radius: number) {
    super(Shape.rectangle(radius).points);
  }
}

// error extends-non-open: the compiler refuses a subclass only once it is concrete
export abstract class HalfCart extends Cart {}

// error extends-non-open: a cast to another type hides the base from the compiler
export class CastCart extends (Cart as new () => object) {}
