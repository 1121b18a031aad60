import type { Signature, Type } from '@glassbox/core';
import { ANY, arrayOf, isKeyword, UNDEFINED, unionOf } from './build.js';
import type { Shapes } from './shapes.js';

/** One argument position. */
export interface Position {
  name: string;
  type: Type;
  optional: boolean;
}

/** The parameters of a signature, with a rest parameter of tuple type spread out. */
export interface Arity {
  fixed: Position[];
  /** Each further argument. */
  rest?: Position;
  /** The rest parameter, where no one element type describes it. */
  spread?: Position;
  least: number;
  most: number;
}

export function arityOf(shapes: Shapes, { parameters }: Signature): Arity {
  const arity: Omit<Arity, 'least' | 'most'> = { fixed: [] };
  const add = (name: string, type: Type, optional: boolean, isRest: boolean): void => {
    if (!isRest) return void arity.fixed.push({ name, type, optional });
    const resolved = shapes.resolve(type);
    const list = resolved.kind === 'readonly' ? resolved.type : resolved;
    if (list.kind === 'tuple' && !list.elements.slice(0, -1).some((element) => element.rest))
      return list.elements.forEach((e) => add(e.name ?? name, e.type, e.optional ?? false, e.rest ?? false));
    if (list.kind === 'array' || isKeyword(list, 'any'))
      arity.rest = { name, optional: true, type: list.kind === 'array' ? list.element : ANY };
    else arity.spread = { name, optional: false, type };
  };
  for (const { name, type, optional = false, rest = false } of parameters) add(name, type, optional, rest);
  const least = arity.fixed.findLastIndex(({ optional }) => !optional) + 1;
  return { ...arity, least, most: (arity.rest ?? arity.spread) ? Infinity : arity.fixed.length };
}

export function positionAt({ fixed, rest }: Arity, index: number): Position | undefined {
  return fixed[index] ?? rest;
}

/** What an argument may be, or a callback may be given, at a position. */
export function typeAt(arity: Arity, index: number): Type {
  const { type, optional } = positionAt(arity, index)!;
  return optional && index < arity.fixed.length ? unionOf([type, UNDEFINED]) : type;
}

/** The arguments from a position on, as one list. */
export function listFrom({ fixed, rest, spread }: Arity, index: number): Type {
  const more = spread?.type ?? (rest && arrayOf(rest.type));
  if (more && index >= fixed.length) return more;
  const elements = fixed
    .slice(index)
    .map(({ type, optional }) => ({ type, ...(optional && { optional: true as const }) }));
  return { kind: 'tuple', elements: more ? [...elements, { type: more, rest: true }] : elements };
}
