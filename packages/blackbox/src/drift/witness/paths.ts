// The ordinary uses by which a consumer gets from an export to the place that changed.
import type { Type } from '@glassbox/core';
import { accessor, isIdentifier, propertyKey } from '../types/print.js';
import type { Slot } from '../types/slots.js';
import { Unwritable, type Program, type Spelling } from './program.js';

/** Writes the statements of one witness. It throws {@link Unwritable} where a consumer could not say what it needs. */
export type Write = (program: Program) => string;

/** Writes the statements that use an expression. */
export type Use = (value: string) => string;

/** A way to get a value out of the package. It writes the statements around those that use the value. */
export type Source = (program: Program, use: Use) => string;

/** A way to hand a value to the package. It writes the statements that do so. */
export type Sink = (program: Program, value: string) => string;

export const discard: Use = (value) => `${value};`;

/** The same value in a constant, which can be narrowed and mentioned twice. */
export function held(source: Source, hint = 'value'): Source {
  return (program, use) =>
    source(program, (value) => {
      if (isIdentifier(value)) return use(value);
      const name = program.fresh(hint);
      return `const ${name} = ${value};\n${use(name)}`;
    });
}

export function mapped(source: Source, next: (value: string, program: Program) => string): Source {
  return (program, use) => source(program, (value) => use(next(value, program)));
}

export function wrapped(sink: Sink, wrap: (value: string, program: Program) => string): Sink {
  return (program, value) => sink(program, wrap(value, program));
}

/** A constant of a type, to be given a value. */
export function annotated(type: Type, hint: string, spelling?: Spelling): Sink {
  return (program, value) => {
    const text = program.type(type, spelling);
    return `const ${program.fresh(hint)}: ${text} = ${value};`;
  };
}

/** Takes a value and keeps it as a type. */
export function reading(source: Source, type: Type, spelling?: Spelling): Write {
  return (program) => source(program, (value) => annotated(type, 'kept', spelling)(program, value));
}

/** Hands over any value of a type. */
export function passing(sink: Sink, type: Type, spelling?: Spelling): Write {
  return (program) => sink(program, program.value(type, 'input', spelling));
}

/** Gets a value, and does nothing with it. */
export function touching(source: Source): Write {
  return (program) => source(program, discard);
}

/** A member's name as an object literal has it. */
export function keyOf(slot: Slot, program: Program): string {
  if (slot.key) return indexKey(slot.key, program);
  return slot.computed ? `[${computedKey(slot, program)}]` : propertyKey(slot.name);
}

/** What follows an expression to reach a member. */
export function accessOf(slot: Slot, program: Program): string {
  return slot.key || slot.computed ? keyOf(slot, program) : accessor(slot.name);
}

function indexKey(key: Type, program: Program): string {
  if (key.kind === 'template') return `[${JSON.stringify(key.texts.join('1'))}]`;
  if (key.kind === 'keyword' && key.name !== 'symbol') return key.name === 'number' ? '[0]' : "['anyKey']";
  return `[${program.value(key, 'key')}]`;
}

function computedKey({ computed, name }: Slot, program: Program): string {
  if (computed?.platform !== undefined) return name.slice(1, -1);
  const key = program.valueNamed({
    kind: 'typeof',
    target: computed!,
    path: computed?.member ? [computed.member] : [],
  });
  if (key === undefined) throw new Unwritable();
  return key;
}
