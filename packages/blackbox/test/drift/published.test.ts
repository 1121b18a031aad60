import { project } from '@glassbox/fixtures';
import { expect, test } from 'vitest';
import { diff } from '../../src/diff/diff.js';
import { manifest, useRegistry } from '../target/registry.js';

const registry = await useRegistry();
const working = (name) =>
  project({
    'package.json': manifest(name, { version: '1.1.0' }),
    'index.js': '',
    'index.d.ts': 'export declare const b: 1;',
  });

test('with no arguments, the last published version is compared with the working directory', async () => {
  registry.publish(manifest('known'), { 'index.d.ts': 'export declare const a: 1;' });
  const result = await diff(undefined, undefined, { cwd: working('known') });
  expect(result).toMatchObject({ ok: false, old: { version: '1.0.0' }, new: { version: '1.1.0' }, bump: 'major' });
  expect(result.changes.map(({ path, kind }) => `${path} ${kind}`)).toEqual(['a export-removed', 'b export-added']);
});

test('a package that was never published passes, and is told why', async () => {
  expect(await diff(undefined, undefined, { cwd: working('fresh') })).toMatchObject({
    ok: true,
    bump: 'none',
    changes: [],
    notes: [expect.stringContaining('fresh has never been published')],
  });
});

test('a dependency that moved and cannot be installed is risky, and the names that it leaves open are noted', async () => {
  const side = (folder, range) => ({
    [`${folder}/package.json`]: manifest('lib', { dependencies: { absent: range } }),
    [`${folder}/index.d.ts`]: "import type { Row } from 'absent'; export declare function first(): Row;",
  });
  const { changes, notes } = await diff('old', 'new', {
    cwd: project({ ...side('old', '^1.0.0'), ...side('new', '^2.0.0') }),
  });
  expect(changes).toMatchObject([{ path: 'absent', kind: 'not-compared', severity: 'risky' }]);
  expect(notes).toContainEqual(expect.stringContaining('cannot resolve Row'));
});

test('only the dependencies that types come from are installed, and once for both versions', async () => {
  registry.publish(manifest('typed'), { 'index.d.ts': 'export interface Row { id: 1 }' });
  registry.publish(manifest('untyped'));
  const side = (folder, result) => ({
    [`${folder}/package.json`]: manifest('lib', { dependencies: { typed: '1', untyped: '1' } }),
    [`${folder}/index.js`]: "require('untyped');",
    [`${folder}/src/index.ts`]: "import 'untyped';",
    [`${folder}/index.d.ts`]: `import type { Row } from 'typed'; export declare function first(): ${result};`,
  });
  const steps = [];
  const cwd = project({ ...side('old', "Row['id']"), ...side('new', '2') });
  const { changes } = await diff('old', 'new', { cwd, cache: false, onProgress: (step) => steps.push(step) });
  expect(changes).toMatchObject([{ path: 'first', severity: 'breaking' }]);
  expect(registry.requests.filter((path) => path.startsWith('untyped'))).toEqual([]);
  expect(steps.filter((step) => step.startsWith('Installing'))).toHaveLength(1);
});

test.each([
  ['in each half of a dual package is no error', '', []],
  ['twice in one half is', 'declare global { interface Node { view: string } }', ['declarations-invalid']],
])('a global that is declared %s', async (_, again, kinds) => {
  const exports = { import: './index.mjs', require: './index.cjs' };
  const side = (folder, added, more) => {
    const types = `export declare class View { private id: 1 }\n${added}`;
    return {
      [`${folder}/package.json`]: manifest('lib', { exports }),
      [`${folder}/index.mjs`]: '',
      [`${folder}/index.cjs`]: '',
      [`${folder}/index.d.mts`]: types + more,
      [`${folder}/index.d.cts`]: types,
    };
  };
  const cwd = project({
    ...side('old', '', ''),
    ...side('new', 'declare global { interface Node { view: View } }', again),
  });
  const { changes } = await diff('old', 'new', { cwd });
  expect(changes.filter(({ severity }) => severity !== 'compatible').map(({ kind }) => kind)).toEqual(kinds);
});

test('names that resolve in only one version are one change', async () => {
  const side = (folder, head) => ({
    [`${folder}/package.json`]: manifest('lib'),
    [`${folder}/index.d.ts`]: `${head}\nexport declare function a(x: Row): void;\nexport declare function b(): Cell;`,
  });
  const cwd = project({
    ...side('old', ''),
    ...side('new', 'interface Row { id: 1 }\ninterface Cell { id: 1 }\nexport {};'),
  });
  const { changes } = await diff('old', 'new', { cwd });
  expect(changes).toMatchObject([{ kind: 'not-compared', also: [{ kind: 'not-compared' }] }]);
});

test('the names of an `export *` that leads nowhere now are told with it', async () => {
  const side = (folder, file) => ({
    [`${folder}/package.json`]: manifest('lib'),
    [`${folder}/index.d.ts`]: "export * from './shapes.js';\nexport declare const size: number;",
    [`${folder}/${file}.d.ts`]: 'export interface Box { id: 1 }\nexport interface Ring { id: 2 }',
  });
  const { changes } = await diff('old', 'new', { cwd: project({ ...side('old', 'shapes'), ...side('new', 'forms') }) });
  expect(changes.filter(({ severity }) => severity === 'breaking')).toMatchObject([
    { kind: 'declaration-missing', also: [{ path: 'Box' }, { path: 'Ring' }] },
  ]);
});

test('a plugin is compared beside the framework that it has only for development', async () => {
  registry.publish(manifest('frame'), { 'index.d.ts': 'export interface Request { url: string }' });
  const side = (folder, range, value) => ({
    [`${folder}/package.json`]: manifest('lib', { devDependencies: { frame: range, linter: '1' } }),
    [`${folder}/index.d.ts`]: `/**
      * import 'linter';
      */
      import 'frame';
      declare module 'frame' { interface Request { cookie: ${value} } }`,
  });
  const cwd = project({ ...side('old', '1', 'string'), ...side('new', '2', 'string | undefined') });
  const { changes } = await diff('old', 'new', { cwd });
  expect(changes).toMatchObject([{ path: 'Request.cookie', kind: 'property-widened', severity: 'breaking' }]);
  expect(registry.requests.filter((path) => path.startsWith('linter'))).toEqual([]);
});

test('a first import of what a package has only for development breaks its consumers', async () => {
  registry.publish(manifest('tool'), { 'index.d.ts': 'export interface Row { id: 1 }' });
  const side = (folder, text) => ({
    [`${folder}/package.json`]: manifest('lib', { devDependencies: { tool: '1' } }),
    [`${folder}/index.d.ts`]: `${text}\nexport declare function first(): Row;`,
  });
  const cwd = project({
    ...side('old', 'interface Row { id: 1 }\nexport {};'),
    ...side('new', "import type { Row } from 'tool';"),
  });
  const { changes } = await diff('old', 'new', { cwd });
  expect(changes[0]).toMatchObject({ kind: 'declaration-missing', severity: 'breaking' });
});

test.each([
  ['show through are one change', '', 1],
  ['are exported are each a change', 'export type { Store };', 3],
])('the breaks in the types of a dependency that %s', async (_, exported, count) => {
  const name = `state${count}`;
  registry.publish(manifest(name), { 'index.d.ts': 'export interface Store { a(): 1; b: string; c(x: Date): void }' });
  registry.publish(manifest(name, { version: '2.0.0' }), {
    'index.d.ts': 'export interface Store { b: number; c(x: URL): void }',
  });
  const side = (folder, range) => ({
    [`${folder}/package.json`]: manifest('lib', { dependencies: { [name]: range } }),
    [`${folder}/index.d.ts`]: `import type { Store } from '${name}';\nexport declare function open(): Store;\n${exported}`,
  });
  const { changes } = await diff('old', 'new', { cwd: project({ ...side('old', '1'), ...side('new', '2') }) });
  const breaking = changes.filter(({ severity }) => severity === 'breaking');
  expect(breaking).toHaveLength(count);
  const paths = breaking.flatMap((change) => [change, ...(change.also ?? [])]).map(({ path }) => path);
  expect(new Set(paths)).toEqual(new Set(['Store.a', 'Store.b', 'Store.c']));
});
