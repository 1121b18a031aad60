import type { AcceptedChange } from '@glassbox/core/base';
import type { Change, Echo } from '../result.js';

/** Kinds that say only that a declaration changed, and those that differ in nothing but where and which way. */
const VAGUE =
  /^(?:signature-changed|callback-changed|override-broken|overloads-reordered|base-added|base-removed|constraint-tightened)$|^(?:type|property|parameter|return|callback-argument|callback-result|this)-(?:widened|narrowed|changed)$/;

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
  const exactness = ({ entry, kind }: AcceptedChange): number =>
    Number(entry !== undefined) + Number(kind !== undefined);
  const unused = new Set(accepts.toSorted((a, b) => exactness(b) - exactness(a)));
  const isKind = (kind: string | undefined, place: Echo): boolean => (kind ?? place.kind) === place.kind;
  // One edit can be described in more ways than one, so an entry that finds no kind of its own takes a like one.
  const isLike = (kind: string | undefined, place: Echo): boolean => VAGUE.test(kind ?? '') && VAGUE.test(place.kind);
  for (const fits of [isKind, isLike]) {
    for (const accept of unused) {
      const { entry, path, kind, reason } = accept;
      const matching = places.filter(
        ({ place, taken }) =>
          !taken && place.path === path && (entry ?? place.entry) === place.entry && fits(kind, place),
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
