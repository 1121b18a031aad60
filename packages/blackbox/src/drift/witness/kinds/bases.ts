// A value that was also of another type may no longer be, or must now be, whatever became of the members that are listed.
import { isOpen } from '../../edits/computed.js';
import { subject } from '../../edits/edit.js';
import { shown } from '../../types/print.js';
import { isOperation } from '../../types/shapes.js';
import { building, isUnbuildable } from '../building.js';
import { defineKind, type Candidate } from '../kind.js';
import { reading, type Write } from '../paths.js';
import { objectsAt } from '../sites.js';

export const bases = defineKind({
  on: 'base',
  *suspect({ spot, lost, gained, ...edit }, site, context) {
    const both = (write: Write, invited = site.invited): Candidate[] =>
      isOpen(spot, [...lost, ...gained])
        ? [
            { write, invited },
            { write, invited, generic: true },
          ]
        : [{ write, invited }];
    const otherwise = 'nothing';
    if (site.flow === 'out') {
      for (const base of lost) {
        const message = `${subject(spot)} no longer extends ${shown(base)}.`;
        yield {
          topic: 'type',
          kind: 'base-removed',
          message,
          candidates: both(reading(site.source, base), site.invited && !isOperation(base)),
          otherwise,
          fallback: true,
        };
      }
      return;
    }
    const objects = objectsAt(context, site, edit.objects);
    if (!gained[0] || site.assigned || isUnbuildable(context.pairs, objects.before)) return;
    const message = `${subject(spot)} must now also be ${shown(gained[0])}.`;
    yield {
      topic: 'type',
      kind: 'base-added',
      message,
      candidates: both(building(context.pairs, objects, site.sink)),
      otherwise,
      fallback: true,
    };
  },
});
