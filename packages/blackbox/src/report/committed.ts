// The reports in the package's folder, against those of its API as it is now.
import { rmSync } from 'node:fs';
import { join, posix } from 'node:path';
import { GlassboxError, notAnalysed, runRules } from '@glassbox/core/base';
import type { Finding } from '@glassbox/core/base';
import { compareText, messageOf, readText, replaceFile, toPosix } from '@glassbox/core/plumbing';
import { createTwoFilesPatch, FILE_HEADERS_ONLY } from 'diff';
import { namesIn } from '../process/temporary.js';
import { reportDrift } from '../rules/report-drift.js';
import type { PublishedPackage } from '../target/published.js';
import { isSameReport } from './equivalence.js';
import type { ApiReport } from './result.js';

/** The line by which Glassbox knows a file as one that it wrote. */
export const SIGNATURE = '> Update it with `glassbox report --update`.';

export interface GeneratedReports {
  /** `name` is the file's name in the folder of reports. */
  reports: { entry: string; name: string; text: string }[];
  /** The reports of other ways in that see the same API. None is written, and one that is committed may stay. */
  twins?: { entry: string; name: string; text: string }[];
  /** The names of the entry points whose reports could not be made. What is committed for them is left alone. */
  unknown: string[];
  gaps: string[];
  /** API Extractor's process died or ran out of time. */
  crashed: boolean;
}

/** Whether reports may be cached. A crash may not happen again. */
export function isRepeatable({ crashed }: GeneratedReports): boolean {
  return !crashed;
}

type Owner = Pick<PublishedPackage, 'sourceDir' | 'config'>;

/** Beyond this many changed lines, finding the smallest diff is slow and no one reads it. */
const MAX_EDITS = 4000;

/** Whether `check` has anything to compare. If not, it need not run API Extractor. */
export function hasReportsToCompare(pkg: Owner): boolean {
  if (pkg.sourceDir === undefined || pkg.config.rules['report-drift'] === 'off') return false;
  return pkg.config.declared || [...readCommitted(pkg).values()].some((text) => text.includes(SIGNATURE));
}

/** `report-drift` for each report that is not as committed, and `not-analysed` for each that could not be made. */
export function compareReports(pkg: Owner, generated: GeneratedReports): Finding[] {
  const gaps = generated.gaps.map((message) => ({ message }));
  return [
    ...runRules([reportDrift], { reports: standingOf(pkg, generated), required: pkg.config.declared }, pkg.config),
    ...runRules([notAnalysed], { gaps }, pkg.config),
  ];
}

/** Every report with its status, stale ones included, in the order of their files. */
export function standingOf(pkg: Owner, { reports, twins = [], unknown }: GeneratedReports): ApiReport[] {
  const committed = readCommitted(pkg);
  const fileOf = (name: string): string => posix.join(toPosix(pkg.config.reports), name);
  const kept = twins.filter(({ name, text }) => isSameReport(committed.get(name) ?? '', text));
  const current = [...reports, ...kept].map(({ entry, name: usual, text }): ApiReport => {
    // The usual name may belong to the project's own run of API Extractor.
    const beside = usual.replace(/\.api\.md$/, '~glassbox.api.md');
    const name = committed.has(beside) ? beside : usual;
    const before = committed.get(name);
    committed.delete(name);
    const status = before === undefined ? 'missing' : isSameReport(before, text) ? 'unchanged' : 'changed';
    const diff = status === 'unchanged' ? '' : diffOf(fileOf(name), before ?? '', text);
    return { entry, file: fileOf(name), status, text, diff };
  });
  const stale = [...committed]
    .filter(([name, text]) => text.includes(SIGNATURE) && !unknown.includes(name.replace(/~.*|\.api\.md$/, '')))
    .map(([name, text]): ApiReport => ({
      file: fileOf(name),
      status: 'stale',
      text: '',
      diff: diffOf(fileOf(name), text, ''),
    }));
  return [...current, ...stale].toSorted((a, b) => compareText(a.file, b.file));
}

/** Brings the committed reports up to date, one whole file at a time. */
export function updateReports(dir: string, reports: readonly ApiReport[]): void {
  // First, since where case is ignored a stale name may be the same file as a new one.
  for (const { file } of reports.filter(({ status }) => status === 'stale')) {
    try {
      rmSync(join(dir, file), { force: true });
    } catch (error) {
      throw new GlassboxError(`Cannot remove ${join(dir, file)}: ${messageOf(error)}`, {
        fix: 'Check that the folder is writable.',
      });
    }
  }
  for (const { file, status, text } of reports) {
    if (status === 'changed' || status === 'missing') replaceFile(join(dir, file), text);
  }
}

function readCommitted({ sourceDir, config }: Owner): Map<string, string> {
  if (sourceDir === undefined) return new Map();
  const dir = join(sourceDir, config.reports);
  return new Map(
    namesIn(dir).flatMap((name) => {
      const text = name.endsWith('.api.md') ? readText(join(dir, name)) : undefined;
      return text === undefined ? [] : [[name, text.replace(/\r\n?/g, '\n')]];
    }),
  );
}

function diffOf(file: string, before: string, after: string): string {
  if (before === after) return '';
  const options = { context: 3, maxEditLength: MAX_EDITS, headerOptions: FILE_HEADERS_ONLY };
  const smallest =
    before && after
      ? createTwoFilesPatch(`a/${file}`, `b/${file}`, before, after, undefined, undefined, options)
      : undefined;
  if (smallest !== undefined) return smallest;
  const [removed, added] = [before, after].map((text) => (text === '' ? [] : text.replace(/\n$/, '').split('\n'))) as [
    string[],
    string[],
  ];
  const lines = [...removed.map((line) => `-${line}`), ...added.map((line) => `+${line}`)];
  return [`--- a/${file}`, `+++ b/${file}`, `@@ -${rangeOf(removed)} +${rangeOf(added)} @@`, ...lines, ''].join('\n');
}

function rangeOf({ length }: string[]): string {
  return `${Math.min(1, length)},${length}`;
}
