// A dual package declares everything twice, for `import` and for `require`, and one comparison serves both.
import type { Audience } from './audiences.js';
import type { Export, ExportPair } from './compare/exported.js';
import type { Evaluator } from './types/evaluate.js';
import { Sameness } from './types/sameness.js';

/** The names that one kind of consumer gets from the two versions. */
export interface Offer {
  audience: Audience;
  pairs: readonly ExportPair[];
}

/** Whether two kinds of consumer get the same names with the same declarations, in each version. */
export function areTwins({ symbols, prints }: Evaluator, one: Offer, other: Offer): boolean {
  if (one.audience.condition !== other.audience.condition || one.pairs.length !== other.pairs.length) return false;
  if (!isPlain(one.audience) || !isPlain(other.audience)) return false;
  const sameness = new Sameness(symbols, prints, () => undefined);
  const alike = (a: Export | undefined, b: Export | undefined): boolean => {
    if (!a || !b) return a === b;
    if (a.stable !== b.stable || a.isValue !== b.isValue || !a.symbol || !b.symbol) return false;
    return sameness.symbols([a.symbol.id, b.symbol.id]);
  };
  const keyOf = ({ access }: ExportPair): string => JSON.stringify([access.entry, access.via, access.path]);
  const others = new Map(other.pairs.map((pair) => [keyOf(pair), pair]));
  return one.pairs.every((pair) => {
    const twin = others.get(keyOf(pair));
    return twin !== undefined && alike(pair.before, twin.before) && alike(pair.after, twin.after);
  });
}

/** What `export =` gives, and what a change of module format does, depend on how the module is asked for. */
function isPlain({ pairs, lost, gained }: Audience): boolean {
  return (
    lost.length + gained.length === 0 &&
    pairs.every(
      ({ before, after }) => before.format === after.format && (before.assigned ?? after.assigned) === undefined,
    )
  );
}
