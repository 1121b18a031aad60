import { CachedLoader, DataUrlLoader, FileLoader, FunctionLoader } from './implementations.js';

/**
 * A source of bytes. Its implementations are hidden: get one from the factories of the same name.
 * @sealed
 */
export interface Loader {
  /** Names the bytes: loaders with the same key share an entry in the cache. */
  readonly key: string;
  /** Reads the bytes. The caller may change the array. */
  load(): Promise<Uint8Array>;
}

/** The ways to make a loader. */
export const Loader = {
  /** Reads a file, by path or `file:` URL, each time it is asked. */
  file(path: string | URL): Loader {
    return new FileLoader(path);
  },

  /** Decodes a `data:` URL. Throws a `TypeError` if the text is not one. */
  dataUrl(url: string | URL): Loader {
    return new DataUrlLoader(url);
  },

  /** Holds a copy of some bytes, or of a text as UTF-8. */
  memory(contents: string | Uint8Array): Loader {
    const bytes = typeof contents === 'string' ? new TextEncoder().encode(contents) : new Uint8Array(contents);
    return new FunctionLoader(`memory:${crypto.randomUUID()}`, async () => bytes);
  },

  /** Makes a loader of any other source, in place of implementing the interface. */
  from(key: string, read: () => Promise<Uint8Array>): Loader {
    return new FunctionLoader(key, read);
  },

  /** Keeps what another loader reads in `ByteCache.shared`. Failures are not kept. */
  cached(inner: Loader): Loader {
    return new CachedLoader(inner.key, () => inner.load());
  },
} as const;
