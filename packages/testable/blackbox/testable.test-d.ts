import { fresh, replace, stub } from '@glassbox/testable';
import { generateTypes, type TypesResult } from '@glassbox/testable/types';
import { testable } from '@glassbox/testable/vite';
import { expectAssignable, expectType } from 'tsd';

declare class Cart {
  private constructor();
  total(): number;
}
declare const cart: { rate: () => number };

expectType<Cart>(stub(Cart, { total: () => 3 }));
// @ts-expect-error total returns a number
stub(Cart, { total: () => '3' });

expectAssignable<Disposable>(replace(cart, 'rate', () => 0.2));
// @ts-expect-error there is no such binding
replace(cart, 'rat', () => 0.2);
// @ts-expect-error there is no such scope
replace(cart, 'rate', () => 0.2, { scope: 'file' });

expectType<Promise<typeof cart>>(fresh(cart, { rate: () => 0.2 }));
// @ts-expect-error rate returns a number
void fresh(cart, { rate: () => '0.2' });

testable({ reach: 'internal' });
// @ts-expect-error there is no such reach
testable({ reach: 'everything' });

expectType<Promise<TypesResult>>(generateTypes('.', { check: true }));
