// magic-string moves text and cannot copy it. The encoding copies signatures and names, and each copy must still lead
// back to its source, for declaration maps and for errors.

/** Offsets into a text. */
export interface Range {
  start: number;
  end: number;
}

/** New text, or a copy of a range of the old. A copy takes the edits inside it along, unless it is `verbatim`. */
export type Piece = string | (Range & { verbatim?: true }) | readonly Piece[];

/** Replaces a range. Edits may nest, and may not overlap otherwise. */
export interface Edit extends Range {
  by: Piece;
}

/** A text that remembers where it came from. */
export interface Traced {
  text: string;
  /** The offset that a character was copied from, or `undefined` for new text. */
  origin: (offset: number) => number | undefined;
  /** As `origin`, but new text leads to the place of its edit. */
  near: (offset: number) => number;
}

/** A text that is its own source. */
export function untouched(text: string): Traced {
  return { text, origin: (offset) => offset, near: (offset) => offset };
}

/** Applies edits. The result leads back to whatever `source` leads back to. */
export function rewrite(source: Traced, edits: readonly Edit[]): Traced {
  if (edits.length === 0) return source;
  const sorted = edits.toSorted((a, b) => a.start - b.start || isInsertion(b) - isInsertion(a) || b.end - a.end);
  const spans: { at: number; from: number; copied: boolean }[] = [];
  let text = '';
  const append = (part: string, from: number, copied: boolean): void => {
    if (part !== '') spans.push({ at: text.length, from, copied });
    text += part;
  };
  const copy = ({ start, end }: Range, within?: Edit): void => {
    let position = start;
    for (let index = countWhile(sorted, (edit) => edit.start < start); index < sorted.length; index++) {
      const edit = sorted[index];
      if (!edit || edit.start > end) break;
      const onBorder = within !== undefined && edit.start === edit.end && (edit.start === start || edit.end === end);
      if (edit.start < position || edit.end > end || edit === within || onBorder) continue;
      append(source.text.slice(position, edit.start), position, true);
      write(edit.by, edit);
      position = edit.end;
    }
    append(source.text.slice(position, end), position, true);
  };
  const write = (piece: Piece, edit: Edit): void => {
    if (typeof piece === 'string') append(piece, edit.start, false);
    else if (!('start' in piece)) for (const part of piece) write(part, edit);
    else if (piece.verbatim) append(source.text.slice(piece.start, piece.end), piece.start, true);
    else copy(piece, edit);
  };
  copy({ start: 0, end: source.text.length });

  const trace = (offset: number): [number, boolean] => {
    const span = spans[countWhile(spans, ({ at }) => at <= offset) - 1];
    return span?.copied ? [span.from + offset - span.at, true] : [span?.from ?? 0, false];
  };
  return {
    text,
    near: (offset) => source.near(trace(offset)[0]),
    origin: (offset) => {
      const [from, copied] = trace(offset);
      return copied ? source.origin(from) : undefined;
    },
  };
}

function isInsertion({ start, end }: Range): number {
  return Number(start === end);
}

/** How many leading items of a sorted list pass a test. */
export function countWhile<T>(items: readonly T[], test: (item: T) => boolean): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (test(items[middle] as T)) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The pieces with a separator between them. */
export function joined(pieces: readonly Piece[], separator: string): Piece {
  return pieces.map((piece, index) => (index === 0 ? piece : [separator, piece]));
}

/** The line ending that a text uses. */
export function lineEndingOf(text: string): string {
  return /\r?\n/.exec(text)?.[0] ?? '\n';
}
