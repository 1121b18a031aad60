import remapping from '@jridgewell/remapping';
import { encode } from '@jridgewell/sourcemap-codec';
import type { SourceMapSegment } from '@jridgewell/sourcemap-codec';
import type MagicString from 'magic-string';
import type { Layout } from './generated.js';

export interface SourceMap {
  version: 3;
  sources: string[];
  sourcesContent: string[];
  names: string[];
  mappings: string;
}

/** Coverage tools leave out whatever maps into a `node_modules` folder. */
const GENERATED_SOURCE = 'file:///node_modules/@glassbox/testable/generated.js';

export function sourceMapOf(
  code: MagicString,
  { file, layout }: { file: string; layout: Layout },
  prefix: string,
): SourceMap {
  const mappings = code.generateDecodedMap({ hires: 'boundary' }).mappings as SourceMapSegment[][];
  const map = { version: 3 as const, sources: [file], sourcesContent: [code.original], names: [] };
  if (layout === 'same-lines') {
    map.sources.push(GENERATED_SOURCE);
    map.sourcesContent.push('');
    const opening = `/*<${prefix}*/`;
    for (const [index, line] of code.toString().split('\n').entries()) {
      for (let column = line.indexOf(opening); column >= 0; column = line.indexOf(opening, column + 1)) {
        while (mappings.length <= index) mappings.push([]);
        mappings[index]!.push([column, 1, 0, 0]);
        mappings[index]!.sort((a, b) => a[0] - b[0]);
      }
    }
  }
  return { ...map, mappings: encode(mappings) };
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
