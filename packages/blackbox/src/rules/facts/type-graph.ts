import { join, posix } from 'node:path';
import { readText } from '@glassbox/core/plumbing';
import type { PublishedPackage } from '../../target/published.js';
import { findFile, isRelative } from './resolve.js';
import { scanImports } from './scan.js';

/** The declaration files that some roots load through relative imports. */
export function reachedFrom(pkg: PublishedPackage, roots: readonly string[]): Set<string> {
  if (roots.length === 0) return new Set();
  const files = new Set(pkg.files.filter((file) => /\.[cm]?tsx?$/.test(file)));
  const reached = new Set(roots);
  for (const file of reached) {
    for (const { specifier } of scanImports(file, readText(join(pkg.dir, file)) ?? '').imports) {
      const found = isRelative(specifier) && findFile(posix.join(posix.dirname(file), specifier), files, 'types');
      if (found) reached.add(found);
    }
  }
  return reached;
}
