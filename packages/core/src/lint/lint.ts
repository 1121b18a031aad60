import { realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import { withCompiler } from '../compiler/session.js';
import { relativePath, toPosix } from '../files/paths.js';
import { sortFindings, type Finding, type PackageResult } from '../findings/finding.js';
import { notAnalysed } from '../findings/not-analysed.js';
import { runRules, type Problem } from '../findings/rule.js';
import { readConfig, type Config } from '../manifest/config.js';
import { readManifest } from '../manifest/manifest.js';
import { lineOf, readIgnores } from './ignores.js';
import { Codebase } from './project/codebase.js';
import { projectsOf } from './project/configs.js';
import { Packages } from './project/packages.js';
import { openProgram } from './project/program.js';
import { readFacts } from './read/read-facts.js';
import { Reader } from './read/reader.js';
import { describeSites } from './read/sites.js';
import { RULES } from './rules/all.js';

/** Settings of {@link lint}. */
export interface LintOptions {
  /** A tsconfig or jsconfig file, or its folder, relative to the package. By default, the package's own. */
  project?: string | undefined;
}

/**
 * Runs the source rules on the files that a package's tsconfig names. It needs no build, runs none of the package's
 * code and writes nothing.
 */
export function lint(dir = '.', options: LintOptions = {}): PackageResult {
  const manifest = readManifest(resolve(dir));
  const config = readConfig(manifest);
  const root = toPosix(realpathSync(dir));
  const packages = new Packages(root, manifest);
  return withCompiler((api) => {
    const projects = projectsOf(api, root, options.project);
    const codebase = new Codebase(api, packages, projects);
    // A file is linted once: by the first project that names it, or else by the first that imports it.
    const linters = new Map(projects.toReversed().flatMap((project) => project.files.map((file) => [file, project])));
    const findings = projects.flatMap((project) => {
      const open = openProgram(api, project, codebase);
      for (const file of open.sources.keys()) {
        if (!linters.has(file) && packages.of(file) === packages.own) linters.set(file, project);
      }
      const sources = [...open.sources].filter(([file]) => linters.get(file) === project).map(([, source]) => source);
      if (sources.length === 0) return [];
      return judge(new Reader(api, codebase, open, describeSites(sources, open, codebase)), config);
    });
    const { lost, bySubpath } = codebase.entriesOf(packages.own);
    const hasNoEntry = lost.length === 0 && bySubpath.size === 0;
    return {
      name: packages.own.name,
      version: manifest.version ?? '0.0.0',
      findings: sortFindings([...findings, ...runRules([notAnalysed], { gaps: lost.map(lostEntry) }, config)]),
      ...(hasNoEntry && { notes: ['package.json names no entry point, so everything in the package is internal.'] }),
      directory: relativePath(process.cwd(), resolve(dir)) || '.',
    };
  });
}

function judge(reader: Reader, config: Config): Finding[] {
  const facts = readFacts(reader);
  const files = new Map(
    reader.linted.map((linted) => {
      const file = relativePath(reader.codebase.packages.own.dir, linted.site.file);
      return [file, { ast: linted.ast, ignores: readIgnores(linted, file) }];
    }),
  );
  const gaps = [...facts.gaps, ...[...files.values()].flatMap(({ ignores }) => ignores.faults)];
  return [...runRules(RULES, facts, config), ...runRules([notAnalysed], { gaps }, config)].flatMap((finding) => {
    const file = files.get(finding.file ?? '');
    if (!file || finding.line === undefined) return finding;
    return file.ignores.silences(finding) ? [] : { ...finding, sourceLine: lineOf(file.ast, finding.line - 1) };
  });
}

function lostEntry(entry: string): Problem {
  return {
    location: { file: 'package.json' },
    entry,
    message: `The source of the entry point ${JSON.stringify(entry)} was not found, so what it exports was taken to be internal and its signatures were not checked.`,
    fix: 'Set "rootDir" and "outDir" in the tsconfig, or name the source under a "source" condition in "exports".',
  };
}
