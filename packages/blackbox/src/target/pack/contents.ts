import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { GlassboxError, type Manifest } from '@glassbox/core/base';
import { compareText, messageOf } from '@glassbox/core/plumbing';
import { hashOf } from '../../cache/key.js';

/** The files of a tarball, by relative path. */
export type Contents = Map<string, { bytes: Uint8Array; executable: boolean }>;

/** A package as its tarball holds it. */
export interface Archive {
  name: string;
  version: string;
  manifest: Manifest;
  contents: Contents;
  /** Where the packing may differ from the package manager's. */
  notes?: string[];
  /** The folder that was packed, relative to the package's own, where that is another. */
  folder?: string;
  /** The commit that it was built from, for a git ref. */
  commit?: string;
}

/** A manifest as an entry of {@link Contents}. */
export function manifestFile(manifest: Manifest): { bytes: Uint8Array; executable: boolean } {
  return { bytes: Buffer.from(JSON.stringify(manifest, null, 2)), executable: false };
}

/** The most that one package may hold. */
const LIMITS = { bytes: 2 ** 30, files: 200_000 } as const;

/** Refuses a package that is over a limit. Callers ask before they read the file that would take it over. */
export function enforceLimits(label: string, size: { bytes: number; files: number }): void {
  if (size.bytes <= LIMITS.bytes && size.files <= LIMITS.files) return;
  const limit =
    size.files > LIMITS.files ? `${LIMITS.files.toLocaleString('en')} files` : `${LIMITS.bytes / 2 ** 30} GiB`;
  throw new GlassboxError(`${label} unpacks to more than ${limit}, which is the limit for one package.`, {
    fix: 'Narrow what is published with "files" in package.json.',
  });
}

/** Whether a package can have this name. Such a name is also safe as a path below `node_modules`. */
export function isPackageName(name: unknown): name is string {
  return typeof name === 'string' && /^(?:@[\w!'()*.~-]+\/)?(?!\.|node_modules$)[\w!'()*.~-]+$/.test(name);
}

/** The name and version in a manifest. `label` names the package in errors. */
export function identityOf({ name, version }: Manifest, label: string): { name: string; version: string } {
  if (isPackageName(name)) return { name, version: typeof version === 'string' ? version : '0.0.0' };
  const fault = name === undefined ? 'has no "name"' : `has the invalid name ${JSON.stringify(name)}`;
  throw new GlassboxError(`The package.json of ${label} ${fault}.`, {
    fix: 'Give it the name that consumers import, such as "pricing" or "@shop/pricing".',
  });
}

/** The paths, sorted. */
export function pathsOf(contents: Contents): string[] {
  return [...contents.keys()].toSorted(compareText);
}

/** A hash of the paths and bytes, whatever the order, dates and compression of the tarball. */
export function digestOf(contents: Contents): string {
  return hashOf(pathsOf(contents).map((path) => [path, hashOf(contents.get(path)?.bytes)]));
}

/** The paths, with a hash of each manifest. */
export function layoutOf(contents: Contents): string[][] {
  return pathsOf(contents).map((path) =>
    /(?:^|\/)package\.json$/.test(path) ? [path, hashOf(contents.get(path)?.bytes)] : [path],
  );
}

/** Writes the files below a new folder. Only plain files are ever created, so no write can follow a link. */
export function unpack({ name, contents }: Archive, dir: string): void {
  const folders = new Set<string>();
  for (const [path, { bytes, executable }] of contents) {
    const file = join(dir, path);
    try {
      if (!folders.has(dirname(file))) mkdirSync(dirname(file), { recursive: true });
      folders.add(dirname(file));
      writeFileSync(file, bytes, { mode: executable ? 0o755 : 0o644 });
    } catch (error) {
      throw new GlassboxError(`Cannot unpack ${JSON.stringify(path)} of ${name}: ${messageOf(error)}`, {
        fix: 'Check that the temporary folder has room, and that this system allows the path.',
      });
    }
  }
}
