import { readdirSync, readFileSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { project, writeFiles } from '@glassbox/fixtures';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { toolFingerprint } from '../../src/cache/key.js';
import { cached } from '../../src/cache/results.js';

vi.mock('../../src/cache/key.js', { spy: true });

let results;
beforeEach(() => {
  vi.stubEnv('GLASSBOX_CACHE_DIR', project());
  results = join(process.env.GLASSBOX_CACHE_DIR, 'results');
});
afterEach(() => vi.unstubAllEnvs());

const remember = (value, options = {}) => cached('kind', ['key'], options, () => value);

test('a result is remembered by kind, key and the running code', async () => {
  await remember({ a: [1] });
  expect(await remember('again')).toEqual({ a: [1] });
  expect(await cached('other', ['key'], {}, () => 2)).toBe(2);
  expect(await cached('kind', ['other'], {}, () => 3)).toBe(3);
  vi.mocked(toolFingerprint).mockReturnValueOnce('another build');
  expect(await remember(4)).toBe(4);
});

test('cache: false neither reads nor writes', async () => {
  await remember(1, { cache: false });
  expect(await remember(2)).toBe(2);
  expect(await remember(3, { cache: false })).toBe(3);
});

test('neither an error nor a result that is not to be kept is remembered', async () => {
  await expect(cached('kind', ['key'], {}, () => Promise.reject(new Error('once')))).rejects.toThrow('once');
  await remember(1, { keep: () => false });
  expect(await remember(2)).toBe(2);
});

test.each([
  ['cut short', (text) => text.slice(0, 20)],
  ['altered', (text) => text.replace('first', 'wrong')],
  ['of another shape', () => 'null'],
])('an entry that is %s is rebuilt', async (_, damage) => {
  await remember('first');
  const file = join(results, readdirSync(results)[0]);
  writeFileSync(file, damage(readFileSync(file, 'utf8')));
  expect([await remember('second'), await remember('third')]).toEqual(['second', 'second']);
});

test('old entries are pruned, and other files are not', async () => {
  const [old, recent] = ['a', 'b'].map((digit) => `${digit.repeat(32)}.json`);
  writeFiles(results, { [old]: '', [recent]: '', 'notes.txt': '' });
  for (const name of [old, 'notes.txt']) utimesSync(join(results, name), 0, 0);
  await remember(1);
  expect(readdirSync(results)).toEqual(expect.arrayContaining([recent, 'notes.txt']));
  expect(readdirSync(results)).not.toContain(old);
});

test('an unwritable cache is no error', async () => {
  vi.stubEnv('GLASSBOX_CACHE_DIR', join(project({ file: '' }), 'file'));
  expect([await remember(1), await remember(2)]).toEqual([1, 2]);
});
