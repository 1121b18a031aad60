// It takes only public API from the sources, so `glassbox test` runs it against the tarball too.
import { expect, test } from 'vitest';
import { Cart } from '../src/cart.js';
import { checkout } from '../src/checkout.js';

test('a checkout pays the cart, and its receipt adds the lines up', () => {
  const cart = new Cart().add({ sku: 'tea', price: 350 }, 2).add({ sku: 'cup', price: 900 }, 1);
  expect(checkout(cart).subtotal).toBe(1600);
  expect(cart.paid).toBe(true);
});
