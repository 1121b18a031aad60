// Where a comparison stands: the declaration to blame, and the way there for a witness.
import type { Location } from '@glassbox/core';
import type { Bump } from '../result.js';
import type { Sink, Source } from '../witness/paths.js';
import type { Candidate } from '../witness/program.js';

/** The declaration that a change is reported at. */
export interface Place {
  /** Tells apart declarations of one path, such as a static and an instance member. */
  id: string;
  /** The ids of the declarations that it is a member of. */
  holders?: readonly string[];
  entry: string;
  path: string;
  before?: string | undefined;
  after?: string | undefined;
  location?: Location | undefined;
}

/** What a type is to the declaration that holds it. It starts the `kind` of a change. */
export type Role = 'type' | 'property' | 'parameter' | 'return' | 'callback-argument' | 'callback-result' | 'this';

export interface Where {
  place: Place;
  /** The way from the declaration to the type, in words: `parameter "options"`, `property "port"`. */
  trail: readonly string[];
  role: Role;
  /** Set below a point where one type took another's place. All that differs from there down is one change. */
  group?: { key: string; kind?: string; message?: string } | undefined;
  /** The path that the trail starts from, where the change is that of a declaration further down. */
  through?: string | undefined;
  /** Another type took this one's place. Consumers read it as the old one, and no write to it is held against it. */
  replaced?: boolean | undefined;
  /** It is inside a type that flows nowhere, which says nothing about the flow of the exports that it mentions. */
  assumed?: boolean | undefined;
  /** It is reached with made-up type arguments, which the old version may well refuse. */
  sampled?: boolean | undefined;
  /** It only stands in for a more exact account of the same change, and is dropped where there is one. */
  fallback?: boolean | undefined;
  /** How many ever larger instantiations of generic types lie on the way, the size of the last, and whether it is kept as a whole, which tests its results. */
  growth?: { count: number; size: number; whole: boolean } | undefined;
}

/** A type that consumers read, build, or assign to a member of something that they read. */
export type Site = Where & ({ flow: 'out'; source: Source } | { flow: 'in' | 'write'; sink: Sink });

/** A difference, and the consumers that it might break. */
export interface Suspicion {
  /** Suspicions of one place, trail and topic are one change. */
  topic: string;
  kind: string;
  message: string;
  /** Absent where the difference can break no one. */
  candidates?: Candidate[];
  /**
   * What it is if the compiler accepts every candidate: a `compatible` change (the default), `nothing`, a `closing` of
   * the contract that the declarations do not enforce, or `risky` all the same.
   */
  otherwise?: 'compatible' | 'nothing' | 'closing' | 'risky';
  /** The step that it needs as a compatible change. Default: `minor`. */
  bump?: Bump;
  /** The new declarations mention a name that they do not declare, so their own errors count as the witness's. */
  dangling?: boolean;
}

/** One step further into the same declaration. */
export function within<T extends Where>(where: T, step: string | undefined, role: Role = where.role): T {
  return { ...where, role, trail: step === undefined ? where.trail : [...where.trail, step] };
}

/** At another declaration, by the same way. */
export function movedTo<T extends Where>(where: T, place: Place, role: Role): T {
  return { ...where, place, role, trail: [], group: undefined, fallback: false, replaced: false, through: undefined };
}

/** From here down, all differences are one change. */
export function grouped<T extends Where>(where: T, report: { kind?: string; message?: string } = {}): T {
  return where.group ? where : { ...where, group: { key: keyAt(where, 'type'), ...report } };
}

export function keyAt({ place, trail, group }: Where, topic: string): string {
  return group?.key ?? [place.id, ...trail, topic].join('\n');
}

/** {@link subject} for the middle of a sentence. */
export function mention({ place, trail, through }: Where): string {
  return [...trail.slice(-4).toReversed(), ...(trail.length > 4 ? ['...'] : []), through ?? place.path].join(' of ');
}

/** The start of a sentence about a type: `Property "port" of parameter "options" of connect`. */
export function subject(where: Where): string {
  const text = mention(where);
  return where.trail.length === 0 ? text : text[0]!.toUpperCase() + text.slice(1);
}
