// Commits the built packages to the branch `built`, which every package manager installs as it is: it has no script to
// allow and names no manager to fetch. Usage: node scripts/built-branch.js [repository]
//
// Lockfiles name commits of that branch, so it only ever grows. Neither the working tree nor the index is touched.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { writeSinglePackage } from './single-package.js';
import { demandBuild, root } from './workspace-packages.js';

const BRANCH = 'refs/heads/built';
const FETCHED = 'refs/remotes/origin/built';

function fail(message) {
  console.error(message);
  process.exit(2);
}

/** What git prints, or nothing where it fails. */
function ask(...args) {
  const { status, stdout } = spawnSync('git', args, { cwd: resolve(process.argv[2] ?? root), encoding: 'utf8' });
  return status === 0 ? stdout.trim() : undefined;
}

/** The commit to follow: the branch here or as it was fetched, whichever holds the other. */
function lastCommit() {
  const known = [BRANCH, FETCHED].flatMap((ref) => ask('rev-parse', '--verify', '--quiet', ref) ?? []);
  const last = known.length < 2 ? known[0] : ask('merge-base', '--independent', ...known);
  if (last?.includes('\n')) fail('built and origin/built have diverged. Run `git branch -D built`, and this again.');
  return last;
}

function writePackage(dir) {
  const {
    scripts: _scripts,
    devDependencies: _devDependencies,
    optionalDependencies: _forBuilding,
    packageManager: _packageManager,
    ...manifest
  } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  const built = { ...manifest, bin: { glassbox: 'dist/cli/bin/glassbox.js' }, files: ['dist'] };
  writeSinglePackage(join(dir, 'dist'));
  writeFileSync(join(dir, 'package.json'), `${JSON.stringify(built, null, 2)}\n`);
  // Git for Windows would give the command's first line a carriage return.
  writeFileSync(join(dir, '.gitattributes'), '* -text\n');
  cpSync(join(root, 'LICENSE'), join(dir, 'LICENSE'));
  cpSync(join(root, 'packages/cli/README.md'), join(dir, 'README.md'));
}

demandBuild('built-branch');
const gitDir = ask('rev-parse', '--absolute-git-dir') ?? fail(`${process.argv[2] ?? root} is not a git repository.`);
const stage = mkdtempSync(join(tmpdir(), 'glassbox-built-'));
process.on('exit', () => rmSync(stage, { recursive: true, force: true }));
const dir = join(stage, 'package');

function git(...args) {
  const env = { ...process.env, GIT_DIR: gitDir, GIT_WORK_TREE: dir, GIT_INDEX_FILE: join(stage, 'index') };
  const { status, stdout, stderr } = spawnSync('git', args, { cwd: dir, env, encoding: 'utf8' });
  return status === 0 ? stdout.trim() : fail(`git ${args[0]} failed:\n${stderr}`);
}

writePackage(dir);
git('add', '--force', '.');
const tree = git('write-tree');
const last = lastCommit();
const source = ask('describe', '--always', '--dirty', '--abbrev=40', '--exclude=*') ?? 'the working tree';
const commit =
  last && git('rev-parse', `${last}^{tree}`) === tree
    ? last
    : git('commit-tree', tree, ...(last ? ['-p', last] : []), '-m', `Build ${source}`);
git('update-ref', BRANCH, commit);
console.log(`The branch built is at ${commit}. Publish it with \`git push origin built\`.`);
