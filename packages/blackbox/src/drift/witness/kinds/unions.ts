// A union of object types as a whole, for a change that keeps consumers from telling its members apart.
import { subject } from '../../edits/edit.js';
import { contrast } from '../../types/print.js';
import { defineKind } from '../kind.js';
import { passing, reading } from '../paths.js';
import { roleOf } from './types.js';

export const unions = defineKind({
  on: 'union',
  *suspect({ spot, before, after }, site, { pairs }) {
    if (!pairs.isSettled(before) || (site.flow === 'in' && site.assigned)) return;
    yield {
      topic: 'union',
      kind: `${roleOf(spot, site)}-changed`,
      message: `${subject(spot)} changed ${contrast(before, after)}.`,
      candidates: [site.flow === 'out' ? reading(site.source, before) : passing(site.sink, before)],
      otherwise: 'nothing',
      fallback: true,
    };
  },
});
