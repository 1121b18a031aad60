// Type arguments with which to try what is generic.
import type { ApiSymbol, Reference, Type, TypeParameter } from '@glassbox/core';
import {
  alternativesOf,
  ANY,
  arrayOf,
  isKeyword,
  keyword,
  literal,
  member,
  NUMBER,
  objectOf,
  primitiveOf,
  resultOf,
  specimen,
  STRING,
  unionOf,
} from '../types/build.js';
import { readType } from '../types/slots.js';
import { bind, mapType, mentionsIn, substitute, typesIn, writtenName, type Substitution } from '../types/substitute.js';
import { declarationsOf, referenceTo, typeParametersOf, valueOf } from '../types/symbols.js';
import type { Spot, Versions, Way } from './edit.js';

/** How many of the aliases that a type uses are searched for conditions, and how many factories are tried. */
const MAX_ALIASES = 12;
const MAX_FACTORIES = 3;

const PAIR: Type = { kind: 'tuple', elements: [{ type: STRING }, { type: NUMBER }] };
const FUNCTION = returning(NUMBER);
const RECORD: Type = {
  kind: 'object',
  members: [
    member({ kind: 'property', name: 'id', type: NUMBER }),
    member({ kind: 'property', name: 'note', type: STRING, optional: true }),
    member({ kind: 'property', name: 'tags', type: arrayOf(STRING), readonly: true }),
    member({
      kind: 'property',
      name: 'inner',
      type: objectOf({ size: NUMBER, deep: objectOf({ on: keyword('boolean') }) }),
    }),
    member({ kind: 'property', name: 'run', type: FUNCTION }),
  ],
};
const ANYTHING = [RECORD, unionOf([STRING, NUMBER, keyword('null'), keyword('undefined')]), literal('a'), PAIR];

function returning(returns: Type): Type {
  return { kind: 'function', signature: { typeParameters: [], parameters: [{ name: 'text', type: STRING }], returns } };
}

/** Every opaque parameter between an export and a spot. Those of the declaration are bounded by their arguments. */
export function scopeOf(way: Way | undefined, spot: Pick<Spot, 'parameters' | 'scope'>): TypeParameter[] {
  const outer = way?.scope ?? [];
  const own = spot.parameters.flatMap((parameter, index) => {
    const constraint = way?.arguments[index] ?? parameter.default ?? parameter.constraint;
    return outer.includes(parameter) ? [] : [{ name: parameter.name, ...(constraint && { constraint }) }];
  });
  return [...outer, ...own, ...spot.scope];
}

/** An argument for each parameter: the one chosen, or its bound, or else a type that nothing in the package could be. */
export function valuesOf(scope: readonly TypeParameter[], chosen: Substitution = new Map()): Map<string, Type> {
  return bind(
    scope.map(({ name, constraint }) => ({ name, ...(constraint && { constraint }) })),
    scope.map(
      ({ name, constraint }) => chosen.get(name) ?? (isUnbounded(constraint) ? specimen(writtenName(name)) : undefined),
    ),
  );
}

/** The parameters of a scope that some types depend on. */
export function parametersIn(scope: readonly TypeParameter[], types: readonly Type[]): TypeParameter[] {
  const users = [...types];
  const used = scope
    .toReversed()
    .filter(
      ({ name, constraint }) => users.some((type) => mentionsIn(type).has(name)) && users.push(constraint ?? ANY),
    );
  return used.toReversed();
}

/**
 * Choices of arguments for the parameters that some types depend on. The first chooses none. The others take theirs
 * from the package's factories, from the conditions in the types, and from the bounds.
 */
export function samplesFor(
  versions: Versions,
  open: readonly TypeParameter[],
  types: readonly Type[],
  most: number,
  bounds: Substitution = new Map(),
): Substitution[] {
  const { pairs } = versions;
  if (open.length === 0 || most === 1) return [new Map()];
  const base = valuesOf(open);
  const columns = open.map(({ name, constraint }) => {
    const bound = isUnbounded(constraint) ? undefined : base.get(name)!;
    const patterns = patternsFor(versions, name, types);
    const examples = patterns.flatMap((pattern) => examplesOf(versions, pattern));
    const pool = [
      ...(bound ? [...casesOf(versions, bound), ...casesOf(versions, bounds.get(name) ?? bound)] : []),
      ...madeFor(versions, bound ? [bound] : patterns),
      ...[...examples, ...ANYTHING, FUNCTION].filter(
        (type) => !bound || mayFit(versions, type, bounds.get(name) ?? bound),
      ),
    ];
    const distinct = new Map(pool.map((type) => [pairs.key(type), type]));
    return [...distinct.values()].map((type): Substitution => new Map([[name, type]]));
  });
  const [one, two] = open.filter(({ constraint }) => isUnbounded(constraint));
  if (one && two)
    columns.push([
      new Map([
        [one.name, RECORD],
        [two.name, objectOf({ id: STRING })],
      ]),
    ]);
  // The parameters take turns, so that the first cannot use up the allowance.
  const turns = Array.from({ length: most }, (_, row) => columns.flatMap((column) => column.slice(row, row + 1)));
  return [new Map(), ...turns.flat()].slice(0, most);
}

function isUnbounded(constraint: Type | undefined): boolean {
  return !constraint || isKeyword(constraint, 'any', 'unknown');
}

const uses = new WeakMap<Type, Map<string, Type[]>>();

/** The conditional types in a type that test a parameter, and the references that are given it. */
function usesIn(body: Type, name: string): Type[] {
  if (!uses.has(body)) uses.set(body, new Map());
  const known = uses.get(body)!;
  const isUse = (type: Type): boolean =>
    type.kind === 'conditional' ? holds(type.check, name) : type.kind === 'reference' && holds(type, name);
  if (!known.has(name)) known.set(name, typesIn(body).filter(isUse));
  return known.get(name)!;
}

function holds(type: Type | undefined, name: string): boolean {
  return type !== undefined && typesIn(type).some((one) => one.kind === 'parameter' && one.name === name);
}

/** What the conditions in some types test a parameter for, as the old version spells it. Those of one version come first. */
function patternsFor({ pairs }: Versions, parameter: string, types: readonly Type[]): Type[] {
  const tests: { pattern: Type; key: string }[] = [];
  const searched = types.map((type): [Type, string] => [type, parameter]);
  const seen = new Set<string>();
  for (const [body, name] of searched) {
    for (const type of usesIn(body, name)) {
      if (type.kind === 'conditional') {
        tests.push({ pattern: type.extends, key: pairs.key(type.extends) + pairs.key(type.whenTrue) });
        // What it is inferred as, or is passed to, is tested in its place.
        if (type.extends.kind === 'infer') searched.push([type.whenTrue, type.extends.parameter.name]);
      }
      const [alias] = declarationsOf(pairs.symbols.of(type), 'type');
      for (const [index, own] of alias?.typeParameters.entries() ?? []) {
        const key = `${(type as Reference).symbol} ${index}`;
        if (seen.size >= MAX_ALIASES || seen.has(key) || !holds((type as Reference).arguments[index], name)) continue;
        seen.add(key);
        searched.push([alias!.type, own.name]);
      }
    }
  }
  const counts = new Map<string, number>();
  for (const { key } of tests) counts.set(key, (counts.get(key) ?? 0) + 1);
  return tests
    .toSorted((a, b) => Number(counts.get(a.key)! > 1) - Number(counts.get(b.key)! > 1))
    .slice(0, 2 * MAX_ALIASES)
    .flatMap(({ pattern }) => pairs.moved(pattern, 'before') ?? []);
}

/** Types that match the pattern of a conditional type, once and twice over. */
function examplesOf({ shapes }: Versions, pattern: Type): Type[] {
  const filled = (type: Type, hole: Type, last: string): Type => {
    if (type.kind === 'infer') return type.parameter.constraint ?? hole;
    // The arguments of a declaration have bounds, which `any` meets.
    if (type.kind === 'reference' && type.symbol !== undefined) {
      const own = typeParametersOf(shapes.symbols.of(type));
      return {
        ...type,
        arguments: type.arguments
          .slice(0, own.length)
          .map((one, at) => (own[at]!.constraint ? ANY : filled(one, hole, last))),
      };
    }
    if (type.kind === 'parameter' || isKeyword(type, 'any')) return hole;
    if (type.kind === 'template') {
      const holes = type.types.map((one, at) =>
        primitiveOf(one) === 'number' ? '1' : at === type.types.length - 1 ? last : 'ab',
      );
      return literal(type.texts.map((text, at) => text + (holes[at] ?? '')).join(''));
    }
    const listed = type.kind === 'tuple' ? type.elements : 'signature' in type ? type.signature.parameters : [];
    const rests = new Set(listed.flatMap((one) => (one.rest ? [one.type] : [])));
    return mapType(type, (inner) => (rests.has(inner) && inner.kind !== 'array' ? PAIR : filled(inner, hole, last)));
  };
  const once = filled(pattern, STRING, 'cd');
  const twice = filled(pattern, once, once.kind === 'literal' ? String(JSON.parse(once.text.replace(/n$/, ''))) : 'cd');
  const isNested = once.kind === 'literal' || mentionsIn(once).size === 0;
  return [...shapes.alternatives(once).slice(0, 3), ...(isNested ? [twice] : [])].filter(
    (type) => !isKeyword(type, 'any', 'never', 'unknown'),
  );
}

/** The members of a bound that is a union, or the keys that it ranges over. Those of changed members come first. */
function casesOf({ pairs, shapes }: Versions, bound: Type): Type[] {
  const cases = shapes.alternatives(bound).flatMap((type) => {
    const slots = type.kind === 'keyof' ? shapes.of(type.type)?.slots : undefined;
    if (!slots || type.kind !== 'keyof') return [type];
    const next = shapes.of(pairs.moved(type.type, 'after') ?? ANY)?.slots;
    const kept = (name: string): number =>
      Number(next?.has(name) && pairs.same(readType(slots.get(name)!), readType(next.get(name)!)));
    return [...slots.values()]
      .filter(({ kind, computed }) => kind !== 'index' && kind !== 'signature' && !computed)
      .map(({ name }) => name)
      .toSorted((a, b) => kept(a) - kept(b))
      .map(literal);
  });
  return cases.length === 1 && cases[0]!.kind !== 'literal' ? [] : cases.slice(0, 4);
}

/** Whether a made-up type has a chance of meeting a bound. The compiler has the last word. */
function mayFit({ shapes }: Versions, type: Type, bound: Type): boolean {
  const sort = (one: Type): string =>
    primitiveOf(one) ??
    (/^(?:array|tuple|readonly)$/.test(one.kind) ? 'list' : shapes.of(one)?.slots.has('()') ? 'function' : 'object');
  const given = shapes.of(type)?.slots;
  return shapes.alternatives(bound).some((one) => {
    if (isKeyword(one, 'object')) return alternativesOf(type).every((part) => !primitiveOf(part));
    const needed = [...(shapes.of(one)?.slots.values() ?? [])].filter(
      ({ optional, kind }) => !optional && kind !== 'index',
    );
    return one.kind !== 'literal' && sort(one) === sort(type) && needed.every(({ name }) => given?.has(name));
  });
}

const factories = new WeakMap<Versions, Map<string, Type[]>>();

/** What the package's own exports make of the declarations that some types name. */
function madeFor(versions: Versions, wanted: readonly Type[]): Type[] {
  if (!factories.has(versions)) factories.set(versions, findFactories(versions));
  const heads = wanted
    .flatMap((type) => versions.shapes.alternatives(type))
    .flatMap((type) => (type.kind === 'reference' ? (type.symbol ?? []) : []));
  const made = [...new Set(heads)].map((id) => factories.get(versions)!.get(id) ?? []);
  return Array.from({ length: MAX_FACTORIES }, (_, row) => made.flatMap((list) => list.slice(row, row + 1))).flat();
}

/** By each declaration, the types of the exported values that are one or that give one. The plainest come first. */
function findFactories({ pairs, shapes }: Versions): Map<string, Type[]> {
  const found = new Map<string, Type[]>();
  const note = (written: Type, made: Type): void => {
    const ids = new Set(written.kind === 'reference' ? [written.symbol] : []);
    for (const id of ids) {
      if (id === undefined) continue;
      found.set(id, [...(found.get(id) ?? []), made]);
      for (const one of declarationsOf(pairs.symbols.get(id), 'class', 'interface'))
        for (const base of one.extends) ids.add(base.symbol);
    }
  };
  const exported = [...pairs.all, ...pairs.deep].filter(({ value }) => value).map(({ before }) => before);
  for (const symbol of exported.toSorted((a, b) => weight(a) - weight(b))) {
    for (const { signature } of declarationsOf(symbol, 'function').slice(0, 2).toReversed()) {
      // A bound that names its own parameter validates an object that the consumer makes up, most often of functions.
      const validated = signature.typeParameters.flatMap(({ name, constraint = ANY }): [string, Type][] => {
        if (!typesIn(constraint).some((one) => one.kind === 'parameter' && one.name === name)) return [];
        const [key] = shapes.of(constraint)?.slots.keys() ?? [];
        return [
          [
            name,
            objectOf(key === undefined ? {} : { [key]: objectOf({ sample: returning(objectOf({ id: NUMBER })) }) }),
          ],
        ];
      });
      const values = valuesOf(signature.typeParameters, new Map(validated));
      const given = signature.parameters
        .filter(({ optional, rest }) => !optional && !rest)
        .map(({ type }) => closed(type, values));
      note(signature.returns, resultOf(valueOf(symbol), given));
    }
    for (const { type } of declarationsOf(symbol, 'variable')) note(type, valueOf(symbol));
    const instance = referenceTo(symbol, [...valuesOf(typeParametersOf(symbol)).values()]);
    if (symbol.kind === 'class') note(instance, instance);
  }
  return found;
}

function weight(symbol: ApiSymbol): number {
  return (
    declarationsOf(symbol, 'function')
      .at(-1)
      ?.signature.parameters.filter(({ optional }) => !optional).length ?? 0
  );
}

/** A type as it is for some choice of arguments, with nothing opaque left in it. */
export function closed(type: Type, values: Substitution): Type {
  return substitute(type, new Map([['this', ANY], ...values]));
}
