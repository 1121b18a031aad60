import { realpathSync } from 'node:fs';
import { GlassboxError } from '@glassbox/core/base';
import { relativePath } from '@glassbox/core/plumbing';
import { git, gitLines, refusal } from '../../process/git.js';

/** A commit of the repository that holds a folder. */
export interface Revision {
  /** The top of the working tree. */
  repository: string;
  /** The folder as seen from there: empty, or ending in a slash. */
  prefix: string;
  commit: string;
}

/**
 * Finds the commit that `ref` names for the folder `dir`. Where that lies in a submodule, the ref is one of the
 * repository around `from`, in which the command was given, and the submodule's own only if that has none of the name.
 */
export async function resolveRef(ref: string, dir: string, from: string = dir): Promise<Revision> {
  const found = await git(dir, ['rev-parse', '--show-toplevel']);
  if (/not a git repository \(or any/.test(found.stderr)) {
    throw new GlassboxError(`git:${ref} needs a git repository, and git finds none around ${dir}.`, {
      fix: 'Run the command inside the repository, or name a published version or a tarball.',
    });
  }
  if (found.status !== 0) throw refusal(`Cannot read git:${ref} in ${dir}`, found);
  const own = found.stdout.replace(/\r?\n$/, '');
  for (const repository of ref.startsWith('-') ? [] : await repositoriesDownTo(own, from, dir)) {
    const named = await git(repository, ['rev-parse', '--verify', '--quiet', `${ref}^{commit}`]);
    const path = relativePath(realpathSync.native(repository), realpathSync.native(dir));
    if (named.status === 0) return { repository, prefix: path && `${path}/`, commit: named.stdout.trim() };
    if (/^(?:fatal|error):/m.test(named.stderr)) throw refusal(`Cannot read git:${ref} in ${repository}`, named);
  }
  throw new GlassboxError(`The repository has no branch, tag or commit ${JSON.stringify(ref)}.`, {
    fix: 'Fetch it first. A CI checkout is often shallow, and knows a branch only as origin/<branch>.',
  });
}

/** The repository around `from` and its submodules down to `own`, or `own` alone where it is no submodule of that. */
async function repositoriesDownTo(own: string, from: string, dir: string): Promise<string[]> {
  if (from === dir) return [own];
  const around = await git(from, ['rev-parse', '--show-toplevel']);
  if (/safe\.directory/.test(around.stderr)) throw refusal(`Cannot read the repository around ${from}`, around);
  const chain = [own];
  while (chain[0] !== around.stdout.replace(/\r?\n$/, '')) {
    const [parent] = await gitLines(chain[0]!, 'rev-parse', '--show-superproject-working-tree');
    if (parent === undefined) return [own];
    chain.unshift(parent);
  }
  return chain;
}
