// `init` and then `check`, on projects that are built and tested in different ways.
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { exhaustive, ifExhaustive, project, stockTsc, writeFiles } from '@glassbox/fixtures';
import { expect, test } from 'vitest';
import { glassbox, installed, output, tool } from './tools.js';

const SOURCE = `const round = (n: number): number => Math.round(n);
export function cents(amount: number): number {
  return round(amount * 100);
}
`;
const whiteBox = (runner, extension) => `import { expect, test } from '${runner}';
import * as index from '../src/index.testable${extension}';

test('reaches what is not exported', () => {
  expect(index.round(1.5)).toBe(2);
});
`;
const NOT_FOR_THE_RUNNER = { 'blackbox/later.test.ts': "throw new Error('The runner ran a black-box test.');\n" };
const CLEAN = { findings: [], blackboxTests: { tsd: 1 } };

const tsc = (dir, ...args) => output(dir, [process.execPath, stockTsc('7'), ...args]);
const built = (dir) =>
  readdirSync(join(dir, 'dist')).map((file) => [file, readFileSync(join(dir, 'dist', file), 'utf8')]);

test.runIf(exhaustive)('a bundler with dual output, and Vitest', async () => {
  const dir = installed({
    'package.json': {
      name: 'dual',
      version: '1.0.0',
      type: 'module',
      exports: { import: './dist/index.js', require: './dist/index.cjs' },
      scripts: { build: 'tsup src/index.ts --format esm,cjs', test: 'vitest run' },
    },
    'tsconfig.json': {
      compilerOptions: {
        module: 'preserve',
        target: 'es2022',
        strict: true,
        skipLibCheck: true,
        types: [],
        rootDir: 'src',
      },
      include: ['src'],
    },
    'src/index.ts': SOURCE,
    'test/index.test.ts': '',
  });
  await tool(dir, 'tsup/dist/cli-default.js', 'src/index.ts', '--format', 'esm,cjs', '--dts');
  expect((await glassbox(dir, 'init', '--yes')).packages).toMatchObject([
    { build: 'tsup', runner: 'vitest', todo: [{ message: expect.stringContaining('`glassbox test`') }] },
  ]);
  expect((await glassbox(dir, 'check')).packages).toMatchObject([CLEAN]);

  writeFiles(dir, { ...NOT_FOR_THE_RUNNER, 'test/index.test.ts': whiteBox('vitest', '.js') });
  expect((await tool(dir, 'vitest/vitest.mjs', 'run')).stdout).toMatch(/Test Files +1 passed \(1\)/);
  // The plugin wrote the types of the testable import, and the tests' new tsconfig finds them.
  await tsc(dir, '--project', 'test');
  const [{ files }] = JSON.parse((await output(dir, ['npm', 'pack', '--dry-run', '--json'])).stdout);
  expect(files.map(({ path }) => path).filter((path) => /^(api|blackbox|\.testable)\//.test(path))).toEqual([]);
});

test.runIf(exhaustive)('CommonJS, and Jest', async () => {
  const dir = installed({
    'package.json': {
      name: 'common',
      version: '1.0.0',
      main: 'dist/index.js',
      types: 'dist/index.d.ts',
      files: ['dist'],
      scripts: { build: 'tsc', test: 'jest' },
    },
    'tsconfig.json': {
      compilerOptions: {
        module: 'commonjs',
        target: 'es2022',
        declaration: true,
        skipLibCheck: true,
        types: [],
        rootDir: 'src',
        outDir: 'dist',
      },
      exclude: ['test', 'dist'],
    },
    'jest.config.js': "/** @type {import('jest').Config} */\nmodule.exports = {\n  preset: 'ts-jest',\n};\n",
    'src/index.ts': SOURCE,
    'test/index.test.ts': whiteBox('@jest/globals', ''),
  });
  await tsc(dir);
  const before = built(dir);
  expect((await glassbox(dir, 'init', '--yes')).packages).toMatchObject([{ build: 'tsc', runner: 'jest' }]);
  expect((await glassbox(dir, 'check')).packages).toMatchObject([CLEAN]);

  writeFiles(dir, NOT_FOR_THE_RUNNER);
  await glassbox(dir, 'types');
  await tsc(dir);
  expect(built(dir)).toEqual(before);
  const { stderr } = await tool(dir, 'jest/bin/jest.js', '--runInBand', '--no-watchman');
  expect(stderr).toMatch(/Test Suites: 1 passed, 1 total/);
});

test.each([
  ['pnpm', { 'package.json': { private: true }, 'pnpm-workspace.yaml': 'packages: [packages/*]\n' }, 'workspace:^'],
  ...ifExhaustive(['npm', { 'package.json': { private: true, workspaces: ['packages/*'] } }, '^1.0.0']),
])('a workspace of %s', async (manager, root, range) => {
  const member = (name, code, types, more = {}) => ({
    [`packages/${name}/package.json`]: {
      name: `@shop/${name}`,
      version: '1.0.0',
      type: 'module',
      exports: './index.js',
      ...more,
    },
    [`packages/${name}/index.js`]: code,
    [`packages/${name}/index.d.ts`]: types,
  });
  const reexport = "export { cents } from '@shop/money';\n";
  const dir = project({
    ...root,
    ...member('money', 'export const cents = (n) => n * 100;\n', 'export declare function cents(n: number): number;\n'),
    ...member('cart', `${reexport}export class Cart {}\n`, `${reexport}export declare class Cart {}\n`, {
      dependencies: { '@shop/money': range },
    }),
    ...member('site', '', '', { private: true }),
  });
  const result = await glassbox(dir, 'init', '--yes', '--filter', 'cart');
  expect(result).toMatchObject({ manager, packages: [{ directory: '.' }, { directory: 'packages/cart' }] });
  // tsd takes longer than all the rest, and the tests above run it.
  rmSync(join(dir, 'packages/cart/blackbox/api.test-d.ts'));
  expect((await glassbox(dir, 'check')).packages).toMatchObject([
    { name: '@shop/money', findings: [] },
    { name: '@shop/cart', findings: [] },
  ]);
  expect((await glassbox(dir, 'check', '--filter', '!money')).packages).toMatchObject([{ name: '@shop/cart' }]);
});

test.each([
  [['index.*', 'half.js'], 'glassbox test'],
  [['index.*'], undefined],
])('where the tarball has %j, the script of the tests is %s', async (files, script) => {
  const dir = project({
    'package.json': {
      name: 'lib',
      version: '1.0.0',
      type: 'module',
      exports: './index.js',
      files,
      scripts: { test: 'node --test a.test.js' },
    },
    'index.js': "export { half } from './half.js';",
    'half.js': 'export const half = (n) => n / 2;',
    'a.test.js':
      "import test from 'node:test';\nimport { half } from './index.js';\ntest('half', (t) => t.assert.equal(half(4), 2));",
  });
  await glassbox(dir, 'init', '--yes', '--no-baseline');
  expect(JSON.parse(readFileSync(join(dir, 'package.json'), 'utf8')).scripts['glassbox:test']).toBe(script);
});

test('the reports of API Extractor stay, and check compares its own beside them', async () => {
  const theirs = '## API Report File for "lib"\r\n';
  const dir = project({
    'package.json': { name: 'lib', version: '1.0.0', type: 'module', exports: './index.js', files: ['index.*'] },
    'api-extractor.json': { apiReport: { enabled: true } },
    'etc/lib.api.md': theirs,
    'index.js': 'export let a;',
    'index.d.ts': 'export declare let a: unknown;',
  });
  await glassbox(dir, 'init', '--yes', '--no-baseline');
  expect((await glassbox(dir, 'report')).reports).toMatchObject([
    { file: 'etc/lib~glassbox.api.md', status: 'unchanged' },
  ]);
  expect(readFileSync(join(dir, 'etc/lib.api.md'), 'utf8')).toBe(theirs);
});
