// The members of an object that consumers get from the package: they read them, call them and write the writable ones.
import type { Reference, Type } from '@glassbox/core';
import { isNullish, UNDEFINED, unionOf } from '../types/build.js';
import { shown } from '../types/print.js';
import { readType, withoutResults, type Slot } from '../types/slots.js';
import { accessOf, discard, held, mapped, reading, type Sink, type Source } from '../witness/paths.js';
import type { Candidate } from '../witness/program.js';
import { callsOf, compareCalls } from './calls.js';
import type { Comparison } from './comparison.js';
import { calling, constructing } from './invocation.js';
import { atMember, isToldByOwner, memberSubject, type Objects } from './objects.js';
import { subject, type Site } from './site.js';

type Out = Extract<Site, { flow: 'out' }>;

/** With `inSubclass`, the protected members are compared in place of the public ones. */
export function compareRead(c: Comparison, objects: Objects, site: Out, inSubclass = false): void {
  const { before, after, own } = objects;
  const isUsable = (slot: Slot | undefined): boolean =>
    slot !== undefined && slot.stable && (inSubclass || !(slot.protected || (slot.abstract && slot.name === 'new()')));
  for (const was of before.slots.values()) {
    if (!isUsable(was) || was.protected !== inSubclass || (own && was.exported)) continue;
    if (inSubclass && was.kind === 'signature') continue;
    const is = after.slots.get(was.name);
    if (is?.name === 'new()' && !isUsable(is)) suspectUnconstructible(c, was, is, site);
    else if (isToldByOwner(c, objects, site, was, is)) continue;
    else if (is && isUsable(is)) compareMember(c, was, is, site.source, atMember(c, objects, site, was, is));
    else suspectLost(c, was, is, site.source, atMember(c, objects, site, was, is));
  }
  for (const is of after.slots.values()) {
    const was = before.slots.get(is.name);
    if (!isUsable(is) || is.protected !== inSubclass || isUsable(was) || (own && is.exported)) continue;
    if (isToldByOwner(c, objects, site, undefined, is) || (is.name === 'new()' && is.declared[0]?.text === ''))
      continue;
    const where = atMember(c, objects, site, undefined, is);
    c.suspect(where, { topic: 'presence', kind: 'member-added', message: `${memberSubject(where, is)} was added.` });
  }
  if (!inSubclass && objects.a.kind !== 'typeof') compareBases(c, objects, site);
}

/** A value that was also of another type may no longer be, though none of the members that we can list is gone. */
function compareBases(c: Comparison, { a, before, after }: Objects, site: Out): void {
  const bases = before.ancestors.filter((base) => base !== before.ancestors[0] && c.accessOf(base.symbol!, 'type'));
  const left =
    a.kind === 'reference' && a.symbol
      ? bases.filter((base) => !after.ancestors.some((one) => c.nameOne(base, one)))
      : [];
  for (const base of [...before.foreign, ...left]) {
    if (after.foreign.some((one) => c.same.types(base, one))) continue;
    const successor = after.foreign.find(
      (one) =>
        c.readAlike(base, one) || (one.kind === 'reference' && base.kind === 'reference' && one.name === base.name),
    );
    if (successor) c.compare(base, successor, site);
    else {
      const message = `${subject(site)} no longer extends ${shown(base)}.`;
      // A frozen copy of an exported base would fail for whatever else changed in it, which is told there.
      const isExported = left.includes(base as Reference);
      const candidates = [reading(site.source, base), ...(isExported ? [] : [reading(site.source, base, 'frozen')])];
      c.suspect(
        { ...site, sampled: isExported },
        { topic: 'base', kind: 'base-removed', message, candidates, otherwise: 'nothing' },
      );
    }
  }
}

function usesOf(c: Comparison, slot: Slot, holder: Source): Candidate[] {
  if (slot.kind === 'signature')
    return callsOf(c, slot.signatures[0]!, (slot.name === '()' ? calling : constructing)(holder));
  const source = mapped(holder, (value, program) => value + accessOf(slot, program));
  const use: Candidate = (program) => source(program, discard);
  // An index signature may have taken the member's place, with another type.
  return [use, reading(source, slot.optional ? unionOf([readType(slot), UNDEFINED]) : readType(slot), 'brief')];
}

function suspectLost(c: Comparison, was: Slot, is: Slot | undefined, holder: Source, where: Out): void {
  const name = memberSubject(where, was);
  const level = is?.stable ? 'protected' : (is?.parts[0]?.tags.stage ?? is?.parts[0]?.visibility);
  const removed = was.kind === 'signature' ? 'signature-removed' : 'member-removed';
  c.suspect(where, {
    topic: 'presence',
    kind: is ? 'access-narrowed' : removed,
    message: is ? `${name} is now ${level}.` : `${name} was removed.`,
    candidates: usesOf(c, was, holder),
    otherwise: is ? 'closing' : 'nothing',
  });
}

function suspectUnconstructible(c: Comparison, was: Slot, is: Slot, site: Out): void {
  const hidden = !is.stable || is.protected;
  const [before, after] = [was, is].map(({ declared }) => declared.map(({ text }) => text).join('\n'));
  const place = hidden && after ? { ...site.place, before: before || site.place.before, after } : site.place;
  c.suspect(
    { ...site, place },
    {
      topic: 'construction',
      kind: hidden ? 'constructor-hidden' : 'class-made-abstract',
      message: hidden
        ? `The constructor of ${subject(site)} is no longer public.`
        : `${subject(site)} became abstract.`,
      candidates: usesOf(c, was, site.source),
      otherwise: 'closing',
    },
  );
}

function compareMember(c: Comparison, was: Slot, is: Slot, holder: Source, where: Out): void {
  if (was.kind === 'signature') {
    // What the constructor of a class makes is compared as a type.
    const ofClass = [was, is].every(({ parts }) => parts[0]!.kind === 'constructor');
    const [olds, news] = [was, is].map((slot) => (ofClass ? withoutResults(slot) : slot.signatures));
    return compareCalls(c, olds!, news!, (was.name === '()' ? calling : constructing)(holder), where);
  }
  const source = mapped(holder, (value, program) => value + accessOf(was, program));
  if (was.optional !== is.optional) {
    const kind = is.optional ? 'member-made-optional' : 'member-made-required';
    const message = `${subject(where)} became ${is.optional ? 'optional' : 'required'}.`;
    const use: Candidate = (program) =>
      source(program, (value) => `const ${program.fresh('kept')}: {} | null = ${value};`);
    const candidates = [reading(source, readType(was), 'brief'), use];
    c.suspect(where, { topic: 'optional', kind, message, ...(is.optional && { candidates }) });
  }
  if (was.declared.some((member) => c.flows.isHandler(member))) return;
  const optional = (type: Type): Type => (was.optional || is.optional ? unionOf([type, UNDEFINED]) : type);
  c.compare(optional(readType(was)), optional(readType(is)), { ...where, source });

  if (!was.written || was.restricted) {
    if (is.written && !is.restricted && was.type)
      c.suspect(where, {
        topic: 'readonly',
        kind: 'property-made-writable',
        message: `${subject(where)} became writable.`,
      });
    return;
  }
  const sink: Sink = (program, value) => source(program, (target) => `${target} = ${value};`);

  if (is.written && !is.restricted) {
    if (isMethodInEffect(c, was) || where.replaced || was.kind === 'index' || was.declared.length === 0) return;
    const isSetter = was.written !== was.type && !c.readAlike(was.written, was.type!);
    const types = [was.written, is.written].map((type) => (is.optional ? unionOf([type, UNDEFINED]) : type)) as [
      Type,
      Type,
    ];
    const onlySetter = was.parts.every(({ kind }) => kind === 'setter');
    c.compare(...types, { ...where, flow: isSetter || onlySetter ? 'in' : 'write', sink });
  } else if (is.type) {
    const rewrite: Candidate = (program) =>
      held(holder)(program, (value) => `${value}${accessOf(was, program)} = ${value}${accessOf(was, program)};`);
    const message = `${subject(where)} became read-only.`;
    c.suspect(where, {
      topic: 'readonly',
      kind: 'property-made-readonly',
      message,
      candidates: [rewrite],
      otherwise: 'closing',
    });
  }
}

/** A required property that holds a function is there to be called, unless its name says that it takes a handler. */
function isMethodInEffect(c: Comparison, { name, optional, type }: Slot): boolean {
  if (optional || !type || /^on(?:[A-Z_]|[a-z]{4,}$)|(?:handler|listener|callback|hook)$/i.test(name)) return false;
  const cases = c.evaluator.alternatives(type);
  return !cases.some(isNullish) && cases.every((one) => c.evaluator.shapes.of(one)?.slots.has('()'));
}
