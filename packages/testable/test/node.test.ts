import { expect, test } from 'vitest';
import { folder, node, REGISTER } from './folder.js';

const HEAD = `
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { internals, replace, stub } from '@glassbox/testable';
`;

function expectPass(files: Record<string, string | Buffer>, count: number, body: string) {
  const result = node(folder({ ...files, 'a.test.js': HEAD + body }), REGISTER, 'a.test.js');
  expect(result).toEqual({ status: 0, output: expect.stringMatching(new RegExp(`pass ${count}\\n`)) });
}

test('unusual modules are opened under Node alone', () => {
  const files = {
    'first.js': "import './second.js'; import { one } from './one.js'; export function early() { return one; }",
    'second.js': "import './one.js'; import { early } from './first.js'; export const seen = early();",
    'one.js': 'export const one = 1;',
    'globals.js': `#!/usr/bin/env node\r\nconst globalThis = 1, Symbol = 2, Array = 3, WeakMap = 4, $testable = 5, undefined = 6\r\nexport class A { static #a = 7 }\r\n// no newline`,
    'marked.js': '\uFEFFconst é = "ü"; export const get = () => é;',
    'renamed.js': 'const a = 1, b = 2; export { a as b, b as "c d" }; export default function named() { return a; }',
    'early.cjs': 'const a = 1; exports.get = () => a; if (a) return; throw new Error();',
    'sloppy.cjs': 'var package = 010; with ({}) {} module.exports = function get() { return package; };',
    'real.testable.js': 'export const real = true;',
    'broken.js': 'const a = ;',
    'mocks.js': "export const set = (vi) => 1; globalThis.vi && vi.mock('a');",
    'node_modules/dep/index.js': 'const hidden = 1;',
    'built.js': `export function fail() { throw new Error(); }\n//# ${'sourceMappingURL'}=built.js.map`,
    'built.js.map': JSON.stringify({ version: 3, sources: ['source.ts'], names: [], mappings: 'AAyCA' }),
  };
  expectPass(
    files,
    9,
    `
    test('a hoisted function is called before its module has started', async () => {
      await import('./first.testable.js');
      assert.equal((await import('./second.js')).seen, 1);
    });
    test('names that added code needs are taken', async () => {
      const opened = await import('./globals.testable.js');
      assert.deepEqual([opened.globalThis, opened.WeakMap, opened.$testable, internals(opened.A)['#a']], [1, 4, 5, 7]);
    });
    test('a byte order mark', async () => {
      const opened = await import('./marked.testable.js');
      replace(opened, 'é', 'new');
      assert.equal(opened.get(), 'new');
    });
    test('a name means its binding first, and then its export', async () => {
      const opened = await import('./renamed.testable.js');
      assert.deepEqual([opened.a, opened.b, opened['c d']], [1, 2, 2]);
      replace(opened, 'default', () => 3);
      assert.equal(opened.named(), 3);
    });
    test('CommonJS that returns early or is not strict', async () => {
      const [early, sloppy] = [await import('./early.testable.cjs'), await import('./sloppy.testable.cjs')];
      replace(early, 'a', 2);
      replace(sloppy, 'package', 3);
      assert.deepEqual([early.get(), sloppy.default()], [2, 3]);
    });
    test('a real file of that name', async () => assert.ok((await import('./real.testable.js')).real));
    test('a compiled file keeps its source map', async () => {
      assert.throws((await import('./built.testable.js')).fail, ({ stack }) => stack.includes('source.ts:42:'));
    });
    test('refusals', async () => {
      await assert.rejects(import('./broken.testable.js'), /does not parse \\(line 1/);
      await assert.rejects(import('./mocks.testable.js'), /it mocks modules/);
      await assert.rejects(import('./a.test.testable.js'), /it is a test/);
      await assert.rejects(import('dep/index.testable.js'), /never covers node_modules/);
    });
    test('a missing module', () => assert.rejects(import('./none.testable.js'), { code: 'ERR_MODULE_NOT_FOUND' }));
  `,
  );
});

test('private names of every kind are opened', () => {
  const classes = `
    export class Base { #same() { return 'base'; } base() { return this.#same(); } #only = 1; }
    export class Derived extends Base {
      #same() { return 'derived'; }
      #stored = 0;
      get #pair() { return this.#stored; }
      set #pair(value) { this.#stored = value; }
      async *#stream() { yield 1; }
      callback = () => 1;
      method() { return this.#same(); }
      bump(other) { this.#pair++; return [this.#pair, other?.#same(), #same in this]; }
      nested() { const outer = this; return new (class { #stored = 'inner'; both = [this.#stored, outer.#same()]; })(); }
    }
    export const mixin = () => class { static #tag = 'tag'; };`;
  expectPass(
    { 'classes.js': classes },
    6,
    `
    import { Base, Derived, mixin } from './classes.js';
    test('the most derived class wins a name', () => {
      const one = new Derived();
      replace(internals(one), '#same', () => 'new');
      assert.deepEqual([one.method(), one.base(), one.nested().both], ['new', 'base', ['inner', 'new']]);
    });
    test('accessors, generators and brand checks', async () => {
      const one = new Derived();
      internals(one)['#pair'] = 4;
      assert.deepEqual([one.bump(), one.bump(one)], [[5, undefined, true], [6, 'derived', true]]);
      assert.equal((await internals(one)['#stream']().next()).value, 1);
    });
    test('a view lists the fields, and leaves a function in one as it is', () => {
      const one = new Derived();
      assert.deepEqual({ ...internals(one) }, { callback: one.callback, '#stored': 0, '#only': 1 });
      assert.ok('#same' in internals(one) && !('#other' in internals(one)));
      assert.equal(internals(one).method(), 'derived');
    });
    test('a class made by a function', () => assert.equal(internals(mixin())['#tag'], 'tag'));
    test('misuse', () => {
      assert.throws(() => internals(null), /cannot open null/);
      assert.throws(() => internals(Base)['#only'], /Pass the class for a static member/);
      assert.throws(() => internals(new Map())['#size'], /include and exclude/);
      assert.throws(() => replace(internals(Object.freeze(new Base())), 'base', 1), /frozen/);
      assert.throws(() => stub(new Base()), { name: 'GlassboxError', fix: 'Pass the class itself.' });
    });
    test('a stub keeps given accessors and takes assignments', () => {
      const one = stub(Derived, { get size() { return this.count; }, count: 1 });
      one.count = 2;
      one.extra = 3;
      assert.deepEqual([one.size, one.extra, String(one)], [2, 3, '[object Object]']);
      assert.throws(() => one.base, /Derived\\.base was read from a stub/);
    });
  `,
  );
});

test('node:test restores after a subtest what that subtest replaced, and after a test everything', () => {
  expectPass(
    { 'm.js': 'const a = 0, b = 0; export {};' },
    5,
    `
    import * as m from './m.testable.js';
    test('parent', async (t) => {
      replace(m, 'a', 1);
      await t.test('first', () => void replace(m, 'b', 1));
      await t.test('second', () => assert.deepEqual([m.a, m.b], [1, 0]));
    });
    describe('a suite', () => {
      test('replaces', () => void replace(m, 'b', m.a + 1));
      test('is restored', () => assert.deepEqual([m.a, m.b], [0, 0]));
    });
  `,
  );
});

test('a script that uses no runner prints no test report', () => {
  const dir = folder({ 'main.js': "import '@glassbox/testable';" });
  expect(node(dir, REGISTER, 'main.js')).toEqual({ status: 0, output: '' });
});
