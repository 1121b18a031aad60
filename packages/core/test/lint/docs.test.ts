import { readFileSync } from 'node:fs';
import { project } from '@glassbox/fixtures';
import { expect, test } from 'vitest';
import { lint } from '../../src/lint/lint.js';
import { sourceRules } from '../../src/lint/rules/all.js';
import { library } from './fixture.js';

const page = readFileSync(new URL('../../../../docs/reference/contract.md', import.meta.url), 'utf8');
const section = page.split('\n### Rules\n')[1].split('\n#')[0];

test('the page has a row for each rule with its summary, and says which are warnings', () => {
  const rows = [...section.matchAll(/^\| `([\w-]+)` +\| (.*?) +\|/gm)].map(([, id, summary]) => [id, summary]);
  expect(rows).toEqual(sourceRules.map(({ id, summary }) => [id, summary]));
  const warnings = sourceRules.filter(({ severity }) => severity === 'warning').map(({ id }) => `\`${id}\``);
  expect(section).toContain(`All are errors but ${warnings.slice(0, -1).join(', ')} and ${warnings.at(-1)}.`);
});

test('the ignore comments on the page silence what would be reported', () => {
  const [sample, ...others] = [...section.matchAll(/```ts\n([^]*?)```/g)].map(([, code]) => code);
  const rulesIn = (source) => lint(project(library({ 'src/index.ts': source }))).findings.map(({ rule }) => rule);
  expect(others).toEqual([]);
  expect(rulesIn(sample)).toEqual([]);
  expect(rulesIn(sample.replace(/\/\/ glassbox-ignore.*/g, ''))).toEqual(['extends-final', 'extends-final']);
});
