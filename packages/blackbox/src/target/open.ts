import { resolve } from 'node:path';
import { readConfig } from '@glassbox/core/base';
import { today } from '../cache/folders.js';
import { hashOf } from '../cache/key.js';
import { buildConsumer, openStore, type Installation } from './install/consumer.js';
import { planArchive, planLocal, type Unit } from './install/plan.js';
import { recipes } from './install/recipe.js';
import { forTypesOnly } from './install/types-only.js';
import { digestOf, enforceLimits, layoutOf, pathsOf } from './pack/contents.js';
import { readTarball } from './pack/tarball.js';
import { parseTarget, type Target } from './parse.js';
import type { PackedPackage, PublishedPackage, TargetOptions } from './published.js';
import { download } from './registry/download.js';

/**
 * Packs a target and installs it where only its declared dependencies can be reached. A target is a folder, a tarball,
 * a registry spec or `git:<ref>`. Call `close` on the result when done.
 */
export async function openTarget(target: string, options: TargetOptions = {}): Promise<PublishedPackage> {
  return (await packTarget(target, options)).install();
}

/** The first, quick half of {@link openTarget}: what would be published. It leaves nothing on disk to close. */
export async function packTarget(target: string, options: TargetOptions = {}): Promise<PackedPackage> {
  return packTargetFrom(resolve(options.cwd ?? '.'), target, options);
}

/** As {@link packTarget}, for a command that was given in the folder `from`, whose repository a git ref is one of. */
export async function packTargetFrom(from: string, target: string, options: TargetOptions): Promise<PackedPackage> {
  const cwd = resolve(options.cwd ?? '.');
  const parsed = parseTarget(target, cwd);
  const units = await plan(parsed, cwd, from, options);
  const [{ archive }, ...siblings] = units as [Unit, ...Unit[]];
  const { name, version, manifest, contents } = archive;
  const sourceDir = parsed.kind === 'directory' ? parsed.path : undefined;
  const packed = hashOf(units.map((unit) => [digestOf(unit.archive.contents), unit.requests, unit.links, unit.gaps]));
  const described = {
    name,
    version,
    manifest,
    config: readConfig(manifest, { lenient: sourceDir === undefined }),
    ...(sourceDir !== undefined && { sourceDir }),
    ...(sourceDir !== undefined && archive.folder !== undefined && { packedDir: resolve(sourceDir, archive.folder) }),
    files: pathsOf(contents),
    siblings: siblings.map((unit) => unit.archive.manifest),
  };
  const configDir = sourceDir ?? cwd;
  const publish = (installation: Installation): PublishedPackage => ({
    ...described,
    ...installation,
    digest: hashOf([packed, installation.digest]),
    layout: hashOf([units.map((unit) => [layoutOf(unit.archive.contents), unit.links]), installation.digest]),
  });
  const notes = [...new Set(units.flatMap((unit) => unit.archive.notes ?? []))];
  const result: PackedPackage = {
    ...described,
    ...(archive.commit !== undefined && { commit: archive.commit }),
    ...(notes.length > 0 && { notes }),
    digest: units.some(({ requests }) => requests.length > 0) ? hashOf([packed, today()]) : packed,
    async install({ typesOnly = false } = {}) {
      const needed = typesOnly ? forTypesOnly(units) : units;
      const requests = needed.map((unit) => unit.requests);
      return publish(buildConsumer(needed, await openStore(name, requests, configDir, options)));
    },
  };
  recipes.set(result, { units, configDir, options, publish });
  return result;
}

async function plan(target: Target, cwd: string, from: string, options: TargetOptions): Promise<Unit[]> {
  switch (target.kind) {
    case 'directory':
    case 'tarball':
      options.onProgress?.(`${target.kind === 'directory' ? 'Packing' : 'Reading'} ${target.path}`);
      return planLocal(target.path, options.cache);
    case 'registry': {
      const spec = `${target.name}@${target.range}`;
      options.onProgress?.(`Fetching ${spec}`);
      const onSize = (bytes: number): void => enforceLimits(target.name, { bytes, files: 0 });
      const { file, release } = await download(target.name, target.range, cwd, { cache: options.cache, onSize });
      return [await planArchive(await readTarball(file, spec).finally(release))];
    }
    case 'git':
      return (await import('./git/build.js')).planRevision(target.ref, cwd, { ...options, from });
  }
}
