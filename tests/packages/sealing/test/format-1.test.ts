// The files in ../format-1 are what Glassbox 0.1 wrote for the library in pricing.ts. Never write them again.
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { listFiles } from '@glassbox/core/plumbing';
import { project, stockTsc, writeFiles } from '@glassbox/fixtures';
import { beforeAll, expect, test } from 'vitest';
import { run } from './installed.js';
import { SOURCES } from './pricing.js';

const stored = join(import.meta.dirname, '../format-1');
const WRITTEN = Object.fromEntries(
  listFiles(stored).map((file) => [file.replace(/^types/, 'dist').slice(0, -4), readFileSync(join(stored, file))]),
);
const command = join(import.meta.dirname, '../../../../packages/cli/bin/glassbox.js');

function glassbox(dir, ...args) {
  const { status, output } = run(dir, command, ...args, '--json');
  return { status, ...JSON.parse(output) };
}

function built() {
  const dir = project({ ...SOURCES, 'package.json': { ...SOURCES['package.json'], files: ['dist'] } });
  expect(run(dir, stockTsc('7'), '--declarationMap', 'false')).toEqual({ status: 0, output: '' });
  return writeFiles(dir, WRITTEN);
}

let one, two;
beforeAll(() => {
  [one, two] = [built(), built()];
  expect(glassbox(two, 'seal')).toMatchObject({ status: 0, sealed: { classes: 4 }, notes: [] });
});

test('`seal` moves format 1 to what it writes for a new build', () => {
  const fresh = project(SOURCES);
  run(fresh, stockTsc('7'), '--declarationMap', 'false');
  glassbox(fresh, 'seal');
  const text = (dir, file) => readFileSync(join(dir, 'dist', file), 'utf8');
  expect(text(one, 'cart.d.ts')).toMatch(/^\/\/ glassbox-sealed 1/);
  expect(text(two, 'cart.d.ts')).toMatch(/^\/\/ glassbox-sealed 2/);
  for (const file of listFiles(join(fresh, 'dist'))) expect(text(two, file)).toBe(text(fresh, file));
});

test.each([1, 2])('the report and the contract tests of format 1 pass on format %i', (format) => {
  const { status, packages } = glassbox(format === 1 ? one : two, 'check', '--no-cache');
  const [{ findings, contractTests, blackboxTests }] = packages;
  const errors = findings.filter(({ severity }) => severity === 'error');
  expect({ status, errors, tsd: blackboxTests.tsd }).toEqual({ status: 0, errors: [], tsd: 1 });
  expect(contractTests.passed).toBe(contractTests.generated);
});

test('`diff` finds no change between the formats, either way', () => {
  expect(glassbox(one, 'diff', one, two)).toMatchObject({ status: 0, changes: [] });
  expect(glassbox(one, 'diff', two, one)).toMatchObject({ status: 0, changes: [] });
});

test('`surface` and `contract` say the same of both', () => {
  const placeless = (result) => JSON.stringify(result, (key, value) => (/^(?:line|dir)$/.test(key) ? 0 : value));
  for (const name of ['surface', 'contract']) {
    expect(glassbox(one, name).status).toBe(0);
    expect(placeless(glassbox(one, name))).toBe(placeless(glassbox(two, name)));
  }
});

test('`lint` holds a consumer to a dependency in format 1', () => {
  const dir = project({
    'package.json': { name: 'shop', type: 'module' },
    'tsconfig.json': { compilerOptions: { module: 'nodenext', types: [] }, files: ['a.ts'] },
    'a.ts': `import { Cart } from 'pricing';\nexport abstract class Mine extends Cart {}`,
    'node_modules/pricing/package.json': SOURCES['package.json'],
  });
  cpSync(join(one, 'dist'), join(dir, 'node_modules/pricing/dist'), { recursive: true });
  expect(glassbox(dir, 'lint').packages[0].findings).toMatchObject([{ rule: 'extends-non-open', line: 2 }]);
});
