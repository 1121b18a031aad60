import path from 'node:path';
import type { Project } from '../project/project.cjs';
import { readTextIfPresent } from '../project/text.cjs';

/** How much of a module is opened: all of it, or only its classes, for `internals`. */
export type Level = 'module' | 'classes';

const stemOf = (file: string): string => path.basename(file).replace(/\.[^.]+$/, '');

/**
 * Which modules the project's files ask to open. A module must be instrumented before its first import, ordinary or
 * not, and instrumenting all of them would slow every suite down, so the files are searched for `name.testable` first.
 * Whatever is in doubt (an alias, two modules of one name, a computed specifier) opens more, never less.
 */
export class Demand {
  readonly #stems = new Set<string>();
  #everything = false;
  #classes = false;
  readonly #hiddenMember: RegExp;

  constructor(project: Project) {
    // `private` and `protected` members need no help, unless they are to be refused.
    this.#hiddenMember = project.reach === 'private' ? /[\s;{}*/]#[\p{ID_Start}$_]/u : /#|\b(private|protected)\b/;
    for (const file of project.files(() => {})) this.read(file);
  }

  /** Changes whenever more is asked for. */
  get size(): number {
    return this.#stems.size + Number(this.#everything) + Number(this.#classes);
  }

  read(file: string): void {
    if (/\.([cm]?[jt]sx?|vue|svelte|astro)$/.test(file)) this.note(readTextIfPresent(file) ?? '');
  }

  note(text: string): void {
    if (!text.includes('testable')) return;
    if (/\binternals\b/.test(text)) this.#classes = true;
    for (const { index, 1: extension } of text.matchAll(/\.testable(\.[cm]?[jt]sx?)?['"`?]/g)) {
      const stem = /[^/'"`\n]*$/.exec(text.slice(Math.max(0, index - 255), index))![0];
      const isFolder = stem === '' && !extension && !/\+\s*$/.test(text.slice(Math.max(0, index - 20), index - 1));
      if (isFolder) continue;
      // Without a slash before it, the name is an alias or the end of a sum of strings.
      if (/[}*\\%]/.test(stem) || text[index - stem.length - 1] !== '/') this.#everything = true;
      else this.#stems.add(stem);
    }
  }

  open(file: string): void {
    this.#stems.add(stemOf(file));
  }

  level(file: string, text: string): Level | undefined {
    const stem = stemOf(file);
    const folder = path.basename(path.dirname(file));
    if (this.#everything || this.#stems.has(stem) || (stem === 'index' && this.#stems.has(folder))) return 'module';
    return this.#classes && /\bclass\b/.test(text) && this.#hiddenMember.test(text) ? 'classes' : undefined;
  }
}
