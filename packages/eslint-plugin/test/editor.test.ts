import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { lint } from '@glassbox/core';
import { project, writeFiles } from '@glassbox/fixtures';
import { expect, test } from 'vitest';
import { installed, library } from '../../core/test/lint/fixture.js';
import { brief, editor } from './linters.js';

const MONEY = '/** @final */\nexport class Money {}\n';
const EUROS = `import { Money } from './money.js';\nexport class Euros extends Money {}\n`;
const shop = (files = {}, options = {}) =>
  project(library({ 'src/index.ts': 'export {};\n', 'src/money.ts': MONEY, 'src/euros.ts': EUROS, ...files }, options));

test('it lints the text that it is given, and leaves no trace of it', async () => {
  const dir = shop();
  const check = editor(dir);
  expect(await check('src/index.ts', `\n${EUROS}`)).toMatchObject([
    { ruleId: 'glassbox/extends-final', severity: 2, line: 3, column: 28, endColumn: 33 },
    { ruleId: 'glassbox/unnameable-type', severity: 1 },
  ]);
  expect(await check('src/index.ts')).toEqual([]);
  expect(await check('src/money.ts', 'export class Money {}')).toEqual([]);
  expect(brief(await check('src/euros.ts'))).toEqual(['2 extends-final']);
  expect(readFileSync(join(dir, 'src/money.ts'), 'utf8')).toBe(MONEY);
  expect(brief(await check('src/never-saved.ts', EUROS))).toEqual(['2 extends-final']);
});

test('it follows files that are saved, added and deleted, dependencies and settings', async () => {
  const dir = shop();
  const check = editor(dir);
  const after = async (files, text = EUROS) => {
    writeFiles(dir, files);
    return brief(await check('src/euros.ts', text));
  };
  expect(await after({})).toEqual(['2 extends-final']);
  expect(await after({ 'src/money.ts': 'export class Money {}' })).toEqual([]);

  const fromCoin = EUROS.replace('./money.js', './coins/coin.js');
  expect(await after({}, fromCoin)).toEqual(['1 not-analysed']);
  expect(await after({ 'src/coins/coin.ts': MONEY }, fromCoin)).toEqual(['2 extends-final']);
  rmSync(join(dir, 'src/coins'), { recursive: true });
  expect(await after({}, fromCoin)).toEqual(['1 not-analysed']);

  const fromBank = EUROS.replace('./money.js', 'bank');
  expect(await after({}, fromBank)).toEqual(['1 not-analysed']);
  expect(await after(installed('bank', 'export declare class Money {}'), fromBank)).toEqual([]);
  expect(await after(installed('bank', 'export declare class Money {}', 'sealed'), fromBank)).toEqual([
    '2 extends-non-open',
  ]);
  const { 'package.json': manifest } = library(
    {},
    { manifest: { glassbox: { rules: { 'extends-non-open': 'off' } } } },
  );
  expect(await after({ 'package.json': manifest }, fromBank)).toEqual([]);
});

test('it respects ignore comments and the baseline', async () => {
  const dir = shop();
  const check = editor(dir);
  expect(await check('src/euros.ts', EUROS.replace('{}', '{} // glassbox-ignore extends-final: old'))).toEqual([]);
  lint(dir, { updateBaseline: true });
  expect(await check('src/euros.ts')).toEqual([]);
  expect(brief(await check('src/euros.ts', `${EUROS}class Pounds extends Money {}`))).toEqual(['3 extends-final']);
});

test('each file is read with its own package, and `project` names another tsconfig', async () => {
  const source = 'export class Cart {}\n';
  const dir = project({
    ...library({ 'src/index.ts': source }, { at: 'a', policy: 'explicit' }),
    ...library({ 'src/index.ts': source, 'tools/money.ts': MONEY, 'tools/euros.ts': EUROS }, { at: 'b' }),
    'b/tsconfig.json': { include: ['src'] },
    'b/tools/tsconfig.json': {},
  });
  expect(brief(await editor(dir)('a/src/index.ts'))).toEqual(['1 undeclared-openness']);
  expect(await editor(dir)('b/src/index.ts')).toEqual([]);
  expect(await editor(dir)('b/tools/euros.ts')).toEqual([]);
  const withTools = editor(dir, { settings: { glassbox: { project: 'tools' } } });
  expect(brief(await withTools('b/tools/euros.ts'))).toEqual(['2 extends-final']);
});

test('a package that cannot be read is reported once, and a wrong setting is refused by name', async () => {
  const dir = shop({ 'tsconfig.json': { extends: './absent.json' } });
  const messages = await editor(dir, { rules: { 'glassbox/not-analysed': 'off' } })('src/euros.ts');
  expect(messages).toMatchObject([
    { line: 1, message: expect.stringMatching(/could not check this file.*absent\.json/) },
  ]);
  writeFiles(dir, { 'tsconfig.json': {} });
  expect(brief(await editor(dir)('src/euros.ts'))).toEqual(['2 extends-final']);
  await expect(editor(dir, { settings: { glassbox: { projects: [] } } })('src/euros.ts')).rejects.toThrow(
    /one setting is "project"/,
  );
});

const SUGGESTIONS = [
  ['/** @open @final */\nexport class A {}', ['/** @final */\nexport class A {}', '/** @open */\nexport class A {}']],
  ['/**\n * Text.\n * @final\n */\nexport function a() {}', ['/**\n * Text.\n */\nexport function a() {}']],
  [
    '/** @final */\nexport class A {}\nexport class B extends A {}',
    ['/** @sealed */\nexport class A {}\nexport class B extends A {}'],
  ],
  [
    '/** @sealed */\nexport class A {\n  /** @virtual */\n  m() {}\n}',
    ['/** @sealed */\nexport class A {\n  m() {}\n}'],
  ],
  [
    '/** @sealed */\nexport class A {}\n/** @open */\nexport class B extends A {}',
    [
      '/** @sealed */\nexport class A {}\nexport class B extends A {}',
      '/** @open */\nexport class A {}\n/** @open */\nexport class B extends A {}',
    ],
  ],
  [
    'export class A {\n  /** One. @final */\n  m() {}\n}\nexport class B extends A {\n  m() {}\n}',
    ['export class A {\n  /** One. */\n  m() {}\n}\nexport class B extends A {\n  m() {}\n}'],
  ],
  [
    'export class A {\n  m() {}\n}\nexport class B extends A {\n  /** @internal */\n  m() {}\n}',
    ['export class A {\n  m() {}\n}\nexport class B extends A {\n  m() {}\n}'],
  ],
  [
    '/** @internal */\nexport type A = 1;\n/**\n * One.\n */\nexport const a: A = 1;',
    [
      '/** @internal */\nexport type A = 1;\n/**\n * One.\n * @internal\n */\nexport const a: A = 1;',
      'export type A = 1;\n/**\n * One.\n */\nexport const a: A = 1;',
    ],
  ],
  [
    'export interface A {\n  /** @internal */\n  a: 1;\n}',
    ['/** @sealed */\nexport interface A {\n  /** @internal */\n  a: 1;\n}', 'export interface A {\n  a: 1;\n}'],
  ],
  ['type A = 1;\nexport const a: A = 1;', ['export type A = 1;\nexport const a: A = 1;']],
  ["import { audit } from 'bank';", ["/** @spi Audit */\nimport { audit } from 'bank';"]],
  ['// @internal\nexport class A {}', ['/** @internal */\nexport class A {}']],
  ['/** One. */\n// @sealed\nexport class A {}', ['/** One. @sealed */\nexport class A {}']],
  ['/** @sealed. */\nexport class A {}', ['/** @sealed */\nexport class A {}']],
  ['export /** @sealed */ class A {}', ['/** @sealed */\nexport class A {}']],
  [
    'export class A {\n  constructor(/** @internal */ public a = 1) {}\n}',
    ['export class A {\n  constructor(\n    /** @internal */ public a = 1) {}\n}'],
  ],
];

const applied = (text, { fix }) => text.slice(0, fix.range[0]) + fix.text + text.slice(fix.range[1]);

test('each suggestion makes the edit that it names, and leaves nothing to report', async () => {
  const check = editor(shop(installed('bank', '/** @spi Audit */\nexport declare function audit(): void;')));
  for (const [text, fixed] of SUGGESTIONS) {
    const messages = await check('src/index.ts', text);
    expect(messages.flatMap(({ suggestions = [] }) => suggestions.map((each) => applied(text, each)))).toEqual(fixed);
    for (const result of fixed) expect(await check('src/index.ts', result), result).toEqual([]);
  }
});

test('the "explicit" policy is offered each level, and a tag in another file is left alone', async () => {
  const check = editor(shop({}, { policy: 'explicit' }));
  const text = '/** @open */\nexport class A { m() {} }';
  const [{ suggestions }] = await check('src/index.ts', text);
  expect(suggestions.map(({ desc }) => desc.split(' @')[1])).toEqual(['open', 'public', 'sealed', 'final', 'internal']);
  for (const each of suggestions) expect(await check('src/index.ts', applied(text, each))).toEqual([]);
  expect((await check('src/euros.ts'))[0].suggestions).toBeUndefined();
});
