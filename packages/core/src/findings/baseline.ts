import { join } from 'node:path';
import type { Config } from '../manifest/config.js';
import { baselineFile, lineOf, readBaseline, writeBaseline } from './baseline-file.js';
import { foldCauses } from './causes.js';
import type { BaselineEntry, Finding, PackageResult } from './finding.js';

/** Whose baseline to use, and how. */
export interface BaselineUse {
  /** The package's folder. */
  dir: string;
  config: Config;
  /** What made the findings, such as `check`. The entries of other commands are left alone. */
  command: string;
  /** First replace this command's entries by the present findings, or by those that the function picks. */
  update?: boolean | ((finding: Finding) => boolean) | undefined;
}

/** A report is its own record: an excused drift would let every later change of the API through. */
const NEVER_EXCUSED = new Set(['report-drift']);
/** `:12:5` after a file's name, `(12,5)` and `line 12`. */
const POSITION = /(?<=\.[a-z]{2,6})(?::\d+){1,2}\b|\(\d+,\d+\)|(?<=\b(?:line|column|position)) \d+/g;
/** The content hash in a bundler's chunk name, which changes with any edit of the chunk. */
const CHUNK_HASH = /(?<=\w[.-])(?![a-z-]{8}|[A-Z][a-z]{7})[\w-]{8}(?=(?:\.d)?\.[cm]?[jt]s\b)/g;

/**
 * Takes the findings that the package's baseline excuses out of a result, and says how many they were. An entry excuses
 * one finding, so a second of the same kind is new.
 */
export function withBaseline(result: PackageResult, { dir, config, command, update }: BaselineUse): PackageResult {
  const file = baselineFile(config);
  const stored = readBaseline(join(dir, file));
  const entryOf = (finding: Finding): BaselineEntry => toEntry(finding, command, result);
  let entries = stored?.filter((entry) => entry.command === command) ?? [];
  if (update) {
    entries = result.findings
      .filter((finding) => !NEVER_EXCUSED.has(finding.rule) && (update === true || update(finding)))
      .map(entryOf);
    const others = stored?.filter((entry) => entry.command !== command) ?? [];
    if (stored || entries.length > 0) writeBaseline(join(dir, file), [...others, ...entries]);
  }
  if (entries.length === 0) return result;

  const unused = new Map<string, BaselineEntry[]>();
  for (const entry of entries) unused.set(lineOf(entry), [...(unused.get(lineOf(entry)) ?? []), entry]);
  const excused = new Set(
    result.findings.filter(
      (finding) => !NEVER_EXCUSED.has(finding.rule) && unused.get(lineOf(entryOf(finding)))?.pop(),
    ),
  );
  return {
    ...result,
    findings: result.findings.filter((finding) => !excused.has(finding)),
    baseline: { file, excused: foldCauses([...excused]).length, stale: [...unused.values()].flat() },
  };
}

/** Without what changes while the fault stays: positions, chunk hashes and the package's version. */
function toEntry(finding: Finding, command: string, { name, version }: PackageResult): BaselineEntry {
  const { rule, file, entry, path, message } = finding;
  const steady = (text: string): string =>
    text.replaceAll(`${name}@${version}`, name).replace(POSITION, '').replace(CHUNK_HASH, '*');
  return { command, rule, file: file && steady(file), entry, path, message: steady(message) };
}
