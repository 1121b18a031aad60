import { readSurface, sharingCompiler } from '@glassbox/core';
import type { PublishedPackage } from '../target/published.js';
import { findChanges } from './changes.js';
import type { Change } from './result.js';
import type { Side } from './side.js';

/** What comparing two versions found. */
export interface Compared {
  changes: Change[];
  notes: string[];
}

/** Reads two installed versions and compares them. Places are those of the published files. */
export function compareInstalled(before: PublishedPackage, after: PublishedPackage): Compared {
  const sideOf = ({ dir, consumerDir, manifest, files, gaps }: PublishedPackage): Side => {
    const surface = readSurface({ dir, consumerDir, dependencies: true });
    return { surface, manifest, files, dir, consumerDir, incomplete: gaps.length > 0 };
  };
  return sharingCompiler(() => {
    const [was, is] = [sideOf(before), sideOf(after)];
    const untyped = is.surface.entries.every(({ types }) => types === undefined);
    const notes = [
      ...before.gaps,
      ...after.gaps,
      ...(untyped ? [`${after.name} publishes no types, so only its entry points were compared.`] : []),
    ];
    return { changes: findChanges(was, is), notes: [...new Set(notes)] };
  });
}
