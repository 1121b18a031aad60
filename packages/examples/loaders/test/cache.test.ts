import { internals, replace, stub } from '@glassbox/testable';
import { beforeEach, expect, test, vi } from 'vitest';
import * as byteCache from '../src/byte-cache.testable.js';
import { ByteCache, Loader } from '../src/index.js';

// The singleton has no reset method for consumers to find. Each test still starts with a new one.
beforeEach(() => {
  internals(ByteCache)['#shared'] = undefined;
});

const reading = (...bytes: number[]) => vi.fn(async () => Uint8Array.from(bytes));

test('there is one cache until a test resets it', () => {
  const first = ByteCache.shared;
  expect(ByteCache.shared).toBe(first);
  internals(ByteCache)['#shared'] = undefined;
  expect(ByteCache.shared).not.toBe(first);
});

test('the entry used longest ago makes room', async () => {
  using _ = replace(byteCache, 'CAPACITY', 4);
  for (const key of ['a', 'b', 'a', 'c']) await Loader.cached(Loader.from(key, reading(1, 2))).load();
  expect([...internals(ByteCache.shared)['#entries'].keys()]).toEqual(['c', 'a']);
});

test('a cached loader asks the shared cache, which a stub can stand in for', async () => {
  const read = reading(1);
  using _ = replace(internals(ByteCache), '#shared', stub(ByteCache, { remember: reading(7) }));
  expect(await Loader.cached(Loader.from('a', read)).load()).toEqual(Uint8Array.of(7));
  expect(read).not.toHaveBeenCalled();
});

test('the hidden constructor is open to tests, and no bytes are an entry too', async () => {
  const cache = new ByteCache(1);
  const read = reading();
  await cache.remember('empty', read);
  await cache.remember('empty', read);
  expect(read).toHaveBeenCalledOnce();
});

test('a failure is not kept', async () => {
  const loader = Loader.cached(Loader.from('a', reading(1).mockRejectedValueOnce(new Error('busy'))));
  await expect(loader.load()).rejects.toThrow('busy');
  expect(await loader.load()).toEqual(Uint8Array.of(1));
});
