import type {
  ApiSymbol,
  Binding,
  Declaration,
  Reference,
  Surface,
  SymbolId,
  Type,
  TypeParameter,
} from '@glassbox/core';

import { childrenOf } from './substitute.js';

const NEW = 'new\0';
const OPERATIONS = new Set(['conditional', 'mapped', 'indexed', 'keyof', 'template']);
const ID_KEYS = new Set(['symbol', 'id', 'parent', 'assigned']);

/** A copy of some data of the new surface, with ids that cannot be mistaken for those of the old. */
export function asNew<T>(value: T): T {
  if (Array.isArray(value)) return value.map(asNew) as T;
  if (typeof value !== 'object' || value === null) return value;
  const copy: Record<string, unknown> = {};
  for (const key in value) {
    const inner = value[key];
    if (key === 'tags' || key === 'location') copy[key] = inner;
    else copy[key] = ID_KEYS.has(key) && typeof inner === 'string' ? NEW + inner : asNew(inner);
  }
  return copy as T;
}

/** The symbols of both versions in one table, so that a type of one can be an argument to a type of the other. */
export class Symbols {
  readonly #old: Surface;
  readonly #new: Surface;
  readonly #made = new Map<SymbolId, ApiSymbol>();

  constructor(before: Surface, after: Surface) {
    this.#old = before;
    this.#new = after;
  }

  get(id: SymbolId): ApiSymbol {
    let symbol = this.#made.get(id) ?? this.#old.symbols[id];
    if (!symbol) this.#made.set(id, (symbol = asNew(this.#new.symbols[id.slice(NEW.length)]!)));
    return symbol;
  }

  /** What a reference names, unless it is the platform's or did not resolve. */
  of(type: Type | undefined): ApiSymbol | undefined {
    return type?.kind === 'reference' && type.symbol !== undefined ? this.get(type.symbol) : undefined;
  }

  /** A whole module as a namespace: what `require` gives where there is no `export =`. */
  module(name: string, exports: Binding[]): ApiSymbol {
    const id = `module\0${this.#made.size}`;
    const contract = { access: 'public', visibility: 'public', openness: 'open' } as const;
    const kind = { kind: 'namespace', isValue: true, isType: false } as const;
    const symbol: ApiSymbol = { id, name, ...kind, ...contract, tags: { levels: [] }, declarations: [], exports };
    this.#made.set(id, symbol);
    return symbol;
  }
}

/** The declarations of one kind. */
export function declarationsOf<Kind extends Declaration['kind']>(
  symbol: ApiSymbol | undefined,
  ...kinds: Kind[]
): Extract<Declaration, { kind: Kind }>[] {
  return (symbol?.declarations ?? []).filter((declaration): declaration is Extract<Declaration, { kind: Kind }> =>
    (kinds as string[]).includes(declaration.kind),
  );
}

/** The type parameters of a class, interface or alias. Of merged declarations, any one may give a bound or default. */
export function typeParametersOf(symbol: ApiSymbol | undefined): TypeParameter[] {
  const [first, ...others] = declarationsOf(symbol, 'class', 'interface', 'type');
  return (first?.typeParameters ?? []).map((parameter, index) =>
    Object.assign({}, ...others.map(({ typeParameters }) => typeParameters[index]), parameter),
  );
}

/** Whether a symbol's type is an alias, whatever value shares its name. */
export function isAlias(symbol: ApiSymbol | undefined): boolean {
  return declarationsOf(symbol, 'type').length > 0;
}

/** Whether a symbol is a function of types: a generic alias whose result depends on what its arguments are. */
export function isTypeFunction(symbol: ApiSymbol | undefined): boolean {
  const [alias] = declarationsOf(symbol, 'type');
  const computes = (type: Type): boolean =>
    OPERATIONS.has(type.kind) ||
    (!['object', 'function', 'constructor'].includes(type.kind) && childrenOf(type).some(computes));
  return alias !== undefined && alias.typeParameters.length > 0 && computes(alias.type);
}

/** Whether consumers may rely on a declaration: it is public, and neither alpha nor beta. */
export function isStable({ visibility, tags }: Pick<ApiSymbol, 'visibility' | 'tags'>): boolean {
  return visibility === 'public' && tags.stage === undefined;
}

/** Whether only the package makes values of this type. */
export function isSealed(symbol: ApiSymbol): boolean {
  return symbol.kind === 'class' || (symbol.kind !== 'enum' && symbol.openness !== 'open');
}

export function referenceTo(symbol: ApiSymbol, typeArguments: Type[] = []): Reference {
  return { kind: 'reference', name: symbol.name, arguments: typeArguments, symbol: symbol.id };
}

/** Whether a name led to no declaration. */
export function isUnresolved(type: Type): boolean {
  const reference = type.kind === 'typeof' ? type.target : type;
  return reference.kind === 'reference' && reference.symbol === undefined && reference.platform === undefined;
}

/** A declaration's name without the suffix that bundlers add to keep names apart. */
export function plainName({ name }: ApiSymbol): string {
  return name.replace(/(?:\$\d*|_\d+)$/, '');
}

/** The declaration that an alias only gives another name, as `type A<T> = B<T>` does. */
export function renamedBy(symbol: ApiSymbol): SymbolId | undefined {
  const [{ type, typeParameters = [] } = {}] = declarationsOf(symbol, 'type');
  if (type?.kind !== 'reference' || type.member !== undefined || type.arguments.length !== typeParameters.length)
    return undefined;
  return type.arguments.every((one, at) => one.kind === 'parameter' && one.name === typeParameters[at]!.name)
    ? type.symbol
    : undefined;
}
