/**
 * Testable imports for Jest: name this module in `transform`.
 *
 * @packageDocumentation
 */
import { createTransformer } from './jest/transformer.js';

export type { JestTransformer, JestTransformOptions, TestableJestOptions } from './jest/protocol.js';
export type { TestableOptions } from './project/options.cjs';
export { createTransformer };

/**
 * Jest looks for `createTransformer` on the default export.
 *
 * @public
 */
const factory: { createTransformer: typeof createTransformer } = { createTransformer };
export default factory;
