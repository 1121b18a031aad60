import { defineRule, type Problem, type Rule } from '@glassbox/core/base';
import { EXAMPLE_MODULE } from './wording.js';

export const testFailure: Rule<{ failures: readonly Problem[] }> = defineRule({
  id: 'test-failure',
  severity: 'error',
  summary: 'A hand-written tsd or Vitest black-box test fails.',
  why: 'These tests run against the installed tarball, so what fails in them fails for consumers.',
  failing: {
    ...EXAMPLE_MODULE,
    'index.js': 'export const add = (a, b) => a - b;',
    'blackbox/add.test.ts':
      "import { add } from 'lib';\nimport { expect, test } from 'vitest';\n\ntest('adds', () => expect(add(2, 1)).toBe(3));",
  },
  fixed: { 'index.js': 'export const add = (a, b) => a + b;' },
  check: ({ failures }) => failures,
});
