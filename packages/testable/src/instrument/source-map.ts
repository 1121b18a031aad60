import remapping from '@jridgewell/remapping';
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

function mapAddedCode(mappings: SourceMapSegment[][], text: string, { away, back }: Generated): void {
  let original: SourceMapSegment = [0, 0, 0, 0];
  // The module's own range starts at its first mapping, even where the first line is empty.
  if (away && !mappings[0]?.length) mappings[0] = [original];
  for (const [index, line] of text.split('\n').entries()) {
    const segments = (mappings[index] ??= []);
    const mark = (marker: string, source: number): void => {
      for (let at = line.indexOf(marker); at >= 0; at = line.indexOf(marker, at + 1)) segments.push([at, source, 0, 0]);
    };
    if (away) mark(away, 1);
    mark(back, -1);
    for (const segment of segments.sort((a, b) => a[0] - b[0])) {
      if (segment[1] === 0) original = segment;
      if (segment[1] === -1) segment.splice(1, 3, ...original.slice(1, 4));
    }
  }
}

export function sourceMapOf(code: MagicString, text: string, file: string, generated: Generated): SourceMap {
  const mappings = code.generateDecodedMap({ hires: 'boundary' }).mappings as SourceMapSegment[][];
  mapAddedCode(mappings, text, generated);
  const [sources, sourcesContent] = generated.away
    ? [
        [file, GENERATED_SOURCE],
        [code.original, ''],
      ]
    : [[file], [code.original]];
  return { version: 3, sources, sourcesContent, names: [], mappings: encode(mappings) };
}

export function withInlineMap(code: string, map: object): string {
  // Spelt in two parts, or tools would take this line for the source map of this very file.
  return `${code}\n//# ${'sourceMappingURL'}=data:application/json;base64,${Buffer.from(JSON.stringify(map)).toString('base64')}\n`;
}

/** Takes the source map comment off the end of some code, and reads the map that it holds or names. */
export function detachMap(
  text: string,
  read: (url: string) => string | undefined = () => undefined,
): { code: string; map: SourceMap | undefined } {
  const start = text.lastIndexOf(`//# ${'sourceMappingURL'}=`);
  const url = start < 0 ? undefined : /^[^=]*=([^\s'"`]+)\s*$/.exec(text.slice(start))?.[1];
  if (url === undefined) return { code: text, map: undefined };
  const code = text.slice(0, start);
  try {
    const json = url.startsWith('data:')
      ? Buffer.from(url.slice(url.indexOf(',') + 1), 'base64').toString()
      : read(url);
    return { code, map: json === undefined ? undefined : (JSON.parse(json) as SourceMap) };
  } catch {
    // Node and the runners ignore a broken map too.
    return { code, map: undefined };
  }
}

/** The map of two steps, where the first source of `later` is what `earlier` describes. */
export function composed(later: SourceMap, earlier: SourceMap): SourceMap {
  let isFirst = true;
  const map = remapping(later, () => {
    const found = isFirst ? earlier : null;
    isFirst = false;
    return found;
  });
  return { ...map } as SourceMap;
}
