import type { Receipt } from 'pricing';
import type { Shape } from 'shapes';
import { openCatalogue, Shop } from 'shop';
import { expectType } from 'tsd';

const catalogue = await openCatalogue('file:///rugs.txt');
const shop = new Shop(catalogue);

expectType<Shape | undefined>(catalogue.get('hall')?.shape);
expectType<Receipt | undefined>(await shop.sell(shop.fill({ hall: 1 }), async (amount) => amount < 50_000));

// @ts-expect-error under the "sealed" policy, a class with no tag is not open
export class Franchise extends Shop {}
