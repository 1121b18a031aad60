import { posix } from 'node:path';
import type { Change, DiffResult } from '@glassbox/blackbox';
import { clip } from '../review/clip.js';
import {
  alsoText,
  consumerTexts,
  declarationDiff,
  scopeOf,
  stepText,
  unusedAcceptTexts,
  whoText,
  witnessTexts,
} from '../review/wording.js';
import { count, indent, printable, type Colors } from '../../terminal/style.js';

/** How many compatible changes are listed for a package. */
const COMPATIBLE_SHOWN = 30;

/** Each break with its witness, a line for each compatible change, and then the verdict. */
export function diffText(results: readonly DiffResult[], colors: Colors): string {
  const blocks = results.flatMap((result) => {
    const shown = changeBlocks(result, colors);
    return results.length > 1 && shown.length > 0 ? [colors.underline(printable(result.new.name)), ...shown] : shown;
  });
  return [...blocks, results.flatMap((result) => verdict(result, colors)).join('\n')].join('\n\n');
}

function changeBlocks({ changes, directory }: DiffResult, colors: Colors): string[] {
  const compatible = changes.filter(({ severity }) => severity === 'compatible');
  const lines = compatible
    .slice(0, COMPATIBLE_SHOWN)
    .map(
      (change) =>
        `${colors.green('compatible')} ${colors.bold(change.kind)}  ${subject(change)}${change.also ? colors.dim(` and ${change.also.length} more`) : ''}`,
    );
  if (compatible.length > lines.length)
    lines.push(`${colors.green('compatible')} and ${compatible.length - lines.length} more, which --json lists`);
  return [
    ...changes
      .filter(({ severity }) => severity !== 'compatible')
      .map((change) => changeText(change, directory, colors)),
    ...(lines.length > 0 ? [lines.join('\n')] : []),
  ];
}

function changeText(change: Change, directory: string | undefined, colors: Colors): string {
  const { severity, kind, file, line, column, message, witness, accepted } = change;
  const declarations = declarationDiff(change, (text) => clip(text, 600, 8));
  const [claim, source] = witness ? witnessTexts(change, witness) : [];
  const sign = (text: string): string =>
    (text.startsWith('  -') ? colors.red : text.startsWith('  +') ? colors.green : colors.dim)(text);
  const paint = severity === 'breaking' ? colors.red : colors.yellow;
  const place =
    file && [posix.join(directory ?? '.', file), line, column].filter((part) => part !== undefined).join(':');
  return [
    `${paint(severity)} ${colors.bold(kind)}  ${subject(change)}${place ? `  ${colors.cyan(printable(place))}` : ''}`,
    ...indent(message),
    ...[whoText(change), alsoText(change)].flatMap((text) => (text ? indent(text) : [])).map(colors.dim),
    ...(declarations === '' ? [] : indent(declarations).map(sign)),
    ...(witness
      ? [
          colors.dim(printable(`  ${claim}:`)),
          ...(source ? indent(source, '    ') : []),
          ...indent(clip(witness.error, 700, 4)).map(paint),
        ]
      : []),
    ...consumerTexts(change)
      .flatMap((text) => indent(text))
      .map(paint),
    ...(accepted ? indent(accepted.reason ? `Accepted: ${accepted.reason}` : 'Accepted.') : []),
  ].join('\n');
}

function subject(change: Change): string {
  const scope = scopeOf(change);
  return printable(scope.length === 0 ? change.path : `${change.path} (${scope.join(', ')})`);
}

function verdict(result: DiffResult, colors: Colors): string[] {
  const { ok, old, new: next, changes, bump, notes } = result;
  const from = old.version === '' ? '' : `${old.name}@${old.version} → `;
  const title = from + (from !== '' && old.name === next.name ? next.version : `${next.name}@${next.version}`);
  const tally = (['breaking', 'risky', 'compatible'] as const)
    .map((severity) => `${changes.filter((change) => change.severity === severity).length} ${severity}`)
    .join(', ');
  const accepted = changes.filter((change) => change.accepted).length;
  return [
    `${ok ? colors.green('✔') : colors.red('✖')} ${colors.bold(printable(title))}  ${changes.length === 0 ? 'no API changes' : tally}${accepted > 0 ? ` (${count(accepted, 'change')} accepted)` : ''}`,
    ...(bump === 'none' && ok ? [] : indent(stepText(result).replace('. ', '.\n'))),
    ...unusedAcceptTexts(result)
      .flatMap((text) => indent(text))
      .map(colors.yellow),
    ...notes.flatMap((note) => indent(note)).map(colors.dim),
  ];
}
