import semver from 'semver';
import type { PackedPackage } from './published.js';
import type { Releases } from './registry/download.js';
import { hasPlaceholder, isVersionUnkept, semanticReleaseConfig } from '../release/semantic-release.js';
import { releaseTags } from '../release/tags.js';

/** Whether a package's version says nothing of its place among the releases. */
export function isPlaceholder({ manifest, sourceDir }: PackedPackage): boolean {
  return hasPlaceholder(manifest, sourceDir) || semver.valid(manifest.version, { loose: true }) === null;
}

/**
 * The published version that a package's consumers would upgrade from: the newest that is not above its own. A
 * prerelease promises nothing, so one counts only where there is no other.
 */
export async function lastRelease(after: PackedPackage, { versions, latest }: Releases): Promise<string | undefined> {
  const { name, version, sourceDir } = after;
  const published = semver.rsort(versions.filter((one) => semver.valid(one) !== null));
  if (sourceDir !== undefined && (isPlaceholder(after) || semanticReleaseConfig(sourceDir) !== undefined)) {
    // As semantic-release finds it, which is what makes its maintenance branches work.
    const tags = await releaseTags(sourceDir, name, '--merged=HEAD');
    const tagged = newestOf(published.filter((one) => tags.some((tag) => tag.version === one)));
    if (tagged !== undefined) return tagged;
  }
  if (isPlaceholder(after) || isVersionUnkept(sourceDir) || version === '0.0.0') return latest ?? newestOf(published);
  return newestOf(published.filter((one) => semver.lte(one, version, { loose: true })));
}

function newestOf(listed: string[]): string | undefined {
  return listed.find((one) => !semver.prerelease(one)) ?? listed[0];
}
