// From suspicions and their proofs to changes.
import type { Change } from '../result.js';
import type { Raised } from '../witness/suspicions.js';
import { isStandIn, type Proof } from './prove.js';

/** A change, and the suspicion that it came from. */
export interface Verdict {
  change: Change;
  raised: Raised;
  /** The error of another change, with which its witnesses fail, and the line that has it. */
  maskedBy?: { error: string; line: string };
}

/** Gives the error that the new declarations have at a change, where a name in them leads nowhere. */
type Dangling = (change: Change) => string | undefined;

const UNDECIDED = 'No consumer could be written to prove or to rule out a break.';
const UNSURE = 'No sample breaks, but the compiler does not show the two to be the same.';
const UNENFORCED = 'The declarations still allow the old use, but the contract does not.';
const UNFINISHED = 'was not compared: the compiler did not finish checking a use of it.';
const [COMPATIBLE, RISKY, CLOSING, WITNESSED, BREAKING] = [1, 2, 3, 4, 5];

export function verdictsOf(
  raised: readonly Raised[],
  proofs: ReadonlyMap<Raised, Proof>,
  dangling: Dangling,
): Verdict[] {
  const groups = new Map<string, Raised[]>();
  for (const one of raised) groups.set(one.key, [...(groups.get(one.key) ?? []), one]);
  const decided = [...groups.values()].flatMap((group) => {
    const refuted = new Set(group.filter((one) => proofs.get(one)?.is === 'refuted').map(({ flow }) => flow));
    return group
      .flatMap((one) => decide(one, proofs.get(one), refuted.has(one.flow), dangling) ?? [])
      .toSorted((a, b) => weight(b) - weight(a))
      .slice(0, 1);
  });
  // What each declaration or member has been found to be: by an exact account of it or of a member, and by any of its own.
  const [exact, any] = [new Map<string, number>(), new Map<string, number>()];
  for (const { change, raised: one } of decided) {
    const { id, holder } = one.spot.place;
    note(any, id, rankOf(change));
    if (!isStandIn(one)) for (const key of [id, holder]) note(exact, key, rankOf(change));
  }
  return decided.filter(({ change, raised: one, maskedBy }) => {
    const [{ id }, rank] = [one.spot.place, rankOf(change)];
    // A computed use that breaks is worth naming beside its cause, and is folded into that.
    if (one.spot.through !== undefined && change.witness) return true;
    // A whole call fails with any of its parts, however unlikely the use of that part is.
    const most = change.kind === 'signature-changed' ? Math.min(rank, WITNESSED) : rank;
    if (isStandIn(one) && most <= (exact.get(id) ?? 0)) return false;
    return maskedBy !== undefined || rank >= CLOSING || any.get(id)! < (rank === RISKY ? WITNESSED : BREAKING);
  });
}

function weight({ change, raised: one }: Verdict): number {
  return rankOf(change) * 2 + Number(!one.fallback);
}

function note(ranks: Map<string, number>, id: string, rank: number): void {
  ranks.set(id, Math.max(rank, ranks.get(id) ?? 0));
}

export function rankOf({ severity, bump, witness }: Change): number {
  if (severity !== 'risky') return severity === 'breaking' ? BREAKING : COMPATIBLE;
  return witness ? WITNESSED : bump === 'major' ? CLOSING : RISKY;
}

function decide(
  raised: Raised,
  proof: Proof | undefined,
  refutedElsewhere: boolean,
  dangling: Dangling,
): Verdict | undefined {
  const { spot, kind, otherwise = 'compatible' } = raised;
  const isComputed = spot.group && spot.through !== undefined && spot.through !== spot.place.path;
  const message = isComputed
    ? `${raised.message} It is computed from ${spot.place.path}, which changed.`
    : raised.message;
  const { entry, before, after, location } = spot.place;
  const path = raised.ofHolder ? spot.place.path.replace(/\.constructor$/, '') : spot.place.path;
  const as = (
    severity: Change['severity'],
    bump: Change['bump'],
    more = '',
    proven: Partial<Change> = {},
  ): Verdict => ({
    raised,
    change: {
      entry,
      path,
      kind,
      severity,
      message: more ? `${message} ${more}` : message,
      ...proven,
      bump,
      ...(before !== undefined && { before }),
      ...(after !== undefined && { after }),
      ...location,
    },
  });
  if (proof?.is === 'proven') {
    const { witness, who, invited } = proof;
    const mild =
      otherwise === 'closing' && !spot.group
        ? 'major'
        : (raised.bump ?? (/-(?:added|widened|made-optional)$/.test(kind) ? 'minor' : 'patch'));
    return as(invited ? 'breaking' : 'risky', invited ? 'major' : mild, '', { witness, who });
  }
  if (raised.dangling && proof?.is === 'refuted') {
    const error = dangling(as('risky', 'patch').change);
    if (error) return as('breaking', 'major', '', { witness: { ...proof.valid, error }, who: 'callers' });
  }
  if (proof?.is === 'unfinished')
    return as('risky', 'patch', '', { kind: 'not-compared', message: `${path} ${UNFINISHED}` });
  if (spot.sampled || proof?.is === 'skipped' || otherwise === 'nothing') return undefined;
  if (otherwise === 'closing') return as('risky', 'major', proof?.is === 'refuted' ? UNENFORCED : '');
  if (proof?.is === 'masked') return { ...as('risky', 'patch', UNDECIDED), maskedBy: proof };
  if (otherwise === 'risky') return as('risky', 'patch');
  if (otherwise === 'unsure' && !(proof?.is === 'refuted' && proof.general)) return as('risky', 'patch', UNSURE);
  if (proof?.is !== 'undecided') return as('compatible', raised.bump ?? 'minor');
  return raised.doubtful || refutedElsewhere ? undefined : as('risky', 'patch', UNDECIDED);
}
