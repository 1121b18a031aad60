// One named type took another's place. Consumers keep and pass it by its old name, whatever its members are.
import { subject } from '../../edits/edit.js';
import { contrast } from '../../types/print.js';
import { isUnbuildable } from '../building.js';
import { defineKind } from '../kind.js';
import { passing, reading } from '../paths.js';
import { roleOf } from './types.js';

export const swaps = defineKind({
  on: 'swap',
  *suspect({ spot, before, after, union }, site, { pairs, shapes }) {
    const isNameable = before.kind === 'reference' && pairs.of(before.symbol)?.type !== undefined;
    const shape = shapes.of(before);
    const isOpaque = site.flow === 'in' && shape !== undefined && isUnbuildable(pairs, shape);
    if (site.flow === 'in' && site.assigned && (!isNameable || pairs.nameOne(before, after))) return;
    if (!isNameable && !isOpaque && !(site.flow === 'in' && pairs.isSettled(before))) return;
    const candidates = [site.flow === 'out' ? reading(site.source, union) : passing(site.sink, before)];
    const message = `${subject(spot)} changed ${contrast(before, after)}.`;
    yield { topic: 'type', kind: `${roleOf(spot, site)}-changed`, message, candidates, otherwise: 'nothing' };
  },
});
