import { AsyncResource } from 'node:async_hooks';
import { createRequire } from 'node:module';
import type * as NodeTest from 'node:test';
import { restoreAll, restoreState } from '../runtime/restore.cjs';
import { watchMochaSuites, watchNodeSuites } from './suites.js';
import type { MochaHook } from './suites.js';

type Hook = (run: () => void) => void;

/** Loading node:test to ask would make any process, Mocha's too, print a test report. */
function usesNodeTest(): boolean {
  const { moduleLoadList } = process as { moduleLoadList?: string[] };
  return 'NODE_TEST_CONTEXT' in process.env || (moduleLoadList?.includes('NativeModule test') ?? false);
}

const nodeTest = (): typeof NodeTest => createRequire(import.meta.url)('node:test') as typeof NodeTest;

function followNodeSuites(): void {
  restoreState().afterSuite ??= watchNodeSuites((end) => nodeTest().after(() => end()));
}

function attachToNodeTest(): void {
  const { beforeEach } = nodeTest();
  followNodeSuites();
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
  if (usesNodeTest()) followNodeSuites();
  // Bound, so that the hook goes to the root even when the runtime is first loaded inside a test.
  restoreState().attach = AsyncResource.bind(() => {
    const { afterEach, teardown, before, suiteSetup } = globalThis as Partial<
      Record<'afterEach' | 'teardown', Hook> & Record<'before' | 'suiteSetup', MochaHook>
    >;
    // In parallel mode, Mocha starts afresh for each file, with new functions.
    const runner = afterEach ?? teardown ?? (usesNodeTest() ? attachToNodeTest : undefined);
    if (!runner || attached.has(runner)) return;
    attached.add(runner);
    runner(() => restoreAll());
    const first = before ?? suiteSetup;
    if (first && runner !== attachToNodeTest) restoreState().afterSuite = watchMochaSuites(first);
  });
}
