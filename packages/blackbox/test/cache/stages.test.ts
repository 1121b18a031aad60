import { mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { project, writeFiles } from '@glassbox/fixtures';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { toolFingerprint } from '../../src/cache/key.js';
import { read } from '../../src/cache/reads.js';
import { stageOf } from '../../src/cache/stages.js';

vi.mock('../../src/cache/key.js', { spy: true });

beforeEach(() => void vi.stubEnv('GLASSBOX_CACHE_DIR', project()));
afterEach(() => vi.unstubAllEnvs());

function folder() {
  const dir = project({ 'read.txt': '1', 'seen.txt': '1', 'listed/a': '', 'other/a': '' });
  symlinkSync(join(dir, 'listed'), join(dir, 'link'), 'junction');
  return dir;
}

const stageIn = (dir) => stageOf('kind', [join(dir, 'key')], [dir]);

function remember() {
  const dir = folder();
  const asked = { 'read.txt': 'contents', 'seen.txt': 'kind', absent: 'kind', listed: 'names', link: 'realPath' };
  const reads = Object.entries(asked).map(([path, question]) => read(question, join(dir, path)));
  stageIn(dir).remember([join(dir, 'result'), '\u00010\u0001 $&'], reads);
}

test('a result follows its folder, and outlasts edits to what it did not read', () => {
  remember();
  const dir = writeFiles(folder(), { 'seen.txt': '2', 'listed/a': '2', new: '' });
  expect(stageIn(dir).recall().value).toEqual([join(dir, 'result'), '\u00010\u0001 $&']);
});

test.each([
  ['a file that it read changes', (dir) => writeFiles(dir, { 'read.txt': '2' })],
  ['a file that it found goes', (dir) => rmSync(join(dir, 'seen.txt'))],
  ['a folder that it missed comes', (dir) => mkdirSync(join(dir, 'absent'))],
  ['a folder that it listed grows', (dir) => writeFiles(dir, { 'listed/b': '' })],
  [
    'a link leads elsewhere',
    (dir) => {
      rmSync(join(dir, 'link'));
      symlinkSync(join(dir, 'other'), join(dir, 'link'), 'junction');
    },
  ],
  [
    'its entry is altered',
    () => {
      const results = join(process.env.GLASSBOX_CACHE_DIR, 'results');
      const entry = join(results, readdirSync(results)[0]);
      writeFileSync(entry, readFileSync(entry, 'utf8').replace('result', 'wrong'));
    },
  ],
  ['Glassbox is another', () => vi.mocked(toolFingerprint).mockReturnValueOnce('another build')],
])('a result is void once %s', (_, change) => {
  remember();
  const dir = folder();
  change(dir);
  expect(stageIn(dir).recall()).toBeUndefined();
});
