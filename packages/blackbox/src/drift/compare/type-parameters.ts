import type { Type, TypeParameter } from '@glassbox/core';
import { isKeyword, UNKNOWN } from '../types/build.js';
import { printer, contrast, shown } from '../types/print.js';
import { bind, substitute } from '../types/substitute.js';
import type { Candidate } from '../witness/program.js';
import type { Comparison } from './comparison.js';
import { boundsOf, specimensOf } from './samples.js';
import { mention, type Where } from './site.js';

function requiredIn(parameters: readonly TypeParameter[]): number {
  return parameters.findLastIndex((parameter) => !parameter.default) + 1;
}

export function acceptsCount(parameters: readonly TypeParameter[], count: number): boolean {
  return count >= requiredIn(parameters) && count <= parameters.length;
}

/** Whether some bound plainly refuses its argument. Every witness with these arguments would fail for that reason. */
export function isRefused(c: Comparison, parameters: readonly TypeParameter[], given: readonly Type[]): boolean {
  const values = bind(parameters, given);
  return given.some((type, index) => {
    const bound = parameters[index]?.constraint;
    return bound !== undefined && c.evaluator.extends(type, substitute(bound, values)) === false;
  });
}

export function defaultsDiffer(c: Comparison, olds: readonly TypeParameter[], news: readonly TypeParameter[]): boolean {
  const given = specimensOf(olds);
  return olds.some(({ default: was }, index) => {
    const is = news[index]?.default;
    if (!was && !is) return false;
    return !c.same.types(substitute(was ?? UNKNOWN, bind(olds, given)), substitute(is ?? UNKNOWN, bind(news, given)));
  });
}

/**
 * Compares how many type arguments can be given, and their bounds. `use` writes consumers that give some. For a type,
 * giving none is a count like any other; for a call it leaves them to inference. Tells whether the counts still fit.
 */
export function compareTypeParameters(
  c: Comparison,
  olds: readonly TypeParameter[],
  news: readonly TypeParameter[],
  use: (given: Type[]) => Candidate[],
  where: Where,
  noneCounts = false,
): boolean {
  const given = specimensOf(olds);
  const least = noneCounts ? requiredIn(olds) : Math.min(Math.max(requiredIn(olds), 1), olds.length);
  const refused = [least, olds.length].filter((count) => (count > 0 || noneCounts) && !acceptsCount(news, count));
  if (refused.length > 0 || olds.length !== news.length) {
    const [was, is] = [olds, news].map((list) => (list.length === 0 ? 'none' : `\`${printer.typeParameters(list)}\``));
    c.suspect(where, {
      topic: 'type parameters',
      kind:
        news.length < olds.length
          ? 'type-parameter-removed'
          : news.length > olds.length
            ? 'type-parameter-added'
            : 'type-parameter-made-required',
      message: `The type parameters of ${mention(where)} changed from ${was} to ${is}.`,
      ...(refused.length > 0 && { candidates: refused.flatMap((count) => use(given.slice(0, count))) }),
    });
  }
  if (!acceptsCount(news, olds.length) && (olds.length > 0 || noneCounts)) return false;

  const bounds = boundsOf(olds);
  olds.forEach(({ name, constraint: own = UNKNOWN }, index) => {
    const was = substitute(own, bind(olds, given));
    const is = substitute(news[index]?.constraint ?? UNKNOWN, bind(news, given));
    if (c.same.types(was, is) || [was, is].every((type) => isKeyword(type, 'any', 'unknown'))) return;
    const cause = c.same.cause(was, is);
    if (cause && !c.mayTryBound(cause)) return;
    const [wider, narrower] = [c.evaluator.extends(was, is), c.evaluator.extends(is, was)];
    if (wider && narrower) return;
    const place = cause ? c.placeOf(c.symbols.get(cause[0]), c.symbols.get(cause[1]), where.place.entry) : where.place;
    const change = cause ? `is ${shown(was)}, which changed` : `changed ${contrast(was, is)}`;
    c.suspect(cause ? { ...where, place, trail: [], group: undefined, fallback: true, sampled: true } : where, {
      topic: `bound ${index}`,
      kind: wider ? 'constraint-loosened' : 'constraint-tightened',
      message: `The constraint on ${name} of ${mention(where)} ${change}.`,
      otherwise: narrower === false ? 'compatible' : 'nothing',
      ...(!wider && { candidates: [given.with(index, isKeyword(was, 'any') ? UNKNOWN : was), bounds].flatMap(use) }),
    });
  });
  return true;
}
