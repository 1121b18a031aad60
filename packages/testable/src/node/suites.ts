/** Finds the suite that is running, which neither node:test nor Mocha tells to code that a hook calls. */
import { createHook } from 'node:async_hooks';
import type { AsyncResource } from 'node:async_hooks';
import type { RestoreState } from '../runtime/restore.cjs';

type AfterSuite = NonNullable<RestoreState['afterSuite']>;

interface NodeSuite extends AsyncResource {
  startTime?: unknown;
  endTime?: unknown;
}

/** Every suite of node:test is an asynchronous resource, in whose scope `after` adds a hook to it. */
export function watchNodeSuites(after: (end: () => void) => void): AfterSuite {
  const suites: NodeSuite[] = [];
  createHook({
    init(_, type, __, resource) {
      if (type === 'Test' && resource.constructor.name === 'Suite') suites.push(resource as NodeSuite);
    },
  }).enable();
  return (end) => {
    // Outside every suite, the replacement lasts for the file, which has a process of its own.
    suites.findLast(({ startTime, endTime }) => startTime && !endTime)?.runInAsyncScope(() => after(end));
    return true;
  };
}

interface MochaSuite {
  suites: MochaSuite[];
  ctx: object;
  afterAll(hook: () => void): void;
}

export type MochaHook = (run: (this: { test: { parent: MochaSuite } }) => void) => void;

/** Mocha runs a suite's hooks and tests before its inner suites, so the one that is running is the last to have begun. */
function lastBegun(suite: MochaSuite): MochaSuite | undefined {
  for (const inner of suite.suites.toReversed()) {
    const found = lastBegun(inner);
    if (found) return found;
  }
  return Object.hasOwn(suite.ctx, 'test') ? suite : undefined;
}

export function watchMochaSuites(before: MochaHook): AfterSuite {
  let root: MochaSuite | undefined;
  before(function () {
    root = this.test.parent;
  });
  return (end) => {
    if (root) lastBegun(root)?.afterAll(() => end());
    return root !== undefined;
  };
}
