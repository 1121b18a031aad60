import { project } from '@glassbox/fixtures';
import { expect, it } from 'vitest';
import { readConfig } from '../src/manifest/config.js';
import { readManifest } from '../src/manifest/manifest.js';

it('needs no configuration', () => {
  expect(readConfig({})).toEqual({
    declared: false,
    public: 'open',
    reports: 'api',
    tests: 'blackbox',
    rules: {},
    accept: [],
  });
});

it.each([
  [true, '"glassbox" in the package.json of lib cannot be true.'],
  [{ public: 'closed' }, '"glassbox.public" in the package.json of lib cannot be "closed".'],
  [{ reports: '../api' }, '"glassbox.reports"'],
  [{ rules: { 'missing-file': 'warn' } }, '"glassbox.rules.missing-file"'],
  [{ rules: { 'mising-file': 'off' } }, 'unknown key "mising-file"'],
  [{ accept: [{ reason: 'no path' }] }, '"glassbox.accept[0]"'],
  [{ policy: 'open' }, 'unknown key "policy"'],
])('refuses the configuration %j', (glassbox, message) => {
  expect(() => readConfig({ name: 'lib', glassbox })).toThrow(message);
});

it("passes over unknown keys in someone else's package", () => {
  expect(readConfig({ glassbox: { later: 1, public: 'sealed' } }, { lenient: true }).public).toBe('sealed');
});

it('reads a manifest with a byte-order mark and CRLF', () => {
  expect(readManifest(project({ 'package.json': '\uFEFF{\r\n"name": "é"\r\n}' }))).toEqual({ name: 'é' });
});

it.each([
  [{ 'package.json': '{ "name": "a", }' }, 'is not valid JSON'],
  [{ 'package.json': '[]' }, 'does not hold a JSON object'],
  [{}, 'has no package.json'],
])('refuses the folder %j', (files, message) => {
  expect(() => readManifest(project(files))).toThrow(message);
});
