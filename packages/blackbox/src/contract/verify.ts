import { notAnalysed, runRules, type Finding, type Problem, type Surface } from '@glassbox/core';
import type { PublishedPackage } from '../target/published.js';
import { generateSuites, testedEntries } from './generate.js';
import { evidence, VERBS } from './rules/facts.js';
import { outcomeRules } from './rules/index.js';
import { runSuites, type Outcome } from './run.js';

/** What the generated contract tests found. */
export interface ContractResult {
  generated: number;
  passed: number;
  findings: Finding[];
  /** The tests that proved nothing, as `not-analysed` findings. */
  faults: Finding[];
}

/** Generates the contract tests of an installed package and runs them on the native compiler. */
export function runContractTests(
  pkg: Pick<PublishedPackage, 'manifest' | 'config' | 'consumerDir'>,
  surface: Surface,
): ContractResult {
  const outcomes = runSuites(generateSuites(surface, pkg.manifest, testedEntries(surface)), pkg.consumerDir);
  const failed = distinct(outcomes.filter(({ verdict }) => verdict !== 'passed'));
  // Where a class cannot be extended, its overrides cannot be tried, and that has been said once.
  const refused = new Set(failed.filter(({ verdict }) => verdict === 'refused').map(({ subject }) => subject));
  const gaps = failed.filter(({ verdict, subject }) => verdict === 'fault' && !refused.has(subject)).map(toGap);
  return {
    generated: outcomes.length,
    passed: outcomes.filter(({ verdict }) => verdict === 'passed').length,
    findings: runRules(outcomeRules, { outcomes: failed, declared: pkg.config.declared }, pkg.config),
    faults: runRules([notAnalysed], { gaps }, pkg.config),
  };
}

/** One outcome for each declaration and use, however many entry points and module formats repeat it. */
function distinct(outcomes: readonly Outcome[]): Outcome[] {
  const seen = new Set<string>();
  return outcomes.filter(({ test: { use, path, location }, entry, verdict }) => {
    const keys = [`${entry.entry} ${path}`, ...(location ? [JSON.stringify(location)] : [])].map(
      (key) => `${verdict} ${use} ${key}`,
    );
    const fresh = keys.every((key) => !seen.has(key));
    for (const key of keys) seen.add(key);
    return fresh;
  });
}

function toGap(outcome: Outcome): Problem {
  const { path, use } = outcome.test;
  const cause = outcome.error ? 'failed with an unrelated error' : 'compiled against expectation';
  return {
    ...evidence(outcome),
    message: `${path}: the test of whether consumers can ${VERBS[use]} ${cause}, so it proves nothing.`,
  };
}
