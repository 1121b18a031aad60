// npm, Yarn and Bun hoist the @types packages of Glassbox's dependencies, and TypeScript before 6 loads every one that
// it can see. Installing Glassbox could so change the globals of a build, or give it declarations that it cannot parse.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Manifest } from '@glassbox/core/base';
import { isRecord } from '@glassbox/core/plumbing';
import { isGlassbox } from './dependencies.js';
import { foldersUpTo, installedAt, manifestIn, namesIn, type Setup } from './setup.js';

/** The names in `node_modules/@types` that a package sees. */
export interface AmbientTypes {
  /** Those that it would see without Glassbox. */
  own: string[];
  /** Those that only Glassbox brings. */
  brought: string[];
}

/** Sorts the @types packages that a package sees by who brings them. */
export function ambientTypes({ dir, manager }: Setup): AmbientTypes {
  const folders = foldersUpTo(dir, manager.root);
  const scopes = folders.map((at) => join(at, 'node_modules/@types')).filter((scope) => existsSync(scope));
  const visible = [...new Set(scopes.flatMap((scope) => namesIn(scope, /^[^.]/)))].toSorted();
  const reachedBy = (isWanted: (name: string) => boolean): Set<string> => {
    const reached = new Set(
      folders.flatMap((at) =>
        namesOf(manifestIn(at), 'devDependencies')
          .filter(isWanted)
          .flatMap((name) => installedAt(name, at) ?? []),
      ),
    );
    for (const at of reached) for (const name of namesOf(manifestIn(at))) reached.add(installedAt(name, at) ?? at);
    return reached;
  };
  const ours = visible.length > 0 ? reachedBy(isGlassbox) : new Set();
  const theirs = ours.size > 0 ? reachedBy((name) => !isGlassbox(name)) : new Set();
  const brought = visible.filter((name) => {
    const folder = installedAt(`@types/${name}`, dir);
    return ours.has(folder) && !theirs.has(folder);
  });
  return { own: visible.filter((name) => !brought.includes(name)), brought };
}

/** An optional peer is there only if something else brings it. */
function namesOf(manifest: Manifest, ...more: string[]): string[] {
  return ['dependencies', 'optionalDependencies', 'peerDependencies', ...more].flatMap((field) =>
    Object.keys(isRecord(manifest[field]) ? manifest[field] : {}).filter(
      (name) => field !== 'peerDependencies' || !manifest.peerDependenciesMeta?.[name]?.optional,
    ),
  );
}
