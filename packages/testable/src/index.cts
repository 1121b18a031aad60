/**
 * White-box tests for TypeScript: reach private members, replace top-level bindings and stub instances.
 *
 * @packageDocumentation
 */
import { restoreAfterEachTest } from './runtime/restore.cjs';

export { internals } from './runtime/internals.cjs';
export { replace } from './runtime/replace.cjs';
export { stub } from './runtime/stub.cjs';
export type { Internals, OpenedClasses, ReplaceableName, Replacement, Widened } from './runtime/types.cjs';

restoreAfterEachTest();
