// Which modes a package offers, and whether Node and the compiler can take what each leads to.
import type { Entry } from '@glassbox/core';
import { exportsMap, importName, resolveExport } from '@glassbox/core/base';
import { isDeclarationFile } from '@glassbox/core/plumbing';
import type { PublishedPackage } from '../../target/published.js';
import type { Audience } from '../facts/audience.js';
import type { CodeGraph } from '../facts/code-graph.js';
import type { Locate } from '../facts/manifest-file.js';
import type { FormatFault } from '../facts/model.js';
import { findFile } from '../facts/resolve.js';
import { formatOf, type Scopes } from '../facts/scopes.js';
import { groupBy } from '../wording.js';
import type { Proxy, Way } from './ways.js';

/** The files that Node loads, whose syntax is that of the other format. */
export function findContradictions(
  pkg: PublishedPackage,
  graph: CodeGraph,
  audience: Audience,
  scopeOf: Scopes,
): FormatFault[] {
  return [...graph.files].flatMap(([file, { contradiction, onNode, locate }]): FormatFault[] => {
    if (!contradiction || !onNode) return [];
    const { entry } = onNode;
    // A polyfill that tests for CommonJS works as it is. An entry point that does so exports nothing.
    if (contradiction.syntax === 'commonjs' && !contradiction.fatal && entry?.runtime !== file) return [];
    const fault: FormatFault = {
      kind: `${contradiction.syntax}-syntax`,
      unstated: formatOf(file, scopeOf) === 'unstated',
      entry: entry?.entry,
      specifier: entry?.specifier ?? pkg.name,
      mode: entry?.mode ?? 'import',
      location: locate(contradiction.offset),
      // A wildcard may expose templates and scripts that no one imports.
      fatal: contradiction.fatal && !onNode.avoidable && !audience.bundlers && entry?.pattern === undefined,
    };
    return [fault];
  });
}

/** The subpaths that one mode cannot load. A package that offers nothing to `require` is ES-only, which is no fault. */
export function findUnserved(
  pkg: PublishedPackage,
  { entries, ways, proxies }: { entries: readonly Entry[]; ways: readonly Way[]; proxies: readonly Proxy[] },
  scopeOf: Scopes,
  locate: Locate,
): FormatFault[] {
  const { manifest } = pkg;
  const faults = proxies.map(({ dir }): FormatFault => ({
    kind: 'folder-import',
    entry: `./${dir}`,
    specifier: `${pkg.name}/${dir}`,
    mode: 'import',
    location: { file: `${dir}/package.json` },
    fatal: false,
  }));
  if (manifest.exports == null) {
    if (entries.length > 0 || manifest.bin !== undefined || !pkg.files.some(isDeclarationFile)) return faults;
    const specifier = importName(pkg.name);
    return [
      ...faults,
      { kind: 'no-main', entry: '.', specifier, mode: 'import', location: locate(['main']), fatal: false },
    ];
  }
  const map = exportsMap(manifest.exports);
  const onNode = ways.filter(({ condition }) => condition === undefined);
  const isEsm = (file: string): boolean => formatOf(file, scopeOf) === 'esm';
  const dual = onNode.some(({ mode, runtime }) => mode === 'require' && !isEsm(runtime));
  for (const group of groupBy(onNode, ({ entry }) => entry)) {
    const [{ entry, specifier }] = group;
    if (!Object.hasOwn(map, entry)) continue;
    const at = { entry, specifier, location: locate(['exports', entry]), fatal: false };
    if (!group.some(({ mode }) => mode === 'import') && resolveExport(map, entry, ['import', 'node']) === undefined)
      faults.push({ ...at, kind: 'mode-not-offered', mode: 'import' });
    // A subpath such as `./esm.mjs` says by its name that it is ES-only.
    if (!dual || entry.endsWith('.mjs') || group.some(({ mode, sync }) => mode === 'require' && sync)) continue;
    const runtime = resolveExport(map, entry, ['require', 'node']);
    if (runtime === undefined) faults.push({ ...at, kind: 'mode-not-offered', mode: 'require' });
    else if (isEsm(runtime)) faults.push({ ...at, kind: 'require-of-esm', mode: 'require', runtime });
  }
  return faults;
}

/** The types that the compiler finds only by going on after the condition that matches, as Node never does. */
export function findFallbacks(pkg: PublishedPackage, entries: readonly Entry[], locate: Locate): FormatFault[] {
  const map = exportsMap(pkg.manifest.exports ?? {});
  const files = new Set(pkg.files);
  const typed = new Set(pkg.files.filter((file) => /\.[cm]?tsx?$/.test(file)));
  return entries.flatMap(({ entry, pattern, specifier, mode, condition, types }): FormatFault[] => {
    if (types === undefined || condition !== undefined) return [];
    const target = resolveExport(map, entry, [mode, 'node', 'types']);
    // A `types@` condition is the compiler's own, and a target that is missing has a finding already.
    if (target === undefined || !files.has(target) || JSON.stringify(map[pattern ?? entry]).includes('"types@'))
      return [];
    if (findFile(target, typed, 'types') !== undefined) return [];
    const location = locate(['exports', pattern ?? entry]);
    return [{ kind: 'types-by-fallback', entry, specifier, mode, types, target, location, fatal: false }];
  });
}
