import { readSurface, sharingCompiler, sortFindings, type PackageResult } from '@glassbox/core';
import { runContractTests } from '../contract/verify.js';
import { verifyPackage } from '../rules/verify.js';
import type { PublishedPackage, TargetOptions } from '../target/published.js';
import { atSources, withSourceLines } from './source-location.js';

/** With one of these the declarations do not compile, which is then why some contract tests prove nothing. */
const BREAKS_DECLARATIONS = new Set(['broken-declarations', 'missing-file', 'undeclared-dependency']);

/** Runs every check on an installed package. */
export async function inspect(
  pkg: PublishedPackage,
  options: TargetOptions & { run: boolean },
): Promise<PackageResult> {
  const { verifying, contract } = sharingCompiler(() => {
    options.onProgress?.('Reading declarations');
    const surface = readSurface(pkg);
    options.onProgress?.('Verifying the package');
    const verifying = verifyPackage(pkg, surface, options);
    options.onProgress?.('Running contract tests');
    return { verifying, contract: runContractTests(pkg, surface) };
  });
  const verified = await verifying;
  const explained = verified.findings.some(({ rule }) => BREAKS_DECLARATIONS.has(rule));
  const findings = withSourceLines(
    [...verified.findings, ...contract.findings, ...(explained ? [] : contract.faults)],
    [pkg.dir],
  );
  return {
    name: pkg.name,
    version: pkg.version,
    findings: sortFindings(pkg.sourceDir === undefined ? atSources(findings, pkg.dir) : findings),
    contractTests: { generated: contract.generated, passed: contract.passed },
    ...(verified.notes.length > 0 && { notes: verified.notes }),
  };
}
