import { readFileSync } from 'node:fs';
import path from 'node:path';
import { exhaustive } from '@glassbox/fixtures';
import { generateTypes } from '@glassbox/testable/types';
import { expect, test } from 'vitest';
import { library } from './fixtures/library.js';
import { babelConfig, installed, JEST, jestConfig, project, REGISTER, run, tsconfig, TSX } from './project.js';
import { VITEST, vitestConfig } from './project.js';
import type { Files } from './project.js';

const SOURCES = {
  ...library,
  'src/tally.ts': `import { zero } from './zero.js';
let last = 0;
export function tally(values: number[]) {
  for (last of values) {
    if (last < zero()) return -1;
  }
  zero();
  last++;
  return last;
}
export class Small { static #made = 0; #a() { return Small.#made; } b() { return this.#a(); } }
`,
};

/** Leaves statements, branches and functions uncovered, and is the same whether or not the modules are opened. */
const exercise = (runner: string, suffix: string) => `${runner}
import * as cart from '../src/cart${suffix}.js';
import * as tally from '../src/tally${suffix}.js';
import * as view from '../src/view${suffix}.js';
import { revise } from '../src/rates.js';
${suffix && `import { fresh } from '@glassbox/testable'; const asked = [fresh, 'Math', 'Number', 'Error'];`}
test('some of it', () => {
  revise();
  new cart.Cart().add(2).total();
  cart.describe();
  tally.tally([1, 2]);
  view.View();
});
`;

/** The figures of each source file, first plain and then opened. */
async function figures(
  runner: string,
  setUp: (isOpened: boolean) => { files: Files; args: string[] },
  read: (dir: string, output: string) => unknown[],
) {
  const results = [];
  for (const isOpened of [false, true]) {
    const { files, args } = setUp(isOpened);
    const dir = project({
      ...SOURCES,
      'package.json': '{ "type": "module" }',
      'tsconfig.json': tsconfig(),
      'test/some.test.ts': exercise(runner, isOpened ? '.testable' : ''),
      ...files,
    });
    const { status, output } = await run(dir, args);
    expect(status, output).toBe(0);
    results.push(read(dir, output));
  }
  expect(results[0]!.length).toBeGreaterThanOrEqual(3);
  return results;
}

function summary(dir: string) {
  const all = JSON.parse(readFileSync(path.join(dir, 'coverage/coverage-summary.json'), 'utf8'));
  return Object.entries(all).map(([file, counts]) => [path.basename(file), counts]);
}

test.each(['v8', 'istanbul'])('Vitest reports the same %s coverage', async (provider) => {
  const options = `coverage: { enabled: true, provider: '${provider}', reporter: 'json-summary', include: ['**/*.{ts,tsx}'] }`;
  const [plain, opened] = await figures(
    "import { test } from 'vitest';",
    (isOpened) => ({
      files: { 'vitest.config.js': isOpened ? vitestConfig('', options) : `export default { test: { ${options} } };` },
      args: VITEST,
    }),
    summary,
  );
  expect(opened).toEqual(plain);
});

test.runIf(exhaustive).each(['babel-jest', 'ts-jest'])(
  'Jest reports the same coverage with %s',
  async (transformer) => {
    const options = { collectCoverage: true, coverageReporters: ['json-summary'] };
    const [plain, opened] = await figures(
      '',
      (isOpened) => ({
        files: {
          'package.json': '{}',
          'babel.config.json': babelConfig,
          'tsconfig.json': tsconfig({ module: 'commonjs', isolatedModules: true }),
          'jest.config.json': jestConfig(
            isOpened ? ['@glassbox/testable/jest', { transformer }] : transformer,
            options,
          ),
        },
        args: JEST,
      }),
      summary,
    );
    expect(opened).toEqual(plain);
  },
);

test.runIf(exhaustive)('node:test reports the same coverage', async () => {
  const [plain, opened] = await figures(
    "import { test } from 'node:test';",
    (isOpened) => ({
      files: {},
      args: [
        ...TSX,
        ...(isOpened ? REGISTER : []),
        '--enable-source-maps',
        '--experimental-test-coverage',
        '--test',
        'test/some.test.ts',
      ],
    }),
    (_, output) =>
      [...output.matchAll(/(\w+\.tsx?) +(\|.*)/g)]
        .filter((row) => row[1] !== 'test.ts')
        .map((row) => row.slice(1).join('').replaceAll(' ', '')),
  );
  expect(opened).toEqual(plain);
});

const AREAS = {
  'package.json': '{}',
  'babel.config.json': babelConfig,
  'src/area.js': 'const square = (n) => n * n;\nexports.circle = (radius) => 3 * square(radius);\n',
  'src/unloaded.ts': 'export function list() {\n  const all = [];\n  return all;\n}\n',
  'test/area.test.js': `const { square, circle } = require('../src/area.testable.js');
    (globalThis.test ?? require('node:test'))('areas', () => void circle(square(1)));`,
};
const jestCollecting = (coverageProvider: string) => ({
  'jest.config.json': jestConfig('@glassbox/testable/jest', {
    coverageProvider,
    collectCoverageFrom: ['**/*.{js,ts}'],
    coverageReporters: ['json-summary'],
  }),
});
const C8 = [path.join(installed('c8'), 'bin/c8.js'), '--all', '--reporter=json-summary', process.execPath];

test.each([
  ["Jest with Babel's provider", jestCollecting('babel'), [...JEST, '--coverage']],
  ["Jest with V8's provider", jestCollecting('v8'), [...JEST, '--coverage']],
  ['c8', {}, [...C8, ...REGISTER, 'test/area.test.js']],
])('%s, asked about every file, counts no generated one', async (_, files, args) => {
  const dir = project({ ...AREAS, ...files });
  await generateTypes(dir);
  expect(await run(dir, args)).toMatchObject({ status: 0 });
  const lines = summary(dir).map(([file, counts]) => [file, counts.lines.pct]);
  expect(lines.slice(1)).toEqual([
    ['area.js', 100],
    ['unloaded.ts', 0],
  ]);
});

test.runIf(exhaustive)('c8 reports the same lines and functions', async () => {
  const [plain, opened] = await figures(
    "import { test } from 'node:test';",
    (isOpened) => ({ files: {}, args: [...C8, ...TSX, ...(isOpened ? REGISTER : []), 'test/some.test.ts'] }),
    (dir) => summary(dir).map(([file, { lines, functions }]) => [file, lines, functions]),
  );
  expect(opened).toEqual(plain);
});
