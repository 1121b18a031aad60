// It takes only public API from the sources, so `glassbox test` runs it against the tarball too.
import { expect, test } from 'vitest';
import { Loader } from '../src/index.js';

test('a cached loader gives the bytes of the one that it wraps', async () => {
  const loader = Loader.dataUrl('data:,abc');
  expect([...(await Loader.cached(loader).load())]).toEqual([97, 98, 99]);
});
