import type { Surface } from '@glassbox/core';
import { notAnalysed, runRules, type Finding } from '@glassbox/core/base';
import { withSourceLines } from '../target/source-location.js';
import type { PublishedPackage } from '../target/published.js';
import { tarballRules } from './catalogue.js';
import type { Audience } from './facts/audience.js';
import type { PackageFacts } from './facts/model.js';
import { blameLoads } from './load/blame.js';
import { compareValues, loadEntries, type Loadable, type Loads } from './load/entries.js';
import type { StaticFacts } from './read-facts.js';
import { reconcile } from './reconcile.js';

export interface VerifyOptions {
  /** Load the entry points, in a child process. */
  run: boolean;
  /** How long one entry point may take to load. */
  loadSeconds?: number;
}

const NOT_RUN = 'No code was loaded, so load-failure and the values at run time were not checked. --run loads it.';

/** Loads the entry points, if asked to. Their process has started by the time this returns its promise. */
export async function tryEntries(
  pkg: PublishedPackage,
  surface: Surface,
  { run, loadSeconds = 30 }: VerifyOptions,
): Promise<Loads> {
  if (run) return loadEntries(pkg, surface, loadSeconds);
  return { attempts: [], notes: surface.entries.some(({ runtime }) => runtime !== undefined) ? [NOT_RUN] : [] };
}

/** Puts the facts about a tarball to the package rules. */
export function verifyPackage(
  pkg: PublishedPackage,
  surface: Surface,
  read: StaticFacts,
  loads: Loads,
): { findings: Finding[]; notes: string[] } {
  // Where browsers get a build of their own, the other one is meant to do without a DOM.
  const audienceOf = ({ entry, runtime }: Loadable): Audience => {
    const own = surface.entries.filter((other) => other.entry === entry && other.condition === 'browser');
    return { ...read.audience, browsers: read.audience.browsers && own.every((other) => other.runtime === runtime) };
  };
  const blamed = blameLoads(pkg, loads, read.facts.brokenImports, audienceOf);
  const facts: PackageFacts = reconcile({
    ...read.facts,
    failedLoads: blamed.failed,
    loadedValues: loads.attempts.flatMap(({ entry, outcome }) =>
      outcome && 'loaded' in outcome && entry.types !== undefined && entry.condition === undefined
        ? [compareValues(entry, outcome.loaded, surface, read.complete)]
        : [],
    ),
  });
  // A file that does not parse has no imports to check, which its failure to load says already.
  const gaps = read.gaps.filter(
    ({ location }) => location?.line || !blamed.failed.some((failed) => failed.location.file === location?.file),
  );
  const findings = [
    ...runRules(tarballRules, facts, pkg.config),
    ...runRules([notAnalysed], { gaps: [...gaps, ...blamed.gaps] }, pkg.config),
  ];
  // The author's folder comes first: packing may reformat package.json, and leaves the black-box tests out.
  const roots = [pkg.packedDir, pkg.sourceDir, pkg.dir].filter((root) => root !== undefined);
  return { findings: withSourceLines(findings, roots), notes: loads.notes };
}
