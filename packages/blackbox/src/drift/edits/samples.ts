// Type arguments with which to try what is generic.
import type { ApiSymbol, Type, TypeParameter } from '@glassbox/core';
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
  platform,
  primitiveOf,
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
const FUNCTION: Type = {
  kind: 'function',
  signature: { typeParameters: [], parameters: [{ name: 'text', type: STRING }], returns: NUMBER },
};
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
  const used = new Set(types.flatMap((type) => [...mentionsIn(type)]));
  for (const { name, constraint } of scope.toReversed())
    if (used.has(name) && constraint) for (const inner of mentionsIn(constraint)) used.add(inner);
  return scope.filter(({ name }) => used.has(name));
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
  const patterns = patternsIn(versions, types);
  const examples = patterns.flatMap((pattern) => examplesOf(versions, pattern));
  const base = valuesOf(open);
  const columns = open.map(({ name, constraint }) => {
    const bound = isUnbounded(constraint) ? undefined : base.get(name)!;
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

/** What the conditions in some types test for, as the old version spells it. Those that only one version has come first. */
function patternsIn({ pairs }: Versions, types: readonly Type[]): Type[] {
  const found = types.flatMap(typesIn);
  const seen = new Set<ApiSymbol>();
  for (const type of found) {
    const symbol = pairs.symbols.of(type);
    const [alias] = declarationsOf(symbol, 'type');
    if (!symbol || !alias?.typeParameters.length || seen.has(symbol) || seen.size >= MAX_ALIASES) continue;
    seen.add(symbol);
    found.push(...typesIn(alias.type));
  }
  const tests = found.flatMap((type) => (type.kind === 'conditional' ? [type] : []));
  const keys = tests.map((test) =>
    pairs.key({ kind: 'tuple', elements: [{ type: test.extends }, { type: test.whenTrue }] }),
  );
  const isShared = (index: number): number => Number(keys.indexOf(keys[index]!) !== keys.lastIndexOf(keys[index]!));
  return [...tests.keys()]
    .sort((a, b) => isShared(a) - isShared(b))
    .flatMap((index) => pairs.moved(tests[index]!.extends, 'before') ?? [])
    .slice(0, 2 * MAX_ALIASES);
}

/** Types that match the pattern of a conditional type, once and twice over. */
function examplesOf({ shapes }: Versions, pattern: Type): Type[] {
  const filled = (type: Type, hole: Type, last: string): Type => {
    if (type.kind === 'infer') return type.parameter.constraint ?? hole;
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
  return [...shapes.alternatives(once).slice(0, 3), twice].filter(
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
      .sort((a, b) => kept(a) - kept(b))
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
  return [...new Set(heads)].flatMap((id) => factories.get(versions)!.get(id)?.slice(0, MAX_FACTORIES) ?? []);
}

/** By each declaration, the types of the exported values that are one or that give one. The plainest come first. */
function findFactories({ pairs }: Versions): Map<string, Type[]> {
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
  const weight = (symbol: ApiSymbol): number =>
    declarationsOf(symbol, 'function')
      .at(-1)
      ?.signature.parameters.filter(({ optional }) => !optional).length ?? 0;
  for (const symbol of exported.sort((a, b) => weight(a) - weight(b))) {
    const signatures = declarationsOf(symbol, 'function').map(({ signature }) => signature);
    const [last] = signatures.slice(-1);
    const given =
      signatures.length === 1 && last!.typeParameters.every(({ constraint }) => !constraint)
        ? [...valuesOf(last!.typeParameters).values()]
        : [];
    if (last)
      note(last.returns, platform('ReturnType', { kind: 'typeof', target: referenceTo(symbol, given), path: [] }));
    for (const { type } of declarationsOf(symbol, 'variable')) note(type, valueOf(symbol));
    const instance = referenceTo(symbol, [...valuesOf(typeParametersOf(symbol)).values()]);
    if (symbol.kind === 'class') note(instance, instance);
  }
  return found;
}

/** A type as it is for some choice of arguments, with nothing opaque left in it. */
export function closed(type: Type, values: Substitution): Type {
  return substitute(type, new Map([['this', ANY], ...values]));
}
