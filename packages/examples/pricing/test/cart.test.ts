import { internals } from '@glassbox/testable';
import { expect, test } from 'vitest';
import { Cart, mergeCarts } from '../src/cart.js';
import { requireWhole } from '../src/cart.testable.js';

const tea = { sku: 'tea', price: 350 };
const jam = { sku: 'jam', price: 425 };

test('keeps one line for each product', () => {
  const cart = new Cart().add(tea).add(jam).add(tea, 2);
  expect([...internals(cart)['#lines'].keys()]).toEqual(['tea', 'jam']);
  expect(cart.lines[0]).toEqual({ ...tea, quantity: 3 });
});

test.each([0, 1.5, NaN, 2 ** 53])('%d is not a quantity', (value) => {
  expect(() => requireWhole('It', value, 1)).toThrow(`It must be a whole number, 1 or more, and is ${value}.`);
});

test('a paid cart cannot change until it is reopened', () => {
  const cart = new Cart().add(tea);
  cart.paid = true;
  expect(() => cart.add(jam)).toThrow('A paid cart cannot change.');
  expect(() => cart.remove('tea')).toThrow('A paid cart cannot change.');
  cart.reopen();
  expect(cart.remove('tea')).toBe(true);
});

test('merging adds the quantities and leaves the carts alone', () => {
  const guest = new Cart().add(tea);
  expect(mergeCarts(guest, new Cart().add(jam).add(tea)).lines).toEqual([
    { ...tea, quantity: 2 },
    { ...jam, quantity: 1 },
  ]);
  expect(guest.lines).toEqual([{ ...tea, quantity: 1 }]);
});
