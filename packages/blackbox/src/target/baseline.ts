import { packTarget } from './open.js';
import { ABSENT_AT_REF, type PackedPackage, type TargetOptions } from './published.js';
import { latestPublished } from './registry/download.js';

/** The old version to compare a package with. It is `undefined` only where the package is new. */
export async function packBaseline(
  baseline: string | undefined,
  after: PackedPackage,
  options: TargetOptions,
): Promise<PackedPackage | undefined> {
  // The package's own folder has its registry settings, and is what a git ref means.
  const own = { ...options, ...(after.sourceDir !== undefined && { cwd: after.sourceDir }) };
  if (baseline !== undefined) {
    return packTarget(baseline, baseline.startsWith('git:') ? own : options).catch((error: unknown) => {
      if (error instanceof Error && error.cause === ABSENT_AT_REF) return undefined;
      throw error;
    });
  }
  const version = await latestPublished(after.name, own);
  return version === undefined ? undefined : packTarget(`${after.name}@${version}`, own);
}
