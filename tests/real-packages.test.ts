import { ifExhaustive, project } from '@glassbox/fixtures';
import { expect, it } from 'vitest';
import { glassbox } from './glassbox.js';

const json = async (...args) => JSON.parse((await glassbox([...args, '--json'], project())).stdout);

it.each([
  ['commander@12.1.0', 'Command', []],
  ['@rushstack/terminal@0.24.10', 'Terminal', ['warning unenforced-contract']],
  ...ifExhaustive(
    ['zod@3.23.8', 'ZodString', ['warning default-export-mismatch', 'warning types-format-mismatch']],
    ['rxjs@7.8.2', 'Observable', []],
    ['hono@5.0.3', 'Hono', ['warning internal-leak']],
    ['mongodb@6.22.0', 'MongoClient', ['warning types-runtime-mismatch']],
  ),
])('checks %s and reads its surface', async (spec, exported, expected) => {
  const [{ findings, contractTests }] = (await json('check', spec)).packages;
  expect([...new Set(findings.map(({ severity, rule }) => `${severity} ${rule}`))].toSorted()).toEqual(expected);
  expect(contractTests.generated).toBeGreaterThan(300);
  const failed = findings.filter(({ rule }) => rule === 'unenforced-contract' || rule === 'internal-leak');
  expect(contractTests.generated - contractTests.passed).toBe(failed.length);

  const { entries } = await json('surface', spec);
  expect(entries[0].exports).toContainEqual(
    expect.objectContaining({ name: exported, kind: 'class', access: 'public' }),
  );
});
