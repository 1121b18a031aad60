import { existsSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { examine, instrument } from '../instrument/instrument.js';
import { composed, detachMap, withInlineMap } from '../instrument/map-chain.js';
import type { Project } from '../project/project.cjs';
import { readText, readTextIfPresent } from '../project/text.cjs';

/** The text that Node, or a compiler that hooks into it, should get in place of a file's own. */
export function instrumentedSource(project: Project, file: string): string | undefined {
  if (project.refusal(file) || !existsSync(file)) return undefined;
  // A file that a compiler wrote keeps pointing at its own source.
  const { code: text, map: earlier } = detachMap(readText(file), (url) =>
    readTextIfPresent(path.resolve(path.dirname(file), decodeURI(url))),
  );
  const outline = examine(project, file, text);
  if (outline instanceof Error) return undefined;
  const settings = {
    file: pathToFileURL(file).href,
    name: project.nameOf(file),
    key: file,
    layout: 'same-lines' as const,
  };
  const { code, map } = instrument(outline, settings)!;
  return withInlineMap(code, earlier ? composed(map, earlier) : map);
}
