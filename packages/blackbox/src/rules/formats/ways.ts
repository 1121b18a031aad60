// Each pair of a declaration file and the code that it stands for.
import { join, posix } from 'node:path';
import type { Entry, Surface } from '@glassbox/core';
import { exportsMap, resolveExport, type Location, type Mode } from '@glassbox/core/base';
import { isDeclarationFile, readText } from '@glassbox/core/plumbing';
import type { PublishedPackage } from '../../target/published.js';
import { incidentalAmong } from '../facts/code-graph.js';
import { findFile } from '../facts/resolve.js';
import { formatOf, type Scopes } from '../facts/scopes.js';
import { parseCode } from '../facts/syntax.js';
import { declaredValues } from '../facts/values.js';

export interface Way {
  entry: string;
  specifier: string;
  mode: Mode;
  /** Absent for Node. */
  condition?: string | undefined;
  runtime: string;
  /** Node gets to `runtime` through `module-sync`, which the compiler does not set. */
  sync: boolean;
  types?: Types | undefined;
}

export interface Types {
  file: string;
  esm: boolean;
  /** It has `export =`. */
  assigned: boolean;
  /** It is `declare module 'name'`, whose default export the compiler takes as written in every format. */
  ambient?: boolean;
  /** The values that it exports, `default` included. */
  values: Map<string, Location>;
  /** The default export is a function or a class. Absent where only the compiler can tell. */
  callable?: boolean | undefined;
}

/** A folder with a package.json of its own, which is how a package without `exports` offers a subpath. */
export interface Proxy {
  dir: string;
  runtime: string;
  types: string | undefined;
}

export function listWays(pkg: PublishedPackage, surface: Surface, proxies: readonly Proxy[], scopeOf: Scopes): Way[] {
  const files = new Set(pkg.files);
  const incidental = incidentalAmong(surface.entries);
  const map = exportsMap(pkg.manifest.exports ?? {});
  const ofEntries = surface.entries.flatMap((found) => {
    const { entry, specifier, mode, condition } = found;
    if (incidental.has(found)) return [];
    const plain = condition === undefined ? resolveExport(map, entry, [mode, 'node']) : undefined;
    const sync = pkg.manifest.exports != null && condition === undefined && plain !== found.runtime;
    const types = typesOf(found, surface, pkg.dir);
    return [
      { entry, specifier, mode, condition, types, runtime: found.runtime ?? '', sync },
      ...(sync && plain !== undefined ? [{ entry, specifier, mode, types, runtime: plain, sync: false }] : []),
    ];
  });
  const ofProxies = proxies.map(({ dir, runtime, types }): Way => ({
    entry: `./${dir}`,
    specifier: `${pkg.name}/${dir}`,
    mode: 'require',
    runtime,
    sync: false,
    types: types === undefined ? undefined : outline(pkg, types, scopeOf),
  }));
  return [...ofEntries, ...ofProxies].filter(({ runtime }) => /\.[cm]?js$/.test(runtime) && files.has(runtime));
}

export function listProxies({ manifest, files, name }: PublishedPackage, scopeOf: Scopes): Proxy[] {
  if (manifest.exports != null) return [];
  const [present, declarations] = [new Set(files), new Set(files.filter(isDeclarationFile))];
  return files.flatMap((file) => {
    if (!file.endsWith('/package.json') || /(?:^|\/)(?:node_modules|tests?|examples?|templates?)\//.test(file))
      return [];
    const { dir, manifest: own } = scopeOf(posix.dirname(file));
    // A folder under another name is a copy of another package.
    if (typeof own.main !== 'string' || (typeof own.name === 'string' && !own.name.startsWith(name))) return [];
    const runtime = findFile(posix.join(dir, own.main), present, 'code');
    const named = own.types ?? own.typings;
    const types = [named, own.main, 'index']
      .map((path) => (typeof path === 'string' ? findFile(posix.join(dir, path), declarations, 'types') : undefined))
      .find(Boolean);
    return runtime === undefined ? [] : [{ dir, runtime, types }];
  });
}

function typesOf(entry: Entry, surface: Surface, dir: string): Types | undefined {
  if (entry.types === undefined) return undefined;
  const kind = surface.symbols[entry.exports.find(({ name }) => name === 'default')?.symbol ?? '']?.kind;
  return {
    file: entry.types,
    esm: entry.format === 'esm',
    assigned: entry.assigned !== undefined,
    ambient: isAmbient(entry.types, readText(join(dir, entry.types)) ?? ''),
    values: declaredValues(entry, surface),
    callable: kind === 'variable' ? undefined : kind === 'function' || kind === 'class',
  };
}

function isAmbient(file: string, text: string): boolean {
  return (
    /\bdeclare module\s*['"]/.test(text) &&
    !parseCode(file, text).parsed.program.body.some(({ type }) => /^(?:TS)?(?:Im|Ex)port/.test(type))
  );
}

/** A proxy is no entry point of the surface, so its declarations are read from their syntax. */
function outline(pkg: PublishedPackage, file: string, scopeOf: Scopes): Types {
  const text = readText(join(pkg.dir, file)) ?? '';
  const names = parseCode(file, text)
    .parsed.module.staticExports.flatMap(({ entries }) => entries)
    .map(({ exportName }) => exportName.name ?? (exportName.kind === ('Default' as string) ? 'default' : '*'));
  return {
    file,
    esm: formatOf(file, scopeOf) === 'esm',
    assigned: /^\s*export\s*=/m.test(text),
    values: new Map(names.map((name) => [name, { file }])),
  };
}
