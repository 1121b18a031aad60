import { join } from 'node:path';
import { project, writeFiles } from '@glassbox/fixtures';
import { describe, expect, test } from 'vitest';
import { projectOf } from '../../src/workspace/project.js';
import { findPackages } from '../../src/workspace/find.js';
import { packageManagerOf } from '../../src/workspace/manager.js';
import { withWorkspaceSnapshot } from '../../src/workspace/snapshot.js';

const members = {
  'packages/app/package.json': { name: '@shop/app', dependencies: { '@shop/cart': '*', tool: '*' } },
  'packages/cart/package.json': { name: '@shop/cart', peerDependencies: { money: '*' } },
  'packages/money/package.json': { name: 'money', devDependencies: { '@shop/app': '*' } },
  'packages/tool/package.json': { name: 'tool', private: true },
  'packages/skipped/package.json': { name: 'skipped' },
  'packages/app/node_modules/dep/package.json': { name: 'dep' },
};
const patterns = ['./packages/**', '!packages/skipped'];
const pnpm = { 'pnpm-workspace.yaml': `\uFEFFpackages: ${JSON.stringify(patterns)}\r\n` };
const names = async (dir, filter = []) => (await findPackages(dir, { filter })).map(({ name }) => name);

describe('findPackages', () => {
  test.each([
    ['pnpm', pnpm],
    ['npm', { 'package.json': { name: 'root', main: 'index.js', workspaces: patterns } }],
    ['yarn', { 'package.json': { private: true, workspaces: { packages: patterns } } }],
  ])("lists a %s workspace's publishable packages, dependencies first", async (_, files) => {
    expect(await names(project({ ...members, ...files }))).toEqual(['money', '@shop/cart', '@shop/app']);
  });

  test('a member, private or not, stands for itself', async () => {
    const dir = join(project({ ...members, ...pnpm }), 'packages/tool');
    expect(await findPackages(dir)).toEqual([{ name: 'tool', dir, manifest: { name: 'tool', private: true } }]);
  });

  test.each([
    ['settings only', { 'pnpm-workspace.yaml': 'allowBuilds: {}' }],
    ['examples', { 'pnpm-workspace.yaml': 'packages: [demo]', 'demo/package.json': { private: true } }],
  ])('finds a library at the root of a workspace of %s', async (_, files) => {
    expect(await names(project({ 'package.json': { name: 'lib', exports: './a.js' }, ...files }))).toEqual(['lib']);
  });

  const root = project({ ...members, ...pnpm });

  test.each([
    [['money'], ['money']],
    [['cart'], ['@shop/cart']],
    [['@shop/*'], ['@shop/cart', '@shop/app']],
    [
      ['*', '!money'],
      ['@shop/cart', '@shop/app'],
    ],
    [['!@shop/*'], ['money']],
    [
      ['./packages/app/', 'packages/m*'],
      ['money', '@shop/app'],
    ],
    [[join(root, 'packages/cart')], ['@shop/cart']],
  ])('filters by %j', async (filter, expected) => {
    expect(await names(root, filter)).toEqual(expected);
  });

  test.each([
    [root, ['money', 'mony'], 'No publishable package matches the filter "mony"'],
    [root, ['!*'], 'exclude every package'],
    [join(root, 'gone'), [], 'does not exist'],
    [project({ 'pnpm-workspace.yaml': 'packages: [' }), [], 'is not valid YAML'],
    [project({ ...pnpm, 'packages/a/package.json': '{' }), [], 'is not valid JSON'],
    [project({ ...pnpm, 'packages/a/package.json': { private: true } }), [], 'has no publishable package'],
  ])('says why it finds nothing (%#)', async (dir, filter, message) => {
    await expect(names(dir, filter)).rejects.toThrow(message);
  });
});

describe('packageManagerOf', () => {
  test.each([
    [{}, 'npm', false],
    [{ 'pnpm-lock.yaml': '' }, 'pnpm', false],
    [{ 'yarn.lock': '# yarn lockfile v1' }, 'yarn', false],
    [{ 'yarn.lock': '\n__metadata:\n' }, 'yarn', true],
    [{ 'package.json': { packageManager: 'yarn@4.1.0' }, 'pnpm-lock.yaml': '' }, 'yarn', true],
    [{ 'package.json': { devEngines: { packageManager: { name: 'pnpm' } } } }, 'pnpm', false],
  ])('%j means %s', (files, name, berry) => {
    const root = project(files);
    expect(packageManagerOf(root)).toEqual({ name, berry, root });
  });

  test("a workspace's root decides for its members only", () => {
    const root = project({ ...members, ...pnpm });
    expect(packageManagerOf(join(root, 'packages/app'))).toMatchObject({ name: 'pnpm', root });
    expect(packageManagerOf(join(root, 'packages/skipped')).name).toBe('npm');
  });
});

test('a run lists its workspace once, and what comes after it looks again', async () => {
  const root = project({ ...members, ...pnpm });
  const count = (name) => projectOf(join(root, 'packages', name)).members.length;
  const during = await withWorkspaceSnapshot(async () => {
    const first = count('app');
    writeFiles(root, { 'packages/late/package.json': { name: 'late' } });
    return [first, count('cart')];
  });
  expect([...during, count('cart')]).toEqual([4, 4, 5]);
});
