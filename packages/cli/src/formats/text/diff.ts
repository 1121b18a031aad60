import { posix } from 'node:path';
import type { Change, DiffResult } from '@glassbox/blackbox';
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
    .map((change) => `${colors.green('compatible')} ${colors.bold(change.kind)}  ${subject(change)}`);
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
  const { severity, kind, file, line, column, message, before, after, witness, accepted } = change;
  const paint = severity === 'breaking' ? colors.red : colors.yellow;
  const place =
    file && [posix.join(directory ?? '.', file), line, column].filter((part) => part !== undefined).join(':');
  return [
    `${paint(severity)} ${colors.bold(kind)}  ${subject(change)}${place ? `  ${colors.cyan(printable(place))}` : ''}`,
    ...indent(message),
    ...(before === undefined ? [] : indent(before, '  - ').map(colors.red)),
    ...(after === undefined ? [] : indent(after, '  + ').map(colors.green)),
    ...(witness
      ? [
          colors.dim(`  This ${witness.filename} compiles against the old version, and not against the new:`),
          ...indent(witness.source, '    '),
          ...indent(witness.error).map(paint),
        ]
      : []),
    ...(accepted ? indent(accepted.reason ? `Accepted: ${accepted.reason}` : 'Accepted.') : []),
  ].join('\n');
}

function subject({ entry, path, mode, condition }: Change): string {
  const where = [entry === '.' || entry === path ? undefined : entry, condition, mode].filter(
    (part) => part !== undefined,
  );
  return printable(where.length === 0 ? path : `${path} (${where.join(', ')})`);
}

function verdict(result: DiffResult, colors: Colors): string[] {
  const { ok, old, new: next, changes, bump, declared, suggestedVersion, unusedAccepts, notes } = result;
  const from = old.version === '' ? '' : `${old.name}@${old.version} → `;
  const title = from + (from !== '' && old.name === next.name ? next.version : `${next.name}@${next.version}`);
  const tally = (['breaking', 'risky', 'compatible'] as const)
    .map((severity) => `${changes.filter((change) => change.severity === severity).length} ${severity}`)
    .join(', ');
  const accepted = changes.filter((change) => change.accepted).length;
  const has = declared.bump === 'none' ? 'none is declared' : `a ${declared.bump} one is declared`;
  const advice = `Release it as ${suggestedVersion}, add a changeset, or list the change under "glassbox.accept" in package.json.`;
  return [
    `${ok ? colors.green('✔') : colors.red('✖')} ${colors.bold(printable(title))}  ${changes.length === 0 ? 'no API changes' : tally}${accepted > 0 ? ` (${count(accepted, 'change')} accepted)` : ''}`,
    ...(bump === 'none' ? [] : [`  The changes need a ${bump} step, ${ok ? 'and' : 'but'} ${has}.`]),
    ...(ok ? [] : indent(advice)),
    ...unusedAccepts
      .flatMap(({ path }) => indent(`The "accept" entry for ${path} matches no change. Remove it.`))
      .map(colors.yellow),
    ...notes.flatMap((note) => indent(note)).map(colors.dim),
  ];
}
