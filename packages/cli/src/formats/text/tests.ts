import type { PackageTests, TestResult } from '@glassbox/blackbox';
import { count, indent, printable, type Colors } from '../../terminal/style.js';
import { inBox, runText, shareText, untested } from '../review/tests.js';
import { packageFindings } from './findings.js';

/** One fault of a build can fail a thousand tests. */
const ERRORS_SHOWN = 10;
const NAMES_SHOWN = 30;
const WIDTH = 100;

/** For each package its boxes, its failures and its API; then a line of verdict for each. With `list`, every file and name. */
export function testsText({ packages }: TestResult, list: boolean, colors: Colors): string {
  const blocks = packages.flatMap((result) => [
    boxes(result, list, colors),
    ...failures(result, colors),
    api(result, list, colors),
  ]);
  return [...blocks, packages.map((result) => verdict(result, list, colors)).join('\n')].join('\n\n');
}

function titleOf({ name, version }: PackageTests, colors: Colors): string {
  return colors.bold(printable(`${name}@${version}`));
}

function boxes(result: PackageTests, list: boolean, colors: Colors): string {
  const meanings = {
    black: runText(result) ?? 'take only public API',
    white: 'take more, and are left to your own test command',
    none: 'take nothing from the package',
  };
  const width = String(result.files.length).length;
  const rows = (['black', 'white', 'none'] as const).flatMap((box) => {
    const files = inBox(result, box);
    const named = files.map(
      ({ file, why }) => `      ${printable(file)}${why ? `  ${colors.dim(printable(why))}` : ''}`,
    );
    const row = `  ${String(files.length).padStart(width)} ${box.padEnd(5)}  ${files.length > 0 ? meanings[box] : ''}`;
    return [row.trimEnd(), ...(list ? named : [])];
  });
  const notes = (result.notes ?? []).flatMap((note) => indent(note)).map(colors.dim);
  return [
    `${titleOf(result, colors)}  ${count(result.files.length, 'test file')} under ${result.runner}`,
    ...rows,
    ...notes,
  ].join('\n');
}

function failures(result: PackageTests, colors: Colors): string[] {
  // The first failure of each file comes before the second of any, and what is about the whole run always shows.
  const ranks = new Map<string | undefined, number>();
  const tests = result.findings
    .filter(({ severity, path }) => severity === 'error' && path !== undefined)
    .map((finding) => ({
      finding,
      rank: ranks.set(finding.file, (ranks.get(finding.file) ?? 0) + 1).get(finding.file) ?? 0,
    }));
  const hidden = new Set(
    tests
      .toSorted((a, b) => a.rank - b.rank)
      .slice(ERRORS_SHOWN)
      .map(({ finding }) => finding),
  );
  const shown = packageFindings(
    { ...result, findings: result.findings.filter((finding) => !hidden.has(finding)) },
    colors,
  );
  return hidden.size === 0
    ? shown
    : [...shown, `${colors.red('error')} and ${count(hidden.size, 'more failed test')}, which --json lists`];
}

function api(result: PackageTests, list: boolean, colors: Colors): string {
  const groups = untested(result).flatMap(({ title, names }) => {
    const shown = list ? names : names.slice(0, NAMES_SHOWN);
    const more = names.length > shown.length ? [`and ${names.length - shown.length} more, which --list names`] : [];
    return [`  ${colors.dim(`${title}:`)}`, ...indent(wrap([...shown, ...more]), '    ')];
  });
  return [shareText(result), ...groups].join('\n');
}

function wrap(names: readonly string[]): string {
  const lines = [''];
  for (const name of names) {
    if (lines.at(-1) !== '' && `${lines.at(-1)}${name}`.length > WIDTH - 6) lines.push('');
    lines[lines.length - 1] += `${name}, `;
  }
  return lines
    .map((line) => line.trimEnd())
    .join('\n')
    .slice(0, -1);
}

function verdict(result: PackageTests, list: boolean, colors: Colors): string {
  const errors = result.findings.filter(({ severity }) => severity === 'error').length;
  const warnings = result.findings.length - errors;
  const tally = errors + warnings === 0 ? 'no findings' : `${count(errors, 'error')}, ${count(warnings, 'warning')}`;
  return `${errors > 0 ? colors.red('✖') : colors.green('✔')} ${titleOf(result, colors)}  ${tally}${list ? '; no test was run' : ''}`;
}
