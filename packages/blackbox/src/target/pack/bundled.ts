import { existsSync, realpathSync } from 'node:fs';
import { join, posix } from 'node:path';
import type { Manifest } from '@glassbox/core/base';
import { dependenciesIn, peekManifest } from '../../workspace/workspace.js';
import { isPackageName } from './contents.js';

/** The names of the dependencies that a manifest asks to bundle. */
export function bundledBy(manifest: Manifest): string[] {
  const listed = manifest['bundleDependencies'] ?? manifest['bundledDependencies'];
  const names: unknown[] = listed === true ? namesOf(manifest) : Array.isArray(listed) ? listed : [];
  return names.filter(isPackageName);
}

/** The installed folders that a package could bundle, relative to it: those that it names, and what they depend on. */
export function bundledFolders(root: string, manifest: Manifest): string[] {
  const found = new Map<string, string>();
  const visit = (from: string, name: string): void => {
    const path = posix.join(from, 'node_modules', name);
    if (!existsSync(join(root, path, 'package.json')))
      return from === '.' ? undefined : visit(posix.dirname(from), name);
    const real = realpathSync.native(join(root, path));
    if (found.has(real)) return;
    found.set(real, path);
    for (const next of namesOf(peekManifest(real)).filter(isPackageName)) visit(path, next);
  };
  for (const name of bundledBy(manifest)) visit('.', name);
  return [...found.values()];
}

function namesOf(manifest: Manifest): string[] {
  return ['dependencies', 'optionalDependencies'].flatMap((field) =>
    dependenciesIn(manifest, field).map(([name]) => name),
  );
}
