import { existsSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { project, writeFiles } from '@glassbox/fixtures';
import { describe, expect, test } from 'vitest';
import { run } from '../../src/process/run.js';
import { packTarget } from '../../src/target/open.js';
import { manifest, open, refusal, useRegistry } from './registry.js';

const registry = await useRegistry();

const empty = (...paths) => Object.fromEntries(paths.map((path) => [path, '']));

/** What Glassbox packs from a folder, and what the package manager does. */
async function bothWays(manager, dir) {
  const out = project();
  const { status, output } = await run(manager, ['pack', '--pack-destination', out], { cwd: dir });
  expect(status, output).toBe(0);
  const ours = await packTarget(dir);
  return [ours, await packTarget(join(out, `${ours.name}-${ours.version}.tgz`))];
}

describe('as npm packs', () => {
  test('files, with the ones that are always in or out', async () => {
    const dir = project({
      'package.json': manifest('a', {
        main: 'main.js',
        bin: './cli.js',
        files: ['dist', '!dist/**/*.test.js', 'types/*.d.ts'],
        publishConfig: { main: 'other.js', directory: 'dist' },
      }),
      '.gitignore': 'dist',
      'dist/deep/.npmignore': 'secret.js',
      ...empty('main.js', 'cli.js', 'README.md', 'src/a.ts', 'types/a.d.ts', 'types/a.txt', '.npmrc'),
      ...empty('dist/é b.js', 'dist/a.test.js', 'dist/deep/secret.js', 'dist/deep/open.js', 'node_modules/x/index.js'),
    });
    const [ours, theirs] = await bothWays('npm', dir);
    expect(ours.files).toEqual(theirs.files);
    expect(ours.files).toContain('cli.js');
    expect(ours.digest).toBe(theirs.digest);
  });

  test("a workspace's ignore files, and workspace: left as it is", async () => {
    const root = project({
      'package.json': { private: true, workspaces: ['packages/*'] },
      '.gitignore': '*.log',
      'packages/a/package.json': manifest('a', { dependencies: { b: 'workspace:*' } }),
      'packages/a/.gitignore': 'index.js',
      'packages/a/.npmignore': 'notes',
      'packages/b/package.json': manifest('b'),
      ...empty('packages/a/index.js', 'packages/a/debug.log', 'packages/a/notes/a.md'),
    });
    const [ours, theirs] = await bothWays('npm', join(root, 'packages/a'));
    expect([ours.files, ours.manifest]).toEqual([theirs.files, theirs.manifest]);
    expect(ours.files).toEqual(['index.js', 'package.json']);
    expect(ours.manifest.dependencies).toEqual({ b: 'workspace:*' });
  });

  test('bundled dependencies, which are then not fetched', async () => {
    const dir = project({
      'package.json': manifest('a', { dependencies: { b: '1' }, bundleDependencies: ['b'] }),
      'node_modules/b/package.json': manifest('b', { dependencies: { c: '1' } }),
      'node_modules/c/package.json': manifest('c'),
      'node_modules/d/package.json': manifest('d'),
    });
    const [ours, theirs] = await bothWays('npm', dir);
    expect(ours.files).toEqual(theirs.files);
    expect(ours.files).toContain('node_modules/c/package.json');
    registry.requests.length = 0;
    expect((await open(dir)).gaps).toEqual([]);
    expect(registry.requests).toEqual([]);
  });
});

const protocols = {
  dependencies: { b: 'workspace:*', tilde: 'workspace:b@~', path: 'workspace:../b', x: 'catalog:', y: 'catalog:old' },
  optionalDependencies: { b: 'workspace:^2.0.0' },
  peerDependencies: { b: 'workspace:^ || ^1.0.0' },
};
const catalogs = 'catalog:\n  x: ^3.0.0\ncatalogs:\n  old:\n    y: ~1.2.0\n';
const members = {
  'a/package.json': manifest('a', {
    main: 'src/index.ts',
    ...protocols,
    publishConfig: { access: 'public', main: 'dist/index.js', exports: './dist/index.js', sideEffects: false },
  }),
  'b/package.json': { name: 'b', version: '2.1.0' },
  ...empty('a/dist/index.js'),
};

describe('with pnpm', () => {
  const workspace = { 'package.json': { private: true }, 'pnpm-workspace.yaml': `packages: ['*']\n${catalogs}` };

  test.each([
    ['workspace:*', 'its workspace has no such package'],
    ['catalog:', 'that catalog has no entry'],
  ])('refuses a %s that leads nowhere', async (spec, message) => {
    const root = project({ ...workspace, 'a/package.json': manifest('a', { dependencies: { gone: spec } }) });
    expect(await refusal(packTarget(join(root, 'a')))).toContain(message);
  });
});

test.each([
  ['4.9.0', 'dist/index.js', '2.1.0', '^3.0.0'],
  ['1.22.22', 'src/index.ts', 'workspace:*', 'catalog:'],
])('Yarn %s, which cannot be had, is taken to publish main as %s', async (version, main, b, x) => {
  const root = project({
    ...members,
    'package.json': { packageManager: `yarn@${version}`, workspaces: ['*'] },
    '.yarnrc.yml': catalogs,
    'a/src/index.ts': '',
  });
  expect((await packTarget(join(root, 'a'))).manifest).toMatchObject({ main, dependencies: { b, x } });
});

describe('an unbuilt package', () => {
  const exports = { '.': { source: './src/index.ts', types: './dist/index.d.ts', default: './dist/index.js' } };
  const scripts = { build: 'tsc', prepack: `node -e "fs.writeFileSync('ran', '')"` };

  test.each([
    [{ exports: { ...exports, './package.json': './package.json', './*': './*' }, bin: 'cli.js' }],
    [{ exports: { './*': './dist/*.js' } }],
    [{ main: 'dist' }],
  ])('is refused, and no script runs: %j', async (fields) => {
    const dir = project({ 'package.json': manifest('a', { ...fields, scripts }), ...empty('src/index.ts', 'cli.js') });
    expect(await refusal(packTarget(dir))).toMatch(/a is not built: dist.*\n.*`npm run build`.*"prepack"/);
    expect(existsSync(join(dir, 'ran'))).toBe(false);
  });

  test.each(['index.js', 'ts5/index.d.ts'])('is not one that has %s, which its manifest only implies', async (file) => {
    const fields = { types: 'index.d.ts', typesVersions: { '*': { '*': ['ts5/*'] } }, scripts };
    const dir = project({ 'package.json': manifest('a', fields), ...empty(file) });
    expect((await packTarget(dir)).files).toContain(file);
  });

  test('is not one that lacks one file, or leaves its build out of the tarball', async () => {
    const dir = project({ 'package.json': manifest('a', { exports, scripts, files: ['lib'] }), 'dist/index.js': '' });
    expect((await packTarget(dir)).files).toEqual(['package.json']);
  });
});

test('the digest follows what is published, in the package and in its siblings', async () => {
  const root = project({
    'package.json': { workspaces: ['a', 'b'] },
    'a/package.json': manifest('a', { files: ['index.js'], dependencies: { b: '^1.0.0' } }),
    'b/package.json': manifest('b'),
    ...empty('a/index.js', 'b/index.js'),
  });
  const after = async (files) => (await packTarget(join(writeFiles(root, files), 'a'))).digest;
  const first = await after({});
  expect(await after({ 'a/notes.txt': 'not published' })).toBe(first);
  const edited = [await after({ 'a/index.js': '1' }), await after({ 'b/index.js': '1' })];
  expect(new Set([first, ...edited]).size).toBe(3);
});

test('the cached list of files follows each kind of edit', async () => {
  const root = project({ 'package.json': { workspaces: ['a'] }, 'a/package.json': manifest('a'), 'a/lib/1': '' });
  const after = async (files) => (await packTarget(join(writeFiles(root, files), 'a'))).files.slice(0, -1);
  expect(await after({})).toEqual(['lib/1']);
  expect(await after(empty('a/lib/2', 'a/lib/3', 'a/lib/4', 'a/lib/.npmignore'))).toHaveLength(4);
  expect(await after({ 'a/lib/.npmignore': '1' })).toEqual(['lib/2', 'lib/3', 'lib/4']);
  expect(await after({ '.gitignore': '2' })).toEqual(['lib/3', 'lib/4']);
  expect(await after({ 'a/package.json': manifest('a', { files: ['lib/4'] }) })).toEqual(['lib/4']);
});

test('a byte-order mark, spaces, accents and a linked folder change nothing', async () => {
  const text = `\uFEFF${JSON.stringify(manifest('@shop/a'))}\r\n`;
  const root = project({ 'mon café/package.json': text, 'mon café/index.js': 'x' });
  symlinkSync(join(root, 'mon café'), join(root, 'link'), 'junction');
  const published = await open('link', { cwd: root });
  expect(published.sourceDir).toBe(join(root, 'mon café'));
  expect(published.dir).toBe(join(published.consumerDir, 'node_modules/@shop/a'));
  expect(readFileSync(join(published.dir, 'index.js'), 'utf8')).toBe('x');
});

test.each([
  ['./gone', {}, 'gone does not exist'],
  ['packages/gone', {}, 'gone does not exist'],
  ['gone-1.0.0.tgz', {}, 'gone-1.0.0.tgz does not exist'],
  ['.', {}, 'has no package.json'],
  ['.', { 'package.json': '{ "name": "a", }' }, 'is not valid JSON'],
  ['.', { 'package.json': {} }, 'has no "name"'],
  ['.', { 'package.json': manifest('a', { files: 'dist' }) }, 'is not an array of strings'],
  ['.', { 'package.json': manifest('a', { glassbox: { policy: 'open' } }) }, 'unknown key'],
])('refuses %s in %j without asking the registry', async (target, files, message) => {
  expect(await refusal(packTarget(target, { cwd: project(files) }))).toContain(message);
  expect(registry.requests).toEqual([]);
});
