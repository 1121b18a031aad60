// The committed file of known findings. It is JSON Lines: sorted lines merge in git, and no formatter rewrites them.
import { posix } from 'node:path';
import { GlassboxError } from '../errors.js';
import { compareText, toPosix } from '../files/paths.js';
import { readText, replaceFile } from '../files/text.js';
import type { Config } from '../manifest/config.js';
import { isRecord } from '../manifest/manifest.js';
import type { BaselineEntry } from './finding.js';

const HEADER = {
  schemaVersion: 1,
  about: 'Findings that Glassbox excuses. Rewrite with `glassbox check --update-baseline`, or the same for lint.',
};

/** The baseline's place in a package. By default it lies with the API reports, which are kept out of the tarball. */
export function baselineFile({ baseline, reports }: Pick<Config, 'baseline' | 'reports'>): string {
  return posix.normalize(toPosix(baseline ?? `${reports}/glassbox-baseline.jsonl`));
}

/** The entries of a baseline, or `undefined` where there is no such file. */
export function readBaseline(path: string): BaselineEntry[] | undefined {
  const refuse = (problem: string, fix: string): never => {
    throw new GlassboxError(`The baseline ${path} ${problem}.`, { fix });
  };
  return readText(path)
    ?.split(/\r?\n/)
    .flatMap((line, index) => {
      if (line.trim() === '') return [];
      const value = parse(line);
      if (isEntry(value)) return [value];
      if (isRecord(value) && value['schemaVersion'] === HEADER.schemaVersion) return [];
      if (isRecord(value) && 'schemaVersion' in value) refuse('is from a later Glassbox', 'Upgrade Glassbox.');
      return refuse(
        `has no entry on line ${index + 1}`,
        'Correct the line, or delete the file and run `glassbox check --update-baseline` and `glassbox lint --update-baseline`.',
      );
    });
}

/** Replaces a baseline in one step. */
export function writeBaseline(path: string, entries: readonly BaselineEntry[]): void {
  const lines = entries.map(lineOf).toSorted(compareText);
  replaceFile(path, [JSON.stringify(HEADER), ...lines, ''].join('\n'));
}

/** An entry as it is written, which is also what identifies it. */
export function lineOf({ command, rule, file, entry, path, message }: BaselineEntry): string {
  return JSON.stringify({ command, rule, file, entry, path, message });
}

function parse(line: string): unknown {
  try {
    return JSON.parse(line);
  } catch {
    return undefined;
  }
}

function isEntry(value: unknown): value is BaselineEntry {
  return (
    isRecord(value) &&
    ['command', 'rule', 'message'].every((key) => key in value) &&
    Object.values(value).every((field) => typeof field === 'string')
  );
}
