// Arrays, tuples, promises and the platform's other generic types.
import type { Reference, TupleElement, Type } from '@glassbox/core';
import { ANY } from '../types/build.js';
import { isComputed } from '../types/evaluate.js';
import { containing, contentsOf, mapped, wrapped, type Sink } from '../witness/paths.js';
import type { Comparison } from './comparison.js';
import { compareWhole } from './leaves.js';
import { within, type Site } from './site.js';

const RESUMABLE = /^(?:Async)?(?:Generator|Iterator|IterableIterator)$/;

/** The kind of container that a type is, if any: `[]` for arrays and tuples, or the platform's name for it. */
export function containerOf(c: Comparison, type: Type): string | undefined {
  if (type.kind === 'array' || type.kind === 'tuple' || type.kind === 'readonly') return '[]';
  if (type.kind !== 'reference' || isComputed(type) || c.evaluator.shapes.of(type)) return undefined;
  return type.platform;
}

/** Compares two containers of one kind by what they hold. */
export function compareContainers(c: Comparison, a: Type, b: Type, site: Site): void {
  if (a.kind === 'reference') return compareGeneric(c, a, b as Reference, site);
  const [before, after] = [a, b].map((type) => (type.kind === 'readonly' ? type.type : type)) as [Type, Type];
  const [olds, news] = [elementsOf(before), elementsOf(after)];
  const form = (elements: TupleElement[]): string =>
    elements.map((e) => (e.rest ? 'r' : e.optional ? 'o' : 'e')).join('');
  const alike = before.kind === after.kind && form(olds) === form(news) && olds.length > 0;
  if (!alike || (a.kind === 'readonly') !== (b.kind === 'readonly')) compareWhole(c, a, b, site);
  if (!alike) return;
  olds.forEach((element, index) => {
    const other = news[index]!;
    if (element.rest || olds.slice(0, index).some(({ rest }) => rest)) {
      if (!c.same.types(element.type, other.type)) compareWhole(c, a, b, site);
      return;
    }
    const inner = within(site, before.kind === 'array' ? 'an element' : `element ${index}`);
    if (inner.flow === 'out') {
      const source = mapped(inner.source, (list) => `${list}[${index}]${element.optional ? '!' : ''}`);
      return c.compare(element.type, other.type, { ...inner, source });
    }
    const sink = wrapped(inner.sink, (value, program) => {
      const items = olds.flatMap(({ type, optional, rest }, at) => {
        if (at === index) return [value];
        if (rest || (optional && at > index)) return [];
        return [program.value(c.same.types(type, news[at]!.type) ? type : ANY, 'item', 'brief')];
      });
      return `[${items.join(', ')}]`;
    });
    c.compare(element.type, other.type, { ...inner, sink });
  });
}

function elementsOf(list: Type): TupleElement[] {
  return list.kind === 'array' ? [{ type: list.element }] : list.kind === 'tuple' ? list.elements : [];
}

function compareGeneric(c: Comparison, a: Reference, b: Reference, site: Site): void {
  if (a.arguments.length !== b.arguments.length) return compareWhole(c, a, b, site);
  a.arguments.forEach((argument, index) => {
    const other = b.arguments[index]!;
    if (c.same.types(argument, other)) return;
    const name = a.platform!;
    const inner = within(site, name.startsWith('Promise') ? undefined : 'an element');
    if (inner.flow === 'out') {
      const { source: stream } = inner;
      const sink: Sink = (program, value) => stream(program, (target) => `${target}.getWriter().write(${value});`);
      if (name === 'WritableStream') return c.compare(argument, other, { ...inner, flow: 'in', sink });
      if (index === 2 && RESUMABLE.test(name)) {
        const resume: Sink = (program, value) => stream(program, (target) => `${target}.next(${value});`);
        return c.compare(argument, other, { ...within(site, 'the argument of `next`'), flow: 'in', sink: resume });
      }
      const source = contentsOf(inner.source, name, index);
      if (source) return c.compare(argument, other, { ...inner, source });
    } else {
      const sink = containing(inner.sink, name, index, a.arguments);
      if (sink) return c.compare(argument, other, { ...inner, sink });
    }
    compareWhole(c, a, b, site);
  });
}
