import { createRequire } from 'node:module';
import { dirname, resolve } from 'node:path';
import { unescape } from 'node:querystring';
import type * as Mapping from '@jridgewell/trace-mapping';
import { computeLineStarts } from 'typescript/ast';
import { isRecord } from '../manifest/manifest.js';
import { digest } from '../unseal/format.js';
import type { Draft } from './program.js';

/** The digest of the text that a map describes. A map is replaced before its file, and must not be moved twice. */
const DESCRIBES = 'x_glassbox_sealed';

/** The path of the map that a declaration file names. Throws if it is inline or remote. */
export function mapPathOf(path: string, text: string): string | undefined {
  const url = /^\/\/# sourceMappingURL=(.+)\s*$(?![^])/m.exec(text)?.[1]?.trim();
  if (url === undefined) return undefined;
  if (/^[a-z]+:/.test(url)) throw new Error('it is not a file of its own');
  return resolve(dirname(path), unescape(url));
}

/** The map for a draft, from that of its stored text. Throws if it is no source map. */
export function movedMap(stored: string, draft: Draft): string {
  const map: unknown = JSON.parse(stored);
  if (!isRecord(map) || typeof map['mappings'] !== 'string') throw new Error('it has no "mappings"');
  if (map[DESCRIBES] === digest(draft.text)) return stored;

  // Loaded here, because only `seal` needs it, and only for a package with maps.
  const { decodedMappings, encodedMappings, TraceMap } = createRequire(import.meta.url)(
    '@jridgewell/trace-mapping',
  ) as typeof Mapping;
  const blank = { version: 3 as const, names: [], sources: [] };
  const storedStarts = computeLineStarts(draft.stored);
  const byOffset = new Map<number, Mapping.SourceMapSegment>();
  for (const [line, segments] of decodedMappings(new TraceMap({ ...blank, mappings: map['mappings'] })).entries()) {
    for (const segment of segments) byOffset.set((storedStarts[line] ?? NaN) + segment[0], segment);
  }
  const mappings = computeLineStarts(draft.text).map((start, line, starts) => {
    const segments: Mapping.SourceMapSegment[] = [];
    for (let offset = start; offset < (starts[line + 1] ?? draft.text.length); offset++) {
      const segment = byOffset.get(draft.origin(offset) ?? -1);
      if (segment) segments.push(segment.with(0, offset - start) as Mapping.SourceMapSegment);
    }
    return segments;
  });
  const encoded = encodedMappings(new TraceMap({ ...blank, mappings }));
  return JSON.stringify({ ...map, mappings: encoded, [DESCRIBES]: digest(draft.text) });
}
