/** One file of contract tests for tsd. */
export interface ContractFile {
  entry: string;
  /** Relative to {@link ContractFiles.dir}. */
  file: string;
  source: string;
  tests: number;
}

/** The JSON of `contract`. */
export interface ContractFiles {
  schemaVersion: 1;
  name: string;
  version: string;
  /** Where the files belong: the package's folder, or the working directory for a package that is not the user's own. */
  dir: string;
  written: boolean;
  files: ContractFile[];
  removed: string[];
  /** The declarations of the first entry point, which tsd must be told of. */
  typings?: string;
  notes: string[];
}
