import { isUtf8 } from 'node:buffer';
import { accessSync, constants, existsSync, mkdirSync, realpathSync, symlinkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { homedir, tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { decodeText } from '@glassbox/core/plumbing';
import { sharedFolder, type CachedFolder } from '../../cache/folders.js';
import { hashOf } from '../../cache/key.js';
import { cacheDir } from '../../cache/location.js';
import { temporaryFolder, type TemporaryFolder } from '../../process/temporary.js';
import { ancestorsOf } from '../../workspace/workspace.js';
import { unpack } from '../pack/contents.js';
import type { PublishedPackage, TargetOptions } from '../published.js';
import { loadNpmOptions, redact, sourcesOf } from '../registry/config.js';
import type { Installed } from './dependencies.js';
import type { Request, Unit } from './plan.js';

/** What installing adds to a packed package. Its digest covers the dependencies only. */
export type Installation = Pick<PublishedPackage, 'consumerDir' | 'dir' | 'digest' | 'gaps' | 'missing' | 'close'>;

/** The registry dependencies of some units, installed. The value has one entry for each unit, in their order. */
export type Store = CachedFolder<Installed>;

/**
 * Builds a consumer of the first unit, which releases the store as it closes. Every unit is a real folder beside links
 * to exactly what it declares. Node and the compiler follow a link to its real path, so a dependency finds its own
 * dependencies and the package does not.
 */
export function buildConsumer(units: Unit[], store: Store | undefined): Installation {
  const parent = isolatedParent();
  let folder: TemporaryFolder | undefined;
  const clear = (): void => {
    folder?.remove();
    store?.release();
  };
  try {
    folder = temporaryFolder(parent);
    const modules = join(folder.path, 'node_modules');
    const modulesOf = (index: number): string =>
      index === 0 ? modules : join(modules, '.local', String(index), 'node_modules');
    const dirOf = (index: number): string => join(modulesOf(index), units[index]?.archive.name ?? '');
    const gaps: string[] = [];
    const missing = new Set<string>();
    writeFileSync(
      join(folder.path, 'package.json'),
      '{ "name": "glassbox-consumer", "private": true, "type": "module" }\n',
    );
    for (const [index, { archive, links, gaps: known }] of units.entries()) {
      unpack(archive, dirOf(index));
      const manifest = archive.contents.get('package.json')?.bytes;
      if (manifest && !isUtf8(manifest)) {
        // npm and Node replace the bytes that they cannot decode, and so does the rest of the check.
        writeFileSync(join(dirOf(index), 'package.json'), decodeText(manifest));
        gaps.push(`The package.json of ${archive.name} is not UTF-8, so TypeScript 7 ignores it. Save it as UTF-8.`);
      }
      const place = (name: string): string =>
        join(name === archive.name ? join(dirOf(index), 'node_modules') : modulesOf(index), name);
      const installed = store?.value.units[index];
      for (const [name, unit] of links) link(dirOf(unit), place(name));
      for (const [name, path] of installed?.links ?? []) link(join(store?.path ?? '', path), place(name));
      for (const { name, reason } of [...known, ...(installed?.gaps ?? [])]) {
        gaps.push(redact(`${name}, a dependency of ${archive.name}, was not installed: ${reason}.`, {}));
        missing.add(name);
      }
    }
    const nodeTypes = createRequire(import.meta.url).resolve('@types/node/package.json');
    link(dirname(nodeTypes), join(modules, '@types/node'));
    const leak = parent === undefined ? modulesAbove(dirname(folder.path)) : undefined;
    if (leak !== undefined)
      gaps.push(`The packages in ${leak} are not hidden. Set TMPDIR to a folder with no node_modules above it.`);
    const digest = hashOf([store?.value.digest, gaps]);
    return { consumerDir: folder.path, dir: dirOf(0), digest, gaps, missing: [...missing], close: async () => clear() };
  } catch (error) {
    clear();
    throw error;
  }
}

/** Installs the requests of some units as one tree. With `dedupe`, an older version is taken where it saves a copy. */
export async function openStore(
  name: string,
  requests: Request[][],
  configDir: string,
  { cache, onProgress, onFill, dedupe = false }: TargetOptions & { dedupe?: boolean; onFill?: () => void },
): Promise<Store | undefined> {
  if (requests.flat().length === 0) return undefined;
  const npm = await loadNpmOptions(configDir);
  const key = ['dependencies', requests, dedupe, sourcesOf(npm), process.platform, process.arch, process.version];
  return sharedFolder(key, { cache, keep: hasNoGaps }, async (dir) => {
    onProgress?.(`Installing the dependencies of ${name}`);
    onFill?.();
    return (await import('./dependencies.js')).installDependencies(dir, requests, { ...npm, preferDedupe: dedupe });
  });
}

/** A missing package may be published, or its token set, a minute from now. */
function hasNoGaps(installed: Installed): boolean {
  return installed.units.every(({ gaps }) => gaps.length === 0);
}

/** Links a folder, unless the place is taken. A junction needs no privilege on Windows, and elsewhere is a symlink. */
function link(target: string, path: string): void {
  if (existsSync(path)) return;
  mkdirSync(dirname(path), { recursive: true });
  symlinkSync(target, path, 'junction');
}

/** Resolution climbs to the root of the disk, so the consumer needs a place with no `node_modules` above it. */
function isolatedParent(): string | undefined {
  return [tmpdir(), '/tmp', '/var/tmp', cacheDir(), homedir()].find((dir) => {
    try {
      accessSync(dir, constants.W_OK);
      return modulesAbove(realpathSync.native(dir)) === undefined;
    } catch {
      return false;
    }
  });
}

function modulesAbove(dir: string): string | undefined {
  return ancestorsOf(dir)
    .map((folder) => join(folder, 'node_modules'))
    .find((path) => existsSync(path));
}
