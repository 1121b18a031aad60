// What `diff` returns: the JSON of the command, as plain data.
import type { AcceptedChange, Mode } from '@glassbox/core/base';

/** A step of a version, or the least step that some changes need. */
export type Bump = 'major' | 'minor' | 'patch' | 'none';

/** `breaking` is proven by a witness. `risky` is neither proven nor ruled out, and its message says why. */
export type ChangeSeverity = 'breaking' | 'risky' | 'compatible';

/** A consumer that the compiler accepts against the old version and rejects against the new. */
export interface Witness {
  filename: 'witness.mts' | 'witness.cts';
  source: string;
  /** The compiler's own words against the new version: `witness.mts(2,5): error TS2345: ...`. */
  error: string;
}

/** One change, reported once, at the declaration where it happened. */
export interface Change {
  /** The subpath, as `exports` spells it. Where several export the declaration, the first of them. */
  entry: string;
  /** The declaration, such as `Cart.total`. For a change to an entry point as a whole, the subpath again. */
  path: string;
  /** Such as `export-removed` or `return-widened`. */
  kind: string;
  severity: ChangeSeverity;
  /** One or two sentences. */
  message: string;
  /** Every breaking change has one, and no other does. */
  witness?: Witness;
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
}

/** The JSON of `diff`. */
export interface DiffResult {
  schemaVersion: 1;
  /** Whether the declared step is at least the needed one. */
  ok: boolean;
  /** For a package that was never published, the version is empty. */
  old: { name: string; version: string };
  new: { name: string; version: string };
  /** The least step that the changes need, leaving out the accepted ones. */
  bump: Bump;
  declared: DeclaredBump;
  /** The lowest version after the old one that allows the changes. Set where `ok` is false. */
  suggestedVersion?: string;
  /** Breaking, then risky, then compatible; within each by entry point and path. */
  changes: Change[];
  /** The `accept` entries that matched no change. */
  unusedAccepts: AcceptedChange[];
  /** What a reader should know besides the changes, such as that the package was never published. */
  notes: string[];
  /** The new package's folder relative to the working directory, where it is the user's own. */
  directory?: string;
}
