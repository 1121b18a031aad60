import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type Picomatch from 'picomatch';
import { relativePath } from '../../files/paths.js';
import { readText } from '../../files/text.js';
import { parseManifest } from '../../manifest/manifest.js';
import { workspacePatterns } from '../../manifest/workspaces.js';

/** These list their members in ways of their own, so every package below one counts. */
const OTHER_ROOTS = ['lerna.json', 'rush.json', 'nx.json'];

/** The root of the nearest workspace that has the package in `dir` as a member, or as its root. */
export function workspaceOf(dir: string): string | undefined {
  for (let root = dir; ; root = dirname(root)) {
    const patterns = patternsIn(root);
    if (patterns && (root === dir || isMember(relativePath(root, dir), patterns))) return root;
    if (dirname(root) === root) return undefined;
  }
}

function patternsIn(root: string): string[] | undefined {
  const path = join(root, 'package.json');
  const declared = workspacePatterns(root, parseManifest(readText(path) ?? '{}', path));
  return declared ?? (OTHER_ROOTS.some((name) => existsSync(join(root, name))) ? ['**'] : undefined);
}

function isMember(folder: string, patterns: readonly string[]): boolean {
  // Loaded here, because only `lint` in a workspace needs it.
  const picomatch = createRequire(import.meta.url)('picomatch') as typeof Picomatch;
  const last = patterns.findLast((pattern) =>
    picomatch.isMatch(`${folder}/package.json`, `${pattern.replace(/^!/, '')}/package.json`, { dot: true }),
  );
  return last !== undefined && !last.startsWith('!');
}
