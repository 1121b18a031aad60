import { copyFileSync, existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { GlassboxError } from '@glassbox/core/base';
import { toPosix } from '@glassbox/core/plumbing';
import { git, gitLines, refusal } from '../../process/git.js';
import type { Revision } from './revision.js';

/** Where a commit's objects are, and where the user has that repository's files. */
interface Source {
  gitDir: string;
  worktree: string;
}

/**
 * Writes a commit's files to the empty folder `top`, and those of its submodules as it recorded them. Nothing is
 * fetched, and a submodule that the user has not initialised stays empty here too. Returns the folders that did.
 */
export async function checkOut({ repository, commit }: Revision, top: string): Promise<string[]> {
  const [gitDir = ''] = await gitLines(repository, 'rev-parse', '--absolute-git-dir');
  return write({ gitDir, worktree: repository }, commit, top);
}

/**
 * Works through an index of its own. A worktree would leave a record in the user's repository, and a clone of a shallow
 * one lacks the remote branches. `top` borrows the objects and tags, for builds that ask git for their version.
 */
async function write(source: Source, commit: string, top: string): Promise<string[]> {
  const must = async (...args: Parameters<typeof git>): Promise<string> => {
    const result = await git(...args);
    if (result.status !== 0) throw refusal(`Cannot check out ${commit}`, result);
    return result.stdout;
  };
  const own = (path: string): string => join(top, '.git', path);
  const theirs = [`--git-dir=${source.gitDir}`, `--work-tree=${top}`];
  await must(top, ['init', '--quiet', '--template=', ...(commit.length > 40 ? ['--object-format=sha256'] : [])], {
    GIT_DEFAULT_REF_FORMAT: 'files',
  });
  const [objects = '', shallow = ''] = await gitLines(
    top,
    ...theirs,
    'rev-parse',
    '--git-path',
    'objects',
    '--git-path',
    'shallow',
  );
  writeFileSync(own('objects/info/alternates'), `${toPosix(resolve(top, objects))}\n`);
  writeFileSync(own('HEAD'), `${commit}\n`);
  writeFileSync(own('packed-refs'), (await git(top, [...theirs, 'show-ref', '--tags'])).stdout);
  if (existsSync(resolve(top, shallow))) copyFileSync(resolve(top, shallow), own('shallow'));

  const plain = ['splitIndex', 'sparseCheckout', 'fsmonitor'].flatMap((setting) => ['-c', `core.${setting}=false`]);
  const elsewhere = [...plain, '-c', `core.hooksPath=${own('hooks')}`, ...theirs];
  await must(top, [...elsewhere, 'read-tree', '--reset', '-u', '--no-recurse-submodules', commit], {
    GIT_INDEX_FILE: own('index'),
  });

  if (!existsSync(join(top, '.gitmodules'))) return [];
  const empty: string[] = [];
  for (const entry of (await must(top, [...theirs, 'ls-tree', '-r', '-d', '-z', commit])).split('\0')) {
    const [, recorded, path] = /^160000 commit (\w+)\t(.+)$/s.exec(entry) ?? [];
    if (recorded === undefined || path === undefined) continue;
    const submodule = await submoduleAt(path, recorded, source, top);
    mkdirSync(join(top, path), { recursive: true });
    empty.push(...(submodule ? await write(submodule, recorded, join(top, path)) : [join(top, path)]));
  }
  return empty;
}

/** The repository that has a submodule's commit: the one at its path, or, if it has moved, the one of its name. */
async function submoduleAt(path: string, commit: string, parent: Source, top: string): Promise<Source | undefined> {
  const worktree = join(parent.worktree, path);
  const gitDirs: string[] = [];
  if (existsSync(join(worktree, '.git'))) {
    const found = await git(worktree, ['rev-parse', '--absolute-git-dir']);
    if (found.status !== 0) throw refusal(`Cannot read the submodule ${path}`, found);
    gitDirs.push(found.stdout.trim());
  }
  const paths = await gitLines(
    top,
    'config',
    '--file',
    '.gitmodules',
    '--get-regexp',
    String.raw`^submodule\..*\.path$`,
  );
  const name = paths
    .find((line) => line.endsWith(`.path ${path}`))
    ?.slice('submodule.'.length, -`.path ${path}`.length);
  const kept =
    name === undefined || name.split(/[\\/]/).includes('..') ? undefined : join(parent.gitDir, 'modules', name);
  if (kept !== undefined && existsSync(kept)) gitDirs.push(kept);
  for (const gitDir of gitDirs) {
    const { status } = await git(top, [
      `--git-dir=${gitDir}`,
      `--work-tree=${top}`,
      'cat-file',
      '-e',
      `${commit}^{commit}`,
    ]);
    if (status === 0) return { gitDir, worktree };
  }
  if (gitDirs.length === 0) return undefined;
  throw new GlassboxError(`The submodule ${path} lacks the commit ${commit}, which that ref records for it.`, {
    fix: `Fetch it: run \`git fetch origin ${commit}\` in ${worktree}.`,
  });
}
