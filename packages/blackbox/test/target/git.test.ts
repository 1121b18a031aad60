import { readFileSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { project, writeFiles } from '@glassbox/fixtures';
import { describe, expect, test, vi } from 'vitest';
import { diff } from '../../src/diff/diff.js';
import { manifest, open, refusal, useRegistry } from './registry.js';
import { commit, git, hasGit, repository } from './repository.js';

const registry = await useRegistry();

const snapshot = (dir) =>
  readdirSync(dir, { recursive: true }).map((path) => [path, statSync(join(dir, path)).mtimeMs]);
const read = ({ dir }, file) => readFileSync(join(dir, file), 'utf8');

describe.skipIf(!hasGit())('git:<ref>', () => {
  test('builds a package that has since moved, siblings first, and touches nothing', async () => {
    registry.publish(manifest('compiler'));
    const fields = { main: 'out.js', files: ['out.js'], scripts: { build: 'node build.js' } };
    const emit = (value) => `require('fs').writeFileSync('out.js', 'module.exports = ' + JSON.stringify(${value}));`;
    const root = repository({
      'package.json': { private: true, workspaces: ['*'] },
      'a/package.json': manifest('a', { ...fields, dependencies: { b: '1' }, devDependencies: { compiler: '1' } }),
      'a/build.js': emit(`require('b') + ' by ' + require('compiler').version`),
      'b/package.json': manifest('b', fields),
      'b/build.js': emit(`require('child_process').execSync('git describe --tags').toString().trim()`),
    });
    git(root, 'tag', 'v1');
    git(root, 'mv', 'a', 'moved');
    commit(root, { 'moved/build.js': 'throw 1' });
    git(writeFiles(root, { 'staged.txt': '' }), 'add', 'staged.txt');
    const before = snapshot(root);
    // As in a pre-commit hook.
    vi.stubEnv('GIT_INDEX_FILE', join(root, '.git/index'));
    vi.stubEnv('NODE_ENV', 'production');

    const steps = [];
    const options = { cwd: join(root, 'moved'), onProgress: (step) => steps.push(step) };
    const published = await open('git:v1', options);
    expect(read(published, 'out.js')).toBe('module.exports = "v1 by 1.0.0"');
    expect(published.sourceDir).toBeUndefined();
    expect(snapshot(root)).toEqual(before);
    expect(steps.splice(0)).toEqual(['Checking out v1', 'Installing at v1', 'Building b at v1', 'Building a at v1']);

    expect((await open('git:HEAD~1', options)).digest).toBe(published.digest);
    expect(steps).toEqual([]);
  });

  test('finds a remote branch of a shallow clone, and installs nothing where nothing is built', async () => {
    const scripts = { prepare: 'exit 1' };
    const origin = commit(repository({ 'package.json': manifest('a', { scripts }) }), { 'index.js': 'main' });
    git(origin, 'switch', '--create', 'change');
    commit(origin, { 'index.js': 'change' });
    const cwd = project();
    git(cwd, 'clone', '--depth=1', '--no-single-branch', pathToFileURL(origin).href, '.');
    expect(read(await open('git:origin/main', { cwd }), 'index.js')).toBe('main');
  });

  test('says why it cannot', async () => {
    const scripts = { build: `node -e "console.log('no' + ' luck'); process.exit(1)"` };
    const cwd = repository({ 'package.json': manifest('a', { scripts }) });
    writeFiles(cwd, { 'new/package.json': manifest('new') });
    expect(await refusal(open('git:main'))).toContain('needs a git repository');
    for (const ref of ['v9', '--all', ''])
      expect(await refusal(open(`git:${ref}`, { cwd }))).toContain('has no branch');
    const absent = open('git:main', { cwd: join(cwd, 'new') });
    expect(await refusal(absent)).toContain('new did not exist at main');
    expect(await diff('git:main', 'new', { cwd })).toMatchObject({
      ok: true,
      notes: [expect.stringContaining('new did not exist at git:main')],
    });
    expect(await refusal(open('git:main', { cwd }))).toMatch(/Building a at main failed:.*no luck/s);
  });
});

test.skipIf(!hasGit())(
  'a dependency from git is a gap at any depth, since fetching it would run its scripts',
  async () => {
    const cloned = `git+${pathToFileURL(repository({ 'package.json': manifest('cloned') })).href}`;
    registry.publish(manifest('between', { dependencies: { cloned } }));
    const { gaps } = await open(project({ 'package.json': manifest('a', { dependencies: { cloned, between: '1' } }) }));
    expect(gaps).toEqual([expect.stringMatching(/^cloned.*from git/), expect.stringMatching(/^between.*from git/)]);
  },
);
