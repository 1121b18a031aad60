import { resolve } from 'node:path';
import { withCompiler } from '../compiler/session.js';
import { relativePath } from '../files/paths.js';
import { withBaseline } from '../findings/baseline.js';
import { foldCauses } from '../findings/causes.js';
import { sortFindings, type Finding, type PackageResult } from '../findings/finding.js';
import { findingOf, judge } from './judge.js';
import { LintedPackage } from './linted-package.js';
import { Reader } from './read/reader.js';
import { describeSites } from './read/sites.js';

/** Settings of {@link lint}. */
export interface LintOptions {
  /** A tsconfig or jsconfig file, or its folder, relative to the package. By default, the package's own. */
  project?: string | undefined;
  /** Record the present findings in the package's baseline, so that only new ones are reported. */
  updateBaseline?: boolean | undefined;
}

/**
 * Runs the source rules on the files that a package's tsconfig names. It needs no build, runs none of the package's
 * code and writes nothing but a baseline that it is told to update.
 */
export function lint(dir = '.', options: LintOptions = {}): PackageResult {
  return withCompiler((api) => {
    const linted = new LintedPackage(api, dir, options.project);
    const { root, manifest, config, command, codebase } = linted;
    const findings: Finding[] = [];
    for (const { open, sources } of linted.shares()) {
      const reader = new Reader(api, codebase, open, describeSites(sources, open, codebase));
      for (const verdict of judge(reader, config)) findings.push(findingOf(verdict));
    }
    const notes = notesOn(linted);
    const found: PackageResult = {
      name: codebase.packages.own.name,
      version: manifest.version ?? '0.0.0',
      findings: sortFindings([...findings, ...linted.lostEntries()]),
      ...(notes.length > 0 && { notes }),
      directory: relativePath(process.cwd(), resolve(dir)) || '.',
    };
    // The baseline comes first, so that a new place is reported though its cause is known.
    const result = withBaseline(found, { dir: root, config, command, update: options.updateBaseline });
    return { ...result, findings: foldCauses(result.findings) };
  });
}

function notesOn({ isBare, codebase, projects }: LintedPackage): string[] {
  const { lost, bySubpath } = codebase.entriesOf(codebase.packages.own);
  return [
    !isBare && lost.length === 0 && bySubpath.size === 0
      ? 'package.json names no entry point, so everything in the package is internal.'
      : [],
    projects.some(({ implied }) => implied)
      ? "No tsconfig names the package's files, so its sources and declarations were read with default options."
      : [],
  ].flat();
}
