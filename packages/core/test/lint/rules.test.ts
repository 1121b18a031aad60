import { readdirSync } from 'node:fs';
import { posix } from 'node:path';
import { project } from '@glassbox/fixtures';
import { describe, expect, test } from 'vitest';
import { lint } from '../../src/lint/lint.js';
import { sourceRules } from '../../src/lint/rules/all.js';
import { expectMarked, marksOf } from './fixture.js';
import { access } from './fixtures/access.js';
import { ineffectiveTag } from './ineffective-tag.fixture.js';
import { inheritance } from './fixtures/inheritance.js';

const fixtures = { ...inheritance, ...access, 'ineffective-tag': ineffectiveTag };

/** The fixtures have many a class on one line, where tsc would drop the first member's comment. */
function allowingOneLiners(fixture) {
  const path = posix.join(fixture.dir ?? '.', 'package.json');
  const manifest = fixture.files[path];
  const glassbox = { ...manifest.glassbox, rules: { ...manifest.glassbox?.rules, 'ineffective-tag': 'off' } };
  return { ...fixture, files: { ...fixture.files, [path]: { ...manifest, glassbox } } };
}

test('every file of a rule is registered, under its own name', () => {
  const files = readdirSync(new URL('../../src/lint/rules', import.meta.url));
  expect(files.toSorted()).toEqual(['all.ts', 'source-rule.ts', ...sourceRules.map(({ id }) => `${id}.ts`)].toSorted());
});

describe.each(sourceRules)('$id', ({ id, severity, failing, fixed }) => {
  test('reports the marked lines of its fixture, and no rule reports another', () => {
    expect(marksOf(fixtures[id]).some((mark) => mark.endsWith(id))).toBe(true);
    expectMarked(id === 'ineffective-tag' ? fixtures[id] : allowingOneLiners(fixtures[id]));
  });

  test('reports its failing example, and nothing reports the fixed one', () => {
    const found = lint(project(failing)).findings.map((finding) => `${finding.severity} ${finding.rule}`);
    expect([...new Set(found)]).toEqual([`${severity} ${id}`]);
    expect(lint(project({ ...failing, ...fixed })).findings).toEqual([]);
  });
});
