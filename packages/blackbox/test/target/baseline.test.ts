import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { project, writeFiles } from '@glassbox/fixtures';
import { describe, expect, test, vi } from 'vitest';
import { declaredBump } from '../../src/drift/bump/declared.js';
import { packBaseline } from '../../src/target/baseline.js';
import { packTarget } from '../../src/target/open.js';
import { manifest, refusal, useRegistry } from './registry.js';
import { commit, git, hasGit, repository } from './repository.js';

const registry = await useRegistry();
for (const version of ['1.3.0', '1.4.0', '2.0.0']) registry.publish(manifest('lib', { version }));
for (const version of ['2.1.0-rc.0', '3.0.0']) registry.publish(manifest('lib', { version }), {}, 'next');
registry.publish(manifest('early', { version: '1.0.0-rc.1' }));
registry.publish(manifest('taken', { repository: 'someone/else' }));

const lib = (version, fields = {}) => ({ 'package.json': manifest('lib', { version, ...fields }) });

/** The old version of the package in `target`, for a command that is given in `cwd`. */
async function baselineOf(cwd, old?, target = '.') {
  return packBaseline(old, await packTarget(target, { cwd }), { cwd });
}

describe('the last release', () => {
  test.each([
    ['1.4.1', '1.4.0'],
    ['1.4.0', '1.4.0'],
    ['1.3.1', '1.3.0'],
    ['2.0.0-rc.0', '1.4.0'],
    ['2.1.0-rc.1', '2.0.0'],
    ['3.0.1', '3.0.0'],
    ['0.0.0-development', '2.0.0'],
    [undefined, '2.0.0'],
  ])('before %s is %s', async (version, expected) => {
    expect((await baselineOf(project(lib(version)))).version).toBe(expected);
  });

  test('is a prerelease where there is no other', async () => {
    expect((await baselineOf(project({ 'package.json': manifest('early') }))).version).toBe('1.0.0-rc.1');
  });

  test('is absent for a first release', async () => {
    const files = { 'package.json': manifest('new'), 'CHANGELOG.md': '# new\n\n## 1.0.0\n' };
    expect(await baselineOf(project(files))).toBeUndefined();
  });

  test.each([
    [lib('1.0.0'), /Every version of lib .* is above 1\.0\.0/],
    [
      { 'package.json': manifest('new'), 'CHANGELOG.md': '## 1.0.0\n## [0.9.0](link)\n' },
      /does not show new, but its changelog lists 0\.9\.0/,
    ],
    [
      { 'package.json': manifest('@s/new', { publishConfig: { access: 'restricted' } }) },
      /restricted, and there is no token/,
    ],
  ])('is an error where it should exist: %j', async (files, message) => {
    expect(await refusal(baselineOf(project(files)))).toMatch(message);
  });
});

describe.skipIf(!hasGit())('with git', () => {
  const marked = async (baseline) => {
    const published = await (await baseline).install();
    const text = readFileSync(join(published.dir, 'index.js'), 'utf8');
    await published.close();
    return text;
  };

  test("a tag shows that a package was released, and another package's does not", async () => {
    const root = repository({ 'package.json': { workspaces: ['new'] }, 'new/package.json': manifest('new') });
    for (const tag of ['v0.5.0', 'other@0.5.0']) git(root, 'tag', tag);
    expect(await baselineOf(root, undefined, 'new')).toBeUndefined();
    git(root, 'tag', 'new@0.5.0');
    expect(await refusal(baselineOf(root, undefined, 'new'))).toContain('has the tag new@0.5.0');
  });

  test('a package that is not at the ref is new only if it is not published', async () => {
    const root = repository({ 'README.md': '' });
    writeFiles(root, {
      'a/package.json': manifest('lib', { version: '2.0.1' }),
      'b/package.json': manifest('new'),
      'c/package.json': manifest('taken'),
    });
    expect(await refusal(baselineOf(root, 'git:main', './a'))).toContain('2.0.0 is published');
    expect(await baselineOf(root, 'git:main', './b')).toBeUndefined();
    expect(await baselineOf(root, 'git:main', './c')).toBeUndefined();
  });

  test.each([
    ['.', 'packages/lib'],
    ['web/packages/old', 'web/packages/new'],
    ['packages/lib', '.'],
  ])('a package that moved from %s to %s is found, and not its fixture', async (from, to) => {
    const root = repository({
      'package.json': { name: 'lib', private: true, workspaces: ['packages/*'] },
      [`${from}/package.json`]: manifest('lib'),
      [`${from}/index.js`]: 'old',
      'fixture/package.json': manifest('lib'),
    });
    git(root, 'rm', '--force', `${from}/package.json`, `${from}/index.js`);
    writeFiles(root, {
      'package.json': { name: 'lib', private: true, workspaces: ['packages/*'] },
      [`${to}/package.json`]: manifest('lib'),
    });
    expect(await marked(baselineOf(root, 'git:main', `./${to}`))).toBe('old');
  });

  test('two packages that could be the one are refused', async () => {
    const root = repository({ 'a/package.json': manifest('lib'), 'b/package.json': manifest('lib') });
    git(root, 'rm', '-r', 'b');
    git(root, 'mv', 'a', 'c');
    expect(await refusal(baselineOf(root, 'git:main', './c'))).toContain('those in a and b');
  });

  test('a ref is that of the repository in which the command is given, with its submodules as recorded', async () => {
    const inner = repository({ 'types.d.ts': '' });
    const upstream = repository({ ...lib('1.0.0'), 'index.js': 'recorded' });
    git(upstream, 'submodule', 'add', inner, 'vendor');
    commit(upstream, {});
    const root = repository({ 'package.json': { workspaces: ['packages/*'] } });
    git(root, 'submodule', 'add', upstream, 'packages/lib');
    git(root, 'submodule', 'update', '--init', '--recursive');
    const member = commit(join(commit(root, {}), 'packages/lib'), { 'index.js': 'ahead' });
    git(member, 'tag', 'own');

    expect((await baselineOf(root, 'git:main', 'packages/lib')).files).toContain('vendor/types.d.ts');
    expect(await marked(baselineOf(root, 'git:main', 'packages/lib'))).toBe('recorded');
    expect(await marked(baselineOf(member, 'git:main'))).toBe('ahead');
    expect(await marked(baselineOf(root, 'git:own', 'packages/lib'))).toBe('ahead');
  });

  test('a submodule that moved is found, and one that lacks its commit is refused', async () => {
    const upstream = repository({ ...lib('1.0.0'), 'index.js': 'recorded' });
    const root = repository({ 'README.md': '' });
    git(root, 'submodule', 'add', pathToFileURL(upstream).href, 'old');
    mkdirSync(join(commit(root, {}), 'packages'));
    git(root, 'mv', 'old', 'packages/new');
    expect(await marked(baselineOf(root, 'git:main', 'packages/new'))).toBe('recorded');

    git(root, 'update-index', '--cacheinfo', `160000,${'1'.repeat(40)},packages/new`);
    git(root, 'commit', '--message', 'Record a commit that is not here');
    expect(await refusal(baselineOf(root, 'git:main', 'packages/new'))).toMatch(/lacks the commit 1+.*git fetch/s);
  });

  test('a submodule that is not here is noted, or refused where it held the package', async () => {
    const origin = repository(lib('1.0.0'));
    git(origin, 'submodule', 'add', repository(lib('1.0.0')), 'vendor');
    const clone = project();
    git(clone, 'clone', commit(origin, {}), '.');
    expect((await baselineOf(clone, 'git:main')).notes).toEqual([
      expect.stringContaining('vendor/ is not initialised'),
    ]);
    writeFiles(clone, { 'vendor/package.json': manifest('new') });
    expect(await refusal(baselineOf(clone, 'git:main', './vendor'))).toContain('vendor/ was a submodule');
  });

  test("git's refusal is passed on", async () => {
    const root = repository(lib('1.0.0'));
    vi.stubEnv('GIT_CONFIG_GLOBAL', join(root, 'none'));
    vi.stubEnv('GIT_CONFIG_NOSYSTEM', '1');
    vi.stubEnv('GIT_TEST_ASSUME_DIFFERENT_OWNER', '1');
    expect(await refusal(baselineOf(root, 'git:main'))).toContain('safe.directory');
    vi.stubEnv('GIT_TEST_ASSUME_DIFFERENT_OWNER', undefined);
    expect(await refusal(baselineOf(writeFiles(root, { '.git/config': '[' }), 'git:main'))).toContain('bad config');
  });

  describe('and semantic-release', () => {
    async function declared(cwd, old?) {
      const before = await baselineOf(cwd, old);
      return { from: before.version, ...(await declaredBump(before.version, await packTarget(cwd), before)) };
    }
    function released(config = {}) {
      const root = commit(
        repository({ ...lib('0.0.0-development'), '.releaserc.json': config }),
        {},
        'feat: a\n\nBREAKING CHANGE: old',
      );
      git(root, 'tag', 'v1.4.0');
      return root;
    }

    test.each([
      ['docs: explain', {}, 'none', 'minor'],
      ['fix: mend', {}, 'patch', 'minor'],
      ['fix: drop close\n\nBREAKING CHANGE: close is gone', {}, 'major', 'major'],
      ['feat!: drop close', {}, 'none', 'minor'],
      ['feat(api)!: drop close', { preset: 'conventionalcommits' }, 'major', 'major'],
    ])('after the last tag, %j with %j comes to %s', async (message, config, commits, bump) => {
      const root = commit(released(config), {}, message);
      expect(await declared(root)).toEqual({ from: '1.4.0', bump, version: 'none', commits, placeholder: true });
    });

    test('the commits since a git ref count', async () => {
      const root = released();
      expect(await declared(root, 'git:HEAD')).toMatchObject({ bump: 'minor', commits: 'none' });
      expect(await declared(root, 'git:HEAD~1')).toMatchObject({ bump: 'major', commits: 'major' });
    });

    test('a version that the tool does not commit is a placeholder once it has fallen behind', async () => {
      const root = commit(repository({ ...lib('1.3.0-beta'), '.releaserc.json': {} }), {}, 'fix: mend');
      expect(await declared(root)).toMatchObject({ from: '2.0.0', bump: 'minor', placeholder: true });
      expect(await declared(root, 'git:HEAD~1')).toMatchObject({ bump: 'minor', commits: 'patch' });
      const kept = project({ ...lib('1.4.0'), '.releaserc.json': { plugins: ['@semantic-release/git'] } });
      expect(await declared(kept)).toEqual({ from: '1.4.0', bump: 'none', version: 'none' });
    });

    test('a placeholder allows an addition and no break, and a snapshot is no placeholder', async () => {
      expect(await declared(project(lib('0.0.0-semantically-released')))).toEqual({
        from: '2.0.0',
        bump: 'minor',
        version: 'none',
        placeholder: true,
      });
      expect(await declaredBump('1.0.0', await packTarget(project(lib('0.0.0-next-20260101'))))).toEqual({
        bump: 'none',
        version: 'none',
      });
    });
  });
});
