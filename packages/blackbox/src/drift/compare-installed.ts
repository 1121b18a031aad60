import { readSurface, sharingCompiler } from '@glassbox/core';
import type { PublishedPackage } from '../target/published.js';
import { findChanges, inOrder } from './changes.js';
import type { Change } from './result.js';
import type { Side } from './side.js';
import { unresolvedIn } from './unresolved.js';

/** What comparing two versions found. */
export interface Compared {
  changes: Change[];
  notes: string[];
}

/** Reads two installed versions and compares them. Places are those of the published files. */
export function compareInstalled(before: PublishedPackage, after: PublishedPackage): Compared {
  const sideOf = ({ dir, consumerDir, manifest, files, missing }: PublishedPackage): Side => {
    const surface = readSurface({ dir, consumerDir, dependencies: true });
    return { surface, manifest, files, dir, consumerDir, missing };
  };
  return sharingCompiler(() => {
    const [was, is] = [sideOf(before), sideOf(after)];
    const untyped = is.surface.entries.every(({ types }) => types === undefined);
    const unresolved = unresolvedIn(was, is);
    const notes = [
      ...unresolved.notes,
      ...before.gaps,
      ...after.gaps,
      ...(untyped ? [`${after.name} publishes no types, so only its entry points were compared.`] : []),
    ];
    return { changes: inOrder([...findChanges(was, is), ...unresolved.changes]), notes: [...new Set(notes)] };
  });
}
