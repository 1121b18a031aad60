// Names that tell consumers to keep off, as a tag would.
import type { Edit, Way } from '../edits/edit.js';
import { hasMethods, type Shape, type Slot } from '../types/slots.js';
import { requiredIn } from './building.js';
import type { Site } from './sites.js';

const ANYWHERE = /(?:^|\.)(?:(?:__|\$\$)[a-z]|_\$|_*(?:INTERNAL|UNSAFE|unstable|experimental)_)/;
/** In plain data, `_id` is a field like any other. */
const BESIDE_METHODS = /^_[a-z]|[a-z]_$/;

/** A protected member is there for subclasses, whatever it is called. */
function isDisowned({ name, protected: isProtected }: Slot, shape: Shape): boolean {
  return ANYWHERE.test(name) || (!isProtected && BESIDE_METHODS.test(name) && (shape.sealed || hasMethods(shape)));
}

/** Whether a consumer has to use such a name to meet an edit: on its way there, or in the object that it builds. */
export function needsDisowned(edit: Edit, way: Way, site: Site): boolean {
  const { place, steps } = edit.spot;
  const isOnTheWay = [...way.steps, ...steps].some(
    (step) => step.to === 'member' && isDisowned(step.slot, step.objects.before),
  );
  const root = way.access.path.join('.');
  const isExport = ANYWHERE.test(root) || (edit.on !== 'export' && /^_[a-z]/.test(root));
  if (isOnTheWay || isExport || ANYWHERE.test(place.path)) return true;
  if (edit.on !== 'member') return false;
  const { before } = edit.objects;
  const slots = [(edit.before ?? edit.after)!, ...(site.flow === 'in' ? requiredIn(before) : [])];
  return slots.some((slot) => isDisowned(slot, before));
}
