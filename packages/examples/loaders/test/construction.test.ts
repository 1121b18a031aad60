import { replace } from '@glassbox/testable';
import { expect, test, vi } from 'vitest';
import * as assets from '../src/assets.testable.js';
import * as implementations from '../src/implementations.testable.js';
import { Assets, Loader, makeLoader, withCache } from '../src/index.js';

test('the constructor function picks a hidden class', () => {
  expect(makeLoader(new URL('file:///a.txt'))).toBeInstanceOf(implementations.FileLoader);
  expect(makeLoader(new URL('data:,a'))).toBeInstanceOf(implementations.DataUrlLoader);
  expect(withCache(makeLoader)(new URL('data:,a'))).toBeInstanceOf(implementations.CachedLoader);
  expect(() => makeLoader(new URL('mailto:a'))).toThrow('There is no loader for mailto: URLs.');
});

test('the default constructor function can be replaced', async () => {
  using _ = replace(assets, 'makeLoader', (url) => Loader.memory(url.pathname));
  expect(await new Assets('file:///site/').text('logo.svg')).toBe('/site/logo.svg');
});

test('a file is read each time', async () => {
  const readFile = vi.fn().mockResolvedValueOnce(Uint8Array.of(1)).mockResolvedValueOnce(Uint8Array.of(2));
  using _ = replace(implementations, 'readFile', readFile);
  const loader = Loader.file('a.txt');
  expect([await loader.load(), await loader.load()]).toEqual([Uint8Array.of(1), Uint8Array.of(2)]);
});
