/**
 * Reach and replace the internals of a module or an object in a test.
 *
 * @packageDocumentation
 */
export { fresh, internals, replace, stub } from './runtime/entry.cjs';
export type {
  Internals,
  OpenedClasses,
  ReplaceableName,
  Replacement,
  Replacements,
  ReplaceOptions,
  Widened,
} from './runtime/types.cjs';
