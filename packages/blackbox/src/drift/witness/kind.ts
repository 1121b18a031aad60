// A kind of change: what it makes of an edit, at one place where a consumer can stand.
import type { Differences, Edit, Headline } from '../edits/edit.js';
import type { Bump, Who } from '../result.js';
import type { Substitution } from '../types/substitute.js';
import type { Write } from './paths.js';
import type { Context, Site } from './sites.js';

/** A consumer that may break. Whatever is left out is as its site has it. */
export interface Candidate {
  write: Write;
  who?: Who;
  /** `false` where it does more than the API invites. */
  invited?: boolean;
  /** The arguments of some type parameters. */
  values?: Substitution;
  /** It is a function that passes type parameters of its own through. */
  generic?: boolean;
  /** How many type arguments it gives the export. */
  written?: number;
  /** The compiler's accepting it shows nothing. */
  guess?: boolean;
  /** It adds to the package's declarations, so it is compiled apart from the others. */
  merges?: boolean;
}

/** A difference, and the consumers that it might break. */
export interface Suspicion extends Headline {
  /** Suspicions of one spot and topic are one change. */
  topic: string;
  /** Absent where the difference can break no one. */
  candidates?: (Write | Candidate)[] | undefined;
  /**
   * What it is if the compiler accepts every candidate: a `compatible` change (the default), `nothing`, a `closing` of
   * the contract that the declarations do not enforce, `risky` all the same, or `unsure` unless a generic caller compiles.
   */
  otherwise?: 'compatible' | 'nothing' | 'closing' | 'risky' | 'unsure';
  /** The step that it needs where it is not breaking. Default: `minor` if it is compatible. */
  bump?: Bump;
  /** It only stands in for a more exact account of the same change, and is dropped where there is one. */
  fallback?: boolean;
  /** Getting to the site is itself what may fail. */
  direct?: boolean;
  /** The new declarations mention a name that they do not declare, so their own errors count as the witness's. */
  dangling?: boolean;
  /** Changes that name one cause are one, wherever they are. */
  cause?: string | undefined;
  /** It is about the declaration that holds the member. */
  ofHolder?: boolean;
}

export interface Kind<On extends keyof Differences = keyof Differences> {
  /** The edits that it looks at. */
  on: On;
  suspect(edit: Edit<On>, site: Site, context: Context): Iterable<Suspicion>;
}

export function defineKind<On extends keyof Differences>(kind: Kind<On>): Kind {
  return kind as unknown as Kind;
}
