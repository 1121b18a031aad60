// Writes calls.
import type { Signature, Type } from '@glassbox/core';
import { ANY, isKeyword, NUMBER } from '../types/build.js';
import { held, type Source, type Use } from '../witness/paths.js';
import type { Program } from '../witness/program.js';
import type { Comparison } from './comparison.js';

/** The text of one call. */
export interface Call {
  /** With its angle brackets, or empty. */
  typeArguments: string;
  values: string[];
  /** The value for `this`, where the signature declares one. `always` passes it to a method too. */
  self?: { value: () => string; always?: boolean } | undefined;
}

/** Writes a call of something, and the use of its result. */
export type Callee = (program: Program, call: Call, use: Use) => string;

export function calling(source: Source): Callee {
  return (program, { typeArguments, values, self }, use) =>
    source(program, (target) => {
      if (!self || (target.includes('.') && !self.always))
        return use(`${target}${typeArguments}(${values.join(', ')})`);
      const callable = typeArguments ? `(${target}${typeArguments})` : target;
      return use(`${callable}.call(${[self.value(), ...values].join(', ')})`);
    });
}

export function constructing(source: Source): Callee {
  return (program, { typeArguments, values }, use) =>
    source(program, (target) => {
      const make = (name: string): string => use(`new ${name}${typeArguments}(${values.join(', ')})`);
      return target.includes('(') ? held((_, inner) => inner(target), 'Made')(program, make) : make(target);
    });
}

/** One argument position. */
export interface Position {
  name: string;
  type: Type;
  optional: boolean;
}

/** The parameters of a signature, with a rest parameter of tuple type spread out. */
export interface Arity {
  fixed: Position[];
  /** Each further argument. `spread` is the rest parameter's type where no one element type describes it. */
  rest?: Position & { spread?: Type };
  least: number;
  most: number;
}

export function arityOf(c: Comparison, { parameters }: Signature): Arity {
  const fixed: Position[] = [];
  let rest: Arity['rest'];
  const add = (name: string, type: Type, optional: boolean, isRest: boolean): void => {
    if (!isRest) return void fixed.push({ name, type, optional });
    const resolved = c.evaluator.resolve(type);
    const list = resolved.kind === 'readonly' ? resolved.type : resolved;
    if (list.kind === 'tuple' && !list.elements.slice(0, -1).some((element) => element.rest))
      return list.elements.forEach((e) => add(e.name ?? name, e.type, e.optional ?? false, e.rest ?? false));
    if (list.kind === 'array' || isKeyword(list, 'any'))
      rest = { name, optional: true, type: list.kind === 'array' ? list.element : ANY };
    else rest = { name, optional: true, type: { kind: 'indexed', object: type, index: NUMBER }, spread: type };
  };
  for (const { name, type, optional = false, rest: isRest = false } of parameters) add(name, type, optional, isRest);
  const least = fixed.findLastIndex(({ optional }) => !optional) + 1;
  return { fixed, ...(rest && { rest }), least, most: rest ? Infinity : fixed.length };
}

export function positionAt({ fixed, rest }: Arity, index: number): Position | undefined {
  return fixed[index] ?? rest;
}

/** How to call an old signature. */
export interface Invocation {
  callee: Callee;
  /** With its type parameters filled in. */
  signature: Signature;
  arity: Arity;
  /** Empty to leave them to inference. */
  typeArguments: readonly Type[];
  /** Whether the argument at a position may be `any`, so that a change there is not why the witness fails. */
  isUnchecked?: (index: number) => boolean;
  /** Whether the arguments decide between overloads that moved, so that none may be `any`. */
  exact?: boolean;
}

/** Calls with `count` arguments. `given` supplies those under test, by position, and `this` at -1. */
export function invoke(
  { callee, signature, arity, typeArguments, isUnchecked, exact }: Invocation,
  count: number,
  given: Readonly<Record<number, string>> = {},
): Source {
  return (program, use) => {
    const spelling = exact ? 'exact' : 'brief';
    const { rest, fixed } = arity;
    const values = Array.from({ length: rest?.spread ? Math.min(count, fixed.length) : count }, (_, index) => {
      const { name, type } = positionAt(arity, index)!;
      return given[index] ?? program.value(isUnchecked?.(index) ? ANY : type, name, spelling);
    });
    if (rest?.spread && count >= fixed.length)
      values.push(`...${given[fixed.length] ?? program.value(rest.spread, rest.name, spelling)}`);
    const written = typeArguments.map((type) => program.type(type, 'brief'));
    const receiver =
      signature.this && !isKeyword(signature.this, 'void', 'any', 'unknown') ? signature.this : undefined;
    const self = given[-1]
      ? { value: () => given[-1]!, always: true }
      : receiver && { value: () => program.value(receiver, 'self', 'brief') };
    return callee(program, { typeArguments: written.length > 0 ? `<${written.join(', ')}>` : '', values, self }, use);
  };
}
