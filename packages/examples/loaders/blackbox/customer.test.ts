import { readFileSync } from 'node:fs';
import { Assets, ByteCache, Loader, makeLoader, withCache, type MakeLoader } from 'loaders';
import { beforeEach, expect, test } from 'vitest';

const textOf = async (loader: Loader) => new TextDecoder().decode(await loader.load());

beforeEach(() => ByteCache.shared.clear());

test('loads from a file, a data URL and memory', async () => {
  const thisFile = new URL(import.meta.url);
  expect(await textOf(Loader.file(thisFile))).toBe(readFileSync(thisFile, 'utf8'));
  expect(await textOf(Loader.dataUrl('data:text/plain;base64,Y2Fmw6k='))).toBe('café');
  expect(await textOf(Loader.dataUrl('data:,caf%C3%A9'))).toBe('café');
  expect(await textOf(Loader.memory('café'))).toBe('café');
  expect(() => Loader.dataUrl('café')).toThrow('café is not a data URL.');
});

test('a caller cannot spoil the cache for the next', async () => {
  const loader = Loader.cached(Loader.memory('abc'));
  (await loader.load()).fill(0);
  expect(await textOf(loader)).toBe('abc');
  expect(ByteCache.shared.size).toBe(1);
});

test('decorators of the constructor function compose', async () => {
  const reads: string[] = [];
  const withLog =
    (make: MakeLoader): MakeLoader =>
    (url) =>
      Loader.from(url.href, () => {
        reads.push(url.href);
        return make(url).load();
      });
  const assets = new Assets(import.meta.url, withCache(withLog(makeLoader)));
  expect([await assets.text('data:,a'), await assets.text('data:,a')]).toEqual(['a', 'a']);
  expect(reads).toEqual(['data:,a']);
});

test('a subclass chooses the loader', async () => {
  class WithGreeting extends Assets {
    protected override createLoader(name: string) {
      return name === 'greeting' ? Loader.memory('hello') : super.createLoader(name);
    }
  }
  const assets = new WithGreeting(import.meta.url);
  expect(await assets.text('greeting')).toBe('hello');
  await expect(assets.text('farewell')).rejects.toMatchObject({ code: 'ENOENT' });
});
