import { defineRule, type Problem, type Rule, type RuleInfo } from '@glassbox/core/base';

const MANIFEST = {
  name: 'lib',
  version: '1.0.0',
  type: 'module',
  exports: './index.js',
  scripts: { test: 'node --test' },
};

export const failsWhenPublished: Rule<{ failures: readonly Problem[] }> = defineRule({
  id: 'fails-when-published',
  severity: 'error',
  summary: "One of the package's own tests passes on the sources, and fails on the tarball.",
  why: 'Tests of the sources cannot see a file that is left out, a dependency that is not declared, or what the build changes. Consumers get all of those.',
  failing: {
    'package.json': JSON.stringify({ ...MANIFEST, files: ['index.js'] }, null, 2),
    'index.js':
      "import { readFileSync } from 'node:fs';\n\nexport const greet = () => readFileSync(new URL('greeting.txt', import.meta.url), 'utf8').trim();",
    'greeting.txt': 'Hello',
    'greet.test.js':
      "import assert from 'node:assert';\nimport { test } from 'node:test';\nimport { greet } from './index.js';\n\ntest('greets', () => assert.equal(greet(), 'Hello'));",
  },
  fixed: { 'package.json': JSON.stringify({ ...MANIFEST, files: ['index.js', 'greeting.txt'] }, null, 2) },
  check: ({ failures }) => failures,
});

/** The rules that only `test` reports. */
export const suiteRules: RuleInfo[] = [failsWhenPublished];
