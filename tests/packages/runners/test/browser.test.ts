import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { QUIET_CHROMIUM } from '@glassbox/fixtures';
import { expect, test } from 'vitest';
import { installed, project, run, VITEST } from './project.js';

const folders = (process.env.PATH ?? '').split(path.delimiter);
const chromium =
  process.env.GLASSBOX_CHROMIUM ??
  ['chromium', 'chromium-browser'].flatMap((name) => folders.map((folder) => path.join(folder, name))).find(existsSync);
const MISSING = 'No Chromium was found. Run `apt-get install chromium`, or set GLASSBOX_CHROMIUM to its path.';
if (!chromium) process.stderr.write(`Browser mode is not tested. ${MISSING}\n`);

const launchOptions = {
  executablePath: chromium,
  args: [...QUIET_CHROMIUM, '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1'],
};

const STORE = path.join(import.meta.dirname, '../../../../node_modules');

const FILES = {
  'package.json': '{ "type": "module", "glassbox": { "testable": { "exclude": "src/closed.ts" } } }',
  'vitest.config.js': `import { testable } from '@glassbox/testable/vite';
    import { playwright } from '@vitest/browser-playwright';
    const browser = {
      enabled: true,
      headless: true,
      screenshotFailures: false,
      connectTimeout: 240_000,
      api: { host: '127.0.0.1' },
      provider: playwright({ launchOptions: ${JSON.stringify(launchOptions)} }),
      instances: [{ browser: 'chromium' }],
    };
    export default {
      plugins: [testable()],
      test: {
        coverage: { enabled: true, provider: 'istanbul', reporter: 'json-summary' },
        // The tools are links into the repository.
        projects: [{ server: { fs: { allow: ['.', ${JSON.stringify(STORE)}] } }, test: { name: 'browser', browser, testTimeout: 120_000 } }],
      },
    };`,
  'src/step.ts': 'export const step = () => 1;',
  'src/closed.ts': 'const secret = 1; export {};',
  'src/badge.ts': `import { z } from 'zod';
    import { step } from './step.js';
    const LIMIT = 9, shown = LIMIT + '+';
    let clicks = 0;
    function label(count: number) { return count > LIMIT ? shown : String(z.number().parse(count)); }
    export function badge(count: number) {
      const element = document.createElement('button');
      element.textContent = label(count);
      element.onclick = () => (clicks += step());
      return element;
    }
    export const load = async () => (await fetch('/missing')).text();
    export const mode = () => process.env.NODE_ENV;
    export class Safe { #code = 1; #check(code: number) { return code === this.#code; } opens(code: number) { return this.#check(code); } }`,
  'test/helper.ts': "export * from '../src/badge.testable.js'; export const own = 1;",
  'test/a.test.ts': `import { fresh, internals, replace, stub } from '@glassbox/testable';
    import { beforeAll, describe, expect, test, vi } from 'vitest';
    import * as opened from '../src/badge.testable.js';
    import { clicks } from '../src/badge.testable.js';

    test('this is a browser', () => expect(navigator.userAgent).toContain('Chrome'));
    test('bindings are live and replaceable', async () => {
      const { badge } = await import('../src/badge.js');
      replace(opened, 'step', () => 5);
      replace(opened, 'LIMIT', 1);
      badge(2).click();
      expect([badge(2).textContent, clicks, opened.clicks, opened.badge]).toEqual(['9+', 5, 5, badge]);
      expect([(await import('../src/badge.testable.js')) === opened, (await import('./helper.js')).own]).toEqual([true, 1]);
    });
    test('and restored', () => expect(opened.badge(2).textContent).toBe('2'));
    test('spies', () => {
      const safe = new opened.Safe();
      vi.spyOn(opened, 'label').mockReturnValue('spied');
      vi.spyOn(internals(safe), '#check').mockReturnValue(true);
      expect([opened.badge(1).textContent, safe.opens(0)]).toEqual(['spied', true]);
      vi.restoreAllMocks();
      expect([opened.badge(1).textContent, safe.opens(0), stub(opened.Safe) instanceof opened.Safe]).toEqual(['1', false, true]);
    });
    test('globals, beside what the bundler defines', async () => {
      replace(opened, 'fetch', async () => new Response('fake'));
      expect([await opened.load(), opened.mode(), 'process']).toEqual(['fake', 'test', 'process']);
    });
    test('a fresh instance', async () => expect((await fresh(opened, { LIMIT: 2 })).badge(3).textContent).toBe('2+'));
    describe('a suite', () => {
      beforeAll(() => void replace(opened, 'LIMIT', 0, { scope: 'suite' }));
      test.each([1, 2])('keeps its replacement', () => expect(opened.LIMIT).toBe(0));
    });
    test('errors', async () => {
      expect(opened.LIMIT).toBe(9);
      expect(() => replace(opened, 'lable', 1)).toThrow(/Did you mean 'label'/);
      await expect(import('../src/closed.testable.js')).rejects.toThrow(/the option exclude matches it/);
    });`,
};

test("Vitest's browser mode works in Chromium", async ({ skip }) => {
  if (!chromium) skip(MISSING);
  const links = Object.fromEntries(
    ['@vitest/browser-playwright', 'playwright', 'zod'].map((name) => [name, installed(name)]),
  );
  const dir = project(FILES, links);
  const { status, output } = await run(dir, VITEST);
  expect(output).toMatch(/Tests +9 passed/);
  expect(output).not.toMatch(/unexpectedly reloaded/);
  expect(status, output).toBe(0);
  const counted = Object.keys(JSON.parse(readFileSync(path.join(dir, 'coverage/coverage-summary.json'), 'utf8')));
  expect(counted.map((file) => path.basename(file)).toSorted()).toEqual(['badge.ts', 'helper.ts', 'step.ts', 'total']);
});
