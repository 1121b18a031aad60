import { posix } from 'node:path';
import type { CheckResult } from '@glassbox/core/base';
import { formatFindings } from '../formats/format.js';
import { notice } from '../formats/github/annotations.js';
import { excusedText, staleText } from '../formats/review/baseline.js';
import { printable } from '../terminal/style.js';
import type { Flags, Outcome } from './command.js';

/** What `check` and `lint` print. Formats that have only findings to show still say what a baseline took out. */
export async function findingsOutcome(result: CheckResult, command: 'check' | 'lint', flags: Flags): Promise<Outcome> {
  const { ok, packages } = result;
  const output = await formatFindings(result, command, flags.format);
  const excused = excusedText(packages);
  if (excused === undefined) return { output, ok };
  const summary = [`glassbox ${command}: ${excused}`, ...packages.flatMap(staleText)].join('\n');
  if (flags.format === 'github') return { output: `${notice(summary)}\n${output}, ${excused}`, ok };
  if (flags.format === 'sarif') process.stderr.write(`${printable(summary)}\n`);
  if (flags.format !== 'text' || !flags.updateBaseline) return { output, ok };
  const files = packages.flatMap(({ baseline, directory = '.' }) =>
    baseline ? posix.join(directory, baseline.file) : [],
  );
  return { output: `${output}\nCommit ${printable(files.join(', '))}.`, ok };
}
