// A changed signature called as a whole, for what no one part of it shows: inference, `this`, and the choice of overload.
import type { Type } from '@glassbox/core';
import { mention, subject } from '../../edits/edit.js';
import { arityOf } from '../../types/arity.js';
import { arrayOf, callable, literal, STRING } from '../../types/build.js';
import { contrast } from '../../types/print.js';
import { substitute } from '../../types/substitute.js';
import { callsOf, invoke, keeping } from '../calls.js';
import { defineKind, type Candidate } from '../kind.js';
import { touching } from '../paths.js';
import { calleeOf } from '../sites.js';

export const signatures = defineKind({
  on: 'signature',
  *suspect({ spot, call, parameters, samples, constChanged }, site, context) {
    const callee = site.flow === 'out' && calleeOf(site, call);
    if (!callee) return;
    const { signature, next } = call;
    const inferring = { ...call, given: [], exact: true };
    const all = (type: Type): Map<string, Type> => new Map(parameters.map(({ name }) => [name, type]));
    const candidates: Candidate[] = callsOf(context, callee, call).map((write) => ({ write }));
    if (parameters.length > 0 && signature.parameters.length > 0) {
      const { fixed } = arityOf(context.shapes, signature);
      const whole = keeping(context, invoke(context, callee, inferring, { count: fixed.length }), signature.returns);
      // Only a bound keeps a literal from being widened.
      const literals = new Map(
        parameters.flatMap(({ name, constraint }) => (constraint ? [[name, literal('a')]] : [])),
      );
      const others = samples().filter((values) =>
        [...values.values()].some((type) => type.kind !== 'literal' && type.kind !== 'union'),
      );
      candidates.push(...[literals, ...others].map((values) => ({ write: whole, values })));
      // Arguments that disagree leave the most to inference.
      const last = signature.parameters.at(-1)!;
      const mixed = {
        ...signature,
        parameters: [...signature.parameters.slice(0, -1), { ...last, type: substitute(last.type, all(literal('b'))) }],
      };
      candidates.push({
        write: touching(invoke(context, callee, { ...inferring, signature: mixed }, { count: fixed.length })),
        values: all(literal('a')),
      });
    }
    const message = `${subject(spot)} changed ${contrast(callable([signature]), callable([next]))}.`;
    yield { topic: 'signature', kind: 'signature-changed', message, candidates, otherwise: 'nothing', fallback: true };
    if (!constChanged) return;

    const inferences = [
      { kind: 'readonly', type: { kind: 'tuple', elements: [{ type: literal('a') }] } },
      arrayOf(STRING),
    ] satisfies Type[];
    const literals = signature.parameters.flatMap(({ type }, position) =>
      (type.kind === 'parameter' ? inferences : []).map((inferred) => ({
        write: keeping(
          context,
          invoke(context, callee, inferring, { values: { [position]: "['a']" } }),
          signature.returns,
        ),
        values: new Map([[(type as { name: string }).name, inferred]]),
      })),
    );
    const told = `A type parameter of ${mention(spot)} gained or lost \`const\`, which changes what is inferred.`;
    yield {
      topic: 'inference',
      kind: 'inference-changed',
      message: told,
      candidates: literals.length > 0 ? literals : undefined,
    };
  },
});
