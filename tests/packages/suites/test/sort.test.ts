import { test as testPackage } from 'glassbox';
import { beforeAll, describe, expect, it } from 'vitest';
import { manifest, TSCONFIG, withTools } from './project.js';

const list = async (dir) => (await testPackage(dir, { list: true, cache: false })).packages[0];

const SOURCES = {
  'src/index.ts': `
    export { Cart as Basket, Plugin, Locked, Base, type Options, Colour } from './cart.js';
    export * as text from './text.js';
    export type { OnlyType } from './cart.js';
    /** @internal */
    export { secret } from './cart.js';`,
  'src/text.ts':
    'export const upper = (text: string) => text.toUpperCase();\nexport const lower = upper;\nexport const trim = () => 1;',
  'src/cart.ts': `
    export interface Options { size?: number; colour?: string }
    export enum Colour { Red, Green }
    export class Cart {
      constructor(options?: Options) {}
      total() { return 0; }
      clear() {}
      count() {}
      /** @internal */ audit() {}
      private items = [];
      static empty() { return new Cart(); }
    }
    /** @open */
    export class Plugin { /** @open */ start() {} /** @open */ stop() {} name() {} }
    /** @open */
    export class Base {}
    export class Locked { /** @internal */ constructor() {} }
    export class OnlyType {}
    export const secret = 1;
    export const helper = 2;
    export type Inner = string;`,
};

const CART = "import { Cart } from '../src/cart.js';";
const PLUGIN = "import { Plugin } from '../src/index.js';";
const BOXES = {
  renamed: [`${CART} new Cart({ size: 1 }).total();`, 'black'],
  paths: ["import { Cart } from '@/cart.js'; Cart.empty(); // Cart.clear()", 'black'],
  'own-name': ["import { Colour, Base } from 'lib'; Colour.Red;", 'black'],
  build: ["import { text } from '../dist/index.js'; text.upper('');", 'black'],
  namespace: ["import * as cart from '../src/cart.js'; new cart.Cart();", 'black'],
  'in-namespace': ["import { upper } from '../src/text.js';", 'black'],
  dynamic: ["const { Cart } = await import('../src/cart.js');", 'black'],
  helper: ["import { make } from './helpers/public.js'; make();", 'black'],
  'extends-open': [`${PLUGIN} class Mine extends Plugin { override start() {} }`, 'black'],
  unrelated: [
    "import { readFileSync } from 'node:fs'; import data from '../package.json'; // import '../src/cart.js'",
    'none',
  ],
  unexported: [
    "import { Cart, helper } from '../src/cart.js'; new Cart().count();",
    /^It takes helper from src\/cart.ts, which no entry/,
  ],
  'unexported-type': ["import type { Inner } from '../src/cart.js';", /takes Inner/],
  'type-only-export': ["import { OnlyType } from '../src/cart.js'; new OnlyType();", /takes OnlyType/],
  'internal-export': ["import { secret } from '../src/index.js';", /takes secret .* which is @internal/],
  'internal-member': [`${CART} new Cart().audit();`, /uses Cart.audit, which is @internal/],
  'private-by-cast': [`${CART} (new Cart() as any).items;`, /uses Cart.items, which is private/],
  'private-by-index': [`${CART} new Cart()['items'];`, /uses Cart.items, which is private/],
  'whole-namespace': ["import * as cart from '../src/cart.js'; Object.keys(cart);", /takes (?:helper|secret|OnlyType)/],
  required: ["const { helper } = require('../src/cart.js');", /takes helper/],
  'dynamic-then': ["import('../src/cart.js').then(({ helper }) => helper);", /takes helper/],
  'side-effect': ["import '../src/cart.js';", /takes src\/cart.ts/],
  testable: ["import { helper } from '../src/cart.testable.js';", /testable import/],
  mock: [`${CART} vi.mock('../src/text.js');`, /mocks src\/text.ts/],
  spy: ["import * as text from '../src/text.js'; vi.spyOn(text, 'upper');", /mocks src\/text.ts/],
  'extends-closed': [`${CART} class Mine extends Cart {}`, /extends Cart, which is not open/],
  'overrides-closed': [
    `${PLUGIN} class Mine extends Plugin { override name() {} override stop() {} }`,
    /overrides Plugin.name, which is not open/,
  ],
  constructs: [
    "import { Locked } from '../src/index.js'; new Locked();",
    /constructs Locked, whose constructor is @internal/,
  ],
  'white-helper': ["import './helpers/inner.js';", /^test\/helpers\/inner.ts takes helper/],
};

describe('a package of TypeScript', () => {
  let result;
  beforeAll(async () => {
    result = await list(
      withTools({
        'package.json': manifest('node --test test/*.test.ts', { glassbox: { public: 'sealed' } }),
        'tsconfig.json': {
          ...TSCONFIG,
          compilerOptions: { ...TSCONFIG.compilerOptions, paths: { '@/*': ['./src/*'] } },
        },
        'dist/index.js': '',
        ...SOURCES,
        ...Object.fromEntries(Object.entries(BOXES).map(([name, [text]]) => [`test/${name}.test.ts`, text])),
        'test/helpers/public.ts': "import { Cart } from '../../src/cart.js'; export const make = () => new Cart();",
        'test/helpers/inner.ts': "export { helper } from '../../src/cart.js';",
        'blackbox/own.test-d.ts': "import type { OnlyType } from 'lib'; declare const value: OnlyType;",
        'blackbox/contract/index.test-d.ts': "import { text } from 'lib'; text.trim();",
      }),
    );
  });

  it.each(Object.entries(BOXES))('sorts %s', (name, [, expected]) => {
    const { box, why } = result.files.find(({ file }) => file === `test/${name}.test.ts`);
    expect([box, why]).toEqual(
      typeof expected === 'string' ? [expected, undefined] : ['white', expect.stringMatching(expected)],
    );
  });

  it('maps the API', () => {
    const words = ({ tested, extended }) => (extended === undefined ? tested : `${tested}, extended: ${extended}`);
    expect(Object.fromEntries(result.api.map((item) => [item.path, words(item)]))).toEqual({
      Base: 'none, extended: false',
      Basket: 'black',
      'Basket.clear': 'none',
      'Basket.count': 'white',
      'Basket.empty': 'black',
      'Basket.total': 'black',
      Colour: 'black',
      'Colour.Green': 'none',
      'Colour.Red': 'black',
      Locked: 'white',
      OnlyType: 'black',
      Options: 'black',
      'Options.colour': 'none',
      'Options.size': 'black',
      Plugin: 'black, extended: true',
      'Plugin.name': 'white',
      'Plugin.start': 'black, extended: true',
      'Plugin.stop': 'white, extended: false',
      text: 'black',
      'text.lower': 'black',
      'text.trim': 'none',
      'text.upper': 'black',
    });
    expect(result.findings).toEqual([]);
  });
});

it('maps hand-written declarations, and sorts CommonJS that is published as written', async () => {
  const { files, api } = await list(
    withTools({
      'package.json': { name: 'lib', version: '1.0.0', main: 'index.js', scripts: { test: 'node --test' } },
      'index.js': "exports.Cart = require('./lib/cart');\nexports.round = require('./lib/money').round;",
      'index.d.ts': 'export class Cart { total(): number; clear(): void }\nexport function round(): void;',
      'lib/cart.js': 'module.exports = class Cart { total() {} clear() {} _cache() {} };',
      'lib/money.js': 'exports.round = () => {};\nexports.pad = () => {};',
      'test/cart.js': "const Cart = require('../lib/cart'); new Cart().total();",
      'test/pad.js': "const money = require('../lib/money'); money.pad();",
      'test/round.js': "const { round } = require('..'); round();",
    }),
  );
  expect(files.map(({ box }) => box)).toEqual(['black', 'white', 'black']);
  expect(api.map(({ path, tested }) => `${path} ${tested}`)).toEqual([
    'Cart black',
    'Cart.clear none',
    'Cart.total black',
    'round black',
  ]);
});

describe('the source behind an entry point', () => {
  const bundled = (files, rest) =>
    withTools({
      'package.json': manifest('node --test', { exports: './dist/bundle.js', ...rest }),
      'dist/bundle.js': 'export const a = 1, b = 2;',
      'src/main.js': "export { a } from './a.js'; export const b = 2;",
      'src/a.js': 'export const a = 1, c = 3;',
      'test/a.js': "import { a } from '../src/a.js';",
      ...files,
    });
  const map = { version: 3, sources: ['../src/a.js', '../src/main.js'], mappings: '' };

  it.each([
    ['a map, by its exports', { 'dist/bundle.js.map': map }],
    ['its name', { 'src/index.js': "export * from './main.js';" }],
    ['the setting', {}, { glassbox: { sources: { '.': 'src/main.js' } } }],
  ])('comes from %s', async (_, files, rest) => {
    expect((await list(bundled(files, rest))).files).toEqual([{ file: 'test/a.js', box: 'black' }]);
  });

  it.each([
    ['nothing tells', {}],
    [
      'a bundle could pass for hand-written code',
      {
        'package.json': manifest('node --test', { exports: './lib/all.js', files: ['lib'] }),
        'lib/all.js': 'export const a = 1;',
      },
    ],
    ['the file of the likely name exports something else', { 'src/index.js': 'export const other = 1;' }],
  ])('is asked for where %s', async (_, files) => {
    await expect(list(bundled(files))).rejects.toMatchObject({ fix: expect.stringContaining('"sources": { ".":') });
  });

  it('must exist', async () => {
    await expect(list(bundled({}, { glassbox: { sources: { '.': 'src/gone.ts' } } }))).rejects.toThrow(
      'src/gone.ts, which does not exist',
    );
  });
});
