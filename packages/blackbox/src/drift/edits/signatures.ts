// Two lists of overloads, and each signature in its two versions.
import type { Signature, Type, TypeParameter } from '@glassbox/core';
import { arityOf, listFrom, positionAt, typeAt } from '../types/arity.js';
import { callable, isKeyword, UNDEFINED, unionOf, UNKNOWN } from '../types/build.js';
import { asArguments, bind, childrenOf, instantiate, mentionsIn, substitute } from '../types/substitute.js';
import { relating } from './computed.js';
import { grouped, mention, within, type Call, type Found, type Spot, type Step, type Versions } from './edit.js';
import { callOf, once } from './moves.js';
import { samplesFor } from './samples.js';

/** How many choices of type arguments a whole call is tried with. */
const CALL_SAMPLES = 4;

/** `constructor` is that of a class, whose type parameters and instances are compared with the class. */
export type Callable = 'call' | 'construct' | 'constructor';

export function* compareOverloads(
  versions: Versions,
  olds: Signature[],
  news: Signature[],
  kind: Callable,
  spot: Spot,
): Iterable<Found> {
  const { pairs } = versions;
  const partners = pairOverloads(versions, olds, news);
  const moved = olds.length !== news.length || partners.some((partner, index) => partner !== index);
  const calls = olds.map((was) => callOf(was, kind !== 'call', olds.length > 1 || news.length > 1));
  const whole: Type = kind === 'call' ? callable(olds) : { kind: 'constructor', signature: olds.at(-1)! };
  const untouched = news.map((is) => olds.some((was) => pairs.same(callable([was]), callable([is]))));
  const everywhere = { ...spot, scope: [...spot.scope, ...calls.flatMap(([, scope]) => scope)] };
  yield {
    on: 'overloads',
    spot: everywhere,
    whole,
    before: calls.map(([call]) => call),
    after: news,
    partners,
    untouched,
  };
  for (const [index, [call, scope]] of calls.entries()) {
    const is = news[partners[index] ?? -1];
    if (!is || pairs.same(callable([olds[index]!]), callable([is]))) continue;
    const at = within(
      { ...spot, scope: [...spot.scope, ...scope] },
      undefined,
      olds.length > 1 ? `overload ${index + 1}` : undefined,
    );
    yield* compareSignatures(versions, { ...call, exact: moved }, scope, is, kind, at);
  }
}

export function requiredIn(parameters: readonly TypeParameter[]): number {
  return parameters.findLastIndex((parameter) => !parameter.default) + 1;
}

export function acceptsCount(parameters: readonly TypeParameter[], count: number): boolean {
  return count >= requiredIn(parameters) && count <= parameters.length;
}

/** The difference of two lists of type parameters, where `given` says what the new ones stand for. */
export function* compareTypeParameters(
  versions: Versions,
  before: readonly TypeParameter[],
  news: readonly TypeParameter[],
  given: readonly (Type | undefined)[],
  spot: Spot,
  call?: Call,
): Iterable<Found> {
  const values = bind(news, given);
  const after = news.map(({ constraint, default: fallback, ...rest }) => ({
    ...rest,
    ...(constraint && { constraint: substitute(constraint, values) }),
    ...(fallback && { default: substitute(fallback, values) }),
  }));
  const bounds = before.map((one, at) => [one.constraint ?? UNKNOWN, after[at]?.constraint ?? UNKNOWN] as const);
  const differs = bounds.map(([a, b]) => !versions.pairs.same(a, b) && acceptsCount(news, before.length));
  const edit = { on: 'typeParameters', spot, before, after, ...(call && { call }) } as const;
  if (!differs.includes(true)) return yield { ...edit, verbs: [] };
  yield relating(versions, bounds, spot, (verbs) => [
    {
      ...edit,
      verbs: verbs.map((verb, at) =>
        differs[at] && !bounds[at]!.every((one) => isKeyword(one, 'any', 'unknown')) ? (verb ?? 'same') : undefined,
      ),
    },
  ]);
}

function* compareSignatures(
  versions: Versions,
  old: Call,
  scope: TypeParameter[],
  is: Signature,
  kind: Callable,
  spot: Spot,
): Iterable<Found> {
  const { pairs, shapes } = versions;
  const was = old.signature;
  const explicit = scope.length > 0 && acceptsCount(is.typeParameters, scope.length);
  const given = explicit ? old.given : inferredFor(was, is, scope);
  const next = instantiate(is, given);
  // An argument of type `any` would decide what is inferred.
  const call = {
    ...old,
    next,
    given: explicit ? old.given : [],
    exact: old.exact || (!explicit && is.typeParameters.length > 0),
  };
  const samples = once(() => samplesFor(versions, scope, [callable([was]), callable([next])], CALL_SAMPLES));
  const constChanged = explicit && scope.some((one, at) => one.const !== is.typeParameters[at]!.const);
  yield { on: 'signature', spot, call, parameters: scope, constChanged, samples };
  if (kind !== 'constructor' && scope.length + is.typeParameters.length > 0)
    yield* compareTypeParameters(versions, scope, is.typeParameters, given, spot, { ...call, given: old.given });

  const compare = (a: Type, b: Type, step: Step, words: string, role: Spot['role']): Found => ({
    on: 'comparison',
    a,
    b,
    spot: within(spot, step, words, role),
  });
  const [arity, other] = [arityOf(shapes, was), arityOf(shapes, next)];
  const fixed = Math.min(arity.fixed.length, other.fixed.length);
  const spread = arity.spread ?? other.spread;
  const positions = spread
    ? fixed
    : Math.min(Math.max(arity.fixed.length, other.fixed.length) + 1, arity.most, other.most);
  for (let index = 0; index < positions; index++) {
    const [a, b] = [positionAt(arity, index)!, typeAt(other, index)];
    // That it may be left out, or must no longer be, is a matter of their number.
    const lenient =
      index < arity.fixed.length && a.optional && index < other.fixed.length && !other.fixed[index]!.optional;
    const before = lenient || (index >= other.fixed.length && a.optional) ? a.type : typeAt(arity, index);
    const loosened = !a.optional && index >= other.least && index < other.fixed.length;
    yield compare(
      loosened ? unionOf([before, UNDEFINED]) : before,
      b,
      { to: 'parameter', call, index },
      `parameter "${a.name}"`,
      'parameter',
    );
  }
  if (spread) {
    const step = { to: 'parameter', call, index: fixed, spread: true } as const;
    yield compare(listFrom(arity, fixed), listFrom(other, fixed), step, `parameter "${spread.name}"`, 'parameter');
  }
  if (was.this && !isKeyword(was.this, 'void'))
    yield compare(was.this, next.this ?? UNKNOWN, { to: 'parameter', call, index: -1 }, '`this`', 'this');
  if (kind === 'constructor') return;

  const [a, b] = [was.returns, next.returns];
  if (a.kind !== 'predicate' && b.kind !== 'predicate')
    yield compare(a, b, { to: 'result', call }, 'the result', 'return');
  else if (a.kind === 'predicate' && b.kind === 'predicate' && a.type && b.type && a.asserts === b.asserts)
    yield compare(a.type, b.type, { to: 'guarded', call }, 'the result', 'return');

  // A parameter that no argument decides is its default.
  const inferable = new Set(
    was.parameters.flatMap(({ type, optional, rest }) => (optional || rest ? [] : [...mentionsIn(type)])),
  );
  const decided = scope.map(({ name }, at) => (inferable.has(name) ? old.given[at] : undefined));
  if (!explicit || !decided.includes(undefined) || a.kind === 'predicate') return;
  const [one, two] = [bind(scope, decided), bind(is.typeParameters, decided)];
  if (scope.every(({ name }, at) => pairs.same(one.get(name)!, two.get(is.typeParameters[at]!.name)!))) return;
  const headline = {
    kind: 'type-default-changed',
    message: `A type parameter of ${mention(spot)} has another default.`,
  };
  const at = grouped(within(spot, { to: 'result', call: { ...call, given: [] } }, 'the default'), headline);
  yield { on: 'comparison', a: substitute(a, one), b: substitute(is.returns, two), spot: at };
}

/** What the new type parameters stand for where they cannot be given as before: what an argument of the old type makes them. */
function inferredFor(was: Signature, is: Signature, scope: readonly TypeParameter[]): (Type | undefined)[] {
  const found = new Map<string, Type>();
  const unify = (pattern: Type, type: Type | undefined): void => {
    if (type && pattern.kind === 'parameter' && !found.has(pattern.name)) found.set(pattern.name, type);
    if (type?.kind !== pattern.kind) return;
    const [patterns, parts] = [childrenOf(pattern), childrenOf(type)];
    if (parts.length === patterns.length) patterns.forEach((inner, at) => unify(inner, parts[at]));
  };
  is.parameters.forEach(({ type }, at) => unify(type, was.parameters[at]?.type));
  return is.typeParameters.map(
    ({ name }) => found.get(name) ?? asArguments(scope.filter((one) => one.name.startsWith(`${name}\uE003`)))[0],
  );
}

/** For each old overload, the index of the new one that it became. */
function pairOverloads({ pairs }: Versions, olds: Signature[], news: Signature[]): (number | undefined)[] {
  if (olds.length === 1 && news.length === 1) return [0];
  const [before, after] = [olds, news].map((list) => list.map((signature) => pairs.key(callable([signature]))));
  const scored = olds.flatMap((was, from) =>
    news.map((is, to) => {
      const alike = was.parameters.filter(
        ({ type }, at) => is.parameters[at] && pairs.same(type, is.parameters[at].type),
      );
      const share = (alike.length + 1) / (Math.max(was.parameters.length, is.parameters.length) + 1);
      const arity = Number(was.parameters.length === is.parameters.length);
      const whole = 20 * Number(before![from] === after![to]);
      return {
        from,
        to,
        score: whole + 4 * share + arity + Number(pairs.same(was.returns, is.returns)) - Math.abs(from - to) / 1000,
      };
    }),
  );
  const partners = olds.map((): number | undefined => undefined);
  const taken = new Set<number>();
  for (const { from, to } of scored.toSorted((a, b) => b.score - a.score)) {
    if (partners[from] !== undefined || taken.has(to)) continue;
    partners[from] = to;
    taken.add(to);
  }
  return partners;
}
