// What stage 2 hands to stage 3: each difference between two versions, and the ways for a consumer to get there.
import type { ApiSymbol, Entry, EnumMember, Location, Signature, Type, TypeParameter } from '@glassbox/core';
import type { Access, ExportPair } from '../pair/exports.js';
import type { Pair, Pairs } from '../pair/pairs.js';
import type { Shapes } from '../types/shapes.js';
import type { Shape, Slot } from '../types/slots.js';
import type { Substitution } from '../types/substitute.js';
import type { Flows } from './flow.js';

/** The declaration that a change is reported at. */
export interface Place {
  /** Tells apart declarations of one path, such as a static and an instance member. */
  id: string;
  /** The id of the declaration that it is, or that it is a member of. */
  holder: string;
  entry: string;
  path: string;
  before?: string | undefined;
  after?: string | undefined;
  location?: Location | undefined;
}

/** One signature of something callable, with its type parameters opaque. */
export interface Call {
  construct: boolean;
  signature: Signature;
  /** The type arguments to write. Empty to leave them to inference. */
  given: readonly Type[];
  overloaded: boolean;
  /** What it became, where it changed. */
  next?: Signature | undefined;
  /** The arguments decide between overloads or what is inferred, so that none may be `any`. */
  exact?: boolean | undefined;
}

/** An object type in its two versions. */
export interface Objects {
  a: Type;
  b: Type;
  before: Shape;
  after: Shape;
}

/** One move of a consumer's, from a type to one inside it. */
export type Step =
  /** To a base, or a part of an intersection. The value is the same. */
  | { to: 'part'; whole: Type }
  /** To the bound or the default of a type parameter, which is then left to inference. */
  | { to: 'bound'; parameter: string }
  | { to: 'arm'; wanted: Type; others: readonly Type[] }
  /** `as` is a use that is not the member's plainest: assigning through its setter, or overriding it. */
  | { to: 'member'; slot: Slot; objects: Objects; as?: 'setter' | 'override' | undefined }
  | { to: 'content'; container: Type; index: number }
  /** `this` is at -1. With `spread`, it is the list of the arguments from there on. */
  | { to: 'parameter'; call: Call; index: number; spread?: boolean }
  | { to: 'result' | 'guarded'; call: Call };

/** From an export to some type of the old version. */
export interface Way {
  access: Access;
  root: ApiSymbol;
  /** The export is used as a value, or as a type to read or to build. */
  start: 'value' | 'read' | 'build';
  /** The type parameters of the export. */
  parameters: readonly TypeParameter[];
  steps: readonly Step[];
  /** Every opaque parameter on the way. */
  scope: readonly TypeParameter[];
  /** The type arguments that a declaration is reached with. */
  arguments: readonly Type[];
  /** The type arguments that it takes to get through the computed types on it. */
  values?: Substitution | undefined;
  /** Whether the API invites this use of the declaration. */
  invited: boolean;
  /** Set where there is no way, and this only says which way the type flows. `computed` is as the operand of others. */
  missing?: 'computed' | 'lost';
}

/** What a type is to the declaration that holds it. It starts the `kind` of a change. */
export type Role = 'type' | 'property' | 'parameter' | 'return' | 'this';

/** Where two versions differ. */
export interface Spot {
  place: Place;
  /** From the declaration to the type, in words: `parameter "options"`, `member "port"`. */
  trail: readonly string[];
  role: Role;
  /** The ways to the declaration. Each binds `parameters` to its arguments. */
  ways: readonly Way[];
  /** The declaration's own type parameters. */
  parameters: readonly TypeParameter[];
  /** How many of them are written out, where the others are left to their defaults. */
  written?: number | undefined;
  steps: readonly Step[];
  /** The opaque parameters of the signatures among the steps. */
  scope: readonly TypeParameter[];
  /** The type arguments that the compiler was given to work this type out. */
  values?: Substitution | undefined;
  /** Set below a point where one type took another's place. All that differs from there down is one change. */
  group?: { key: string; headline?: Headline | undefined; role?: Role; steps?: number } | undefined;
  /** It rests on made-up type arguments, so it counts only where it is proven. */
  sampled?: boolean | undefined;
  /** The export in which a declaration is computed with. What shows there stands in for a more exact account. */
  through?: string | undefined;
  /** The declaration that the place has moved to, and after how many of the steps. */
  moved?: { to: ApiSymbol; after: number } | undefined;
  /** How many of the compiler's answers lie between the declaration and here. */
  depth: number;
}

/** How a change is told. A kind that is only a {@link Verb} follows the role of the type. */
export interface Headline {
  kind: string;
  message: string;
}

/** What differs, by what it is about. */
export interface Differences {
  entry: { entry: Entry; lost: boolean; fate: 'whole' | 'types' | 'condition'; how: string };
  export: ExportPair;
  /** A declaration as a whole: its contract, its modifiers, what kind of thing it is. */
  declaration: { pair: Pair; meaning: 'type' | 'value' };
  /** Of a declaration, or of a signature. `after` is in terms of the old parameters. */
  typeParameters: {
    before: readonly TypeParameter[];
    after: readonly TypeParameter[];
    call?: Call;
    verbs: (Verb | 'same' | undefined)[];
  };
  enumMember: {
    pair: Pair;
    meaning: 'type' | 'value';
    before?: EnumMember | undefined;
    after?: EnumMember | undefined;
  };
  member: { objects: Objects; before?: Slot | undefined; after?: Slot | undefined };
  base: { objects: Objects; lost: Type[]; gained: Type[] };
  /** `partners` has, for each old signature, the index of the new one that it became. */
  overloads: {
    whole: Type;
    before: Call[];
    after: Signature[];
    partners: (number | undefined)[];
    untouched: boolean[];
  };
  signature: {
    call: Call & { next: Signature };
    parameters: readonly TypeParameter[];
    constChanged: boolean;
    samples(): Substitution[];
  };
  /** Two unions, each of which may have one member. `computed` ones are also compared by what samples come to. */
  type: { before: Type; after: Type; lost: Type[]; gained: Type[]; kept: Type[]; verb: Verb; computed: boolean };
  /** One object type took another's place. `union` is the old one with its fellows. */
  swap: { before: Type; after: Type; union: Type };
  /** Some of the object types in a union changed. */
  union: { before: Type; after: Type };
  /** An interface that consumers merge into is no longer used here. */
  merge: { target: Pair };
  unread: { reason: string };
}

export type Verb = 'widened' | 'narrowed' | 'changed';

export type Edit<On extends keyof Differences = keyof Differences> = {
  [Key in On]: { on: Key; spot: Spot } & Differences[Key];
}[On];

/** Two types that are yet to be compared. */
export interface Comparison {
  on: 'comparison';
  a: Type;
  b: Type;
  spot: Spot;
}

/** Types of each version for the compiler to work out, and what follows from its answers. */
export interface Question {
  on: 'question';
  spot: Spot;
  olds: readonly Type[];
  news: readonly Type[];
  flatten?: boolean;
  follow(olds: (Type | undefined)[], news: (Type | undefined)[]): Iterable<Found>;
}

/** What one look at two versions of something gives. */
export type Found = Edit | Comparison | Question;

/** What is known of the two versions before any of them is compared. */
export interface Versions {
  pairs: Pairs;
  shapes: Shapes;
  flows: Flows;
}

/** One step further into the same declaration. */
export function within(spot: Spot, step: Step | undefined, words?: string, role: Role = spot.role): Spot {
  return {
    ...spot,
    role,
    steps: step ? [...spot.steps, step] : spot.steps,
    trail: words ? [...spot.trail, words] : spot.trail,
  };
}

/** From here down, all differences are one change. */
export function grouped(spot: Spot, headline?: Headline): Spot {
  return spot.group
    ? spot
    : { ...spot, group: { key: keyAt(spot, 'type'), headline, role: spot.role, steps: spot.steps.length } };
}

export function keyAt({ place, trail, group }: Spot, topic: string): string {
  return group?.key ?? [place.id, ...trail, topic].join('\n');
}

/** {@link subject} for the middle of a sentence. */
export function mention({ place, trail, through, group }: Spot): string {
  const holder = (group && through) ?? place.path;
  return [...trail.slice(-4).toReversed(), ...(trail.length > 4 ? ['...'] : []), holder].join(' of ');
}

/** The start of a sentence about a type: `Member "port" of parameter "options" of connect`. */
export function subject(spot: Spot): string {
  const text = mention(spot);
  return spot.trail.length === 0 ? text : text[0]!.toUpperCase() + text.slice(1);
}
