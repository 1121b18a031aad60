/**
 * Which modules tests may open, and how far. The defaults come from `"glassbox": { "testable": ... }` in package.json.
 *
 * @public
 */
export interface TestableOptions {
  /** Globs, relative to the package, of the files that may be opened. By default, all its own. */
  include?: string | readonly string[];
  /** Globs of files that may not be opened. */
  exclude?: string | readonly string[];
  /** `'private'` (the default) opens everything, `'internal'` top-level bindings, `'tagged'` what is marked `@testable`. */
  reach?: 'private' | 'internal' | 'tagged';
}

export type Reach = NonNullable<TestableOptions['reach']>;
