// Object types, member by member.
import type { Reference, Type } from '@glassbox/core';
import { isKeyword } from '../types/build.js';
import { contrast, shown } from '../types/print.js';
import type { Shape, Slot } from '../types/slots.js';
import { childrenOf, typesIn } from '../types/substitute.js';
import { passing, reading } from '../witness/paths.js';
import { argumentsOf, type Comparison } from './comparison.js';
import { blameCause } from './leaves.js';
import { compareBuilt } from './members-built.js';
import { compareRead } from './members-read.js';
import { grouped, movedTo, subject, within, type Site, type Where } from './site.js';

/** Two object types under comparison. */
export interface Objects {
  a: Type;
  b: Type;
  before: Shape;
  after: Shape;
  /** Where only some members are of interest. */
  only?: (slot: Slot) => boolean;
  /** They are an export, compared for itself and not as part of another. */
  own: boolean;
}

/** How far a generic type is followed through members that instantiate ever larger ones. */
const MAX_GROWTH = 2;

/** `union` is the old union that `a` is a member of, and the site of all of it. */
export function compareObjects(
  c: Comparison,
  a: Type,
  b: Type,
  start: Site,
  { own = false, union }: { own?: boolean; union?: { type: Type; site: Site } } = {},
): void {
  const [before, after] = [c.evaluator.shapes.of(a), c.evaluator.shapes.of(b)];
  if (!before || !after) return c.giveUp(start, `the members of ${shown(before ? b : a)} cannot be listed`);
  const symbol = c.symbols.of(a);
  const paired = c.nameOne(a, b);
  const [olds, news] = [a, b].map((type) => (type.kind === 'reference' ? argumentsOf(type) : type)) as [Type, Type];
  const nameable = symbol !== undefined && c.accessOf(symbol.id, 'type') !== undefined;
  const replaced =
    !own && (paired ? !c.readAlike(olds, news) : nameable || ([a, b].some(isNamed) && !c.readAlike(a, b)));

  const message = `${subject(start)} changed ${contrast(a, b)}.`;
  const whole = { topic: 'type', kind: `${start.role}-changed`, message, otherwise: 'nothing' } as const;
  let site = replaced ? { ...grouped(start), replaced } : start;

  if (site.flow === 'out') {
    const source = union?.site.flow === 'out' ? union.site.source : site.source;
    if (replaced && nameable) c.suspect(site, { ...whole, candidates: [reading(source, union?.type ?? a)] });
    if (symbol?.tags.input) return;
  } else if (site.flow === 'write' && !before.slots.has('()')) {
    if (replaced && nameable && !paired) c.suspect(site, { ...whole, candidates: [passing(site.sink, a)] });
    return;
  } else if (before.sealed || hasBrand(c, before)) {
    if (own || (paired && c.same.types(olds, news))) return;
    const blamed = blameCause(c, a, b, site);
    return c.suspect(blamed, { ...whole, candidates: [passing(site.sink, a)] });
  } else if (!own && (replaced || after.sealed) && (!paired || nameable)) {
    c.suspect({ ...site, sampled: true }, { ...whole, candidates: [passing(site.sink, a)] });
  }

  let objects: Objects = { a, b, before, after, own };
  if (paired && !c.same.types(olds, news)) {
    const size = c.evaluator.prints.ofType(a).blank.length;
    const count = (site.growth?.count ?? 0) + Number(size >= (site.growth?.size ?? 0));
    // Keeping the whole as its old type finds all but what the compiler lets pass in the parameters of methods,
    // and what `any` allowed.
    const hadAny = childrenOf(olds).some(
      (type, index) => isKeyword(type, 'any') && !isKeyword(childrenOf(news)[index] ?? type, 'any'),
    );
    const onlyMethods = replaced && nameable && site.flow === 'out' && !hadAny;
    if (count > (replaced ? 1 : MAX_GROWTH) || site.growth?.whole || (onlyMethods && site.sampled)) return;
    site = { ...site, growth: { count, size, whole: onlyMethods } };
    if (nameable) objects = { ...objects, only: (slot) => usesParameter(slot, onlyMethods) };
  }
  if (site.flow === 'out') compareRead(c, objects, site);
  else compareBuilt(c, objects, { ...site, flow: 'in' });
}

/** Whether a member mentions a type parameter of its owner: anywhere, or as the whole type of a method's parameter. */
function usesParameter({ declared, derived }: Slot, asArgument: boolean): boolean {
  return (
    (derived && !asArgument) ||
    declared.some(({ signature, ...member }) => {
      const own = new Set(signature?.typeParameters.map(({ name }) => name));
      const parameters = signature?.parameters.map(({ type }) => type) ?? [];
      const types = asArgument
        ? parameters.flatMap((type) => [type, ...childrenOf(type)])
        : [...parameters, signature?.returns ?? member.type ?? []].flat().flatMap(typesIn);
      return types.some((type) => type.kind === 'parameter' && !own.has(type.name));
    })
  );
}

function isNamed(type: Type): boolean {
  return type.kind === 'typeof' || type.kind === 'reference';
}

/** Whether a type requires a member whose key consumers cannot name. */
function hasBrand(c: Comparison, { slots }: Shape): boolean {
  return [...slots.values()].some(
    ({ computed, optional }) => !optional && computed?.symbol !== undefined && !c.accessOf(computed.symbol, 'value'),
  );
}

/** The other version of the class or interface that declares a member, if that is still part of the type. */
function ownersOf(
  c: Comparison,
  { before, after }: Objects,
  was?: Slot,
  is?: Slot,
): [Reference, Reference] | undefined {
  const a = was ? was.owner : before.ancestors.find((one) => is?.owner && c.nameOne(one, is.owner));
  const b = a && after.ancestors.find((one) => c.nameOne(a, one));
  return a && b ? [a, b] : undefined;
}

/** Whether a member is that of an export, whose own comparison tells of it. */
export function isToldByOwner(
  c: Comparison,
  objects: Objects,
  site: Pick<Site, 'flow' | 'assumed'>,
  was?: Slot,
  is?: Slot,
): boolean {
  if (objects.only) return !(was && objects.only(was) && isDeclaredAlike(c, was, is));
  const owners = ownersOf(c, objects, was, is);
  if (
    !owners ||
    was?.derived ||
    is?.derived ||
    (is && is.owner !== owners[1] && !(is.owner && c.nameOne(owners[0], is.owner)))
  )
    return false;
  const { a, own } = objects;
  if (own && owners[0].symbol === (a.kind === 'typeof' ? a.target : (a as Reference)).symbol) return false;
  if (a.kind === 'typeof' && !c.accessOf(owners[0].symbol!, 'value')) return false;
  if (!is && c.evaluator.shapes.of(owners[1])?.slots.has(was!.name)) return false;
  return c.isCovered(...owners, site);
}

/** Whether a member's own text is the same in both versions. */
export function isDeclaredAlike(c: Comparison, was: Slot | undefined, is: Slot | undefined): boolean {
  if (!was || !is) return false;
  return c.readAlike({ kind: 'object', members: was.declared }, { kind: 'object', members: is.declared });
}

/** Where a change to a member belongs: with the declaration whose text changed. */
export function atMember<T extends Where>(c: Comparison, objects: Objects, where: T, was?: Slot, is?: Slot): T {
  const slot = (was ?? is)!;
  const isSignature = slot.kind === 'signature';
  const step = isSignature ? undefined : slot.kind === 'index' ? 'the index signature' : `member "${slot.name}"`;
  const role = isSignature ? where.role : 'property';
  const isMadeUp = !isSignature && !slot.declared[0]?.text;
  if (isMadeUp || objects.only || isDeclaredAlike(c, was, is)) {
    // The member says what it said, so what differs is a type argument or a modifier that an operator added.
    return within(where.trail.length === 0 && (slot.derived || slot.owner) ? grouped(where) : where, step, role);
  }
  const owners = ownersOf(c, objects, was, is);
  // The owner is to blame only if it differs in this member itself, and not where a subtype declares the member anew.
  const counterpart = owners && c.evaluator.shapes.of(owners[was ? 1 : 0])?.slots.get(slot.name);
  const differs = was && is ? !isDeclaredAlike(c, was, counterpart) : !counterpart;
  const ownChange =
    owners && (differs || objects.a.kind === 'typeof') && c.readAlike(argumentsOf(owners[0]), argumentsOf(owners[1]));
  if (!ownChange && (where.trail.length > 0 || where.group)) return within(where, step, role);
  const holder = ownChange
    ? c.placeOf(c.symbols.of(owners[0]), c.symbols.of(owners[1]), where.place.entry)
    : where.place;
  const [first] = slot.declared;
  if (isSignature && first?.text === '') return where;
  const name = first?.kind === 'constructor' ? 'constructor' : slot.name;
  const suffix = name.startsWith('[') ? name : isSignature && name !== 'constructor' ? '' : `.${name}`;
  const textOf = (one: Slot | undefined): string | undefined =>
    one?.declared.map(({ text }) => text).join('\n') || undefined;
  const location = is?.declared[0]?.location;
  return movedTo(
    where,
    {
      ...holder,
      id: `${holder.id}${first?.static ? ' static ' : ' '}${name}`,
      holders: [...(holder.holders ?? []), holder.id],
      path: holder.path + suffix,
      before: textOf(was),
      after: textOf(is),
      location: location?.file ? location : holder.location,
    },
    role,
  );
}

/** A member for a sentence. */
export function memberSubject(where: Where, slot: Slot): string {
  if (slot.kind !== 'signature' || where.place.path.endsWith('.constructor')) return subject(where);
  const what = slot.name === '()' ? 'call' : 'construct';
  return subject(within(where, `the ${what} signature`));
}
