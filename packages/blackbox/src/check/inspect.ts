import { sortFindings, type PackageResult } from '@glassbox/core/base';
import type { Read } from '../cache/reads.js';
import { explainRefusal } from '../contract/explain-refusal.js';
import { compareReports, hasReportsToCompare, type GeneratedReports } from '../report/committed.js';
import { generateReports } from '../report/generate.js';
import { startEarly, type HeadStart } from '../report/head-start.js';
import type { Loads } from '../rules/load/entries.js';
import { readFacts } from '../rules/read-facts.js';
import { tryEntries, verifyPackage } from '../rules/verify.js';
import { installWith } from '../target/install/meanwhile.js';
import type { PackedPackage, PublishedPackage, TargetOptions } from '../target/published.js';
import { runBlackboxTests } from '../tests/run.js';
import { atSources, withSourceLines } from '../target/source-location.js';
import { withDeclarations } from './declarations.js';

/** With one of these the declarations do not compile, which is then why some contract tests prove nothing. */
const BREAKS_DECLARATIONS = new Set(['broken-declarations', 'missing-file', 'undeclared-dependency']);

/** These depend on the machine and the moment as well as on the package. */
const UNREPEATABLE = new Set(['load-failure', 'test-failure']);

/** What the checks found, and whether another run is sure to find the same. */
export interface Inspection {
  result: PackageResult;
  repeatable: boolean;
  /** What the package's own tsd settings led to in the author's tree. */
  reads: Read[];
}

type Options = TargetOptions & { run: boolean };

/** Installs a package, and runs every check on it. */
export async function inspect(packed: PackedPackage, options: Options): Promise<Inspection> {
  let headStart: HeadStart | undefined;
  let pkg: PublishedPackage | undefined;
  try {
    pkg = await (hasReportsToCompare(packed)
      ? installWith(packed, (alone) => (headStart = startEarly(alone, options.cache)))
      : packed.install());
    return await inspectInstalled(pkg, options, headStart);
  } finally {
    await Promise.all([pkg?.close(), headStart?.ended]);
  }
}

/** Child processes start early, and work while the compiler blocks this one. */
async function inspectInstalled(
  pkg: PublishedPackage,
  options: Options,
  headStart: HeadStart | undefined,
): Promise<Inspection> {
  const started: Promise<unknown>[] = [];
  const start = <T>(job: Promise<T>): Promise<T> => {
    started.push(job.catch(() => undefined));
    return job;
  };
  try {
    const testing = start(runBlackboxTests(pkg, { ...options, cache: options.cache ?? true }));
    let reporting: Promise<GeneratedReports> | undefined;
    let loading: Promise<Loads> | undefined;
    const { surface, contract, result } = await withDeclarations(pkg, options, (read, compile) => {
      if (hasReportsToCompare(pkg)) reporting ??= start(generateReports(pkg, read, { ...options, headStart }));
      options.onProgress?.('Verifying the package');
      loading ??= start(tryEntries(pkg, read, options));
      return [loading, start(readFacts(pkg, read, compile))] as const;
    });
    options.onProgress?.('Waiting for entry points, reports and black-box tests');
    const [loads, facts, reports, tested] = await Promise.all([...result, reporting, testing]);
    const verified = verifyPackage(pkg, surface, facts, loads);

    const explained = verified.findings.some(({ rule }) => BREAKS_DECLARATIONS.has(rule));
    const findings = [
      ...verified.findings,
      ...withSourceLines([...contract.findings, ...(explained ? [] : contract.faults)], [pkg.dir]),
      ...(reports ? compareReports(pkg, reports) : []),
      ...tested.findings.map((finding) => explainRefusal(finding, surface)),
    ];
    return {
      reads: tested.reads ?? [],
      repeatable: pkg.gaps.length === 0 && !reports?.crashed && !findings.some(({ rule }) => UNREPEATABLE.has(rule)),
      result: {
        name: pkg.name,
        version: pkg.version,
        findings: sortFindings(pkg.sourceDir === undefined ? atSources(findings, pkg.dir) : findings),
        contractTests: { generated: contract.generated, passed: contract.passed },
        ...(tested.ran.tsd + tested.ran.vitest > 0 && { blackboxTests: tested.ran }),
        ...(verified.notes.length > 0 && { notes: verified.notes }),
      },
    };
  } finally {
    // The installation is removed next, so nothing may still be reading it.
    await Promise.all(started);
  }
}
