import type { Loader } from './loader.js';
import { makeLoader, type MakeLoader } from './make-loader.js';

/**
 * Loads resources by name. Pass a {@link MakeLoader}, or override {@link Assets.createLoader}, to say how.
 * @open
 */
export class Assets {
  readonly #base: URL;
  readonly #make: MakeLoader;

  /** Names are URLs relative to `base`, so that of a folder ends in a slash. */
  constructor(base: string | URL, make: MakeLoader = makeLoader) {
    this.#base = new URL(base);
    this.#make = make;
  }

  /** The contents of a resource. */
  async bytes(name: string): Promise<Uint8Array> {
    return this.createLoader(name).load();
  }

  /** The contents of a resource, as UTF-8. */
  async text(name: string): Promise<string> {
    return new TextDecoder().decode(await this.bytes(name));
  }

  /**
   * The factory method: every read goes through the loader that it returns.
   * @open
   */
  protected createLoader(name: string): Loader {
    return this.#make(new URL(name, this.#base));
  }
}
