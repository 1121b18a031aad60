import { openCatalogue, Shop } from 'shop';
import { expect, test } from 'vitest';

const rugs = 'hall: 0,0 300,0 300,80 0,80\nden: 0,0 100,0 100,100 0,100\n';
const catalogue = await openCatalogue(`data:,${encodeURIComponent(rugs)}`);

test('the catalogue measures and prices its rugs', () => {
  expect([...catalogue.values()].map(({ sku, shape, price }) => [sku, shape.describe(), price])).toEqual([
    ['hall', '300 cm runner', 19_200],
    ['den', '100 by 100 square', 8000],
  ]);
});

test('a sale is discounted, taxed and posted', async () => {
  const shop = new Shop(catalogue);
  const receipt = await shop.sell(shop.fill({ hall: 1, den: 2 }), async () => true);
  expect(receipt?.total).toBe(41_280);
  expect(shop.balances).toEqual({ cash: 41_280, discounts: 800, sales: -35_200, tax: -6880 });
  expect(() => shop.fill({ attic: 1 })).toThrow('The catalogue has no attic.');
});

test('a payment that is declined or fails leaves the cart unpaid', async () => {
  const shop = new Shop(catalogue);
  const cart = shop.fill({ den: 1 });
  expect(await shop.sell(cart, async () => false)).toBeUndefined();
  await expect(shop.sell(cart, () => Promise.reject(new Error('offline')))).rejects.toThrow('offline');
  expect(cart.paid).toBe(false);
  expect(shop.balances).toEqual({});
});
