import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { project } from '@glassbox/fixtures';
import { expect, onTestFinished, test } from 'vitest';
import { installPair } from '../../src/target/install/pair.js';
import { packTarget } from '../../src/target/open.js';
import { manifest, useRegistry } from './registry.js';

const registry = await useRegistry();
for (const version of ['1.0.0', '1.1.0', '1.2.0', '2.0.0']) {
  registry.publish(manifest('dep', { version }));
  registry.publish(manifest('@types/node', { version }));
}
for (const version of ['1.0.0', '2.0.0']) registry.publish(manifest('@types/dep', { version }));
registry.publish(manifest('outer', { dependencies: { dep: '^1.0.0' } }));

const folder = (fields, installed?) =>
  project({
    'package.json': manifest('lib', { files: ['index.*'], ...fields }),
    'index.js': '',
    'index.d.ts': "import 'dep'; import 'outer';",
    ...(installed && { 'node_modules/dep/package.json': manifest('dep', { version: installed }) }),
  });

async function pair(before, after, options = {}) {
  const both = await installPair(await packTarget(before, options), await packTarget(after, options));
  onTestFinished(async () => void (await Promise.all(both.map((side) => side.close()))));
  return both;
}

const placeOf = ({ consumerDir }, name) => realpathSync(join(consumerDir, 'node_modules', name));
const versionAt = (dir) => JSON.parse(readFileSync(join(dir, 'package.json'), 'utf8')).version;

test.each([
  ['the installed version, where both allow it', '>=1', '>=1', '1.1.0', ['1.1.0', '1.1.0']],
  ['the newest in both ranges', '^1 || ^2', '~1.1.0', undefined, ['1.1.0', '1.1.0']],
  ['a common version, where the installed one suits only the new range', '^1', '>=1', '2.0.0', ['1.2.0', '1.2.0']],
  ['a common version, where the installed one is not published', '<1.2 || 1.9', '^1', '1.9.0', ['1.1.0', '1.1.0']],
  ['its own version, where the ranges do not meet', '^1', '^2', undefined, ['1.2.0', '2.0.0']],
  ['a common version of an alias', 'npm:dep@^1', 'npm:dep@<1.2', undefined, ['1.1.0', '1.1.0']],
])('each side gets %s', async (_, was, is, installed, expected) => {
  const sides = await pair(
    folder({ peerDependencies: { dep: was } }),
    folder({ peerDependencies: { dep: is } }, installed),
  );
  expect(sides.map((side) => versionAt(placeOf(side, 'dep')))).toEqual(expected);
});

test("both sides get the types of a peer, at the author's version, and miss none that do not exist", async () => {
  const peerDependencies = { dep: '>=1', outer: '1' };
  const sides = await pair(
    folder({ peerDependencies }),
    folder({ peerDependencies, devDependencies: { '@types/dep': '^1' } }),
  );
  expect(sides.map((side) => versionAt(placeOf(side, '@types/dep')))).toEqual(['1.0.0', '1.0.0']);
  expect(sides.flatMap(({ gaps }) => gaps)).toEqual([]);
});

test('a dependency that one side has only through another is the same folder', async () => {
  const [before, after] = await pair(
    folder({ dependencies: { outer: '1' } }),
    folder({ dependencies: { dep: '^1' } }, '1.0.0'),
  );
  const outer = placeOf(before, 'outer');
  expect(existsSync(join(outer, 'node_modules/dep'))).toBe(false);
  expect(join(outer, '../dep')).toBe(placeOf(after, 'dep'));
  expect(versionAt(placeOf(after, 'dep'))).toBe('1.0.0');
  expect(existsSync(join(before.consumerDir, 'node_modules/dep'))).toBe(false);
});

test("Node's types are those that either side asks for, and last until both are closed", async () => {
  const [before, after] = await pair(folder({}), folder({ dependencies: { '@types/node': '^1' } }), { cache: false });
  const types = placeOf(after, '@types/node');
  expect(placeOf(before, '@types/node')).toBe(types);
  await before.close();
  await before.close();
  expect(versionAt(types)).toBe('1.2.0');
  await after.close();
  expect(existsSync(types)).toBe(false);
});
