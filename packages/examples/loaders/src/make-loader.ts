import { Loader } from './loader.js';

/** A constructor as a plain function, which unlike `new` can be passed around, wrapped and replaced. */
export type MakeLoader = (url: URL) => Loader;

/** The loader for a `file:` or `data:` URL. Throws a `TypeError` for any other. */
export function makeLoader(url: URL): Loader {
  switch (url.protocol) {
    case 'file:':
      return Loader.file(url);
    case 'data:':
      return Loader.dataUrl(url);
    default:
      throw new TypeError(`There is no loader for ${url.protocol} URLs.`);
  }
}

/** Decorates a constructor function, so that every loader it makes is cached. */
export function withCache(make: MakeLoader): MakeLoader {
  return (url) => Loader.cached(make(url));
}
