import type { ApiSymbol, Member, Reference, Signature, Type } from '@glassbox/core';
import { alternativesOf, intersectionOf, isKeyword, keyName, member, primitiveOf, unionOf } from './build.js';
import type { Evaluator } from './evaluate.js';
import { readType, slotsOf, type Shape, type Slot } from './slots.js';
import { bind, substitute } from './substitute.js';
import { declarationsOf, isSealed, isStable, referenceTo, typeParametersOf } from './symbols.js';

type Mapped = Extract<Type, { kind: 'mapped' }>;
type Modifiers = Pick<Mapped, 'optional' | 'readonly'>;

const MODIFIERS: Record<string, Modifiers> = {
  Partial: { optional: '+' },
  Required: { optional: '-' },
  Readonly: { readonly: '+' },
  Pick: {},
  Omit: {},
};

/** Lists the members of object types, however they are spelled. */
export class Shapes {
  readonly #evaluator: Evaluator;
  readonly #known = new Map<string, Shape>();
  readonly #anonymous = new WeakMap<Type, Shape>();

  constructor(evaluator: Evaluator) {
    this.#evaluator = evaluator;
  }

  /** The shape of a type that has been evaluated already. */
  of(type: Type): Shape | undefined {
    if (['keyword', 'literal', 'union', 'array', 'tuple'].includes(type.kind)) return undefined;
    // Equal anonymous types may stand in different places, which their members must go on telling.
    const named = type.kind === 'reference' || type.kind === 'typeof';
    const key = named ? this.#evaluator.prints.ofType(type).identity : undefined;
    const known = key === undefined ? this.#anonymous.get(type) : this.#known.get(key);
    const shape = known ?? this.#evaluator.nested(() => this.#read(type));
    if (shape && key !== undefined) this.#known.set(key, shape);
    else if (shape) this.#anonymous.set(type, shape);
    return shape;
  }

  #read(type: Type): Shape | undefined {
    switch (type.kind) {
      case 'object':
        return plain(type.members);
      case 'function':
        return plain([member({ kind: 'call', name: '()', signature: type.signature })]);
      case 'constructor':
        return plain([member({ kind: 'construct', name: 'new()', signature: type.signature })]);
      case 'intersection':
        return this.#intersection(type.types);
      case 'mapped':
        return this.#mapped(type);
      case 'typeof': {
        const symbol = this.#evaluator.symbols.of(type.target);
        return symbol && type.path.length === 0 ? this.#value(symbol) : undefined;
      }
      case 'reference':
        return type.platform === undefined ? this.#instance(type, type) : this.#utility(type);
      default:
        return undefined;
    }
  }

  #instance(reference: Reference, self: Type): Shape | undefined {
    const symbol = this.#evaluator.symbols.of(reference);
    const declarations = declarationsOf(symbol, 'class', 'interface');
    if (!symbol || declarations.length === 0) return undefined;
    const values = bind(typeParametersOf(symbol), reference.arguments).set('this', self);
    const members = declarations.flatMap((declaration) => declaration.members);
    const shape = plain([]);
    shape.slots = slotsOf(
      members.filter((one) => !isStatic(one)),
      values,
      reference,
    );
    shape.ancestors.push(reference);
    shape.sealed = isSealed(symbol);
    for (const declaration of declarations) {
      for (const written of declaration.extends) {
        const base = substitute(written, values) as Reference;
        const inherited = this.#evaluator.nested(
          () =>
            this.#instance(base, self) ??
            (declaration.kind === 'class' ? this.#mixin(base) : this.#evaluator.shape(base)),
        );
        if (inherited) inherit(shape, inherited);
        else shape.foreign.push(base);
      }
    }
    return shape;
  }

  /** The instances of a base that is a value with a construct signature, as mixins are emitted. */
  #mixin(base: Reference): Shape | undefined {
    const made = this.#evaluator
      .alternatives({ kind: 'typeof', target: base, path: [] })
      .flatMap((type) =>
        (type.kind === 'intersection' ? type.types : [type]).flatMap(
          (part) => this.#evaluator.shape(part)?.slots.get('new()')?.signatures[0] ?? [],
        ),
      );
    const instances = made.map(({ returns, typeParameters }) =>
      substitute(returns, bind(typeParameters, base.arguments)),
    );
    return instances.length === 0 ? undefined : this.#intersection(instances);
  }

  /** What a function, the constructor of a class, an enum or a namespace offers as a value. */
  #value(symbol: ApiSymbol): Shape | undefined {
    if (symbol.declarations.length === 0 && !symbol.exports) return undefined;
    const calls = declarationsOf(symbol, 'function').map(({ signature, tags, text, location }) => {
      const visibility = tags.levels.some((level) => ['internal', 'package', 'spi'].includes(level))
        ? 'internal'
        : 'public';
      return member({ kind: 'call', name: '()', signature, tags, text, location, visibility });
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
      const inner = id === undefined ? undefined : this.#evaluator.symbols.get(id);
      if (inner?.isValue && !typeOnly && isStable(inner) && !shape.slots.has(name))
        constants.push([name, { kind: 'typeof', target: referenceTo(inner), path: [] }]);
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
    const returns = referenceTo(
      symbol,
      typeParameters.map(({ name }) => ({ kind: 'parameter', name })),
    );
    const shape = plain([]);
    shape.sealed = true;
    shape.ancestors.push(referenceTo(symbol));
    shape.slots = slotsOf(declaration?.members.filter(isStatic) ?? [], new Map(), referenceTo(symbol));
    const own = shape.slots.has('new()');
    const [base] = declaration?.extends ?? [];
    const inherited = base && this.#evaluator.shape({ kind: 'typeof', target: { ...base, arguments: [] }, path: [] });
    if (inherited) inherit(shape, inherited);
    else if (base) shape.foreign.push(base);
    const implicit = member({ kind: 'constructor', name: '', signature: { typeParameters, parameters: [], returns } });
    const slot = shape.slots.get('new()') ?? slotsOf([implicit], new Map()).get('new()')!;
    const signatures = slot.signatures.map((signature): Signature => {
      const values = own || !base ? new Map() : bind(signature.typeParameters, base.arguments);
      const parameters = signature.parameters.map((one) => ({ ...one, type: substitute(one.type, values) }));
      return { typeParameters, parameters, returns };
    });
    shape.slots.set('new()', { ...slot, signatures, abstract: declaration?.abstract ?? false });
    return shape;
  }

  #intersection(parts: Type[]): Shape | undefined {
    const shape = plain([]);
    for (const part of parts) {
      const resolved = this.#evaluator.resolve(part);
      if (primitiveOf(resolved) || resolved.kind === 'union') return undefined;
      const inner = this.of(resolved);
      if (!inner) {
        if (!isKeyword(resolved, 'object')) shape.foreign.push(part);
        continue;
      }
      for (const [name, slot] of inner.slots) {
        const known = shape.slots.get(name);
        if (known) shape.slots.set(name, this.#both(known, slot));
      }
      inherit(shape, inner);
    }
    return shape.foreign.length === parts.length ? undefined : shape;
  }

  #both(a: Slot, b: Slot): Slot {
    const merged: Slot = { ...a, optional: a.optional && b.optional, derived: true };
    if (!a.type && !b.type) return { ...merged, signatures: [...a.signatures, ...b.signatures] };
    const { prints } = this.#evaluator;
    const [left, right] = [readType(a), readType(b)];
    const type = prints.ofType(left).identity === prints.ofType(right).identity ? left : intersectionOf([left, right]);
    return { ...merged, kind: 'property', type, written: (a.written ?? b.written) && type, signatures: [] };
  }

  #utility({ platform: name = '', arguments: [source, keys] }: Reference): Shape | undefined {
    if (name === 'Record' && source && keys)
      return this.#mapped({ kind: 'mapped', parameter: { name: '', constraint: source }, type: keys });
    const modifiers = Object.hasOwn(MODIFIERS, name) ? MODIFIERS[name] : undefined;
    const inner = modifiers && source && this.#evaluator.shape(source);
    const names = keys ? this.#evaluator.values(keys).map(keyName) : [];
    if (!inner || inner.foreign.length > 0 || names.includes(undefined)) return undefined;
    const shape = plain([]);
    for (const slot of inner.slots.values()) {
      if (isMappable(slot) && names.includes(slot.name) === (name === 'Pick'))
        shape.slots.set(slot.name, modified(slot, readType(slot), modifiers));
    }
    shape.ancestors.push(...inner.ancestors);
    return shape;
  }

  #mapped(type: Mapped): Shape | undefined {
    const { name: parameter, constraint } = type.parameter;
    if (!constraint) return undefined;
    const source = constraint.kind === 'keyof' ? constraint.type : type.type.kind === 'indexed' && type.type.object;
    const from = source ? this.#evaluator.shape(source) : undefined;
    const shape = plain([]);
    shape.ancestors.push(...(from?.ancestors ?? []));
    for (const key of this.#evaluator.values(constraint)) {
      const values = new Map([[parameter, key]]);
      const model = from?.slots.get(keyName(key) ?? '');
      if (model && !isMappable(model)) continue;
      for (const renamed of type.as ? this.#evaluator.values(substitute(type.as, values)) : [key]) {
        const name = keyName(renamed);
        if (name === undefined && !isKeyword(renamed, 'string', 'number', 'symbol', 'any')) return undefined;
        const fresh =
          name === undefined
            ? member({ kind: 'index', name: `[${primitiveOf(renamed) ?? 'string'}]`, key: renamed })
            : member({ kind: 'property', name });
        const value = substitute(type.type, values);
        const slot = { ...slotsOf([{ ...fresh, type: value }], new Map()).get(fresh.name)!, declared: [] };
        shape.slots.set(fresh.name, modified(model ? { ...model, name: fresh.name } : slot, value, type));
      }
    }
    return shape;
  }
}

function plain(members: readonly Member[]): Shape {
  return { slots: slotsOf(members, new Map()), ancestors: [], foreign: [], sealed: false };
}

function isStatic({ static: isOnClass, kind }: Member): boolean {
  return isOnClass === true || kind === 'constructor';
}

function isMappable(slot: Slot): boolean {
  return slot.kind !== 'signature' && !slot.protected && slot.stable;
}

function inherit(shape: Shape, base: Shape): void {
  for (const [name, slot] of base.slots) if (!shape.slots.has(name)) shape.slots.set(name, slot);
  shape.ancestors.push(...base.ancestors);
  shape.foreign.push(...base.foreign);
  shape.sealed ||= base.sealed;
}

function modified(slot: Slot, value: Type, { optional, readonly }: Modifiers): Slot {
  const type = optional === '-' ? unionOf(alternativesOf(value).filter((one) => !isKeyword(one, 'undefined'))) : value;
  const writable = readonly === '-' || (readonly !== '+' && slot.written !== undefined);
  const isIndex = slot.kind === 'index';
  return {
    ...slot,
    kind: isIndex ? 'index' : 'property',
    type,
    written: writable ? type : undefined,
    signatures: [],
    optional: !isIndex && (optional === undefined ? slot.optional : optional === '+'),
    abstract: false,
    derived: true,
  };
}
