// What `init` returns: the JSON of the command.

/** One file that `init` creates or edits. */
export interface InitEdit {
  /** Relative to the package, with forward slashes. */
  file: string;
  action: 'create' | 'edit';
  /** What changes in it, as phrases. */
  changes: string[];
}

/** Something that is left for the user to do. */
export interface InitTask {
  message: string;
  /** The command to run, or the code to add. */
  snippet?: string;
}

/** What `init` found and did in one package. */
export interface PackageInit {
  name: string;
  /** The package's folder relative to the working directory. */
  directory: string;
  /** The tool that its build script runs, such as `tsc` or `tsup`. */
  build?: string;
  /** Its test runner, such as `vitest`, `jest` or `node:test`. */
  runner?: string;
  /** Empty where the package is set up already. */
  edits: InitEdit[];
  todo: InitTask[];
}

/** The JSON of `init`. */
export interface InitResult {
  schemaVersion: 1;
  /** Whether the edits were made, and not only planned. */
  written: boolean;
  manager: 'npm' | 'pnpm' | 'yarn' | 'bun';
  /** The packages, after the root of their workspace where that was named or edited and is not one of them. */
  packages: PackageInit[];
  /** The commands that `init` ran, or would run: the project's tools, and Glassbox's own. */
  runs?: string[];
  /** What is left to do for all packages at once. */
  todo: InitTask[];
}
