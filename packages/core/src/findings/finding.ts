import { compareText } from '../files/paths.js';
import type { Severity } from '../manifest/config.js';

/** A place in a package. `file` is relative to it, with forward slashes; `line` and `column` count from 1. */
export interface Location {
  file: string;
  line?: number;
  column?: number;
}

/** One thing that `check` or `lint` found. */
export interface Finding extends Partial<Location> {
  rule: string;
  severity: Severity;
  message: string;
  fix?: string;
  /** The subpath, as `exports` spells it. */
  entry?: string;
  /** The declaration, such as `Cart.total`. */
  path?: string;
  /** The text of `line`, so that a format can draw a code frame after the package's files are gone. */
  sourceLine?: string;
  /** Preformatted lines that go with the message: a diff, a test's output, a consumer program. */
  detail?: string;
  /** What several places have in common, where one fix puts them all right. They are reported as one finding. */
  cause?: string;
  /** The other places that have this cause. */
  related?: (Location & { path?: string })[];
}

/** One line of a baseline: a finding without its position. */
export interface BaselineEntry extends Pick<Finding, 'rule' | 'file' | 'entry' | 'path' | 'message'> {
  /** `check` or `lint`, with the `--project` of the latter. */
  command: string;
}

/** What a package's baseline did in one run. */
export interface BaselineResult {
  /** Relative to the package. */
  file: string;
  /** How many findings it took out of the result. */
  excused: number;
  /** Its entries that matched nothing. */
  stale: BaselineEntry[];
}

/** What `check` or `lint` found in one package. */
export interface PackageResult {
  name: string;
  version: string;
  findings: Finding[];
  contractTests?: { generated: number; passed: number };
  /** How many hand-written black-box test files ran under each tool. */
  blackboxTests?: { tsd: number; vitest: number };
  /** Present where the package's baseline has entries for this command. */
  baseline?: BaselineResult;
  /** What was left out and why, where that is no fault of the package. */
  notes?: string[];
  /** The package's folder relative to the working directory, where it is the user's own. */
  directory?: string;
}

/** The JSON of `check` and `lint`. */
export interface CheckResult {
  schemaVersion: 1;
  ok: boolean;
  packages: PackageResult[];
}

/** Gathers packages into one result, which is `ok` when none has an error. */
export function toCheckResult(packages: PackageResult[]): CheckResult {
  const ok = packages.every(({ findings }) => findings.every(({ severity }) => severity !== 'error'));
  return { schemaVersion: 1, ok, packages };
}

/** Findings without repeats, in the stable order of every output: by place, then rule. */
export function sortFindings(findings: readonly Finding[]): Finding[] {
  const distinct = new Map(findings.map((finding) => [JSON.stringify(finding), finding]));
  return [...distinct.values()].toSorted(
    (a, b) =>
      compareText(a.file ?? '', b.file ?? '') ||
      (a.line ?? 0) - (b.line ?? 0) ||
      (a.column ?? 0) - (b.column ?? 0) ||
      compareText(a.rule, b.rule) ||
      compareText(a.entry ?? '', b.entry ?? '') ||
      compareText(a.message, b.message),
  );
}
