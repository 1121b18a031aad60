import { sortFindings } from '@glassbox/core/base';
import { beforeAll, describe, expect, test } from 'vitest';
import { tarballRules } from '../../src/rules/catalogue.js';
import { cases, sibling, workspace } from './cases.js';
import { formatCases } from './format-cases.js';
import { frontEndCases } from './front-end-cases.js';
import { resolutionCases } from './resolution-cases.js';
import { brief, install, manifest, sound, verify, verifyAll } from './fixture.js';

const loaded = Object.entries({ ...cases, ...resolutionCases, ...frontEndCases }).map((row) => [...row, true]);
const unloaded = Object.entries(formatCases).map((row) => [...row, false]);

describe.each([...loaded, ...unloaded])('%s', (_, ofRule, run) => {
  let results;
  beforeAll(async () => {
    const installing = Object.values(ofRule).map((fixture) =>
      fixture.workspace ? install(fixture.workspace, './lib') : install({ ...sound, ...fixture.files }),
    );
    results = await verifyAll(await Promise.all(installing), { run });
  });

  test.each(Object.entries(ofRule))('%s', (name, { finds = [], says = '' }) => {
    const { findings } = results[Object.keys(ofRule).indexOf(name)];
    expect(sortFindings(findings).map(brief), JSON.stringify(findings, null, 1)).toEqual(finds);
    expect(findings.map(({ message, fix }) => `${message} ${fix}`).join('\n')).toContain(says);
    expect(JSON.stringify(findings)).not.toMatch(/glassbox-\w+-\d+|fixture-/);
  });
});

test("each rule's example fails, and its fix passes", async () => {
  // The examples depend on `ms`, which a sibling stands in for.
  const ms = sibling('ms', { 'index.js': 'export default () => 1;' }, { version: '2.1.3' });
  const examples = tarballRules.flatMap(({ failing, fixed }) => [failing, { ...failing, ...fixed }]);
  const results = await verifyAll(await Promise.all(examples.map((files) => install(workspace(files, ms), './lib'))));
  expect(results.map(({ findings }) => findings.map(({ rule }) => rule))).toEqual(
    tarballRules.flatMap(({ id }) => [[id], []]),
  );
});

describe('loading', () => {
  const entries = (modules) => ({
    'package.json': manifest({ exports: { './*': './lib/*.js' } }),
    ...Object.fromEntries(
      Object.entries(modules).flatMap(([name, code]) => [
        [`lib/${name}.js`, code],
        [`lib/${name}.d.ts`, 'export {};'],
      ]),
    ),
  });

  test('blames the entry point that exits or floods, and not one that an earlier load broke', async () => {
    const { findings } = await verify(
      entries({
        a: 'globalThis.taken = true;',
        b: "if (globalThis.taken) throw new Error('taken');",
        c: 'process.exit(0);',
        d: "for (;;) console.log('x'.repeat(1000));",
        e: '',
      }),
    );
    expect(findings.map(({ message }) => message)).toEqual([
      "Loading the package by import('lib/c') ends the process with status 0.",
      "Loading the package by import('lib/d') floods the output with more than a megabyte.",
    ]);
  });

  test('stops an entry point that hangs', async () => {
    const hanging = 'Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);';
    const { findings } = await verify(entries({ a: hanging }), { loadSeconds: 1 });
    expect(findings).toMatchObject([
      { rule: 'load-failure', entry: './a', message: expect.stringContaining('does not finish within') },
    ]);
  });

  test('runs nothing unless asked, and says so', async () => {
    const result = await verify({ ...sound, 'index.js': 'throw 1;' }, { run: false });
    expect(result).toEqual({ findings: [], notes: [expect.stringContaining('--run')] });
  });
});

test('a package.json in a legacy code page is read as npm reads it, and is pointed out', async () => {
  const written = JSON.stringify(manifest({ author: 'Zoë', exports: { types: './a.d.ts', default: './index.js' } }));
  const files = { 'package.json': Buffer.from(written, 'latin1'), 'a.d.ts': sound['index.d.ts'] };
  const { findings } = await verify({ ...sound, 'index.d.ts': undefined, ...files });
  expect(findings).toMatchObject([{ rule: 'not-analysed', message: expect.stringContaining('is not UTF-8') }]);
});

test('a rule takes its severity from the configuration, and files as people save them give the same place', async () => {
  const { findings } = await verify({
    ...sound,
    'package.json': manifest({ glassbox: { rules: { 'missing-file': 'warning' } } }),
    'index.js': `\uFEFF// é😀\r\n/* é😀 */ import './gone.js';\r\n${sound['index.js']}`,
    'index.d.ts': Buffer.from(`\uFEFF${sound['index.d.ts']}`, 'utf16le'),
  });
  expect(findings).toMatchObject([
    { severity: 'warning', file: 'index.js', line: 2, column: 18, sourceLine: "/* é😀 */ import './gone.js';" },
  ]);
});
