import { Assets, ByteCache, Loader, makeLoader, withCache, type MakeLoader } from 'loaders';
import { expectType } from 'tsd';

expectType<Loader>(Loader.cached(Loader.file('logo.svg')));
expectType<Promise<Uint8Array>>(Loader.memory('hello').load());
expectType<MakeLoader>(withCache(makeLoader));
expectType<ByteCache>(ByteCache.shared);

export class Cached extends Assets {
  protected override createLoader(name: string): Loader {
    return Loader.cached(super.createLoader(name));
  }
}

// @ts-expect-error a loader comes from a factory, such as Loader.from
export const homeMade: Loader = { key: 'mine', load: async () => new Uint8Array() };

// @ts-expect-error there is only the shared cache
export const second = new ByteCache(1024);
