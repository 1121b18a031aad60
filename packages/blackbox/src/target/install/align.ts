import Range from 'semver/classes/range.js';
import valid from 'semver/functions/valid.js';
import validRange from 'semver/ranges/valid.js';
import { aliasOf } from '../../workspace/workspace.js';
import type { Request } from './plan.js';

/**
 * The requests, each led by the specs that it has in common with others of its name. Those that agree then try the same
 * specs in the same order, and so get one version. An earlier request's preferences count for more.
 */
export function align(requests: readonly Request[]): Map<Request, Request> {
  const groups: { name: string; specs: string[]; members: Request[] }[] = [];
  for (const request of requests) {
    const group = groups.find(({ name, specs }) => name === request.name && common(specs, request.specs).length > 0);
    if (group === undefined) {
      groups.push({ name: request.name, specs: request.specs, members: [request] });
    } else {
      group.specs = common(group.specs, request.specs);
      group.members.push(request);
    }
  }
  return new Map(
    groups.flatMap(({ specs, members }) =>
      members.map((request) => [request, { ...request, specs: [...new Set([...specs, ...request.specs])] }] as const),
    ),
  );
}

function common(first: readonly string[], second: readonly string[]): string[] {
  return [...new Set(first.flatMap((a) => second.flatMap((b) => intersection(a, b) ?? [])))];
}

/** A spec for the versions that both allow. A tag or a URL agrees only with itself. */
function intersection(a: string, b: string): string | undefined {
  if (a === b) return a;
  const [aliasA, aliasB] = [aliasOf(a), aliasOf(b)];
  if (aliasA || aliasB) {
    const range = aliasA && aliasA.name === aliasB?.name ? intersection(aliasA.range, aliasB.range) : undefined;
    return range && `npm:${aliasA?.name}@${range}`;
  }
  if (validRange(a, true) === null || validRange(b, true) === null) return undefined;
  const [first, second] = [new Range(a, true), new Range(b, true)];
  if (valid(a)) return second.test(a) ? a : undefined;
  if (valid(b)) return first.test(b) ? b : undefined;
  const arms = armsOf(first).flatMap((one) =>
    armsOf(second).flatMap((other) => (one.intersects(other) ? `${one.range} ${other.range}`.trim() || '*' : [])),
  );
  return arms.length === 0 ? undefined : arms.join(' || ');
}

function armsOf({ set }: Range): Range[] {
  return set.map((arm) => new Range(arm.join(' ') || '*', true));
}
