// What a page holds, as JSON. The command writes it and the page's script (packages/cli/page) draws it, so this file
// imports nothing.

export interface Page {
  command: 'diff' | 'surface' | 'test';
  /** The version of Glassbox. */
  generator: string;
  title: string;
  verdict: { tone: 'pass' | 'warn' | 'fail' | 'plain'; text: string };
  packages: PackagePage[];
}

export interface PackagePage {
  name: string;
  version: string;
  ok: boolean;
  /** What untagged classes are. Absent where the API could not be read. */
  policy?: string | undefined;
  /** Present where two versions were compared. */
  step?: Step | undefined;
  tests: Tests | { unknown: string };
  entries: Item[];
  /** Breaking, then risky, then compatible. */
  changes: ChangeView[];
  findings: FindingView[];
  notes: string[];
}

export interface Step {
  /** The old version, with its name where that differs. Empty for a new package. */
  from: string;
  needed: string;
  declared: string;
  suggested?: string | undefined;
  text: string;
}

export type Reach = 'black' | 'white' | 'none';

export interface Tests {
  runner: string;
  /** How the black-box tests ended, where they were run. */
  run?: string | undefined;
  /** How many exports and members have each reach. */
  reach: Record<Reach, number>;
  files: { file: string; box: Reach; why?: string; passed?: number; failed?: number; skipped?: number }[];
}

/** An entry point, a declaration, or something else that a change names. */
export interface Item {
  name: string;
  /** As `diff` and `accept` spell it. For an entry point, its subpath. */
  path: string;
  /** A kind of declaration, or `entry`. Of what is not in the API: `removed`, `test` or `other`. */
  kind: string;
  level?: string | undefined;
  reach?: Reach | undefined;
  /** For what is open, whether a black-box test extends it. */
  extended?: boolean | undefined;
  text?: string | undefined;
  remarks?: string[] | undefined;
  static?: true | undefined;
  inheritedFrom?: string | undefined;
  /** Indexes into the package's changes: those that are reported here, and those that also show here. */
  changes?: number[];
  echoes?: number[];
  members?: Item[] | undefined;
}

export interface ChangeView {
  kind: string;
  severity: 'breaking' | 'risky' | 'compatible';
  bump: string;
  message: string;
  who?: string | undefined;
  /** The condition and the module format, where only some are concerned. */
  scope: string[];
  place?: string | undefined;
  lines: LinePair[];
  witness?: { claim: string; source: string; error: string; line?: number | undefined } | undefined;
  also: { entry: string; path: string; kind: string; message?: string }[];
  consumers: string[];
  accepted?: { reason?: string } | undefined;
}

/** A row of the old declaration beside the new. A line that stayed is a string. */
export type LinePair = string | { old?: Line | undefined; new?: Line | undefined };

export interface Line {
  text: string;
  /** The start and the end of each stretch that the other side lacks. */
  marks: [number, number][];
}

export interface FindingView {
  rule: string;
  severity: 'error' | 'warning';
  message: string;
  place?: string | undefined;
  sourceLine?: string | undefined;
  detail?: string | undefined;
  fix?: string | undefined;
}
