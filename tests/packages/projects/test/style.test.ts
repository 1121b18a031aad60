// A project that passes its real formatter or linter before `init` passes it afterwards.
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { exhaustive, ifExhaustive, project } from '@glassbox/fixtures';
import { afterEach, expect, test, vi } from 'vitest';
import { glassbox, installed, output, tools } from './tools.js';

const VITEST = `import { defineConfig } from "vitest/config";

export default defineConfig({
  test: { globals: true, environment: "node", testTimeout: 1000 },
});
`;
const library = (devDependencies, files) =>
  installed({
    'package.json': {
      name: 'lib',
      version: '1.0.0',
      type: 'module',
      exports: './index.js',
      scripts: { test: 'vitest run', outside: 'glassbox test' },
      devDependencies: { glassbox: '0.1.0', ...devDependencies },
    },
    'index.js': 'export const twice = (n) => n * 2;\n',
    'index.d.ts': 'export declare const twice: (n: number) => number;\n',
    'vitest.config.js': VITEST,
    ...files,
  });
afterEach(() => vi.unstubAllEnvs());
const init = (dir) => glassbox(dir, 'init', '--yes', '--no-baseline');
const read = (dir, file) => readFileSync(join(dir, file), 'utf8');

test.each([
  ['prettier', ['--check', '.'], { prettier: '3' }, {}],
  ['biome', ['check'], { '@biomejs/biome': '2' }, { 'biome.json': '{ "formatter": { "indentStyle": "space" } }\n' }],
  [
    'eslint',
    ['--max-warnings=0'],
    { eslint: '9' },
    {
      'eslint.config.js': `export default [
  { files: ["**/*.test-d.ts", "vitest.config.js"], rules: { "sort-imports": "error", quotes: ["error", "double"], "max-len": ["error", 80] } },
];
`,
    },
  ],
  ...ifExhaustive([
    'oxlint',
    ['--deny-warnings', '--ignore-pattern=node_modules'],
    { oxlint: '1' },
    {
      '.oxlintrc.json': {
        rules: { 'sort-imports': 'error', 'typescript/ban-ts-comment': ['error', { 'ts-expect-error': true }] },
      },
    },
  ]),
])('%s', async (name, args, devDependencies, files) => {
  const dir = library(devDependencies, files);
  const command = [join(tools, '.bin', name), ...args];
  await output(dir, command);
  expect(await init(dir)).toMatchObject({ runs: [name], todo: [{ snippet: 'npm install' }] });
  expect(read(dir, 'vitest.config.js')).toContain('testable()');
  await output(dir, command);
});

/** Sources in the style of standard, with one that has types to generate. */
const STANDARD = {
  'vitest.config.js': VITEST.replaceAll('"', "'").replaceAll(';', '').replace('},', '}'),
  'index.js': 'export const twice = (n) => n * 2\n',
  'index.d.ts': 'export declare const twice: (n: number) => number\n',
  'src/half.js': 'const two = 2\nexport const half = (n) => n / two\n',
};

test.runIf(exhaustive).each([
  ['oxfmt', ['--check'], {}],
  [
    'dprint',
    ['check'],
    {
      'dprint.json': {
        lineWidth: 80,
        plugins: ['json', 'markdown', 'typescript'].map((name) => `./node_modules/@dprint/${name}/plugin.wasm`),
      },
    },
  ],
  ['standard', [], STANDARD],
  ['standard', [], STANDARD, 'vitest.config.js'],
  [
    'ts-standard',
    [],
    { ...STANDARD, 'tsconfig.json': { include: ['*.js', '*.ts', 'src'], compilerOptions: { strict: true } } },
  ],
  ['markdownlint', ['{,api/}*.md'], { 'README.md': '# lib\n' }],
])('%s %#', async (name, args, files, absent) => {
  const dir = library({ [name === 'markdownlint' ? 'markdownlint-cli' : name]: '*' }, files);
  if (absent) rmSync(join(dir, absent));
  const env = { DPRINT_CACHE_DIR: project(), XDG_CACHE_HOME: project() };
  for (const [key, value] of Object.entries(env)) vi.stubEnv(key, value);
  const bin = join(tools, '.bin', name);
  const format = { oxfmt: ['--write'], dprint: ['fmt'] }[name];
  if (format) await output(dir, [bin, ...format]);
  await output(dir, [bin, ...args]);
  expect(await init(dir)).toMatchObject({ todo: [{ snippet: 'npm install' }] });
  await glassbox(dir, 'types');
  await output(dir, [bin, ...args]);
});

test('a file that was not formatted is not reformatted', async () => {
  const dir = library({ prettier: '3' }, { 'vitest.config.js': VITEST.replace('globals: true', 'globals:   true') });
  await init(dir);
  expect(read(dir, 'vitest.config.js')).toContain('globals:   true');
});

test('a configuration that an edit would break is put back', async () => {
  const config = 'const load = async () => [{}];\nmodule.exports = load();\n';
  const dir = library(
    { eslint: '9' },
    { 'eslint.config.cjs': config.replace('load()', 'load().then(([one]) => [one, { rules: {} }])') },
  );
  const before = read(dir, 'eslint.config.cjs');
  const { todo } = await init(dir);
  expect([read(dir, 'eslint.config.cjs'), todo.at(-1).message]).toEqual([
    before,
    expect.stringContaining('was put back'),
  ]);
});
