import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { sharingCompiler } from '@glassbox/core';
import { project, writeFiles } from '@glassbox/fixtures';
import { beforeAll, describe, expect, test } from 'vitest';
import { findChanges } from '../../src/drift/changes.js';
import { largest } from '../../src/drift/bump/steps.js';
import { install, sideIn, stockErrors } from './consumers.js';

const groups = readdirSync(new URL('cases', import.meta.url)).filter(
  (file) => file !== 'case.ts' && file.includes(process.env.DRIFT_CASES ?? ''),
);
const cases = [];
for (const file of groups) {
  const { default: list } = await import(`./cases/${file.slice(0, -3)}.ts`);
  cases.push(...list.map((one) => ({ ...one, id: `${file.slice(0, -3)}/${one.name}` })));
}

const root = project();
const found = new Map();
const errors = {};

const consumerOf = ({ consumer }) => (consumer.includes('require(') ? 'consumer.cts' : 'consumer.mts');
const witnessesOf = (id) => found.get(id).flatMap(({ witness, condition }) => (witness && !condition ? [witness] : []));

beforeAll(() => {
  const programs = {};
  sharingCompiler(() => {
    for (const [index, one] of cases.entries()) {
      const before = install(join(root, 'old', one.id), one.before, `1.0.${index}`);
      const after = install(join(root, 'new', one.id), one.after, `1.1.${index}`);
      found.set(one.id, findChanges(sideIn(before), sideIn(after)));
      if (one.consumer) programs[`${one.id}/${consumerOf(one)}`] = one.consumer;
      for (const [count, { filename, source }] of witnessesOf(one.id).entries())
        programs[`${one.id}/${count}${filename}`] = source;
    }
  });
  for (const side of ['old', 'new'])
    errors[side] = stockErrors(writeFiles(join(root, side), programs), Object.keys(programs));
}, 600_000);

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
    if (one.at) expect(paths, told).toEqual(one.at);
    else expect(paths, told).toHaveLength(1);
  });

  if (one.verdict !== 'breaking') return;

  test('has a consumer and witnesses that the stock compiler accepts before and rejects after', () => {
    const consumer = `${one.id}/${consumerOf(one)}`;
    expect(errors.old.get(consumer)).toBeUndefined();
    expect([...errors.old.keys()].filter((file) => file.startsWith(`${one.id}/`))).toEqual([]);
    const own = [...errors.new.keys()].filter((file) => file.startsWith(`${one.id}/node_modules/`));
    expect(errors.new.get(consumer) ?? own).not.toEqual([]);
    for (const [count, { filename, source, error }] of witnessesOf(one.id).entries()) {
      const [, file, rest] = /^(.*?)(\(\d+,\d+\): error TS\d+)/.exec(error);
      expect(errors.new.get(`${one.id}/${file === filename ? count : ''}${file}`)?.[0], source).toContain(rest);
      // Only the witness's own copies of old types may use type operators.
      expect(source.replace(/^type .*$/gm, '')).not.toMatch(
        /\b(?:typeof|implements|Parameters|ReturnType)\b|(?<!\*) as (?![\w$]+[, ])|@ts-/,
      );
    }
  });
});
