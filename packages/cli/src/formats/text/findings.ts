import { posix } from 'node:path';
import type { CheckResult, Finding, PackageResult } from '@glassbox/core/base';
import { count, indent, printable, type Colors } from '../../terminal/style.js';
import { excusedText, staleText } from '../review/baseline.js';
import { codeFrame } from './code-frame.js';

/** How many warnings of one rule are shown in a package. Every error is. */
const WARNINGS_SHOWN = 10;

/** Each finding with its code frame and fix, then a line for each package. */
export function findingsText({ packages }: CheckResult, colors: Colors): string {
  const blocks = packages.flatMap((result) => {
    const shown = packageFindings(result, colors);
    return packages.length > 1 && shown.length > 0 ? [colors.underline(printable(result.name)), ...shown] : shown;
  });
  const summary = packages.flatMap((result) => summaryOf(result, colors));
  if (packages.length > 1) summary.push(`${count(packages.length, 'package')}: ${tally(packages)}`);
  return [...blocks, summary.join('\n')].join('\n\n');
}

/** Preformatted text, with the lines of a diff coloured. */
export function detailLines(detail: string, colors: Colors): string[] {
  const isDiff = /^@@ /m.test(detail);
  return indent(detail, '    ').map((line) => {
    if (isDiff && line.startsWith('    +')) return colors.green(line);
    return isDiff && line.startsWith('    -') ? colors.red(line) : colors.dim(line);
  });
}

/** The findings of one package, each as a block of text. */
export function packageFindings({ findings, directory }: PackageResult, colors: Colors): string[] {
  const warnings = new Map<string, number>();
  const shown = findings.filter(({ rule, severity }) => {
    if (severity === 'error') return true;
    warnings.set(rule, (warnings.get(rule) ?? 0) + 1);
    return (warnings.get(rule) ?? 0) <= WARNINGS_SHOWN;
  });
  const more = [...warnings]
    .filter(([, total]) => total > WARNINGS_SHOWN)
    .map(
      ([rule, total]) =>
        `${colors.yellow('warning')} ${colors.bold(rule)}  and ${total - WARNINGS_SHOWN} more, which --json lists`,
    );
  return [...shown.map((finding) => findingText(finding, directory, colors)), ...more];
}

function findingText(finding: Finding, directory: string | undefined, colors: Colors): string {
  const { severity, rule, file, line, column, entry, message, detail, fix } = finding;
  const paint = severity === 'error' ? colors.red : colors.yellow;
  const place =
    file === undefined
      ? entry
      : [posix.join(directory ?? '.', file), line, column].filter((part) => part !== undefined).join(':');
  return [
    `${paint(severity)} ${colors.bold(rule)}${place === undefined ? '' : `  ${colors.cyan(printable(place))}`}`,
    ...codeFrame(finding, paint, colors),
    ...indent(message),
    ...(detail === undefined ? [] : detailLines(detail, colors)),
    ...(fix === undefined ? [] : indent(fix)),
  ].join('\n');
}

function summaryOf(result: PackageResult, colors: Colors): string[] {
  const { name, version, findings, contractTests, blackboxTests, notes = [] } = result;
  const failed = findings.some(({ severity }) => severity === 'error');
  const parts = [
    tally([result]),
    contractTests?.generated
      ? `${contractTests.passed} of ${count(contractTests.generated, 'contract test')} passed`
      : '',
    blackboxTests?.tsd ? `ran ${count(blackboxTests.tsd, 'tsd file')}` : '',
    blackboxTests?.vitest ? `ran ${count(blackboxTests.vitest, 'Vitest file')}` : '',
  ].filter((part) => part !== '');
  const title = printable(version === '' ? name : `${name}@${version}`);
  return [
    `${failed ? colors.red('✖') : colors.green('✔')} ${colors.bold(title)}  ${parts.join('; ')}`,
    ...staleText(result)
      .flatMap((line) => indent(line))
      .map(colors.yellow),
    ...notes.flatMap((note) => indent(note)).map(colors.dim),
  ];
}

function tally(packages: readonly PackageResult[]): string {
  const findings = packages.flatMap((result) => result.findings);
  const errors = findings.filter(({ severity }) => severity === 'error').length;
  const excused = excusedText(packages);
  const found =
    findings.length === 0
      ? `no ${excused ? 'new ' : ''}findings`
      : `${count(errors, 'error')}, ${count(findings.length - errors, 'warning')}`;
  return excused ? `${found}, ${excused}` : found;
}
