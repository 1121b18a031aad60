// What `test` returns: the JSON of the command, as plain data.
import type { PackageResult } from '@glassbox/core/base';

/** `black` takes only public API from the package, `white` takes more, and `none` takes nothing. */
export type Box = 'black' | 'white' | 'none';

/** One test file. The counts are of its tests, and are present where it was run. */
export interface TestFile {
  /** Relative to the package. */
  file: string;
  box: Box;
  /** For a white file, the first thing that makes it one. */
  why?: string;
  /** The tests that passed in every module format. */
  passed?: number;
  /** The tests that failed in any. A file that does not load counts as one. */
  failed?: number;
  skipped?: number;
}

/** One public export or member. */
export interface TestedApi {
  /** The subpath, as `exports` spells it. */
  entry: string;
  /** Such as `Cart` or `Cart.total`. */
  path: string;
  /** `black` where a black-box test uses it, and `white` where only white-box tests do. */
  tested: Box;
  /** For an `@open` class or member, whether a black-box test extends or overrides it. */
  extended?: boolean;
}

/** What `test` found in one package. The `file` of a finding is the test file. */
export interface PackageTests extends PackageResult {
  /** The name of the project's test runner. */
  runner: string;
  /** The builds that the black files ran against. Empty where nothing was run. */
  formats: ('esm' | 'commonjs')[];
  files: TestFile[];
  api: TestedApi[];
}

/** The JSON of `test`. */
export interface TestResult {
  schemaVersion: 1;
  ok: boolean;
  packages: PackageTests[];
}
