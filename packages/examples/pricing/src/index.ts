/**
 * A cart and price calculator. Amounts are whole cents.
 *
 * @packageDocumentation
 */
export { auditTrail, type AuditStep } from './audit.js';
export { BulkCalculator } from './bulk-calculator.js';
export { PriceCalculator, type PricingOptions } from './calculator.js';
export { Cart, mergeCarts, type Cents, type Line, type Product } from './cart.js';
export { checkout } from './checkout.js';
export { Receipt } from './receipt.js';
