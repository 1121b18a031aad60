import { exhaustive } from '@glassbox/fixtures';
import { expect, test } from 'vitest';
import { JEST, jestConfig, project, run, tsconfig } from './project.js';

const throughTsJest = (transformer = 'ts-jest') => ({
  'package.json': '{}',
  'tsconfig.json': tsconfig({ module: 'commonjs', types: [], experimentalDecorators: false }),
  'jest.config.json': jestConfig(['@glassbox/testable/jest', { transformer }], { injectGlobals: false }),
});

test.runIf(exhaustive)(
  "ts-jest keeps its types, its errors and its const enums, and Jest's module registry works",
  async () => {
    const dir = project({
      ...throughTsJest(),
      'src/level.ts': "export const enum Level { Low = 1 }\nexport const KIND = 'kind';\nexport const step = () => 1;",
      'src/counter.ts': `import { KIND, Level, step } from './level.js';
      const kept = <T>(target: T, _: unknown) => target;
      let count = 0;
      export const next = () => (count += step() * Level.Low);
      export const kind: 'kind' = KIND;
      @kept export class Decorated { accessor #size = 3; static #made = 4; }`,
      'src/later.ts': "import { KIND } from './level.js'; export const kind: 'kind' = KIND;",
      'src/wrong.ts': "const hidden: number = 'text'; export {};",
      'test/a.test.js': `
      const { expect, jest, test } = require('@jest/globals');
      jest.doMock('../src/level.js', () => ({ ...jest.requireActual('../src/level.js'), step: () => 10 }));
      const ordinary = require('../src/counter.js');
      test('the runtime is first loaded inside a test', () => {
        const { internals, replace } = require('@glassbox/testable');
        jest.isolateModules(() => expect(require('../src/counter.testable.js').next()).toBe(10));
        replace(require('../src/counter.testable.js'), 'count', 5);
        expect([ordinary.next(), require('../src/later.js').kind]).toEqual([15, 'kind']);
        expect([internals(new ordinary.Decorated())['#size'], internals(ordinary.Decorated)['#made']]).toEqual([3, 4]);
      });
      test('and restores all the same', () => expect(ordinary.next()).toBe(10));
      test('a type error', () => expect(() => require('../src/wrong.testable.js')).toThrow(/wrong\\.ts.*1.*7.*TS2322/));`,
    });
    expect(await run(dir, JEST)).toEqual({ status: 0, output: expect.stringMatching(/Tests: +3 passed/) });
  },
);

test('a transformer that is not installed is named', async () => {
  const dir = project({ ...throughTsJest('./missing.js'), 'test/a.test.js': '' });
  expect((await run(dir, JEST)).output).toMatch(/The Jest transformer '\.\/missing\.js' cannot be found.*Install it/);
});
