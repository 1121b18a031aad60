import { isLessVisible } from '@glassbox/core';
import type { Member, Reference, Signature, Type } from '@glassbox/core';
import { ANY, callable } from './build.js';
import { mapMember, substituting, type Substitution } from './substitute.js';
import { isStable } from './symbols.js';

/** A member as a consumer meets it: its overloads, or its getter and setter, as one. */
export interface Slot {
  /** `()` and `new()` for the `signature` kind, and `[string]` for an `index`. */
  name: string;
  kind: 'property' | 'accessor' | 'method' | 'signature' | 'index';
  computed?: Reference | undefined;
  /** The key type of an index signature. */
  key?: Type | undefined;
  /** What reading it gives. Absent for methods and signatures. */
  type?: Type | undefined;
  /** What may be written to it. Absent where it is read-only, or a method. */
  written?: Type | undefined;
  signatures: Signature[];
  optional: boolean;
  protected: boolean;
  abstract: boolean;
  /** Whether consumers may rely on it. */
  stable: boolean;
  /** Whether a subclass may override it. */
  open: boolean;
  /** Whether the author asks for that: it is abstract or tagged `@open`. */
  hook: boolean;
  /** Tagged `@readonly`, so that only the package may write it. */
  restricted: boolean;
  /** With type arguments filled in. */
  parts: Member[];
  /** As declared. Empty where a namespace made the slot. */
  declared: Member[];
  /** The class or interface that declares it. */
  owner?: Reference | undefined;
  /** It is an export of a namespace. */
  exported?: true;
}

/** The members of an object type, inherited ones included. */
export interface Shape {
  slots: Map<string, Slot>;
  /** The classes and interfaces that it is made of, itself included. */
  ancestors: Reference[];
  /** The parts whose members are not known: the platform's, or what could not be worked out. */
  foreign: Type[];
  /** Whether only the package makes such values: it is a class, is sealed, or has a brand. */
  sealed: boolean;
}

const KINDS: Record<Member['kind'], Slot['kind']> = {
  property: 'property',
  method: 'method',
  getter: 'accessor',
  setter: 'accessor',
  index: 'index',
  constructor: 'signature' as const,
  call: 'signature',
  construct: 'signature',
};

export function readType(slot: Slot): Type {
  return slot.type ?? callable(slot.signatures);
}

/** Gathers members by name. */
export function slotsOf(members: readonly Member[], values: Substitution, owner?: Reference): Map<string, Slot> {
  const groups = new Map<string, Member[]>();
  for (const member of members) {
    const name = member.kind === 'constructor' ? 'new()' : member.name;
    groups.set(name, [...(groups.get(name) ?? []), member]);
  }
  return new Map([...groups].map(([name, group]) => [name, slotOf(name, group, values, owner)]));
}

function slotOf(name: string, group: Member[], values: Substitution, owner: Reference | undefined): Slot {
  const usable = group.filter(isStable);
  const widest = group.reduce((a, b) => (isLessVisible(a.visibility, b.visibility) ? b : a));
  const declared = usable.length > 0 ? usable : group.filter(({ visibility }) => visibility === widest.visibility);
  const first = declared[0]!;
  const reader = Math.max(
    0,
    declared.findIndex(({ kind }) => kind !== 'setter'),
  );
  const writer = declared.findIndex((part) => part.kind === 'setter' || (part.kind !== 'getter' && !part.readonly));
  const tagged = declared.some(({ tags }) => tags.levels.includes('open'));
  // Of the members of a large generic class, few are ever looked into.
  let filled = values.size === 0 ? declared : undefined;
  const parts = (): Member[] => (filled ??= declared.map((member) => mapMember(member, substituting(values))));
  return {
    name,
    kind: KINDS[first.kind],
    computed: first.computed,
    key: first.key,
    get type() {
      return first.signature ? undefined : (parts()[reader]!.type ?? ANY);
    },
    get written() {
      return first.signature ? undefined : parts()[writer]?.type;
    },
    get signatures() {
      return parts().flatMap(({ signature }) => signature ?? []);
    },
    get parts() {
      return parts();
    },
    optional: first.optional ?? false,
    protected: first.protected ?? false,
    abstract: first.abstract ?? false,
    stable: usable.length > 0,
    // Authors tag one overload or one accessor, and mean the member.
    open: tagged || declared.every(({ openness }) => openness === 'open'),
    hook: tagged || (first.abstract ?? false),
    restricted: declared.some(({ tags }) => tags.readonly),
    declared,
    owner,
  };
}

/** The members of an object type that have one value, with that value's text. */
export function discriminantsOf({ slots }: Shape): Map<string, string> {
  const found = new Map<string, string>();
  for (const { name, type, optional, kind } of slots.values()) {
    const text = type?.kind === 'literal' ? type.text : type?.kind === 'reference' ? type.member : undefined;
    if (text !== undefined && !optional && kind !== 'index') found.set(name, text);
  }
  return found;
}

/** Whether an object is one to call, and not plain data with optional callbacks. */
export function hasMethods({ slots }: Shape): boolean {
  return [...slots.values()].some(
    ({ kind, optional, declared }) => kind === 'method' || (!optional && declared[0]?.type?.kind === 'function'),
  );
}
