import { readSurface } from '@glassbox/core';
import { project } from '@glassbox/fixtures';
import { expect, test } from 'vitest';
import { firstTest } from '../../src/init/first-test.js';

/** The statements of the first test of a package with these declarations. */
function statementsFor(declarations) {
  const dir = project({
    'package.json': { name: 'lib', version: '1.0.0', types: 'index.d.ts' },
    'index.d.ts': declarations,
  });
  return firstTest(readSurface({ dir }), undefined)
    ?.text.split('\n')
    .filter((line) => line !== '' && !line.startsWith('//'))
    .slice(1);
}

test('calls and constructions come before mere names', () => {
  const declarations = `export interface Options { a: 1 }
    export declare function pick<T>(item: T): T;
    export declare class Cart { constructor(owner: string, options?: Options) }
    export declare const load: (names: readonly string[], mode: 'a' | 'b') => Promise<number[]>;
    export type Fifth = { b: 2 };`;
  expect(statementsFor(declarations)).toEqual([
    "import { Cart, load, pick, type Fifth } from 'lib';",
    "expectType<Cart>(new Cart('text'));",
    'new Cart();',
    'expectType<Promise<number[]>>(load([], "a"));',
    'load();',
    'expectNotType<any>(pick);',
    'expectAssignable<Function>(pick);',
    'expectNotType<any>({} as unknown as Fifth);',
  ]);
});

test('nothing is said that a consumer could not do', () => {
  const declarations = `/** @internal */ export declare function reset(): void;
    export declare const loose: any;
    export declare class Hidden { private constructor() }
    declare function remove(): void;
    export { remove as delete };`;
  expect(statementsFor(declarations)).toEqual([
    "import { delete as deleteExport, Hidden } from 'lib';",
    'expectType<void>(deleteExport());',
    'expectNotType<any>(Hidden);',
    'expectAssignable<Function>(Hidden);',
  ]);
});

test('the target of export = is required, and a package without exports has no test', () => {
  expect(statementsFor('declare function run(): string;\nexport = run;')).toEqual([
    "import library = require('lib');",
    'expectType<string>(library());',
  ]);
  expect(statementsFor('export {};')).toBeUndefined();
});

test.each([
  [undefined, { import: './index.mjs' }, 'api.test-d.mts'],
  ['module', { import: './index.mjs' }, 'api.test-d.ts'],
  ['module', { require: './index.cjs' }, 'api.test-d.cts'],
])('with type %s and exports %j, the file is %s', (type, exports, name) => {
  const declarations = 'export declare function run(): void;';
  const dir = project({
    'package.json': { name: 'lib', version: '1.0.0', type, exports },
    'index.d.mts': declarations,
    'index.d.cts': declarations,
  });
  expect(firstTest(readSurface({ dir }), type)?.name).toBe(name);
});
