import { BulkCalculator, Cart, checkout, type Cents, type Line, type Receipt } from 'pricing';
/** @spi Audit */
import { auditTrail } from 'pricing';
import type { Catalogue } from './catalogue.js';

/** How many of each SKU a customer wants. */
export type Order = Readonly<Record<string, number>>;

/** Takes a payment, and says whether it went through. */
export type Pay = (amount: Cents) => Promise<boolean>;

/** Overrides the one member that `BulkCalculator` leaves open. */
class PairsCalculator extends BulkCalculator {
  protected override rate(line: Line): number {
    return Math.max(super.rate(line), line.quantity >= 2 ? 0.05 : 0);
  }
}

const calculator = new PairsCalculator({ taxRate: 0.2 });

/** Sells the rugs of a catalogue, and keeps the books. */
export class Shop {
  readonly #catalogue: Catalogue;
  readonly #balances = new Map<string, Cents>();

  constructor(catalogue: Catalogue) {
    this.#catalogue = catalogue;
  }

  /** The balance of each account: positive for a debit and negative for a credit. */
  get balances(): Record<string, Cents> {
    return Object.fromEntries(this.#balances);
  }

  /** A cart that holds an order. Throws a `RangeError` for a rug that is not in the catalogue. */
  fill(order: Order): Cart {
    const cart = new Cart();
    for (const [sku, quantity] of Object.entries(order)) {
      const rug = this.#catalogue.get(sku);
      if (!rug) throw new RangeError(`The catalogue has no ${sku}.`);
      cart.add(rug, quantity);
    }
    return cart;
  }

  /** Charges for a cart. If the payment is declined or fails there is no receipt, and the cart can be tried again. */
  async sell(cart: Cart, pay: Pay): Promise<Receipt | undefined> {
    const receipt = checkout(cart, calculator);
    let settled = false;
    try {
      settled = await pay(receipt.total);
    } finally {
      // Cart.reopen has package access: this package may call it because it shares a workspace with pricing.
      if (!settled) cart.reopen();
    }
    if (!settled) return undefined;
    this.#post(receipt);
    return receipt;
  }

  #post(receipt: Receipt): void {
    for (const { account, amount } of auditTrail(receipt)) {
      this.#balances.set(account, (this.#balances.get(account) ?? 0) + amount);
    }
  }
}
