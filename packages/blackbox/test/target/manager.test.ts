import { project } from '@glassbox/fixtures';
import { expect, test, vi } from 'vitest';
import { wantedVersion } from '../../src/target/manager/version.js';
import { packTarget } from '../../src/target/open.js';
import { packageManagerOf } from '../../src/workspace/manager.js';
import { manifest, useRegistry } from './registry.js';

const registry = await useRegistry();

test.each([
  [{ packageManager: 'pnpm@10.1.0+sha512.abc' }, {}, 'pnpm', '10.1.0', '10.1.0'],
  [{ devEngines: { packageManager: { name: 'npm', version: '^12' } } }, {}, 'npm', '^12', '^12'],
  [{ engines: { npm: '>=6' } }, {}, 'npm', '*', '*'],
  [{ volta: { yarn: '1.22.19' } }, { 'yarn.lock': '' }, 'yarn', '1.22.19', '1.22.19'],
  [{}, { 'yarn.lock': '__metadata:\n  version: 6\n' }, 'yarn', '3', '3'],
  [{}, { 'pnpm-lock.yaml': "lockfileVersion: '6.0'" }, 'pnpm', '*', '8'],
  [{}, { 'pnpm-lock.yaml': '', 'node_modules/.modules.yaml': 'packageManager: pnpm@9.15.9' }, 'pnpm', '*', '9.15.9'],
  [{}, { 'bun.lockb': '', 'yarn.lock': '', '.bun-version': '1.2.3\n' }, 'bun', '*', '1.2.3'],
])('%j with %j uses %s %s', (fields, files, name, range, likely) => {
  const manager = packageManagerOf(project({ 'package.json': fields, ...files }));
  expect([manager.name, wantedVersion(manager)]).toEqual([name, { range, likely }]);
});

test('a manager that is not installed is fetched once, without its install scripts', async () => {
  const packlist = "module.exports = async () => ['chosen.js', 'package.json'];";
  registry.publish(manifest('npm', { version: '77.0.0', scripts: { postinstall: 'exit 1' } }), {
    'bin/npm-cli.js': '',
    'node_modules/npm-packlist/index.js': packlist,
  });
  const folder = () =>
    project({ 'package.json': manifest('a', { packageManager: 'npm@77.0.0' }), 'chosen.js': '', 'other.js': '' });
  const packed = await packTarget(folder());
  expect([packed.files, packed.notes]).toEqual([['chosen.js', 'package.json'], undefined]);
  registry.requests.length = 0;
  expect((await packTarget(folder())).files).toEqual(packed.files);
  expect(registry.requests).toEqual([]);
});

test.each([
  ['bun@78.0.0', /is npm's, because bun 78\.0\.0 is not installed, and the registry does not have/],
  [
    'npm@78.0.0',
    /is npm 11's, because npm 78\.0\.0 is not installed, and the registry (?:has no such version|does not have)/,
  ],
])('where %s cannot be had, the note says whose list it is', async (packageManager, note) => {
  const packed = await packTarget(project({ 'package.json': manifest('a', { packageManager }), 'index.js': '' }));
  expect(packed).toMatchObject({ files: ['index.js', 'package.json'], notes: [expect.stringMatching(note)] });
});

test('a manager that needs a newer Node is not started', async () => {
  registry.publish(manifest('pnpm', { version: '77.0.0', engines: { node: '>=999' } }), { 'bin/pnpm.cjs': '' });
  const { notes } = await packTarget(project({ 'package.json': manifest('a', { packageManager: 'pnpm@77.0.0' }) }));
  expect(notes).toEqual(["The list of packed files is npm's, because pnpm 77.0.0 needs Node >=999."]);
});

test('nothing is fetched where Corepack may not fetch', async () => {
  vi.stubEnv('COREPACK_ENABLE_NETWORK', '0');
  const { notes } = await packTarget(project({ 'package.json': manifest('a', { packageManager: 'yarn@79.0.0' }) }));
  expect([notes, registry.requests]).toEqual([[expect.stringContaining('COREPACK_ENABLE_NETWORK')], []]);
});
