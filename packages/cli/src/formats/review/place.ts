import { existsSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import type { Location } from '@glassbox/core/base';
import { relativePath } from '@glassbox/core/plumbing';

/** A place as a code host names it. */
export interface Place extends Location {
  /** Whether `file` is relative to the repository. In someone else's package it is relative to that package. */
  inRepository: boolean;
}

/** Where a place in a package is. `directory` is the package's folder, seen from the working directory. */
export function placeOf({ file, line, column }: Partial<Location>, directory: string | undefined): Place {
  const inPackage = file ?? 'package.json';
  const position = file === undefined ? {} : { line, column };
  if (directory === undefined) return { file: inPackage, ...position, inRepository: false };
  const path = posix.join(relativePath(repositoryRoot(), process.cwd()), directory, inPackage);
  return { file: path, ...position, inRepository: !path.startsWith('../') };
}

/** `src/cart.ts:12:3`. */
export function placeText({ file, line, column }: Place): string {
  return [file, line, column].filter((part) => part !== undefined).join(':');
}

/** The nearest folder with a `.git`, which in a worktree is a file. Outside any, the working directory. */
function repositoryRoot(): string {
  for (let dir = process.cwd(); dir !== dirname(dir); dir = dirname(dir)) if (existsSync(join(dir, '.git'))) return dir;
  return process.cwd();
}
