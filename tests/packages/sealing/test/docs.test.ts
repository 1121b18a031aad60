import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { compile, lint, readManifest, seal } from '@glassbox/core';
import { project, stockTsc } from '@glassbox/fixtures';
import { TSDocConfiguration, TSDocParser } from '@microsoft/tsdoc';
import { TSDocConfigFile } from '@microsoft/tsdoc-config';
import { expect, test } from 'vitest';
import { expectedErrors } from './installed.js';

const page = ['docs/guide/close-an-api.md', 'docs/reference/contract.md']
  .map((file) => readFileSync(new URL(`../../../../${file}`, import.meta.url), 'utf8'))
  .join('\n');
const samples = [...page.matchAll(/^```\w+\n([^]*?)^```/gm)].map(([, code]) => code);
const sample = (marker) => samples.find((code) => code.includes(marker));

test('the page’s library gives the errors and the encoding that the page shows', () => {
  const root = project({
    'pricing/package.json': { ...JSON.parse(sample('"glassbox"')), type: 'module' },
    'pricing/tsconfig.json': {
      compilerOptions: { module: 'nodenext', declaration: true, rootDir: 'src', outDir: 'dist' },
    },
    'pricing/src/index.ts': sample('// src/index.ts'),
    'node_modules/.keep': '',
  });
  const dir = join(root, 'pricing');
  expect(lint(dir).findings).toEqual([]);
  execFileSync(process.execPath, [stockTsc('7')], { cwd: dir });
  seal(dir);
  symlinkSync(dir, join(root, 'node_modules/pricing'), 'junction');
  const consumer = sample(`from 'pricing'`);
  const errors = compile({ dir: root, files: { 'a.mts': consumer } });
  const expected = expectedErrors(consumer);
  expect(errors.map(({ line, code }) => `${line}: ${code}`)).toEqual(expected);
  const squeezed = (text) => text.replace(/\s+/g, '').replaceAll('"', "'");
  const sealed = squeezed(readFileSync(join(dir, 'dist/index.d.ts'), 'utf8'));
  expect(sealed).toContain(squeezed(sample('// gb^')));
});

test.each([[[]], [['@microsoft/api-extractor/extends/tsdoc-base.json']]])(
  'a tsdoc.json that extends ours and %j knows every tag',
  (others) => {
    const config = JSON.parse(sample('@glassbox/core/tsdoc.json'));
    const dir = project({ 'package.json': {}, 'tsdoc.json': { ...config, extends: [...others, ...config.extends] } });
    mkdirSync(join(dir, 'node_modules'));
    for (const scope of ['@glassbox', '@microsoft']) {
      symlinkSync(join(import.meta.dirname, '../node_modules', scope), join(dir, 'node_modules', scope), 'junction');
    }
    expect(readManifest(join(dir, 'node_modules/@glassbox/core')).files).toContain('tsdoc.json');
    const file = TSDocConfigFile.loadForFolder(dir);
    expect(file.hasErrors, file.getErrorSummary()).toBe(false);
    const configuration = new TSDocConfiguration();
    file.configureParser(configuration);
    const complaints = (tag) => new TSDocParser(configuration).parseString(`/** ${tag} Text. */`).log.messages.length;
    const tags = new Set(page.match(/(?<=`)@[a-z]+(?=[` ])/g));
    expect(tags.size).toBeGreaterThan(12);
    expect([...tags, '@spi A @spi B', '@param a - b', '@remarks', '@opne'].filter(complaints)).toEqual(['@opne']);
  },
);
