// Calls, and the functions that consumers pass.
import type { Type } from '@glassbox/core';
import type { Call, Versions } from '../edits/edit.js';
import { arityOf, positionAt } from '../types/arity.js';
import { ANY, isKeyword, isNullish, keyword, STRING, UNDEFINED, unionOf, UNKNOWN } from '../types/build.js';
import { mapType } from '../types/substitute.js';
import { held, reading, touching, type Sink, type Source, type Use, type Write } from './paths.js';
import { block, type Program } from './program.js';

/** The text of one call. */
interface Arguments {
  /** With its angle brackets, or empty. */
  typeArguments: string;
  values: string[];
  /** The value for `this`, where the signature declares one. `always` passes it to a method too. */
  self?: { value: () => string; always?: boolean } | undefined;
}

/** Writes a call of something, and the use of its result. */
export type Callee = (program: Program, given: Arguments, use: Use) => string;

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
      const given: Source = (_, inner) => inner(target);
      const named = target.includes('(') ? held(given, 'Made') : given;
      return named(program, (name) => use(`new ${name}${typeArguments}(${values.join(', ')})`));
    });
}

/** How many arguments a call is given, and which of them are under test: by position, with `this` at -1. */
export interface Given {
  count?: number;
  values?: Readonly<Record<number, string>>;
  /** The position from which the value is the list of the remaining arguments. */
  spread?: number | undefined;
}

/** Calls an old signature: by default with as few arguments as both versions take. */
export function invoke(
  { pairs, shapes }: Versions,
  callee: Callee,
  call: Call,
  { count, values = {}, spread }: Given = {},
): Source {
  const arity = arityOf(shapes, call.signature);
  const next = call.next && arityOf(shapes, call.next);
  const least = Math.min(Math.max(arity.least, next?.least ?? 0), arity.most);
  const wanted = spread ?? count ?? Math.max(least, ...Object.keys(values).map((index) => Number(index) + 1));
  return (program, use) => {
    const isInferred = call.given.some((type) => type.kind === 'parameter' && program.choices.inferred.has(type.name));
    const isExact = call.exact || isInferred || program.choices.generic.length > 0;
    const filler = (index: number): string => {
      const { name, type } = positionAt(arity, index)!;
      const other = next && positionAt(next, index);
      // A change to another parameter must not be why this witness fails.
      const isChecked = call.overloaded || isExact || !other || pairs.same(type, other.type);
      return program.value(isChecked ? type : ANY, name, 'brief');
    };
    const length = arity.spread ? Math.min(wanted, arity.fixed.length) : wanted;
    const list = Array.from({ length }, (_, index) => values[index] ?? filler(index));
    if (spread !== undefined)
      list.push(values[spread]!.startsWith('[') ? values[spread]!.slice(1, -1) : `...${values[spread]}`);
    else if (arity.spread && wanted >= arity.fixed.length)
      list.push(`...${program.value(arity.spread.type, arity.spread.name, 'brief')}`);
    const receiver = isKeyword(call.signature.this ?? ANY, 'void', 'any', 'unknown') ? undefined : call.signature.this;
    const self = values[-1]
      ? { value: () => values[-1]!, always: true }
      : receiver && { value: () => program.value(receiver, 'self', 'brief') };
    return callee(
      program,
      { typeArguments: program.typeArguments(isInferred ? [] : call.given), values: list, self },
      use,
    );
  };
}

/** A result that is `void` is not there to be used. */
function usable(type: Type): Type {
  if (isKeyword(type, 'void')) return UNKNOWN;
  if (type.kind === 'predicate') return type.asserts ? UNKNOWN : keyword('boolean');
  return type.kind === 'reference' && type.platform === 'Promise' ? mapType(type, usable) : type;
}

/** Calls, and keeps the result as a type. */
export function keeping({ pairs }: Versions, source: Source, result: Type): Write {
  const type = usable(result);
  if (isKeyword(type, 'unknown', 'any') || !pairs.isSettled(type)) return touching(source);
  return (program) => {
    // With `any` for an argument the compiler relates two instances member by member, which takes seconds and shows little.
    const spelled = pairs.symbols.of(type) && program.spell(type, 'brief');
    const isVague =
      spelled?.kind === 'reference' && spelled.arguments.filter((one) => isKeyword(one, 'any')).length > 1;
    // An annotation on the call itself would take part in inference.
    return (isVague ? touching(source) : reading(held(source, 'result'), type, 'brief'))(program);
  };
}

/** Calls that an old signature accepts, with the fewest and the most arguments, each keeping its result. */
export function callsOf(versions: Versions, callee: Callee, call: Call): Write[] {
  const { least, fixed, rest } = arityOf(versions.shapes, call.signature);
  return [...new Set([least, fixed.length + Number(rest !== undefined)])].flatMap((count) =>
    (call.given.length > 0 ? [[], call.given] : [[]]).map((given) =>
      keeping(versions, invoke(versions, callee, { ...call, given, exact: true }, { count }), call.signature.returns),
    ),
  );
}

/** What a guard is asked about, and what it is where the answer is yes. */
export function operandOf(
  { shapes }: Versions,
  { signature }: Call,
): { position: number; declared: Type; narrowed: Type } {
  const guard = signature.returns as Extract<Type, { kind: 'predicate' }>;
  const position = signature.parameters.findIndex(({ name }) => name === guard.parameter);
  const written = signature.parameters[position]?.type ?? UNKNOWN;
  const declared = isKeyword(written, 'unknown', 'any')
    ? guard.type
      ? UNKNOWN
      : unionOf([STRING, UNDEFINED])
    : written;
  return {
    position,
    declared,
    narrowed: guard.type ?? unionOf(shapes.alternatives(declared).filter((type) => !isNullish(type))),
  };
}

/** The operand of a guard or an assertion, once it has answered. */
export function guarded(versions: Versions, callee: Callee, call: Call, holds = true, operand?: Type): Source {
  const { position, declared } = operandOf(versions, call);
  const { asserts } = call.signature.returns as Extract<Type, { kind: 'predicate' }>;
  return (program, use) => {
    const given = position < 0 ? undefined : program.constant('operand', program.type(operand ?? declared, 'brief'));
    return invoke(versions, callee, call, { values: given ? { [position]: given } : {} })(program, (text) => {
      // For `this is T`, the operand is what the method is called on.
      const [, receiver = '', method = ''] = /^(.*)(\.[^.(]*\([^()]*\))$/s.exec(text) ?? [];
      const name = given ?? (/^[\w$]+$/.test(receiver) ? receiver : program.fresh('operand'));
      const [setup, test] = given || name === receiver ? ['', text] : [`const ${name} = ${receiver};\n`, name + method];
      return setup + (asserts ? `${test};\n${use(name)}` : `if (${holds ? '' : '!'}${test}) ${block(use(name))}`);
    });
  };
}

/** What a function that consumers pass is given: an argument, the list of them from an index on, or `this` at -1. */
export function argumentOf(
  { shapes }: Versions,
  sink: Sink,
  { signature, next }: Call,
  index: number,
  spread = false,
): Source {
  const arity = arityOf(shapes, signature);
  const needsResult = [signature, next].some((one) => one && !isKeyword(one.returns, 'void', 'any', 'unknown'));
  const finish = (body: string): string =>
    block([body, needsResult ? 'throw new Error();' : ''].filter(Boolean).join('\n'));
  return (program, use) => {
    if (index < 0) return sink(program, `function () ${finish(use('this'))}`);
    const names = Array.from({ length: index + 1 }, (_, at) => program.fresh(positionAt(arity, at)?.name ?? 'given'));
    const list = names.map((name, at) => (spread && at === index ? `...${name}` : name));
    return sink(program, `(${list.join(', ')}) => ${finish(use(names[index]!))}`);
  };
}
