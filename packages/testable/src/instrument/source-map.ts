import { encode } from '@jridgewell/sourcemap-codec';
import type { SourceMapSegment } from '@jridgewell/sourcemap-codec';
import type MagicString from 'magic-string';
import type { Generated } from './generated.js';

export interface SourceMap {
  version: 3;
  sources: string[];
  sourcesContent: string[];
  names: string[];
  mappings: string;
}

/** Coverage tools leave out whatever maps into a `node_modules` folder. */
const GENERATED_SOURCE = 'file:///node_modules/@glassbox/testable/generated.js';

function mapAddedCode(mappings: SourceMapSegment[][], text: string, { away, back, layout }: Generated): void {
  const lines = text.split('\n');
  let original: SourceMapSegment = [0, 0, 0, 0];
  // The module's own range starts at its first mapping, even where the first line is empty.
  if (away && !mappings[0]?.length) mappings[0] = [original];
  for (const [index, line] of lines.entries()) {
    const segments = (mappings[index] ??= []);
    if (!line.includes(back) && !(away && line.includes(away))) {
      original = segments.at(-1) ?? original;
      continue;
    }
    const mark = (marker: string, source: number, to = 0): void => {
      for (let at = line.indexOf(marker); at >= 0; at = line.indexOf(marker, at + 1))
        segments.push([at, source, to, 0]);
    };
    if (away) mark(away, 1, layout === 'past-the-end' ? lines.length : 0);
    mark(back, -1);
    segments.sort((a, b) => a[0] - b[0]);
    for (const segment of segments) {
      if (segment[1] === 0) original = segment;
      if (segment[1] === -1) segment.splice(1, 3, ...original.slice(1, 4));
      if (layout === 'past-the-end') segment[1] = 0;
    }
  }
}

export function sourceMapOf(code: MagicString, text: string, file: string, generated: Generated): SourceMap {
  const mappings = code.generateDecodedMap({ hires: 'boundary' }).mappings as SourceMapSegment[][];
  mapAddedCode(mappings, text, generated);
  const [sources, sourcesContent] =
    generated.layout === 'same-lines'
      ? [
          [file, GENERATED_SOURCE],
          [code.original, ''],
        ]
      : [[file], [code.original]];
  return { version: 3, sources, sourcesContent, names: [], mappings: encode(mappings) };
}
