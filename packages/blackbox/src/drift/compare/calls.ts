// Overloads that consumers call.
import type { Signature, Type } from '@glassbox/core';
import { ANY, callable, isKeyword, literal, unionOf, UNKNOWN } from '../types/build.js';
import { contrast, shown } from '../types/print.js';
import { instantiate, mapType } from '../types/substitute.js';
import { discard, held, reading } from '../witness/paths.js';
import type { Candidate } from '../witness/program.js';
import type { Comparison } from './comparison.js';
import { arityOf, invoke, positionAt, type Callee, type Invocation } from './invocation.js';
import { boundsOf, samplesFor } from './samples.js';
import { compareSignatures } from './signatures.js';
import { mention, subject, within, type Where } from './site.js';

const MAX_RIVALS = 8;

export function compareCalls(c: Comparison, olds: Signature[], news: Signature[], callee: Callee, where: Where): void {
  const [before, after] = [olds, news].map((list) => list.map((signature) => callable([signature]))) as [
    Type[],
    Type[],
  ];
  if (before.length === after.length && before.every((type, index) => c.same.types(type, after[index]!))) return;
  // Below a type argument that changed, the same overloads are only filled in differently.
  const rewritten = !where.growth;
  const partners = pairOverloads(c, olds, news, before, after);
  const moved = olds.length !== news.length || partners.some((partner, index) => partner !== index);
  const overloaded = olds.length > 1 || news.length > 1;

  olds.forEach((was, index) => {
    const partner = partners[index];
    const at = within(where, olds.length > 1 ? `overload ${index + 1}` : undefined);
    if (partner === undefined) {
      const message = `The overload ${shown(before[index]!)} of ${mention(where)} was removed.`;
      return c.suspect(at, {
        topic: 'overload',
        kind: 'overload-removed',
        message,
        candidates: callsOf(c, was, callee, true),
        bump: 'patch',
      });
    }
    const is = news[partner]!;
    if (!c.same.types(before[index]!, after[partner]!))
      compareSignatures(c, was, is, { callee, overloaded, exact: moved }, at);
    if (!rewritten) return;
    if (!c.readAlike(before[index]!, after[partner]!)) {
      const message = `${subject(at)} changed ${contrast(before[index]!, after[partner]!)}.`;
      const candidates = [...callsOf(c, was, callee, moved, is), ...literalCalls(c, was, callee)];
      c.suspect(
        { ...at, fallback: true, sampled: true },
        { topic: 'signature', kind: 'signature-changed', message, candidates, otherwise: 'nothing' },
      );
    }
    // An overload that now comes first, and did not, may take calls that this one used to get.
    const rivals = news
      .slice(0, partner)
      .filter((_, ahead) => !before.slice(0, index).some((one) => c.readAlike(one, after[ahead]!)));
    if (rivals.length === 0) return;
    const candidates = [
      ...callsOf(c, was, callee, true),
      ...rivals.slice(-MAX_RIVALS).flatMap((rival) => overlapping(c, was, rival, callee)),
    ];
    const message = `The overloads of ${mention(where)} changed, so that a call to ${shown(before[index]!)} can resolve to another.`;
    c.suspect(
      { ...where, fallback: true, sampled: true },
      { topic: 'order', kind: 'overloads-reordered', message, candidates, otherwise: 'nothing' },
    );
  });
  const added = after.find((_, index) => !partners.includes(index));
  if (added)
    c.suspect(where, {
      topic: 'overload added',
      kind: 'overload-added',
      message: `${subject(where)} gained the overload ${shown(added)}.`,
    });
}

/** For each old overload, the index of the new one that it became. */
function pairOverloads(
  c: Comparison,
  olds: Signature[],
  news: Signature[],
  before: Type[],
  after: Type[],
): (number | undefined)[] {
  if (olds.length === 1 && news.length === 1) return [0];
  const scored = olds.flatMap((was, from) =>
    news.map((is, to) => {
      const alike = was.parameters.filter(
        ({ type }, at) => is.parameters[at] && c.readAlike(type, is.parameters[at].type),
      );
      const share = (alike.length + 1) / (Math.max(was.parameters.length, is.parameters.length) + 1);
      const whole = c.same.types(before[from]!, after[to]!) ? 20 : c.readAlike(before[from]!, after[to]!) ? 10 : 0;
      const arity = Number(was.parameters.length === is.parameters.length);
      return {
        from,
        to,
        score: whole + 4 * share + arity + Number(c.readAlike(was.returns, is.returns)) - Math.abs(from - to) / 1000,
      };
    }),
  );
  const partners = olds.map((): number | undefined => undefined);
  const taken = new Set<number>();
  for (const { from, to } of scored.sort((a, b) => b.score - a.score)) {
    if (partners[from] !== undefined || taken.has(to)) continue;
    partners[from] = to;
    taken.add(to);
  }
  return partners;
}

/** A result that is `void` is not there to be used. */
function usable(type: Type): Type {
  if (isKeyword(type, 'void')) return UNKNOWN;
  if (type.kind === 'predicate') return type.asserts ? UNKNOWN : { kind: 'keyword', name: 'boolean' };
  return type.kind === 'reference' && type.platform === 'Promise' ? mapType(type, usable) : type;
}

/** Calls, and keeps the result as a type. */
function keeping(invocation: Invocation, count: number, result: Type): Candidate {
  const source = invoke(invocation, count);
  const type = usable(result);
  if (isKeyword(type, 'unknown', 'any')) return (program) => source(program, discard);
  // An annotation on the call itself would take part in inference.
  return reading(held(source, 'result'), type, 'brief');
}

/** Calls that an old signature accepts, each keeping the result as the type that it had. */
export function callsOf(c: Comparison, was: Signature, callee: Callee, exact = false, is?: Signature): Candidate[] {
  const lists = samplesFor(
    c,
    was.typeParameters,
    is?.typeParameters ?? [],
    [callable([was]), callable([is ?? was])],
    is ? 8 : 2,
  );
  const generic = is !== undefined && is.typeParameters.length > 0;
  return lists.flatMap((given) => {
    const signature = instantiate(was, given);
    const arity = arityOf(c, signature);
    const counts = new Set([arity.least, arity.fixed.length + (arity.rest ? 1 : 0)]);
    return [...counts].flatMap((count) =>
      (given.length > 0 ? [[], given] : [[]]).map((typeArguments) =>
        keeping(
          { callee, signature, arity, typeArguments, exact: exact || (generic && typeArguments.length === 0) },
          count,
          signature.returns,
        ),
      ),
    );
  });
}

/** Calls whose arguments are literals, which leave the most to inference: all alike, and each with its own. */
function literalCalls(c: Comparison, was: Signature, callee: Callee): Candidate[] {
  if (was.typeParameters.length === 0 || was.parameters.length === 0) return [];
  const filled = (...texts: string[]): Signature =>
    instantiate(
      was,
      was.typeParameters.map(() => unionOf(texts.map(literal))),
    );
  const [alike, either] = [filled('a'), filled('a', 'b')];
  const mixed = { ...either, parameters: alike.parameters.with(-1, filled('b').parameters.at(-1)!) };
  return [alike, mixed].map((signature) => {
    const arity = arityOf(c, signature);
    return keeping({ callee, signature, arity, typeArguments: [], exact: true }, arity.fixed.length, UNKNOWN);
  });
}

/** Calls with the arguments of another overload, which the old one may have accepted too. */
function overlapping(c: Comparison, was: Signature, rival: Signature, callee: Callee): Candidate[] {
  const own = instantiate(was, boundsOf(was.typeParameters));
  const signature = instantiate(rival, boundsOf(rival.typeParameters));
  const [mine, theirs] = [arityOf(c, own), arityOf(c, signature)];
  const count = Math.max(mine.least, theirs.least);
  if (count > Math.min(mine.most, theirs.most)) return [];
  const shared = Array.from({ length: count }, (_, index) => {
    const [position, other] = [positionAt(mine, index)!, positionAt(theirs, index)!];
    const both = c.evaluator.alternatives(position.type).filter((type) => c.evaluator.extends(type, other.type));
    return { ...position, type: both[0] ?? other.type };
  });
  if (shared.some(({ type }) => type === ANY)) return [];
  const invocation = { callee, signature, typeArguments: [], exact: true };
  return [theirs, { ...mine, fixed: shared }].map((arity) => keeping({ ...invocation, arity }, count, own.returns));
}
