import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { project } from '@glassbox/fixtures';
import { describe, expect, test, vi } from 'vitest';
import { run } from '../../src/process/run.js';
import { packTarget } from '../../src/target/open.js';
import { ancestorsOf } from '../../src/workspace/workspace.js';
import { entry, manifest, open, tarball, useRegistry } from './registry.js';

const registry = await useRegistry();
registry.publish(manifest('direct', { dependencies: { transitive: '1' } }));
for (const name of ['transitive', 'dev', 'peer', 'optional']) registry.publish(manifest(name));
for (const version of ['1.0.0', '1.1.0', '2.0.0']) registry.publish({ name: 'many', version });

const library = (fields, files = {}) => project({ 'package.json': manifest('a', fields), 'index.js': '', ...files });
const built = JSON.stringify(new URL('../../dist/target/open.js', import.meta.url).href);

/** Where a chain of imports leads from a folder, as Node looks for it. */
function find(dir, name, ...rest) {
  const found = ancestorsOf(dir)
    .map((folder) => join(folder, 'node_modules', name))
    .find((path) => existsSync(path));
  return found && (rest.length > 0 ? find(realpathSync(found), ...rest) : realpathSync(found));
}
const versionAt = (...chain) => JSON.parse(readFileSync(join(find(...chain), 'package.json'), 'utf8')).version;

test('the package reaches what it declares, and nothing else', async () => {
  const dir = library(
    {
      dependencies: { direct: '1', renamed: 'npm:many@^2' },
      devDependencies: { dev: '1' },
      peerDependencies: { peer: '1', optional: '1' },
      peerDependenciesMeta: { optional: { optional: true } },
    },
    {
      'extra.mjs': "import 'optional';",
      'node_modules/dev/index.js': '',
      'node_modules/above/index.js': '',
      'tmp/.keep': '',
    },
  );

  vi.stubEnv('TMPDIR', join(dir, 'tmp'));
  vi.stubEnv('NODE_PATH', join(dir, 'node_modules'));
  const { dir: installed, consumerDir, gaps, close } = await open(dir);
  const script = `console.log(process.argv.slice(1).filter((name) => { try { return require(name); } catch {} }).join())`;
  const names = ['direct', 'renamed', 'peer', 'optional', 'transitive', 'dev', 'above'];
  const { stdout } = await run(process.execPath, ['-e', script, ...names], { cwd: installed });
  expect(stdout.trim()).toBe('direct,renamed,peer,optional');
  expect(versionAt(installed, 'direct', 'transitive')).toBe('1.0.0');
  expect(find(installed, '@types/node', 'undici-types')).toBeDefined();
  expect([gaps, installed]).toEqual([[], realpathSync(join(consumerDir, 'node_modules/a'))]);
  await close();
  expect(existsSync(consumerDir)).toBe(false);
});

test.each([
  ['index.d.ts', "export type T = import('optional/sub').T;", true],
  ['extra.js', "const peer = require('optional');", true],
  ['extra.js', "try {\n  require('optional');\n} catch {}", false],
  ['extra.js', "exports.load = () => import('optional');", false],
])('with %s holding %j, an optional peer is installed: %s', async (file, text, installed) => {
  const fields = { peerDependencies: { optional: '1' }, peerDependenciesMeta: { optional: { optional: true } } };
  const { dir, gaps } = await open(library(fields, { [file]: text }));
  expect([find(dir, 'optional') !== undefined, gaps]).toEqual([installed, []]);
});

test.each([
  ['>=2.7', '6.0.0'],
  ['^5 || >=6', '6.0.0'],
  ['^7', '7.0.0'],
])('TypeScript as a peer at %s is %s, with the classic API where the range allows', async (range, installed) => {
  for (const version of ['6.0.0', '7.0.0']) registry.publish({ name: 'typescript', version });
  expect(versionAt((await open(library({ peerDependencies: { typescript: range } }))).dir, 'typescript')).toBe(
    installed,
  );
});

test("the package's own @types/node wins", async () => {
  registry.publish({ name: '@types/node', version: '0.0.1' });
  expect(versionAt((await open(library({ dependencies: { '@types/node': '*' } }))).dir, '@types/node')).toBe('0.0.1');
});

test.each([
  ['1.0.0', '1.0.0'],
  ['2.0.0', '1.1.0'],
  ['1.0.5', '1.1.0'],
])('with %s in the source tree, ^1 installs %s', async (local, expected) => {
  const files = { 'node_modules/many/package.json': { name: 'many', version: local } };
  expect(versionAt((await open(library({ peerDependencies: { many: '^1' } }, files))).dir, 'many')).toBe(expected);
});

test('no install script runs, whatever the configuration says', async () => {
  const marks = project();
  const mark = `node -e "fs.writeFileSync(process.env.MARKS + '/ran', '')"`;
  const scripts = { preinstall: mark, install: mark, postinstall: mark, prepare: mark, prepack: mark };
  registry.publish(manifest('scripted', { scripts, hasInstallScript: true }));
  vi.stubEnv('MARKS', marks);
  vi.stubEnv('npm_config_ignore_scripts', 'false');
  const { dir } = await open(library({ scripts, dependencies: { scripted: '1' } }));
  expect(versionAt(dir, 'scripted')).toBe('1.0.0');
  expect(readdirSync(marks)).toEqual([]);
});

test('what cannot be installed is a gap, and the rest goes on', async () => {
  registry.publish(manifest('deep', { dependencies: { gone: '1' } }));
  registry.publish(manifest('plugin', { peerDependencies: { a: '1' } }));
  registry.publish(manifest('native', { os: ['none'] }));
  const local = project({ 'package.json': manifest('local') });
  const dependencies = { direct: '1', plugin: '1', gone: '1', many: '9', deep: '1', sibling: 'workspace:*' };
  const paths = { cloned: `git+file://${local}`, local, file: `file:${local}`, '../up': '1' };
  const fields = { dependencies: { ...dependencies, ...paths }, optionalDependencies: { native: '1' } };
  const cwd = project({ 'a.tgz': tarball([entry('package/package.json', manifest('a', fields))]) });
  const { dir, gaps, missing } = await open('a.tgz', { cwd });
  expect(missing.toSorted()).toEqual(['../up', 'cloned', 'deep', 'file', 'gone', 'local', 'many', 'sibling']);
  expect(gaps).toContain('deep, a dependency of a, was not installed: the registry does not have gone@1.');
  expect(readdirSync(dirname(dir)).toSorted()).toEqual(['@types', 'a', 'direct', 'plugin']);
});

describe('siblings', () => {
  test.each([
    ['npm', { 'package.json': { workspaces: ['*'] } }, '^1.0.0'],
    ['npm', { 'package.json': { workspaces: ['*'] } }, 'workspace:*'],
    ['pnpm', { 'pnpm-workspace.yaml': "packages: ['*']" }, 'workspace:^'],
    ['no workspace', {}, 'file:../b'],
    ['no workspace', {}, 'link:../b'],
  ])('are packed too (%s, %j, %s)', async (_, workspace, spec) => {
    const root = project({
      ...workspace,
      'a/package.json': manifest('a', { dependencies: { b: spec, many: '1', peer: '1' } }),
      'b/package.json': manifest('b', {
        files: ['index.js'],
        dependencies: { many: '2', direct: '1', a: 'file:../a' },
        peerDependencies: { peer: '*' },
      }),
      'b/index.js': '',
      'b/source.ts': '',
      'c/package.json': manifest('c'),
    });
    const { dir, gaps, siblings } = await open(join(root, 'a'));
    expect([gaps, siblings.map(({ name }) => name)]).toEqual([[], ['b']]);
    expect(readdirSync(find(dir, 'b')).toSorted()).toEqual(['index.js', 'package.json']);
    expect([versionAt(dir, 'many'), versionAt(dir, 'b', 'many')]).toEqual(['1.1.0', '2.0.0']);
    expect(find(dir, 'b', 'peer')).toBe(find(dir, 'peer'));
    expect(find(dir, 'b', 'a')).toBe(dir);
    expect([find(dir, 'c'), find(dir, 'direct')]).toEqual([undefined, undefined]);
  });

  test.each([
    ['npm', { 'package.json': { workspaces: ['*'] } }, '^2.0.0', '2.0.0'],
    ['pnpm', { 'pnpm-workspace.yaml': "packages: ['*']" }, '^1.0.0', '1.1.0'],
  ])('%s takes a range that it does not link from the registry', async (_, workspace, range, version) => {
    const root = project({
      ...workspace,
      'a/package.json': manifest('a', { dependencies: { many: range } }),
      'many/package.json': { name: 'many', version: '1.9.0' },
    });
    expect(versionAt((await open(join(root, 'a'))).dir, 'many')).toBe(version);
  });
});

describe('the cache of dependencies', () => {
  const needsDirect = () => library({ dependencies: { direct: '1' } });

  test('spares the registry, unless it is switched off', async () => {
    const first = await open(needsDirect());
    registry.requests.length = 0;
    const second = await open(needsDirect());
    expect(registry.requests).toEqual([]);
    const fresh = await open(needsDirect(), { cache: false });
    const store = find(fresh.dir, 'direct');
    expect(store).not.toBe(find(first.dir, 'direct'));
    expect([second.digest, fresh.digest]).toEqual([first.digest, first.digest]);
    await fresh.close();
    expect(existsSync(store)).toBe(false);
  });

  test('is filled by two runs at once', async () => {
    const [first, second] = await Promise.all([open(needsDirect()), open(needsDirect())]);
    await first.close();
    expect(versionAt(second.dir, 'direct', 'transitive')).toBe('1.0.0');
  });

  test.each([
    ['lost', (file) => rmSync(file)],
    ['cut short', (file) => writeFileSync(file, '')],
  ])('is rebuilt when a file is %s', async (_, damage) => {
    const file = async () => join(find((await open(needsDirect())).dir, 'direct', 'transitive'), 'index.js');
    damage(await file());
    expect(readFileSync(await file(), 'utf8')).toContain('1.0.0');
  });

  test('resolves a range again the next day, and a gap the next time', async () => {
    const dir = library({ dependencies: { moving: '^1' } });
    expect((await open(dir)).missing).toEqual(['moving']);
    registry.publish(manifest('moving'));
    const [before, packed] = [await open(dir), await packTarget(dir)];
    expect(versionAt(before.dir, 'moving')).toBe('1.0.0');
    registry.publish({ name: 'moving', version: '1.1.0' });
    vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 25 * 3_600_000 });
    const after = await open(dir);
    expect(versionAt(after.dir, 'moving')).toBe('1.1.0');
    expect(after.digest).not.toBe(before.digest);
    expect((await packTarget(dir)).digest).not.toBe(packed.digest);
  });

  test('need not be writable', async () => {
    vi.stubEnv('GLASSBOX_CACHE_DIR', join(project({ file: '' }), 'file'));
    expect(versionAt((await open(needsDirect())).dir, 'direct')).toBe('1.0.0');
  });
});

test("a package without dependencies loads none of npm's installer", async () => {
  const script = `import(${built}).then((m) => m.openTarget('.')).then(() => console.log(Object.keys(require.cache).join()))`;
  const { stdout } = await run(process.execPath, ['-e', script], { cwd: library({}) });
  expect(stdout).toContain('npm-packlist');
  expect(stdout).not.toMatch(/pacote|@npmcli/);
});

test.skipIf(process.platform === 'win32')(
  'an interrupt during an install ends the run and leaves nothing',
  async () => {
    const [cwd, tmp] = [library({ dependencies: { direct: '1' } }), project()];
    const env = { ...process.env, TMPDIR: tmp };
    const script = `import(${built}).then((m) => m.openTarget('.', { cache: false }))`;
    const child = spawn(process.execPath, ['-e', script], { cwd, env, stdio: ['ignore', 'ignore', 'pipe'] });
    registry.intercept = ({ url }) => url.endsWith('direct/-/1.0.0.tgz') && child.kill('SIGINT');
    expect(await once(child, 'close')).toEqual([null, 'SIGINT']);
    expect(readdirSync(tmp)).toEqual([]);
  },
);
