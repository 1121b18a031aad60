import { PriceCalculator } from './calculator.js';
import type { Cart, Line } from './cart.js';

const BULK_QUANTITY = 10;

/**
 * Discounts each line by its quantity. Subclasses choose the rate, and cannot change how it is applied.
 * @open
 */
export class BulkCalculator extends PriceCalculator {
  /**
   * The sum of each line's own discount.
   * @final
   */
  override discount(cart: Cart): number {
    return cart.lines.reduce((sum, line) => sum + line.price * line.quantity * this.rate(line), 0);
  }

  /**
   * The fraction to take off a line. By default, a tenth off ten or more.
   * @open
   */
  protected rate(line: Line): number {
    return line.quantity >= BULK_QUANTITY ? 0.1 : 0;
  }
}
