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

/** The symbols of both versions in one table. */
export class Symbols {
  readonly #old: Surface;
  readonly #new: Surface;
  readonly #made = new Map<SymbolId, ApiSymbol>();

  constructor(before: Surface, after: Surface) {
    this.#old = before;
    this.#new = after;
  }

  get(id: SymbolId): ApiSymbol {
    return this.#old.symbols[id] ?? this.#new.symbols[id] ?? this.#made.get(id)!;
  }

  isOf(id: SymbolId, side: 'before' | 'after'): boolean {
    return id in (side === 'before' ? this.#old : this.#new).symbols;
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

/** The type of a symbol's value. */
export function valueOf(symbol: ApiSymbol): Type {
  return { kind: 'typeof', target: referenceTo(symbol), path: [] };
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

/** The declaration that a symbol only gives another name, as `type A<T> = B<T>` and `const a: typeof b` do. */
export function renamedBy(symbol: ApiSymbol): SymbolId | undefined {
  const [first, ...others] = symbol.declarations.map((declaration) => {
    if (declaration.kind === 'variable')
      return declaration.type.kind === 'typeof' && declaration.type.path.length === 0
        ? declaration.type.target.symbol
        : undefined;
    if (declaration.kind !== 'type') return undefined;
    const { type, typeParameters } = declaration;
    if (type.kind !== 'reference' || type.member !== undefined || type.arguments.length !== typeParameters.length)
      return undefined;
    const passedOn = type.arguments.every(
      (one, at) => one.kind === 'parameter' && one.name === typeParameters[at]!.name,
    );
    return passedOn ? type.symbol : undefined;
  });
  return others.every((id) => id === first) ? first : undefined;
}

/** Whether an interface is there for consumers to merge their own members into: it is open, and has none. */
export function invitesMerging(symbol: ApiSymbol | undefined): boolean {
  const declarations = declarationsOf(symbol, 'interface');
  return declarations.length > 0 && !isSealed(symbol!) && declarations.every(({ members }) => members.length === 0);
}
