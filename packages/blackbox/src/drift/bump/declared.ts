import { plannedVersion } from '../../changesets/planned-version.js';
import { hasPlaceholder, isVersionUnkept, releaseOfCommits } from '../../release/semantic-release.js';
import type { PackedPackage } from '../../target/published.js';
import type { DeclaredBump } from '../result.js';
import { largest, released, stepBetween } from './steps.js';

/** The step from an old version that a package declares: by its own version, its changesets and its commits. */
export async function declaredBump(from: string, after: PackedPackage, before?: PackedPackage): Promise<DeclaredBump> {
  const { sourceDir, name, manifest } = after;
  const isFromStale = before?.commit !== undefined && isVersionUnkept(sourceDir);
  const isBehind = stepBetween(after.version, from) !== 'none' && isVersionUnkept(sourceDir);
  const placeholder = hasPlaceholder(manifest, sourceDir) || isBehind || (isFromStale && from === after.version);
  const version = placeholder ? 'none' : stepBetween(from, after.version);
  const planned = sourceDir && (await plannedVersion(sourceDir, name));
  const changesets = planned ? stepBetween(from, planned) : undefined;

  const release = sourceDir
    ? await releaseOfCommits(sourceDir, name, { version: from, commit: before?.commit })
    : undefined;
  // At a git ref the old version is a placeholder too, and says nothing of what a step would mean.
  const isFromKnown = !isFromStale && !hasPlaceholder({ version: from }, sourceDir);
  const commits = release && isFromKnown ? stepBetween(from, released(from, release)) : release;
  return {
    // Whatever version replaces a placeholder will do for an addition. A break has to be announced.
    bump: largest([version, changesets ?? 'none', commits ?? 'none', placeholder ? 'minor' : 'none']),
    version,
    ...(changesets && { changesets }),
    ...(commits && { commits }),
    ...(placeholder && { placeholder }),
  };
}
