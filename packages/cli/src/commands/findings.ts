import { posix } from 'node:path';
import type { CheckResult } from '@glassbox/core/base';
import { formatFindings } from '../formats/format.js';
import { notice } from '../formats/github/annotations.js';
import type { Format } from '../formats/names.js';
import { excusedText, staleText } from '../formats/review/baseline.js';
import { printable } from '../terminal/style.js';
import type { Flags, Outcome } from './command.js';
import { outputs } from './outputs.js';

/** What `check` and `lint` print. */
export async function findingsOutcome(result: CheckResult, command: 'check' | 'lint', flags: Flags): Promise<Outcome> {
  return { output: await outputs(flags, (format) => withBaseline(result, command, format, flags)), ok: result.ok };
}

/** Formats that have only findings to show still say what a baseline took out. */
async function withBaseline(
  result: CheckResult,
  command: 'check' | 'lint',
  format: Format,
  flags: Flags,
): Promise<string> {
  const { packages } = result;
  const output = await formatFindings(result, command, format);
  const excused = excusedText(packages);
  if (excused === undefined) return output;
  const summary = [`glassbox ${command}: ${excused}`, ...packages.flatMap(staleText)].join('\n');
  if (format === 'github') return `${notice(summary)}\n${output}, ${excused}`;
  if (format === 'sarif') process.stderr.write(`${printable(summary)}\n`);
  if (format !== 'text' || !flags.updateBaseline) return output;
  const files = packages.flatMap(({ baseline, directory = '.' }) =>
    baseline ? posix.join(directory, baseline.file) : [],
  );
  return `${output}\nCommit ${printable(files.join(', '))}.`;
}
