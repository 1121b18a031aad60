// No entry point reaches these classes, so they are internal without a tag.
import { readFile } from 'node:fs/promises';
import { pathToFileURL } from 'node:url';
import { ByteCache } from './byte-cache.js';
import type { Loader } from './loader.js';

export class FileLoader implements Loader {
  readonly key: string;

  constructor(path: string | URL) {
    this.key = (typeof path === 'string' ? pathToFileURL(path) : path).href;
  }

  async load(): Promise<Uint8Array> {
    return new Uint8Array(await readFile(new URL(this.key)));
  }
}

export class DataUrlLoader implements Loader {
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

export class FunctionLoader implements Loader {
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

export class CachedLoader implements Loader {
  readonly key: string;
  readonly #inner: Loader;

  constructor(inner: Loader) {
    this.key = inner.key;
    this.#inner = inner;
  }

  async load(): Promise<Uint8Array> {
    return new Uint8Array(await ByteCache.shared.remember(this.key, () => this.#inner.load()));
  }
}
