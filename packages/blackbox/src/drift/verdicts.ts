// From suspicions and their proofs to changes, each told once.
import type { Raised } from './compare/comparison.js';
import type { Change } from './result.js';
import type { Proof } from './witness/prove.js';

/** A change, with what tells it from the others of one kind of consumer. */
export interface Verdict {
  change: Change;
  key: string;
}

const UNDECIDED = 'No consumer could be written to prove or to rule out a break.';
const UNENFORCED = 'The declarations still allow the old use, but the contract does not.';

export function verdictsOf(raised: ReadonlyMap<string, Raised[]>, proofs: ReadonlyMap<Raised, Proof>): Verdict[] {
  const decided = [...raised.values()].flatMap((suspicions) => decide(suspicions, proofs));
  // What each declaration, or any member of it, has been found to be, by an exact account and by any.
  const exact = new Map<string, number>();
  const any = new Map<string, number>();
  const note = (ranks: Map<string, number>, id: string, rank: number): void =>
    void ranks.set(id, Math.max(rank, ranks.get(id) ?? 0));
  for (const [{ where }, change] of decided) {
    note(any, where.place.id, rankOf(change));
    if (!where.fallback)
      for (const id of [where.place.id, ...(where.place.holders ?? [])]) note(exact, id, rankOf(change));
  }
  const standIns = new Set<string>();
  return decided
    .toSorted((a, b) => rankOf(b[1]) - rankOf(a[1]))
    .filter(([{ where }, change]) => {
      const { id } = where.place;
      const rank = rankOf(change);
      // Doubt about one use of a declaration adds nothing to an account of what changed in it.
      if (where.through !== undefined && change.severity === 'risky' && exact.has(id)) return false;
      if (where.fallback) return rank > (exact.get(id) ?? 0) && !standIns.has(id) && standIns.add(id);
      return change.bump === 'major' || any.get(id) !== BREAKING;
    })
    .map(([{ where, topic }, change]) => ({
      change,
      key: [change.entry, change.path, change.severity, ...where.trail, topic].join('\n'),
    }));
}

const BREAKING = 4;

function rankOf({ severity, bump }: Change): number {
  return severity === 'breaking' ? BREAKING : bump === 'major' ? 3 : severity === 'risky' ? 2 : 1;
}

/** The one change that the suspicions of a place and topic come to, if any. */
function decide(suspicions: readonly Raised[], proofs: ReadonlyMap<Raised, Proof>): [Raised, Change][] {
  const refuted = new Set(suspicions.filter((one) => proofs.get(one) === 'refuted').map(({ flow }) => flow));
  const outcomes = suspicions.flatMap((suspicion): [Raised, Change][] => {
    const { where, kind, message, otherwise = 'compatible', bump = 'minor' } = suspicion;
    const { entry, path, before, after, location } = where.place;
    const proof = suspicion.candidates ? proofs.get(suspicion) : 'refuted';
    const as = (severity: Change['severity'], needs: Change['bump'], more = ''): [Raised, Change][] => [
      [
        suspicion,
        {
          entry,
          path,
          kind,
          severity,
          message: more ? `${message} ${more}` : message,
          ...(typeof proof === 'object' && { witness: proof }),
          bump: needs,
          ...(before !== undefined && { before }),
          ...(after !== undefined && { after }),
          ...location,
        },
      ],
    ];
    if (typeof proof === 'object') return as('breaking', 'major');
    if (otherwise === 'closing') return as('risky', 'major', proof === 'refuted' ? UNENFORCED : '');
    if (otherwise === 'risky') return as('risky', 'patch');
    // A member that no one can be shown to write, and made-up type arguments, leave no doubt behind.
    if (proof === 'undecided' && !where.sampled && suspicion.flow !== 'write' && !refuted.has(suspicion.flow))
      return as('risky', 'patch', UNDECIDED);
    return otherwise === 'nothing' || proof === 'undecided' ? [] : as('compatible', bump);
  });
  const weight = ([{ where }, change]: [Raised, Change]): number => rankOf(change) * 2 + Number(!where.fallback);
  return outcomes.toSorted((a, b) => weight(b) - weight(a)).slice(0, 1);
}
