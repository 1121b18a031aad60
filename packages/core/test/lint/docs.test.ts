import { readFileSync } from 'node:fs';
import { project } from '@glassbox/fixtures';
import { expect, test } from 'vitest';
import { lint } from '../../src/lint/lint.js';
import { sourceRules } from '../../src/lint/rules/all.js';
import { library } from './fixture.js';

const page = readFileSync(new URL('../../../../docs/source-rules.md', import.meta.url), 'utf8');
const [introduction, ...sections] = page.split(/^### /m);

/** The samples of a part of the page, without the comment that labels each. */
const samplesIn = (text) => [...text.matchAll(/```ts\n.*\n([^]*?)```/g)].map(([, code]) => code);

test('the page has a section for each rule, and says which are warnings', () => {
  expect(sections.map((section) => /`(.*?)`/.exec(section)[1])).toEqual(sourceRules.map(({ id }) => id));
  const warnings = sourceRules.filter(({ severity }) => severity === 'warning').map(({ id }) => `\`${id}\``);
  expect(introduction).toContain(`All are errors but ${warnings.slice(0, -1).join(', ')} and ${warnings.at(-1)}.`);
});

test.each(sourceRules)('the section on $id has its words, and the examples that the tests run', (rule) => {
  const section = sections[sourceRules.indexOf(rule)];
  expect(section.replace(/\s+/g, ' ')).toContain(`${rule.summary} ${rule.why}`);
  const { 'node_modules/pricing/index.d.ts': dependency, 'src/index.ts': failing } = rule.failing;
  expect(samplesIn(section)).toEqual([dependency, failing, rule.fixed['src/index.ts']].filter(Boolean));
});

test('the ignore comments on the page silence what would be reported', () => {
  const [sample, ...others] = samplesIn(introduction);
  const rulesIn = (source) => lint(project(library({ 'src/index.ts': source }))).findings.map(({ rule }) => rule);
  expect(others).toEqual([]);
  expect(rulesIn(sample)).toEqual([]);
  expect(rulesIn(sample.replace(/\/\/ glassbox-ignore.*/g, ''))).toEqual(['extends-final', 'extends-final']);
});
