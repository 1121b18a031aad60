// A listing builds on the last one. After each kind of edit it must say what a first one would.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { ifExhaustive, writeFiles } from '@glassbox/fixtures';
import { expect, it } from 'vitest';
import { manifest, tested, TSCONFIG, withTools } from './project.js';

const CART = 'export class Cart { add() {} clear() {} }\nexport const secret = 1;';
const using = (code, from = '../src/cart.js') => `import { Cart } from '${from}';\n${code};`;
const library = (script, files, ...tools) =>
  withTools(
    {
      'package.json': manifest(script),
      'tsconfig.json': TSCONFIG,
      'src/index.ts': "export { Cart } from './cart.js';",
      'src/cart.ts': CART,
      'dist/index.js': 'export class Cart {}',
      'test/a.test.js': using('new Cart().add()'),
      ...files,
    },
    ...tools,
  );

/** Each file's box, then what tests reach. */
async function listed(dir, ...flags) {
  const { files, api } = await tested(dir, '--list', ...flags);
  return [
    ...files.map(({ file, box }) => `${file.replace('test/', '')} ${box}`),
    ...api.flatMap(({ path, tested: by }) => (by === 'none' || path === 'Cart' ? [] : `${path} ${by}`)),
  ];
}

it.each([
  ['what a test uses', {}, { 'test/a.test.js': using('new Cart().clear()') }, ['a.test.js black', 'Cart.clear black']],
  ['a tag in the sources', {}, { 'src/cart.ts': CART.replace('add', '\n/** @internal */\nadd') }, ['a.test.js white']],
  [
    'what a helper gives',
    {
      'test/a.test.js': "import { made } from './made.js';\nmade.add();",
      'test/made.js': using('export const made = new Cart()'),
    },
    { 'test/made.js': using('export const made = { add() {} }') },
    ['a.test.js black'],
  ],
  ...ifExhaustive(
    [
      'what a test takes',
      {},
      { 'test/a.test.js': using('new Cart().add(secret)').replace('Cart', 'Cart, secret') },
      ['a.test.js white', 'Cart.add white'],
    ],
    ['what the entry point exports', {}, { 'src/index.ts': 'export {};' }, ['a.test.js white']],
    [
      'the list of tests',
      {},
      { 'test/b.test.js': using('new Cart().clear()') },
      ['a.test.js black', 'b.test.js black', 'Cart.add black', 'Cart.clear black'],
    ],
    [
      "a dependency's types",
      {
        'node_modules/same/package.json': { name: 'same', version: '1.0.0', type: 'module' },
        'node_modules/same/index.js': '',
        'node_modules/same/index.d.ts': 'export declare function same<T>(value: T): T;',
        'test/a.test.js': `import { same } from 'same';\n${using('same(new Cart()).add()')}`,
      },
      { 'node_modules/same/index.d.ts': 'export declare function same(value: unknown): any;' },
      ['a.test.js black'],
    ],
  ),
])('follows an edit to %s', async (_, files, edit, expected) => {
  const dir = library('node --test test/*.test.js', files);
  expect(await listed(dir)).toEqual(['a.test.js black', 'Cart.add black']);
  writeFiles(dir, edit);
  expect([await listed(dir), await listed(dir, '--no-cache')]).toEqual([expected, expected]);
});

it('asks Mocha again when a file becomes set-up, or goes', async () => {
  const dir = library('mocha', { 'test/b.js': "it('b', () => {});" }, 'mocha');
  expect(await listed(dir)).toEqual(['a.test.js black', 'b.js none', 'Cart.add black']);
  writeFiles(dir, { 'test/b.js': 'before(() => {});' });
  expect(await listed(dir)).toEqual(['a.test.js black', 'Cart.add black']);
  rmSync(join(dir, 'test/a.test.js'));
  expect(await listed(dir)).toEqual([]);
});
