// After each kind of edit, `check` starts only the tools that read what changed, and says what `--no-cache` says.
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { exhaustive, ifExhaustive, project, writeFiles } from '@glassbox/fixtures';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { glassbox } from './glassbox.js';

const manifest = {
  name: 'lib',
  version: '1.0.0',
  type: 'module',
  exports: './index.js',
  files: ['index.*', 'src'],
  dependencies: { units: '1.0.0' },
  devDependencies: { samples: '*' },
  glassbox: {},
};
const declarations = `import type { Metres } from 'units';
export type * from 'units';
export type { Shape } from './src/shape.js';
export declare function walk(): Metres;
`;
const code = 'export const walk = () => 1;\n';
const typeTest = `import { expectType } from 'tsd';
import { walk, type Shape } from 'lib';
import type { Sample } from 'samples';
expectType<Sample>(walk());
expectType<Shape>('round' as const);
`;
const files = {
  'package.json': { private: true, workspaces: ['lib', 'units', 'samples'] },
  'package-lock.json': {},
  'units/package.json': { name: 'units', version: '1.0.0', type: 'module', exports: './index.js' },
  'units/index.js': 'export {};',
  'units/index.d.ts': 'export type Metres = number;',
  'samples/package.json': { name: 'samples', private: true, types: 'index.d.ts' },
  'samples/index.d.ts': 'export type Sample = number;',
  'lib/package.json': manifest,
  'lib/index.js': code,
  'lib/index.d.ts': declarations,
  'lib/src/shape.ts': "export type Shape = 'round';",
  'lib/src/walk.ts': code,
  'lib/blackbox/walk.test-d.ts': typeTest,
};

const TOOLS = { compiler: '"--api"', extractor: 'extractor', tsd: 'tsd-child' };
const LOG_SPAWNS = `const children = require('node:child_process');
const { spawn } = children;
children.spawn = (file, args, options) => {
  require('node:fs').appendFileSync(process.env.SPAWN_LOG, JSON.stringify(args.filter((arg) => !arg.includes('\\n'))));
  return spawn(file, args, options);
};
require('node:module').syncBuiltinESMExports();`;

async function check(root, cache, flags = []) {
  const scratch = project({ 'preload.cjs': LOG_SPAWNS, log: '' });
  const { status, stdout, stderr } = await glassbox(['check', '--json', ...flags], join(root, 'lib'), {
    GLASSBOX_CACHE_DIR: cache,
    NODE_OPTIONS: `--require ${JSON.stringify(join(scratch, 'preload.cjs'))}`,
    SPAWN_LOG: join(scratch, 'log'),
  });
  const log = readFileSync(join(scratch, 'log'), 'utf8');
  expect(stderr).toBe('');
  return {
    said: { status, stdout },
    rules: [...new Set(JSON.parse(stdout).packages[0].findings.map(({ rule }) => rule))].toSorted(),
    tools: Object.keys(TOOLS).filter((tool) => log.includes(TOOLS[tool])),
  };
}

function workspace(all) {
  const root = project(all);
  mkdirSync(join(root, 'node_modules'));
  symlinkSync(join(root, 'samples'), join(root, 'node_modules/samples'), 'junction');
  return root;
}

describe('after an edit to', () => {
  let root, warm, report;
  beforeAll(async () => {
    [root, warm] = [workspace(files), project()];
    await glassbox(['report', '--update'], join(root, 'lib'), { GLASSBOX_CACHE_DIR: warm });
    report = { 'lib/api/lib.api.md': readFileSync(join(root, 'lib/api/lib.api.md'), 'utf8') };
    // `report` has made the reports already.
    expect(await check(root, warm)).toMatchObject({ rules: [], tools: ['compiler', 'tsd'] });
  });

  const all = Object.keys(TOOLS);
  test.each([
    [
      'the code',
      { 'lib/index.js': 'export const run = () => 1;', 'lib/src/walk.ts': '' },
      [],
      ['types-runtime-mismatch'],
    ],
    ["a dependency's types", { 'units/index.d.ts': 'export type Metres = string;' }, all, ['test-failure']],
    ...ifExhaustive(
      ['nothing', {}, [], []],
      ["a dependency's code", { 'units/index.js': 'export const unused = 1;' }, [], []],
      [
        'the declarations',
        { 'lib/index.d.ts': declarations.replace('(): Metres', '(): Missing') },
        all,
        ['broken-declarations', 'report-drift', 'test-failure'],
      ],
      [
        'a source that the declarations load',
        { 'lib/src/shape.ts': 'export type Shape = Missing[];' },
        ['compiler', 'tsd'],
        ['broken-declarations', 'test-failure'],
      ],
      [
        'the list of files',
        { 'lib/package.json': { ...manifest, files: ['index.*'] } },
        all,
        ['missing-file', 'test-failure'],
      ],
      [
        'the configuration',
        { 'lib/package.json': { ...manifest, glassbox: { rules: { 'test-failure': 'off' } } } },
        ['compiler', 'extractor'],
        [],
      ],
      ['the report', { 'lib/api/lib.api.md': '' }, [], ['report-drift']],
      [
        'a test',
        { 'lib/blackbox/walk.test-d.ts': `${typeTest}expectType<string>(walk());` },
        ['tsd'],
        ['test-failure'],
      ],
      ['the list of tests', { 'lib/blackbox/new.test-d.ts': 'export const a: string = 1;' }, ['tsd'], ['test-failure']],
      [
        'a devDependency of a test',
        { 'samples/index.d.ts': 'export type Sample = string;' },
        ['tsd'],
        ['test-failure'],
      ],
      [
        "a test's way to a devDependency",
        {
          'samples/other.d.ts': 'export type Sample = string;',
          'samples/package.json': { name: 'samples', types: 'other.d.ts' },
        },
        ['tsd'],
        ['test-failure'],
      ],
      ["the tests' tsconfig.json", { 'lib/tsconfig.json': { compilerOptions: { jsx: 'preserve' } } }, ['tsd'], []],
    ),
  ])('%s', async (_, edit, tools, rules) => {
    const added = Object.keys(edit).filter((file) => !(file in files || file in report));
    onTestFinished(() => added.forEach((file) => rmSync(join(root, file))));
    const [edited, cache, unused] = [writeFiles(root, { ...files, ...report, ...edit }), project(), project()];
    cpSync(warm, cache, { recursive: true });
    const cached = await check(edited, cache);
    expect(cached).toMatchObject({ tools, rules });
    if (!exhaustive && tools.length > 0) return;
    const fresh = await check(edited, unused, ['--no-cache']);
    expect([cached.said, readdirSync(unused)]).toEqual([fresh.said, []]);
  });
});

test.runIf(exhaustive)('code that raises a new question for the compiler gets an answer', async () => {
  const root = workspace({
    'samples/package.json': {},
    'lib/package.json': { name: 'lib', version: '1.0.0', main: 'index.js' },
    'lib/index.d.ts': 'declare const lib: { a: 1; b: 2 }; export = lib;',
    'lib/index.js': 'exports.a = 1; exports.b = 2;',
  });
  const cache = project();
  expect(await check(root, cache)).toMatchObject({ rules: [] });
  writeFiles(root, { 'lib/index.js': "exports.a = 1; exports['bb'[0]] = 2;" });
  const [cached, fresh] = [await check(root, cache), await check(root, cache, ['--no-cache'])];
  expect(cached.said.stdout).toContain(' b');
  expect([cached.said, cached.tools, cached.rules.length]).toEqual([fresh.said, ['compiler'], 1]);
});

test.runIf(exhaustive)("a package's own tsd tests depend on the settings that they inherit", async () => {
  const root = workspace({
    'samples/package.json': {},
    'base.json': { compilerOptions: { strict: false } },
    'tsconfig.json': { extends: './base.json' },
    'lib/package.json': {
      name: 'lib',
      version: '1.0.0',
      type: 'module',
      exports: './index.js',
      scripts: { test: 'tsd' },
    },
    'lib/index.js': 'export {};',
    'lib/index.d.ts': 'export {};',
    'lib/index.test-d.ts': 'export const a: string = null;',
  });
  const cache = project();
  expect(await check(root, cache)).toMatchObject({ rules: [], tools: ['compiler', 'tsd'] });
  expect(await check(root, cache)).toMatchObject({ rules: [], tools: [] });
  writeFiles(root, { 'base.json': { compilerOptions: { strict: true } } });
  expect(await check(root, cache)).toMatchObject({ rules: ['test-failure'], tools: ['tsd'] });
});
