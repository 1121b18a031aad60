import { existsSync, lstatSync, mkdirSync, realpathSync, symlinkSync, unlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { toPosix } from '@glassbox/core/plumbing';
import { isPackageName } from '../../target/pack/contents.js';
import type { PublishedPackage } from '../../target/published.js';
import { ancestorsOf, CONSUMER_FIELDS, dependenciesIn, peekManifest } from '../../workspace/workspace.js';
import type { Mirror } from './mirror.js';

/**
 * Gives the tests in `dir` and the installed package one copy of each dependency that it declares, as they have on the
 * sources: `instanceof`, mocks and the likes of React need that. The package still sees nothing that it does not declare.
 */
export function shareDependencies(pkg: PublishedPackage, dir: string, mirror: Mirror): void {
  const names = CONSUMER_FIELDS.flatMap((field) => dependenciesIn(pkg.manifest, field).map(([name]) => name));
  for (const name of new Set(names.filter((found) => isPackageName(found) && found !== pkg.name))) {
    const installed = join(pkg.consumerDir, 'node_modules', name);
    const authors = authorsCopy(dir, name);
    const isThere = existsSync(installed);
    if (authors !== undefined && (!isThere || peekManifest(installed).version === peekManifest(authors).version)) {
      if (isThere && !lstatSync(installed).isSymbolicLink()) continue;
      if (isThere) unlinkSync(installed);
      mkdirSync(dirname(installed), { recursive: true });
      symlinkSync(authors, installed, 'junction');
    } else if (isThere) mirror.link(`${dir}/node_modules/${name}`, realpathSync.native(installed));
  }
}

/** A workspace sibling does not count: consumers get its tarball. */
export function authorsCopy(dir: string, name: string): string | undefined {
  const found = ancestorsOf(dir)
    .map((folder) => join(folder, 'node_modules', name))
    .find((path) => existsSync(path));
  const real = found && realpathSync.native(found);
  return real && toPosix(real).includes('/node_modules/') ? real : undefined;
}
