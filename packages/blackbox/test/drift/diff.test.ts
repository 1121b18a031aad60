import { project } from '@glassbox/fixtures';
import { expect, test } from 'vitest';
import { applyAccepts } from '../../src/drift/bump/accept.js';
import { lowestAllowing, stepBetween } from '../../src/drift/bump/steps.js';
import { diff } from '../../src/diff/diff.js';

const BEFORE = 'export declare class Cart {\n  total(): number;\n}\n';
const AFTER = 'export declare class Cart {\n  total(): number | undefined;\n}\n';

const lib = (folder, version, types, manifest = {}) => ({
  [`${folder}/package.json`]: { name: 'lib', version, type: 'module', exports: './index.js', ...manifest },
  [`${folder}/index.js`]: 'throw new Error("diff must not load this");',
  [`${folder}/index.d.ts`]: types,
});
const run = (files) => diff('old', 'new', { cwd: project(files), cache: false });
const changeset = (name, release) => `---\n"${name}": ${release}\n---\n\nWhy.\n`;

test('a break in a patch release fails, with its declarations, its place and its proof', async () => {
  expect(await run({ ...lib('old', '1.2.0', BEFORE), ...lib('new', '1.2.1', AFTER) })).toEqual({
    schemaVersion: 1,
    ok: false,
    old: { name: 'lib', version: '1.2.0' },
    new: { name: 'lib', version: '1.2.1' },
    bump: 'major',
    declared: { bump: 'patch', version: 'patch' },
    suggestedVersion: '2.0.0',
    changes: [
      {
        entry: '.',
        path: 'Cart.total',
        kind: 'return-widened',
        severity: 'breaking',
        message: 'The result of Cart.total was widened from `number` to `number | undefined`.',
        witness: {
          filename: 'witness.mts',
          source: "import type { Cart } from 'lib';\n\ndeclare const cart: Cart;\nconst kept: number = cart.total();\n",
          error: expect.stringMatching(/^witness\.mts\(4,7\): error TS2322: Type 'number \| undefined'/),
        },
        who: 'callers',
        bump: 'major',
        before: 'total(): number;',
        after: 'total(): number | undefined;',
        file: 'index.d.ts',
        line: 2,
        column: 3,
      },
    ],
    unusedAccepts: [],
    notes: [],
    directory: 'new',
  });
});

test('an accepted break needs no step, and an entry that matches nothing is reported', async () => {
  const stale = { path: 'Cart.gone', reason: 'Long ago.' };
  const accept = [{ entry: '.', path: 'Cart.total', kind: 'return-widened', reason: 'It always was.' }, stale];
  const result = await run({ ...lib('old', '1.2.0', BEFORE), ...lib('new', '1.2.1', AFTER, { glassbox: { accept } }) });
  expect(result).toMatchObject({ ok: true, bump: 'none', unusedAccepts: [stale] });
  expect(result.changes).toMatchObject([{ severity: 'breaking', accepted: { reason: 'It always was.' } }]);
});

test('a pending changeset declares the step, and the two packages may have different names', async () => {
  const files = { ...lib('old', '0.3.1', BEFORE), ...lib('new', '0.3.1', AFTER, { name: 'fork' }) };
  const result = await run({ ...files, 'new/.changeset/a.md': changeset('fork', 'minor') });
  expect(result).toMatchObject({
    ok: true,
    bump: 'major',
    declared: { bump: 'major', version: 'none', changesets: 'major' },
  });
  expect(result.changes[0].witness.source).toContain("from 'lib'");
});

test('a change behind one condition or one mode says so', async () => {
  const exports = { browser: './web.js', import: './index.js', require: './index.cjs' };
  const side = (folder, types) => ({
    ...lib(folder, '1.0.0', BEFORE, { exports }),
    [`${folder}/web.d.ts`]: types,
    [`${folder}/index.d.cts`]: types.replace('undefined', 'string').replace('total', types === AFTER ? 'sum' : 'total'),
  });
  const { changes } = await run({ ...side('old', BEFORE), ...side('new', AFTER) });
  const breaks = changes.filter(({ severity }) => severity === 'breaking');
  expect(breaks.map(({ kind, mode, condition, witness }) => [kind, mode, condition, witness.filename])).toEqual([
    ['member-removed', 'require', undefined, 'witness.cts'],
    ['return-widened', undefined, 'browser', 'witness.mts'],
  ]);
});

test('more candidates than one compilation holds each reach the compiler', async () => {
  const names = Array.from({ length: 1300 }, (_, index) => `value${index}`);
  const declared = names.map((name) => `export declare const ${name}: number;\n`).join('');
  const { changes } = await run({ ...lib('old', '1.0.0', BEFORE + declared), ...lib('new', '2.0.0', BEFORE) });
  const proven = changes.filter(({ path, witness }) => witness?.error.includes(`'${path}'`));
  expect(proven.map(({ path }) => path).toSorted()).toEqual(names.toSorted());
});

test.each([
  ['1.2.3', '1.2.3', 'none'],
  ['1.2.3', '1.2.2', 'none'],
  ['1.2.3', '1.2.4', 'patch'],
  ['1.2.3', '1.3.0', 'minor'],
  ['1.2.3', '2.0.0-beta.1', 'major'],
  ['2.0.0-beta.1', '2.0.0-beta.2', 'major'],
  ['0.2.3', '0.2.4', 'minor'],
  ['0.2.3', '0.3.0', 'major'],
  ['0.0.3', '0.0.4', 'major'],
  ['nightly', '1.0.0', 'none'],
])('from %s to %s is a %s step', (from, to, step) => {
  expect(stepBetween(from, to)).toBe(step);
});

test.each([
  ['1.2.3', 'minor', '1.3.0'],
  ['0.2.3', 'minor', '0.2.4'],
  ['0.2.3', 'major', '0.3.0'],
])('after %s a %s change needs %s', (from, needed, version) => {
  expect(lowestAllowing(from, needed)).toBe(version);
});

test('an accept entry excuses one change only', () => {
  const changes = ['a', 'b'].map((kind) => ({ entry: '.', path: 'f', kind }));
  expect(applyAccepts(changes, [{ path: 'f' }]).changes.map(({ accepted }) => accepted)).toEqual([{}, undefined]);
  expect(applyAccepts(changes, [{ path: 'f' }, { path: 'f', kind: 'a' }]).unused).toEqual([]);
  expect(applyAccepts(changes, [{ path: 'f', entry: './other' }]).unused).toHaveLength(1);
});

test.each([
  ['Made.b', 'member-removed', true],
  ['Made', 'property-changed', true],
  ['Made.c', 'member-removed', false],
  ['Made', 'export-removed', false],
])('an entry for %s %s, and the same edit told at the declaration', (path, kind, excuses) => {
  const change = { entry: '.', path: 'Made', kind: 'member-removed', message: 'Member "b" of Made was removed.' };
  expect(applyAccepts([change], [{ path, kind }]).unused).toHaveLength(excuses ? 0 : 1);
});
