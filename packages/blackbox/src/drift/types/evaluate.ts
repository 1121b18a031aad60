import type { Reference, Type } from '@glassbox/core';
import {
  alternativesOf,
  ANY,
  arrayOf,
  intersectionOf,
  isKeyword,
  isNullish,
  keyName,
  literal,
  NEVER,
  NUMBER,
  platform,
  primitiveOf,
  STRING,
  UNDEFINED,
  unionOf,
} from './build.js';
import type { Fingerprints } from './fingerprint.js';
import { Shapes } from './shapes.js';
import { readType, type Shape } from './slots.js';
import { bind, inferredIn, substitute } from './substitute.js';
import { declarationsOf, typeParametersOf, type Symbols } from './symbols.js';

const MAX_NESTING = 40;
const MAX_ALTERNATIVES = 2000;
const MODIFYING = new Set(['Partial', 'Required', 'Readonly']);

/**
 * Works out what a type comes to, as far as that is plain from its text. It only finds where to look and what to write:
 * what it cannot work out stays as written, and the compiler has the last word either way.
 */
export class Evaluator {
  readonly symbols: Symbols;
  readonly prints: Fingerprints;
  readonly shapes = new Shapes(this);
  readonly #steps = new WeakMap<Type, Type | undefined>();
  readonly #alternatives = new WeakMap<Type, Type[]>();
  #nesting = 0;
  #cutShort = 0;
  #evaluations = 0;

  constructor(symbols: Symbols, prints: Fingerprints) {
    this.symbols = symbols;
    this.prints = prints;
  }

  /** A measure of what has been done so far. Unlike time, it is the same on every run and machine. */
  get work(): number {
    return this.#evaluations + this.prints.work;
  }

  /** What a type stands for, one alias or operator further in. `undefined` where it goes no further. */
  step(type: Type): Type | undefined {
    if (this.#steps.has(type)) return this.#steps.get(type);
    const next = this.nested(() => this.#step(type));
    if (next || this.#nesting === 0) this.#steps.set(type, next);
    return next;
  }

  /** The members of the union that a type comes to. */
  alternatives(type: Type): Type[] {
    if (type.kind === 'literal') return [type];
    let found = this.#alternatives.get(type);
    if (found) return found;
    const cutShort = this.#cutShort;
    found = alternativesOf(type).flatMap((one) => {
      const next = this.step(one);
      return (next && this.nested(() => this.alternatives(next))) ?? [one];
    });
    if (cutShort === this.#cutShort) this.#alternatives.set(type, found);
    return found;
  }

  resolve(type: Type): Type {
    return unionOf(this.alternatives(type));
  }

  /** The members of an object type. */
  shape(type: Type): Shape | undefined {
    return this.shapes.of(this.resolve(type));
  }

  /** Like {@link alternatives}, with each enum as the values of its members. */
  values(type: Type): Type[] {
    return this.alternatives(type).flatMap((one) => {
      const members = declarationsOf(this.symbols.of(one), 'enum').flatMap((declaration) => declaration.members);
      const meant = members.filter(({ name }) => [undefined, name].includes((one as Reference).member));
      return meant.length === 0 ? [one] : meant.map(({ value }) => (value === undefined ? NUMBER : literal(value)));
    });
  }

  /** Runs a step that may call itself through a recursive type, unless that has gone too deep. */
  nested<T>(job: () => T | undefined): T | undefined {
    if (this.#nesting >= MAX_NESTING) return void this.#cutShort++;
    this.#evaluations++;
    this.#nesting++;
    try {
      return job();
    } finally {
      this.#nesting--;
    }
  }

  /** Whether `a` is assignable to `b`, where that is plain. */
  extends(a: Type, b: Type): boolean | undefined {
    const targets = this.alternatives(b);
    const answers = this.alternatives(a).map((source) => {
      const each = targets.map((target) => this.#relate(source, target));
      return each.includes(true) ? true : each.includes(undefined) || isKeyword(source, 'any') ? undefined : false;
    });
    return answers.includes(false) ? false : answers.includes(undefined) ? undefined : true;
  }

  #relate(a: Type, b: Type): boolean | undefined {
    if (isKeyword(b, 'any', 'unknown')) return true;
    if (isKeyword(a, 'any')) return undefined;
    if (this.prints.ofType(a).identity === this.prints.ofType(b).identity) return true;
    const [from, to] = [primitiveOf(a), primitiveOf(b)];
    if (from && to) {
      if (from !== to) return from === 'undefined' && to === 'void';
      return b.kind === 'keyword' || (b.kind === 'template' && a.kind !== 'keyword' ? undefined : false);
    }
    const isList = (type: Type): boolean => ['array', 'tuple', 'readonly'].includes(type.kind);
    const isFunction = b.kind === 'function' || (b.kind === 'reference' && b.platform === 'Function');
    if (from) return isKeyword(b, 'object') || isList(b) || isFunction ? false : undefined;
    const shape = this.shapes.of(a);
    if (!isList(a) && !shape) return undefined;
    if (to) return false;
    // `{}` holds the primitives too.
    if (isKeyword(b, 'object')) return shape?.slots.size === 0 ? undefined : true;
    const plain = shape && shape.foreign.length === 0 && !shape.slots.has('()') && !shape.slots.has('new()');
    return plain && (isList(b) || isFunction) ? false : undefined;
  }

  #step(type: Type): Type | undefined {
    switch (type.kind) {
      case 'reference': {
        if (type.platform !== undefined) return this.#utility(type);
        const symbol = this.symbols.of(type);
        const [alias] = declarationsOf(symbol, 'type');
        return alias && substitute(alias.type, bind(typeParametersOf(symbol), type.arguments));
      }
      case 'typeof': {
        const [variable] = declarationsOf(this.symbols.of(type.target), 'variable');
        const last = type.path.at(-1);
        if (last === undefined) return isKeyword(variable?.type, 'unique symbol') ? undefined : variable?.type;
        return this.#index({ ...type, path: type.path.slice(0, -1) }, literal(last));
      }
      case 'keyof': {
        const shape = this.shape(type.type);
        if (!shape || shape.foreign.length > 0) return undefined;
        const slots = [...shape.slots.values()].filter(
          ({ kind, protected: hidden }) => kind !== 'signature' && !hidden,
        );
        if (slots.some(({ computed }) => computed)) return undefined;
        return unionOf(slots.map(({ name, key }) => key ?? literal(name)));
      }
      case 'indexed':
        return this.#index(type.object, type.index);
      case 'conditional': {
        const holds = this.extends(type.check, type.extends);
        if (holds === undefined || (holds && inferredIn(type.extends).length > 0)) return undefined;
        // An alias may hide a union, over which the type would have distributed.
        if (this.alternatives(type.check).length > alternativesOf(type.check).length) return undefined;
        return holds ? type.whenTrue : type.whenFalse;
      }
      case 'template':
        return this.#template(type.texts, type.types);
      case 'intersection':
        return this.#distribute(type.types);
      case 'mapped': {
        const { constraint } = type.parameter;
        const source = constraint?.kind === 'keyof' ? this.resolve(constraint.type) : undefined;
        return source && primitiveOf(source) ? source : undefined;
      }
      default:
        return undefined;
    }
  }

  #utility({ platform: name = '', arguments: [first, second] }: Reference): Type | undefined {
    if (name === 'PropertyKey') return unionOf([STRING, NUMBER, { kind: 'keyword', name: 'symbol' }]);
    if (!first) return undefined;
    if (name === 'Array') return arrayOf(first);
    if (name === 'ReadonlyArray') return { kind: 'readonly', type: arrayOf(first) };
    if (name === 'NoInfer') return first;
    if (!MODIFYING.has(name) && !/^(?:NonNullable|Exclude|Extract|ReturnType|Awaited)$/.test(name)) return undefined;
    const cases = this.alternatives(first);
    if (cases.some(isComputed)) return undefined;
    const [only = NEVER] = cases;
    if (name === 'NonNullable')
      return isKeyword(only, 'unknown') ? undefined : unionOf(cases.filter((c) => !isNullish(c)));
    if (name === 'ReturnType') {
      const last = this.shape(first)?.slots.get('()')?.signatures.at(-1);
      return last?.typeParameters.length === 0 && last.returns.kind !== 'predicate' ? last.returns : undefined;
    }
    if (second) {
      const answers = cases.map((one) => this.extends(one, second));
      if (answers.includes(undefined)) return undefined;
      return unionOf(cases.filter((_, index) => answers[index] === (name === 'Extract')));
    }
    if (cases.length > 1) return unionOf(cases.map((one) => platform(name, one)));
    if (primitiveOf(only)) return only;
    if (name === 'Awaited') {
      if (only.kind === 'reference' && only.platform === 'Promise') return platform(name, only.arguments[0] ?? ANY);
      return this.shapes.of(only)?.slots.has('then') === false ? only : undefined;
    }
    return name === 'Readonly' && (only.kind === 'array' || only.kind === 'tuple')
      ? { kind: 'readonly', type: only }
      : undefined;
  }

  #index(object: Type, index: Type): Type | undefined {
    const found = this.alternatives(object).flatMap((holder) =>
      this.values(index).map((key) => {
        const list = holder.kind === 'readonly' ? holder.type : holder;
        if (list.kind === 'array') return primitiveOf(key) === 'number' ? list.element : undefined;
        if (list.kind === 'tuple' && !list.elements.some(({ rest }) => rest)) {
          if (isKeyword(key, 'number')) return unionOf(list.elements.map(({ type }) => type));
          return list.elements[Number(keyName(key))]?.type;
        }
        const slots = this.shapes.of(holder)?.slots;
        const slot = slots?.get(keyName(key) ?? '') ?? slots?.get(`[${primitiveOf(key)}]`);
        return slot && (slot.optional ? unionOf([readType(slot), UNDEFINED]) : readType(slot));
      }),
    );
    return found.every((type) => type !== undefined) ? unionOf(found) : undefined;
  }

  #template(texts: string[], holes: Type[]): Type | undefined {
    let results = [texts[0] ?? ''];
    for (const [index, hole] of holes.entries()) {
      const names = this.values(hole).map(keyName);
      if (names.includes(undefined) || results.length * names.length > MAX_ALTERNATIVES) return undefined;
      results = results.flatMap((start) => names.map((name) => `${start}${name}${texts[index + 1]}`));
    }
    return unionOf(results.map(literal));
  }

  /** `(A | B) & C` as `A & C | B & C`. */
  #distribute(parts: Type[]): Type | undefined {
    const known = parts.filter((part) => !isKeyword(part, 'unknown'));
    if (known.length < parts.length || known.length === 1) return intersectionOf(known);
    const cases = parts.map((part) => this.alternatives(part));
    const index = cases.findIndex(({ length }) => length > 1);
    if (index < 0 || cases.reduce((count, { length }) => count * length, 1) > 32) return undefined;
    return unionOf(cases[index]!.map((one) => intersectionOf(parts.with(index, one))));
  }
}

/** Whether a type that was evaluated as far as possible is still an operation, whose result is not known. */
export function isComputed(type: Type): boolean {
  if (type.kind === 'reference')
    return /^(?:Exclude|Extract|NonNullable|ReturnType|Parameters|ConstructorParameters|InstanceType|Awaited)$/.test(
      type.platform ?? '',
    );
  return ['conditional', 'indexed', 'keyof', 'parameter', 'unknown'].includes(type.kind);
}
