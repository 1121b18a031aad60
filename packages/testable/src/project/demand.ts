import path from 'node:path';
import type { Project } from './project.cjs';
import { readTextIfPresent } from './text.cjs';

/** How much of a module is opened: all of it, or only its classes, for `internals`. */
export type Level = 'module' | 'classes';

/** What is instrumented only when a test asks, because it changes the text of more functions. */
export interface Extras {
  globals: string[];
  isRenewable: boolean;
}

const stemOf = (file: string): string => path.basename(file).replace(/\.[^.]+$/, '');
const WORDS = /[a-z_$][\w$]*/gi;
/** A name as `replace` and the spies take it, or as the target of an assignment. */
const NAMES = /(?<=['"`])[a-z_$][\w$]*(?=['"`])|(?<=\.)[a-z_$][\w$]*(?=\s*=[^=>])/gi;
const IMPORT_OF_FRESH = /[{,]\s*fresh\b[^{}]*\}[^;{}]*@glassbox\/testable|\.fresh\s*\(/;

/**
 * What the project's files ask to open. A module must be instrumented before its first import, ordinary or not, and
 * instrumenting all of them would slow every suite down, so the files are searched for `name.testable` first.
 * Whatever is in doubt (an alias, two modules of one name, a computed specifier) opens more, never less.
 */
export class Demand {
  /** The testable imports of each file that has any, as far as they are plain strings. */
  readonly imports = new Map<string, string[]>();
  readonly #stems = new Set<string>();
  readonly #names = new Set<string>();
  readonly #flags = new Set<'everything' | 'aliases' | 'classes' | 'fresh'>();
  readonly #hiddenMember: RegExp;

  constructor(project: Project, files: Iterable<string> = project.files(() => {})) {
    // `private` and `protected` members need no help, unless they are to be refused.
    this.#hiddenMember = project.reach === 'private' ? /[\s;{}*/]#[\p{ID_Start}$_]/u : /#|\b(private|protected)\b/;
    for (const file of files) this.read(file);
  }

  /** Changes whenever more is asked for. */
  get size(): number {
    return this.#stems.size + this.#names.size + this.#flags.size;
  }

  get usesInternals(): boolean {
    return this.#flags.has('classes');
  }

  get usesFresh(): boolean {
    return this.#flags.has('fresh');
  }

  read(file: string): void {
    if (!/\.([cm]?[jt]sx?|vue|svelte|astro)$/.test(file)) return;
    let text = '';
    try {
      text = readTextIfPresent(file) ?? '';
    } catch {
      // What cannot be read cannot run either, and whoever loads it says so.
    }
    const specifiers = this.note(text);
    if (specifiers.length > 0) this.imports.set(file, specifiers);
    else this.imports.delete(file);
  }

  /** Returns the testable imports in a text. */
  note(text: string): string[] {
    if (!text.includes('testable')) return [];
    if (/\binternals\b/.test(text)) this.#flags.add('classes');
    // The replacements of `fresh` are the keys of an object, which may be built anywhere in the file.
    const hasFresh = text.includes('fresh') && IMPORT_OF_FRESH.test(text);
    if (hasFresh) this.#flags.add('fresh');
    for (const name of text.match(hasFresh ? WORDS : NAMES) ?? []) this.#names.add(name);
    return [...text.matchAll(/\.testable(\.[cm]?[jt]sx?)?(?=['"`?])/g)].flatMap(
      ({ index, 0: ending, 1: extension }) => {
        const before = text.slice(Math.max(0, index - 255), index);
        const start = before.slice(Math.max(...["'", '"', '`', '\n'].map((mark) => before.lastIndexOf(mark))) + 1);
        const stem = start.slice(start.lastIndexOf('/') + 1);
        const isFolder = stem === '' && !extension && !/\+\s*$/.test(before.slice(-20, -1));
        if (isFolder) return [];
        if (!start.startsWith('.')) this.#flags.add('aliases');
        // Without a slash before it, the name is an alias or the end of a sum of strings.
        if (/[}*\\%]/.test(stem) || start === stem) this.#flags.add('everything');
        else this.#stems.add(stem);
        return [start + ending];
      },
    );
  }

  open(file: string): void {
    this.#stems.add(stemOf(file));
  }

  isNamed(file: string): boolean {
    const stem = stemOf(file);
    if (this.#flags.has('everything') || this.#stems.has(stem)) return true;
    return stem === 'index' && this.#stems.has(path.basename(path.dirname(file)));
  }

  level(file: string, text: string): Level | undefined {
    if (this.isNamed(file)) return 'module';
    return this.usesInternals && /\bclass\b/.test(text) && this.#hiddenMember.test(text) ? 'classes' : undefined;
  }

  extras(file: string, text: string): Extras {
    // An alias, or the name of a package, need not end in the name of its file.
    if (!this.isNamed(file) && !this.#flags.has('aliases')) return { globals: [], isRenewable: false };
    const globals = [...new Set(text.match(WORDS))].filter((word) => this.#names.has(word));
    return { globals, isRenewable: this.usesFresh };
  }
}
