// Objects as consumers build them.
import type { Type } from '@glassbox/core';
import type { Objects } from '../edits/edit.js';
import type { Pairs } from '../pair/pairs.js';
import { ANY, member } from '../types/build.js';
import { readType, type Shape, type Slot } from '../types/slots.js';
import { keyOf, type Sink, type Write } from './paths.js';
import type { Program } from './program.js';

/** An object literal names this many members. More come from a spread. */
const INLINE_MEMBERS = 5;

export function requiredIn({ slots }: Shape): Slot[] {
  return [...slots.values()].filter(({ optional, kind }) => !optional && kind !== 'index');
}

/** Whether only the package can make such an object: it is sealed, or has a member whose key consumers cannot name. */
export function isUnbuildable(pairs: Pairs, shape: Shape): boolean {
  return (
    shape.sealed ||
    requiredIn(shape).some(
      ({ computed, stable }) => !stable || (computed?.symbol !== undefined && !pairs.of(computed.symbol)?.value),
    )
  );
}

/** The type of a member that is only there to complete an object. What may have changed must not be why a witness fails. */
function fillerFor(pairs: Pairs, slot: Slot, after: Shape): Type {
  const [type, other] = [readType(slot), after.slots.get(slot.name)];
  return other && pairs.same(type, readType(other)) ? type : ANY;
}

/** An object type with just these members, and whatever parts of the old type could not be listed. */
export function typeWith(pairs: Pairs, { before, after }: Objects, slots: readonly Slot[]): Type {
  const members = slots.flatMap((slot) => {
    if (slot.kind === 'signature') return slot.parts;
    const { name, computed } = slot;
    return [member({ kind: 'property', name, type: fillerFor(pairs, slot, after), ...(computed && { computed }) })];
  });
  const own: Type = { kind: 'object', members };
  return before.foreign.length === 0 ? own : { kind: 'intersection', types: [...before.foreign, own] };
}

function isPlain({ before, after }: Objects, slots: readonly Slot[]): boolean {
  return (
    before.foreign.length === 0 &&
    slots.length <= INLINE_MEMBERS &&
    slots.every(({ kind, name }) => kind !== 'signature' && after.slots.has(name))
  );
}

function field(slot: Slot, value: string, program: Program): string {
  const key = keyOf(slot, program);
  return key === value ? key : `${key}: ${value}`;
}

function fieldsFor(pairs: Pairs, slots: readonly Slot[], after: Shape, program: Program): string[] {
  return slots.map((slot) => field(slot, program.value(fillerFor(pairs, slot, after), slot.name, 'brief'), program));
}

/** Builds the least that the old type asked for. */
export function building(pairs: Pairs, objects: Objects, sink: Sink): Write {
  const required = requiredIn(objects.before);
  return (program) => {
    if (!isPlain(objects, required))
      return sink(program, program.value(typeWith(pairs, objects, required), 'built', 'brief'));
    const fields = fieldsFor(pairs, required, objects.after, program);
    return sink(program, fields.length === 0 ? '{}' : `{ ${fields.join(', ')} }`);
  };
}

/** An object that has `value` as one member, or is that function, and is otherwise one that both versions accept. */
export function literalWith(
  pairs: Pairs,
  objects: Objects,
  slot: Slot | undefined,
  value: string,
  program: Program,
): string {
  const { a, b, before, after } = objects;
  const name = slot?.name ?? '()';
  const others = requiredIn(before).filter((one) => one.name !== name);
  const added = requiredIn(after).filter(
    (one) => one.name !== name && !others.some((other) => other.name === one.name),
  );
  if (!slot && others.length + added.length === 0) return value;
  if (slot && added.length === 0 && isPlain(objects, others))
    return `{ ${[...fieldsFor(pairs, others, after, program), field(slot, value, program)].join(', ')} }`;
  const isNameable = slot && a.kind === 'reference' && pairs.of(a.symbol)?.type && pairs.nameOne(a, b);
  const unchecked = added.map((one): Slot => ({ ...one, type: ANY }));
  const rest = program.value(isNameable ? a : typeWith(pairs, objects, [...others, ...unchecked]), 'rest', 'brief');
  if (!slot) return `Object.assign(${value}, ${rest})`;
  const own = field(slot, value, program);
  return before.slots.has('()') ? `Object.assign(${rest}, { ${own} })` : `{ ...${rest}, ${own} }`;
}
