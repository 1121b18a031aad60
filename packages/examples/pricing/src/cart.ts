/** An amount of money in its smallest unit. */
export type Cents = number;

/**
 * Something for sale.
 * @input
 */
export interface Product {
  sku: string;
  price: Cents;
}

/**
 * A product in a cart. Only a cart makes these, so a minor release can add a field.
 * @sealed
 */
export interface Line {
  readonly sku: string;
  readonly price: Cents;
  readonly quantity: number;
}

/**
 * What a customer means to buy.
 * @sealed
 */
export class Cart {
  readonly #lines = new Map<string, Line>();

  /**
   * Whether the cart has been through {@link checkout}. A paid cart cannot change.
   * @readonly
   */
  paid = false;

  /** The contents, in the order in which they were first added. */
  get lines(): readonly Line[] {
    return [...this.#lines.values()];
  }

  /** Adds to what the cart holds of a product. The latest price applies to all of it. */
  add({ sku, price }: Product, quantity = 1): this {
    requireWhole(`The price of ${sku}`, price, 0);
    requireWhole(`The quantity of ${sku}`, quantity, 1);
    this.put({ sku, price, quantity });
    return this;
  }

  /** Takes a product out, and says whether it was there. */
  remove(sku: string): boolean {
    this.#requireUnpaid();
    return this.#lines.delete(sku);
  }

  /**
   * Undoes a checkout whose payment did not go through.
   * @package
   */
  reopen(): void {
    this.paid = false;
  }

  /**
   * Adds a line that is known to be valid.
   * @fileprivate
   */
  put(line: Line): void {
    this.#requireUnpaid();
    const held = this.#lines.get(line.sku)?.quantity ?? 0;
    this.#lines.set(line.sku, Object.freeze({ ...line, quantity: held + line.quantity }));
  }

  #requireUnpaid(): void {
    if (this.paid) throw new Error('A paid cart cannot change.');
  }
}

/** A new cart with the contents of several, as when a guest signs in. */
export function mergeCarts(...carts: readonly Cart[]): Cart {
  const merged = new Cart();
  for (const line of carts.flatMap((cart) => cart.lines)) merged.put(line);
  return merged;
}

function requireWhole(what: string, value: number, least: number): void {
  if (!Number.isSafeInteger(value) || value < least) {
    throw new RangeError(`${what} must be a whole number, ${least} or more, and is ${value}.`);
  }
}
