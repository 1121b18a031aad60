// What `diff` returns: the JSON of the command, as plain data.
import type { AcceptedChange, Mode } from '@glassbox/core/base';
import type { TargetOptions } from '../target/published.js';

/** A step of a version, or the least step that some changes need. */
export type Bump = 'major' | 'minor' | 'patch' | 'none';

/**
 * `breaking` has a witness that does what the API invites. `risky` has one that needs more, or is neither proven nor
 * ruled out. Its message says which.
 */
export type ChangeSeverity = 'breaking' | 'risky' | 'compatible';

/** The consumers that a change breaks. */
export type Who = 'callers' | 'implementers' | 'subclassers' | 'augmenters' | 'toolchains';

/** How to compare. */
export interface DiffOptions extends TargetOptions {
  /** Make every change that has a witness `breaking`. Default: the `"strict"` setting of the new version. */
  strict?: boolean | undefined;
  /** Run the old version's black-box tests against both versions. It must be a folder or a git ref. */
  tests?: boolean | undefined;
  /** Dependants to compile against both versions: folders, or registry specs. */
  consumers?: readonly string[] | undefined;
}

/** Another place where the cause of a change shows. */
export interface Echo {
  entry: string;
  path: string;
  kind: string;
  /** What differs there, where the path does not say it: another overload, parameter or condition. */
  message?: string;
}

/** An error that a change causes in a dependant. */
export interface ConsumerError {
  name: string;
  file: string;
  line: number;
  error: string;
}

/** A consumer that the compiler accepts against the old version and rejects against the new. */
export interface Witness<File extends string = 'witness.mts' | 'witness.cts'> {
  /** For a change of behaviour, which only {@link DiffOptions.tests} finds, the path of the old version's test. */
  filename: File;
  /** Set where the witness needs another `moduleResolution` than `nodenext`. */
  moduleResolution?: 'bundler' | 'node10';
  source: string;
  /** The compiler's own words against the new version: `witness.mts(2,5): error TS2345: ...`. */
  error: string;
}

/** One change, reported once, at the declaration where it happened. */
export interface Change<File extends string = 'witness.mts' | 'witness.cts'> {
  /** The subpath, as `exports` spells it. Where several export the declaration, the first of them. */
  entry: string;
  /** The declaration, such as `Cart.total`. For a change to an entry point as a whole, the subpath again. */
  path: string;
  /** Such as `export-removed` or `return-widened`. */
  kind: string;
  severity: ChangeSeverity;
  /** One or two sentences. */
  message: string;
  /** Every breaking change has one, unless a dependant's error proves it. A risky change may. */
  witness?: Witness<File>;
  /** Set on every change that is proven, and on those that concern toolchains. */
  who?: Who;
  /** The further overloads, parameters, re-exports, conditions and inheritors that have the same cause. */
  also?: Echo[];
  /** What it does to the dependants that were named. */
  consumers?: ConsumerError[];
  /** The least step that this change needs. */
  bump: Bump;
  /** The old declaration. Absent for an addition. */
  before?: string;
  /** The new declaration. Absent for a removal. */
  after?: string;
  /** The place in the new package: in its sources, where a declaration map leads there. */
  file?: string;
  line?: number;
  column?: number;
  /** Set where the entry point serves both `import` and `require`, and only one of them is concerned. */
  mode?: Mode;
  /** Set where only the consumers behind this condition of `exports` are concerned. The witness needs it set. */
  condition?: string;
  /** Set where an `accept` entry excuses the change, which then does not count towards {@link DiffResult.bump}. */
  accepted?: { reason?: string };
}

/** The step that the author has declared. */
export interface DeclaredBump {
  /** The larger of `version` and `changesets`. */
  bump: Bump;
  /** From the old version to the new, by npm's caret rules: 0.2.0 to 0.3.0 is `major`, and 0.2.0 to 0.2.1 `minor`. */
  version: Bump;
  /** What the pending Changesets come to, by the same rules. Absent where none names the package. */
  changesets?: Bump;
  /** Set where the version is a placeholder that the release tool replaces, so that the step is chosen at release. */
  placeholder?: true;
  /** What the commits since the last release come to, where semantic-release chooses the version. */
  commits?: Bump;
}

/** The JSON of `diff`. */
export interface DiffResult<File extends string = 'witness.mts' | 'witness.cts'> {
  schemaVersion: 1;
  /** Whether the declared step is at least the needed one, and nothing is `unread`. */
  ok: boolean;
  /** For a package that was never published, the version is empty. */
  old: { name: string; version: string };
  new: { name: string; version: string };
  /** The least step that the changes need, leaving out the accepted ones. */
  bump: Bump;
  declared: DeclaredBump;
  /** The lowest version after the old one that allows the changes. Set where the declared step is too small. */
  suggestedVersion?: string;
  /** Breaking, then risky, then compatible; within each by entry point and path. */
  changes: Change<File>[];
  /** The entry points whose types could not be read in one of the versions, and that no `accept` entry excuses. */
  unread?: string[];
  /** The `accept` entries that matched no change. */
  unusedAccepts: AcceptedChange[];
  /** What a reader should know besides the changes, such as that the package was never published. */
  notes: string[];
  /** The new package's folder relative to the working directory, where it is the user's own. */
  directory?: string;
}
