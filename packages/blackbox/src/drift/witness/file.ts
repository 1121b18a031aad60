import type { Mode } from '@glassbox/core';
import type { Access } from '../pair/exports.js';
import { accessor, isIdentifier, quote } from '../types/print.js';

/** Stands for the package's name in the statements of a witness. */
export const PACKAGE = '\uE004';

const RESERVED = new Set(
  `arguments async await break case catch class const continue debugger default delete do else enum eval export exports
  extends false finally for function if implements import in instanceof interface let module new null package private
  protected public require return static super switch this throw true try typeof undefined var void while with yield
  Array Error Function Map Object Promise Set Symbol globalThis`.split(/\s+/),
);

/** The file of one witness while it is being written: its imports, its declarations and the names that they have taken. */
export class WitnessFile {
  readonly #mode: Mode;
  readonly #taken = new Set<string>();
  readonly #globals = new Set<string>();
  readonly #imports = new Map<string, { access: Access; local: string; value: boolean }>();
  readonly #loaded = new Set<string>();
  readonly #declarations: string[] = [];

  constructor(mode: Mode) {
    this.#mode = mode;
  }

  /** A name that nothing else in the witness has. */
  fresh(hint: string): string {
    const base = isIdentifier(hint) ? hint : 'value';
    let name = base;
    for (let count = 2; this.#taken.has(name) || this.#globals.has(name) || RESERVED.has(name); count++)
      name = `${base}${count}`;
    this.#taken.add(name);
    return name;
  }

  /** A global, spelled so that no import hides it. */
  global(name: string): string {
    const [first = ''] = name.split(/\W/);
    this.#globals.add(first);
    return this.#taken.has(first) ? `globalThis.${name}` : name;
  }

  /** Imports an export, and gives the way to mention it. */
  name(access: Access, meaning: 'value' | 'type', hint = 'lib'): string {
    const [first = '', ...rest] = access.path;
    const tail = rest.map(accessor).join('');
    if (access.via === 'global') return (this.load(access.entry), this.global(first) + tail);
    if (access.module !== undefined) this.load(access.entry);
    const key = `${access.module ?? access.entry} ${access.via} ${first}`;
    const known = this.#imports.get(key) ?? {
      access,
      local: this.fresh(first === 'default' || first === '*' ? hint.replace(/^_?default$/, 'lib') : first),
      value: false,
    };
    known.value ||= meaning === 'value';
    this.#imports.set(key, known);
    return known.local + tail;
  }

  /** Imports an entry point for its own sake. */
  load(entry: string): void {
    this.#loaded.add(entry);
  }

  declare(declaration: string): void {
    this.#declarations.push(declaration);
  }

  /** The whole file, for a package of a given name. */
  render(body: string): (name: string) => string {
    const imports = [...this.#imports.values()];
    const modules = new Set([...this.#loaded, ...imports.map(({ access }) => from(access))]);
    const rest = [this.#declarations.join('\n'), body].filter(Boolean).join('\n');
    return (name) => {
      const lines = [...modules].flatMap((module) => {
        const specifier = quote(/^\.(?:\/|$)/.test(module) ? name + module.slice(1) : module.replace('*', 'some'));
        const named: string[] = [];
        const whole: string[] = [];
        for (const { access, local, value } of imports.filter((one) => from(one.access) === module)) {
          const [exported = ''] = access.path;
          const written = isIdentifier(exported) ? exported : quote(exported);
          if (access.via === 'assigned' && this.#mode === 'require')
            whole.push(`import ${local} = require(${specifier});`);
          else if (exported === '*') whole.push(`import * as ${local} from ${specifier};`);
          else if (exported === 'default') whole.push(`import ${value ? '' : 'type '}${local} from ${specifier};`);
          else named.push(`${value ? '' : 'type '}${written === local ? local : `${written} as ${local}`}`);
        }
        const types = named.every((one) => one.startsWith('type '));
        const list = named.map((one) => (types ? one.slice('type '.length) : one)).join(', ');
        if (list) whole.push(`import ${types ? 'type ' : ''}{ ${list} } from ${specifier};`);
        return whole.length > 0 ? whole : [`import ${specifier};`];
      });
      return `${lines.join('\n')}\n${rest && `\n${rest.replaceAll(PACKAGE, name)}\n`}`;
    };
  }
}

function from({ module, entry }: Access): string {
  return module ?? entry;
}
