import { describe, expect, test } from 'vitest';
import { initialised, manifest } from './project.js';

const using = (command, files = {}, fields = {}) =>
  initialised({ 'package.json': manifest({ scripts: { test: command }, ...fields }), ...files });

describe('Vitest', () => {
  test('a configuration is edited in its own style', async () => {
    const { read } = await using('vitest run', {
      'vitest.config.ts': `import { defineConfig } from "vitest/config" // typed

export default defineConfig({
    plugins: [paths()],
    test: {
        globals: true, // for now
    },
})
`,
    });
    expect(read('vitest.config.ts')).toBe(`import { configDefaults, defineConfig } from "vitest/config" // typed
import { testable } from "@glassbox/testable/vite"

export default defineConfig({
    plugins: [paths(), testable()],
    test: {
        globals: true, // for now
        exclude: [...configDefaults.exclude, "blackbox/**", ".testable/**"],
    },
})
`);
  });

  test('a narrow include needs no exclude', async () => {
    const config = "const config = { test: { include: ['test/**'] } };\nexport default config;\n";
    const { read, todo } = await using('vitest', { 'vitest.config.js': config });
    expect(read('vitest.config.js')).toBe(
      `import { testable } from '@glassbox/testable/vite';\n\n${config.replace('} };', '}, plugins: [testable()] };')}`,
    );
    expect(todo).not.toContain('Vitest');
  });

  test.each([
    ['vite.config.ts', 'export default { build: {} };'],
    ['vitest.config.ts', 'export default defineConfig(() => ({}));'],
    ['vitest.config.ts', 'export default { ...shared };'],
    ['vitest.config.ts', 'export default mergeConfig(shared, {});'],
    ['vitest.config.ts', 'const config = {};\nconfig.plugins = [];\nexport default config;'],
    ['vitest.config.ts', "export default { test: { projects: ['a'] } };"],
    ['vitest.config.ts', 'export default {'],
  ])('%s is left to the author: %s', async (file, text) => {
    const { read, todo, files } = await using('vitest', { [file]: text });
    expect(read(file)).toBe(text);
    expect(files).not.toContain('vitest.config.mjs');
    expect(todo).toMatch(/testable\(\)[^]*configDefaults.exclude, "blackbox\/\*\*"/);
  });

  test('where it checks types, the tsd tests are kept from it, or none is written', async () => {
    const { read } = await using('vitest --typecheck', {
      'vitest.config.js': 'export default { test: { globals: true } };',
    });
    expect(read('vitest.config.js')).toContain("typecheck: { exclude: [...configDefaults.exclude, 'blackbox/**'] }");
    const { todo } = await using('vitest --typecheck', { 'vitest.config.js': 'export default () => ({});' });
    expect(todo).toContain('none was written');
  });

  test.each([
    ['the compiler', { 'tsconfig.json': { compilerOptions: { module: 'node16' } } }],
    [
      'Vite 6',
      {
        'node_modules/vitest/package.json': { version: '3.0.0' },
        'node_modules/vite/package.json': { version: '6.0.0' },
      },
    ],
  ])('CommonJS imports the plugin dynamically where %s would refuse an ES module', async (_, files) => {
    const { read } = await using('vitest', {
      ...files,
      'vitest.config.ts': "export default { test: { include: ['test/*'] } };",
    });
    expect(read('vitest.config.ts')).toMatch(
      /^export default .*plugins: \[import\('@glassbox\/testable\/vite'\)\.then/,
    );
  });

  test("a workspace's configuration is not hidden by a new one", async () => {
    const { files, todo } = await initialised({
      'package.json': { private: true, workspaces: ['a'] },
      'vitest.config.ts': 'export default {};',
      'a/package.json': manifest({ scripts: { test: 'vitest' } }),
    });
    expect(files).not.toContain('a/vitest.config.mjs');
    expect(todo).toContain('add the plugin');
  });
});

describe('Jest', () => {
  const ignored = ['<rootDir>/blackbox/', '<rootDir>/\\.testable/'];

  test('without a configuration, it gets one in package.json', async () => {
    expect((await using('jest')).json('package.json').jest).toEqual({
      testPathIgnorePatterns: ['/node_modules/', ...ignored],
      transform: { '\\.[jt]sx?$': '@glassbox/testable/jest' },
      coveragePathIgnorePatterns: ['/node_modules/', ignored[1]],
    });
  });

  test('a transformer is wrapped with its options, and others are left', async () => {
    const inner = ['ts-jest', { diagnostics: false }];
    const { json } = await using('jest', {
      'jest.config.json': { transform: { ts$: inner, css$: './css.js' }, testPathIgnorePatterns: ['/old/'] },
    });
    expect(json('jest.config.json')).toEqual({
      transform: { ts$: ['@glassbox/testable/jest', { transformer: inner }], css$: './css.js' },
      testPathIgnorePatterns: ['/old/', ...ignored],
      coveragePathIgnorePatterns: ['/node_modules/', ignored[1]],
    });
  });

  test.each([
    ['jest', "module.exports = { preset: 'react-native' };"],
    ['jest', 'module.exports = async () => ({});'],
    ['jest', "module.exports = { ...createDefaultPreset(), testEnvironment: 'node' };"],
    ['jest --config other.js', 'module.exports = {};'],
  ])('%s with %s is left to the author', async (command, text) => {
    const { read, todo } = await using(command, { 'jest.config.js': text });
    expect(read('jest.config.js')).toBe(text);
    expect(todo).toMatch(/testPathIgnorePatterns[^]*coveragePathIgnorePatterns[^]*@glassbox\/testable\/jest/);
  });

  test('coverage leaves the generated types out where the transformer is left to the author too', async () => {
    const { json, todo } = await using('jest', { 'jest.config.json': { transform: { ts$: '@swc/jest' } } });
    expect(json('jest.config.json').coveragePathIgnorePatterns).toEqual(['/node_modules/', ignored[1]]);
    expect(todo).toContain('wrap your transformer');
  });
});

test.each([
  ['node --test test/', 'node --import @glassbox/testable/register --test test/'],
  ['node gen.js && tsx --test a.ts', 'node gen.js && tsx --import @glassbox/testable/register --test a.ts'],
  ['c8 node --import tsx --test a.ts', 'c8 node --import @glassbox/testable/register --import tsx --test a.ts'],
  ['node --loader ts-node/esm --test a.ts', undefined],
  ['mocha', undefined],
])('the script %s', async (before, after) => {
  const { json, todo } = await using(before);
  expect(json('package.json').scripts.test).toBe(after ?? before);
  expect(todo.includes('@glassbox/testable/register')).toBe(after === undefined);
});
