import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { project } from '@glassbox/fixtures';
import { describe, expect, test } from 'vitest';
import { GlassboxError } from '../../src/errors.js';
import { lint } from '../../src/lint/lint.js';
import { below, expectMarked, installed, library } from './fixture.js';
import { configurations, entryPoints, workspaces } from './fixtures/projects.js';

describe.each(Object.entries({ workspaces, configurations, entryPoints }))('%s', (_, fixtures) => {
  test.each(Object.entries(fixtures))('%s', (_name, fixture) => void expectMarked(fixture));
});

const DISCOUNT = {
  ...installed(
    'pricing',
    '/** @open */ export declare class PriceCalculator { subtotal(): number; /** @open */ total(): number }',
    'sealed',
  ),
  'src/index.ts': `import { PriceCalculator } from 'pricing';
export class Discount extends PriceCalculator {
  /* é😀 */ override subtotal() { return 0; }
}`,
};

test('a finding gives the place of the name, the consequence and the fix', () => {
  expect(lint(project(library(DISCOUNT)))).toMatchObject({
    name: 'lib',
    version: '1.0.0',
    findings: [
      {
        rule: 'overrides-non-open',
        severity: 'error',
        file: 'src/index.ts',
        line: 3,
        column: 22,
        path: 'PriceCalculator.subtotal',
        sourceLine: '  /* é😀 */ override subtotal() { return 0; }',
        message: 'PriceCalculator.subtotal is public but not open, so it cannot be overridden outside pricing.',
        fix: 'Override an open member instead: total.',
      },
    ],
  });
});

test('UTF-16, CRLF and a linked folder with spaces and accents change nothing', () => {
  const utf16 = (text) => Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`, 'utf16le');
  const saved = Object.fromEntries(
    Object.entries(DISCOUNT).map(([path, text]) => [path, path.endsWith('.ts') ? utf16(text) : text]),
  );
  const root = project(below('dépôt (1)', library(saved)));
  symlinkSync(join(root, 'dépôt (1)'), join(root, 'link'), 'junction');
  expect(lint(join(root, 'link')).findings).toEqual(lint(project(library(DISCOUNT))).findings);
});

test.each([
  ['warning', ['warning']],
  ['off', []],
])('a rule can be set to %s', (level, expected) => {
  const manifest = { glassbox: { rules: { 'overrides-non-open': level } } };
  expect(lint(project(library(DISCOUNT, { manifest }))).findings.map(({ severity }) => severity)).toEqual(expected);
});

test('another project can be named', () => {
  const dir = project(
    library({
      'tsconfig.json': { include: ['src'], compilerOptions: { lib: ['es5'] } },
      'tsconfig.scripts.json': { extends: './tsconfig.json', include: ['scripts'] },
      'src/index.ts': '',
      'scripts/run.ts': '/** @open @final */ export class A {}',
    }),
  );
  expect(lint(dir).findings).toEqual([]);
  expect(lint(dir, { project: 'tsconfig.scripts.json' }).findings).toMatchObject([{ file: 'scripts/run.ts' }]);
});

test('a project with no package.json has the default configuration', () => {
  const dir = project({ 'tsconfig.json': {}, 'a.ts': '/** @final */ export class A {}\nexport class B extends A {}' });
  expect(lint(dir).findings).toMatchObject([{ rule: 'extends-final', file: 'a.ts', line: 2 }]);
});

test('an entry point whose source is not found is reported, and so is having none', () => {
  const files = { 'src/main.ts': 'export {};' };
  const lost = project(library(files, { manifest: { exports: { './x': './dist/bundle.js' } } }));
  expect(lint(lost).findings).toMatchObject([{ rule: 'not-analysed', file: 'package.json', entry: './x' }]);
  const none = lint(project(library(files, { manifest: { exports: undefined } })));
  expect(none).toMatchObject({ findings: [], notes: [expect.stringContaining('no entry point')] });
});

test.each([
  ['no package.json', {}, undefined, /has no package\.json/],
  ['no project', { 'package.json': {} }, undefined, /has no tsconfig\.json or jsconfig\.json/],
  ['a missing --project', library({}), 'absent.json', /no TypeScript project at .*absent\.json/],
  ['no sources', library({}), undefined, /names no source file/],
  ['a broken project', library({ 'tsconfig.json': '{ "a" }' }), undefined, /Cannot read .*tsconfig\.json/],
  ['a missing base', library({ 'tsconfig.json': { extends: '@tsconfig/absent' } }), undefined, /@tsconfig\/absent/],
  ['a misspelt rule', library({}, { manifest: { glassbox: { rules: { nope: 'off' } } } }), undefined, /"nope"/],
])('refuses %s', (_, files, config, message) => {
  const run = () => lint(project(files), { project: config });
  expect(run).toThrow(GlassboxError);
  expect(run).toThrow(message);
});
