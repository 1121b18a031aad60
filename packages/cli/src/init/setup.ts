import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { PackageManager } from '@glassbox/blackbox';
import { readManifest, type Manifest } from '@glassbox/core/base';
import { listFiles } from '@glassbox/core/plumbing';
import type { Draft } from './edit/draft.js';
import type { InitTask } from './result.js';

/** One package while it is being set up. Each step reads it, and adds to `draft` and `todo`. */
export interface Setup {
  name: string;
  dir: string;
  /** As it was before any edit. */
  manifest: Manifest;
  manager: PackageManager;
  /** The folder of API reports, relative to the package. */
  reports: string;
  /** The folder of black-box tests. */
  tests: string;
  /** Whether testable imports are set up. */
  testable: boolean;
  /** Whether the package is to get a first black-box test. A step that finds that one would do harm says no. */
  firstTest: boolean;
  draft: Draft;
  /** The draft of a folder above the package, which all packages share. */
  draftOf: (dir: string) => Draft;
  todo: InitTask[];
}

/** Where `glassbox types` writes the types of testable imports. */
export const TESTABLE_FOLDER = '.testable';

/** The files below a folder of the package, relative to that folder. */
export function filesIn(dir: string, folder: string): string[] {
  const path = join(dir, folder);
  return statSync(path, { throwIfNoEntry: false })?.isDirectory() ? listFiles(path) : [];
}

/** The names in a folder that match, sorted. */
export function namesIn(dir: string, pattern: RegExp): string[] {
  return readdirSync(dir)
    .filter((name) => pattern.test(name))
    .toSorted();
}

/** A folder and those above it, as far as `root`. */
export function foldersUpTo(dir: string, root: string): string[] {
  return dir.length > root.length && dirname(dir) !== dir ? [dir, ...foldersUpTo(dirname(dir), root)] : [dir];
}

/** A folder's package.json, or an empty one. */
export function manifestIn(dir: string): Manifest {
  return existsSync(join(dir, 'package.json')) ? readManifest(dir) : {};
}

/** What a package.json asks for under a name. */
export function specOf({ devDependencies, dependencies }: Manifest, name: string): string | undefined {
  const spec: unknown = devDependencies?.[name] ?? dependencies?.[name];
  return typeof spec === 'string' ? spec : undefined;
}

/** The real folder of a package in a `node_modules` of `from` or above it. */
export function installedAt(name: string, from: string): string | undefined {
  const path = foldersUpTo(from, '')
    .map((dir) => join(dir, 'node_modules', name))
    .find((dir) => existsSync(join(dir, 'package.json')));
  return path && realpathSync.native(path);
}

/** The major version of a dependency: the least that its range allows, or the installed one where the range does not say. */
export function majorOf(name: string, dir: string, root: string = dir): number | undefined {
  const spec = foldersUpTo(dir, root)
    .map((folder) => specOf(manifestIn(folder), name))
    .find(Boolean);
  const installed = installedAt(name, dir);
  const major =
    /^[\^~=v]*(\d+)/.exec(spec ?? '') ?? /^(\d+)/.exec((installed && readManifest(installed).version) ?? '');
  return major ? Number(major[1]) : undefined;
}
