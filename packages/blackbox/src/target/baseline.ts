import { resolve } from 'node:path';
import { GlassboxError } from '@glassbox/core/base';
import { isRecord } from '@glassbox/core/plumbing';
import { packTarget, packTargetFrom } from './open.js';
import { ABSENT_AT_REF, type PackedPackage, type TargetOptions } from './published.js';
import { releasesOf, type Releases } from './registry/download.js';

/**
 * The old version to compare a package with. It is `undefined` only where the package is new. Where an old version
 * should exist and cannot be found, that is an error.
 */
export async function packBaseline(
  baseline: string | undefined,
  after: PackedPackage,
  options: TargetOptions,
): Promise<PackedPackage | undefined> {
  // The package's own folder has its registry settings, and is what a git ref means.
  const own = { ...options, ...(after.sourceDir !== undefined && { cwd: after.sourceDir }) };
  if (baseline === undefined) return packLastRelease(after, own);
  const isOwn = baseline.startsWith('git:') || baseline.startsWith(`${after.name}@`);
  try {
    return await packTargetFrom(resolve(options.cwd ?? '.'), baseline, isOwn ? own : options);
  } catch (error) {
    if (!(error instanceof Error && error.cause === ABSENT_AT_REF)) throw error;
    await refuseIfPublished(after, baseline, own);
    return undefined;
  }
}

async function packLastRelease(after: PackedPackage, options: TargetOptions): Promise<PackedPackage | undefined> {
  const releases = await releasesOf(after.name, options);
  const { lastRelease, isPlaceholder } = await import('./last-release.js');
  if (releases.versions.length === 0) {
    await refuseIfReleased(after, releases, isPlaceholder(after) ? undefined : after.version);
    return undefined;
  }
  const version = await lastRelease(after, releases);
  if (version !== undefined) return packTarget(`${after.name}@${version}`, options);
  throw new GlassboxError(
    `Every version of ${after.name} at ${releases.host} is above ${after.version}, so none comes before it.`,
    {
      fix: `Correct the version, or name the old one, as in \`glassbox diff ${after.name}@latest\`. If that is someone else's package, rename yours.`,
    },
  );
}

/** A registry answers for a package that one may not see as it does for one that does not exist. */
async function refuseIfReleased(
  { name, manifest, sourceDir }: PackedPackage,
  releases: Releases,
  version: string | undefined,
): Promise<void> {
  if (manifest.private) return;
  const isRestricted = isRecord(manifest['publishConfig']) && manifest['publishConfig']['access'] === 'restricted';
  const doubt =
    (releases.withdrawn && 'it was published there and withdrawn') ||
    (isRestricted && !releases.authorised && 'it is restricted, and there is no token for that registry') ||
    (sourceDir && (await (await import('../release/history.js')).signOfRelease(sourceDir, name, version)));
  if (!doubt) return;
  throw new GlassboxError(`The registry at ${releases.host} does not show ${name}, but ${doubt}.`, {
    fix: 'Set the registry and token that it is published with, or name the old version as git:<ref> or a tarball.',
  });
}

/** A package that came from another repository is not at the ref, and has consumers all the same. */
async function refuseIfPublished(after: PackedPackage, baseline: string, options: TargetOptions): Promise<void> {
  if (after.manifest.private) return;
  const releases = await releasesOf(after.name, options);
  const version = await (await import('./last-release.js')).lastRelease(after, releases);
  if (version === undefined) return;
  // One that names a repository, where this one does not, is someone else's package of the same name.
  const { manifest } = await packTarget(`${after.name}@${version}`, options);
  if (manifest['repository'] !== undefined && after.manifest['repository'] === undefined) return;
  throw new GlassboxError(`${after.name} did not exist at ${baseline}, but it is not new: ${version} is published.`, {
    fix: `Compare it with that release: run \`glassbox diff\` in its folder. In a workspace, --filter '!${after.name}' leaves it out.`,
  });
}
