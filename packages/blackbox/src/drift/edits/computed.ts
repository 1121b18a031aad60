// What syntax cannot tell of two types is asked of the compiler, with sample arguments where they are generic.
import type { Type, TypeParameter } from '@glassbox/core';
import { isKeyword, literal, primitiveOf } from '../types/build.js';
import { shown } from '../types/print.js';
import { bind, mentionsIn, substitute, type Substitution } from '../types/substitute.js';
import type { Found, Spot, Verb, Versions } from './edit.js';
import { closed, parametersIn, samplesFor, scopeOf, valuesOf } from './samples.js';

/** How many choices of arguments one edit is tried with, and one use of an edited declaration. */
const SAMPLES = 12;
const SAMPLES_OF_A_USE = 5;
/** How many of the compiler's answers may lie inside one another. */
export const MAX_DEPTH = 3;

const [YES, NO] = [literal(true), literal(false)];

function isWithin(check: Type, bound: Type): Type {
  return { kind: 'conditional', check: alone(check), extends: alone(bound), whenTrue: YES, whenFalse: NO };
}

function alone(type: Type): Type {
  return { kind: 'tuple', elements: [{ type }] };
}

/** Whether what some types come to depends on type arguments. */
export function isOpen(spot: Spot, types: readonly Type[]): boolean {
  return parametersIn(scopeOf(spot.ways[0], spot), types).length > 0;
}

interface Evaluation {
  olds: readonly Type[];
  news: readonly Type[];
  follow(this: void, olds: Type[], news: Type[], spot: Spot): Iterable<Found>;
  flatten: boolean;
}

/** Has the compiler work out some types of each version, and goes on with what they come to. */
export function* evaluating(
  versions: Versions,
  olds: readonly Type[],
  news: readonly Type[],
  spot: Spot,
  follow: Evaluation['follow'],
  flatten = false,
): Iterable<Found> {
  const types = [...olds, ...news];
  const ways = spot.ways.filter(({ missing }) => !missing);
  const isBound = spot.parameters.some(({ name }) => types.some((type) => mentionsIn(type).has(name)));
  const groups = isBound && ways.some(({ steps }) => steps.length > 0) ? ways.map((way) => [way]) : [spot.ways];
  for (const group of isBound && ways.length === 0 ? [] : groups) {
    const scope = scopeOf(group[0], spot);
    const used = parametersIn(scope, types);
    // The arguments of a declaration that is not exported are given by the way there.
    const open = used.filter(
      ({ name }) =>
        [...(group[0]?.scope ?? []), ...spot.scope].some((one) => one.name === name) && !spot.values?.has(name),
    );
    const base = valuesOf(scope, spot.values);
    // A bound may have other members in the new version. An old consumer gives only those that it had.
    const moving = open.filter(({ name, constraint }) => constraint && isMoving(versions, base.get(name)!));
    const trying = (bounds: readonly (Type | undefined)[]): Iterable<Found> =>
      sampling(
        versions,
        { olds, news, follow, flatten },
        { ...spot, ways: group },
        open,
        new Map(moving.flatMap(({ name }, at) => (bounds[at] ? [[name, bounds[at]]] : []))),
      );
    if (moving.length === 0) yield* trying([]);
    else
      yield {
        on: 'question',
        spot,
        olds: moving.map(({ name }) => closed(base.get(name)!, base)),
        news: [],
        follow: trying,
      };
  }
}

function isMoving({ shapes }: Versions, bound: Type): boolean {
  return (
    mentionsIn(bound).size > 0 &&
    (shapes.computes(bound) || shapes.alternatives(bound).every((one) => primitiveOf(one)))
  );
}

function* sampling(
  versions: Versions,
  { olds, news, follow, flatten }: Evaluation,
  spot: Spot,
  open: readonly TypeParameter[],
  bounds: Substitution,
): Iterable<Found> {
  const types = [...olds, ...news];
  const scope = scopeOf(spot.ways[0], spot);
  const most = spot.depth > 0 || flatten ? 1 : spot.through === undefined ? SAMPLES : SAMPLES_OF_A_USE;
  const given = bind(spot.parameters, spot.ways[0]?.arguments ?? []);
  for (const sample of samplesFor(
    versions,
    open,
    types.map((type) => substitute(type, given)),
    most,
    bounds,
  )) {
    const chosen: Substitution = new Map([
      ...(spot.ways[0]?.values ?? []),
      ...(spot.values ?? []),
      ...bounds,
      ...sample,
    ]);
    const values = valuesOf(scope, chosen);
    const moved = news.flatMap((type) => versions.pairs.moved(closed(type, values), 'after') ?? []);
    if (moved.length < news.length) continue;
    const fitting = open.flatMap(({ name, constraint }) =>
      sample.has(name) && constraint ? [isWithin(values.get(name)!, closed(constraint, values))] : [],
    );
    const at = { ...spot, values: chosen, depth: spot.depth + 1, sampled: spot.sampled || open.length > 0 };
    yield {
      on: 'question',
      spot,
      olds: [...olds.map((type) => closed(type, values)), ...fitting],
      news: moved,
      flatten,
      follow(answered, after) {
        if (answered.slice(olds.length).some((answer) => answer && versions.pairs.same(answer, NO))) return [];
        const before = answered.slice(0, olds.length);
        const answers = [...before, ...after];
        if (!answers.includes(undefined)) return follow(before as Type[], after as Type[], at);
        const reason = `the compiler could not work out ${shown(types[answers.indexOf(undefined)]!)}`;
        return at.sampled ? [] : [{ on: 'unread', spot, reason }];
      },
    };
  }
}

/** Has the compiler say of each of some types whether it became wider or narrower. The same is `undefined`. */
export function relating(
  { pairs }: Versions,
  types: readonly (readonly [Type, Type])[],
  spot: Spot,
  follow: (verbs: (Verb | undefined)[]) => Iterable<Found>,
): Found {
  const values = valuesOf(scopeOf(spot.ways[0], spot), spot.values);
  const news = types.flatMap(([a, b]) => {
    const [was, is] = [a, b].map((type) => pairs.moved(closed(type, values), 'after'));
    // `any` is taken for the widest, though it passes for anything.
    const within = (one: Type, other: Type): Type =>
      isKeyword(one, 'any') && !isKeyword(other, 'unknown') ? NO : isWithin(one, other);
    return was && is ? [within(was, is), within(is, was)] : [NO, NO];
  });
  return {
    on: 'question',
    spot,
    olds: [],
    news,
    follow: (_, answers) =>
      follow(
        types.map((_types, index) => {
          const [wider, narrower] = answers
            .slice(2 * index, 2 * index + 2)
            .map((answer) => answer && pairs.same(answer, YES));
          return wider && narrower ? undefined : wider ? 'widened' : narrower ? 'narrowed' : 'changed';
        }),
      ),
  };
}
