// What the sources hide, and what the command says of it.
import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { exhaustive, writeFiles } from '@glassbox/fixtures';
import { explain } from 'glassbox';
import { describe, expect, it } from 'vitest';
import { glassbox, manifest, tested, TSCONFIG, withTools } from './project.js';

const HEAD = "import assert from 'node:assert'; import { describe, test } from 'node:test';";
const library = (code, files = {}, rest = {}) =>
  withTools({
    'package.json': manifest('node --test', rest),
    'src/index.js': `${code}\nexport const unused = 0;`,
    'dist/index.js': `${code}\nexport const unused = 0;`,
    'test/a.js': `${HEAD} import { a } from '../src/index.js';\ndescribe('a', () => test('is one', () => assert.ok(a() === 1, 'not one')));`,
    ...files,
  });
const ONE = 'export const a = () => 1;';
const dependency = (name, code) => ({
  [`node_modules/${name}/package.json`]: { name, version: '1.0.0', type: 'module', exports: './index.js' },
  [`node_modules/${name}/index.js`]: code,
});

it("reports the rule's own example, and not its fix", async () => {
  const [{ failing, fixed }] = explain('fails-when-published');
  expect((await tested(withTools(failing))).said).toEqual([
    expect.stringMatching(/^fails-when-published greet.test.js:5 "greets".*ENOENT.*node_modules\/lib\/greeting.txt/),
  ]);
  expect(await tested(withTools({ ...failing, ...fixed }))).toMatchObject({ status: 0, said: [] });
});

it('catches a devDependency', async () => {
  const dir = library("export { a } from 'tool';", dependency('tool', ONE), { devDependencies: { tool: '1.0.0' } });
  expect((await tested(dir)).findings).toMatchObject([
    {
      rule: 'fails-when-published',
      message: expect.stringContaining("Cannot find package 'tool'"),
      fix: expect.stringContaining('"dependencies"'),
    },
  ]);
});

it('catches an export that the build lost, in a test that names the package', async () => {
  const dir = library(ONE, {
    'dist/index.js': 'export const unused = 0;',
    'test/a.js': `${HEAD} import { a } from 'lib'; test('a', () => a());`,
  });
  expect((await tested(dir)).said).toEqual([
    expect.stringMatching(/^fails-when-published .*'lib' does not provide an export named 'a'/),
  ]);
});

it('tells a test that fails anyway from one that fails when published', async () => {
  const { said } = await tested(library('export const a = () => 2;'));
  expect(said).toEqual(['test-failure test/a.js:2 "a > is one" fails on the sources and on the tarball: not one']);
});

it('leads a script that a test starts to the tarball', async () => {
  const dir = library(ONE, {
    'package.json': manifest('node --test test/a.js'),
    'dist/index.js': 'export const a = () => 2, unused = 0;',
    'test/fixtures/print':
      "#!/usr/bin/env node\nimport { a } from '../../src/index.js'; process.stdout.write(String(a()));",
    'test/a.js': `${HEAD} import { execFileSync } from 'node:child_process'; import 'lib';
      test('prints', () => assert.equal(String(execFileSync(process.execPath, ['test/fixtures/print'])), '1'));`,
  });
  expect((await tested(dir)).said).toEqual([expect.stringMatching(/^fails-when-published test\/a.js:2 "prints"/)]);
});

it('keeps bindings live', async () => {
  const dir = library('export let count = 0; export const a = () => ++count;', {
    'test/a.js': `${HEAD} import { a, count } from '../src/index.js'; test('counts', () => assert.equal(a(), count));`,
  });
  expect(await tested(dir)).toMatchObject({ status: 0, files: [{ passed: 1 }] });
});

it.each([
  ['every test is skipped', `${HEAD} import { a } from '../src/index.js'; test.skip('a', () => a());`],
  ['no file is black', `${HEAD} test('a', () => {});`],
])('does not pass where %s, whatever the settings', async (_, test) => {
  const { status, said } = await tested(
    library(ONE, { 'test/a.js': test }, { glassbox: { rules: { 'test-failure': 'off' } } }),
  );
  expect([status, said]).toEqual([1, [expect.stringContaining('No test ran against the tarball')]]);
});

it('gives the runner what follows --', async () => {
  const dir = library(ONE, {
    'test/b.js': `${HEAD} import { a } from 'lib'; test('wrong', () => assert.equal(a(), 2));`,
  });
  expect(await tested(dir, '--', '--test-name-pattern', 'is one')).toMatchObject({
    status: 0,
    byFile: { 'test/a.js': { passed: 1 } },
  });
});

it('fails below --min-api', async () => {
  const dir = library(ONE);
  expect((await tested(dir, '--list', '--min-api', '50')).status).toBe(0);
  expect((await tested(dir, '--list', '--min-api', '51')).said).toEqual([
    expect.stringContaining('use 50% of the API, and --min-api asks for 51%'),
  ]);
});

it.each([
  ['an unknown runner', { 'package.json': manifest('uvu test'), 'test/a.js': '' }, [], /`uvu test`[^]*Vitest, Jest/],
  ['a runner that is not installed', { 'package.json': manifest('jest') }, [], /jest, which is not in[^]*Install/],
  [
    'an unbuilt package',
    { 'package.json': manifest('node --test', { exports: './out/index.js' }) },
    [],
    /is not built/,
  ],
  ['a share above 100', {}, ['--min-api', '101'], /from 0 to 100/],
  ['a published package', {}, ['zod@3.23.8'], /is not a folder/],
])('refuses %s', async (_, files, args, message) => {
  expect(await glassbox(library(ONE, files), 'test', ...args)).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
});

describe('the output', () => {
  const broken = () => library(ONE, { 'dist/index.js': 'export const a = () => 2, unused = 0;', 'test/none.js': '' });

  it('reads as boxes, failures and API', async () => {
    expect((await glassbox(broken(), 'test')).stdout).toMatchInlineSnapshot(`
      "lib@1.0.0  2 test files under node:test
        1 black  0 tests passed, 1 failed on the tarball, as an ES module
        0 white
        1 none   take nothing from the package

      error fails-when-published  test/a.js:2:49
        2 │ describe('a', () => test('is one', () => assert.ok(a() === 1, 'not one')));
          │                                                 ^^
        "a > is one" passes on the sources, and fails on the tarball: not one
        If the build is up to date, it has changed what the code does.

      50% of the API is tested from outside: 1 of 2 exports and members
        Used by no test:
          unused

      ✖ lib@1.0.0  1 error, 0 warnings
      "
    `);
  });

  it.each([
    [
      'markdown',
      /2 test files \(1 black, 0 white, 1 none\)[^]*50% of the API[^]*#### fails-when-published[^]*`unused`/,
    ],
    ['github', /^::error file=test\/a.js,line=2,.*not one/],
    ['sarif', /"ruleId": "fails-when-published"/],
  ])('comes as %s', async (format, expected) => {
    expect(await glassbox(broken(), 'test', '--format', format)).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(expected),
    });
  });
});

it("tests each package of a workspace with its siblings' tarballs", async () => {
  const member = (name, code, test, rest) => ({
    [`packages/${name}/package.json`]: manifest('node --test', { name, ...rest }),
    [`packages/${name}/src/index.js`]: code,
    [`packages/${name}/dist/index.js`]: code,
    [`packages/${name}/test/a.js`]: `${HEAD} import { check } from '../../../support/check.js'; import { made } from '../src/index.js'; ${test}`,
  });
  const dir = withTools({
    'package.json': { private: true, workspaces: ['packages/*'] },
    'support/check.js': "import assert from 'node:assert'; export const check = assert.ok;",
    'support/package.json': { type: 'module' },
    ...member('base', 'export class Base {} export const made = new Base();', "test('a', () => check(made));"),
    ...member(
      'top',
      "import { Base } from 'base'; export const made = new Base();",
      "import { Base } from 'base'; test('a', () => check(made instanceof Base));",
      {
        dependencies: { base: '^1.0.0' },
      },
    ),
  });
  mkdirSync(join(dir, 'node_modules'));
  symlinkSync(join(dir, 'packages/base'), join(dir, 'node_modules/base'), 'junction');
  const names = async (...args) =>
    JSON.parse((await glassbox(dir, 'test', '--json', ...args)).stdout).packages.map(({ name, files, findings }) => [
      name,
      files[0].passed,
      findings,
    ]);
  expect(await names()).toEqual([
    ['base', 1, []],
    ['top', 1, []],
  ]);
  expect(await names('--filter', 'top', '--list')).toEqual([['top', undefined, []]]);
});

it('catches a class that the build renamed, under Vitest', async () => {
  const dir = withTools(
    {
      'package.json': manifest('vitest run'),
      'tsconfig.json': TSCONFIG,
      'src/index.ts': "export { Overdrawn, Kind } from './errors.js';",
      'src/errors.ts':
        'export class Overdrawn extends Error { override name = this.constructor.name; }\nexport const enum Kind { Small = 1 }',
      'dist/index.js': 'class o extends Error { name = this.constructor.name; } export { o as Overdrawn };',
      'test/public.test.ts': `import { expect, test } from 'vitest'; import { Kind, Overdrawn } from '../src/errors.js';
        test('has its name', () => expect(new Overdrawn().name).toBe('Overdrawn'));
        test('needs no code for a const enum', () => expect(Kind.Small).toBe(1));`,
    },
    'vitest',
  );
  expect((await tested(dir)).said).toEqual([
    expect.stringMatching(
      /^fails-when-published test\/public.test.ts:2 "has its name".*expected 'o' to be 'Overdrawn'/,
    ),
  ]);
});

it.runIf(exhaustive)("lets Vitest's mocks and resets reach both builds", async () => {
  const body = 'let calls = 0; const a = () => [hostname(), ++calls];';
  const dir = withTools(
    {
      'package.json': manifest('vitest', { exports: { import: './dist/index.js', require: './dist/index.cjs' } }),
      'src/index.js': `import { hostname } from 'node:os'; ${body} export { a };`,
      'dist/index.js': `import { hostname } from 'node:os'; import { createRequire } from 'node:module'; const require = createRequire(import.meta.url); ${body} export { a };`,
      'dist/index.cjs': `const { hostname } = require('os'); ${body} exports.a = a;`,
      'a.test.js': `import { expect, test, vi } from 'vitest'; import { a } from './src/index.js';
        vi.mock('node:os', () => ({ hostname: () => 'mocked' }));
        test('mocks', () => expect(a()).toEqual(['mocked', 1]));
        test('resets', async () => { vi.resetModules(); expect((await import('./src/index.js')).a()).toEqual(['mocked', 1]); });`,
      'inner/a.test.js':
        "import { test } from 'vitest'; test('has a like name, and is not run', () => { throw new Error(); });",
    },
    'vitest',
  );
  expect(await tested(dir)).toMatchObject({
    said: [],
    byFile: { 'a.test.js': { passed: 2 } },
    formats: ['esm', 'commonjs'],
  });
});

it.runIf(exhaustive)('catches an import that only a runner forgives', async () => {
  const dir = writeFiles(withTools({}, 'tsx'), {
    'package.json': manifest('node --import tsx --test test/a.ts'),
    'tsconfig.json': TSCONFIG,
    'src/index.ts': "export { a } from './a';",
    'src/a.ts': ONE,
    'dist/index.js': "export { a } from './a';",
    'dist/a.js': ONE,
    'test/a.ts': `${HEAD} import { a } from '../src/a'; test('a', () => assert.equal(a(), 1));`,
  });
  expect((await tested(dir)).said).toEqual([
    expect.stringMatching(/^fails-when-published test\/a.ts.*Node cannot load node_modules\/lib\/dist\/index.js/),
  ]);
});
