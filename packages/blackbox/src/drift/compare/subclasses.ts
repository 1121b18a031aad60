// What consumers do with an open class that they cannot do with its instances: extend it.
import type { ApiSymbol, Member, Reference, Type } from '@glassbox/core';
import { member } from '../types/build.js';
import { printer } from '../types/print.js';
import { readType, withoutResults, type Slot } from '../types/slots.js';
import { mapMember } from '../types/substitute.js';
import { referenceTo, typeParametersOf } from '../types/symbols.js';
import { block, keyOf, type Source } from '../witness/paths.js';
import type { Access, Candidate, Program } from '../witness/program.js';
import type { Spelling } from '../witness/spell.js';
import { compareCalls } from './calls.js';
import type { Comparison } from './comparison.js';
import type { Callee } from './invocation.js';
import { compareRead } from './members-read.js';
import { atMember, isDeclaredAlike, isToldByOwner, type Objects } from './objects.js';
import { specimensOf } from './samples.js';
import { subject, type Where } from './site.js';

export function compareSubclassing(c: Comparison, was: ApiSymbol, is: ApiSymbol, access: Access, where: Where): void {
  const given = specimensOf(typeParametersOf(was));
  const objectsOf = (a: Type, b: Type): Objects | undefined => {
    const [before, after] = [c.evaluator.shape(a), c.evaluator.shape(b)];
    return before && after && { a, b, before, after, own: true };
  };
  const valueOf = (symbol: ApiSymbol): Type => ({ kind: 'typeof', target: referenceTo(symbol), path: [] });
  const statics = objectsOf(valueOf(was), valueOf(is));
  const [built, builds] = [statics?.before.slots.get('new()'), statics?.after.slots.get('new()')];
  if (was.openness !== 'open' || !statics || !built?.stable) return;

  const subclass = (program: Program, modifier: string, members: string, typeArguments?: string): string => {
    const base = program.name(access, 'value', was.name);
    const written = given.map((type) => (typeArguments === undefined ? program.type(type, 'brief') : ''));
    const list = typeArguments ?? (written.length > 0 ? `<${written.join(', ')}>` : '');
    return `${modifier}class ${program.fresh('Subclass')} extends ${base}${list} ${block(members)}`;
  };
  const instances = objectsOf(referenceTo(was, given), referenceTo(is, given));
  const hasHooks = [...(instances?.before.slots.values() ?? [])].some(({ abstract }) => abstract);
  const extending: Candidate[] = [(program) => subclass(program, hasHooks ? 'abstract ' : '', '')];
  if (is.kind !== 'class' || is.openness !== 'open' || !builds?.stable) {
    const message = `${where.place.path} can no longer be extended.`;
    const otherwise = is.kind === 'class' ? 'closing' : 'nothing';
    return c.suspect(where, { topic: 'construction', kind: 'class-closed', message, candidates: extending, otherwise });
  }

  if ((built.protected || built.abstract) && !isToldByOwner(c, statics, { flow: 'out' }, built, builds)) {
    const callee: Callee = (program, { typeArguments, values }) =>
      subclass(
        program,
        'abstract ',
        `constructor() ${block(`super(${values.join(', ')});`)}`,
        typeArguments || undefined,
      );
    compareCalls(c, withoutResults(built), withoutResults(builds), callee, atMember(c, statics, where, built, builds));
  }
  for (const [objects, modifier] of [
    [statics, 'static '],
    [instances, ''],
  ] as const) {
    const source: Source = (program, use) =>
      subclass(program, 'abstract ', `${modifier}consume() ${block(use('this'))}`);
    if (objects) compareRead(c, objects, { ...where, flow: 'out', source }, true);
  }
  if (!instances) return;

  // An ambient subclass is checked like any other, and needs no bodies.
  const overriding =
    (slots: Slot[], modifier: string): Candidate =>
    (program) =>
      subclass(program, modifier, slots.flatMap((slot) => redeclare(slot, program)).join('\n'));
  const hooks = [...instances.before.slots.values()].filter(({ abstract }) => abstract);
  for (const slot of instances.after.slots.values()) {
    const old = instances.before.slots.get(slot.name);
    if (!slot.abstract || old?.abstract || isToldToSubclasses(c, instances, old, slot)) continue;
    const at = atMember(c, instances, where, old, slot);
    const message = `${subject(at)} ${old ? 'became abstract' : 'was added, and is abstract'}.`;
    const kind = old ? 'member-made-abstract' : 'abstract-member-added';
    c.suspect(at, { topic: 'presence', kind, message, candidates: [overriding(hooks, 'declare ')] });
  }
  for (const slot of instances.before.slots.values()) {
    const next = instances.after.slots.get(slot.name);
    if (
      !next?.stable ||
      !slot.stable ||
      !slot.open ||
      slot.kind === 'index' ||
      isToldToSubclasses(c, instances, slot, next)
    )
      continue;
    const alike = isDeclaredAlike(c, slot, next);
    if (alike && (!slot.hook || c.same.types(readType(slot), readType(next)))) continue;
    const at = atMember(c, instances, where, slot, next);
    const candidates = [overriding([slot], 'declare abstract ')];
    if (!next.open) {
      c.suspect(at, {
        topic: 'openness',
        kind: 'member-closed',
        message: `${subject(at)} can no longer be overridden.`,
        candidates,
        otherwise: 'closing',
      });
      continue;
    }
    const cause = alike ? c.same.cause(readType(slot), readType(next)) : undefined;
    const place = cause ? c.placeOf(c.symbols.get(cause[0]), c.symbols.get(cause[1]), where.place.entry) : at.place;
    const name = where.place.path + (slot.computed ? '' : '.') + slot.name;
    const message = `${place.path} changed, so that a subclass that overrides ${place.path === name ? 'it' : name} as it was no longer compiles.`;
    const blamed = { ...at, place, trail: [], group: undefined, fallback: true, sampled: true };
    c.suspect(blamed, { topic: 'override', kind: 'override-broken', message, candidates, otherwise: 'nothing' });
  }
}

/** Whether a member comes from an exported base that is open too, and is compared there. */
function isToldToSubclasses(c: Comparison, objects: Objects, was: Slot | undefined, is: Slot): boolean {
  const owner = c.symbols.of(was?.owner ?? is.owner);
  return (
    owner?.openness === 'open' &&
    c.accessOf(owner.id, 'value') !== undefined &&
    isToldByOwner(c, objects, { flow: 'out' }, was, is)
  );
}

/** A member as a subclass of the old version would declare it. */
function redeclare(slot: Slot, program: Program): string[] {
  // Any method of an untagged class can be overridden, but that does not make consumers build what it returns.
  const spelling: Spelling = slot.hook ? 'exact' : 'loose';
  const computed =
    slot.computed &&
    ({ kind: 'reference', name: keyOf(slot, program).slice(1, -1), arguments: [] } satisfies Reference);
  return slot.parts.map((part, index): string => {
    const spelled = mapMember(part, (type) => program.spell(type, spelling));
    const returnsThis = slot.declared[index]?.signature?.returns;
    const polymorphic = returnsThis?.kind === 'keyword' && returnsThis.name === 'this';
    const signature =
      spelled.signature && polymorphic ? { signature: { ...spelled.signature, returns: returnsThis } } : {};
    const written: Member = member({ ...spelled, ...signature, ...(computed && { computed }) });
    return `${part.protected ? 'protected ' : ''}${printer.member(written)};`;
  });
}
