import path from 'node:path';
import { exhaustive, ifExhaustive } from '@glassbox/fixtures';
import { generateTypes } from '@glassbox/testable/types';
import { describe, expect, test } from 'vitest';
import { habits, HABITS_COUNT, habitsLibrary, RUNNERS, TYPED_SPIES } from './fixtures/habits.js';
import { library } from './fixtures/library.js';
import { suite, TEST_COUNT } from './fixtures/suite.js';
import { babelConfig, installed, JEST, jestConfig, node24, project, REGISTER, run, TSX } from './project.js';
import { tsconfig, VITEST, vitestConfig } from './project.js';
import type { Files } from './project.js';

const TEST = 'test/suite.test.ts';

function suiteIn(type: string, runner: string, files: Files = {}, links = {}) {
  return project(
    {
      ...library,
      ...habitsLibrary,
      [TEST]: suite + habits,
      'test/runner.ts': runner,
      'package.json': JSON.stringify({ type }),
      'tsconfig.json': tsconfig(),
      ...files,
    },
    links,
  );
}

async function expectPass(summary: string, ...command: Parameters<typeof run>) {
  const { status, output } = await run(...command);
  expect(output, output).toMatch(new RegExp(summary.replace('N', String(TEST_COUNT + HABITS_COUNT))));
  expect(status, output).toBe(0);
}

describe('Vitest', () => {
  const inVitest = (links: Record<string, string>) =>
    suiteIn('module', RUNNERS.vitest, { 'vitest.config.js': vitestConfig() }, links);
  const summary = 'Tests +N passed';

  test.runIf(exhaustive)('3', () => expectPass(summary, inVitest({ vitest: installed('vitest3') }), VITEST));
  test('4', () => expectPass(summary, inVitest({}), VITEST));
  test.runIf(exhaustive)('4, with the package linked as in a workspace', () =>
    expectPass(summary, inVitest({ '@glassbox/testable': installed('@glassbox/testable') }), VITEST),
  );
  test.runIf(node24)('5 on Node 24', () =>
    expectPass(summary, inVitest({ vitest: installed('vitest', 'node24') }), VITEST, node24),
  );
});

describe.each([
  ['this Node', process.execPath],
  ['Node 24', node24],
])('node:test on %s', (_, node) => {
  test
    .runIf(node)
    .each([
      ['module', 'before', [...REGISTER, ...TSX]],
      ['commonjs', 'after', [...TSX, ...REGISTER]],
      ...ifExhaustive(['module', 'after', [...TSX, ...REGISTER]], ['commonjs', 'before', [...REGISTER, ...TSX]]),
    ])('in a %s package, registered %s tsx', (type, _order, loaders) =>
    expectPass('pass N\\n', suiteIn(type, RUNNERS.node), [...loaders, '--test', TEST], node),
  );
});

test('import() in CommonJS opens the instance that require loaded, when tsx is registered last', async () => {
  const dir = project({
    'package.json': '{}',
    'a.ts': 'const hidden = 1; export class A {}',
    'main.ts': `import { A } from './a.js';
      import('./a.testable.js').then((opened) => console.log(opened.hidden, opened.A === A));`,
  });
  expect(await run(dir, [...REGISTER, ...TSX, 'main.ts'])).toEqual({ status: 0, output: '1 true\n' });
});

test.runIf(exhaustive)('Mocha', () =>
  expectPass('N passing(?![^]*TAP)', suiteIn('module', RUNNERS.mocha), [
    'node_modules/mocha/bin/mocha.js',
    '--timeout=0',
    '--require=tsx',
    '--require=@glassbox/testable/register',
    TEST,
  ]),
);

describe('Jest', () => {
  const summary = 'Tests: +N passed';
  const around = (transformer?: unknown, more = {}) =>
    jestConfig(['@glassbox/testable/jest', { transformer }], {
      ...more,
      transform: { '\\.(tsx?|cjs)$': ['@glassbox/testable/jest', { transformer }] },
    });

  test('with babel-jest', () =>
    expectPass(
      summary,
      suiteIn('commonjs', RUNNERS.jest, { 'jest.config.json': around(), 'babel.config.json': babelConfig }),
      JEST,
    ));

  test.runIf(exhaustive)('with babel-jest and native ES modules', () => {
    const config = around('babel-jest', { extensionsToTreatAsEsm: ['.ts', '.tsx'] });
    const dir = suiteIn('module', RUNNERS.jest, { 'jest.config.json': config, 'babel.config.json': babelConfig });
    return expectPass(summary, dir, ['--experimental-vm-modules', ...JEST]);
  });

  test('with ts-jest, which checks the types as it goes', async () => {
    const transform = {
      '\\.tsx?$': ['@glassbox/testable/jest', { transformer: ['ts-jest', {}] }],
      '\\.cjs$': '@glassbox/testable/jest',
    };
    const dir = suiteIn('commonjs', RUNNERS.jest, {
      'jest.config.json': jestConfig(undefined, { transform }),
      'tsconfig.json': tsconfig({ module: 'commonjs', noEmit: false, outDir: 'dist' }),
    });
    await generateTypes(dir);
    await expectPass(summary, dir, JEST);
  });
});

test.each([
  ['5.4', installed('typescript')],
  ['7', installed('typescript', '../../..')],
])('the suite, which has no cast, compiles under TypeScript %s', async (_, compiler) => {
  expect(suite).not.toMatch(/\bas (any|unknown|never|[A-Z])|: any\b/);
  const dir = suiteIn('module', RUNNERS.node, { 'test/spies.ts': TYPED_SPIES });
  expect((await generateTypes(dir)).problems).toEqual([]);
  expect(await run(dir, [path.join(compiler, 'bin/tsc')])).toEqual({ status: 0, output: '' });
});
