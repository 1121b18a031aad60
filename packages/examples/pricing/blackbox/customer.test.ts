import { auditTrail, BulkCalculator, Cart, checkout, PriceCalculator, Receipt } from 'pricing';
import { makeStub } from 'pricing/testing';
import { expect, test } from 'vitest';

const tea = { sku: 'tea', price: 350 };

test('a checkout gives a receipt, once', () => {
  const cart = new Cart().add(tea, 10);
  const receipt = checkout(cart, new BulkCalculator({ taxRate: 0.2 }));
  expect(receipt).toMatchObject({ subtotal: 3500, discount: 350, tax: 630, total: 3780 });
  expect(cart.paid).toBe(true);
  expect(() => checkout(cart)).toThrow('The cart is paid already.');
});

test('an empty cart cannot be checked out', () => {
  expect(() => checkout(new Cart())).toThrow('The cart is empty.');
});

test('a promotion of our own takes part in the total', () => {
  class HalfPrice extends PriceCalculator {
    override discount(cart: Cart) {
      return this.subtotal(cart) / 2;
    }
  }
  expect(new HalfPrice().total(new Cart().add(tea, 2))).toBe(350);
});

test('a stub is a real receipt with defaults', () => {
  expect(makeStub()).toBeInstanceOf(Receipt);
  expect(makeStub({ tax: 200 }).total).toBe(1200);
});

test('the audit trail balances', () => {
  expect(auditTrail(makeStub({ tax: 200 }))).toEqual([
    { account: 'cash', amount: 1200 },
    { account: 'sales', amount: -1000 },
    { account: 'tax', amount: -200 },
  ]);
});
