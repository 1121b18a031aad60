// What we mean customers to write. The tests in contract/ follow the tags, so they cannot notice a missing one.
import { BulkCalculator, Cart, checkout, PriceCalculator, Receipt, type Line } from 'pricing';
import { makeStub } from 'pricing/testing';
import { expectType } from 'tsd';

export class HalfPrice extends PriceCalculator {
  override discount(cart: Cart): number {
    return this.subtotal(cart) / 2;
  }
}

export class Wholesale extends BulkCalculator {
  protected override rate(line: Line): number {
    return line.quantity >= 100 ? 0.3 : super.rate(line);
  }
}

const cart = new Cart().add({ sku: 'tea', price: 350 });
expectType<Cart>(cart);
expectType<boolean>(cart.paid);
expectType<Receipt>(checkout(cart, new HalfPrice({ taxRate: 0.2 })));
expectType<Receipt>(makeStub({ tax: 200 }));

// @ts-expect-error only a checkout marks a cart paid
cart.paid = true;

// @ts-expect-error only a checkout makes a receipt
export const forged = new Receipt({ subtotal: 0, discount: 0, tax: 0 });
