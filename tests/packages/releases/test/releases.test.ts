// Real releases with their right verdict, model-labelled. Each break is confirmed with the stock compiler.
import { realpathSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { sharingCompiler } from '@glassbox/core';
import { project, writeFiles } from '@glassbox/fixtures';
import { expect, test } from 'vitest';
import { findChanges } from '../../../../packages/blackbox/dist/drift/changes.js';
import { stockErrors } from '../../../../packages/blackbox/test/drift/consumers.js';
import { installCopy, read } from '../copies.js';

function compare(name) {
  const installed = (alias) => realpathSync(fileURLToPath(new URL(`../node_modules/${alias}`, import.meta.url)));
  const copies = ['old', 'new'].map((side) => installCopy(installed(`${name}-${side}`), project()));
  return { copies, changes: sharingCompiler(() => findChanges(...copies.map(read))) };
}

test.each([
  ['true-myth', 'Unit', 'declaration-missing'],
  ['acorn', 'Parser', 'constructor-hidden'],
  ['axios', 'AxiosRequestConfig.headers', 'member-made-required'],
  ['object-to-formdata', 'default', 'export-removed'],
])('%s breaks %s', (name, path, kind) => {
  const { copies, changes } = compare(name);
  expect(changes).toContainEqual(expect.objectContaining({ path, kind, severity: 'breaking' }));
  // Its other members only moved to a base.
  if (name === 'axios')
    expect(changes.filter((change) => change.severity !== 'compatible' && change.path !== path)).toEqual([]);

  const witnesses = changes.flatMap(({ witness }, index) =>
    witness ? [{ ...witness, file: `${index}${witness.filename}` }] : [],
  );
  const files = Object.fromEntries(witnesses.map(({ file, source }) => [file, source]));
  const [before, after] = copies.map(({ consumerDir }) =>
    stockErrors(writeFiles(consumerDir, files), Object.keys(files)),
  );
  expect([...before]).toEqual([]);
  for (const { file, filename, error } of witnesses) {
    const [, reported, rest] = /^(.*?)(\(\d+,\d+\): error TS\d+)/.exec(error);
    expect(after.get(reported === filename ? file : reported)?.join('\n')).toContain(rest);
  }
});

test.each([
  ['p-limit', ['Options export-added', 'limitFunction export-added']],
  ['zustand', []],
  ['camelcase', ['Options.locale property-widened']],
])('%s breaks nothing', (name, expected) => {
  const { changes } = compare(name);
  expect(changes.map(({ path, kind }) => `${path} ${kind}`)).toEqual(expected);
  expect(changes.filter(({ severity }) => severity !== 'compatible')).toEqual([]);
});
