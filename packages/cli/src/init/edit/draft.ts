import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { GlassboxError } from '@glassbox/core/base';
import { messageOf, replaceFile } from '@glassbox/core/plumbing';
import type { InitEdit } from '../result.js';

interface Decoded {
  text: string;
  encode: (text: string) => Uint8Array;
}

type Pending = Decoded & Omit<InitEdit, 'file'>;

/** Edits to the files below a folder, held in memory so that they can be shown before any is made. */
export class Draft {
  readonly dir: string;
  readonly #pending = new Map<string, Pending>();
  readonly #noted = new Map<string, InitEdit>();

  constructor(dir: string) {
    this.dir = dir;
  }

  /** A file's text with the edits so far, and without its byte-order mark. */
  read(file: string): string | undefined {
    return (this.#pending.get(file) ?? load(join(this.dir, file)))?.text;
  }

  /** Creates or replaces a file. `change` says what is different, and is dropped where nothing is. */
  set(file: string, text: string, change: string): void {
    const earlier = this.#pending.get(file);
    const current = earlier ?? load(join(this.dir, file));
    if (current?.text === text) return;
    this.#pending.set(file, {
      text,
      encode: current?.encode ?? ((contents) => Buffer.from(contents)),
      action: earlier?.action ?? (current ? 'edit' : 'create'),
      changes: [...(earlier?.changes ?? []), change],
    });
  }

  /** Lists a change that something else has made. */
  note(file: string, action: InitEdit['action'], change: string): void {
    this.#noted.set(file, { file, action, changes: [...(this.#noted.get(file)?.changes ?? []), change] });
  }

  get edits(): InitEdit[] {
    return [
      ...this.#ordered().map(([file, { action, changes }]) => ({ file, action, changes })),
      ...this.#noted.values(),
    ];
  }

  /** Writes each file in one step, in the order of {@link edits}. */
  write(): void {
    for (const [file, { text, encode }] of this.#ordered()) replaceFile(join(this.dir, file), encode(text));
  }

  /** Existing files go first, as they were edited, so that a build excludes a new file before it is there. */
  #ordered(): [string, Pending][] {
    return [...this.#pending].toSorted(([, a], [, b]) => Number(a.action === 'create') - Number(b.action === 'create'));
  }
}

function load(path: string): Decoded | undefined {
  try {
    return decode(readFileSync(path));
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
    throw new GlassboxError(`Cannot read ${path}: ${messageOf(error)}`, { fix: 'Check that it is a readable file.' });
  }
}

/** Remembers the encoding, so that every byte that is not edited is written back as it was. */
function decode(bytes: Buffer): Decoded {
  const bigEndian = bytes[0] === 0xfe && bytes[1] === 0xff;
  const wide = bigEndian || (bytes[0] === 0xff && bytes[1] === 0xfe);
  const encoding = wide ? 'utf16le' : isUtf8(bytes) ? 'utf8' : 'latin1';
  const ordered = (buffer: Buffer): Buffer => (bigEndian ? buffer.swap16() : buffer);
  const whole = ordered(bytes).toString(encoding);
  const mark = whole.startsWith('\uFEFF') ? '\uFEFF' : '';
  return { text: whole.slice(mark.length), encode: (text) => ordered(Buffer.from(mark + text, encoding)) };
}
