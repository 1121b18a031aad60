import { readFileSync } from 'node:fs';
import { GlassboxError } from '../errors.js';
import { readText, replaceFile } from '../files/text.js';

/**
 * The files that `seal` reads and replaces. It remembers what the build had written, because a build that watches does
 * not write again what it takes to be unchanged, and what was removed from such a file may have to come back.
 */
export class Store {
  readonly #replaced = new Map<string, { built: string; written: string }>();
  readonly #seen = new Map<string, string | undefined>();

  /** Begins a run. */
  forgetReads(): void {
    this.#seen.clear();
  }

  /** A file as the build wrote it, as far as that is known. */
  read(path: string): string | undefined {
    const text = readText(path);
    this.#seen.set(path, text);
    return this.#built(path, text);
  }

  /** Whether a file had this text when it was read. */
  holds(path: string, text: string): boolean {
    return this.#seen.get(path) === text;
  }

  /** Whether a file is other than it was last read or written. */
  hasChanged(path: string): boolean {
    return !this.#seen.has(path) || this.#seen.get(path) !== readText(path);
  }

  /** Whether any file has changed since this run read it. */
  isOvertaken(): boolean {
    return [...this.#seen.keys()].some((path) => this.hasChanged(path));
  }

  /** Replaces a file's text, in the encoding that it has and with its byte-order mark. */
  replace(path: string, text: string): void {
    if (this.hasChanged(path)) {
      throw new GlassboxError(`${path} was written while it was being sealed.`, {
        fix: 'Seal after the build has ended, or beside it with `glassbox seal --watch`.',
      });
    }
    const mark = readFileSync(path).subarray(0, 3).toString('hex');
    const marked = `\uFEFF${text}`;
    if (mark.startsWith('fffe')) replaceFile(path, Buffer.from(marked, 'utf16le'));
    else if (mark.startsWith('feff')) replaceFile(path, Buffer.from(marked, 'utf16le').swap16());
    else replaceFile(path, mark === 'efbbbf' ? marked : text);
    this.#replaced.set(path, { built: this.#built(path, this.#seen.get(path)) ?? '', written: text });
    this.#seen.set(path, text);
  }

  #built(path: string, text: string | undefined): string | undefined {
    const known = this.#replaced.get(path);
    return known && known.written === text ? known.built : text;
  }
}
