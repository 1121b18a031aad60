import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { ifExhaustive } from '@glassbox/fixtures';
import { describe, expect, test, vi } from 'vitest';
import { library } from './fixtures/library.js';
import { suite } from './fixtures/suite.js';
import { project, run, start, tsconfig, VITEST, vitestConfig, write } from './project.js';

const BASE = { 'package.json': '{ "type": "module" }', 'vitest.config.js': vitestConfig() };
const COUNTER = {
  'src/step.ts': 'export const step = () => 1, size = () => 2;',
  'src/counter.ts': `import { step } from './step.js';
    let count = 0;
    export const next = () => (count += step());`,
};

describe('a production build', () => {
  const BUILD = ['node_modules/vite/bin/vite.js', 'build'];
  const config = (plugins = '') => `import { testable } from '@glassbox/testable/vite';
    export default { plugins: [${plugins}], build: { sourcemap: true, lib: { entry: 'src/box.ts', formats: ['es'], fileName: 'index' } } };`;

  test('is byte for byte the same with and without white-box tests', async () => {
    const dir = project({
      'package.json': BASE['package.json'],
      ...library,
      'tsconfig.json': tsconfig(),
      'vite.config.js': config(),
    });
    const build = async () => {
      expect(await run(dir, BUILD)).toMatchObject({ status: 0 });
      return readdirSync(path.join(dir, 'dist')).map((name) => readFileSync(path.join(dir, 'dist', name), 'latin1'));
    };
    const without = await build();
    write(dir, { ...BASE, 'test/suite.test.ts': suite, 'test/runner.ts': "export { test } from 'vitest';" });
    expect(await run(dir, VITEST)).toMatchObject({ status: 0 });
    expect(existsSync(path.join(dir, '.testable/src/box.testable.d.ts'))).toBe(true);
    expect(without[0]).toContain('constructed');
    expect(await build()).toEqual(without);
  });

  test.each([
    ['is refused by the plugin', 'testable()', /refuses a production build/],
    ['cannot resolve a testable import without it', '', /resolve[^]*counter\.testable\.js/i],
  ])('%s', async (_, plugins, message) => {
    const entry = "export { count } from './counter.testable.js';";
    const dir = project({ ...BASE, ...COUNTER, 'src/box.ts': entry, 'vite.config.js': config(plugins) });
    expect(await run(dir, BUILD)).toEqual({ status: 1, output: expect.stringMatching(message) });
  });
});

const FEATURES = {
  ...BASE,
  ...COUNTER,
  'vitest.config.js': vitestConfig('', "alias: { '@': import.meta.dirname + '/src' }, setupFiles: 'test/setup.ts'"),
  'web.js': "export default { name: 'web', viteEnvironment: 'client', setup: () => ({ teardown() {} }) };",
  'src/closed.ts': 'export class Closed { #secret = 1; }',
  'src/slow.ts': 'const ready = await Promise.resolve(1); function then() {} export const get = () => ready;',
  'src/untouched.ts': "import { step } from './step.js'; export function untouched() { return step(); }",
  'src/partial.ts': "import { size } from './step.js'; export const used = () => size();",
  'test/setup.ts': "import { vi } from 'vitest'; vi.mock('node:os', () => ({ EOL: 'mocked' }));",
  'test/mock.test.ts': `
    import { EOL } from 'node:os';
    import { expect, test, vi } from 'vitest';
    import testable, { fresh as anew, internals, replace, stub } from '@glassbox/testable';
    import * as counter from '../src/counter.testable';
    import * as partial from '../src/partial.testable.js';
    import * as slow from '@/slow.testable.js';
    import { Closed } from '../src/closed.js';
    import { untouched } from '../src/untouched.js';
    vi.mock('../src/step.js', () => ({ step: () => 10 }));

    const atStart = [];
    replace(slow, 'ready', 5);
    test.each([1, 2])('test %i', () => void atStart.push(slow.get()));
    test('vi.mock', () => expect([counter.next(), counter.count, EOL]).toEqual([10, 10, 'mocked']));
    test('an import that the mock lacks', () => expect({ ...partial }).toEqual({ used: partial.used }));
    test('the default import', () => expect(testable).toEqual({ fresh: anew, internals, replace, stub }));
    test('an assignment stays as it was written', () => expect(String(counter.next)).toMatch(/=> \\(?count \\+=/));
    test('vi.resetModules', async () => {
      vi.resetModules();
      const fresh = await import('../src/counter.testable.js');
      replace(fresh, 'count', 100);
      expect([(await import('../src/counter.js')).next(), fresh.count, counter.count]).toEqual([110, 110, 10]);
    });
    test('an alias, top-level await and a function named then', () => {
      replace(slow, 'ready', 2);
      expect(slow.get()).toBe(2);
    });
    test('internals needs no testable import', () => expect(internals(new Closed())).toEqual({ '#secret': 1 }));
    test('a module that no test opens is left alone', () => expect(String(untouched)).not.toContain('testable'));
    test('matchers can look at a stub', () => {
      const [spy, closed] = [vi.fn(), stub(Closed)];
      spy(closed);
      expect(spy).toHaveBeenCalledWith(closed);
      expect(() => expect(closed).toEqual(1)).toThrow(/expected Closed/);
    });
    test('the top level of the file has replaced', () => expect(atStart).toEqual([5, 1]));
    let tries = 0;
    test('a retry', { retry: 2 }, ({ onTestFinished }) => {
      expect(slow.get()).toBe(1);
      onTestFinished(() => expect(slow.get()).toBe(6));
      replace(slow, 'ready', 6);
      expect(++tries).toBe(3);
    });
    test.fails('a failing test', () => {
      replace(slow, 'ready', 3);
      throw new Error('failed');
    });
    test('is restored too', () => expect(slow.get()).toBe(1));
    test.concurrent('a concurrent test that ends', () => {});
    test.concurrent('leaves the replacements of another', async () => {
      replace(slow, 'ready', 4);
      await new Promise((resolve) => setTimeout(resolve, 20));
      expect(slow.get()).toBe(4);
    });`,
};

test.each(['--pool=forks', ...ifExhaustive('--pool=vmThreads', '--environment=./web.js')])(
  "Vitest's own features keep working with %s",
  async (option) => {
    const { status, output } = await run(project(FEATURES), [...VITEST, option]);
    expect(output).toMatch(/Tests +16 passed \| 1 expected fail/);
    expect(status).toBe(0);
  },
);

test('without isolation, a file does not see what the one before it left replaced', async () => {
  const text = `import { afterAll, expect, test } from 'vitest';
    import { replace } from '@glassbox/testable';
    import * as counter from '../src/counter.testable.js';
    const atImport = counter.count;
    test('a', () => expect(atImport).toBe(0));
    afterAll(() => void replace(counter, 'count', 5));`;
  const dir = project({ ...BASE, ...COUNTER, 'test/a.test.ts': text, 'test/b.test.ts': text });
  const { output } = await run(dir, [...VITEST, '--no-isolate', '--maxWorkers=1']);
  expect(output).toMatch(/Tests +2 passed/);
});

test('a test that reaches a module only by a testable import is related to it', async () => {
  const text =
    "import { test } from 'vitest'; import { count } from '../src/counter.testable.js'; test('a', () => count);";
  const dir = project({ ...BASE, ...COUNTER, 'test/a.test.ts': text });
  const { output } = await run(dir, [VITEST[0]!, 'related', '--run', 'src/step.ts']);
  expect(output).toMatch(/Tests +1 passed/);
});

test('watch mode opens a module that was loaded closed, follows its changes and keeps its types', async () => {
  const testOf = (suffix: string, value: string) => `import { test } from 'vitest';
    import * as counter from '../src/counter${suffix}.js';
    test('a', () => console.log('saw', ${value}));`;
  const dir = project({ ...BASE, ...COUNTER, 'test/a.test.ts': testOf('', 'counter.next()') });
  const { child, output } = start(dir, [VITEST[0]!, '--watch']);
  const until = (check: () => void) => vi.waitFor(check, { timeout: 60_000, interval: 100 });
  const seen = (value: string) =>
    until(() => expect(output()).toMatch(new RegExp(`saw ${value}\\n[^]*Waiting for file`)));
  const types = path.join(dir, '.testable/src/counter.testable.d.ts');
  await seen('1');
  write(dir, { 'test/a.test.ts': testOf('.testable', 'counter.count, counter.added') });
  await seen('0 undefined');
  write(dir, { 'src/counter.ts': "const count = 5, added = 'new'; export {};" });
  await seen('5 new');
  expect(readFileSync(types, 'utf8')).toContain('added');
  rmSync(path.join(dir, 'src/counter.ts'));
  await until(() => expect(existsSync(types)).toBe(false));
  await new Promise((resolve) => child.once('close', resolve).kill());
});

test.each(['forks', ...ifExhaustive('vmThreads')])(
  'the imports at the top of a test are live without a facade, with --pool=%s',
  async (pool) => {
    const dir = project({
      'package.json': '{ "type": "module" }',
      'vitest.config.js': vitestConfig(),
      'src/a.ts': 'let count = 0; interface Shape {} const step = () => 1; export default () => (count += step());',
      'src/loud.ts': "throw new Error('loaded'); export class Loud {}",
      'test/a.test.ts': `import { expect, test } from 'vitest';
        import add, {
          count as total,
          Shape,
        } from '../src/a.testable.js';
        import * as a from '../src/a.testable.js';
        import * as loud from '../src/loud.testable.js';
        import { replace } from '@glassbox/testable';
        let typed: Shape | loud.Loud;
        test('live', async () => {
          expect([...__vitest_worker__.evaluatedModules.idToModuleMap.keys()].join()).not.toContain('facade');
          replace(a, 'step', () => 5);
          add();
          expect([total, a.count]).toEqual([5, 5]);
          expect(await import('../src/a.testable.js')).toBe(a);
        });
        test('place', () => expect(add()).toBe(0));`,
    });
    const { output } = await run(dir, [...VITEST, `--pool=${pool}`]);
    expect(output).toMatch(
      /expected 6 to be \+0[^]*a\.test\.ts:17:43[^]*1 failed \| 1 passed|1 failed \| 1 passed[^]*expected 6 to be \+0[^]*a\.test\.ts:17:43/,
    );
  },
);
