import type { Cart, Cents } from './cart.js';
import type { Amounts } from './receipt.js';

/**
 * How to price a cart.
 * @input
 */
export interface PricingOptions {
  /** A fraction: 0.2 is 20%. By default, 0. */
  taxRate?: number;
}

/**
 * Prices carts. Extend it and override {@link PriceCalculator.discount} to run a promotion.
 * @open
 */
export class PriceCalculator {
  private readonly taxRate: number;

  constructor({ taxRate = 0 }: PricingOptions = {}) {
    if (!Number.isFinite(taxRate) || taxRate < 0) {
      throw new RangeError(`The tax rate must be 0 or more, and is ${taxRate}.`);
    }
    this.taxRate = taxRate;
  }

  /**
   * The sum of the lines, before discount and tax.
   * @public
   */
  subtotal(cart: Cart): Cents {
    return cart.lines.reduce((sum, { price, quantity }) => sum + price * quantity, 0);
  }

  /**
   * What to take off before tax. The result is rounded, and kept between nothing and the subtotal.
   * @open
   */
  discount(_cart: Cart): number {
    return 0;
  }

  /**
   * What the customer pays.
   * @final
   */
  total(cart: Cart): Cents {
    const { subtotal, discount, tax } = this.itemise(cart);
    return subtotal - discount + tax;
  }

  /** @internal */
  itemise(cart: Cart): Amounts {
    const subtotal = this.subtotal(cart);
    const discount = Math.min(Math.max(roundCents(this.discount(cart)), 0), subtotal);
    return { subtotal, discount, tax: roundCents((subtotal - discount) * this.taxRate) };
  }
}

/** Rounds halves to the even cent, so that many roundings do not drift upwards. */
function roundCents(amount: number): Cents {
  if (!Number.isFinite(amount)) throw new RangeError(`${amount} is not an amount of money.`);
  // 150 * 0.07 is 10.500000000000002 in binary, and has to count as a half.
  const exact = Number(amount.toFixed(6));
  return Math.abs(exact % 1) === 0.5 ? 2 * Math.round(exact / 2) : Math.round(exact);
}
