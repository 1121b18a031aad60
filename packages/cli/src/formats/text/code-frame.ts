import type { Finding } from '@glassbox/core/base';
import { printable, type Colors } from '../../terminal/style.js';

const WIDTH = 110;
const TOKEN = /^(?:'[^']*'|"[^"]*"|[#@]?[\p{ID_Continue}$]+)/u;

/**
 * A finding's line, with its name or string underlined. A finding carries that one line and not its file, which is why
 * this is no job for a code-frame library.
 */
export function codeFrame(
  { sourceLine, line, column }: Finding,
  paint: (text: string) => string,
  colors: Colors,
): string[] {
  if (sourceLine === undefined || line === undefined) return [];
  const text = printable(sourceLine).replaceAll('\t', ' ').trimEnd();
  const offset = (column ?? 1) - 1;
  const start = offset > WIDTH - 30 && text.length > WIDTH ? offset - 40 : 0;
  const shown = `${start > 0 ? '…' : ''}${text.slice(start, start + WIDTH)}${text.length > start + WIDTH ? '…' : ''}`;
  const first = `  ${colors.dim(`${line} │`)} ${shown}`;
  if (column === undefined) return [first];
  const lead = ' '.repeat(offset - start + (start > 0 ? 1 : 0));
  const marks = '^'.repeat(Math.min(TOKEN.exec(text.slice(offset))?.[0].length ?? 1, WIDTH));
  return [first, `  ${colors.dim(`${' '.repeat(String(line).length)} │`)} ${lead}${paint(marks)}`];
}
