import { readFileSync } from 'node:fs';
import { RULE_IDS } from '@glassbox/core/base';
import Ajv from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatDiff, formatFindings } from '../../src/formats/format.js';
import { sarifLog } from '../../src/formats/sarif/log.js';
import { awkwardResults, change, checkOf, diffOf, finding } from './results.js';

const SCHEMA = '../../node_modules/@microsoft/sarif-multitool-ts/assets/sarif-2.1.0.schema.json';
const schema = JSON.parse(readFileSync(new URL(SCHEMA, import.meta.url), 'utf8'));
const validate = addFormats(new Ajv({ strict: false, unicodeRegExp: false })).compile(schema);

async function runOf(output) {
  const log = JSON.parse(await output);
  validate(log);
  expect(validate.errors).toBeNull();
  return log.runs[0];
}
const checkRun = (findings, more?) => runOf(formatFindings(checkOf(findings, more), 'check', 'sarif'));

test('the schema can refuse a log', () => {
  expect(validate({ version: '2.1.0', runs: [{ tool: { driver: { name: 'x' } }, results: [{}] }] })).toBe(false);
});

test('a clean check is a run without results, and leaves its category to the upload', async () => {
  const run = await checkRun([]);
  expect(run.results).toEqual([]);
  expect(run).not.toHaveProperty('automationDetails');
});

test('a run stays within the results that code scanning takes, and keeps its errors', () => {
  const alert = (level) => ({ rule: 'a', level, package: 'lib', place: { file: 'a' }, paragraphs: [''], identity: [] });
  const [{ results, properties }] = JSON.parse(
    sarifLog([...Array(25_001).fill(alert('warning')), alert('error')], 'lint'),
  ).runs;
  expect([results.length, results[0].level, properties.resultsLeftOut]).toEqual([25_000, 'error', 2]);
});

test('a finding has its place in the repository, and a message without placeholders or links', async () => {
  const { results } = await checkRun([finding({ file: 'src/é #1.ts', message: '{0} [a](1)', fix: undefined })]);
  expect(results[0]).toMatchObject({ ruleId: 'internal-leak', level: 'error', message: { text: '{{0}} \\[a\\](1)' } });
  expect(results[0].locations[0].physicalLocation).toEqual({
    artifactLocation: { uri: 'packages/cli/src/%C3%A9%20%231.ts', uriBaseId: '%SRCROOT%' },
    region: { startLine: 4, startColumn: 17 },
  });
});

test('every rule is described', async () => {
  const { tool, results } = await checkRun(RULE_IDS.map((rule) => finding({ rule })));
  expect(results.map(({ ruleIndex }) => tool.driver.rules[ruleIndex].id)).toEqual(RULE_IDS);
  const described = tool.driver.rules.filter(({ id, help }) => help.text.includes(`glassbox explain ${id}`));
  expect(described.map(({ id }) => id)).toEqual(RULE_IDS.toSorted());
});

test('a fingerprint survives a move and a release, and tells findings apart', async () => {
  const prints = async (findings, more?) =>
    (await checkRun(findings, more)).results.map((result) => result.partialFingerprints.primaryLocationLineHash);
  const before = await prints([finding(), finding({ line: 9 }), finding({ path: 'other' })]);
  expect(new Set(before).size).toBe(3);
  expect(await prints([finding({ file: 'src/moved.ts', line: 80 })], { version: '2.0.0' })).toEqual([before[0]]);
});

test('a diff gives its verdict and its breaks, and opens no alert for an accepted one', async () => {
  const changes = [change(), change({ accepted: { reason: 'Unused.' } }), change({ severity: 'compatible' })];
  const { results } = await runOf(formatDiff([diffOf(changes)], 'sarif'));
  expect(results.map(({ ruleId, level }) => [ruleId, level])).toEqual([
    ['version-step', 'error'],
    ['return-widened', 'error'],
  ]);
});

test('a change says whom it breaks and where else it shows, in SARIF and in annotations', async () => {
  const also = [{ entry: './b', path: 'Sub.total', kind: 'return-widened' }];
  const diffs = [diffOf([change({ who: 'subclassers', also })])];
  const { message, properties } = (await runOf(formatDiff(diffs, 'sarif'))).results.at(-1);
  expect(properties).toMatchObject({ who: 'subclassers', also });
  for (const text of [message.text, await formatDiff(diffs, 'github')])
    expect(text).toMatch(/Breaking for subclassers[^]*The same cause shows at Sub\.total \(\.\/b\)\./);
});

test("the log is valid whatever a package's text is", async () => {
  const property = fc.asyncProperty(awkwardResults, async ({ diffs, check }) => {
    await runOf(formatDiff(diffs, 'sarif'));
    await runOf(formatFindings(check, 'lint', 'sarif'));
  });
  await fc.assert(property, { seed: 6, numRuns: 30 });
});
