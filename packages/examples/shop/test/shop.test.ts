import { internals, replace } from '@glassbox/testable';
import { Cart } from 'pricing';
import { makeStub } from 'pricing/testing';
import { expect, test } from 'vitest';
import * as catalogue from '../src/catalogue.testable.js';
import { Shop } from '../src/index.js';
import { PairsCalculator } from '../src/shop.testable.js';

test.each([
  ['0,0 300,0 300,80 0,80', 'runner'],
  ['0,0 200,0 200,80 0,80', 'rectangle'],
  ['0,0 300,0 280,80 20,80', 'polygon'],
])('a rug with the corners %s is a %s', (outline, kind) => {
  expect(catalogue.readRug(`rug: ${outline}`).shape.kind).toBe(kind);
});

test('a rug is priced by its area', () => {
  using _ = replace(catalogue, 'CENTS_PER_SQUARE_METRE', 100);
  expect(catalogue.readRug('den: 0,0 200,0 200,150 0,150\r').price).toBe(300);
});

test.each(['0,0 1,0 1,1', 'den: 0,0 1,0'])('%j is not a rug', (line) => {
  expect(() => catalogue.readRug(line)).toThrow(`This is not a rug: ${line}`);
});

test.each([
  [1, 0],
  [2, 10],
  [10, 100],
])('%d of a rug earn a discount of %d', (quantity, discount) => {
  expect(new PairsCalculator().discount(new Cart().add({ sku: 'den', price: 100 }, quantity))).toBe(discount);
});

test('receipts add up in the books', () => {
  // A consumer cannot construct a Receipt, so pricing ships a factory for tests such as this.
  const shop = new Shop(new Map());
  internals(shop)['#post'](makeStub());
  internals(shop)['#post'](makeStub({ tax: 200 }));
  expect(shop.balances).toEqual({ cash: 2200, sales: -2000, tax: -200 });
});
