// A callback gets the types of its parameters from where it is passed, and a union of unlike functions gives none.
import type { Signature, Type } from '@glassbox/core';
import { subject } from '../../edits/edit.js';
import { callOf } from '../../edits/moves.js';
import { valuesOf } from '../../edits/samples.js';
import { shown } from '../../types/print.js';
import { argumentOf } from '../calls.js';
import { defineKind } from '../kind.js';
import { roleOf } from './types.js';

export const contexts = defineKind({
  on: 'type',
  *suspect({ spot, kept, gained }, site, context) {
    const signaturesOf = (type: Type): readonly Signature[] =>
      context.shapes.alternatives(type).flatMap((one) => context.shapes.of(one)?.slots.get('()')?.signatures ?? []);
    const added = site.flow === 'in' && gained.find((type) => signaturesOf(type).length > 0);
    const signature = added && kept.flatMap(signaturesOf).find(({ parameters }) => parameters.length > 0);
    if (!signature) return;
    const [call, scope] = callOf(signature, false, false);
    const source = argumentOf(context, site.sink, call, 0);
    yield {
      topic: 'type',
      kind: `${roleOf(spot, site)}-widened`,
      message: `${subject(spot)} gained ${shown(added)}, so the parameters of a function that is passed there have no types.`,
      candidates: [{ write: (program) => source(program, () => ''), values: valuesOf(scope) }],
      otherwise: 'nothing',
      cause: `untyped ${spot.place.holder}`,
    };
  },
});
