/** Passes source maps between the instrumenter and a compiler, where the runner does not do so itself. */
import remapping from '@jridgewell/remapping';
import type { SourceMap } from './source-map.js';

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
