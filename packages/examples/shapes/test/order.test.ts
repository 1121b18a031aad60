import { expect, test } from 'vitest';
import { askingOrder, precedes, type Candidate } from '../src/order.testable.js';

const candidate = (kind: string, { base, ...placement }: Partial<Candidate> & { base?: Candidate } = {}) => ({
  type: { kind, prototype: Object.create(base?.type.prototype ?? null) },
  ...placement,
});
const order = (...candidates: Candidate[]) => askingOrder(candidates).map(({ type }) => type.kind);

test('a subclass precedes its bases, however far up', () => {
  const a = candidate('a');
  const c = candidate('c', { base: candidate('b', { base: a }) });
  expect([precedes(c, a), precedes(a, c), precedes(a, a)]).toEqual([true, false, false]);
});

test('the order of registration does not matter', () => {
  const [a, b, c] = [candidate('a'), candidate('b'), candidate('c')];
  expect(order(c, a, b)).toEqual(['a', 'b', 'c']);
  expect(order(b, c, a)).toEqual(['a', 'b', 'c']);
});

test('before and after adjust it, and pass over unknown names', () => {
  expect(order(candidate('a'), candidate('b'), candidate('c', { before: ['b', 'z'] }))).toEqual(['a', 'c', 'b']);
  expect(order(candidate('a', { after: ['c'] }), candidate('b'), candidate('c'))).toEqual(['c', 'a', 'b']);
});

test('a cycle is named, without the kinds that only lead to it', () => {
  const cycle = [
    candidate('b', { before: ['c'] }),
    candidate('c', { before: ['d'] }),
    candidate('d', { before: ['b'] }),
  ];
  expect(() => order(candidate('a', { after: ['b'] }), ...cycle)).toThrow('cycle: b before c before d before b.');
});
