// How many type arguments can be given, their bounds, and their variance.
import type { Signature, Type, TypeParameter } from '@glassbox/core';
import { mention } from '../../edits/edit.js';
import { acceptsCount, requiredIn } from '../../edits/signatures.js';
import { ANY, isKeyword, UNKNOWN } from '../../types/build.js';
import { contrast, printer } from '../../types/print.js';
import { asArguments, mentionsIn, writtenName } from '../../types/substitute.js';
import { referenceTo } from '../../types/symbols.js';
import { invoke } from '../calls.js';
import { defineKind, type Candidate } from '../kind.js';
import { passing, reading, touching } from '../paths.js';
import { calleeOf } from '../sites.js';

const GATHERS = /Acc|Depth|Result|Seen|Visited|Count/i;

export const typeParameters = defineKind({
  on: 'typeParameters',
  *suspect({ spot, before, after, call, verbs }, site, context) {
    const callee = call && site.flow === 'out' ? calleeOf(site, call) : undefined;
    if (call ? !callee : site.whole !== undefined) return;
    /** Gives so many arguments. To a type, none is a count like any other; a call leaves them to inference. */
    const giving = (count: number): Candidate => {
      const isMeant = !before.slice(0, count).some(isForOwnUse);
      // Writing a type's name is invited, whatever is then done with it.
      if (!call)
        return {
          write: site.flow === 'out' ? (program) => site.source(program, () => '') : passing(site.sink, ANY),
          written: count,
          invited: isMeant,
        };
      return {
        write: touching(invoke(context, callee!, { ...call, given: call.given.slice(0, count), exact: count === 0 })),
        invited:
          site.invited && isMeant && (count === 0 || !before.every(({ name }) => isOnlyInferred(name, call.signature))),
      };
    };
    const least = call ? Math.min(Math.max(requiredIn(before), 1), before.length) : requiredIn(before);
    const refused = [...new Set([least, before.length])].filter(
      (count) => (count > 0 || !call) && !acceptsCount(after, count),
    );
    if (refused.length > 0 || before.length !== after.length) {
      const [was, is] = [before, after].map((list) =>
        list.length === 0 ? 'none' : `\`${printer.typeParameters(list)}\``,
      );
      const kind =
        after.length < before.length
          ? 'type-parameter-removed'
          : after.length > before.length
            ? 'type-parameter-added'
            : 'type-parameter-made-required';
      const message = `The type parameters of ${mention(spot)} changed from ${was} to ${is}.`;
      yield {
        topic: 'type parameters',
        kind,
        message,
        candidates: refused.length > 0 ? refused.map(giving) : undefined,
        direct: !call,
      };
    }
    for (const [index, { name, constraint: was = UNKNOWN, ...written }] of before.entries()) {
      const [verb, is] = [verbs[index], after[index]];
      if (verb) {
        const message = `The constraint on ${writtenName(name)} of ${mention(spot)} changed ${contrast(was, is?.constraint ?? UNKNOWN)}.`;
        const values = new Map([[name, isKeyword(was, 'any') ? UNKNOWN : was]]);
        const uses = [...(call ? [giving(0)] : []), giving(before.length)];
        yield {
          topic: `bound ${index}`,
          kind: verb === 'widened' ? 'constraint-loosened' : 'constraint-tightened',
          message,
          candidates:
            verb === 'widened'
              ? undefined
              : [...uses.map((use) => ({ ...use, values })), { ...giving(before.length), generic: true, guess: true }],
          otherwise: verb === 'same' ? 'nothing' : 'compatible',
          direct: !call,
        };
        // A computed bound was judged by one sample. Where nothing is inferred, its operands are `unknown`.
        if (call && context.shapes.computes(was)) {
          const unknowns = new Map(before.flatMap((other) => (other.constraint ? [] : [[other.name, UNKNOWN]])));
          const candidates = [{ ...giving(before.length), values: unknowns }];
          yield { topic: `bound ${index}`, kind: 'constraint-tightened', message, candidates, otherwise: 'nothing' };
        }
      }
      const root = context.pairs.of(spot.place.holder)?.before;
      if (call || !is || !root || site.flow !== 'out' || (written.in === is.in && written.out === is.out)) continue;
      const withArgument = (type: Type): Type => referenceTo(root, asArguments(before).with(index, type));
      const message = `The variance of ${writtenName(name)} in ${spot.place.path} changed.`;
      const candidates = [was, { kind: 'keyword', name: 'never' } as const].map((type) =>
        reading(site.source, withArgument(type)),
      );
      yield { topic: `variance ${index}`, kind: 'variance-changed', message, candidates, otherwise: 'nothing' };
    }
  },
});

/** Whether a parameter is there for the declaration itself: it is named so, or gathers what a recursion finds. */
function isForOwnUse({ name, default: fallback }: TypeParameter): boolean {
  const isEmpty = fallback?.kind === 'tuple' && fallback.elements.length === 0;
  return fallback !== undefined && (/^(?:_|Private|Internal)/.test(name) || (isEmpty && GATHERS.test(name)));
}

/** Whether there is no point in giving a type argument: an argument decides it, and it decides no result or callback. */
function isOnlyInferred(name: string, { parameters, returns }: Signature): boolean {
  const users = parameters.filter(({ type }) => mentionsIn(type).has(name));
  return (
    !mentionsIn(returns).has(name) &&
    users.some(({ type, optional }) => type.kind === 'parameter' && !optional) &&
    users.every(({ type }) => type.kind !== 'function')
  );
}
