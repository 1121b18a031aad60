// Taking a value out of a union or a container, and putting one in.
import type { Type } from '@glassbox/core';
import { containerOf } from '../edits/types.js';
import { ANY, isNullish, platform, primitiveOf } from '../types/build.js';
import { accessor, printer, quote } from '../types/print.js';
import type { Shapes } from '../types/shapes.js';
import { discriminantsOf, type Shape } from '../types/slots.js';
import { held, mapped, wrapped, type Sink, type Source } from './paths.js';
import { block, type Program } from './program.js';

const ITERABLE = /^(?:(?:Readonly)?Set|Iterable|IterableIterator|Generator|(?:Array|Set|Map)Iterator)$/;
const CLASSES = /^(?:Promise|Map|Set|Date|RegExp|Error|Uint8Array|URL)$/;

/** The values of a source that are of one member of its union type, told from the others as a consumer would. */
export function narrowTo(shapes: Shapes, source: Source, wanted: Type, unwanted: readonly Type[]): Source {
  const others = unwanted.flatMap((type) => shapes.alternatives(type));
  if (others.length === 0) return source;
  if (others.every(isNullish)) return mapped(source, (value) => `${value}!`);
  return (program, use) =>
    held(source)(program, (value) => {
      const builtIn = (type: Type): string | undefined => {
        const container = containerOf(shapes.resolve(type)) ?? '';
        if (container === '[]') return `Array.isArray(${value})`;
        if (CLASSES.test(container)) return `${value} instanceof ${container}`;
        return shapes.of(type)?.slots.has('()') ? `${value} instanceof Function` : undefined;
      };
      const objects = others.filter((type) => !primitiveOf(type));
      const own = builtIn(wanted);
      const tests = own
        ? [own]
        : [
            objects.length < others.length ? `${value} instanceof Object` : '',
            ...objects.map((other) =>
              builtIn(other)
                ? `!(${builtIn(other)})`
                : distinction(value, shapes.of(wanted), shapes.of(other), program),
            ),
          ];
      const test = [...new Set(tests)].filter(Boolean).join(' && ');
      return test === '' ? use(value) : `if (${test}) ${block(use(value))}`;
    });
}

/** A test that the wanted type passes and another does not. Empty where there is none. */
function distinction(value: string, own: Shape | undefined, foreign: Shape | undefined, program: Program): string {
  if (!own) return '';
  const theirs = foreign && discriminantsOf(foreign);
  for (const [name, text] of discriminantsOf(own)) {
    if (!theirs?.has(name) || theirs.get(name) === text) continue;
    return `${value}${accessor(name)} === ${program.value(own.slots.get(name)!.type!, name)}`;
  }
  const [mine, yours] = [only(own, foreign, false), only(foreign, own, true)];
  // Their member is the safer test: one of ours may be the very member that the new version lacks.
  if (yours !== undefined) return `!(${quote(yours)} in ${value})`;
  return mine === undefined ? '' : `${quote(mine)} in ${value}`;
}

function only(one: Shape | undefined, not: Shape | undefined, required: boolean): string | undefined {
  return [...(one?.slots.values() ?? [])].find(
    (slot) =>
      slot.stable &&
      !slot.computed &&
      !/^(?:signature|index)$/.test(slot.kind) &&
      !(required && slot.optional) &&
      !not?.slots.has(slot.name),
  )?.name;
}

/** A container with the type parameter `Item` at an index, and `any` at the others. */
function generalised(container: Type, index: number): string {
  const given =
    container.kind === 'reference' ? container.arguments.map((_, at) => (at === index ? platform('Item') : ANY)) : [];
  return printer.type(platform(containerOf(container)!, ...given));
}

/** What a container holds at an index. */
export function contentsOf(source: Source, container: Type, index: number): Source {
  const name = containerOf(container)!;
  const list = container.kind === 'readonly' ? container.type : container;
  const inside = (hint: string, around: (value: string, item: string, body: string) => string): Source => {
    return (program, use) =>
      source(program, (value) => {
        const item = program.fresh(hint);
        return around(value, item, block(use(item)));
      });
  };
  if (name === '[]')
    return mapped(
      source,
      (value) => `${value}[${index}]${list.kind === 'tuple' && list.elements[index]?.optional ? '!' : ''}`,
    );
  if (/^Promise(?:Like)?$/.test(name))
    return inside('result', (promise, item, body) => `${promise}.then((${item}) => ${body});`);
  if (ITERABLE.test(name) && index === 0)
    return inside('item', (items, item, body) => `for (const ${item} of ${items}) ${body}`);
  return mapped(source, (value, program) => {
    const take = program.fresh('take');
    program.declare(`declare function ${take}<Item>(from: ${generalised(container, index)}): Item;`);
    return `${take}(${value})`;
  });
}

/** The reverse of {@link contentsOf}. */
export function containing(sink: Sink, container: Type, index: number): Sink {
  const list = container.kind === 'readonly' ? container.type : container;
  return wrapped(sink, (value, program) => {
    if (list.kind === 'array') return `[${value}]`;
    if (list.kind === 'tuple') {
      const given = list.elements.filter(({ optional, rest }, at) => at <= index || !(optional || rest));
      return `[${given.map(({ rest }, at) => (rest ? '...' : '') + (at === index ? value : program.value(ANY, 'item'))).join(', ')}]`;
    }
    if (/^Promise(?:Like)?$/.test(containerOf(container)!)) return `Promise.resolve(${value})`;
    const hold = program.fresh('hold');
    program.declare(`declare function ${hold}<Item>(item: Item): ${generalised(container, index)};`);
    return `${hold}(${value})`;
  });
}

/** What consumers put into a container that they were given: a stream to write to, or a generator to resume. */
export function inletOf(source: Source, container: Type): Sink {
  const method = containerOf(container) === 'WritableStream' ? 'getWriter().write' : 'next';
  return (program, value) => source(program, (target) => `${target}.${method}(${value});`);
}
