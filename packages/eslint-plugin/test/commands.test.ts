import { readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { compile, lint } from '@glassbox/core';
import { project, writeFiles } from '@glassbox/fixtures';
import { expect, test } from 'vitest';
import { library } from '../../core/test/lint/fixture.js';
import glassbox from '../dist/index.js';
import { install, run } from './linters.js';

const readme = readFileSync(new URL('../README.md', import.meta.url), 'utf8');
const sample = (language) => new RegExp(`\`\`\`${language}\n([^]*?)\`\`\``).exec(readme)[1];

/** More files than a linter asks for before the plugin lints them all at once. Offsets must count as JavaScript does. */
const FILES = library({
  'src/index.ts': `export * from './money.js';\nexport * from './a.js';\nexport * from './b.js';\nexport * from './c.js';\n`,
  'src/money.ts': `// 💶 é\n/** @open @final */\nexport class Money {}\n`,
  ...Object.fromEntries(
    ['a', 'b', 'c'].map((name) => [
      `src/${name}.ts`,
      `\uFEFFimport { Money } from './money.js';\r\nexport class ${name.toUpperCase()} extends Money {}\r\n`,
    ]),
  ),
});
const expected = (dir) => lint(dir).findings.map(({ file, line, column, rule }) => `${file}:${line}:${column} ${rule}`);

test.each(['eslint', 'eslint-10'])('%s, configured as the README says, reports what `lint` does', (name) => {
  const dir = install(project({ ...FILES, 'eslint.config.js': sample('js') }));
  const { status, stdout, stderr } = run(dir, `${name}/bin/eslint.js`, 'src', '--format', 'json');
  expect({ status, stderr }).toEqual({ status: 1, stderr: '' });
  const found = JSON.parse(stdout).flatMap(({ filePath, messages }) =>
    messages.map(
      ({ line, column, ruleId }) =>
        `${relative(dir, filePath).replace('\\', '/')}:${line}:${column} ${ruleId.slice(9)}`,
    ),
  );
  expect(found).toEqual(expected(dir));
  expect(found).toHaveLength(4);
});

test('oxlint, configured as the README says, reports what `lint` does and applies a suggestion', () => {
  const dir = install(project({ ...FILES, '.oxlintrc.json': sample('json') }));
  expect(JSON.parse(sample('json')).rules).toEqual(glassbox.configs.recommended.rules);
  const { status, stdout } = run(dir, 'oxlint/bin/oxlint', 'src', '--format', 'json');
  expect(status, stdout).toBe(1);
  const found = JSON.parse(stdout).diagnostics.map(
    ({ filename, code, labels: [{ span }] }) => `${filename}:${span.line}:${span.column} ${/\((.*)\)/.exec(code)[1]}`,
  );
  expect(found.toSorted()).toEqual(expected(dir));
  run(dir, 'oxlint/bin/oxlint', 'src/money.ts', '--fix-suggestions');
  expect(readFileSync(join(dir, 'src/money.ts'), 'utf8')).toBe(`// 💶 é\n/** @final */\nexport class Money {}\n`);
});

test('a CommonJS configuration can require it, and name it beside its own configuration', () => {
  const dir = install(project(FILES));
  writeFiles(dir, {
    'eslint.config.cjs': `const glassbox = require('@glassbox/eslint-plugin');
      module.exports = [glassbox.configs.recommended, { files: ['**/*.ts'], plugins: { glassbox }, rules: { 'glassbox/extends-final': 'warn' } }];`,
  });
  const { status, stdout } = run(dir, 'eslint/bin/eslint.js', 'src/a.ts');
  expect(stdout).toMatch(/warning +Money is final, so it cannot be extended\. Hold a Money in a field/);
  expect(status).toBe(0);
});

test.each(['eslint', 'eslint-10'])('its types fit those of %s', (name) => {
  const source = `import { defineConfig } from '${name}/config';
    import glassbox from './dist/index.js';
    export default defineConfig(glassbox.configs.recommended, { plugins: { glassbox }, extends: ['glassbox/recommended'] });`;
  expect(compile({ dir: join(import.meta.dirname, '..'), files: { 'config.ts': source } })).toEqual([]);
});
