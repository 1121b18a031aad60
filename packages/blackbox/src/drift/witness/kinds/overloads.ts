// Overloads that come, go or change places, and functions that consumers write for them.
import type { Signature } from '@glassbox/core';
import { mention, subject, type Call } from '../../edits/edit.js';
import { callOf } from '../../edits/moves.js';
import { valuesOf } from '../../edits/samples.js';
import { arityOf } from '../../types/arity.js';
import { callable, isKeyword, keyword } from '../../types/build.js';
import { contrast, shown } from '../../types/print.js';
import { callsOf, invoke, keeping, type Callee } from '../calls.js';
import { defineKind, type Candidate } from '../kind.js';
import { passing } from '../paths.js';
import { calleeOf, functionSink, type Context } from '../sites.js';

const MAX_RIVALS = 4;

export const overloads = defineKind({
  on: 'overloads',
  *suspect({ spot, whole, before, after, partners, untouched }, site, context) {
    const [first] = before as [Call];
    if (site.flow === 'in') {
      const isSimple = !first.overloaded && !first.construct;
      const message = `${subject(spot)} changed ${contrast(whole, first.construct ? { kind: 'constructor', signature: after.at(-1)! } : callable(after))}.`;
      const candidates = [passing(functionSink(context, site), whole)];
      if (context.pairs.isSettled(whole) || !isSimple)
        yield {
          topic: 'signature',
          kind: 'callback-changed',
          message,
          candidates,
          otherwise: isSimple ? 'nothing' : 'compatible',
          bump: 'patch',
          fallback: true,
        };
      return;
    }
    const callee = calleeOf(site, first);
    if (!callee) return;
    const told = ({ signature }: Call): string =>
      shown(callable([first.construct ? { ...signature, returns: keyword('void') } : signature]));
    for (const [index, call] of before.entries()) {
      const partner = partners[index];
      if (partner === undefined) {
        const message = `The overload ${told(call)} of ${mention(spot)} was removed.`;
        yield {
          topic: `overload ${index}`,
          kind: 'overload-removed',
          message,
          candidates: callsOf(context, callee, call),
          bump: 'patch',
        };
        continue;
      }
      // An overload that now comes first, and did not, may take calls that this one used to get.
      const rivals = after
        .slice(0, partner)
        .filter((_, ahead) => !(partners.slice(0, index).includes(ahead) && untouched[ahead]));
      if (rivals.length === 0) continue;
      const candidates = [
        ...callsOf(context, callee, call).slice(0, 2),
        ...rivals.slice(-MAX_RIVALS).flatMap((rival) => overlapping(context, callee, call, rival)),
      ];
      const message = `The overloads of ${mention(spot)} changed, so that a call to ${told(call)} can resolve to another.`;
      yield {
        topic: `order ${index}`,
        kind: 'overloads-reordered',
        message,
        candidates,
        otherwise: 'nothing',
        fallback: true,
      };
    }
    const added = after.find((_, index) => !partners.includes(index));
    if (added)
      yield {
        topic: 'overload added',
        kind: 'overload-added',
        message: `${subject(spot)} gained the overload ${shown(callable([added]))}.`,
      };
  },
});

/** Calls with the arguments of another overload, which the old one may have accepted too. */
function overlapping(context: Context, callee: Callee, call: Call, declared: Signature): Candidate[] {
  const { pairs, shapes } = context;
  const moved = pairs.moved(callable([declared]), 'before');
  if (
    moved?.kind !== 'function' ||
    call.given.length > 0 ||
    isKeyword(call.signature.returns, 'void', 'any', 'unknown')
  )
    return [];
  const [rival, scope] = callOf(moved.signature, call.construct, true);
  const [mine, theirs] = [arityOf(shapes, call.signature), arityOf(shapes, rival.signature)];
  const count = Math.max(mine.least, theirs.least);
  if (count > Math.min(mine.most, theirs.most) || mine.spread || theirs.spread) return [];
  const source = invoke(context, callee, { ...rival, given: [], exact: true }, { count });
  return [{ write: keeping(context, source, call.signature.returns), values: valuesOf(scope), guess: true }];
}
