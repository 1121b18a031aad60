// Each exported name: whether it is still there, and still the value and the type that it was.
import type { ApiSymbol } from '@glassbox/core';
import { callOf } from '../../edits/moves.js';
import { valuesOf } from '../../edits/samples.js';
import type { Access } from '../../pair/exports.js';
import { accessor } from '../../types/print.js';
import { readType } from '../../types/slots.js';
import { declarationsOf, typeParametersOf, valueOf } from '../../types/symbols.js';
import { calling, callsOf, constructing } from '../calls.js';
import { defineKind, type Candidate, type Suspicion } from '../kind.js';
import { mapped, reading, touching, type Source, type Write } from '../paths.js';
import type { Context } from '../sites.js';

export const exported = defineKind({
  on: 'export',
  *suspect({ spot, access, before, after, holder }, _site, context) {
    const { path } = spot.place;
    const [was, is] = [before?.symbol, after?.symbol];
    const note = (kind: string, told: string, rest: Partial<Suspicion> = {}): Suspicion => ({
      topic: 'presence',
      kind,
      message: `${path} ${told}.`,
      direct: true,
      ...rest,
    });
    if (!before?.stable) {
      if (after?.stable) yield note('export-added', before ? 'became public' : 'was added');
      else if (was?.visibility === 'public')
        yield note(
          'unstable-changed',
          `${after ? 'changed' : 'was removed'}. It is ${was.tags.stage ?? 'not public'}, and carries no promise`,
          { bump: 'patch' },
        );
      return;
    }
    const candidates = usesOf(context, access, was, before.isValue);
    if (!after) {
      // A namespace may have become an object, and its exports that object's properties.
      const stays = holder && context.shapes.of(valueOf(holder))?.slots.has(access.path.at(-1)!);
      // A namespace that a class or a function had goes with all that is in it.
      const isEmptied = access.path.length > 1 && !holder?.exports?.some(({ name }) => name !== 'prototype');
      const cause = isEmptied ? `namespace ${holder?.id}` : undefined;
      return yield note('export-removed', 'was removed', { candidates, otherwise: stays ? 'nothing' : 'risky', cause });
    }
    if (!after.stable) {
      const stage = is?.tags.stage ?? after.binding.tags?.stage;
      return yield note('access-narrowed', stage ? `is now ${stage}` : 'is no longer public', {
        candidates,
        otherwise: 'closing',
      });
    }
    if (was && !is)
      return yield note(
        'declaration-missing',
        'is still exported, but the new version cannot resolve its declaration',
        { candidates, otherwise: 'risky', dangling: true },
      );
    if (!was || !is || was.platform !== is.platform) {
      const reason = was ? 'one version takes it from the platform' : 'the compiler cannot resolve its old declaration';
      return is && (yield note('not-compared', `was not compared: ${reason}`, { otherwise: 'risky' }));
    }
    const isModuleNow = access.via === 'assigned' && is.declarations.length === 0;
    const { slots } = context.shapes.of(valueOf(was)) ?? {};
    // A namespace is a value only by its members, which are told of one by one.
    const lostValue =
      before.isValue && !after.isValue && !(was.kind === 'namespace' && is.kind === 'namespace' && !is.isValue);
    if (isModuleNow && was.kind !== 'namespace' && (!slots || slots.has('()') || slots.has('new()')))
      yield {
        ...note('export-removed', '', { candidates, otherwise: 'risky' }),
        message: `${was.name} is no longer the module itself: \`export =\` is gone.`,
      };
    else if (lostValue || (was.isType && !is.isType))
      yield note(
        isModuleNow ? 'export-removed' : lostValue ? 'value-removed' : 'type-removed',
        `is no longer exported as a ${lostValue ? 'value' : 'type'}`,
        { candidates },
      );
    else if ((after.isValue && !before.isValue) || (is.isType && !was.isType))
      yield note('export-added', `is now also exported as a ${is.isType && !was.isType ? 'type' : 'value'}`);
  },
});

/** The plainest uses of an export. */
function usesOf(
  context: Context,
  access: Access,
  symbol: ApiSymbol | undefined,
  isValue: boolean,
): (Write | Candidate)[] {
  const source: Source = (program, use) => use(program.name(access, 'value', symbol?.name));
  const candidates: (Write | Candidate)[] = [];
  if (isValue) {
    const [member] = declarationsOf(symbol, 'enum').flatMap(({ members }) => members);
    candidates.push(touching(member ? mapped(source, (value) => value + accessor(member.name)) : source));
    const slots = symbol && context.shapes.of(valueOf(symbol))?.slots;
    for (const [name, callee] of [
      ['()', calling],
      ['new()', constructing],
    ] as const) {
      const [signature] = slots?.get(name)?.signatures ?? [];
      if (!signature) continue;
      const [call, scope] = callOf(signature, name !== '()', true);
      candidates.push({ write: callsOf(context, callee(source), call)[0]!, values: valuesOf(scope) });
    }
    const [variable] = declarationsOf(symbol, 'variable');
    const [slot] = access.path.length > 1 && !variable ? [] : (slots?.values() ?? []);
    if (variable || slot?.kind === 'signature')
      candidates.push(reading(source, variable?.type ?? readType(slot!), 'brief'));
  }
  if (symbol?.isType) {
    const given = typeParametersOf(symbol)
      .filter((parameter) => !parameter.default)
      .map(() => 'any');
    candidates.push(
      (program) => (
        program.constant(
          'value',
          program.name(access, 'type', symbol.name) + (given.length > 0 ? `<${given.join(', ')}>` : ''),
        ),
        ''
      ),
    );
  } else if (!isValue) {
    // A namespace of types, or a value that only types may mention.
    const inner = symbol?.exports?.find(({ symbol: id }) => id !== undefined && context.pairs.symbols.get(id).isType);
    if (inner)
      candidates.push(
        ...usesOf(
          context,
          { ...access, path: [...access.path, inner.name] },
          context.pairs.symbols.get(inner.symbol!),
          false,
        ),
      );
  }
  // The import alone comes first where it says all: a recursive type may have no end when its arguments are `any`.
  const alone: Write = (program) => (program.name(access, 'type'), '');
  return isValue ? candidates : typeParametersOf(symbol).length > 0 ? [alone, ...candidates] : [...candidates, alone];
}
