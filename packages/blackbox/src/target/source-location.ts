import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { Finding, Location } from '@glassbox/core/base';
import { readText, relativePath } from '@glassbox/core/plumbing';
import { LEAST_UPPER_BOUND, originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import type { PublishedPackage } from './published.js';

/**
 * Follows declaration maps and source maps from a place in the published files to the place that the author wrote.
 * A place stays as it is where no map leads to a file inside the package.
 */
export function sourceLocator(
  pkg: Pick<PublishedPackage, 'dir' | 'sourceDir' | 'packedDir'>,
): (location: Location) => Location {
  const root = pkg.sourceDir ?? pkg.dir;
  const maps = new Map<string, TraceMap | undefined>();
  return (published) => {
    const packed = pkg.packedDir && published.file !== 'package.json' ? join(pkg.packedDir, published.file) : undefined;
    const location = packed && existsSync(packed) ? { ...published, file: relativePath(root, packed) } : published;
    const { file, line, column = 1 } = location;
    if (line === undefined || !/\.[cm]?js$|\.d\.[cm]?ts$/.test(file)) return location;
    if (!maps.has(file)) maps.set(file, readMap(join(root, file)));
    const map = maps.get(file);
    const found = map && trace(map, line, column - 1);
    if (!found) return location;
    const source = relativePath(root, found.path);
    const inside = !source.startsWith('../') && !source.includes('node_modules/') && existsSync(found.path);
    return inside ? { file: source, line: found.line, column: found.column + 1 } : location;
  };
}

/** Gives each finding the text of its line, from the first of `roots` that has its file. */
export function withSourceLines(findings: readonly Finding[], roots: readonly string[]): Finding[] {
  const files = new Map<string, string[] | undefined>();
  return findings.map((finding) => {
    const { file, line } = finding;
    if (file === undefined || line === undefined || finding.sourceLine !== undefined) return finding;
    if (!files.has(file))
      files.set(
        file,
        roots
          .map((root) => readText(join(root, file)))
          .find(Boolean)
          ?.split(/\r?\n/),
      );
    const sourceLine = files.get(file)?.[line - 1];
    // A line of minified code shows nothing.
    return sourceLine === undefined || sourceLine.length > 1000 ? finding : { ...finding, sourceLine };
  });
}

/** Moves findings to the sources of the package in `root`, where maps allow. Its files were packed from `packedDir`. */
export function atSources(findings: readonly Finding[], root: string, packedDir?: string): Finding[] {
  const locate = sourceLocator({ dir: root, packedDir });
  const moved = findings.map((finding) => {
    const { sourceLine: _published, ...rest } = finding;
    const location = finding.file === undefined ? undefined : locate({ ...finding, file: finding.file });
    return !location || location.file === finding.file ? finding : { ...rest, ...location };
  });
  return withSourceLines(moved, [root]);
}

function readMap(path: string): TraceMap | undefined {
  const link = /\/\/# sourceMappingURL=(\S+)\s*$/.exec(readText(path)?.slice(-1000) ?? '')?.[1];
  if (link === undefined || /^\w+:/.test(link)) return undefined;
  try {
    const mapPath = resolve(dirname(path), decodeURIComponent(link));
    return new TraceMap(readText(mapPath) ?? '', pathToFileURL(mapPath).href);
  } catch {
    // Maps are often left out of a tarball. The published place is still true.
    return undefined;
  }
}

function trace(
  map: TraceMap,
  line: number,
  column: number,
): { path: string; line: number; column: number } | undefined {
  try {
    const before = originalPositionFor(map, { line, column });
    const found = before.source === null ? originalPositionFor(map, { line, column, bias: LEAST_UPPER_BOUND }) : before;
    return found.source === null
      ? undefined
      : { path: fileURLToPath(found.source), line: found.line, column: found.column };
  } catch {
    return undefined;
  }
}
