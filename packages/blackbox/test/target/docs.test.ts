import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { project } from '@glassbox/fixtures';
import { expect, test } from 'vitest';
import { run } from '../../src/process/run.js';
import { LIMITS } from '../../src/target/pack/contents.testable.js';

const page = readFileSync(new URL('../../../../docs/reference/targets.md', import.meta.url), 'utf8');

test('the sample on the targets page runs', async () => {
  const cwd = project({
    'sample.mjs': /```ts\n(.*?)```/s.exec(page)[1],
    'package.json': { workspaces: ['cart'] },
    'cart/package.json': { name: '@shop/cart', version: '1.0.0' },
    'cart/index.js': '',
  });
  mkdirSync(join(cwd, 'node_modules/@glassbox'), { recursive: true });
  symlinkSync(
    fileURLToPath(new URL('../..', import.meta.url)),
    join(cwd, 'node_modules/@glassbox/blackbox'),
    'junction',
  );
  expect((await run(process.execPath, ['sample.mjs'], { cwd })).output).toBe('@shop/cart index.js package.json\n');
});

test('the page states the limits', () => {
  expect(page).toContain(`| ${LIMITS.bytes / 2 ** 30} GiB `);
  expect(page).toContain(`| ${LIMITS.files.toLocaleString('en')} `);
});
