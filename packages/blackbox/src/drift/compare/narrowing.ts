import type { Type } from '@glassbox/core';
import { isNullish, primitiveOf } from '../types/build.js';
import { accessor, printer, quote } from '../types/print.js';
import type { Shape } from '../types/slots.js';
import { mapped, narrowed, type Source } from '../witness/paths.js';
import type { Program } from '../witness/program.js';
import type { Comparison } from './comparison.js';
import { containerOf } from './containers.js';

/** The members of an object type that have one value, with that value's text. */
export function discriminantsOf(c: Comparison, shape: Shape): Map<string, string> {
  const found = new Map<string, string>();
  for (const { name, type, optional, kind } of shape.slots.values()) {
    if (!type || optional || kind === 'index' || (type.kind !== 'literal' && type.kind !== 'reference')) continue;
    if (type.kind === 'reference' && type.member === undefined) continue;
    const [value] = c.evaluator.values(type);
    if (value?.kind === 'literal') found.set(name, value.text);
  }
  return found;
}

/** The values of a source that are of one member of its union type, told from the others as a consumer would. */
export function narrowTo(c: Comparison, source: Source, wanted: Type, unwanted: readonly Type[]): Source {
  const others = unwanted.flatMap((type) => c.evaluator.alternatives(type));
  if (others.length === 0) return source;
  if (others.every(isNullish)) return mapped(source, (value) => `${value}!`);
  return narrowed(source, (value, program) => {
    const builtIn = (type: Type): string | undefined => {
      const container = containerOf(c, type);
      if (container?.startsWith('[')) return `Array.isArray(${value})`;
      if (/^(?:Promise|Map|Set|Date|RegExp|Error|Uint8Array|URL)$/.test(container ?? ''))
        return `${value} instanceof ${container}`;
      return c.evaluator.shapes.of(type)?.slots.has('()') ? `${value} instanceof Function` : undefined;
    };
    const own = builtIn(wanted);
    if (own) return [own];
    const objects = others.filter((type) => !primitiveOf(type));
    const conditions = new Set(objects.length < others.length ? [`${value} instanceof Object`] : []);
    for (const other of objects) {
      const test = builtIn(other);
      conditions.add(test ? `!(${test})` : distinction(c, value, wanted, other, program));
    }
    return [...conditions].filter(Boolean);
  });
}

/** A test that the wanted type passes and another does not. Empty where there is none. */
function distinction(c: Comparison, value: string, wanted: Type, other: Type, program: Program): string {
  const [own, foreign] = [c.evaluator.shapes.of(wanted), c.evaluator.shapes.of(other)];
  if (!own) return '';
  const theirs = foreign && discriminantsOf(c, foreign);
  for (const [name, text] of discriminantsOf(c, own)) {
    if (!theirs?.has(name) || theirs.get(name) === text) continue;
    const expected = program.valueNamed(own.slots.get(name)!.type!) ?? printer.type({ kind: 'literal', text });
    return `${value}${accessor(name)} === ${expected}`;
  }
  const only = (one: Shape | undefined, not: Shape | undefined, required: boolean): string | undefined =>
    [...(one?.slots.values() ?? [])].find(
      (slot) =>
        slot.stable &&
        !slot.computed &&
        !/^(?:signature|index)$/.test(slot.kind) &&
        !(required && slot.optional) &&
        !not?.slots.has(slot.name),
    )?.name;
  const mine = only(own, foreign, false);
  const yours = only(foreign, own, true);
  // Their member is the safer test: one of ours may be the very member that the new version lacks.
  if (yours !== undefined) return `!(${quote(yours)} in ${value})`;
  return mine === undefined ? '' : `${quote(mine)} in ${value}`;
}
