/**
 * White-box tests for TypeScript: reach private members, replace top-level bindings and stub instances.
 *
 * @packageDocumentation
 */
import type * as Link from './runtime/link.cjs';
import { FILL, shared } from './runtime/registry.cjs';
import { restoreAfterEachTest } from './runtime/restore.cjs';

export { internals } from './runtime/internals.cjs';
export { replace } from './runtime/replace.cjs';
export { stub } from './runtime/stub.cjs';
export type { Internals, OpenedClasses, ReplaceableName, Replacement, Widened } from './runtime/types.cjs';

restoreAfterEachTest();

// Vite's facades come through this file, which a test has mostly loaded already: each further import is a round trip
// between Vitest's processes.
shared(
  FILL,
  () =>
    (...given: Parameters<typeof Link.fill>): void =>
      (require('./runtime/link.cjs') as typeof Link).fill(...given),
);
