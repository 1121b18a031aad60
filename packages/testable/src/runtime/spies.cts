/**
 * Assignment and `Object.defineProperty` on a testable import or a view. Every spy library is made of these two, and
 * restores by writing back what it found. That write is recognised and undoes the spy as a handle would, so that a
 * global follows `globalThis` again, and a replacement that has ended in the meantime does not come back.
 */
import { runnerError } from './error.cjs';
import { remembered } from './registry.cjs';
import type { Slot } from './registry.cjs';
import { isSameSlot, remove, restoreState } from './restore.cjs';
import type { Entry } from './restore.cjs';

const isAccessor = (descriptor: PropertyDescriptor): boolean => 'get' in descriptor || 'set' in descriptor;
const isSame = (a: PropertyDescriptor, b: PropertyDescriptor): boolean =>
  Object.is(a.value, b.value) && a.get === b.get && a.set === b.set;

function assignedTo(slot: Slot): Entry[] {
  return restoreState().entries.filter((entry) => entry.scope === 'assigned' && isSameSlot(entry.slot, slot));
}

interface WrittenBack {
  descriptor: PropertyDescriptor;
  /** It was a replacement, which had ended by then. */
  wasOver: boolean;
}

/** What has been written back to a slot. Libraries do it again whenever they restore everything. */
function writtenBack({ owner, id }: Slot): WrittenBack[] {
  const bySlot = remembered('writtenBack', owner, () => new Map<unknown, WrittenBack[]>());
  if (!bySlot.has(id)) bySlot.set(id, []);
  return bySlot.get(id)!;
}

/** Undoes the assignments since the one that displaced this, if there is one. */
function takeBack(slot: Slot, given: PropertyDescriptor): boolean {
  const entries = assignedTo(slot);
  const index = entries.findIndex(({ displaced }) => isSame(displaced!, given));
  if (index < 0) return false;
  for (const entry of entries.slice(index).toReversed()) remove(entry);
  const back = writtenBack(slot);
  const isCovered = restoreState().entries.some((entry) => isSameSlot(entry.slot, slot));
  const wasOver = 'value' in given && !isCovered && !Object.is(slot.read(), given.value);
  if (!back.some((known) => isSame(known.descriptor, given) && known.wasOver === wasOver))
    back.push({ descriptor: given, wasOver });
  return true;
}

function displace(slot: Slot, displaced: PropertyDescriptor, undo: () => void): void {
  restoreState().entries.push({ slot, undo, scope: 'assigned', displaced });
}

/** Whether assigning this value would end a spy. */
export function restores(slot: Slot, value: unknown): boolean {
  return assignedTo(slot).some(({ displaced }) => isSame(displaced!, { value }));
}

export function assign(slot: Slot, value: unknown): void {
  if (takeBack(slot, { value })) return;
  const current = slot.read();
  const isOver = ({ descriptor, wasOver }: WrittenBack): boolean => wasOver && isSame(descriptor, { value });
  if (Object.is(current, value) || writtenBack(slot).some(isOver)) return;
  // Only a function has an identity by which its return can be told from another assignment.
  if (typeof current === 'function') displace(slot, { value: current }, slot.put(value));
  else if (slot.write) slot.write(value);
  else slot.put(value);
}

/** `current` is how the slot is described now, and `label` names it in an error. */
export function define(slot: Slot, given: PropertyDescriptor, current: PropertyDescriptor, label: string): void {
  if (!isAccessor(given) && !('value' in given)) {
    throw runnerError(`The attributes of ${label} cannot be changed.`, 'Give it a value, or use replace().');
  }
  const wanted = isAccessor(given) && isAccessor(current) ? { ...current, ...given } : given;
  if (takeBack(slot, wanted) || isSame(wanted, current)) return;
  if (writtenBack(slot).some(({ descriptor }) => isSame(descriptor, wanted))) return;
  if (!isAccessor(wanted)) {
    if (isAccessor(current)) displace(slot, current, slot.put(wanted.value));
    else assign(slot, wanted.value);
  } else if (slot.putAccessor) displace(slot, current, slot.putAccessor(wanted));
  else {
    throw runnerError(
      `${label} cannot have a getter or a setter, because the code reads it directly.`,
      'Give it a value with replace(), or spy on it as a function.',
    );
  }
}
