import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { sharingCompiler } from '@glassbox/core';
import { project, writeFiles } from '@glassbox/fixtures';
import { beforeAll, describe, expect, test } from 'vitest';
import { largest } from '../../src/drift/bump/steps.js';
import { findChanges } from '../../dist/drift/changes.js';
import { strictly } from '../../dist/drift/order.js';
import { install, sideIn, stockErrors } from './consumers.js';

const cases = [];
for (const file of readdirSync(new URL('cases', import.meta.url)).filter((name) => name !== 'case.ts')) {
  const group = file.slice(0, -'.ts'.length);
  const { default: list } = await import(`./cases/${group}.ts`);
  cases.push(...list.map((one) => ({ ...one, id: `${group}/${one.name}` })));
}

// Starting the compiler costs more than a case does, so the cases that are one module each are the entry points of one
// package. Those that declare globals or do not compile would affect their neighbours.
const isShared = ({ before, after, id }) =>
  typeof before === 'string' && typeof after === 'string' && !/declare global|'absent'|stripped/.test(before + id);
const together = (side) => ({
  'package.json': { exports: Object.fromEntries(cases.filter(isShared).map(({ id }) => [`./${id}`, `./${id}.js`])) },
  ...Object.fromEntries(cases.filter(isShared).map((one) => [`${one.id}.d.ts`, one[side]])),
});

const root = project();
const found = new Map();
const errors = {};
const folderOf = (one) => (isShared(one) ? 'shared' : one.id);
const consumerOf = (one) => `${folderOf(one)}/${one.id}/consumer.${one.consumer.includes('require(') ? 'cts' : 'mts'}`;
const witnessesOf = (one) =>
  found
    .get(one.id)
    .flatMap(({ witness }, index) =>
      witness ? [{ ...witness, path: `${folderOf(one)}/${one.id}/${index}${witness.filename}` }] : [],
    );

beforeAll(() => {
  let count = 0;
  const compare = (folder, before, after) =>
    strictly(
      findChanges(
        sideIn(install(join(root, 'old', folder), before, `1.0.${count++}`)),
        sideIn(install(join(root, 'new', folder), after, `1.0.${count++}`)),
      ),
    );
  sharingCompiler(() => {
    const shared = compare('shared', together('before'), together('after'));
    for (const one of cases)
      found.set(
        one.id,
        isShared(one) ? shared.filter(({ entry }) => entry === `./${one.id}`) : compare(one.id, one.before, one.after),
      );
  });
  const programs = Object.fromEntries(
    cases.flatMap((one) => [
      ...(one.consumer
        ? [[consumerOf(one), isShared(one) ? one.consumer.replaceAll("'lib'", `'lib/${one.id}'`) : one.consumer]]
        : []),
      ...witnessesOf(one).map(({ path, source }) => [path, source]),
    ]),
  );
  for (const side of ['old', 'new'])
    errors[side] = stockErrors(writeFiles(join(root, side), programs), Object.keys(programs));
}, 600_000);

test('the old side of every case, and every program written for it, compiles', () => {
  expect([...errors.old]).toEqual([]);
});

describe.each(cases)('$id', (one) => {
  test(`is ${one.verdict}`, () => {
    const changes = found.get(one.id);
    const told = JSON.stringify(changes, null, 1);
    expect(changes[0]?.severity ?? (one.verdict === 'compatible' ? 'compatible' : 'unchanged'), told).toBe(one.verdict);
    if (one.bump) expect(largest(changes.map(({ bump }) => bump)), told).toBe(one.bump);
    if (one.verdict !== 'breaking') return;
    expect(
      changes.filter(({ severity }) => severity === 'risky'),
      told,
    ).toEqual([]);
    const paths = changes.filter(({ severity }) => severity === 'breaking').map(({ path }) => path);
    expect(paths, told).toEqual(one.at ?? [expect.any(String)]);
  });

  if (one.verdict !== 'breaking') return;

  test('has a consumer and witnesses that the stock compiler rejects against the new side', () => {
    const declarations = errors.new.get(`${one.id}/node_modules/lib/index.d.ts`);
    expect(errors.new.get(consumerOf(one)) ?? declarations).toBeDefined();
    for (const { path, filename, source, error } of witnessesOf(one)) {
      const [, file, rest] = /^(.*?)(\(\d+,\d+\): error TS\d+)/.exec(error);
      expect((file === filename ? errors.new.get(path) : declarations)?.[0], source).toContain(rest);
      // Consumers may not apply type operators to the package's declarations, nor cast.
      const imported = (source.match(/^import .*(?= from | = )/gm) ?? []).flatMap((line) => line.match(/[\w$]+/g));
      const operands = [...source.matchAll(/\b(?:typeof |keyof |implements |Parameters<|ReturnType<)([\w$]+)/g)];
      const uses = source.replace(/^(?:type|import) .*$/gm, '');
      expect(
        operands.filter(([all, name]) => uses.includes(all) && imported.includes(name)),
        source,
      ).toEqual([]);
      expect(uses.replace(/\[\w+ in [^\]]*\]/g, '')).not.toMatch(/\bas\b|@ts-/);
    }
  });
});
