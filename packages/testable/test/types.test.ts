import { spawn } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { generateTypes, watchTypes } from '../dist/types.js';
import { folder, node, PACKAGE, write } from './folder.js';

const A = '.testable/src/a.testable.ts';
const B = '.testable/src/deep/b.testable.tsx';
const SOURCE = 'const hidden = "é";\nexport const shown = 1;\n';
const FILES = {
  'src/a.ts': SOURCE,
  'src/deep/b.tsx': SOURCE,
  'src/a.test.ts': '',
  'src/a.d.ts': '',
  'src/__tests__/a.ts': '',
  'test/a.js': '',
  'dist/a.js': '',
  'vitest.config.ts': '',
};
const NOTHING = { written: [], removed: [], unchanged: [], problems: [] };
const read = (dir: string, file: string) => readFileSync(path.join(dir, file), 'utf8');
const settings = (testable: unknown) => ({ 'package.json': JSON.stringify({ glassbox: { testable } }) });

describe('generateTypes', () => {
  test('writes what is missing or changed, removes what is stale, and checks without writing', async () => {
    const dir = folder(FILES);
    expect(await generateTypes(dir, { check: true })).toEqual({ ...NOTHING, written: [A, B] });
    expect(existsSync(path.join(dir, '.testable'))).toBe(false);
    expect(await generateTypes(dir)).toEqual({ ...NOTHING, written: [A, B] });
    expect(await generateTypes(dir)).toEqual({ ...NOTHING, unchanged: [A, B] });
    expect(read(dir, '.testable/.gitignore')).toBe('*\n');

    write(dir, { [A]: `${read(dir, A)}// edited`, '.testable/notes.ts': '// mine' });
    rmSync(path.join(dir, 'src/deep'), { recursive: true });
    for (const check of [true, false]) {
      expect(await generateTypes(dir, { check })).toEqual({ ...NOTHING, written: [A], removed: [B] });
    }
    expect(readdirSync(path.join(dir, '.testable'), { recursive: true }).sort()).toEqual([
      '.gitignore',
      'notes.ts',
      'src',
      path.join('src', 'a.testable.ts'),
    ]);
  });

  test('reports a module that does not parse, and keeps its types', async () => {
    const dir = folder(FILES);
    await generateTypes(dir);
    write(dir, { 'src/a.ts': '\nconst = 1' });
    const problems = [{ file: 'src/a.ts', message: expect.stringContaining('line 2') }];
    expect(await generateTypes(dir)).toEqual({ ...NOTHING, unchanged: [B], problems });
    expect(read(dir, A)).toContain('hidden');
  });

  test('follows the options', async () => {
    const dir = folder(FILES);
    await generateTypes(dir);
    write(dir, settings({ include: ['./src/', 'dist/*.js', '!**/*.tsx'], reach: 'internal' }));
    expect(await generateTypes(dir)).toEqual({
      ...NOTHING,
      written: ['.testable/dist/a.testable.js', A],
      removed: [B],
    });
  });

  test('reads files and folders as people save them', async () => {
    const dir = folder(FILES);
    await generateTypes(dir);
    write(dir, {
      'src/a.ts': Buffer.from(`\uFEFF${SOURCE}`, 'utf16le'),
      'src/deep/b.tsx': `\uFEFF${SOURCE}`,
      'package.json': '\uFEFF{}',
    });
    const link = path.join(folder({}), 'link');
    symlinkSync(dir, link, 'junction');
    expect(await generateTypes(link)).toEqual({ ...NOTHING, unchanged: [A, B] });
  });

  test.each([
    [settings({ reach: 'all' }), /reach cannot be "all"/, /'private', 'internal' or 'tagged'/],
    [settings({ includes: [] }), /has no option 'includes'/, /Did you mean 'include'/],
    [settings({ exclude: [1] }), /exclude cannot be \[1\]/, /list of globs/],
    [settings(true), /must be an object/, /include, exclude, reach/],
    [{ 'package.json': '{' }, /not valid JSON/, /Correct/],
    [{ '.testable': 'a file', 'a.ts': '' }, /cannot be written/, /writable folder/],
  ])('names the cause and the fix of bad input: %j', async (files, message, fix) => {
    await expect(generateTypes(folder(files))).rejects.toMatchObject({
      name: 'GlassboxError',
      message: expect.stringMatching(message),
      fix: expect.stringMatching(fix),
    });
  });

  test('killed in the middle of a write, leaves each file whole, and a rerun finishes', async () => {
    const names = ['a', 'b', 'c', 'd'];
    const sources = (text: string) => Object.fromEntries(names.map((name) => [`src/${name}.ts`, text]));
    const dir = folder(sources('const before = 1;'));
    await generateTypes(dir);
    write(dir, sources('const after = 1;'));
    const script = `
      import fs from 'node:fs';
      import { syncBuiltinESMExports } from 'node:module';
      const { writeFileSync } = fs;
      let count = 0;
      fs.writeFileSync = (file, text) => {
        writeFileSync(file, ++count === 3 ? text.slice(0, 90) : text);
        if (count === 3) process.kill(process.pid, 'SIGKILL');
      };
      syncBuiltinESMExports();
      await (await import('@glassbox/testable/types')).generateTypes('.');`;
    await new Promise((resolve) =>
      spawn(process.execPath, ['--input-type=module', '-e', script], { cwd: dir }).on('close', resolve),
    );
    const outputs = names.map((name) => `.testable/src/${name}.testable.ts`);
    expect(outputs.map((file) => /export \{ (\w+) \}/.exec(read(dir, file))?.[1])).toEqual([
      'after',
      'after',
      'before',
      'before',
    ]);
    expect(await generateTypes(dir)).toEqual({ ...NOTHING, unchanged: outputs.slice(0, 2), written: outputs.slice(2) });
    expect(readdirSync(path.join(dir, '.testable/src'))).toHaveLength(4);
  });
});

test('watchTypes follows new folders, deletions and broken settings', async () => {
  const dir = folder({ 'src/a.ts': SOURCE });
  const onResult = vi.fn();
  const watcher = await watchTypes(dir, onResult);
  onTestFinished(watcher.close);
  const reported = (result: object) =>
    vi.waitFor(() => expect(onResult).toHaveBeenCalledWith(expect.objectContaining(result)), { timeout: 60_000 });
  expect(onResult.mock.calls).toEqual([[{ ...NOTHING, written: [A] }]]);
  write(dir, { 'src/deep/b.tsx': SOURCE });
  await reported({ written: [B] });
  rmSync(path.join(dir, 'src/a.ts'));
  await reported({ removed: [A] });
  write(dir, settings({ reach: 'all' }));
  await reported({ problems: [{ file: '.', message: expect.stringContaining('reach cannot be') }] });
});

test('the generated types are exact for declarations of every kind', async () => {
  const dir = folder({
    'tsconfig.json': JSON.stringify({
      compilerOptions: {
        module: 'nodenext',
        strict: true,
        noEmit: true,
        allowJs: true,
        noUnusedLocals: true,
        verbatimModuleSyntax: true,
        types: [],
        rootDirs: ['.', '.testable'],
      },
      files: ['test.ts'],
    }),
    'src/kinds.ts': `#!/usr/bin/env node
      const KEY = Symbol();
      export const TOKEN = Symbol();
      const shared = 1, alone = 'a';
      const enum Inlined { A = 1 }
      type Twin = string;
      export const Twin = 2;
      function over(a: string): string;
      function over(a: number): number;
      function over(a: unknown) { return a; }
      namespace Space { export const inner = true; }
      class Renamed { #id = 1n; id() { return this.#id; } }
      class Sealed<in out T extends object = {}> { #held?: T; private constructor() {} get() { return this.#held; } }
      export abstract class Abstract { protected abstract area(): number; private static readonly unit = 'cm'; static get() { return this.unit; } }
      export class Pair<K, const V extends K[]> {
        constructor(private readonly key: K, protected values: V) {}
        static #all = new Set<string>();
        #other(other: Pair<K, V>) { return other.#count || Pair.#all.size > 0; }
        #count = 0;
        #self() { return this; }
        use() { return [this.key, this.#other(this), this.#self()]; }
      }
      export const Expression = class { #inside = [1]; use() { return this.#inside; } };
      export default class { #anonymous = /a/; use() { return this.#anonymous; } }
      export const use = (twin: Twin) => [KEY, alone, Inlined.A, over, Space, twin];
      export { shared, Renamed as Other };
      export type { Sealed };
      declare global { var declaredOnce: number; }`,
    'src/script.js': `
      /** @typedef {{ x: number }} Point */
      /** @type {Point[]} */
      const points = [];
      export class Path {
        /** @type {Point | undefined} */
        #last;
        /** @param {Path} other */
        #same(other) { return other.#last; }
        use() { return [points, this.#same(this)]; }
      }`,
    'test.ts': `
      import { internals, replace, stub } from '@glassbox/testable';
      import Anonymous, { Other, TOKEN, Pair, Abstract, Expression, type Sealed } from './src/kinds.js';
      import * as kinds from './src/kinds.testable.js';
      import * as script from './src/script.testable.js';
      type Same<A, B> = (<T>() => T extends A ? 1 : 0) extends <T>() => T extends B ? 1 : 0 ? true : false;
      declare function exactly<Expected>(): <Actual>(actual: Actual, ...wrong: Same<Actual, Expected> extends true ? [] : [never]) => void;
      declare const sealed: Sealed<Date>, pair: Pair<string, ['a']>, abstract: Abstract;

      const token: typeof TOKEN = kinds.TOKEN, other: Other = new kinds.Renamed(), twin: kinds.Twin = '';
      exactly<number>()(kinds.over(1));
      exactly<[1, 'a', 2, true]>()([kinds.shared, kinds.alone, kinds.Twin, kinds.Space.inner] as const as [typeof kinds.shared, typeof kinds.alone, typeof kinds.Twin, typeof kinds.Space.inner]);
      exactly<bigint>()(internals(other)['#id']);
      exactly<Date | undefined>()(internals(sealed)['#held']);
      exactly<Sealed<any>>()(stub(kinds.Sealed));
      exactly<number>()(internals(abstract).area());
      exactly<string>()(internals(pair).key);
      exactly<['a']>()(internals(pair).values);
      exactly<number | boolean>()(internals(pair)['#other'](pair));
      exactly<Set<string>>()(internals(Pair)['#all']);
      exactly<number[]>()(internals(new Expression())['#inside']);
      exactly<RegExp>()(internals(new Anonymous())['#anonymous']);
      exactly<{ x: number }[]>()(script.points);
      exactly<{ x: number } | undefined>()(internals(new script.Path())['#same'](new script.Path()));
      replace(internals(Abstract), 'unit', 'mm');
      replace(kinds, 'KEY', Symbol());
      replace(kinds, 'alone', 'b');
      // @ts-expect-error: the check of exactness can fail
      exactly<number>()(JSON.parse(''));
      export { token, twin };`,
  });
  await generateTypes(dir);
  expect(node(dir, path.join(PACKAGE, '../../node_modules/typescript/bin/tsc'))).toEqual({ status: 0, output: '' });
});
