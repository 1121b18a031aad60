// Names that tell consumers to keep off, as a tag would.
import type { Edit, Way } from '../edits/edit.js';
import type { Shape, Slot } from '../types/slots.js';
import { requiredIn } from './building.js';
import type { Site } from './sites.js';

const ANYWHERE = /(?:^|\.)(?:(?:__|\$\$)[a-z]|_\$|_*(?:INTERNAL|UNSAFE|unstable|experimental)_)/;
/** In plain data, `_id` is a field like any other. */
const BESIDE_METHODS = /^_[a-z]|[a-z]_$/;

/** A protected member is there for subclasses, whatever it is called. */
function isDisowned({ name, protected: isProtected }: Slot, { sealed, slots }: Shape): boolean {
  const hasMethods = (): boolean =>
    [...slots.values()].some(({ kind, declared }) => kind === 'method' || declared[0]?.type?.kind === 'function');
  return ANYWHERE.test(name) || (!isProtected && BESIDE_METHODS.test(name) && (sealed || hasMethods()));
}

/** Whether a consumer has to use such a name to meet an edit: on its way there, or in the object that it builds. */
export function needsDisowned(edit: Edit, way: Way, site: Site): boolean {
  const { place, steps } = edit.spot;
  const isOnTheWay = [...way.steps, ...steps].some(
    (step) => step.to === 'member' && isDisowned(step.slot, step.objects.before),
  );
  if (isOnTheWay || ANYWHERE.test(place.path) || (edit.on !== 'export' && /^_[a-z]/.test(way.access.path[0] ?? '')))
    return true;
  if (edit.on !== 'member') return false;
  const { before } = edit.objects;
  const slots = [(edit.before ?? edit.after)!, ...(site.flow === 'in' ? requiredIn(before) : [])];
  return slots.some((slot) => isDisowned(slot, before));
}
