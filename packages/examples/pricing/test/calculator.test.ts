import { internals, replace } from '@glassbox/testable';
import { describe, expect, test } from 'vitest';
import * as bulk from '../src/bulk-calculator.testable.js';
import * as calculator from '../src/calculator.testable.js';
import { BulkCalculator, Cart, PriceCalculator } from '../src/index.js';

const cartOf = (price: number, quantity = 1) => new Cart().add({ sku: 'tea', price }, quantity);

describe('roundCents, which no file exports', () => {
  test.each([
    [10.4, 10],
    [10.6, 11],
    [10.5, 10],
    [11.5, 12],
    [150 * 0.07, 10],
  ])('rounds %d to %d', (amount, cents) => {
    expect(calculator.roundCents(amount)).toBe(cents);
  });

  test('refuses what is not an amount', () => {
    expect(() => calculator.roundCents(NaN)).toThrow('NaN is not an amount of money.');
  });

  test('is what rounds the tax', () => {
    const taxed = new PriceCalculator({ taxRate: 0.07 });
    expect(taxed.total(cartOf(150))).toBe(160);
    using _ = replace(calculator, 'roundCents', Math.ceil);
    expect(taxed.total(cartOf(150))).toBe(161);
  });
});

describe('PriceCalculator', () => {
  // Inside its own package, a test may override whatever is not final, open or not.
  class Voucher extends PriceCalculator {
    worth = 100;

    override discount() {
      return this.worth;
    }
  }

  test('taxes what is left after the discount', () => {
    expect(new Voucher({ taxRate: 0.2 }).itemise(cartOf(300, 2))).toEqual({ subtotal: 600, discount: 100, tax: 100 });
  });

  test.each([
    [5000, 0],
    [-50, 300],
  ])('keeps a discount of %d within the subtotal', (worth, total) => {
    expect(Object.assign(new Voucher(), { worth }).total(cartOf(300))).toBe(total);
  });

  test('builds the total on the subtotal, which consumers cannot override', () => {
    class Fixed extends PriceCalculator {
      override subtotal() {
        return 1000;
      }
    }
    expect(new Fixed({ taxRate: 0.2 }).total(new Cart())).toBe(1200);
  });

  test('charges no tax by default, and refuses a negative rate', () => {
    expect(internals(new PriceCalculator()).taxRate).toBe(0);
    expect(() => new PriceCalculator({ taxRate: -1 })).toThrow(RangeError);
  });
});

describe('BulkCalculator', () => {
  test('takes a tenth off from the bulk quantity up', () => {
    using _ = replace(bulk, 'BULK_QUANTITY', 3);
    expect(new BulkCalculator().total(cartOf(100, 2))).toBe(200);
    expect(new BulkCalculator().total(cartOf(100, 3))).toBe(270);
  });
});
