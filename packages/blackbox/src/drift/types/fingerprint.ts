import { isHidden } from '@glassbox/core';
import type { ApiSymbol, Declaration, Member, Reference, SymbolId, Type, TypeParameter } from '@glassbox/core';
import { compareText } from '@glassbox/core/plumbing';
import { arrayOf } from './build.js';
import { Printer } from './print.js';
import { isStable, plainName, type Symbols } from './symbols.js';

// Private-use characters set a mention off from the text. A string literal that holds one is escaped.
const MENTION = /\uE000[^\uE001]*\uE001([^\uE002]*)\uE002/g;
const IDS = /\uE001[^\uE002]*/g;

/** What a type or declaration says, without formatting, order or the names of parameters. */
export class Fingerprint {
  /** Equal only for the same type of the same version. Most fingerprints are asked for nothing else. */
  readonly identity: string;
  readonly #ids: readonly SymbolId[];
  #named: string | undefined;
  #blank: string | undefined;
  readonly #mentions: SymbolId[] = [];

  constructor(identity: string, ids: readonly SymbolId[]) {
    this.identity = identity;
    this.#ids = ids;
  }

  /** With the declarations that it mentions by name. */
  get named(): string {
    return (this.#named ??= this.identity.replace(IDS, ''));
  }

  /** With those declarations left blank. */
  get blank(): string {
    return (this.#blank ??= this.#separate());
  }

  /** Those declarations, in order. */
  get mentions(): readonly SymbolId[] {
    this.#blank ??= this.#separate();
    return this.#mentions;
  }

  #separate(): string {
    return this.identity.replace(MENTION, (_all, number: string) => {
      this.#mentions.push(this.#ids[Number(number)]!);
      return '\uE000';
    });
  }
}

/** Computes fingerprints, each once. */
export class Fingerprints extends Printer {
  readonly #symbols: Symbols;
  readonly #known = new WeakMap<object, Fingerprint>();
  readonly #bound: string[] = [];
  /** A mention holds an index of this list, since an id is as long as a path. */
  readonly #ids: SymbolId[] = [];
  readonly #mentions = new Map<SymbolId, string>();

  constructor(symbols: Symbols) {
    super();
    this.#symbols = symbols;
  }

  ofType(type: Type): Fingerprint {
    return this.#remember(type, () => this.#print(type));
  }

  /** What a symbol's own declarations say, the contract included. */
  ofSymbol(symbol: ApiSymbol): Fingerprint {
    return this.#remember(symbol, () => {
      const declarations = symbol.declarations
        .filter(({ tags }) => symbol.kind !== 'function' || !tags.levels.includes('internal'))
        .toSorted((a, b) => compareText(a.kind, b.kind))
        .map((declaration) => this.#declaration(declaration));
      const exports = (symbol.exports ?? [])
        .toSorted((a, b) => compareText(a.name, b.name))
        .map(({ name, symbol: id, typeOnly }) => `${typeOnly ? 'type ' : ''}${name}=${id && this.#mention(id)}`);
      return [symbol.platform, contractText(symbol), ...declarations, ...exports].join('\n');
    });
  }

  override type(type: Type): string {
    // Type arguments recur many times in what they are put into. Outside any binding, they read the same everywhere.
    return this.#bound.length === 0 ? this.ofType(type).identity : this.#print(type);
  }

  #print(type: Type): string {
    const [element] =
      type.kind === 'reference' && /^(?:Readonly)?Array$/.test(type.platform ?? '') ? type.arguments : [];
    if (element)
      return super.type(
        (type as Reference).platform === 'Array' ? arrayOf(element) : { kind: 'readonly', type: arrayOf(element) },
      );
    return type.kind === 'literal' ? type.text.replace(/[\uE000-\uE002]/g, encodeURIComponent) : super.type(type);
  }

  override member(member: Member): string {
    const modifiers = (['static', 'protected', 'abstract'] as const).filter((modifier) => member[modifier]);
    return `${contractText(member)}${modifiers.join()} ${super.member(member)}`;
  }

  protected override members(members: readonly Member[]): string[] {
    const shown = members.filter(({ kind, visibility }) => kind === 'constructor' || !isHidden(visibility));
    const sorted = shown.toSorted((a, b) => compareText(a.name, b.name) || compareText(a.kind, b.kind));
    return [...super.members(sorted), ...(shown.length < members.length ? ['#hidden'] : [])];
  }

  protected override name({ symbol, member, platform, name }: Reference): string {
    return symbol === undefined ? (platform ?? `?${name}`) : this.#mention(symbol) + (member ? `.${member}` : '');
  }

  protected override parameterName(name: string): string {
    const index = this.#bound.lastIndexOf(name);
    return index < 0 ? name : `$${index}`;
  }

  protected override valueName(_name: string, index: number): string {
    return `_${index}`;
  }

  protected override unordered(texts: string[]): string[] {
    const keyed = texts.map((text) => ({ text, key: text.replace(IDS, '') }));
    return keyed.toSorted((a, b) => compareText(a.key, b.key)).map(({ text }) => text);
  }

  protected override binding(parameters: readonly TypeParameter[], print: () => string): string {
    this.#bound.push(...parameters.map(({ name }) => name));
    try {
      return print();
    } finally {
      this.#bound.length -= parameters.length;
    }
  }

  #declaration(declaration: Declaration): string {
    switch (declaration.kind) {
      case 'namespace':
        return '';
      case 'function':
        return `function ${declaration.tags.stage ?? ''}${this.signature(declaration.signature, ':')}`;
      case 'variable':
        return `variable ${this.type(declaration.type)}`;
      case 'enum': {
        const members = declaration.members.map((m) => `${contractText(m)}${m.name}=${JSON.stringify(m.value)}`);
        return `enum ${declaration.const ?? ''} ${members.toSorted().join()}`;
      }
      default:
        return this.binding(declaration.typeParameters, () => {
          const head = `${declaration.kind} ${'abstract' in declaration} ${this.typeParameters(declaration.typeParameters)}`;
          if (declaration.kind === 'type') return `${head} = ${this.type(declaration.type)}`;
          const bases = declaration.extends.map((base) => this.type(base));
          return `${head} extends ${bases.join()} {${this.members(declaration.members).join(';')}}`;
        });
    }
  }

  #mention(id: SymbolId): string {
    let mention = this.#mentions.get(id);
    if (mention === undefined) {
      const symbol = this.#symbols.get(id);
      const name = symbol.name.startsWith('"') ? 'module' : plainName(symbol);
      this.#mentions.set(id, (mention = `\uE000${name}\uE001${this.#ids.push(id) - 1}\uE002`));
    }
    return mention;
  }

  #remember(key: object, print: () => string): Fingerprint {
    let known = this.#known.get(key);
    if (!known) this.#known.set(key, (known = new Fingerprint(print(), this.#ids)));
    return known;
  }
}

function contractText(declared: Pick<ApiSymbol, 'visibility' | 'openness' | 'tags'>): string {
  const readonly = declared.tags.readonly ? '@readonly ' : '';
  return `${isStable(declared) ? '' : '@unstable '}${declared.openness === 'open' ? '' : '@closed '}${readonly}`;
}
