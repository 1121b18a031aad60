import { lstatSync, readdirSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { project } from '@glassbox/fixtures';
import { expect, test } from 'vitest';
import { enforceLimits, LIMITS } from '../../src/target/pack/contents.testable.js';
import { entry, manifest, open, refusal, tarball, useRegistry } from './registry.js';

await useRegistry();

const own = entry('package/package.json', manifest('a'));
const openBytes = (bytes) => open('a.tgz', { cwd: project({ 'a.tgz': bytes }) });

test("a tarball is someone else's package, whatever its top folder", async () => {
  const later = manifest('@types/a', { glassbox: { public: 'sealed', later: true } });
  const published = await openBytes(tarball([entry('a/package.json', later), entry('a/./lib//index.d.ts')]));
  expect(published).toMatchObject({ name: '@types/a', config: { public: 'sealed' }, gaps: [] });
  expect(published.files).toEqual(['lib/index.d.ts', 'package.json']);
  expect(published.sourceDir).toBeUndefined();
});

test('a path that leads outside is refused', async () => {
  const outside = project();
  for (const path of [`package/../../../..${outside}/x`, join(outside, 'x'), 'package/..\\x']) {
    expect(await refusal(openBytes(tarball([own, entry(path)])))).toContain('leads outside its folder');
  }
  expect(readdirSync(outside)).toEqual([]);
});

test('links are left out, so nothing is written through one', async () => {
  const outside = project({ kept: '' });
  const published = await openBytes(
    tarball([
      own,
      entry('package/out', '', { type: 'SymbolicLink', linkpath: outside }),
      entry('package/hard', '', { type: 'Link', linkpath: join(outside, 'kept') }),
      entry('package/out/x', 'text'),
    ]),
  );
  expect(published.files).toEqual(['out/x', 'package.json']);
  expect(lstatSync(join(published.dir, 'out')).isDirectory()).toBe(true);
  expect(readdirSync(outside)).toEqual(['kept']);
});

const whole = tarball([own, entry('package/index.js', Array.from({ length: 5000 }, (_, n) => n * n).join())]);

test.each([
  ['empty', Buffer.alloc(0), 'is not a readable tarball'],
  ['text', Buffer.from('<html>'.repeat(200)), 'is not a readable tarball'],
  ['cut short', whole.subarray(0, whole.length / 2), 'is not a readable tarball'],
  ['damaged', Buffer.from(whole).fill(7, 300, 400), 'is not a readable tarball'],
  ['whole gzip of a cut tar', tarball([own, entry('package/a', '', { size: 9000 })]), 'is not a readable tarball'],
  ['no manifest', tarball([entry('package/index.js')]), 'has no package.json'],
  ['broken manifest', tarball([entry('package/package.json', '{')]), 'is not valid JSON'],
  ['name as a path', tarball([entry('package/package.json', manifest('../a'))]), 'invalid name'],
  ['file as a folder', tarball([own, entry('package/a'), entry('package/a/b')]), 'Cannot unpack "a/b"'],
  ['too large', tarball([own, entry('package/a', '', { size: LIMITS.bytes })]), 'more than 1 GiB'],
])('refuses a tarball: %s', async (_, bytes, message) => {
  expect(await refusal(openBytes(bytes))).toContain(message);
});

test('refuses a tarball with too many files', async () => {
  const many = Array.from({ length: LIMITS.files }).fill(entry('package/a'));
  expect(await refusal(openBytes(tarball([own, ...many])))).toContain('more than 200,000 files');
  expect(() => enforceLimits('a', LIMITS)).not.toThrow();
});

test('refuses a folder that is too large before reading it', async () => {
  const dir = project({ 'package.json': manifest('a'), sparse: '' });
  truncateSync(join(dir, 'sparse'), LIMITS.bytes);
  expect(await refusal(open(dir))).toContain('more than 1 GiB');
});
