import { defineRule } from '../../findings/rule.js';
import { library, type SourceRule } from './source-rule.js';

export const testableOutsideTests: SourceRule = defineRule({
  id: 'testable-outside-tests',
  severity: 'error',
  summary: 'A testable import in production code or in a black-box test.',
  why: "A testable import resolves only under the test runner's plugin, so production code fails to load. A black-box test that uses one no longer sees what consumers see.",
  failing: library(
    `export { round } from './cents.testable.js';
`,
    'open',
    {
      'src/cents.ts': `export const round = Math.round;
`,
    },
  ),
  fixed: {
    'src/index.ts': `export { round } from './cents.js';
`,
  },
  *check({ testableImports }) {
    for (const { site, location, specifier } of testableImports) {
      if (site.role === 'white-box') continue;
      const where = site.role === 'production' ? 'production code' : 'a black-box test';
      yield {
        location,
        message: `${JSON.stringify(specifier)} is a testable import, which does not belong in ${where}.`,
        fix: 'Use the ordinary exports, or move this code to a white-box test: a *.test.ts file or a test folder.',
      };
    }
  },
});
