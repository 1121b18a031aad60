import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readSurface, seal } from '@glassbox/core';
import { readConfig } from '@glassbox/core/base';
import { project, writeFiles } from '@glassbox/fixtures';
import { beforeAll, describe, expect, test } from 'vitest';
import { compareReports, hasReportsToCompare, standingOf, updateReports } from '../../src/report/committed.js';
import { generateReports } from '../../src/report/generate.js';
import { reportNames } from '../../src/report/names.js';
import { report } from '../../src/report/report.js';
import { reportDrift } from '../../src/rules/report-drift.js';
import { install, manifest } from '../rules/fixture.js';

const page = readFileSync(new URL('../../../../docs/reference/check.md', import.meta.url), 'utf8');
const pageDeclarations = `/** A shopping cart. @open */
export declare class Cart {
  /** @required */
  constructor(currency: string);
  /** @readonly */
  count: number;
  /** @final */
  total(): number;
  /** @spi Billing */
  ledger(): Token;
}
/** @sealed */
export interface Token {
  readonly id: string;
}
/** @input */
export interface Coupon {
  code: string;
}
/** @package */
export declare class Registry {
  private constructor();
}
`;
const [, pageReport] = /````text\n(.*?)````\n/s.exec(page);

const generate = async (files) => {
  const pkg = await install(files);
  return generateReports(pkg, readSurface(pkg), { cache: false });
};

describe('the reports of one package with an entry point of each shape', () => {
  const declarations = {
    'index.d.ts': pageDeclarations,
    'saved.d.ts': Buffer.from(`\uFEFF${pageDeclarations.replaceAll('\n', '\r\n')}`, 'utf16le'),
    'platform.d.ts': `/// <reference types="node" />
      import type { Readable } from 'node:stream';
      import type { Absent } from 'absent';
      import { Hidden } from './parts.js';
      export * from 'node:path';
      export * as fs from 'node:fs';
      export * as parts from './parts.js';
      export type { Part } from './parts.js';
      export interface Request { [Symbol.iterator](): Iterator<Buffer | Element | NodeJS.Timeout | Readable | Absent> }
      export declare const url = 'https://example.com/* no comment */'; // a comment
      export declare function stripped(a: Stripped): Promise<Hidden>;`,
    'parts.d.ts':
      "export declare class Part {}\nexport interface Hidden {}\nexport declare const own: import('lib').Cart;",
    'forgotten.d.ts':
      'interface Options { /** @readonly */ depth: number }\nexport declare function walk(options: Options): void;\nexport {};',
    'assigned.d.cts':
      "import Inner = require('./inner.cjs');\ndeclare function make(): Inner;\ndeclare namespace make {\n/** @beta */ const version: string; const name: string }\nexport = make;",
    'inner.d.cts': 'declare class Inner { depth: number }\nexport = Inner;',
    'ambient.d.cts':
      "declare module 'lib/ambient' {\n  /** Prose. @final */\n  export class Old {}\n}\ndeclare module 'lib/other' {}",
    'global.d.ts': 'declare global { var mode: string }\nexport declare const a: 1;',
    'refused.d.ts':
      "/** Prose. @sealed */\nexport interface All { parts: typeof import('./inner.cjs') & typeof import('./forgotten.js') }",
    'same.d.ts': 'export declare const a: 1;',
    'same.d.cts': '/** Other prose. */\nexport declare const a: 1;',
    'differs.d.ts': 'export declare const a: 1;',
    'differs.d.cts': 'export declare const a: 2;',
  };
  const dual = (name) => ({ import: { types: `./${name}.d.ts` }, require: { types: `./${name}.d.cts` } });
  const exports = {
    '.': { types: './index.d.ts' },
    ...Object.fromEntries(
      ['saved', 'platform', 'forgotten', 'global', 'refused'].map((name) => [`./${name}`, { types: `./${name}.d.ts` }]),
    ),
    ...Object.fromEntries(['assigned', 'ambient'].map((name) => [`./${name}`, { types: `./${name}.d.cts` }])),
    './other': { types: './ambient.d.cts' },
    './same': dual('same'),
    './differs': dual('differs'),
    './source': './source.ts',
  };
  let generated;
  const text = (name) => generated.reports.find((found) => found.name === `${name}.api.md`).text;
  const code = (name) => /```ts\n\n(.*)\n\n```/s.exec(text(name))[1];
  beforeAll(async () => {
    generated = await generate({
      'package.json': manifest({ exports }),
      'source.ts': 'export const a = 1;',
      ...declarations,
    });
  });

  test('shows access tags as the page does', () => expect(text('lib')).toBe(pageReport));

  test('is the same for a file in UTF-16 with CRLF', () => expect(code('lib.saved')).toBe(code('lib')));

  test('has a report for `require` only where the API differs', () => {
    expect(generated.reports.map(({ name }) => name).filter((name) => /same|differs/.test(name))).toEqual([
      'lib.differs.api.md',
      'lib.differs~require.api.md',
      'lib.same.api.md',
    ]);
    expect(text('lib.differs~require')).toMatch(/"lib\/differs" \(require\).*const a: 2/s);
  });

  test.each([
    ['platform', 'export interface Request {'],
    ['platform', '[Symbol.iterator](): Iterator<Buffer | Element | NodeJS.Timeout | Readable | Absent>'],
    ['platform', 'export * from "node:path";'],
    ['platform', 'export { fs }'],
    ['platform', 'declare namespace parts {'],
    ['platform', 'class Cart {'],
    ['platform', "export const url = 'https://example.com/* no comment */';"],
    ['platform', 'export function stripped(a: Stripped): Promise<Hidden>;'],
    ['platform', '// Exported as types only: Part'],
    ['forgotten', '\ninterface Options {'],
    ['forgotten', '/** @readonly */ depth'],
    ['assigned', 'export = make;'],
    ['assigned', 'class Inner {'],
    ['assigned', '// @beta\n    const version: string'],
    ['ambient', "declare module 'lib/ambient' {\n  /** @final */\n  export class Old {}\n}"],
    ['global', 'declare global { var mode: string }'],
  ])('%s has %j', (name, expected) => expect(code(`lib.${name}`)).toContain(expected));

  test('leaves the ambient module of another entry point to its report', () => {
    expect(code('lib.other')).toBe("declare module 'lib/other' {}");
  });

  test('lists what API Extractor gives up on, and says what has no report', () => {
    expect(code('lib.refused')).toMatch(
      /listed as they are written.*\/\*\* @sealed \*\/.*export = Inner.*depth: number/s,
    );
    expect(generated.gaps).toEqual([
      expect.stringMatching(/^The API report of 'lib\/refused' is a plain listing, because API Extractor gave up: /),
      "There is no API report of 'lib/source', because source.ts is not one of the package's declaration files.",
    ]);
    expect(generated.unknown).toEqual(['lib.source']);
  });

  test('has no prose, warning, path or carriage return', () => {
    expect(JSON.stringify(generated)).not.toMatch(/Prose|a comment|undocumented|Warning|node_modules|glassbox\d|\\r/);
  });
});

test('a sealed package has the report of its declarations as they were written', async () => {
  const dir = project({ 'package.json': manifest({ glassbox: {} }), 'index.js': '', 'index.d.ts': pageDeclarations });
  await seal(dir);
  expect(readFileSync(join(dir, 'index.d.ts'), 'utf8')).not.toBe(pageDeclarations);
  expect((await report(dir, { cache: false })).reports).toMatchObject([
    { file: 'api/lib.api.md', status: 'missing', text: pageReport },
  ]);
});

test("updating accepts the drift of the rule's example, with the bytes of its fix", async () => {
  const dir = project(reportDrift.failing);
  const result = await report('.', { cwd: dir, update: true, cache: false });
  expect(result).toMatchObject({ name: 'lib', updated: true, gaps: [], reports: [{ entry: '.', status: 'changed' }] });
  expect(result.reports[0].diff).toContain(
    '-export function add(a: number, b: number): string;\n+export function add(a: number, b: number): number;\n',
  );
  expect(readFileSync(join(dir, 'api/lib.api.md'), 'utf8')).toBe(reportDrift.fixed['api/lib.api.md']);
});

test('a package without types is told that it has no report', async () => {
  const { reports, gaps } = await generate({ 'package.json': manifest(), 'index.js': '' });
  expect({ reports, gaps }).toEqual({ reports: [], gaps: ['lib has no types, so it has no API report.'] });
});

describe('committed reports', () => {
  const text = reportDrift.fixed['api/lib.api.md'];
  const generated = { reports: [{ entry: '.', name: 'lib.api.md', text }], unknown: ['lib.broken'], gaps: [] };
  const owner = (files, glassbox?) => ({ sourceDir: project(files), config: readConfig({ glassbox }) });

  test('are equal with CRLF and a byte-order mark', () => {
    expect(compareReports(owner({ 'api/lib.api.md': `\uFEFF${text.replaceAll('\n', '\r\n')}` }), generated)).toEqual(
      [],
    );
  });

  test('drift with a diff and the command that accepts it', () => {
    expect(compareReports(owner(reportDrift.failing), generated)).toEqual([
      {
        rule: 'report-drift',
        severity: 'error',
        entry: '.',
        file: 'api/lib.api.md',
        message: 'The API of "." differs from its report, api/lib.api.md.',
        fix: expect.stringContaining('`glassbox report --update`'),
        detail: expect.stringMatching(/^--- a\/api\/lib.api.md\n\+\+\+ b\/api\/lib.api.md\n@@/),
      },
    ]);
  });

  test('count as missing only where the package has a "glassbox" key', () => {
    expect(compareReports(owner({}), generated)).toEqual([]);
    expect(compareReports(owner({}, { reports: 'etc' }), generated)).toMatchObject([{ file: 'etc/lib.api.md' }]);
  });

  test('are compared where the package opted in or Glassbox wrote one', () => {
    const owners = [
      owner({}),
      owner({ 'api/lib.api.md': 'Written by another tool.' }),
      owner({}, { rules: { 'report-drift': 'off' } }),
      { config: readConfig({ glassbox: {} }) },
      owner({}, {}),
      owner({ 'api/lib.api.md': text }),
    ];
    expect(owners.map(hasReportsToCompare)).toEqual([false, false, false, false, true, true]);
  });

  test('are stale, and removed, only if Glassbox wrote them and their entry point is gone', () => {
    const pkg = owner({ 'api/lib.api.md': text, 'api/lib.gone.api.md': text, 'api/lib.broken~require.api.md': text });
    writeFiles(pkg.sourceDir, { 'api/other.api.md': 'Written by another tool.', 'api/notes.md': text });
    expect(compareReports(pkg, generated)).toMatchObject([{ file: 'api/lib.gone.api.md' }]);
    updateReports(pkg.sourceDir, standingOf(pkg, generated));
    expect(readdirSync(join(pkg.sourceDir, 'api')).toSorted()).toEqual([
      'lib.api.md',
      'lib.broken~require.api.md',
      'notes.md',
      'other.api.md',
    ]);
  });
});

test('file names are portable, and distinct where case is ignored', () => {
  const entries = ['.', './a/b', './a.b', './A/b', './c:d', `./${'x'.repeat(300)}`];
  const names = reportNames('@scope/lib', entries);
  expect(['.', './A/b', './c:d'].map((entry) => names.get(entry))).toEqual(['lib', 'lib.A.b', 'lib.c_d']);
  expect(new Set([...names.values()].map((name) => name.toLowerCase())).size).toBe(entries.length);
  expect(Math.max(...[...names.values()].map(({ length }) => length))).toBeLessThan(200);
  expect(reportNames('@scope/lib', entries.toReversed())).toEqual(names);
});
