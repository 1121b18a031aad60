import { statSync } from 'node:fs';
import { join, posix } from 'node:path';
import { listFiles, toPosix } from '@glassbox/core/plumbing';
import type { PublishedPackage } from './published.js';

/** The folder of hand-written tests, relative to the package. */
export function testFolder({ config }: PublishedPackage): string {
  return posix.join(toPosix(config.tests), '.').replace(/\/$/, '');
}

/** The files in that folder, relative to the package. Only the user's own package has any: tests are code. */
export function listTestFolder(pkg: PublishedPackage): string[] {
  if (pkg.sourceDir === undefined) return [];
  const folder = testFolder(pkg);
  const dir = join(pkg.sourceDir, folder);
  if (!statSync(dir, { throwIfNoEntry: false })?.isDirectory()) return [];
  return listFiles(dir).map((file) => posix.join(folder, file));
}

/** What a test is told when it imports a file from outside that folder. */
export function reachMessage(specifier: string): string {
  return `A black-box test cannot import '${specifier}': that is outside the folder of tests, and consumers have only what is published.`;
}
