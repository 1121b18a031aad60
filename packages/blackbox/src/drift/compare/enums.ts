import type { ApiSymbol, EnumMember, Reference } from '@glassbox/core';
import { literal, unionOf } from '../types/build.js';
import { accessor } from '../types/print.js';
import { declarationsOf, isStable, referenceTo } from '../types/symbols.js';
import { annotated, passing, reading } from '../witness/paths.js';
import type { Access, Program } from '../witness/program.js';
import type { Comparison } from './comparison.js';
import { compareWhole } from './leaves.js';
import { movedTo, type Site, type Where } from './site.js';

function membersOf(symbol: ApiSymbol): Map<string, EnumMember> {
  return new Map(
    declarationsOf(symbol, 'enum').flatMap(({ members }) => members.map((one) => [one.name, one] as const)),
  );
}

function at<T extends Where>(
  c: Comparison,
  where: T,
  owners: [ApiSymbol, ApiSymbol],
  before?: EnumMember,
  after?: EnumMember,
): T {
  const owner = c.placeOf(...owners, where.place.entry);
  const { name } = (before ?? after)!;
  const place = {
    ...owner,
    holders: [owner.id],
    id: `${owner.id}.${name}`,
    path: `${owner.path}.${name}`,
    before: before?.text,
    after: after?.text,
  };
  return movedTo(where, { ...place, location: after?.location ?? owner.location }, 'type');
}

/** Compares an enum as a type: a new member breaks those who read it, and a lost one those who pass it. */
export function compareEnums(c: Comparison, a: Reference, b: Reference, site: Site): void {
  const owners: [ApiSymbol, ApiSymbol] = [c.symbols.of(a)!, c.symbols.of(b)!];
  if (owners[1].kind !== 'enum') return compareWhole(c, a, b, site);
  if (a.member !== undefined) return;
  const [olds, news] = owners.map(membersOf) as [Map<string, EnumMember>, Map<string, EnumMember>];
  const typeOf = ({ name }: EnumMember): Reference => ({ ...referenceTo(owners[0]), member: name });
  // A member that the new version lacks has a witness of its own, and must not be the reason that this one fails.
  const known = [...olds.values()].map((one) =>
    news.has(one.name) || one.value === undefined ? typeOf(one) : literal(one.value),
  );
  for (const added of [...news.values()].filter(({ name }) => !olds.has(name))) {
    const where = at(c, site, owners, undefined, added);
    const suspicion = { topic: 'presence', kind: 'enum-member-added', message: `${where.place.path} was added.` };
    if (site.flow === 'out') c.suspect(where, { ...suspicion, candidates: [reading(site.source, unionOf(known))] });
    else if (isStable(added)) c.suspect(where, suspicion);
  }
  if (site.flow === 'out' || c.accessOf(owners[0].id, 'value')) return;
  for (const removed of [...olds.values()].filter((one) => isStable(one) && !news.has(one.name))) {
    const where = at(c, site, owners, removed);
    const message = `${where.place.path} was removed.`;
    c.suspect(where, {
      topic: 'presence',
      kind: 'enum-member-removed',
      message,
      candidates: [passing(site.sink, typeOf(removed))],
    });
  }
}

/** Compares an exported enum as a value. */
export function compareEnumValues(
  c: Comparison,
  before: ApiSymbol,
  after: ApiSymbol,
  access: Access,
  where: Where,
): void {
  const news = membersOf(after);
  const offered = c.evaluator.shape({ kind: 'typeof', target: referenceTo(after), path: [] })?.slots;
  const object = (program: Program): string => program.name(access, 'value', before.name);
  for (const member of [...membersOf(before).values()].filter(isStable)) {
    const other = news.get(member.name);
    const inner = at(c, where, [before, after], member, other);
    const { path } = inner.place;
    const use = (program: Program): string => object(program) + accessor(member.name);
    if (!other || !isStable(other)) {
      const hidden = other !== undefined;
      c.suspect(inner, {
        topic: 'presence',
        kind: hidden ? 'access-narrowed' : 'enum-member-removed',
        message: `${path} ${hidden ? 'is no longer public' : 'was removed'}.`,
        candidates: [(program) => `${use(program)};`],
        otherwise: hidden ? 'closing' : offered?.has(member.name) ? 'nothing' : 'compatible',
      });
    } else if (member.value !== undefined && member.value !== other.value) {
      const [was, is] = [member, other].map(({ value }) => JSON.stringify(value) ?? 'a computed value');
      c.suspect(inner, {
        topic: 'value',
        kind: 'enum-value-changed',
        message: `The value of ${path} changed from ${was} to ${is}.`,
        candidates: [(program) => annotated(literal(member.value!), 'kept')(program, use(program))],
        otherwise: 'risky',
      });
    }
  }
  const [wasConst, isConst] = [before, after].map((symbol) => declarationsOf(symbol, 'enum')[0]?.const);
  if (isConst && !wasConst) {
    const message = `${where.place.path} became a const enum, which has no object at run time.`;
    c.suspect(where, {
      topic: 'const',
      kind: 'enum-made-const',
      message,
      candidates: [(p) => `Object.keys(${object(p)});`],
    });
  }
}
