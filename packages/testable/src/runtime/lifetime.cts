/** Ties replacements to the tests and suites of the runner. What needs no adapter is asked of it from here. */
import { runnerError } from './error.cjs';
import type { Slot } from './registry.cjs';
import { endFile, remove, restoreAll, restoreState } from './restore.cjs';
import { afterVitestSuite, attachToVitest, isVitest } from './vitest.cjs';

/** Puts a value in a slot until the returned function is called, or the test or the suite ends. */
export function hold(slot: Slot, value: unknown, scope: 'test' | 'suite'): () => void {
  if (isVitest()) attachToVitest();
  else restoreAfterEachTest();
  const state = restoreState();
  const entry = { slot, undo: slot.put(value), scope };
  const restore = (): void => remove(entry);
  state.entries.push(entry);
  if (scope === 'test' || (isVitest() ? afterVitestSuite : state.afterSuite)?.(restore)) return restore;
  restore();
  throw runnerError(
    'A replacement cannot last for a suite here, because the runner does not say when one ends. Vitest, Jest 30, node:test and Mocha do, if the test file imports @glassbox/testable at its top.',
    'Replace in beforeEach instead.',
  );
}

interface JestGlobals {
  afterEach?: (hook: () => void) => void;
  expect?: { getState?(): { currentTestName?: string } };
}

/** Jest gives this variable to every module that it loads. */
declare const jest: unknown;

function jestEventHandler(): (event: { name: string }) => void {
  // What ends with each suite that is running. Those that began before the runtime was loaded share the first list.
  const suites: (() => void)[][] = [[]];
  restoreState().afterSuite = (end) => suites.at(-1)!.push(end) > 0;
  return ({ name }) => {
    if (name === 'test_done') restoreAll();
    else if (name === 'run_finish') endFile();
    else if (name === 'run_describe_start') suites.push([]);
    else if (name === 'run_describe_finish') {
      for (const end of (suites.length > 1 ? suites.pop()! : suites[0]!.splice(0)).toReversed()) end();
    }
  };
}

function attachToJest(): void {
  const { afterEach, expect } = globalThis as JestGlobals;
  // Unlike afterEach, the handlers of Jest 30 can be added from anywhere, even from inside a test or without globals.
  const handlers: unknown = Reflect.get(globalThis, Symbol.for('EVENT_HANDLERS'));
  if (Array.isArray(handlers)) handlers.push(jestEventHandler());
  else if (typeof jest !== 'undefined' && afterEach && expect?.getState?.().currentTestName === undefined)
    afterEach(() => restoreAll());
  else return;
  restoreState().attach = () => {};
}

export function restoreAfterEachTest(): void {
  const { attach } = restoreState();
  if (attach) attach();
  else attachToJest();
}
