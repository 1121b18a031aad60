// Lays a comment out, and makes it fit.
import { count } from '../../terminal/style.js';

/** GitHub counts characters. No character is less than a byte, so counting bytes is safe however it defines one. */
const LIMIT = 65_536;
/** Kept for the heading, and for the note on what was cut. */
const RESERVE = 1200;

/** One entry of a comment, as finished Markdown. */
export interface Entry {
  full: string;
  /** One line of a list, for when there is no room for more. */
  brief?: string;
}

/** Entries of one kind. */
export interface Section {
  /** What one entry is, such as `breaking change`. */
  noun: string;
  entries: readonly Entry[];
  /** Folds the section under this line of plain text. */
  summary?: string;
}

/** Blocks behind a line to click on. `summary` goes into HTML, so it must hold none of a package's text. */
export function fold(summary: string, ...blocks: string[]): string {
  return [`<details><summary>${summary}</summary>`, ...blocks, '</details>'].join('\n\n');
}

/** The first entries of a kind in view, and the others folded. */
export function firstInView(noun: string, entries: readonly Entry[], inView: number): [Section, Section] {
  const rest = entries.slice(inView);
  return [
    { noun, entries: entries.slice(0, inView) },
    { noun, entries: rest, summary: count(rest.length, `more ${noun}`) },
  ];
}

/**
 * A comment that starts with a hidden marker, by which a workflow finds it again. The sections come in order of
 * importance: where room runs out, entries are shortened and then left out from the end, and the comment says so.
 */
export function comment(command: string, verdict: string, sections: readonly Section[]): string {
  const blocks = [`<!-- glassbox:${command} -->\n### ${verdict}`];
  const shortened = new Map<string, number>();
  const omitted = new Map<string, number>();
  let room = LIMIT - RESERVE;
  for (const { noun, entries, summary } of sections) {
    const texts = fit(entries, room - (summary === undefined ? 0 : size(fold(summary))));
    addTo(omitted, noun, entries.length - texts.length);
    addTo(shortened, noun, texts.filter((text, index) => text !== entries[index]?.full).length);
    if (texts.length === 0) continue;
    const body = texts.reduce((all, text) => all + (text.startsWith('- ') ? '\n' : '\n\n') + text);
    const block = summary === undefined ? body : fold(summary, body);
    room -= size(block);
    blocks.push(block);
  }
  const cuts = Object.entries({ 'shortened to a line': shortened, 'left out': omitted })
    .filter(([, tally]) => tally.size > 0)
    .map(([how, tally]) => `${how}: ${[...tally].map(([noun, amount]) => count(amount, noun)).join(', ')}`);
  if (cuts.length > 0)
    blocks.push(`> **Cut to fit a comment**, ${cuts.join('; ')}. \`glassbox ${command} --json\` gives everything.`);
  return blocks.join('\n\n');
}

function addTo(tally: Map<string, number>, noun: string, amount: number): void {
  if (amount > 0) tally.set(noun, (tally.get(noun) ?? 0) + amount);
}

/** All in full if they fit. Otherwise half of the room at most names entries, and the rest shows the first in full. */
function fit(entries: readonly Entry[], room: number): string[] {
  if (entries.reduce((sum, { full }) => sum + size(full), 0) <= room) return entries.map(({ full }) => full);
  const texts: string[] = [];
  let used = 0;
  const name = (limit: number): void => {
    for (const { full, brief = full } of entries.slice(texts.length)) {
      if (used + size(brief) > limit) return;
      used += size(brief);
      texts.push(brief);
    }
  };
  name(room / 2);
  for (const [index, { full, brief = full }] of entries.slice(0, texts.length).entries()) {
    if (used + size(full) - size(brief) > room) break;
    used += size(full) - size(brief);
    texts[index] = full;
  }
  name(room);
  return texts;
}

/** With the blank line that follows it. */
function size(text: string): number {
  return Buffer.byteLength(text) + 2;
}
