// What a type says by its syntax alone. Whatever has to be worked out is left as it is, for the compiler.
import type { ApiSymbol, Member, Reference, Signature, Type } from '@glassbox/core';
import { alternativesOf, arrayOf, intersectionOf, isKeyword, member, primitiveOf } from './build.js';
import { readType, slotsOf, type Shape, type Slot } from './slots.js';
import { asArguments, bind, substitute } from './substitute.js';
import { declarationsOf, isSealed, isStable, referenceTo, typeParametersOf, valueOf, type Symbols } from './symbols.js';

const OPERATIONS = new Set(['conditional', 'mapped', 'indexed', 'keyof']);
const UTILITIES =
  /^(?:Partial|Required|Readonly|Pick|Omit|Record|Exclude|Extract|NonNullable|NoInfer|Awaited|ReturnType|ResultOf|InstanceType|(?:Constructor)?Parameters|(?:Upper|Lower)case|(?:Unc|C)apitalize|ThisParameterType|OmitThisParameter)$/;
/** How many aliases in a row are looked through. Only one that names itself has more. */
const MAX_ALIASES = 40;

/** Whether a type is an operation on types. */
export function isOperation(type: Type): boolean {
  if (type.kind === 'template') return type.types.some(({ kind }) => kind !== 'keyword');
  if (type.kind === 'typeof') return type.path.length + type.target.arguments.length > 0;
  return type.kind === 'reference'
    ? UTILITIES.test(type.platform ?? '') && !isDictionary(type)
    : OPERATIONS.has(type.kind);
}

function isDictionary({ platform, arguments: [key] }: Reference): boolean {
  return platform === 'Record' && isKeyword(key, 'string', 'number', 'symbol');
}

export class Shapes {
  readonly symbols: Symbols;
  readonly #unfolded = new WeakMap<Type, Type | undefined>();
  readonly #known = new WeakMap<Type, Shape | undefined>();
  /** The declarations whose bases are being read, of which none can be its own. */
  readonly #open = new Set<ApiSymbol>();

  constructor(symbols: Symbols) {
    this.symbols = symbols;
  }

  /** What an alias or a constant is declared as, if the type names one. */
  unfold(type: Type): Type | undefined {
    if (type.kind !== 'reference' && type.kind !== 'typeof') return undefined;
    if (!this.#unfolded.has(type)) this.#unfolded.set(type, this.#unfold(type));
    return this.#unfolded.get(type);
  }

  /** The members of a union, through every alias. */
  alternatives(type: Type, depth = 0): Type[] {
    return alternativesOf(type).flatMap((one) => {
      const inner = depth < MAX_ALIASES && !this.#isRecursive(one) ? this.unfold(one) : undefined;
      return inner ? this.alternatives(inner, depth + 1) : [one];
    });
  }

  /** A type without its aliases, unless it is a union. */
  resolve(type: Type): Type {
    const [only, other] = this.alternatives(type);
    return only && !other ? only : type;
  }

  /** Whether only the compiler can tell what a type is, at its top. */
  computes(type: Type): boolean {
    return this.alternatives(type).some((one) =>
      one.kind === 'intersection' ? !this.of(one) && one.types.some((part) => this.computes(part)) : isOperation(one),
    );
  }

  /** The members of an object type. */
  of(type: Type): Shape | undefined {
    if (!this.#known.has(type)) this.#known.set(type, this.#read(this.resolve(type)));
    return this.#known.get(type);
  }

  /** Whether an alias is directly made of itself, which the compiler refuses too. */
  #isRecursive(type: Type): boolean {
    const [alias] = declarationsOf(this.symbols.of(type), 'type');
    return (
      alias !== undefined && alternativesOf(alias.type).some((one) => this.symbols.of(one) === this.symbols.of(type))
    );
  }

  #unfold(type: Extract<Type, { kind: 'reference' | 'typeof' }>): Type | undefined {
    if (type.kind === 'typeof') {
      const declared = isOperation(type)
        ? undefined
        : declarationsOf(this.symbols.of(type.target), 'variable')[0]?.type;
      return isKeyword(declared, 'unique symbol') ? undefined : declared;
    }
    const [first, second] = type.arguments;
    if (first && type.platform === 'Array') return arrayOf(first);
    if (first && type.platform === 'ReadonlyArray') return { kind: 'readonly', type: arrayOf(first) };
    if (first?.kind === 'keyword' && second && isDictionary(type))
      return {
        kind: 'object',
        members: [member({ kind: 'index', name: `[${first.name}]`, key: first, type: second })],
      };
    const [alias] = type.member === undefined ? declarationsOf(this.symbols.of(type), 'type') : [];
    return alias && substitute(alias.type, bind(alias.typeParameters, type.arguments));
  }

  #read(type: Type): Shape | undefined {
    switch (type.kind) {
      case 'object':
        return plain(type.members);
      case 'function':
        return plain([member({ kind: 'call', name: '()', signature: type.signature })]);
      case 'constructor':
        return plain([
          member({
            kind: 'construct',
            name: 'new()',
            signature: type.signature,
            ...(type.abstract && { abstract: true }),
          }),
        ]);
      case 'intersection':
        return this.#intersection(type.types);
      case 'typeof':
      case 'reference': {
        const symbol = isOperation(type) ? undefined : this.symbols.of(type.kind === 'typeof' ? type.target : type);
        if (!symbol || this.#open.has(symbol)) return undefined;
        this.#open.add(symbol);
        const shape = type.kind === 'typeof' ? this.#value(symbol) : this.#instance(symbol, type);
        this.#open.delete(symbol);
        return shape;
      }
      default:
        return undefined;
    }
  }

  #instance(symbol: ApiSymbol, reference: Reference): Shape | undefined {
    const declarations = declarationsOf(symbol, 'class', 'interface');
    if (declarations.length === 0) return undefined;
    const values = bind(typeParametersOf(symbol), reference.arguments);
    const members = declarations.flatMap((declaration) => declaration.members).filter((one) => !isStatic(one));
    const shape = {
      slots: slotsOf(members, values, reference),
      ancestors: [reference],
      foreign: [],
      sealed: isSealed(symbol),
    };
    for (const base of this.basesOf(reference)) inherit(shape, this.of(base), base);
    return shape;
  }

  /** What a class or interface extends. A base that is only a value, as a mixin is emitted, gives what it constructs. */
  basesOf(reference: Reference): Type[] {
    const symbol = this.symbols.of(reference);
    const values = bind(typeParametersOf(symbol), reference.arguments);
    return declarationsOf(symbol, 'class', 'interface').flatMap((declaration) =>
      declaration.extends.map((written): Type => {
        const base = substitute(written, values) as Reference;
        if (this.symbols.of(base)?.isType !== false) return base;
        const value: Type = { kind: 'typeof', target: base, path: [] };
        return { kind: 'reference', name: 'InstanceType', platform: 'InstanceType', arguments: [value] };
      }),
    );
  }

  /** What a function, the constructor of a class, an enum or a namespace offers as a value. */
  #value(symbol: ApiSymbol): Shape | undefined {
    if ((symbol.declarations.length === 0 && !symbol.exports) || symbol.kind === 'variable') return undefined;
    const calls = declarationsOf(symbol, 'function').map(({ signature, tags, text, location }) => {
      const hidden = tags.levels.some((level) => ['internal', 'package', 'spi'].includes(level));
      return member({
        kind: 'call',
        name: '()',
        signature,
        tags,
        text,
        location,
        visibility: hidden ? 'internal' : 'public',
      });
    });
    const shape = symbol.kind === 'class' ? this.#statics(symbol) : plain(calls);
    const constants = declarationsOf(symbol, 'enum')
      .flatMap((declaration) => declaration.members)
      .filter(isStable)
      .map(({ name }): [string, Type] => [
        name,
        { ...referenceTo(symbol), name: `${symbol.name}.${name}`, member: name },
      ]);
    for (const { name, symbol: id, typeOnly } of symbol.exports ?? []) {
      const inner = id === undefined ? undefined : this.symbols.get(id);
      if (inner?.isValue && !typeOnly && isStable(inner) && !shape.slots.has(name))
        constants.push([name, valueOf(inner)]);
    }
    for (const [name, type] of constants) {
      const slot = slotsOf([member({ kind: 'property', name, type, readonly: true })], new Map()).get(name)!;
      shape.slots.set(name, { ...slot, declared: [], exported: true });
    }
    return shape;
  }

  #statics(symbol: ApiSymbol): Shape {
    const [declaration] = declarationsOf(symbol, 'class');
    const typeParameters = typeParametersOf(symbol);
    const returns = referenceTo(symbol, asArguments(typeParameters));
    const slots = slotsOf(declaration?.members.filter(isStatic) ?? [], new Map(), referenceTo(symbol));
    const shape: Shape = { slots, ancestors: [referenceTo(symbol)], foreign: [], sealed: true };
    const own = slots.has('new()');
    const [base] = declaration?.extends ?? [];
    const inherited = base && this.of({ kind: 'typeof', target: { ...base, arguments: [] }, path: [] });
    if (inherited) inherit(shape, inherited, base);
    const implicit = member({ kind: 'constructor', name: '', signature: { typeParameters, parameters: [], returns } });
    const slot = slots.get('new()') ?? slotsOf([implicit], new Map()).get('new()')!;
    const signatures = slot.signatures.map((signature): Signature => {
      const values = own || !base ? new Map() : bind(signature.typeParameters, base.arguments);
      const parameters = signature.parameters.map((one) => ({ ...one, type: substitute(one.type, values) }));
      return { typeParameters, parameters, returns };
    });
    slots.set('new()', { ...slot, signatures, abstract: declaration?.abstract ?? false });
    return shape;
  }

  #intersection(parts: Type[]): Shape | undefined {
    const shape = plain([]);
    for (const part of parts) {
      const cases = this.alternatives(part);
      if (cases.length !== 1 || primitiveOf(cases[0]!)) return undefined;
      const inner = this.of(part);
      for (const [name, slot] of inner?.slots ?? []) {
        const known = shape.slots.get(name);
        if (known) shape.slots.set(name, both(known, slot));
      }
      if (!isKeyword(part, 'object', 'unknown')) inherit(shape, inner, part);
    }
    return shape.slots.size === 0 && shape.foreign.length > 0 ? undefined : shape;
  }
}

function plain(members: readonly Member[]): Shape {
  return { slots: slotsOf(members, new Map()), ancestors: [], foreign: [], sealed: false };
}

function isStatic({ static: isOnClass, kind }: Member): boolean {
  return isOnClass === true || kind === 'constructor';
}

function inherit(shape: Shape, base: Shape | undefined, written: Type): void {
  if (!base) return void shape.foreign.push(written);
  for (const [name, slot] of base.slots) if (!shape.slots.has(name)) shape.slots.set(name, slot);
  shape.ancestors.push(...base.ancestors);
  shape.foreign.push(...base.foreign);
  shape.sealed ||= base.sealed;
}

/** A member that two parts of an intersection have. */
function both(a: Slot, b: Slot): Slot {
  const merged: Slot = { ...a, optional: a.optional && b.optional, owner: undefined };
  if (!a.type && !b.type)
    return {
      ...merged,
      signatures: [...a.signatures, ...b.signatures],
      parts: [...a.parts, ...b.parts],
      declared: [...a.declared, ...b.declared],
    };
  const type = intersectionOf([readType(a), readType(b)]);
  return { ...merged, kind: 'property', type, written: (a.written ?? b.written) && type, signatures: [] };
}
