import { AsyncResource } from 'node:async_hooks';
import { createRequire } from 'node:module';
import type * as NodeTest from 'node:test';
import { restoreAll, restoreState } from '../runtime/restore.cjs';

type Hook = (run: () => void) => void;

/** Loading node:test to ask would make any process, Mocha's too, print a test report. */
function usesNodeTest(): boolean {
  const { moduleLoadList } = process as { moduleLoadList?: string[] };
  return 'NODE_TEST_CONTEXT' in process.env || (moduleLoadList?.includes('NativeModule test') ?? false);
}

function attachToNodeTest(): void {
  const { beforeEach } = createRequire(import.meta.url)('node:test') as typeof NodeTest;
  let depth = 0;
  beforeEach((context) => {
    // A subtest leaves in force what its parent replaced.
    const kept = depth++ > 0 ? [...restoreState().entries] : [];
    (context as NodeTest.TestContext).after(() => {
      restoreAll(--depth > 0 ? kept : []);
    });
  });
}

/** Arranges for the runtime, once a test file loads it, to add its hook to whichever runner is running. */
export function restoreInRunner(): void {
  const attached = new Set<unknown>();
  // Bound, so that the hook goes to the root even when the runtime is first loaded inside a test.
  restoreState().attach = AsyncResource.bind(() => {
    const { afterEach, teardown } = globalThis as { afterEach?: Hook; teardown?: Hook };
    // In parallel mode, Mocha starts afresh for each file, with new functions.
    const runner = afterEach ?? teardown ?? (usesNodeTest() ? attachToNodeTest : undefined);
    if (!runner || attached.has(runner)) return;
    attached.add(runner);
    runner(() => restoreAll());
  });
}
