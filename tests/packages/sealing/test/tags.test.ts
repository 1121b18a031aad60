import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { compile, lint, seal } from '@glassbox/core';
import { ifExhaustive, project, stockTsc, writeFiles } from '@glassbox/fixtures';
import { expect, test } from 'vitest';
import { run } from './installed.js';

/** A source that declares `X`, and a use that its tag forbids. Without one, the tag forbids nothing that was possible. */
const PLACES = [
  ['/** @sealed */\nexport class X {}', 'class A extends X {}'],
  ['/** @sealed */ export class X {}', 'class A extends X {}'],
  ['/** @sealed */\nclass X {}\nexport { X };', 'class A extends X {}'],
  ['class X {}\n/** @sealed */\nexport { X };', 'class A extends X {}'],
  ['export /** @sealed */ class X {}', 'class A extends X {}'],
  ['const d = (c: any, _: any) => c;\n@d\n/** @sealed */\nexport class X {}', 'class A extends X {}'],
  ['const d = (c: any, _: any) => c;\n/** @sealed */\n@d\nexport class X {}', 'class A extends X {}'],
  ['// @sealed\nexport class X {}', 'class A extends X {}'],
  ['/** @sealed. */\nexport class X {}', 'class A extends X {}'],
  ['/** @sealed */\n/** Text. */\nexport class X {}', 'class A extends X {}'],
  ['/** @sealed */\nexport const X = class {};', 'class A extends X {}'],
  ['export const X = /** @final */ class {};', 'class A extends X {}'],
  ['/** @sealed */\nconst X = class {};\nexport { X };', 'class A extends X {}'],
  ['class B {}\n/** @sealed */\nexport const X = B;', 'class A extends X {}'],
  ['/** @sealed */\nexport namespace X { export class B {} }', 'class A extends X.B {}'],
  ['export const X = class {\n/** @final */\nm() {} };', 'class A extends X { m() {} }'],
  ['export const X = class {\n/** @internal */\nconstructor() {} };', 'new X()'],
  ['export const X = class {\n/** @internal */\nm() {} };', 'new X().m'],
  ['export function X() {\n/** @sealed */\nclass B {}\nreturn B; }', 'class A extends X() {}'],
  ['export const X = () => class {\n/** @final */\nm() {} };', 'class A extends X() { m() {} }'],
  ['export class X { constructor(a = 0, /** @internal */ public b = 0) {} }', 'new X().b'],
  ['export class X { constructor(/** @readonly */ public b = 0) {} }', 'new X().b = 1'],
  ['export class X { constructor(\n/** @internal */ public b = 0) {} }', 'new X().b'],
  ['export class X { constructor(\na = 0,\n/** @readonly */\npublic b = 0) {} }', 'new X().b = 1'],
  ['export class X { /** @internal */ a = 1; }', 'new X().a'],
  ['export class X { a = 1; /** @internal */ b = 1; }', 'new X().b'],
  ['export class X { m() {} /** @internal */ b = 1; }', 'new X().b'],
  ['export class X {\n/* @internal */\na = 1; }', 'new X().a'],
  ['export class X {\nstatic /** @internal */ a = 1; }', 'X.a'],
  ['export class X {\na = 1; /** @internal */\n}', 'new X().a'],
  ['export class X {\nm(): void;\n/** @final */\nm() {} }', 'class A extends X { m() {} }'],
  ['export class X {\n/** @final */\nm(): void;\nm() {} }', 'class A extends X { m() {} }'],
  ['export class X {\n/** @readonly */\nm() {} }', 'new X().m = () => {}'],
  ['export interface X { /** @internal */ a?: 1 }', '(null! as X).a'],
  ['export interface X {\n/** @sealed */\nm(): void }', 'const a: X = { m() {} }'],
  ['/** @readonly */\nexport interface X { a: 1 }', '(null! as X).a = 1'],
  ['export enum X { /** @internal */ a, b }', 'X.a'],
  ['export enum X {\n/** @internal */\na, b }', 'X.a'],
  ['export namespace X { /** @internal */ export const a = 1; export const b = 1; }', 'X.a'],
  ["export type X = 'a'\n/** @internal */\n| 'b';", "const a: X = 'b'"],
  ['export function X(\n/** @internal */\na?: 1) {}', 'X(1)'],
  ['export function X() {}\n/** @internal */\nX.a = 1;', 'X.a'],
  ['export const X = {\n/** @internal */\na: 1 };', 'X.a'],
  ['export const X = { /** @internal */ a: 1 };', 'X.a'],
  ['export function X() {\n/** @internal */\nconst a = 1; return a; }'],
  ['export function X(a: 1): void;\n/** @internal */\nexport function X(a: 1 | 2) {}'],
  ['export function X(a: 1): void;\n/** @internal */\nexport function X(a: 2): void;\nexport function X() {}', 'X(2)'],
  ['export class X { constructor(/** @internal */ private a = 0) {} }'],
  ['/** @readonly */\nexport const X = 1;'],
  ['/** @sealed */\nconst B = class {};\nexport const X: object = new B();'],
  ['export const X = ["// @sealed", `/** @internal */ ${1}`, /\\/\\/ @final/];'],
  ['// Not @internal any more.\nexport class X {}'],
  ['/**\n * A header.\n * @internal\n * @module\n */\n\n/** Text. */\nexport class X {}'],
];

function library(files, options = {}) {
  const compilerOptions = { target: 'es2022', lib: ['es2022'], module: 'nodenext', types: [], declaration: true };
  return project({
    'package.json': { name: 'lib', version: '1.0.0', type: 'module', exports: './dist/index.js' },
    'tsconfig.json': {
      compilerOptions: { ...compilerOptions, skipLibCheck: true, rootDir: 'src', outDir: 'dist', ...options },
      include: ['src'],
    },
    ...files,
  });
}

const warnings = (dir) => lint(dir).findings.filter(({ rule }) => rule === 'ineffective-tag');

test.each(['5.9', '7', ...ifExhaustive('5.4', '6')])(
  'after TypeScript %s, each tag is enforced, or else both lint and seal say that it is not',
  (version) => {
    const named = (text, index) => text.replace(/\bX\b/g, `X${index}`).replace(/\bB\b/g, `B${index}`);
    const dir = library({
      'src/index.ts': PLACES.map((_, index) => `export * from './p${index}.js';\n`).join(''),
      ...Object.fromEntries(PLACES.map(([source], index) => [`src/p${index}.ts`, named(source, index)])),
    });
    expect(run(dir, stockTsc(version))).toEqual({ status: 0, output: '' });
    const uses = PLACES.map(([, use = ''], index) => `import { X${index} } from 'lib'; { ${named(use, index)} }`);
    const errors = () => compile({ dir, files: { 'uses.ts': uses.join('\n') } }).map(({ line }) => line - 1);
    expect(errors()).toEqual([]);
    const { notes } = seal(dir);
    expect.soft(seal(dir).notes).toEqual(notes);
    const [refused, linted] = [errors(), warnings(dir)];
    const wrong = PLACES.flatMap(([source, use], index) => {
      const said = {
        seal: notes.some((note) => note.includes(`/p${index}.`)),
        lint: linted.some(({ file }) => file === `src/p${index}.ts`),
      };
      const isIgnored = use !== undefined && !refused.includes(index);
      return said.seal === isIgnored && said.lint === isIgnored ? [] : { source, isIgnored, ...said };
    });
    expect(wrong).toEqual([]);
    expect(linted.length).toBeGreaterThan(25);
  },
);

const VAULT = { 'src/index.ts': '/** @sealed */\nexport class Vault {\n  /** @internal */\n  wipe(): void {}\n}\n' };

test('`removeComments` is named by lint before a build, and by seal after it', () => {
  const dir = library(VAULT, { removeComments: true });
  const fix = 'Turn "removeComments" off in tsconfig.json, at least for the declarations.';
  expect(warnings(dir)).toMatchObject([{ path: 'Vault', fix, related: [{ path: 'Vault.wipe' }] }]);
  run(dir, stockTsc('7'));
  expect(seal(dir).notes).toEqual([
    `The build dropped tags, which are therefore not enforced: @sealed on Vault (src/index.ts:2), @internal on Vault.wipe (src/index.ts:4). ${fix}`,
  ]);
});

test('a second pass that keeps the comments of the declarations is no fault', () => {
  const dir = library(VAULT, { removeComments: true });
  writeFiles(dir, {
    'tsconfig.types.json': { extends: './tsconfig.json', compilerOptions: { removeComments: false } },
  });
  expect(warnings(dir)).toEqual([]);
});

test('a build that drops comments by other means is found in what it wrote, until the source is edited', () => {
  const dir = library(VAULT);
  run(dir, stockTsc('7'), '--removeComments');
  expect(warnings(dir)).toMatchObject([{ message: '@sealed on Vault is not enforced, because the build dropped it.' }]);
  expect(seal(dir).notes).toEqual([
    expect.stringMatching(/^The build dropped tags.*Vault\.wipe.*keep their doc comments/),
  ]);
  writeFiles(dir, VAULT);
  expect(warnings(dir)).toEqual([]);
});

test('`stripInternal` enforces a tag in any comment, and undoes one on a constructor', () => {
  const source = 'export class Lease {\n/** @internal */\nconstructor() {}\n// @internal\nslot = 1;\n}';
  const dir = library({ 'src/index.ts': source }, { stripInternal: true });
  run(dir, stockTsc('7'));
  expect(seal(dir).notes).toEqual([
    expect.stringMatching(/enforced: @internal on Lease\.constructor \(src\/index\.ts:3\)\. /),
  ]);
});

test('a bundler drops the tags of export statements', () => {
  const dir = library({
    'src/index.ts': `export { Cart } from './cart.js';\n/** @internal */\nexport { round } from './cart.js';\n/** @internal */\nexport * from './debug.js';`,
    'src/cart.ts': '/** @sealed */\nexport class Cart {}\nexport function round(): void {}',
    'src/debug.ts': 'export const trace = 1;',
  });
  symlinkSync(join(import.meta.dirname, '../node_modules'), join(dir, 'node_modules'), 'junction');
  run(dir, 'node_modules/tsup/dist/cli-default.js', 'src/index.ts', '--dts-only', '--format', 'esm');
  expect(warnings(dir)).toMatchObject([{ path: 'round', related: [{ path: 'trace' }] }]);
  expect(seal(dir).notes).toEqual([
    expect.stringMatching(/enforced: @internal on round \S+, @internal on trace \S+ B/),
  ]);
});

test('seal says which tags only lint can enforce', () => {
  const dir = library({
    'dist/index.d.ts': `export declare class Shape {
      /** @final */
      static parse(): Shape;
      /** @final */
      get area(): number;
    }
    /** @sealed */
    export type Token = { id: string };`,
  });
  expect(seal(dir).notes).toEqual([
    expect.stringMatching(
      /^@sealed on Token \(dist\/index\.d\.ts:8\) is not enforced, because the compiler cannot seal/,
    ),
    'Shape.parse (dist/index.d.ts:3) is static, so only `lint` stops every override.',
    'Shape.area (dist/index.d.ts:5) is an accessor, so only `lint` stops every override.',
  ]);
});
