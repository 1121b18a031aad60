// The ordinary uses by which a consumer gets from an export to the place that changed.
import type { Type } from '@glassbox/core';
import { accessor, isIdentifier, propertyKey } from '../types/print.js';
import type { Slot } from '../types/slots.js';
import { Unwritable, type Candidate, type Program } from './program.js';
import type { Spelling } from './spell.js';

/** Writes the statements that use an expression. */
export type Use = (value: string) => string;

/** A way to get a value out of the package. It writes the statements around those that use the value. */
export type Source = (program: Program, use: Use) => string;

/** A way to hand a value to the package. It writes the statements that do so. */
export type Sink = (program: Program, value: string) => string;

export const discard: Use = (value) => `${value};`;

export function block(statements: string): string {
  return statements === '' ? '{}' : `{\n${statements.replace(/^/gm, '  ')}\n}`;
}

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

/** A value of a type, from nowhere in particular. */
export function declared(type: Type, hint: string): Source {
  return (program, use) => use(program.value(type, hint));
}

/** A constant of a type, to be given a value. */
export function annotated(type: Type, hint: string, spelling?: Spelling): Sink {
  return (program, value) => {
    const text = program.type(type, spelling);
    return `const ${program.fresh(hint)}: ${text} = ${value};`;
  };
}

/** Takes a value and keeps it as a type. */
export function reading(source: Source, type: Type, spelling?: Spelling): Candidate {
  return (program) => source(program, (value) => annotated(type, 'kept', spelling)(program, value));
}

/** Hands over any value of a type. */
export function passing(sink: Sink, type: Type, spelling?: Spelling): Candidate {
  return (program) => {
    const value = program.value(type, 'input', spelling);
    // With `any` for a part of it, a computed type may come to something that the old version never meant.
    if (spelling === 'frozen' && program.partial) throw new Unwritable();
    return sink(program, value);
  };
}

/** A candidate that only guesses at what the old version allowed. */
export function guess(candidate: Candidate): Candidate {
  return (program) => {
    program.partial = true;
    return candidate(program);
  };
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

/** Where a value is of a union type, the branch in which all of some conditions hold. */
export function narrowed(source: Source, conditions: (value: string, program: Program) => string[]): Source {
  return (program, use) =>
    held(source)(program, (value) => {
      const test = conditions(value, program).join(' && ');
      return test === '' ? use(value) : `if (${test}) ${block(use(value))}`;
    });
}

const ITERABLE = /^(?:(?:Readonly)?Set|Iterable|IterableIterator|Generator|(?:Array|Set|Map)Iterator)$/;
const ASYNC_ITERABLE = /^(?:Async(?:Iterable|IterableIterator|Generator)|ReadableStream)$/;
const MAP = /^(?:Readonly)?Map$/;
const PROMISE = /^Promise(?:Like)?$/;

/** What a container of the platform's holds for its type argument at `index`, where a consumer can take that out. */
export function contentsOf(source: Source, container: string, index: number): Source | undefined {
  const inside = (hint: string, around: (value: string, name: string, body: string) => string): Source => {
    return (program, use) =>
      source(program, (value) => {
        const name = program.fresh(hint);
        return around(value, name, block(use(name)));
      });
  };
  if (MAP.test(container))
    return inside('item', (map, name, body) => `for (const ${name} of ${map}.${index ? 'values' : 'keys'}()) ${body}`);
  if (index > 0) return undefined;
  if (PROMISE.test(container))
    return inside('result', (promise, name, body) => `${promise}.then((${name}) => ${body});`);
  if (ITERABLE.test(container)) return inside('item', (list, name, body) => `for (const ${name} of ${list}) ${body}`);
  if (!ASYNC_ITERABLE.test(container)) return undefined;
  return inside(
    'item',
    (list, name, body) => `void (async () => ${block(`for await (const ${name} of ${list}) ${body}`)});`,
  );
}

/** The reverse of {@link contentsOf}. */
export function containing(sink: Sink, container: string, index: number, held: readonly Type[]): Sink | undefined {
  if (MAP.test(container)) {
    return wrapped(sink, (value, program) => {
      const pair = held.map((type, at) => (at === index ? value : program.value(type, 'entry', 'brief')));
      return `new Map([[${pair.join(', ')}]])`;
    });
  }
  if (index > 0) return undefined;
  if (PROMISE.test(container)) return wrapped(sink, (value) => `Promise.resolve(${value})`);
  if (container.endsWith('Set') && ITERABLE.test(container)) return wrapped(sink, (value) => `new Set([${value}])`);
  return container === 'Iterable' ? wrapped(sink, (value) => `[${value}]`) : undefined;
}
