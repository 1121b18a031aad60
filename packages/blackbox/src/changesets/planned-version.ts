import { statSync } from 'node:fs';
import { join } from 'node:path';
import { GlassboxError } from '@glassbox/core/base';
import { messageOf } from '@glassbox/core/plumbing';
import { oncePerRun } from '../workspace/snapshot.js';
import { ancestorsOf, workspaceRootOf } from '../workspace/workspace.js';
import { planWithInstalled, type ReleasePlan } from './installed.js';

/** The version that `changeset version` would give a package, if it would release it. */
export async function plannedVersion(dir: string, name: string): Promise<string | undefined> {
  const ancestors = ancestorsOf(dir);
  const root = ancestors
    .slice(0, ancestors.indexOf(workspaceRootOf(dir) ?? dir) + 1)
    .find((folder) => statSync(join(folder, '.changeset'), { throwIfNoEntry: false })?.isDirectory());
  if (root === undefined) return undefined;
  const release = (await planOf(root)).releases.find((planned) => planned.name === name);
  // A package whose development dependency is released is listed, though nothing happens to it.
  return release && (release.type !== 'none' || release.changesets.length > 0)
    ? (release.newVersion ?? undefined)
    : undefined;
}

const planOf = oncePerRun(async (root): Promise<ReleasePlan> => {
  try {
    return (await planWithInstalled(root)) ?? (await (await import('./pinned.js')).planWithPinned(root));
  } catch (error) {
    if (error instanceof GlassboxError) throw error;
    throw new GlassboxError(`Changesets cannot plan a release in ${root}: ${messageOf(error).trim()}`, {
      fix: 'Correct that, so that `changeset status` passes.',
    });
  }
});
