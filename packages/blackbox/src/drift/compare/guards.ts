// Type guards and assertions, which give their result by narrowing an argument.
import type { Signature, Type } from '@glassbox/core';
import { isKeyword, isNullish, keyword, NUMBER, primitiveOf, STRING, UNDEFINED, unionOf } from '../types/build.js';
import { contrast } from '../types/print.js';
import { block, reading, type Source } from '../witness/paths.js';
import type { Comparison } from './comparison.js';
import { invoke, positionAt, type Invocation } from './invocation.js';
import { subject, type Where } from './site.js';

type Predicate = Extract<Type, { kind: 'predicate' }>;

export function compareGuards(
  c: Comparison,
  invocation: Invocation,
  after: Signature,
  count: number,
  where: Where,
): void {
  const { signature } = invocation;
  const [was, is] = [signature.returns, after.returns];
  const message = `${subject(where)} changed ${contrast(was, is)}.`;
  if (was.kind !== 'predicate') {
    const candidates = isKeyword(was, 'void') ? [] : [reading(invoke(invocation, count), was)];
    return c.suspect(where, {
      topic: 'guard',
      kind: 'type-guard-added',
      message,
      ...(candidates.length > 0 && { candidates }),
    });
  }
  const position = signature.parameters.findIndex(({ name }) => name === was.parameter);
  const declared = positionAt(invocation.arity, position)?.type ?? keyword('unknown');
  const isOpen = isKeyword(declared, 'unknown', 'any');
  const operand = isOpen ? (was.type ? keyword('unknown') : unionOf([STRING, UNDEFINED])) : declared;
  const narrowedTo = was.type ?? unionOf(c.evaluator.alternatives(operand).filter((type) => !isNullish(type)));
  const source = narrowing(invocation, was, position, count, operand, true);
  const comparable =
    is.kind === 'predicate' &&
    is.asserts === was.asserts &&
    position === after.parameters.findIndex(({ name }) => name === is.parameter);
  if (!comparable || !was.type !== !is.type) {
    const kind = is.kind === 'predicate' ? 'type-guard-changed' : 'type-guard-lost';
    const present: Type = { kind: 'object', members: [] };
    return c.suspect(where, {
      topic: 'guard',
      kind,
      message,
      candidates: [reading(source, narrowedTo), reading(source, present)],
    });
  }
  if (!was.type || !is.type) return;
  c.compare(was.type, is.type, { ...where, flow: 'out', source });
  if (was.asserts || position < 0 || c.readAlike(was.type, is.type)) return;

  // Where the guard says no, consumers count on the type having been ruled out.
  const guarded = c.evaluator.alternatives(was.type);
  if (
    !guarded.every(
      (type) => primitiveOf(type) || (type.kind === 'reference' && (!type.symbol || c.accessOf(type.symbol, 'type'))),
    )
  )
    return;
  const others = (isOpen ? [NUMBER, STRING] : c.evaluator.alternatives(declared)).filter(
    (type) => !c.evaluator.extends(type, was.type!),
  );
  const rest = isOpen ? others.slice(0, 1) : others.filter((type) => !guarded.some((one) => c.readAlike(one, type)));
  const otherwise = narrowing(invocation, was, position, count, unionOf([was.type, ...rest]), false);
  c.suspect(
    { ...where, sampled: true },
    {
      topic: 'type',
      kind: 'type-guard-changed',
      message,
      candidates: [reading(otherwise, unionOf(rest))],
      otherwise: 'nothing',
    },
  );
}

/** The operand of a guard or an assertion, once it has answered. */
function narrowing(
  invocation: Invocation,
  { asserts }: Predicate,
  position: number,
  count: number,
  operand: Type,
  holds: boolean,
): Source {
  return (program, use) => {
    const given = position < 0 ? undefined : program.fresh('operand');
    if (given) program.declare(`declare const ${given}: ${program.type(operand, 'brief')};`);
    return invoke(
      invocation,
      Math.max(count, position + 1),
      given ? { [position]: given } : {},
    )(program, (call) => {
      // For `this is T`, the operand is what the method is called on.
      const [, receiver = '', method = ''] = /^(.*)(\.[^.(]*\([^()]*\))$/s.exec(call) ?? [];
      const name = given ?? (/^[\w$]+$/.test(receiver) ? receiver : program.fresh('operand'));
      const [setup, test] = given || name === receiver ? ['', call] : [`const ${name} = ${receiver};\n`, name + method];
      return setup + (asserts ? `${test};\n${use(name)}` : `if (${holds ? '' : '!'}${test}) ${block(use(name))}`);
    });
  };
}
