import type { Surface } from '@glassbox/core';
import { messageOf, notAnalysed, runRules, type Finding, type Problem } from '@glassbox/core/base';
import { withSourceLines } from '../check/source-location.js';
import type { PublishedPackage } from '../target/published.js';
import { tarballRules } from './catalogue.js';
import { followCode } from './facts/code-graph.js';
import { checkDeclarations } from './facts/declarations.js';
import { manifestLocator } from './facts/manifest-file.js';
import type { Dependency, PackageFacts } from './facts/model.js';
import { lintManifest } from './facts/publint.js';
import { findMissingTargets, listDependencies } from './facts/targets.js';
import { findTestableUses } from './facts/testable.js';
import { findUntyped } from './facts/untyped.js';
import { blameLoads } from './load/blame.js';
import { compareValues, loadEntries, type Loads } from './load/entries.js';
import { localProtocol } from './workspace-protocol.js';

export interface VerifyOptions {
  /** Load the entry points, in a child process. */
  run: boolean;
  /** How long one entry point may take to load. */
  loadSeconds?: number;
}

const NOT_RUN = 'No code was loaded, so load-failure and types-runtime-mismatch were not checked. --run loads it.';

/** Gathers the facts about a tarball and puts them to the package rules. */
export async function verifyPackage(
  pkg: PublishedPackage,
  surface: Surface,
  { run, loadSeconds = 30 }: VerifyOptions,
): Promise<{ findings: Finding[]; notes: string[] }> {
  const hasCode = surface.entries.some(({ runtime }) => runtime !== undefined);
  const idle: Loads = { attempts: [], notes: hasCode ? [NOT_RUN] : [] };
  // The child process starts first, and works while the compiler blocks this one.
  const [loads, read] = await Promise.all([
    run ? loadEntries(pkg, surface, loadSeconds) : idle,
    readFacts(pkg, surface),
  ]);
  const blamed = blameLoads(pkg, loads, read.facts.brokenImports);
  const facts: PackageFacts = {
    ...read.facts,
    failedLoads: blamed.failed,
    loadedValues: loads.attempts.flatMap(({ entry, outcome }) =>
      outcome && 'loaded' in outcome && entry.types !== undefined && entry.condition === undefined
        ? [compareValues(entry, outcome.loaded, surface, read.complete)]
        : [],
    ),
  };
  // A file that does not parse has no imports to check, which its failure to load says already.
  const gaps = read.gaps.filter(
    ({ location }) => location?.line || !blamed.failed.some((failed) => failed.location.file === location?.file),
  );
  const findings = [
    ...runRules(tarballRules, facts, pkg.config),
    ...runRules([notAnalysed], { gaps: [...gaps, ...blamed.gaps] }, pkg.config),
  ];
  // The author's folder comes first: packing may reformat package.json, and leaves the black-box tests out.
  const roots = [pkg.sourceDir ?? pkg.dir, pkg.dir];
  return { findings: withSourceLines(findings, roots), notes: loads.notes };
}

/** The facts that need no code to run. */
async function readFacts(
  pkg: PublishedPackage,
  surface: Surface,
): Promise<{ facts: Omit<PackageFacts, 'failedLoads' | 'loadedValues'>; gaps: Problem[]; complete: boolean }> {
  const locate = manifestLocator(pkg);
  const missingTargets = findMissingTargets(pkg, locate);
  const dependencies = listDependencies(pkg, locate);
  const code = followCode(pkg, surface.entries);
  const declarations = checkDeclarations(pkg, surface);
  const untyped = findUntyped(pkg, surface, missingTargets, locate);
  const gaps: Problem[] = [
    ...pkg.gaps.filter((gap) => !isLocalRange(gap, dependencies)).map((message) => ({ message })),
    ...surface.gaps.filter(({ location }) => !declarations.unresolved.has(`${location?.file}:${location?.line}`)),
    ...code.gaps,
    ...declarations.gaps,
    ...untyped.gaps,
  ];
  const manifestErrors = await lintManifest(pkg, locate).catch((error: unknown) => {
    gaps.push({
      location: { file: 'package.json' },
      message: `publint could not read package.json: ${messageOf(error)}`,
    });
    return [];
  });
  const facts = {
    missingTargets,
    dependencies,
    manifestErrors,
    // A finding stands at the first import of its cause, and takes its severity from it.
    brokenImports: [...code.broken, ...declarations.broken].sort((a, b) => Number(a.avoidable) - Number(b.avoidable)),
    untypedEntries: untyped.untyped,
    declarationErrors: declarations.errors,
    testableUses: findTestableUses(pkg),
  };
  return { facts, gaps, complete: !declarations.incomplete };
}

/** That a `workspace:` or `file:` dependency could not be installed only repeats the finding about its range. */
function isLocalRange(gap: string, dependencies: readonly Dependency[]): boolean {
  return dependencies.some(
    ({ field, name, range }) =>
      gap.startsWith(`${name},`) && (localProtocol(range) ?? (field === 'dependencies' && range.startsWith('file:'))),
  );
}
