import { readSurface, sortFindings, type PackageResult } from '@glassbox/core';
import { runContractTests } from '../contract/verify.js';
import type { PublishedPackage, TargetOptions } from '../target/published.js';
import { atSources, withSourceLines } from './source-location.js';

/** Runs every check on an installed package. */
export async function inspect(
  pkg: PublishedPackage,
  options: TargetOptions & { run: boolean },
): Promise<PackageResult> {
  options.onProgress?.('Reading declarations');
  const surface = readSurface(pkg);
  options.onProgress?.('Running contract tests');
  const { generated, passed, ...contract } = runContractTests(pkg, surface);
  const findings = withSourceLines([...contract.findings, ...contract.faults], [pkg.dir]);
  return {
    name: pkg.name,
    version: pkg.version,
    findings: sortFindings(pkg.sourceDir === undefined ? atSources(findings, pkg.dir) : findings),
    contractTests: { generated, passed },
  };
}
