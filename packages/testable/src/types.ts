/**
 * Writes the types of testable imports, as `glassbox types` does.
 *
 * @packageDocumentation
 */
export { generateTypes, watchTypes } from './types/generate.js';
export type { TypesResult } from './types/result.js';
