import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { PackageManager } from '@glassbox/blackbox';
import { listFiles, type Manifest } from '@glassbox/core/base';
import type { Draft } from './edit/draft.js';
import type { InitTask } from './result.js';

/** One package while it is being set up. Each step reads it, and adds to `draft` and `todo`. */
export interface Setup {
  dir: string;
  /** As it was before any edit. */
  manifest: Manifest;
  manager: PackageManager;
  /** The folder of API reports, relative to the package. */
  reports: string;
  /** The folder of black-box tests. */
  tests: string;
  draft: Draft;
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
    .sort();
}
