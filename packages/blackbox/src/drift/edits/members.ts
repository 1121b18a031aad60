// Two object types, member by member.
import type { Reference, Type } from '@glassbox/core';
import type { Pairs } from '../pair/pairs.js';
import { intersectionOf, UNDEFINED, unionOf } from '../types/build.js';
import { shown } from '../types/print.js';
import { readType, type Shape, type Slot } from '../types/slots.js';
import { declarationsOf, invitesMerging } from '../types/symbols.js';
import { evaluating, MAX_DEPTH } from './computed.js';
import { grouped, subject, within, type Found, type Objects, type Spot, type Versions } from './edit.js';
import type { Places } from './places.js';
import { compareOverloads } from './signatures.js';

export function* compareObjects(versions: Versions, places: Places, objects: Objects, spot: Spot): Iterable<Found> {
  const { pairs, shapes } = versions;
  const { a, before, after } = objects;
  const asPart = within(spot, { to: 'part', whole: a });
  const unmatched = (own: readonly Type[], other: readonly Type[]): Type[] =>
    own.filter((one) => !other.some((two) => pairs.same(one, two)));
  let [lost, gained] = [unmatched(before.foreign, after.foreign), unmatched(after.foreign, before.foreign)];
  for (const base of lost) {
    const successor = gained.find(
      (one) =>
        one.kind === 'reference' &&
        base.kind === 'reference' &&
        one.platform === base.platform &&
        !shapes.computes(base),
    );
    if (!successor) continue;
    yield { on: 'comparison', a: base, b: successor, spot: grouped(asPart) };
    [lost, gained] = [lost.filter((one) => one !== base), gained.filter((one) => one !== successor)];
  }
  for (const [x, y] of sharedParts(pairs, objects))
    if (!pairs.same(x, y)) yield { on: 'comparison', a: x, b: y, spot: asPart };
  const [self, ...bases] =
    a.kind === 'reference' && before.ancestors[0]?.symbol === a.symbol
      ? before.ancestors
      : [undefined, ...before.ancestors];
  const left =
    a.kind === 'typeof'
      ? []
      : (bases.filter((base) => !after.ancestors.some((one) => pairs.nameOne(base!, one))) as Reference[]);
  for (const base of left) {
    const target = pairs.of(base.symbol);
    if (target?.type && invitesMerging(target.before)) yield { on: 'merge', spot, target };
  }
  const named = self ? left.filter(({ symbol }) => pairs.of(symbol)?.type) : [];
  if (lost.length + gained.length + named.length > 0)
    yield { on: 'base', spot, objects, lost: [...lost, ...named], gained };
  if (lost.length + gained.length === 0 || spot.depth >= MAX_DEPTH)
    return yield* compareSlots(versions, places, objects, spot);

  yield* compareSlots(versions, places, objects, spot, (was, is) => was !== undefined && is !== undefined);
  yield* evaluating(
    versions,
    listed(lost),
    listed(gained),
    spot,
    function* ([was], [is], at) {
      const whole = {
        ...objects,
        before: joined(before, was && shapes.of(was)),
        after: joined(after, is && shapes.of(is)),
      };
      const isOwn = (one?: Slot, other?: Slot): boolean =>
        before.slots.has((one ?? other)!.name) && after.slots.has((one ?? other)!.name);
      const [kind, verb, base] = lost[0]
        ? ['base-removed', 'no longer has', lost[0]]
        : ['base-added', 'now has', gained[0]!];
      const headline =
        lost.length === 0 || gained.length === 0
          ? { kind, message: `${subject(spot)} ${verb} the members of ${shown(base)}.` }
          : undefined;
      yield* compareSlots(
        versions,
        places,
        whole,
        { ...at, sampled: spot.sampled },
        (one, other) => !isOwn(one, other) && !isForeign(one, other),
      );
      yield* compareSlots(
        versions,
        places,
        whole,
        grouped(at, headline),
        (one, other) => !isOwn(one, other) && isForeign(one, other),
      );
    },
    true,
  );
}

/** Members may have moved between the type's own text and what only the compiler can list. */
function listed(types: Type[]): Type[] {
  return types.length > 0 ? [intersectionOf(types)] : [];
}

function isForeign(one?: Slot, other?: Slot): boolean {
  return !(one ?? other)!.declared[0]?.text;
}

/** The parts of two intersections that name one declaration. They differ by their arguments, and not member by member. */
function sharedParts(pairs: Pairs, { a, b }: Objects): [Type, Type][] {
  const [olds, news] = [a, b].map((type) => (type.kind === 'intersection' ? type.types : [type]));
  if (olds!.length + news!.length === 2) return [];
  return olds!.flatMap((x): [Type, Type][] => {
    const [y, other] = news!.filter((one) => pairs.nameOne(x, one));
    return y && !other ? [[x, y]] : [];
  });
}

function joined(own: Shape, more: Shape | undefined): Shape {
  return { ...own, slots: new Map([...(more?.slots ?? []), ...own.slots]) };
}

function* compareSlots(
  versions: Versions,
  places: Places,
  objects: Objects,
  spot: Spot,
  only = (_was?: Slot, _is?: Slot): boolean => true,
): Iterable<Found> {
  const { pairs } = versions;
  const [olds, news] = [byKey(versions, objects.before), byKey(versions, objects.after)];
  for (const name of new Set([...olds.keys(), ...news.keys()])) {
    const [was, is] = [olds.get(name), news.get(name)];
    if (!only(was, is) || isToldElsewhere(versions, objects, spot, was, is)) continue;
    if (was && is && keyOf(pairs, was) === keyOf(pairs, is)) continue;
    yield { on: 'member', spot: places.atMember(spot, undefined, was, is), objects, before: was, after: is };
    if (!was?.stable || !is?.stable || (is.protected && !was.protected)) continue;
    if (was.kind === 'signature') {
      const kind = name === '()' ? 'call' : was.parts[0]!.kind === 'constructor' ? 'constructor' : 'construct';
      if (!pairs.same(readType(was), readType(is)))
        yield* compareOverloads(
          versions,
          was.signatures,
          is.signatures,
          kind,
          places.atMember(spot, undefined, was, is),
        );
      continue;
    }
    const optional = (type: Type): Type => (was.optional || is.optional ? unionOf([type, UNDEFINED]) : type);
    const compare = (x: Type, y: Type, as?: 'setter'): Found => {
      return {
        on: 'comparison',
        a: optional(x),
        b: optional(y),
        spot: places.atMember(spot, { to: 'member', slot: was, objects, as }, was, is),
      };
    };
    const onlySetter = was.parts.every(({ kind }) => kind === 'setter');
    if (!onlySetter) yield compare(readType(was), readType(is));
    if (
      was.written &&
      is.written &&
      (onlySetter || !pairs.same(was.written, readType(was)) || !pairs.same(is.written, readType(is)))
    )
      yield compare(was.written, is.written, 'setter');
  }
}

/** A member whose name is computed from an enum or a constant is the same as one that spells out its value. */
function byKey({ shapes }: Versions, { slots }: Shape): Map<string, Slot> {
  const valueOf = ({ computed }: Slot): unknown => {
    const symbol = shapes.symbols.of(computed);
    const [constant] = declarationsOf(symbol, 'variable');
    if (constant?.type.kind === 'literal' && !computed!.member) return constant.type.text.replace(/^"|"$/g, '');
    return declarationsOf(symbol, 'enum')
      .flatMap(({ members }) => members)
      .find(({ name }) => name === computed!.member)?.value;
  };
  return new Map([...slots].map(([name, slot]) => [String((slot.computed && valueOf(slot)) ?? name), slot]));
}

function keyOf(pairs: Pairs, slot: Slot): string {
  const constructs =
    slot.name === 'new()'
      ? `${slot.abstract} ${slot.protected} ${slot.stable} ${pairs.key(readType(slot))}`
      : undefined;
  return constructs ?? pairs.key({ kind: 'object', members: slot.parts });
}

/** Whether a member is an export of a namespace, or comes in both versions from one base, which is compared for itself. */
function isToldElsewhere({ pairs, shapes }: Versions, objects: Objects, spot: Spot, was?: Slot, is?: Slot): boolean {
  const { a, before, after } = objects;
  const isIn = (part: Type, slot?: Slot): boolean => !!slot && shapes.of(part)?.slots.get(slot.name) === slot;
  if (sharedParts(pairs, objects).some(([x, y]) => isIn(x, was) && isIn(y, is))) return true;
  const isOwn = spot.steps.length === 0 && spot.through === undefined;
  if (isOwn && [was, is].every((slot) => !slot || slot.exported)) return true;
  const owner = (was ?? is)!.owner;
  const self = a.kind === 'typeof' ? a.target : a;
  if (!owner || (isOwn && self.kind === 'reference' && pairs.of(self.symbol) === pairs.of(owner.symbol))) return false;
  if (was && is)
    return (
      is.owner !== undefined && pairs.same(owner, is.owner) && !(was.name === 'new()' && was.abstract !== is.abstract)
    );
  const counterpart = (was ? after : before).ancestors.find((one) => pairs.same(one, owner));
  const type: Type | undefined =
    counterpart && a.kind === 'typeof' ? { kind: 'typeof', target: counterpart, path: [] } : counterpart;
  return type !== undefined && !shapes.of(type)?.slots.has((was ?? is)!.name);
}
