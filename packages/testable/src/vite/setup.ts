/** The set-up file that the plugin gives Vitest. */
import { beforeEach } from 'vitest';

// Every test file loads this one, so it leaves the runtime unloaded until something has been replaced.
function restore(): void {
  const state = Reflect.get(globalThis, Symbol.for('glassbox.testable.restore')) as { restoreAll(): void } | undefined;
  state?.restoreAll();
}

// Without isolation, the file before this one may have left something, from its afterAll for one.
restore();

// These hooks never wait, so they need not pay for a timer.
const NO_TIMEOUT = 0;

let running = 0;

beforeEach(({ onTestFinished }) => {
  running++;
  // This runs after every afterEach hook, even a failed one. Concurrent tests share their modules, so the last restores.
  onTestFinished(() => {
    if (--running === 0) restore();
  }, NO_TIMEOUT);
}, NO_TIMEOUT);
