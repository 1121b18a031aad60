import type { Mode, Type } from '@glassbox/core';
import { isKeyword } from '../types/build.js';
import { accessor, isIdentifier, printer, quote } from '../types/print.js';
import { Speller, type Spelling, type Vocabulary } from './spell.js';

/** How a consumer reaches an export. */
export interface Access {
  /** The subpath. */
  entry: string;
  /** The export's name, then any names inside namespaces. The target of `export =` is `default`, and the module `*`. */
  path: string[];
  /** `assigned` is the target of `export =`. */
  via: 'import' | 'assigned' | 'global';
}

/** Writes the statements of one witness. It throws {@link Unwritable} where a consumer could not say what it needs. */
export type Candidate = (program: Program) => string;

/** A witness needs something that consumers have no way to write. */
export class Unwritable extends Error {}

const RESERVED = new Set(
  `arguments async await break case catch class const continue debugger default delete do else enum eval export exports
  extends false finally for function if implements import in instanceof interface let module new null package private
  protected public require return static super switch this throw true try typeof undefined var void while with yield
  Array Error Function Map Object Promise Set Symbol globalThis`.split(/\s+/),
);

/** One witness while it is being written: its imports, its declarations and the names that they have taken. */
export class Program {
  /** Set where the program is a guess or leaves something out, so that its compiling shows nothing. */
  partial = false;
  readonly #mode: Mode;
  readonly #vocabulary: Vocabulary;
  readonly #speller: Speller;
  readonly #taken = new Set<string>();
  readonly #globals = new Set<string>();
  readonly #imports = new Map<string, { access: Access; local: string; value: boolean }>();
  readonly #loaded = new Set<string>();
  readonly #declarations: string[] = [];

  constructor(mode: Mode, vocabulary: Vocabulary) {
    this.#mode = mode;
    this.#vocabulary = vocabulary;
    this.#speller = new Speller(this, vocabulary);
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
    const key = `${access.entry} ${access.via} ${first}`;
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

  /** A type, as a consumer can write it. */
  spell(type: Type, spelling: Spelling = 'exact'): Type {
    return this.#speller.spell(type, spelling);
  }

  type(type: Type, spelling: Spelling = 'exact'): string {
    const spelled = this.spell(type, spelling);
    if (spelling !== 'brief' && spelling !== 'loose' && isKeyword(spelled, 'any') && !isKeyword(type, 'any'))
      throw new Unwritable();
    return printer.type(spelled);
  }

  /** The export that is the one value of a type, if there is one. */
  valueNamed(type: Type): string | undefined {
    return this.#speller.valueNamed(type);
  }

  /** An expression of a type. */
  value(type: Type, hint: string, spelling: Spelling = 'exact'): string {
    if (type.kind === 'literal' || isKeyword(type, 'null', 'undefined')) return printer.type(type);
    const named = this.valueNamed(type);
    if (named !== undefined) return named;
    const id = type.kind === 'reference' && spelling === 'exact' ? type.symbol : undefined;
    const obtained = id === undefined ? undefined : this.#vocabulary.originOf(id, this);
    if (obtained !== undefined) return obtained;
    const text = this.type(type, spelling);
    const name = this.fresh(hint);
    this.declare(`declare const ${name}: ${text};`);
    return name;
  }

  /** The whole file, for a package of a given name. */
  render(body: string): (name: string) => string {
    const imports = [...this.#imports.values()];
    const entries = new Set([...imports.map(({ access }) => access.entry), ...this.#loaded]);
    const rest = [this.#declarations.join('\n'), body].filter(Boolean).join('\n');
    return (name) => {
      const lines = [...entries].flatMap((entry) => {
        const from = quote(name + entry.slice(1));
        const named: string[] = [];
        const whole: string[] = [];
        for (const { access, local, value } of imports.filter((one) => one.access.entry === entry)) {
          const [exported = ''] = access.path;
          const written = isIdentifier(exported) ? exported : quote(exported);
          if (access.via === 'assigned' && this.#mode === 'require') whole.push(`import ${local} = require(${from});`);
          else if (exported === '*') whole.push(`import * as ${local} from ${from};`);
          else if (exported === 'default') whole.push(`import ${value ? '' : 'type '}${local} from ${from};`);
          else named.push(`${value ? '' : 'type '}${written === local ? local : `${written} as ${local}`}`);
        }
        const types = named.every((one) => one.startsWith('type '));
        const list = named.map((one) => (types ? one.slice('type '.length) : one)).join(', ');
        if (list) whole.push(`import ${types ? 'type ' : ''}{ ${list} } from ${from};`);
        return whole.length > 0 ? whole : [`import ${from};`];
      });
      return `${lines.join('\n')}\n${rest && `\n${rest}\n`}`;
    };
  }
}
