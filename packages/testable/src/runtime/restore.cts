/** The replacements in force, and their undoing. */
import { shared } from './registry.cjs';
import type { Slot } from './registry.cjs';

export interface Entry {
  slot: Slot;
  undo: () => void;
  /** What it ends with. What was assigned stays, as on any object, until what it displaced is assigned again. */
  scope: 'test' | 'suite' | 'assigned';
  displaced?: PropertyDescriptor;
}

export interface RestoreState {
  entries: Entry[];
  /** Set by an adapter that can only add its hook to the runner once a test file is loading. */
  attach?: () => void;
  /** Has the runner call back when the suite that is running ends. Returns false if it cannot tell. */
  afterSuite?: (end: () => void) => boolean;
}

export function restoreState(): RestoreState {
  return shared<RestoreState>('glassbox.testable.restore', () => ({ entries: [] }));
}

export const isSameSlot = (a: Slot, b: Slot): boolean => a.owner === b.owner && a.id === b.id;

export function remove(entry: Entry): void {
  const { entries } = restoreState();
  const index = entries.indexOf(entry);
  if (index < 0) return;
  entries.splice(index, 1);
  const later = entries.slice(index).find(({ slot }) => isSameSlot(slot, entry.slot));
  // Undone out of order, the later replacement stays in force and inherits the way back to the original.
  if (later) later.undo = entry.undo;
  else entry.undo();
}

function removeWhere(ends: (entry: Entry) => boolean): void {
  for (const entry of restoreState().entries.toReversed()) if (ends(entry)) remove(entry);
}

/** Undoes what ends with a test, latest first, but for what an enclosing test made. */
export function restoreAll(kept: readonly object[] = []): void {
  removeWhere((entry) => entry.scope === 'test' && !kept.includes(entry));
}

export function endFile(): void {
  removeWhere(({ scope }) => scope !== 'assigned');
}
