import type { AcceptedChange } from '@glassbox/core/base';
import type { Change, Echo } from '../result.js';

/** Kinds that say only that a declaration changed, and those that differ in nothing but where and which way. */
const VAGUE =
  /^(?:signature-changed|callback-changed|override-broken|overloads-reordered|base-added|base-removed|constraint-tightened)$|^(?:type|property|parameter|return|callback-argument|callback-result|this)-(?:widened|narrowed|changed)$/;
const MEMBER = /^member-(?:removed|made-\w+)$/;

/**
 * Marks the changes that `accept` entries excuse. An entry excuses one change, the most severe that it matches, so that
 * a second break of the same declaration is not waved through. It may name any of the places in the change's `also`, and
 * a change takes one entry for each. The most exact entries choose first.
 */
export function applyAccepts(
  given: readonly Change<string>[],
  accepts: readonly AcceptedChange[],
): { changes: Change<string>[]; unused: AcceptedChange[] } {
  const changes = [...given];
  const places = changes.flatMap((change, index) =>
    [change, ...(change.also ?? [])].map((place) => ({ place, index, taken: false })),
  );
  const unused = new Set(accepts.toSorted((a, b) => exactness(b) - exactness(a)));
  for (const fits of [isExact, isLike]) {
    for (const accept of unused) {
      const { entry, reason } = accept;
      const matching = places.filter(
        ({ place, index, taken }) =>
          !taken && (entry ?? place.entry) === place.entry && fits(accept, place, changes[index]!),
      );
      const found =
        matching.find(({ index }) => !changes[index]!.accepted && changes[index]!.severity !== 'compatible') ??
        matching[0];
      if (!found) continue;
      found.taken = true;
      unused.delete(accept);
      changes[found.index] = { accepted: reason === undefined ? {} : { reason }, ...changes[found.index]! };
    }
  }
  return { changes, unused: accepts.filter((accept) => unused.has(accept)) };
}

function exactness({ entry, kind }: AcceptedChange): number {
  return Number(entry !== undefined) + Number(kind !== undefined);
}

function isExact({ path, kind }: AcceptedChange, place: Echo): boolean {
  return path === place.path && (kind ?? place.kind) === place.kind;
}

/**
 * One edit can be told in more ways than one: vaguely or by a member, and at that member or at what holds it. So an
 * entry that finds no change of its own takes a like one.
 */
function isLike({ path, kind }: AcceptedChange, place: Echo, { message, before }: Change<string>): boolean {
  const kinds = [kind ?? place.kind, place.kind];
  const isVague = kinds.some((one) => VAGUE.test(one)) && kinds.every((one) => VAGUE.test(one) || MEMBER.test(one));
  if (path === place.path) return isVague;
  if (!path.startsWith(`${place.path}.`)) return false;
  const name = path.slice(place.path.length + 1);
  if (message.includes(`"${name}"`)) return isVague || kinds[0] === place.kind;
  return isVague && place.kind === 'type-changed' && (before?.match(/[\w$]+/g)?.includes(name) ?? false);
}
