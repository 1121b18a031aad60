// `glassbox test` beside the runner alone, and `--list` beside the native compiler. Alone: node bench/suite.js [rounds]
import { appendFileSync, mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { execute, race } from './measure.js';
import { glassbox, tsc, writeFiles } from './setup.js';

const TOOLS = fileURLToPath(new URL('../tests/packages/suites/node_modules', import.meta.url));
const MODULES = 30;
const METHODS = 20;

const RUNNERS = {
  Vitest: {
    script: 'vitest run',
    head: "import { test } from 'vitest';",
    args: ['node_modules/vitest/vitest.mjs', 'run'],
  },
  Jest: { script: 'jest', head: 'declare const test: Test;', args: ['node_modules/jest/bin/jest.js'], commonjs: true },
  'node:test': {
    script: 'node --import tsx --test',
    head: "import { test } from 'node:test';",
    args: ['--import', 'tsx', '--test'],
  },
  Mocha: {
    script: 'mocha --require tsx',
    head: 'declare const it: Test;\nconst test = it;',
    args: ['node_modules/mocha/bin/mocha.js', '--require', 'tsx'],
  },
};

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

/** A library of classes with a test file for each, built by the compiler. */
async function library(dir, { script, head, commonjs }) {
  const tests = times(MODULES, (index) => `test/unit${index}.test.ts`);
  const methods = times(METHODS, (index) => `  add${index}(value: number): number { return value + ${index}; }`);
  const cases = (name) =>
    times(
      METHODS,
      (index) => `test('adds ${index}', () => { assert.equal(new ${name}().add${index}(1), ${index + 1}); });`,
    );
  const compilerOptions = {
    strict: true,
    module: 'nodenext',
    target: 'es2022',
    isolatedModules: true,
    types: ['node'],
    skipLibCheck: true,
  };
  writeFiles(dir, {
    'package.json': {
      name: 'library',
      version: '1.0.0',
      type: commonjs ? 'commonjs' : 'module',
      exports: './dist/index.js',
      files: ['dist'],
      scripts: { test: `${script} test/*.test.ts`.replace(/^(vitest run|jest) .*/, '$1') },
      ...(commonjs && { jest: { preset: 'ts-jest', moduleNameMapper: { '^(\\..*)\\.js$': '$1' } } }),
    },
    'tsconfig.json': { compilerOptions: { ...compilerOptions, noEmit: true }, include: ['src', 'test'] },
    'tsconfig.build.json': {
      compilerOptions: { ...compilerOptions, declaration: true, rootDir: 'src', outDir: 'dist' },
      include: ['src'],
    },
    'src/index.ts': times(MODULES, (index) => `export { Unit${index} } from './unit${index}.js';`).join('\n'),
    ...Object.fromEntries(
      times(MODULES, (index) => [`src/unit${index}.ts`, `export class Unit${index} {\n${methods.join('\n')}\n}`]),
    ),
    ...Object.fromEntries(
      tests.map((file, index) => [
        file,
        [
          "import assert from 'node:assert';",
          `import { Unit${index} } from '../src/unit${index}.js';`,
          'export type Test = (name: string, body: () => void) => void;',
          head,
          ...cases(`Unit${index}`),
        ].join('\n'),
      ]),
    ),
  });
  for (const name of ['vitest', 'jest', 'ts-jest', 'mocha', 'tsx', 'typescript', '@types/node']) {
    mkdirSync(dirname(join(dir, 'node_modules', name)), { recursive: true });
    symlinkSync(realpathSync(join(TOOLS, name)), join(dir, 'node_modules', name), 'junction');
  }
  await execute(tsc(dir, ['--project', 'tsconfig.build.json']));
  return tests;
}

export async function* suites(root, rounds) {
  for (const [name, runner] of Object.entries(RUNNERS)) {
    const dir = join(root, `suite-${name.replace(':', '-')}`);
    const tests = await library(dir, runner);
    const alone = { file: process.execPath, args: [...runner.args, ...tests], cwd: dir };
    // Both sides are measured with the runner's cache warm.
    for (const step of [alone, glassbox(dir, ['test']), glassbox(dir, ['test', '--list'])]) await execute(step);
    const seconds = await race(
      {
        alone: [alone],
        test: [glassbox(dir, ['test'])],
        compiler: [tsc(dir, [])],
        cold: [glassbox(dir, ['test', '--list', '--no-cache'])],
        unchanged: [glassbox(dir, ['test', '--list'])],
      },
      rounds,
    );
    const edited = [];
    for (let round = 0; round < rounds; round++) {
      appendFileSync(join(dir, tests[0]), '\n// An edit.');
      edited.push((await race({ list: [glassbox(dir, ['test', '--list'])] }, 1)).list);
    }
    yield {
      Runner: name,
      'Alone, s': seconds.alone,
      '`test`, s': seconds.test,
      'Compiler, s': seconds.compiler,
      '`--list --no-cache`, s': seconds.cold,
      'After an edit, s': edited.toSorted((a, b) => a - b)[rounds >> 1],
      'Unchanged, s': seconds.unchanged,
    };
  }
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'bench-')));
  process.env.GLASSBOX_CACHE_DIR = join(root, 'cache');
  process.on('exit', () => rmSync(root, { recursive: true, force: true })).on('SIGINT', () => process.exit(130));
  for await (const row of suites(root, Number(process.argv[2] ?? 3))) console.log(row);
}
