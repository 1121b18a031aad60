// Where a change is reported: at the declaration whose text changed, or at the member of it that did.
import type { ApiSymbol, Member, Written } from '@glassbox/core';
import { membersIn, type Pair, type Pairs } from '../pair/pairs.js';
import type { Shape, Slot } from '../types/slots.js';
import { plainName } from '../types/symbols.js';
import { grouped, within, type Place, type Spot, type Step } from './edit.js';

const STRING_OR_COMMENT = /("(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|`(?:\\.|[^`\\])*`)|[ \t]*(?:\/\*[^]*?\*\/|\/\/.*)/g;

export function withoutComments(text: string): string {
  return text.replace(STRING_OR_COMMENT, (_all, string = '') => string).replace(/\n\s*(?=\n)|\r/g, '');
}

/** Some declarations as a reader is shown them. */
export function textOf(declared: readonly Written[] | undefined): string | undefined {
  return (
    withoutComments(
      declared
        ?.map(({ text }) => text)
        .filter(Boolean)
        .join('\n') ?? '',
    ) || undefined
  );
}

export function placeOf(
  entry: string,
  path: string,
  before: ApiSymbol | undefined,
  after: ApiSymbol | undefined,
): Place {
  const id = (before ?? after)?.id ?? `${entry} ${path}`;
  const location = after?.declarations[0]?.location;
  return {
    id,
    holder: id,
    entry,
    path,
    before: textOf(before?.declarations),
    after: textOf(after?.declarations),
    location,
  };
}

export function placeOfPair({ before, after, entry, type, value }: Pair): Place {
  const access = type ?? value;
  return placeOf(access?.entry ?? entry, access?.path.join('.') ?? plainName(before), before, after);
}

/** A member of what stands at a place. */
export function placeOfMember(
  holder: Place,
  name: string,
  before: readonly Written[] | undefined,
  after: readonly Written[] | undefined,
): Place {
  const location = after?.[0]?.location;
  return {
    ...holder,
    id: `${holder.id} ${name}`,
    path: holder.path + (/^(?:new)?\(\)$/.test(name) ? '' : name.replace(/^(?:static )?(?!\[)/, '.')),
    before: textOf(before),
    after: textOf(after),
    location: location?.file ? location : holder.location,
  };
}

/** Knows the members that changed, so that one is reported at its own declaration wherever it is met. */
export class Places {
  readonly #owners = new Map<Member['location'], Pair>();

  constructor(pairs: Pairs, changed: readonly Pair[]) {
    for (const pair of changed) {
      const keyOf = (one: Member): string => pairs.key({ kind: 'object', members: [one] });
      const sides = [membersIn(pair.before), membersIn(pair.after)] as const;
      const [olds, news] = [new Set(sides[0].map(keyOf)), new Set(sides[1].map(keyOf))];
      const edited = new Set(
        sides.flat().flatMap((one) => (olds.has(keyOf(one)) && news.has(keyOf(one)) ? [] : [one.name])),
      );
      for (const one of sides.flat()) if (edited.has(one.name)) this.#owners.set(one.location, pair);
    }
  }

  /** A shape without the members that were edited, and so have an account of their own. */
  unedited(shape: Shape): Shape {
    const slots = [...shape.slots].filter(
      ([, { declared }]) => !declared.some(({ location }) => this.#owners.has(location)),
    );
    return { ...shape, slots: new Map(slots) };
  }

  /** The spot of a member of the object at a spot. */
  atMember(spot: Spot, step: Step | undefined, was: Slot | undefined, is: Slot | undefined): Spot {
    const slot = (was ?? is)!;
    const [first] = slot.declared;
    const isSignature = slot.kind === 'signature';
    const words = isSignature ? undefined : slot.kind === 'index' ? 'the index signature' : `member "${slot.name}"`;
    const inner = within(spot, step, words, isSignature ? spot.role : 'property');
    const [one, other] = [was, is].map((side) => this.#owners.get(side?.declared[0]?.location as Member['location']));
    const owner = !was || !is || one === other ? (one ?? other) : undefined;
    const isInline = spot.trail.length > 0 || spot.group !== undefined;
    // An inherited member that says what it said differs by a type argument of its base.
    const isInherited =
      was?.owner !== undefined && was.owner.symbol !== spot.place.holder && first?.text === is?.declared[0]?.text;
    if (!owner && (isInline || isInherited || !first?.text))
      return (isInline && !isInherited) || isSignature ? inner : within(grouped(spot), step, words, 'property');
    const holder = owner && (isInline || owner.before.id !== spot.place.holder) ? placeOfPair(owner) : spot.place;
    const name = first?.kind === 'constructor' ? 'constructor' : (first?.static ? 'static ' : '') + slot.name;
    const moved = owner && holder !== spot.place ? { to: owner.before, after: spot.steps.length } : spot.moved;
    return {
      ...inner,
      place: placeOfMember(holder, name, was?.declared, is?.declared),
      trail: [],
      group: undefined,
      moved,
    };
  }
}
