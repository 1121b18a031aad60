// One dual package under each real runner. Its CommonJS half is broken, which no test of the sources can see.
import { ifExhaustive, writeFiles } from '@glassbox/fixtures';
import { expect, it } from 'vitest';
import { manifest, snapshotOf, tested, withTools } from './project.js';

const ESM = "import assert from 'node:assert';";
const CJS = "const assert = require('node:assert');";

const runners = [
  {
    name: 'Vitest',
    script: 'vitest run --coverage --reporter verbose',
    tools: ['vitest'],
    head: `${ESM} import { test } from 'vitest';`,
    from: '@/sum',
    files: {
      'vitest.config.js': `export default { resolve: { alias: { '@': import.meta.dirname + '/src' } }, test: { setupFiles: 'test/_setup.js' } };`,
    },
  },
  {
    name: 'Jest',
    script: 'jest --coverage',
    tools: ['jest'],
    commonjs: true,
    head: CJS,
    from: '~/sum',
    files: {
      'jest.config.json': {
        moduleNameMapper: { '^~/(.*)': '<rootDir>/src/$1' },
        setupFiles: ['./test/_setup.js'],
        transform: {},
      },
    },
  },
  {
    name: 'node:test',
    script: 'node --import ./test/_setup.js --test test/*.test.js',
    tools: [],
    head: `${ESM} import { test } from 'node:test';`,
    from: '#sum',
    rest: { imports: { '#sum': './src/sum.js' } },
  },
  {
    name: 'Mocha',
    script: 'cross-env X=1 c8 -r text mocha',
    tools: ['mocha'],
    commonjs: true,
    head: `${CJS} const test = it;`,
    files: { '.mocharc.json': { spec: 'test/*.test.js', require: './test/_setup.js' } },
  },
  {
    name: 'AVA',
    script: 'ava',
    tools: ['ava'],
    head: `${ESM} import test from 'ava';`,
    rest: { ava: { require: ['./test/_setup.js'], failWithoutAssertions: false } },
  },
];
const [vitest, jest, node, mocha] = runners;
const typescript = { extension: 'ts', commonjs: false, from: '../src/sum.js', rest: {} };
runners.push(
  ...ifExhaustive(
    { ...vitest, name: 'Vitest 3', tools: ['vitest=vitest3'] },
    { ...mocha, name: 'Mocha with ES modules', commonjs: false, head: `${ESM} const test = it;` },
    {
      ...node,
      ...typescript,
      name: 'node:test with tsx',
      tools: ['tsx'],
      script: 'tsx --import ./test/_setup.js --test test/*.test.ts',
    },
    {
      ...jest,
      name: 'Jest with ES modules',
      script: 'node --experimental-vm-modules node_modules/jest/bin/jest.js',
      commonjs: false,
      head: ESM,
    },
    {
      ...jest,
      ...typescript,
      name: 'ts-jest',
      tools: ['jest', 'ts-jest', 'typescript', '@types/node'],
      from: '../src/sum',
      head: `${ESM} declare const test: any; declare const prepared: true;`,
      rest: { type: 'commonjs' },
      files: {
        'jest.config.json': {
          preset: 'ts-jest',
          setupFiles: ['./test/_setup.js'],
          moduleNameMapper: { '^(\\..*)\\.js$': '$1' },
        },
        'tsconfig.json': {
          compilerOptions: { strict: true, esModuleInterop: true, module: 'commonjs', target: 'es2022' },
        },
      },
    },
  ),
);

function library({ script, tools, head, commonjs, extension = 'js', from = '../src/sum.js', files, rest }) {
  const take = (names, path) =>
    commonjs ? `const { ${names} } = require('${path}');` : `import { ${names} } from '${path}';`;
  const parameters = extension === 'ts' ? 'a: number, b: number' : 'a, b';
  const exports = { import: './dist/index.mjs', require: './dist/index.cjs' };
  return withTools(
    {
      'package.json': manifest(script, { type: commonjs ? 'commonjs' : 'module', exports, ...rest }),
      [`src/index.${extension}`]: commonjs
        ? "const { sum } = require('./sum.js');\nmodule.exports = { add: sum };"
        : "export { sum as add } from './sum.js';",
      [`src/sum.${extension}`]: `const sum = (${parameters}) => a + b;\nconst zero = 0;\n${commonjs ? 'module.exports =' : 'export'} { sum, zero };`,
      'dist/index.mjs': 'export const add = (a, b) => a + b;',
      'dist/index.cjs': 'exports.add = (a, b) => a + b;',
      'test/_setup.js': 'globalThis.prepared = true;',
      [`test/sum.test.${extension}`]: [
        `${head} ${take('sum', from)}`,
        "test('is prepared', () => { assert.ok(prepared); });",
        "test('adds', () => {",
        "  assert.ok(sum(2, 1) === 3, 'the sum is wrong');",
        '});',
        "test.skip('waits', () => {});",
      ].join('\n'),
      [`test/zero.test.${extension}`]: `${head} ${take('zero', from)}\ntest('is not run', () => { assert.equal(zero, 1); });`,
      [`test/other.test.${extension}`]: `${head}\ntest('is not run either', () => { assert.fail(); });`,
      ...files,
    },
    ...tools,
  );
}

it.each(runners)('$name catches the broken half of a dual package', async (runner) => {
  const dir = writeFiles(library(runner), { 'dist/index.cjs': 'exports.add = (a, b) => a - b;' });
  const end = runner.extension ?? 'js';
  const before = snapshotOf(dir);
  const { status, byFile, said, formats } = await tested(dir);
  expect(said).toEqual([
    expect.stringMatching(
      `^fails-when-published test/sum.test.${end}:4 "adds" passes on the sources, and fails on the tarball as CommonJS: `,
    ),
  ]);
  expect(byFile).toEqual({
    [`test/other.test.${end}`]: { box: 'none' },
    [`test/sum.test.${end}`]: { box: 'black', passed: 1, failed: 1, skipped: 1 },
    [`test/zero.test.${end}`]: {
      box: 'white',
      why: `It takes zero from src/sum.${end}, which no entry point exports.`,
    },
  });
  expect([status, formats]).toEqual([1, ['esm', 'commonjs']]);
  expect(snapshotOf(dir)).toEqual(before);
});

it.each([node, ...ifExhaustive(...runners.filter((runner) => runner !== node))])(
  '$name catches an ES module that does not load',
  async (runner) => {
    const dir = writeFiles(library(runner), {
      'dist/index.mjs': "import './gone.mjs';\nexport const add = (a, b) => a + b;",
    });
    expect((await tested(dir)).said).toEqual([
      expect.stringMatching(
        /^fails-when-published test\/sum.test.[jt]s:\w+ The file passes on the sources, and fails on the tarball as an ES module: .*gone\.mjs/,
      ),
    ]);
  },
);

const plain = runners.filter(({ extension }) => !extension);
it.each([node, ...ifExhaustive(...plain.filter((runner) => runner !== node))])(
  '$name never passes by loading a source',
  async (runner) => {
    const dir = library(runner);
    const load = runner.commonjs ? 'require' : 'await import';
    const test = (path) =>
      `${runner.head} ${load}('../src/index.js').add;\n`.replace(/(await import\(.*\))\.add/, '($1).add') +
      `test('cheats', async () => { try { ${load}(${path}); } catch {} });`;
    writeFiles(dir, {
      'test/computed.test.js': test("['..', 'src', 'sum.js'].join('/')"),
      'test/absolute.test.js': test(`String(${JSON.stringify(`${dir}/src/index.js`)})`),
    });
    const { status, findings } = await tested(dir);
    expect(findings.map(({ message }) => message).join()).toMatch(/src\/index\.js.* loaded during the black run/);
    expect(findings.map(({ message }) => message).join()).toMatch(/src\/sum\.js.* loaded during the black run/);
    expect(status).toBe(1);
  },
);
