import { detectRunner } from '../detect.js';
import type { Setup } from '../setup.js';
import { setUpJest } from './jest.js';
import { setUpMocha, setUpNodeTest } from './node.js';
import { setUpVitest } from './vitest.js';

/** Gives the package's own runner testable imports, and keeps it away from the black-box tests. */
export function setUpRunner(setup: Setup): void {
  const runner = detectRunner(setup.manifest);
  if (runner === 'vitest') setUpVitest(setup);
  else if (runner === 'jest') setUpJest(setup);
  else if (runner === 'node:test') setUpNodeTest(setup);
  else if (runner === 'mocha') setUpMocha(setup);
  else {
    const reason = runner
      ? `${runner} has no adapter for testable imports`
      : 'The package has no test runner of its own';
    setup.todo.push({
      message: `${reason}. For white-box tests use Vitest, Jest, node:test or Mocha, keep it out of ${setup.tests}/, and give it one of:`,
      snippet: [
        "Vitest     plugins: [testable()], from '@glassbox/testable/vite'",
        "Jest       the transformer '@glassbox/testable/jest'",
        'node:test  --import @glassbox/testable/register',
      ].join('\n'),
    });
  }
}
