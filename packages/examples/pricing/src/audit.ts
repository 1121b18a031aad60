import type { Cents } from './cart.js';
import type { Receipt } from './receipt.js';

/**
 * One posting to an account.
 * @spi Audit
 */
export interface AuditStep {
  readonly account: 'cash' | 'discounts' | 'sales' | 'tax';
  /** Positive for a debit and negative for a credit. */
  readonly amount: Cents;
}

/**
 * A receipt as double-entry postings, which add up to nothing. For accounting integrations, which ask for it by name.
 * @spi Audit
 */
export function auditTrail(receipt: Receipt): AuditStep[] {
  const steps: AuditStep[] = [
    { account: 'cash', amount: receipt.total },
    { account: 'discounts', amount: receipt.discount },
    { account: 'sales', amount: -receipt.subtotal },
    { account: 'tax', amount: -receipt.tax },
  ];
  return steps.filter(({ amount }) => amount !== 0);
}
