import { project } from '@glassbox/fixtures';
import { expect, test } from 'vitest';
import { existingTsdTests } from '../../src/tests/existing-files.js';
import { runBlackboxTests } from '../../src/tests/run.js';
import { install, manifest, sound } from '../rules/fixture.js';

const TESTS = ['index.test-d.ts', 'types/main.test-d.ts', 'test-d/a.ts', 'spec/b.ts', 'blackbox/c.test-d.ts'];

test.each([
  [{ scripts: { test: 'xo && tsd' } }, ['index.test-d.ts']],
  [{ devDependencies: { tsd: '*' }, types: './types/main.d.ts' }, ['types/main.test-d.ts']],
  [{ scripts: { test: 'tsd' }, types: 'dist/index.d.ts' }, ['test-d/a.ts']],
  [{ tsd: { directory: 'spec' }, main: 'lib/main.js' }, ['spec/b.ts']],
  [
    { scripts: { test: 'tsd --files "{spec,blackbox}/*.ts" -f=test-d/a.ts && ava -f x' } },
    ['spec/b.ts', 'test-d/a.ts'],
  ],
  [{ scripts: { build: 'tsdown', test: 'vitest --typecheck' } }, []],
])('under %j, tsd has %j', (fields, expected) => {
  const dir = project({ 'package.json': fields, ...Object.fromEntries(TESTS.map((file) => [file, ''])) });
  expect(existingTsdTests(dir, 'blackbox')).toEqual(expected);
});

test('they run against the tarball where they are', async () => {
  const tsd = "import { expectType } from 'tsd';\n";
  const pkg = await install({
    ...sound,
    'package.json': manifest({ files: ['index.*'], types: 'index.d.ts', scripts: { test: 'tsd' } }),
    'tsconfig.json': { compilerOptions: { types: [], lib: ['es2020'], paths: { lib: ['./src/index.ts'] } } },
    'extra.d.ts': 'export declare const extra: 1;',
    'src/index.ts': "export const add = (a: number, b: number) => 'of the sources';",
    'src/inner.ts': 'export const inner = 1;',
    'test-d/fixtures/two.d.ts': 'export declare const two: number;',
    'test-d/passes.ts': `${tsd}import { add } from '..';
      import { add as named } from 'lib';
      import { add as source } from '../src/index.js';
      import { two } from './fixtures/two.js';
      expectType<number>(add(named(1, two), source(1, 2)));`,
    'test-d/fails.ts': `${tsd}import { add } from '../index.js';\nexpectType<string>(add(1, 2));`,
    'test-d/unpacked.ts': "import { extra } from '../extra.js';",
    'test-d/white.ts': "import { inner } from '../src/inner.js';",
  });
  const { findings, ran } = await runBlackboxTests(pkg);
  expect(findings.map(({ rule, file, line }) => `${rule} ${file}:${line}`).toSorted()).toEqual([
    'not-analysed test-d/white.ts:undefined',
    'test-failure test-d/fails.ts:3',
    'test-failure test-d/unpacked.ts:1',
  ]);
  expect(ran.tsd).toBe(3);
});
