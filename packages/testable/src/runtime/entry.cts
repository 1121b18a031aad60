/** What a test file loads. The build makes one file of it: see rolldown.config.js. */
import { fill } from './link.cjs';
import { FILL, shared } from './registry.cjs';
import { restoreAfterEachTest } from './restore.cjs';

export { internals } from './internals.cjs';
export { replace } from './replace.cjs';
export { stub } from './stub.cjs';

restoreAfterEachTest();

// Vite's facades come through the package's index, which a test has mostly loaded already: each further import is a
// round trip between Vitest's processes.
shared(FILL, () => fill);
