import { copyFileSync, existsSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { GlassboxError, toPosix } from '@glassbox/core/base';
import { run, type RunOptions, type RunResult } from '../../process/run.js';

/** A commit of the repository that holds a folder. */
export interface Revision {
  /** The top of the working tree. */
  repository: string;
  /** The folder as seen from there: empty, or ending in a slash. */
  prefix: string;
  commit: string;
}

/** A git hook sets these, and they would point git's commands, and a build's, at the user's own index. */
export const OUTSIDE_HOOK: RunOptions['env'] = {
  GIT_DIR: undefined,
  GIT_WORK_TREE: undefined,
  GIT_INDEX_FILE: undefined,
  GIT_PREFIX: undefined,
};

function git(cwd: string, args: string[], env: RunOptions['env'] = {}): Promise<RunResult> {
  return run('git', args, { cwd, env: { ...OUTSIDE_HOOK, ...env } });
}

async function revParse(cwd: string, ...args: string[]): Promise<string[]> {
  const { status, stdout } = await git(cwd, ['rev-parse', ...args]);
  return status === 0 ? stdout.split(/\r?\n/) : [];
}

/** Finds the commit that `ref` names in the repository around `cwd`. */
export async function resolveRef(ref: string, cwd: string): Promise<Revision> {
  const [repository, prefix = ''] = await revParse(cwd, '--show-toplevel', '--show-prefix');
  if (repository === undefined) {
    throw new GlassboxError(`git:${ref} needs a git repository, and git finds none around ${cwd}.`, {
      fix: 'Run the command inside the repository, or name a published version or a tarball.',
    });
  }
  const [commit] = ref.startsWith('-') ? [] : await revParse(cwd, '--verify', '--quiet', `${ref}^{commit}`);
  if (commit !== undefined) return { repository, prefix, commit };
  throw new GlassboxError(`The repository has no branch, tag or commit ${JSON.stringify(ref)}.`, {
    fix: 'Fetch it first. A CI checkout is often shallow, and knows a branch only as origin/<branch>.',
  });
}

/**
 * Writes a commit's files to the empty folder `top`, through an index of its own. A worktree would leave a record in the
 * user's repository, and a clone of a shallow one lacks the remote branches. `top` borrows the objects and tags, for
 * builds that ask git for their version.
 */
export async function checkOut({ repository, commit }: Revision, top: string): Promise<void> {
  const must = async (...args: Parameters<typeof git>): Promise<void> => {
    const { status, output } = await git(...args);
    if (status === 0) return;
    throw new GlassboxError(`Cannot check out ${commit}: ${output.trim().split('\n').at(-1)}`, {
      fix: 'Check that `git fsck` passes, and that the temporary folder has room.',
    });
  };
  const own = (path: string): string => join(top, '.git', path);
  await must(top, ['init', '--quiet', '--template=', ...(commit.length > 40 ? ['--object-format=sha256'] : [])], {
    GIT_DEFAULT_REF_FORMAT: 'files',
  });
  const [objects = '', shallow = ''] = await revParse(repository, '--git-path', 'objects', '--git-path', 'shallow');
  writeFileSync(own('objects/info/alternates'), `${toPosix(resolve(repository, objects))}\n`);
  writeFileSync(own('HEAD'), `${commit}\n`);
  writeFileSync(own('packed-refs'), (await git(repository, ['show-ref', '--tags'])).stdout);
  if (existsSync(resolve(repository, shallow))) copyFileSync(resolve(repository, shallow), own('shallow'));

  const plain = ['splitIndex', 'sparseCheckout', 'fsmonitor'].flatMap((setting) => ['-c', `core.${setting}=false`]);
  const elsewhere = [...plain, '-c', `core.hooksPath=${own('hooks')}`, `--work-tree=${top}`];
  await must(repository, [...elsewhere, 'read-tree', '--reset', '-u', '--no-recurse-submodules', commit], {
    GIT_INDEX_FILE: own('index'),
  });
}
