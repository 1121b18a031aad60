// The only three ways in which a package's text gets into a comment. None of it is put in HTML or in a table.
import { printable } from '../../terminal/style.js';
import { clip } from '../review/clip.js';

/**
 * What GitHub acts on even when it is escaped, and leaves alone only in code: mentions, references to issues and
 * commits, links, emoji and mathematics.
 */
const LIVE = /[@#$]|:\S|www\.|GH-\d|[\da-f]{7}/i;
/** A code span that stands apart, with the punctuation around it, or else a word. */
const TOKEN = /([("]?)`([^`]+)`([.,;:)"]*)(?!\S)|\S+/g;

/** A name or a path, as a code span. */
export function code(text: string): string {
  const line = clip(oneLine(text), 200) || ' ';
  const ticks = backticks(line, 1);
  return ticks.length > 1 ? `${ticks} ${line} ${ticks}` : ticks + line + ticks;
}

/** Sentences, as part of one line. Their own code spans stay code. */
export function prose(text: string): string {
  const line = clip(oneLine(text), 1000).replace(TOKEN, (word, before = '', span?: string, after = '') => {
    if (span !== undefined) return `${before}${code(span.trim())}${after}`;
    const [, open = '', core = '', close = ''] = /^([("]*)(.*?)([.,;:)"]*)$/.exec(word) ?? [];
    return LIVE.test(core) ? open + code(core) + close : word.replace(/[\\`*_~[\]<>&|]/g, '\\$&');
  });
  // At the start of a line these would begin a list or underline a heading.
  return line.replace(/^[-+=]/, '\\$&').replace(/^(\d+)([.)])(?!\S)/, '$1\\$2');
}

/** Preformatted text, in a fence longer than any run of backticks in it. */
export function block(text: string, language: string = ''): string {
  const body = clip(visible(text).trimEnd(), 6000, 100);
  const fence = backticks(body, 3);
  return `${fence}${language}\n${body}\n${fence}`;
}

/** Also without the marks that reverse the direction of text, with which code can be made to read as other code. */
function visible(text: string): string {
  return printable(text).replace(/[\u202A-\u202E\u2066-\u2069]/g, '\uFFFD');
}

function oneLine(text: string): string {
  return visible(text).replace(/\s+/g, ' ').trim();
}

function backticks(text: string, least: number): string {
  return '`'.repeat((text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length + 1), least));
}
