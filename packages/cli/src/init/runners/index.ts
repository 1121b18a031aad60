import type { Manifest } from '@glassbox/core/base';
import { detectRunner } from '../detect.js';
import { majorOf, type Setup } from '../setup.js';
import { setUpJest } from './jest.js';
import { setUpMocha, setUpNodeTest } from './node.js';
import { setUpVitest } from './vitest.js';

const RUNNERS: Record<string, (setup: Setup) => void> = {
  vitest: setUpVitest,
  jest: setUpJest,
  'node:test': setUpNodeTest,
  mocha: setUpMocha,
};

/** Why the package's runner cannot have testable imports, if it cannot. */
export function whyNotTestable(dir: string, manifest: Manifest, root: string): string | undefined {
  const runner = detectRunner(manifest);
  if (runner !== undefined && !(runner in RUNNERS)) {
    return `${runner} has no adapter for testable imports, so they were left out. With Vitest, Jest, node:test or Mocha, run \`glassbox init\` again.`;
  }
  return runner === 'vitest' && (majorOf('vitest', dir, root) ?? 3) < 3
    ? 'Testable imports need Vitest 3 or later, so they were left out. Upgrade it, and run `glassbox init` again.'
    : undefined;
}

/** Gives the package's own runner testable imports, and keeps it away from the black-box tests. */
export function setUpRunner(setup: Setup): void {
  const runner = detectRunner(setup.manifest);
  if (runner !== undefined) RUNNERS[runner]?.(setup);
  else if (setup.testable) {
    setup.todo.push({
      message: `The package has no test runner of its own. For white-box tests add Vitest, Jest, node:test or Mocha, and run \`glassbox init\` again.`,
    });
  }
}
