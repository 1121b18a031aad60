import { existsSync } from 'node:fs';
import { posix } from 'node:path';
import { listEntryPoints } from '../../entries/entry-points.js';
import { conditionsIn, exportsMap, resolveExport, targetsIn } from '../../entries/exports-map.js';
import { isDeclarationFile, listFiles } from '../../files/paths.js';
import { readConfig } from '../../manifest/config.js';
import type { ExportsField, Manifest } from '../../manifest/manifest.js';
import { SOURCE_FOLDERS, type Layout } from './layout.js';
import type { Home } from './packages.js';
import { CODE_EXTENSION } from './patterns.js';

/** Where a package's entry points come from. */
export interface EntrySources {
  /** The absolute paths of each subpath's sources, with wildcards filled in. */
  bySubpath: Map<string, string[]>;
  /** The subpaths for which none was found. */
  lost: string[];
}

/** What Node loads where a manifest names nothing. */
const IMPLIED: Record<string, ExportsField> = { '.': './index.js' };

/** Maps the manifest's entry points, which name build output, back to sources. No build need have run. */
export function findEntrySources({ dir, manifest }: Home, layout: Layout): EntrySources {
  const declared = declaredEntries(manifest);
  const map = declared ?? IMPLIED;
  const found: EntrySources = { bySubpath: new Map(), lost: [] };
  const { sources = {} } = readConfig(manifest, { lenient: true });
  const stated = Object.entries(sources).filter(([, file]) => existsSync(posix.join(dir, file)));
  for (const [key, value] of Object.entries(map)) {
    if (stated.some(([subpath]) => subpath === key)) continue;
    const targets = targetsIn(value)
      .map((target) => posix.normalize(target))
      .filter((target) => CODE_EXTENSION.test(target) || !/\.[^/*]+$/.test(target));
    const matches = layout.described(targets.flatMap((target) => layout.sourcesOf(target)));
    if (matches.length === 0 && targets.length > 0) matches.push(...layout.first(namedAfter(key, manifest)));
    if (matches.length === 0 && declared && targets.some((target) => !target.endsWith('*'))) found.lost.push(key);
    for (const { file, star } of matches) {
      const subpath = key.replace('*', () => star);
      if (subpath !== key && !isOffered(map, subpath, value)) continue;
      found.bySubpath.set(subpath, [...new Set([...(found.bySubpath.get(subpath) ?? []), posix.join(dir, file)])]);
    }
  }
  for (const [subpath, file] of stated) found.bySubpath.set(subpath, [posix.join(dir, file)]);
  return found;
}

/** The declaration files of a built package's entry points. */
export function findEntryDeclarations({ dir, manifest }: Home): string[] {
  const files = listFiles(dir);
  const map = declaredEntries(manifest) ?? IMPLIED;
  const targets = listEntryPoints(manifest, files).flatMap(({ entry, mode, runtime = [] }) =>
    [resolveExport(map, entry, [mode, 'node', 'types']) ?? [], runtime].flat(),
  );
  const declarations = new Set(targets.map((target) => posix.normalize(target).replace(/\.([cm]?)js$/, '.d.$1ts')));
  return files.filter((file) => declarations.has(file) && isDeclarationFile(file)).map((file) => `${dir}/${file}`);
}

/** The entry points as `exports` would give them, or `undefined` where the manifest names none. */
function declaredEntries(manifest: Manifest): Record<string, ExportsField> | undefined {
  if (manifest.exports != null) return exportsMap(manifest.exports);
  const fields = [manifest.types, manifest.typings, manifest.main, manifest['module']];
  const targets = fields.filter((field) => typeof field === 'string' && field !== '');
  return targets.length > 0 ? { '.': targets.map((target) => `./${String(target)}`) } : undefined;
}

/** A more exact key can take a subpath away from a wildcard, with `null`. */
function isOffered(map: Record<string, ExportsField>, subpath: string, value: ExportsField): boolean {
  const conditions = conditionsIn(value);
  return [conditions, ['import'], ['require']].some((active) => resolveExport(map, subpath, active) !== undefined);
}

/** The last resort, for a bundle with a name of its own: `source`, or the file that is named as the subpath is. */
function namedAfter(key: string, { source }: Manifest): string[] {
  const stated = key === '.' && typeof source === 'string' ? [posix.normalize(source)] : [];
  const name = key === '.' ? 'index' : key.slice(2).replace(CODE_EXTENSION, '');
  return [...stated.map((path) => path.replace(CODE_EXTENSION, '')), ...SOURCE_FOLDERS.map((folder) => folder + name)];
}
