// Type guards and assertions, which give their result by narrowing an argument.
import { subject, within } from '../../edits/edit.js';
import { isKeyword, NUMBER, primitiveOf, unionOf } from '../../types/build.js';
import { contrast } from '../../types/print.js';
import { guarded, invoke, operandOf } from '../calls.js';
import { defineKind } from '../kind.js';
import { reading } from '../paths.js';
import { calleeOf } from '../sites.js';

export const guards = defineKind({
  on: 'signature',
  *suspect({ spot, call }, site, context) {
    const { pairs, shapes } = context;
    const [was, is] = [call.signature.returns, call.next.returns];
    const callee = site.flow === 'out' && calleeOf(site, call);
    if (!callee || (was.kind !== 'predicate' && is.kind !== 'predicate')) return;
    const told = {
      topic: 'guard',
      message: `${subject(within(spot, undefined, 'the result'))} changed ${contrast(was, is)}.`,
    };
    if (was.kind !== 'predicate')
      return yield {
        ...told,
        kind: 'type-guard-added',
        candidates: isKeyword(was, 'void') ? undefined : [reading(invoke(context, callee, call), was)],
      };
    const { position, declared, narrowed } = operandOf(context, call);
    const next = is.kind === 'predicate' ? operandOf(context, { ...call, signature: call.next }) : undefined;
    if (
      is.kind !== 'predicate' ||
      is.asserts !== was.asserts ||
      position !== next?.position ||
      !was.type !== !is.type
    ) {
      const candidates = [narrowed, { kind: 'object', members: [] } satisfies typeof narrowed].map((type) =>
        reading(guarded(context, callee, call), type),
      );
      return yield { ...told, kind: next ? 'type-guard-changed' : 'type-guard-lost', candidates };
    }
    if (!was.type || !is.type || was.asserts || position < 0 || pairs.same(was.type, is.type)) return;
    // Where the guard says no, consumers count on the type having been ruled out.
    const cases = shapes.alternatives(was.type);
    if (
      !cases.every(
        (type) => primitiveOf(type) || (type.kind === 'reference' && (!type.symbol || pairs.of(type.symbol)?.type)),
      )
    )
      return;
    const rest = (isKeyword(declared, 'unknown') ? [NUMBER] : shapes.alternatives(declared)).filter(
      (type) => !cases.some((one) => pairs.same(one, type)),
    );
    const refused = guarded(context, callee, call, false, unionOf([was.type, ...rest]));
    yield {
      ...told,
      kind: 'type-guard-changed',
      candidates: [reading(refused, unionOf(rest))],
      otherwise: 'nothing',
      fallback: true,
    };
  },
});
