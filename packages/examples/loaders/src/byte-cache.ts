import { LRUCache } from 'lru-cache';

const CAPACITY = 32 * 1024 * 1024;

/**
 * What cached loaders have read, up to 32 MiB. The entries used longest ago make room for new ones.
 * @final
 */
export class ByteCache {
  static #shared: ByteCache | undefined;

  // A #private field has no type in the declarations, so consumers never compile against lru-cache.
  readonly #entries: LRUCache<string, Uint8Array>;

  /** @internal */
  constructor(capacity: number) {
    this.#entries = new LRUCache({ maxSize: capacity, sizeCalculation: (bytes) => Math.max(bytes.length, 1) });
  }

  /** The one cache of this process. */
  static get shared(): ByteCache {
    return (ByteCache.#shared ??= new ByteCache(CAPACITY));
  }

  /** How many entries it holds. */
  get size(): number {
    return this.#entries.size;
  }

  /** Forgets every entry. */
  clear(): void {
    this.#entries.clear();
  }

  /** @internal */
  async remember(key: string, read: () => Promise<Uint8Array>): Promise<Uint8Array> {
    const kept = this.#entries.get(key);
    if (kept) return kept;
    const bytes = await read();
    this.#entries.set(key, bytes);
    return bytes;
  }
}
