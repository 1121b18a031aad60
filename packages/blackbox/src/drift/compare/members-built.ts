// The members of an object that consumers build and hand to the package.
import type { Type } from '@glassbox/core';
import { ANY, isKeyword, member, UNDEFINED, unionOf } from '../types/build.js';
import { shown } from '../types/print.js';
import { readType, slotsOf, type Shape, type Slot } from '../types/slots.js';
import { keyOf, passing, wrapped, type Sink } from '../witness/paths.js';
import type { Candidate, Program } from '../witness/program.js';
import { compareCallbacks } from './callbacks.js';
import type { Comparison } from './comparison.js';
import { droppedKeys } from './leaves.js';
import { atMember, isToldByOwner, memberSubject, type Objects } from './objects.js';
import { subject, type Site } from './site.js';

type In = Extract<Site, { sink: Sink }>;

/** An object literal names this many members. More come from a spread. */
const INLINE_MEMBERS = 5;

export function compareBuilt(c: Comparison, objects: Objects, site: In): void {
  const { before, after } = objects;
  const minimal = building(c, objects, site.sink);
  for (const was of before.slots.values()) {
    const is = after.slots.get(was.name);
    if (!was.stable || isToldByOwner(c, objects, site, was, is)) continue;
    const where = atMember(c, objects, site, was, is);
    if (was.kind === 'signature') {
      if (is) compareCallbacks(c, was, is, { ...where, sink: withMembers(c, objects, site.sink) });
      else
        c.suspect(where, {
          topic: 'presence',
          kind: 'signature-removed',
          message: `${memberSubject(where, was)} was removed.`,
          candidates: [minimal],
        });
      continue;
    }
    const sink = wrapped(site.sink, (value, program) => literalWith(c, objects, was, value, program));
    if (!is?.stable) {
      c.suspect(where, {
        topic: 'presence',
        kind: is ? 'access-narrowed' : 'member-removed',
        message: `${subject(where)} ${is ? 'is no longer public' : 'was removed'}.`,
        candidates: [passing(sink, readType(was), 'brief')],
        otherwise: is ? 'closing' : after.foreign.length > 0 ? 'nothing' : 'compatible',
      });
      continue;
    }
    if (was.optional !== is.optional) {
      const kind = is.optional ? 'member-made-optional' : 'member-made-required';
      const message = `${subject(where)} became ${is.optional ? 'optional' : 'required'}.`;
      c.suspect(where, { topic: 'optional', kind, message, ...(was.optional && { candidates: [minimal] }) });
    }
    if (was.kind === 'index' && isKeyword(was.type, 'any') && isKeyword(is.type, 'unknown')) {
      const message = `${subject(where)} changed from \`any\` to \`unknown\`, which no interface or class satisfies.`;
      const candidates = [passingAnInterface(c, objects, site.sink)];
      c.suspect(where, { topic: 'type', kind: 'property-narrowed', message, candidates });
    }
    const optional = (type: Type): Type => (is.optional ? unionOf([type, UNDEFINED]) : type);
    c.compare(optional(readType(was)), optional(readType(is)), { ...where, sink });
  }

  for (const is of after.slots.values()) {
    if (before.slots.has(is.name) || (!is.stable && is.optional) || isToldByOwner(c, objects, site, undefined, is))
      continue;
    const where = atMember(c, objects, site, undefined, is);
    const added = `${memberSubject(where, is)} was added`;
    if (is.optional) c.suspect(where, { topic: 'presence', kind: 'member-added', message: `${added}.` });
    else if (is.kind === 'index')
      c.suspect(where, { topic: 'presence', kind: 'member-added', message: `${added}.`, candidates: [minimal] });
    else
      c.suspect(where, {
        topic: 'presence',
        kind: 'required-member-added',
        message: `${added}, and is required.`,
        candidates: [minimal],
      });
  }
  for (const base of before.foreign.filter((one) => !after.foreign.some((known) => c.same.types(known, one)))) {
    const withKey = (key: string): Candidate => {
      const slot = slotsOf([member({ kind: 'property', name: key, type: ANY })], new Map()).get(key)!;
      const plain = { ...objects, before: { ...before, foreign: [] } };
      return (program) => site.sink(program, literalWith(c, plain, slot, program.value(ANY, key), program));
    };
    const message = `${subject(site)} no longer has the members of ${shown(base)}.`;
    const candidates = droppedKeys(c, base, after.foreign).map(withKey);
    c.suspect(
      { ...site, sampled: true },
      { topic: 'base', kind: 'base-removed', message, candidates, otherwise: 'nothing' },
    );
  }
  for (const base of after.foreign.filter((one) => !before.foreign.some((known) => c.same.types(known, one)))) {
    const message = `${subject(site)} must now also be ${shown(base)}.`;
    c.suspect(site, {
      topic: 'base',
      kind: 'base-added',
      message,
      candidates: [minimal, building(c, objects, site.sink, 'frozen')],
      otherwise: 'nothing',
    });
  }
}

function requiredIn({ slots }: Shape): Slot[] {
  return [...slots.values()].filter(({ optional, kind }) => !optional && kind !== 'index');
}

/** The type of a member that is only there to complete an object. One that changed must not be why a witness fails. */
function fillerFor(c: Comparison, slot: Slot, after: Shape): Type {
  const other = after.slots.get(slot.name);
  return other && c.same.types(readType(slot), readType(other)) ? readType(slot) : ANY;
}

/** An object type with just these members, and whatever parts of the old type are the platform's. */
function typeWith(c: Comparison, { before, after }: Objects, slots: readonly Slot[]): Type {
  const members = slots.flatMap((slot) => {
    if (slot.kind === 'signature') return slot.parts;
    const { name, computed } = slot;
    return [member({ kind: 'property', name, type: fillerFor(c, slot, after), ...(computed && { computed }) })];
  });
  const own: Type = { kind: 'object', members };
  return before.foreign.length === 0 ? own : { kind: 'intersection', types: [...before.foreign, own] };
}

function isPlain(shape: Shape, slots: readonly Slot[]): boolean {
  return (
    shape.foreign.length === 0 && slots.length <= INLINE_MEMBERS && slots.every(({ kind }) => kind !== 'signature')
  );
}

function fieldsFor(c: Comparison, slots: readonly Slot[], after: Shape, program: Program): string[] {
  return slots.map((slot) => field(keyOf(slot, program), program.value(fillerFor(c, slot, after), slot.name, 'brief')));
}

function field(key: string, value: string): string {
  return key === value ? key : `${key}: ${value}`;
}

/** Builds the least that the old type asked for. */
export function building(
  c: Comparison,
  objects: Objects,
  sink: Sink,
  spelling: 'brief' | 'frozen' = 'brief',
): Candidate {
  const { before, after } = objects;
  const required = requiredIn(before);
  return (program) => {
    if (!isPlain(before, required) || required.some(({ name }) => !after.slots.has(name)))
      return sink(program, program.value(typeWith(c, objects, required), 'built', spelling));
    const fields = fieldsFor(c, required, after, program);
    return sink(program, fields.length === 0 ? '{}' : `{ ${fields.join(', ')} }`);
  };
}

/** An interface has no implicit index signature, and only an index signature of `any` does not ask for one. */
function passingAnInterface(c: Comparison, objects: Objects, sink: Sink): Candidate {
  return (program) => {
    const [type, value] = [program.fresh('Own'), program.fresh('own')];
    const required = requiredIn(objects.before);
    const body = required.length > 0 ? program.type(typeWith(c, objects, required), 'brief') : '{ id: number }';
    program.declare(`interface ${type} ${body}`);
    program.declare(`declare const ${value}: ${type};`);
    return sink(program, value);
  };
}

/** For a callable type that has members too: the function, with those members. */
function withMembers(c: Comparison, objects: Objects, sink: Sink): Sink {
  const others = requiredIn(objects.before).filter(({ kind }) => kind !== 'signature');
  if (others.length === 0) return sink;
  return wrapped(
    sink,
    (value, program) => `Object.assign(${value}, ${program.value(typeWith(c, objects, others), 'members', 'brief')})`,
  );
}

/** An object that has `value` as one member, and is otherwise one that both versions accept. */
function literalWith(c: Comparison, objects: Objects, slot: Slot, value: string, program: Program): string {
  const { a, b, before, after } = objects;
  const others = requiredIn(before).filter(({ name }) => name !== slot.name);
  const added = requiredIn(after).filter(({ name }) => name !== slot.name && !others.some((one) => one.name === name));
  const own = field(keyOf(slot, program), value);
  if (added.length === 0 && isPlain(before, others) && others.every(({ name }) => after.slots.has(name)))
    return `{ ${[...fieldsFor(c, others, after, program), own].join(', ')} }`;
  const nameable =
    a.kind === 'reference' &&
    a.symbol !== undefined &&
    c.accessOf(a.symbol, 'type') &&
    c.nameOne(a, b) &&
    c.readAlike(a, b);
  const unchecked = added.map((one): Slot => ({ ...one, type: ANY }));
  const rest = program.value(nameable ? a : typeWith(c, objects, [...others, ...unchecked]), 'rest', 'brief');
  return before.slots.has('()') ? `Object.assign(${rest}, { ${own} })` : `{ ...${rest}, ${own} }`;
}
