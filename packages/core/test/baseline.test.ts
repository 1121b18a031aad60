import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { project, writeFiles } from '@glassbox/fixtures';
import { expect, test } from 'vitest';
import { withBaseline } from '../src/findings/baseline.js';
import { lint } from '../src/lint/lint.js';
import { readConfig } from '../src/manifest/config.js';
import { library } from './lint/fixture.js';

const FILE = 'api/glassbox-baseline.jsonl';
const finding = (more = {}) => ({
  rule: 'missing-file',
  severity: 'error',
  file: 'a.js',
  line: 1,
  message: 'No b.',
  ...more,
});
const run = (dir, findings, { version = '1.0.0', ...use } = {}) =>
  withBaseline({ name: 'lib', version, findings }, { dir, config: readConfig({}), command: 'check', ...use });

test('an entry survives moved lines, a new chunk hash and a new version', () => {
  const dir = project();
  const at = (line, hash, version) =>
    finding({
      line,
      file: `dist/index-${hash}.d.ts`,
      message: `lib@${version} fails at a.js:${line}:3, on line ${line}.`,
    });
  run(dir, [at(1, 'Bx3a_9Zq', '1.0.0')], { update: true });
  expect(run(dir, [at(70, 'C-8kPw2m', '1.1.0')], { version: '1.1.0' })).toMatchObject({
    findings: [],
    baseline: { file: FILE, excused: 1, stale: [] },
  });
});

test('an entry excuses one finding, of its own rule, file and message', () => {
  const dir = project();
  run(dir, [finding()], { update: true });
  const others = [{ line: 2 }, { file: 'c.js' }, { message: 'No c.' }, { rule: 'load-failure' }].map(finding);
  expect(run(dir, [finding(), ...others]).findings).toEqual(others);
});

test('a stale entry is reported until an update, which leaves other commands alone', () => {
  const dir = project();
  run(dir, [finding()], { update: true });
  run(dir, [finding({ rule: 'extends-final' })], { update: true, command: 'lint' });
  expect(run(dir, []).baseline).toMatchObject({ excused: 0, stale: [{ rule: 'missing-file', file: 'a.js' }] });
  run(dir, [], { update: true });
  expect(run(dir, []).baseline).toBeUndefined();
  expect(run(dir, [finding({ rule: 'extends-final' })], { command: 'lint' }).findings).toEqual([]);
});

test('a drifted report is never excused, and nothing to excuse makes no file', () => {
  const dir = project();
  expect(run(dir, [finding({ rule: 'report-drift' })], { update: true }).findings).toHaveLength(1);
  expect(existsSync(join(dir, FILE))).toBe(false);
});

test.each([
  ['<<<<<<< HEAD\n', /no entry on line 1/],
  ['{"schemaVersion":1}\r\n{"rule":"x"}\r\n', /no entry on line 2/],
  ['{"schemaVersion":2}\n', /later Glassbox/],
])('%j is refused, and not overwritten', (text, message) => {
  const dir = project({ [FILE]: text });
  expect(() => run(dir, [finding()], { update: true })).toThrow(message);
  expect(readFileSync(join(dir, FILE), 'utf8')).toBe(text);
});

test('lint reports a new place of a cause that is excused', () => {
  const source = '/** @internal */ export interface Secret {}\nexport let a: Secret;\nexport let b: Secret;\n';
  const dir = project(library({ 'src/index.ts': source }, { manifest: { glassbox: { baseline: 'known.jsonl' } } }));
  expect(lint(dir, { updateBaseline: true })).toMatchObject({
    findings: [],
    baseline: { file: 'known.jsonl', excused: 1 },
  });
  writeFiles(dir, { 'src/index.ts': `\n\n${source}export let c: Secret;\n` });
  expect(lint(dir)).toMatchObject({ findings: [{ path: 'c', line: 6 }], baseline: { excused: 1, stale: [] } });
});
