import path from 'node:path';
import { generateTypes } from '@glassbox/testable/types';
import { describe, expect, test } from 'vitest';
import { babelConfig, installed, JEST, jestConfig, project, REGISTER, run, tsconfig, TSX } from './project.js';
import { VITEST, vitestConfig } from './project.js';

const SAFE = `
/** @testable */
const marked = () => 1;
const unmarked = () => 2;
export const sum = () => marked() + unmarked();
export class Safe {
  /** @testable */
  #marked = 1;
  #unmarked = 2;
  private soft = 3;
}
`;

const HEAD = `
import assert from 'node:assert/strict';
import { internals, replace } from '@glassbox/testable';
import * as safe from '../src/safe.testable.js';
`;

const CASES = {
  tagged: `
  replace(safe, 'marked', () => 5);
  assert.deepEqual([safe.sum(), internals(new safe.Safe())['#marked']], [7, 1]);
  const refusal = /the option reach is 'tagged'\\. Mark it @testable/;
  // @ts-expect-error
  assert.throws(() => safe.unmarked(), refusal);
  // @ts-expect-error
  assert.throws(() => replace(safe, 'unmarked', () => 0), refusal);
  // @ts-expect-error
  assert.throws(() => replace(safe, 'sum', () => 0), refusal);
  // @ts-expect-error
  assert.throws(() => internals(new safe.Safe())['#unmarked'], refusal);
  // @ts-expect-error
  assert.throws(() => internals(new safe.Safe()).soft, refusal);
  // @ts-expect-error
  await assert.rejects(import('../src/vendor/lib.testable.js'), /src\\/vendor\\/lib\\.ts cannot be opened, because the option exclude matches it/);
  // @ts-expect-error
  await assert.rejects(import('../scripts/task.testable.js'), /the option include does not match it/);`,
  internal: `
  replace(safe, 'unmarked', () => 5);
  assert.equal(safe.sum(), 6);
  // @ts-expect-error
  assert.throws(() => internals(new safe.Safe())['#marked'], /the option reach is 'internal'/);
  // @ts-expect-error
  assert.throws(() => internals(new safe.Safe()).soft, /the option reach is 'internal'/);`,
};

function controlled(reach: keyof typeof CASES, runner: string, type = 'module') {
  const testable = { reach, include: ['src'], exclude: 'src/vendor/**' };
  return project({
    'package.json': JSON.stringify({ type, glassbox: { testable } }),
    'tsconfig.json': tsconfig(),
    'vitest.config.js': vitestConfig(),
    'jest.config.json': jestConfig('@glassbox/testable/jest'),
    'babel.config.json': babelConfig,
    'src/safe.ts': SAFE,
    'src/vendor/lib.ts': 'export const lib = 1;',
    'scripts/task.ts': 'export const task = 1;',
    'test/safe.test.ts': `${runner}${HEAD}test('controls', async () => {${CASES[reach]}\n});`,
  });
}

const NODE_TEST = "import { test } from 'node:test';";
const passed = (summary: RegExp) => ({ status: 0, output: expect.stringMatching(summary) });

describe('the options in package.json hold', () => {
  test('in Vitest', async () => {
    expect(await run(controlled('tagged', "import { test } from 'vitest';"), VITEST)).toEqual(
      passed(/Tests +1 passed/),
    );
  });

  test('in Jest', async () => {
    expect(await run(controlled('tagged', '', 'commonjs'), JEST)).toEqual(passed(/Tests: +1 passed/));
  });

  test.each(['tagged', 'internal'] as const)('in node:test and in the types, with reach %s', async (reach) => {
    const dir = controlled(reach, NODE_TEST);
    expect(await run(dir, [...TSX, ...REGISTER, 'test/safe.test.ts'])).toEqual(passed(/pass 1\n/));
    await generateTypes(dir);
    expect(await run(dir, [path.join(installed('typescript', '../../..'), 'bin/tsc')])).toEqual({
      status: 0,
      output: '',
    });
  });
});
