/** What a test file loads. The build makes one file of it: see rolldown.config.js. */
import { restoreAfterEachTest } from './lifetime.cjs';

export { fresh } from './fresh.cjs';
export { internals } from './internals.cjs';
export { replace } from './replace.cjs';
export { stub } from './stub.cjs';

restoreAfterEachTest();
