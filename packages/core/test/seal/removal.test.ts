import { expect, test } from 'vitest';
import { GlassboxError, seal, unsealDeclarations } from '../../src/index.js';
import { expectContract, library, read, snapshot } from './sealed.js';

/** Each file after sealing, as readers see it. */
function pruned(files, manifest = {}) {
  const { dir } = expectContract(files, `import * as lib from 'lib';`, manifest);
  return Object.fromEntries(
    Object.keys(files).map((file) => [file, unsealDeclarations(read(dir, file))?.text ?? read(dir, file)]),
  );
}

test('internal declarations go, with the imports and re-exports that name them', () => {
  expect(
    pruned({
      'money.d.ts': `/** @internal */\nexport declare function round(): void;\nexport interface Money {}\n/** @internal */\nexport default class Mint {}\nexport interface Rate {}\n`,
      'barrel.d.ts': `export { round as roundHalf, type Money, default } from './money.js';\n`,
      'index.d.ts': [
        `import Mint, { type Money, roundHalf } from './barrel.js';`,
        `import type { Rate } from './money.js';`,
        `export { roundHalf as round } from './barrel.js';`,
        `export { Mint, type Money, roundHalf };`,
        `export declare class Cart {`,
        `  /** @internal */`,
        `  mint: Mint;`,
        `  /** @fileprivate */`,
        `  static rate(): Rate;`,
        `  /** @internalRemarks Stays. */`,
        `  total(): Money;`,
        `  /** @package */`,
        `  static audit(): void;`,
        `}\n`,
      ].join('\n'),
    }),
  ).toEqual({
    'money.d.ts': `export interface Money {}\nexport interface Rate {}\n`,
    'barrel.d.ts': `export { type Money } from './money.js';\n`,
    'index.d.ts': `import { type Money } from './barrel.js';\nexport { type Money };\nexport declare class Cart {\n  /** @internalRemarks Stays. */\n  total(): Money;\n  /** @package */\n  static audit(): void;\n}\n`,
  });
});

const CASES = [
  [
    'one overload',
    `export declare function f(): 1;\n/** @internal */\nexport declare function f(a: 1): 2;\n`,
    `export declare function f(): 1;\n`,
  ],
  ['one variable', `export declare const a: 1, /** @internal */ b: 2, c: 3;\n`, `export declare const a: 1, c: 3;\n`],
  ['the only export', `/** @internal */\nexport declare const a: 1, b: 2;\n`, `export {};\n`],
  [
    'the only export list',
    `declare const a: 1;\ndeclare const b: 1;\nexport interface I {}\n/** @internal */\nexport { a };\n`,
    `declare const b: 1;\nexport interface I {}\nexport {};\n`,
  ],
  [
    'an enum member',
    `export declare const enum E { A, /** @internal */ B, C, /** @internal */ D, }\n`,
    `export declare const enum E { A, C = 2, }\n`,
  ],
  ['a member of an object type', `export type T = { a: 1; /** @internal */ b: 2 };\n`, `export type T = { a: 1;  };\n`],
  [
    'a member of a namespace',
    `export declare namespace N {\n  /** @internal */\n  const a: 1;\n  const b: 1;\n}\n`,
    `export declare namespace N {\n  const b: 1;\n}\n`,
  ],
  [
    'a setter',
    `export declare class C {\n  get a(): 1;\n  /** @internal */\n  set a(value: 1);\n}\n`,
    `export declare class C {\n  get a(): 1;\n}\n`,
  ],
  [
    'a getter, with its setter',
    `export declare class C {\n  /** @internal */\n  get a(): 1;\n  set a(value: 1);\n}\n`,
    `export declare class C {\n}\n`,
  ],
  [
    'an interface that a class implements',
    `/** @internal */\nexport interface I {}\nexport declare class C implements I {}\n`,
    `export declare class C {}\n`,
  ],
  [
    'the type of a private field',
    `/** @internal */\nexport interface I {}\nexport declare class C { private a: I; }\n`,
    `export declare class C { private a; }\n`,
  ],
  [
    'what only an internal needed',
    `interface Cache {}\n/** @internal */\ndeclare const cache: Cache;\ndeclare const a: 1;\nexport { cache, a };\n`,
    `declare const a: 1;\nexport { a };\n`,
  ],
  [
    'a bundler’s namespace alias',
    `/** @internal */\ndeclare const a: 1;\ndeclare const ns_a: typeof a;\ndeclare namespace ns {\n  export { ns_a as a };\n}\nexport { ns };\n`,
    `declare namespace ns {\n  export {};\n}\nexport { ns };\n`,
  ],
];
let results;

test.each(CASES)('removes %s', (name, _, after) => {
  results ??= pruned(Object.fromEntries(CASES.map(([file, before]) => [`${file}.d.ts`, before])), {
    exports: { '.': './dist/one overload.js', './*': { types: './dist/*.d.ts' } },
  });
  expect(results[`${name}.d.ts`]).toBe(after);
});

test('a tag on an export statement removes that export, and what came through it', () => {
  const files = pruned({
    'parts.d.ts': `export declare const a: 1;\n`,
    'more.d.ts': `export declare const b: 1;\nexport declare const c: 1;\n`,
    'barrel.d.ts': `/** @internal */\nexport * from './parts.js';\n/** @internal */\nexport * as parts from './parts.js';\nexport { /** @internal */ b, c } from './more.js';\n`,
    'index.d.ts': `export { a, b, c, parts } from './barrel.js';\n`,
  });
  expect(files['index.d.ts']).toBe(`export { c } from './barrel.js';\n`);
  expect(files['parts.d.ts']).toBe(`export declare const a: 1;\n`);
});

test('what no entry point reaches goes with the internal that it needs', () => {
  const files = pruned({
    'secret.d.ts': `/** @internal */\nexport interface Secret {}\n`,
    'tools.d.ts': `import * as s from './secret.js';\nexport declare function use(secret: s.Secret): void;\nexport interface Kept {}\n`,
    'index.d.ts': `import * as tools from './tools.js';\nexport declare const kept: tools.Kept;\n`,
  });
  expect(files['tools.d.ts']).toBe(`export interface Kept {}\n`);
});

function refusal(files) {
  const dir = library(files);
  const before = snapshot(dir);
  try {
    seal(dir);
  } catch (error) {
    expect(error).toBeInstanceOf(GlassboxError);
    expect(snapshot(dir)).toEqual(before);
    return error.message.split('\n');
  }
  throw new Error('It was sealed.');
}

test('refuses, naming each declaration, where a public type depends on an internal one', () => {
  expect(
    refusal({
      // Removing this `Request` would compile, and leave the global one in its place.
      'parts.d.ts': `/** @internal */\nexport declare class Request {}\nexport interface Options {\n  first: Request;\n}\n`,
      'index.d.ts': `import { Request, Options } from './parts.js';\n/** @sealed */\nexport declare class Client extends Request {\n  send(options: Options): import('./parts.js').Request;\n}\n`,
    }),
  ).toEqual([
    'Public declarations depend on internal ones:',
    '  Client (dist/index.d.ts:3) depends on Request (dist/parts.d.ts:2)',
    '  Client.send (dist/index.d.ts:4) depends on Request (dist/parts.d.ts:2)',
    '  Options.first (dist/parts.d.ts:4) depends on Request (dist/parts.d.ts:2)',
  ]);
});

test('refuses a result that does not compile', () => {
  const [, line] = refusal({
    'index.d.ts': `/** @sealed */\nexport declare class Cart {\n  /** @internal */\n  key: string;\n}\nexport type Key = Cart['key'];\n`,
  });
  expect(line).toMatch(/^ {2}Key \(dist\/index\.d\.ts:6\): TS2339 /);
});

test('errors that the declarations had before are only noted', () => {
  const dir = library({
    'index.d.ts': `import { A } from 'absent';\n/** @sealed */\nexport declare class Cart extends A { constructor(a: Missing); }`,
  });
  expect(seal(dir)).toMatchObject({
    changed: ['dist/index.d.ts'],
    notes: [expect.stringContaining('before sealing (2)')],
  });
});

test('notes an open interface that loses a required member', () => {
  const dir = library({
    'index.d.ts': `export interface Plugin {\n  /** @internal */\n  id: 1;\n  /** @internal */\n  more?: 1;\n}`,
  });
  expect(seal(dir)).toMatchObject({
    removed: 2,
    notes: ['Plugin.id (dist/index.d.ts:3) is required and hidden. Mark its interface @sealed.'],
  });
});
