// One signature that consumers call, in its two versions.
import type { Signature, Type } from '@glassbox/core';
import { callable, isKeyword, UNDEFINED, unionOf, UNKNOWN } from '../types/build.js';
import { childrenOf, instantiate, mentionsParameter } from '../types/substitute.js';
import { discard, held, type Sink } from '../witness/paths.js';
import type { Candidate } from '../witness/program.js';
import type { Comparison } from './comparison.js';
import { compareGuards } from './guards.js';
import { arityOf, invoke, positionAt, type Arity, type Callee, type Invocation } from './invocation.js';
import { boundsOf, samplesFor } from './samples.js';
import { grouped, mention, subject, within, type Where } from './site.js';
import { acceptsCount, compareTypeParameters, defaultsDiffer, isRefused } from './type-parameters.js';

/** How the signature is reached. */
export interface Calling {
  callee: Callee;
  overloaded: boolean;
  /** Overloads moved, so arguments must have their true types. */
  exact: boolean;
}

export function compareSignatures(c: Comparison, was: Signature, is: Signature, calling: Calling, where: Where): void {
  const [olds, news] = [was.typeParameters, is.typeParameters];
  const prepare = (
    own: readonly Type[],
    other: readonly (Type | undefined)[],
    explicit: boolean,
  ): [Invocation, Signature] => {
    const [signature, after] = [instantiate(was, own), instantiate(is, other)];
    const [arity, next] = [arityOf(c, signature), arityOf(c, after)];
    // An argument of type `any` would decide what is inferred.
    const inferring = !explicit && news.length > 0 && !c.readAlike(callable([was]), callable([is]));
    const isUnchecked = (index: number): boolean => {
      const [one, two] = [positionAt(arity, index), positionAt(next, index)];
      return (
        !calling.overloaded &&
        !inferring &&
        one !== undefined &&
        two !== undefined &&
        !c.same.types(one.type, two.type) &&
        c.evaluator.extends(one.type, two.type) !== true
      );
    };
    return [
      {
        ...calling,
        exact: calling.exact || inferring,
        signature,
        arity,
        typeArguments: explicit ? own : [],
        isUnchecked,
      },
      after,
    ];
  };

  const use = (given: readonly Type[], inferred: boolean): Candidate => {
    const [invocation] = prepare(
      given.length < olds.length ? [...given, ...boundsOf(olds).slice(given.length)] : given,
      given,
      false,
    );
    const call = { ...invocation, isUnchecked: () => false, typeArguments: inferred ? [] : given };
    return (program) => invoke(call, call.arity.least)(program, discard);
  };
  // A constructor's type parameters are those of its class, and are compared there.
  const isOwn = !where.place.path.endsWith('.constructor') || where.trail.length > 1;
  if (isOwn) compareTypeParameters(c, olds, news, (given) => [use(given, true), use(given, false)], where);

  const explicit = olds.length > 0 && acceptsCount(news, olds.length);
  const samples = samplesFor(
    c,
    olds,
    news,
    [callable([was]), callable([is])],
    where.sampled || where.group ? 1 : Infinity,
  );
  for (const [index, given] of samples.entries()) {
    if (explicit && isRefused(c, news, given)) continue;
    const other = explicit ? given : inferredFor(was, is, given);
    compareInstances(c, ...prepare(given, other, explicit), index === 0 ? where : { ...where, sampled: true });
  }
  if (olds.length !== news.length || olds.length === 0) return;
  if (olds.some(({ constraint = UNKNOWN }, index) => c.same.cause(constraint, news[index]!.constraint ?? UNKNOWN))) {
    // The bounds are written alike, and what they name has changed. Passing a value of each bound finds how.
    compareInstances(c, ...prepare(boundsOf(olds), boundsOf(news), false), { ...where, sampled: true }, false);
  }
  if (isOwn && defaultsDiffer(c, olds, news)) {
    const inferable = (name: string): boolean =>
      was.parameters.some((p) => !p.optional && !p.rest && mentionsParameter(p.type, name));
    const given = boundsOf(olds).map((bound, index) => (inferable(olds[index]!.name) ? bound : undefined)) as Type[];
    const [invocation, after] = prepare(given, given, false);
    const report = {
      kind: 'type-default-changed',
      message: `A type parameter of ${mention(where)} has another default.`,
    };
    const source = held(invoke(invocation, invocation.arity.least), 'result');
    c.compare(invocation.signature.returns, after.returns, {
      ...grouped(within(where, 'the default'), report),
      flow: 'out',
      source,
    });
  }
  if (olds.some((one, index) => one.const !== news[index]!.const)) suspectInference(was, prepare, c, where);
}

/** What the new type parameters would be inferred as, from arguments of the old types. */
function inferredFor(was: Signature, is: Signature, given: readonly Type[]): (Type | undefined)[] {
  const before = instantiate(was, given);
  const found = new Map<string, Type>();
  const unify = (pattern: Type, type: Type | undefined): void => {
    if (type && pattern.kind === 'parameter' && !found.has(pattern.name)) found.set(pattern.name, type);
    if (type?.kind !== pattern.kind) return;
    const parts = childrenOf(type);
    if (parts.length === childrenOf(pattern).length)
      childrenOf(pattern).forEach((inner, at) => unify(inner, parts[at]));
  };
  is.parameters.forEach(({ type }, at) => unify(type, before.parameters[at]?.type));
  return is.typeParameters.map(
    ({ name }) => found.get(name) ?? given[was.typeParameters.findIndex((one) => one.name === name)],
  );
}

/** `const` on a type parameter decides what a literal argument is inferred as. */
function suspectInference(
  was: Signature,
  prepare: (own: readonly Type[], other: readonly Type[], explicit: boolean) => [Invocation, Signature],
  c: Comparison,
  where: Where,
): void {
  const [text, string]: [Type, Type] = [
    { kind: 'literal', text: '"a"' },
    { kind: 'keyword', name: 'string' },
  ];
  const inferences: Type[] = [
    { kind: 'readonly', type: { kind: 'tuple', elements: [{ type: text }] } },
    { kind: 'array', element: string },
  ];
  const candidates = was.parameters.flatMap(({ type }, position) => {
    const index = was.typeParameters.findIndex(({ name }) => type.kind === 'parameter' && type.name === name);
    return (index < 0 ? [] : inferences).map((inferred): Candidate => {
      const given = boundsOf(was.typeParameters).with(index, inferred);
      const [invocation] = prepare(given, given, false);
      const source = held(
        invoke(invocation, Math.max(invocation.arity.least, position + 1), { [position]: "['a']" }),
        'result',
      );
      return (program) =>
        source(
          program,
          (value) => `const ${program.fresh('kept')}: ${program.type(invocation.signature.returns)} = ${value};`,
        );
    });
  });
  const message = `A type parameter of ${mention(where)} gained or lost \`const\`, which changes what is inferred.`;
  c.suspect(where, { topic: 'inference', kind: 'inference-changed', message, candidates });
}

function compareInstances(
  c: Comparison,
  invocation: Invocation,
  after: Signature,
  where: Where,
  withResult = true,
): void {
  const { signature, arity } = invocation;
  const next = arityOf(c, after);
  if (!compareArity(c, invocation, next, where)) return;
  const least = Math.max(arity.least, next.least);
  const positions = Math.min(Math.max(arity.fixed.length, next.fixed.length) + 1, arity.most, next.most);
  for (let index = 0; index < positions; index++) {
    const [was, is] = [positionAt(arity, index)!, positionAt(next, index)!];
    const sink: Sink = (program, value) =>
      invoke(invocation, Math.max(least, index + 1), { [index]: value })(program, discard);
    const site = { ...within(where, `parameter "${was.name}"`, 'parameter'), flow: 'in', sink } as const;
    if (was === arity.rest && arity.rest.spread) {
      if (index === arity.fixed.length)
        c.compare(
          arity.rest.spread,
          (is === next.rest && next.rest.spread) || { kind: 'array', element: is.type },
          site,
        );
    } else {
      const optional = (type: Type): Type => (is.optional && is !== next.rest ? unionOf([type, UNDEFINED]) : type);
      c.compare(optional(was.type), optional(is.type), site);
    }
  }
  if (signature.this && after.this && !isKeyword(signature.this, 'void')) {
    const sink: Sink = (program, value) => invoke(invocation, least, { [-1]: value })(program, discard);
    c.compare(signature.this, after.this, { ...within(where, '`this`', 'this'), flow: 'in', sink });
  }
  if (!withResult || where.growth?.whole) return;
  const at = within(where, 'the result', 'return');
  if ([signature, after].some(({ returns }) => returns.kind === 'predicate'))
    return compareGuards(c, invocation, after, least, at);
  c.compare(signature.returns, after.returns, { ...at, flow: 'out', source: invoke(invocation, least) });
}

/** Tells whether any old call has a number of arguments that the new signature takes. */
function compareArity(c: Comparison, invocation: Invocation, next: Arity, where: Where): boolean {
  const { arity } = invocation;
  const call = (count: number): Candidate[] => [(program) => invoke(invocation, count)(program, discard)];
  const name = (of: Arity, index: number): string => `"${positionAt(of, index)?.name}"`;
  const note = (topic: string, kind: string, message: string, candidates?: Candidate[]): void =>
    c.suspect(where, { topic, kind, message: `${subject(where)} ${message}.`, ...(candidates && { candidates }) });

  if (next.least > arity.most)
    note(
      'least',
      'required-parameter-added',
      `has the new required parameter ${name(next, arity.most)}`,
      call(arity.least),
    );
  else if (next.least > arity.least)
    note(
      'least',
      'parameter-made-required',
      `now requires the parameter ${name(next, arity.least)}`,
      call(arity.least),
    );
  else if (next.least < arity.least && next.most > next.least)
    note('least', 'parameter-made-optional', `no longer requires the parameter ${name(next, next.least)}`);
  if (next.most < arity.most)
    note(
      'most',
      'parameter-removed',
      `no longer takes the parameter ${name(arity, next.most)}`,
      call(Math.max(arity.least, next.most + 1)),
    );
  else if (next.most > arity.most && next.least <= arity.most)
    note('most', 'optional-parameter-added', `has the new optional parameter ${name(next, arity.most)}`);
  return next.least <= arity.most && next.most >= arity.least;
}
