import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { relativePath } from '../../files/paths.js';
import { escapeRegExp } from '../../files/patterns.js';
import { readText } from '../../files/text.js';
import { isRecord, parseManifest } from '../../manifest/manifest.js';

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
  const yaml = readText(join(root, 'pnpm-workspace.yaml'));
  if (yaml !== undefined) {
    const list = /^["']?packages["']?:((?:.*)(?:\r?\n(?![\w"']).*)*)/m.exec(yaml)?.[1] ?? '';
    const items = list.replace(/(?:^|\s)#.*/gm, '').matchAll(/'([^']*)'|"([^"]*)"|([^\s,[\]-][^\s,\]]*)/g);
    return [...items].map(([, single, double, bare]) => single ?? double ?? bare ?? '');
  }
  const path = join(root, 'package.json');
  const { workspaces } = parseManifest(readText(path) ?? '{}', path);
  const listed = isRecord(workspaces) ? workspaces['packages'] : workspaces;
  if (Array.isArray(listed)) return listed.map(String);
  return OTHER_ROOTS.some((name) => existsSync(join(root, name))) ? ['**'] : undefined;
}

function isMember(folder: string, patterns: readonly string[]): boolean {
  const last = patterns.findLast((pattern) => toRegExp(pattern.replace(/^!/, '')).test(`${folder}/`));
  return last !== undefined && !last.startsWith('!');
}

function toRegExp(glob: string): RegExp {
  const segments = glob
    .split('/')
    .filter((segment) => segment !== '' && segment !== '.')
    .map((segment) =>
      segment === '**'
        ? '(?:[^/]+/)*'
        : `${escapeRegExp(segment)
            .replaceAll('\\*', '[^/]*')
            .replace(/\\\{(.*?)\\\}/g, (_, choices: string) => `(?:${choices.replaceAll(',', '|')})`)}/`,
    );
  return new RegExp(`^${segments.join('')}$`);
}
