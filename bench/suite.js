// `glassbox test` beside the runner alone, and `--list` beside the native compiler.
import { appendFileSync, mkdirSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { execute, race } from './measure.js';
import { glassbox, tsc, writeFiles } from './setup.js';

const TOOLS = fileURLToPath(new URL('../tests/packages/suites/node_modules', import.meta.url));
const MODULES = 30;
/** A listing has a fixed cost, so it is measured on a larger library too. */
const MANY_MODULES = 300;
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
async function library(dir, { script, head, commonjs }, modules) {
  const tests = times(modules, (index) => `test/unit${index}.test.ts`);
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
  rmSync(dir, { recursive: true, force: true });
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
    'src/index.ts': times(modules, (index) => `export { Unit${index} } from './unit${index}.js';`).join('\n'),
    ...Object.fromEntries(
      times(modules, (index) => [`src/unit${index}.ts`, `export class Unit${index} {\n${methods.join('\n')}\n}`]),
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

const runners = (chosen) => Object.entries(RUNNERS).filter(([name]) => chosen({ name }));

export async function* suites(root, rounds, chosen) {
  for (const [name, runner] of runners(chosen)) {
    const dir = join(root, `suite-${name.replace(':', '-')}`);
    const tests = await library(dir, runner, MODULES);
    const [alone, ours] = [
      { file: process.execPath, args: [...runner.args, ...tests], cwd: dir },
      glassbox(dir, ['test']),
    ];
    // Both sides are measured with the runner's cache warm.
    for (const step of [alone, ours]) await execute(step);
    const seconds = await race({ alone: [alone], test: [ours] }, rounds);
    yield {
      Runner: name,
      'Alone, s': seconds.alone,
      '`test`, s': seconds.test,
      'More, s': seconds.test - seconds.alone,
    };
  }
}

export async function* listings(root, rounds, chosen) {
  for (const modules of [MODULES, MANY_MODULES]) {
    for (const [name, runner] of runners(chosen)) {
      const dir = join(root, `list-${name.replace(':', '-')}-${modules}`);
      const [first] = await library(dir, runner, modules);
      const list = glassbox(dir, ['test', '--list']);
      await execute(list);
      const { compiler, cold, edited, unchanged } = await race(
        {
          compiler: [tsc(dir, [])],
          cold: [glassbox(dir, ['test', '--list', '--no-cache'])],
          edited: [() => appendFileSync(join(dir, first), '\n// An edit.'), list],
          unchanged: [list],
        },
        rounds,
      );
      yield {
        Runner: name,
        'Test files': String(modules),
        'Compiler, s': compiler,
        '`--no-cache`': cold / compiler,
        'After an edit to a test': edited / compiler,
        Unchanged: unchanged / compiler,
      };
    }
  }
}
