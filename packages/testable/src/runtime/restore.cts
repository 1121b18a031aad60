/** The replacements in force, and their undoing. */
import { shared } from './registry.cjs';
import type { Slot } from './registry.cjs';

interface Entry {
  slot: Slot;
  undo: () => void;
}

interface State {
  entries: Entry[];
  restoreAll(): void;
  /** Set by an adapter that can only add its hook to the runner once a test file is loading. */
  attach?: () => void;
}

export function restoreState(): State {
  return shared<State>('glassbox.testable.restore', () => ({ entries: [], restoreAll }));
}

function remove(entry: Entry): void {
  const { entries } = restoreState();
  const index = entries.indexOf(entry);
  if (index < 0) return;
  entries.splice(index, 1);
  const later = entries.slice(index).find(({ slot }) => slot.owner === entry.slot.owner && slot.id === entry.slot.id);
  // Undone out of order, the later replacement stays in force and inherits the way back to the original.
  if (later) later.undo = entry.undo;
  else entry.undo();
}

/** Puts a value in a slot until the returned function is called or the test ends. */
export function hold(slot: Slot, value: unknown): () => void {
  restoreAfterEachTest();
  const entry = { slot, undo: slot.put(value) };
  restoreState().entries.push(entry);
  return () => remove(entry);
}

/** Undoes every replacement, latest first, but for those that an enclosing test made. */
export function restoreAll(kept: readonly object[] = []): void {
  for (const entry of restoreState().entries.toReversed()) if (!kept.includes(entry)) remove(entry);
}

interface JestGlobals {
  afterEach?: (hook: () => void) => void;
  expect?: { getState?(): { currentTestName?: string } };
}

/** Jest gives this variable to every module that it loads. */
declare const jest: unknown;

function attachToJest(): void {
  const { afterEach, expect } = globalThis as JestGlobals;
  // Unlike afterEach, the handlers of Jest 30 can be added from anywhere, even from inside a test or without globals.
  const handlers: unknown = Reflect.get(globalThis, Symbol.for('EVENT_HANDLERS'));
  if (Array.isArray(handlers)) handlers.push(({ name }: { name: string }) => void (isTestEnd(name) && restoreAll()));
  else if (typeof jest !== 'undefined' && afterEach && expect?.getState?.().currentTestName === undefined)
    afterEach(() => restoreAll());
  else return;
  restoreState().attach = () => {};
}

const isTestEnd = (event: string): boolean => event === 'test_done' || event === 'run_finish';

export function restoreAfterEachTest(): void {
  const { attach } = restoreState();
  if (attach) attach();
  else attachToJest();
}
