// Declarations and witnesses. The colours come from a glance at each line, and decide nothing.
import type { Line, LinePair } from '../src/formats/html/model.js';
import { button, count, focusOn, h, type Child } from './dom.js';

const KEYWORDS =
  'abstract|as|async|await|class|const|constructor|declare|default|enum|export|extends|from|function|get|implements|' +
  'import|in|infer|interface|is|keyof|let|namespace|new|override|private|protected|readonly|return|satisfies|set|' +
  'static|super|this|type|typeof';
const BUILT_IN = 'any|bigint|boolean|false|never|null|number|object|string|symbol|true|undefined|unknown|void';
const TOKEN = new RegExp(
  [
    String.raw`(?<comment>//.*|/\*.*?(?:\*/|$)|^\s*\*.*)`,
    String.raw`(?<literal>"[^"]*"|'[^']*'|\x60[^\x60]*\x60|\b\d[\w.]*)`,
    String.raw`(?<keyword>(?<![.$])\b(?:${KEYWORDS})\b(?!\??:))`,
    String.raw`(?<type>\b(?:${BUILT_IN})\b(?!\??:)|\b[A-Z][\w$]*)`,
  ].join('|'),
  'g',
);
/** A longer line is left plain. */
const COLOURED_LENGTH = 4000;
/** How many lines stand on each side of one that matters, and how many a text shows before it is folded. */
const CONTEXT = 2;
const OPENING = 24;

/** One line, coloured, with some stretches marked. */
export function coloured(text: string, marks: Line['marks'] = [], mark: 'del' | 'ins' = 'ins'): Child {
  const tokens = text.length > COLOURED_LENGTH ? [] : [...text.matchAll(TOKEN)];
  const spans = (from: number, to: number): Child => {
    const parts: Child[] = [];
    let at = from;
    for (const { index, 0: word, groups = {} } of tokens) {
      const [start, end] = [Math.max(index, from), Math.min(index + word.length, to)];
      if (start >= end) continue;
      const kind = Object.keys(groups).find((name) => groups[name] !== undefined);
      parts.push(text.slice(at, start), h(`span.${kind}`, {}, text.slice(start, end)));
      at = end;
    }
    return [parts, text.slice(at, to)];
  };
  return [
    marks.map(([start, end], at) => [spans(marks[at - 1]?.[1] ?? 0, start), h(mark, {}, spans(start, end))]),
    spans(marks.at(-1)?.[1] ?? 0, text.length),
  ];
}

/** A block of source. `failing` counts from 1. */
export function source(text: string, failing?: number): HTMLElement {
  const rows = folded(
    text.split(/\r?\n/),
    (_, at) => (failing === undefined || failing < OPENING ? at < OPENING : Math.abs(at + 1 - failing) <= CONTEXT),
    (line, at) => h(at + 1 === failing ? 'div.line.failing' : 'div.line', {}, coloured(line)),
  );
  return h('div.code', {}, rows);
}

/** The old declaration beside the new. An addition, a removal and a text that stayed have one column. */
export function beside(lines: readonly LinePair[]): Child {
  const edits = lines.filter((pair) => typeof pair !== 'string');
  if (edits.length === 0) return lines.length > 0 && source(lines.join('\n'));
  const sides = (['old', 'new'] as const).filter(
    (side) => edits.length < lines.length || edits.some((pair) => pair[side]),
  );
  const rows = folded(
    lines,
    (pair, at) => typeof pair !== 'string' && (sides.length === 2 || at < OPENING),
    (pair) =>
      h(
        'div.pair',
        {},
        sides.map((side) => cell(pair, side)),
      ),
  );
  const head =
    sides.length === 2 && h('div.pair.sides', { 'aria-hidden': 'true' }, h('div', {}, 'Old'), h('div', {}, 'New'));
  return h('div.code.beside', {}, head, rows);
}

function cell(pair: LinePair, side: 'old' | 'new'): HTMLElement {
  if (typeof pair === 'string') return h('div.line.same', { 'aria-hidden': side === 'new' && 'true' }, coloured(pair));
  const line = pair[side];
  if (!line) return h('div.line.absent');
  return h(`div.line.${side}`, {}, coloured(line.text, line.marks, side === 'old' ? 'del' : 'ins'));
}

/** The rows that matter and their neighbours, with a button in place of each long run of others. */
function folded<T>(
  rows: readonly T[],
  matters: (row: T, at: number) => boolean,
  draw: (row: T, at: number) => HTMLElement,
): Child {
  const marked = rows.map((row, at) => matters(row, at));
  const isNear = (at: number): boolean => marked.slice(Math.max(0, at - CONTEXT), at + CONTEXT + 1).includes(true);
  const drawn = (from: number, to: number): HTMLElement[] =>
    rows.slice(from, to).map((row, at) => draw(row, from + at));
  const parts: Child[] = [];
  for (let at = 0; at < rows.length;) {
    const from = at;
    while (at < rows.length && !isNear(at)) at++;
    const to = at > from ? at : ++at;
    if (to - from <= CONTEXT) {
      parts.push(drawn(from, to));
      continue;
    }
    const unfold = button('unfold', `Show ${count(to - from, 'more line')}`, () => {
      const shown = h('div', {}, drawn(from, to));
      unfold.replaceWith(shown);
      focusOn(shown);
    });
    parts.push(unfold);
  }
  return parts;
}
