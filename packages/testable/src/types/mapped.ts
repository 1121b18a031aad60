/** Generated text that remembers where in the source it came from, so that an editor can go there. */
import { encode } from '@jridgewell/sourcemap-codec';
import type { SourceMapSegment } from '@jridgewell/sourcemap-codec';
import type MagicString from 'magic-string';

/** One or more lines: an edit of the source, or new text with the marks that {@link from} makes. */
export type Piece = MagicString | string;

/** Marks what follows in a piece as standing for an offset in the source. */
export const from = (offset: number): string => `\0${offset}\0`;

export function textOf(pieces: readonly Piece[]): string {
  const parts = pieces.map((piece) =>
    typeof piece === 'string'
      ? piece
          .split('\0')
          .filter((_, at) => at % 2 === 0)
          .join('')
      : piece.toString(),
  );
  return `${parts.join('\n')}\n`;
}

function markedLine(line: string, source: string): SourceMapSegment[] {
  const segments: SourceMapSegment[] = [];
  let column = 0;
  for (const [at, part] of line.split('\0').entries()) {
    if (at % 2 === 0) column += part.length;
    else {
      const before = source.slice(0, Number(part)).split('\n');
      segments.push([column, 0, before.length - 1, before.at(-1)!.length]);
    }
  }
  return segments;
}

/** The mappings of a file that has one line of its own before the pieces. */
export function mappingsOf(pieces: readonly Piece[], source: string): string {
  const lines = pieces.flatMap((piece) => {
    if (typeof piece === 'string') return piece.split('\n').map((line) => markedLine(line, source));
    const mapped = piece.generateDecodedMap({ hires: 'boundary' }).mappings as SourceMapSegment[][];
    return piece
      .toString()
      .split('\n')
      .map((_, index) => mapped[index] ?? []);
  });
  return encode([[], ...lines]);
}
