// Type arguments with which to try generic declarations.
import type { Type, TypeParameter } from '@glassbox/core';
import {
  ANY,
  arrayOf,
  intersectionOf,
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
  UNKNOWN,
} from '../types/build.js';
import { isComputed } from '../types/evaluate.js';
import { bind, mapType, substitute, typesIn } from '../types/substitute.js';
import { declarationsOf, typeParametersOf } from '../types/symbols.js';
import type { Comparison } from './comparison.js';

/** Instantiations tried of one declaration, besides one for each key that a parameter ranges over. */
const MAX_SAMPLES = 40;
const MAX_KEYS = 400;
const MAX_ALIASES = 30;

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
    member({ kind: 'property', name: 'maybe', type: unionOf([STRING, keyword('null')]) }),
    member({
      kind: 'property',
      name: 'run',
      type: { kind: 'function', signature: { typeParameters: [], parameters: [], returns: STRING } },
    }),
  ],
};
const COMMON: Type[] = [
  STRING,
  NUMBER,
  RECORD,
  literal('a'),
  unionOf([STRING, NUMBER]),
  unionOf([STRING, keyword('null'), keyword('undefined')]),
  arrayOf(STRING),
  { kind: 'tuple', elements: [{ type: STRING }, { type: NUMBER }] },
  keyword('boolean'),
];

/** The widest argument that each parameter takes. */
export function boundsOf(parameters: readonly TypeParameter[]): Type[] {
  return [
    ...bind(
      parameters.map(({ name, constraint }) => ({ name, ...(constraint && { constraint }) })),
      [],
    ).values(),
  ];
}

/** An ordinary argument for each parameter: its bound, or else a type that nothing in the package could be. */
export function specimensOf(parameters: readonly TypeParameter[]): Type[] {
  const marked = parameters.map(({ name, constraint }) =>
    constraint && !isKeyword(constraint, 'any', 'unknown') ? undefined : specimen(name),
  );
  return [
    ...bind(
      parameters.map(({ name, constraint }) => ({ name, ...(constraint && { constraint }) })),
      marked,
    ).values(),
  ];
}

/**
 * Lists of type arguments. The first is an ordinary one. Where `bodies` compute with their parameters, the others vary
 * one parameter each over what the bounds allow and the conditions of both versions test for.
 */
export function samplesFor(
  c: Comparison,
  olds: readonly TypeParameter[],
  news: readonly TypeParameter[],
  bodies: readonly [Type, Type],
  wanted = Infinity,
): Type[][] {
  const first = specimensOf(olds);
  if (olds.length === 0 || wanted === 1) return [first];
  const rewritten = !c.readAlike(...bodies);
  const most = Math.min(wanted, c.samplesAllowed(rewritten));
  if (most === 1) return [first];
  const inside = reachedFrom(c, bodies);
  const computes = inside.some(
    (type) => (isComputed(type) && type.kind !== 'parameter') || type.kind === 'mapped' || type.kind === 'template',
  );
  if (!computes && !rewritten) return [first];
  // Where only a plain declaration below has changed, what matters is to reach it, by whichever key leads there.
  const cause = c.same.cause(...bodies);
  const keysOnly = !rewritten && typeParametersOf(cause && c.symbols.get(cause[0])).length === 0;
  const patterns = computes
    ? inside.flatMap((type) => (type.kind === 'conditional' ? examplesOf(c, type.extends) : []))
    : [];
  const seen = new Set<string>();
  const vary = (index: number, type: Type): Type[][] => {
    const key = `${index} ${c.evaluator.prints.ofType(type).named}`;
    if (seen.has(key) || !seen.add(key)) return [];
    // A later bound may depend on this argument.
    const given = first.map((one, at) => (at === index ? type : at > index && olds[at]!.constraint ? undefined : one));
    return [
      [
        ...bind(
          olds.map(({ name, constraint }) => ({ name, ...(constraint && { constraint }) })),
          given,
        ).values(),
      ],
    ];
  };
  const keys: Type[][] = [];
  const columns = olds.map((parameter, index) => {
    const bound = parameter.constraint ? first[index]! : UNKNOWN;
    const cases = c.evaluator.alternatives(bound);
    if (cases.length > 1) keys.push(...cases.slice(0, computes ? MAX_KEYS : 2).flatMap((one) => vary(index, one)));
    const fallback = parameter.default && substitute(parameter.default, bind(olds, first));
    const extra =
      news[index]?.constraint && computes
        ? c.evaluator.alternatives(substitute(news[index].constraint, bind(news, first)))
        : [];
    const pool = [
      ...narrowerThan(c, bound),
      ...(computes ? [...[...patterns, ...COMMON].filter((type) => mayFit(c, type, bound)), ...extra.slice(0, 4)] : []),
      ...(fallback ? [fallback] : []),
    ];
    return pool
      .filter((type) => !isKeyword(type, 'any', 'never') && c.evaluator.extends(type, bound) !== false)
      .flatMap((type) => vary(index, type));
  });
  // The parameters take turns, so that the first cannot use up the allowance.
  const turns = Array.from({ length: MAX_SAMPLES }, (_, row) =>
    columns.flatMap((column) => column.slice(row, row + 1)),
  );
  const others = turns.flat().slice(0, keysOnly ? 1 : MAX_SAMPLES);
  const [one, two] = [olds[0], olds[1]];
  const together =
    computes && !keysOnly && one && two && !one.constraint && !two.constraint
      ? [STRING, RECORD].map((type) => first.with(0, type).with(1, type))
      : [];
  return [first, ...others.slice(0, 4), ...keys, ...others.slice(4), ...together].slice(0, most);
}

/** Whether a made-up type has a chance of meeting a bound. One that names a class or asks for members is not met by luck. */
function mayFit(c: Comparison, type: Type, bound: Type): boolean {
  const isList = ({ kind }: Type): boolean => kind === 'array' || kind === 'tuple' || kind === 'readonly';
  return c.evaluator.alternatives(bound).some((one) => {
    const known = c.evaluator.extends(type, one);
    if (known !== undefined) return known;
    const shape = c.evaluator.shapes.of(one);
    if (!shape)
      return isList(one) ? isList(type) : one.kind === type.kind || isComputed(one) || one.kind === 'template';
    const given = c.evaluator.shape(type)?.slots;
    return (
      given !== undefined &&
      !shape.sealed &&
      [...shape.slots.values()].every(({ name, kind, optional, type: held }) =>
        kind === 'index' ? isKeyword(held, 'any', 'unknown') : optional || given.has(name),
      )
    );
  });
}

/** Arguments that show whether a declaration gives back its parameter, or only the parameter's bound. */
function narrowerThan(c: Comparison, bound: Type): Type[] {
  if (isKeyword(bound, 'unknown')) return [STRING];
  if (isKeyword(bound, 'string')) return [literal('a')];
  if (isKeyword(bound, 'number')) return [literal(1)];
  if (isKeyword(bound, 'object')) return [RECORD];
  // `any` in a bound would swallow whatever is done with it.
  const specific = (type: Type): Type => (isKeyword(type, 'any', 'unknown') ? STRING : mapType(type, specific));
  if (bound.kind === 'reference' && bound.arguments.some((type) => isKeyword(type, 'any', 'unknown')))
    return [specific(bound), intersectionOf([bound, objectOf({ extra: STRING })])];
  const resolved = c.evaluator.resolve(bound);
  if (resolved.kind === 'function')
    return [
      { ...resolved, signature: { typeParameters: [], parameters: [{ name: 'text', type: STRING }], returns: NUMBER } },
    ];
  if (resolved.kind === 'array' || resolved.kind === 'readonly') return [COMMON[7]!];
  return primitiveOf(resolved) || resolved.kind === 'union'
    ? []
    : [intersectionOf([bound, objectOf({ extra: STRING })])];
}

/** Every type in some types, and in the generic aliases that they use. */
function reachedFrom(c: Comparison, roots: readonly Type[]): Type[] {
  const found = roots.flatMap(typesIn);
  const seen = new Set<string>();
  for (const type of found) {
    const symbol = c.symbols.of(type);
    const [alias] = declarationsOf(symbol, 'type');
    if (!symbol || !alias?.typeParameters.length || seen.has(symbol.id) || seen.size >= MAX_ALIASES) continue;
    seen.add(symbol.id);
    found.push(...typesIn(alias.type));
  }
  return found;
}

/** Types that match the pattern of a conditional type, once and twice over. */
function examplesOf(c: Comparison, pattern: Type): Type[] {
  const filled = (type: Type, hole: Type, inText: Type): Type => {
    if (type.kind === 'infer') return type.parameter.constraint ?? hole;
    if (type.kind === 'parameter' || isKeyword(type, 'any')) return hole;
    if (type.kind === 'template') {
      const last = type.types.length - 1;
      const types = type.types.map((one, at) =>
        primitiveOf(one) === 'number'
          ? literal(1)
          : one.kind === 'literal'
            ? one
            : at === last
              ? inText
              : literal('ab'),
      );
      return c.evaluator.resolve({ ...type, types });
    }
    const rests = new Set(
      (type.kind === 'tuple' ? type.elements : 'signature' in type ? type.signature.parameters : []).flatMap((one) =>
        one.rest ? [one.type] : [],
      ),
    );
    return mapType(type, (inner) =>
      rests.has(inner) && inner.kind !== 'array' ? COMMON[7]! : filled(inner, hole, inText),
    );
  };
  const once = filled(pattern, STRING, literal('cd'));
  const twice = once.kind === 'literal' ? filled(pattern, STRING, once) : filled(pattern, once, literal('cd'));
  const cases = c.evaluator.alternatives(once);
  const nested = platform('Promise', platform('Promise', NUMBER));
  return [
    ...cases.slice(0, 4),
    twice,
    ...(once.kind === 'reference' && once.platform === 'PromiseLike' ? [nested] : []),
  ].filter((type) => type !== ANY);
}
