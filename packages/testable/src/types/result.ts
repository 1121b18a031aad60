/**
 * What became of the generated files, of which a module's declarations stand for all of its own.
 * Paths are relative to the package, with forward slashes, in order.
 *
 * @public
 */
export interface TypesResult {
  /** Files that were missing or out of date. */
  written: string[];
  /** Files whose module is gone or may no longer be opened. */
  removed: string[];
  unchanged: string[];
  /** Modules that could not be read, whose earlier types are kept. */
  problems: { file: string; message: string }[];
}
