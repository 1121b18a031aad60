import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import { GlassboxError, type Manifest } from '@glassbox/core/base';
import { listFiles } from '@glassbox/core/plumbing';
import { peekManifest, readPackage, workspaceRootOf, type LocalPackage } from '../../workspace/workspace.js';
import { ABSENT_AT_REF } from '../published.js';
import type { Revision } from './revision.js';

/** Finds a package of the working tree in the checkout `top`, though it may have moved or been renamed since. */
export function packageIn(
  top: string,
  { repository, prefix }: Revision,
  name: string | undefined,
  ref: string,
): LocalPackage {
  const then = (folder: string): Manifest => peekManifest(join(top, folder));
  const hadManifest = existsSync(join(top, prefix, 'package.json'));
  if (hadManifest && then(prefix).name === name && !(then(prefix).private && then(prefix).workspaces))
    return readPackage(join(top, prefix));

  const isWorkspacePart = (folder: string): boolean => workspaceRootOf(join(top, folder)) !== undefined;
  // One that still has this name in the same place is another package, such as a fixture, unless it became a private root.
  const hasLeft = (folder: string): boolean => {
    const now = peekManifest(join(repository, folder));
    return now.name !== name || (now.private === true && !then(folder).private);
  };
  const named = listFiles(top)
    .filter((file) => posix.basename(file) === 'package.json')
    .map((file) => posix.dirname(file))
    .filter((folder) => name !== undefined && then(folder).name === name && hasLeft(folder));
  const likeliest = [(folder: string): boolean => !then(folder).private, isWorkspacePart].reduce(
    (folders, test) => (folders.some(test) ? folders.filter(test) : folders),
    named,
  );
  if (likeliest.length > 1) {
    throw new GlassboxError(`At ${ref}, several packages were named ${name}: those in ${likeliest.join(' and ')}.`, {
      fix: 'Pack the right one yourself and name its tarball, or name a published version.',
    });
  }
  if (likeliest[0] !== undefined) return readPackage(join(top, likeliest[0]));
  if (hadManifest) return readPackage(join(top, prefix));
  throw new GlassboxError(`${name ?? 'The package'} did not exist at ${ref}: there is no ${prefix}package.json.`, {
    fix: 'Name a later ref. A new package has nothing to be compared with.',
    cause: ABSENT_AT_REF,
  });
}
