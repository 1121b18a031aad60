// No entry point reaches these classes, so they are internal without a tag. The factories return each as a
// `Loader`, which is where the compiler holds it to the interface.
import { readFile } from 'node:fs/promises';
import { pathToFileURL } from 'node:url';
import { ByteCache } from './byte-cache.js';

export class FileLoader {
  readonly key: string;

  constructor(path: string | URL) {
    this.key = (typeof path === 'string' ? pathToFileURL(path) : path).href;
  }

  async load(): Promise<Uint8Array> {
    return new Uint8Array(await readFile(new URL(this.key)));
  }
}

export class DataUrlLoader {
  readonly key: string;

  constructor(url: string | URL) {
    this.key = String(url);
    if (!/^data:[^,]*,/i.test(this.key)) throw new TypeError(`${this.key} is not a data URL.`);
  }

  async load(): Promise<Uint8Array> {
    // fetch decodes a data URL as the standard says, with no request.
    return new Uint8Array(await (await fetch(this.key)).arrayBuffer());
  }
}

export class FunctionLoader {
  readonly key: string;
  readonly #read: () => Promise<Uint8Array>;

  constructor(key: string, read: () => Promise<Uint8Array>) {
    this.key = key;
    this.#read = read;
  }

  async load(): Promise<Uint8Array> {
    return new Uint8Array(await this.#read());
  }
}

export class CachedLoader {
  readonly key: string;
  readonly #read: () => Promise<Uint8Array>;

  constructor(key: string, read: () => Promise<Uint8Array>) {
    this.key = key;
    this.#read = read;
  }

  async load(): Promise<Uint8Array> {
    return new Uint8Array(await ByteCache.shared.remember(this.key, this.#read));
  }
}
