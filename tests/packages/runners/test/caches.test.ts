import { readdirSync, readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { exhaustive } from '@glassbox/fixtures';
import { expect, test } from 'vitest';
import { babelConfig, JEST, jestConfig, project, run, VITEST, vitestConfig, write } from './project.js';

const SOURCE = 'let hidden = 1; export const get = () => hidden;';

function underVitest() {
  const dir = project({
    'package.json': '{ "type": "module" }',
    'vitest.config.js': vitestConfig(),
    'src/a.js': SOURCE,
    'test/a.test.js': `import { test } from 'vitest';
      import * as a from '../src/a.testable.js';
      test('a', () => console.log('saw', a.hidden));`,
  });
  const entries = () =>
    readdirSync(path.join(dir, 'node_modules/.vite'), { recursive: true, encoding: 'utf8' })
      .filter((name) => path.basename(path.dirname(name)) === 'glassbox-testable')
      .map((name) => path.join('node_modules/.vite', name));
  const output = async (...args: string[]) => (await run(dir, [...VITEST, ...args])).output;
  return { dir, entries, output };
}

/** Stands for another build of the same version, which writes other code. */
function rebuild(dir: string, folder: string) {
  const file = `node_modules/@glassbox/testable/dist/${folder}/instrument.js`;
  const text = readFileSync(path.join(dir, file), 'utf8');
  const call = 'const hasClasses =';
  expect(text).toContain(call);
  write(dir, { [file]: text.replace(call, `code.append(';console.log("rebuilt");'); ${call}`) });
}

test('Vitest reuses an instrumented module until it changes, unless it is told to use no cache', async () => {
  const { dir, entries, output } = underVitest();
  expect(await output()).toContain('saw 1');
  const [entry] = entries();
  write(dir, { [entry!]: readFileSync(path.join(dir, entry!), 'utf8').replace('hidden = 1', 'hidden = 7') });
  expect(await output()).toContain('saw 7');
  expect(await output('--no-cache')).toContain('saw 1');
  write(dir, { 'src/a.js': SOURCE.replace('1', '2') });
  expect(await output()).toContain('saw 2');
  expect(entries()).toEqual([entry]);
});

test.runIf(exhaustive)("Vitest's cache does not outlive the options or the build", async () => {
  const { dir, output } = underVitest();
  expect(await output()).toContain('saw 1');
  rebuild(dir, 'vite');
  expect(await output()).toContain('rebuilt');
  write(dir, { 'vitest.config.js': vitestConfig("{ reach: 'tagged' }") });
  expect(await output()).toMatch(/'hidden' in src\/a\.js.*reach/);
});

test.runIf(exhaustive)('Vitest runs with a cache that is damaged or cannot be written', async () => {
  const { dir, entries, output } = underVitest();
  await output();
  const [entry] = entries();
  write(dir, { [entry!]: '{"key":' });
  expect(await output()).toContain('saw 1');
  expect(readFileSync(path.join(dir, entry!), 'utf8')).toContain('hidden = 1');
  rmSync(path.join(dir, path.dirname(entry!)), { recursive: true });
  write(dir, { [path.dirname(entry!)]: 'a file in the place of the folder' });
  expect(await output()).toMatch(/saw 1[^]*1 passed/);
});

test.runIf(exhaustive)("Jest's cache does not outlive the build", async () => {
  const dir = project({
    'package.json': '{}',
    'babel.config.json': babelConfig,
    'jest.config.json': jestConfig('@glassbox/testable/jest'),
    'src/a.js': SOURCE,
    'test/a.test.js': "test('a', () => expect(require('../src/a.testable.js').hidden).toBe(1));",
  });
  expect(await run(dir, JEST)).toEqual({ status: 0, output: expect.not.stringContaining('rebuilt') });
  rebuild(dir, 'instrument');
  expect(await run(dir, JEST)).toEqual({ status: 0, output: expect.stringContaining('rebuilt') });
});
