import type { DiffResult } from '@glassbox/blackbox';
import type { CheckResult } from '@glassbox/core/base';
import { packagesJson, type Format } from '../commands/command.js';
import { colorsFor } from '../terminal/style.js';
import { diffText } from './text/diff.js';
import { findingsText } from './text/findings.js';

/** The result of `check` or `lint` in a format. */
export async function formatFindings(result: CheckResult, _command: 'check' | 'lint', format: Format): Promise<string> {
  if (format === 'json') return JSON.stringify(result, null, 2);
  return findingsText(result, colorsFor(process.stdout));
}

/** The results of `diff`, one for each package, in a format. */
export async function formatDiff(results: readonly DiffResult[], format: Format): Promise<string> {
  if (format === 'json')
    return packagesJson(
      results,
      results.every(({ ok }) => ok),
    );
  return diffText(results, colorsFor(process.stdout));
}
