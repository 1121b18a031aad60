import { PriceCalculator } from './calculator.js';
import type { Cart } from './cart.js';
import { Receipt } from './receipt.js';

/** Prices a cart and marks it paid. Throws if it is empty or paid already. */
export function checkout(cart: Cart, calculator: PriceCalculator = new PriceCalculator()): Receipt {
  if (cart.paid) throw new Error('The cart is paid already.');
  if (cart.lines.length === 0) throw new Error('The cart is empty.');
  const receipt = new Receipt(calculator.itemise(cart));
  cart.paid = true;
  return receipt;
}
