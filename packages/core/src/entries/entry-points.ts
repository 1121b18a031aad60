import { compareText, isDeclarationFile } from '../files/paths.js';
import { escapeRegExp } from '../files/patterns.js';
import { isRecord, type ExportsField, type Manifest } from '../manifest/manifest.js';
import { conditionsIn, exportsMap, NODE_CONDITIONS, resolveExport, targetsIn } from './exports-map.js';

/** How a consumer asks for a module. */
export type Mode = 'import' | 'require';

/** One way into a package. A subpath has one for each mode and bundler condition that it serves. */
export interface EntryPoint {
  /** The subpath, with any wildcard filled in: `.`, `./testing`, `./locales/en`. */
  entry: string;
  /** The key of `exports` that it came from, where that has a wildcard. */
  pattern?: string;
  /** What a consumer writes: `pricing/testing`. */
  specifier: string;
  mode: Mode;
  /** Absent for Node. Otherwise the condition, such as `browser`, that a bundler must set to get other files. */
  condition?: string;
  /** The file that is loaded, relative to the package. Absent where only types are offered. It may not exist. */
  runtime?: string;
}

const CODE = /\.[cm]?[jt]sx?$|\.node$|(?:^|\/)[^./]+$/;
const STANDARD_CONDITIONS = new Set(['import', 'require', 'default', 'types', ...NODE_CONDITIONS]);

/** The name that consumers import: `@types/babel__core` describes `@babel/core`. */
export function importName(name: string): string {
  if (!name.startsWith('@types/')) return name;
  const described = name.slice('@types/'.length);
  return described.includes('__') ? `@${described.replace('__', '/')}` : described;
}

/**
 * The entry points that hold code or types. `files` lists the package, to fill wildcards in. `require` counts as offered
 * only where it does not lead to an ES module by default. A package without `exports` has its main file and whatever
 * `typesVersions` names; its other deep paths are not entry points.
 */
export function listEntryPoints(manifest: Manifest, files: readonly string[]): EntryPoint[] {
  const name = importName(manifest.name ?? 'package');
  const present = new Set(files);
  const map = exportsMap(manifest.exports ?? legacyExports(manifest, present));
  const found: EntryPoint[] = [];
  for (const [entry, key] of subpathsOf(map, files)) {
    const others = conditionsIn(map[key] ?? null).flatMap((condition) => {
      if (condition === 'node') return ['browser'];
      return STANDARD_CONDITIONS.has(condition) || condition.startsWith('types@') ? [] : [condition];
    });
    const typesOnly = targetsIn(map[key] ?? null).every((target) => /\.[cm]?ts$/.test(target));
    const seen = new Set<string>();
    for (const condition of [undefined, ...new Set(others)]) {
      for (const mode of ['import', 'require'] as const) {
        const active = [mode, condition ?? 'node'];
        const runtime = resolveExport(map, entry, condition === undefined ? [mode, ...NODE_CONDITIONS] : active);
        const types = resolveExport(map, entry, [...active, 'types']);
        const target = runtime ?? types;
        if (target === undefined || !CODE.test(types ?? target)) continue;
        // A `types` condition beside the others matches in every mode, and offers none.
        if (runtime === undefined && !typesOnly) continue;
        if (key !== entry && !present.has(target) && !present.has(types ?? target)) continue;
        // `module-sync` is how a package offers an ES module to `require`.
        const plain = resolveExport(map, entry, active);
        const esOnly = isEsm(target, manifest) && plain === runtime && !namesRequire(map, entry, active);
        if (mode === 'require' && esOnly) continue;
        const identity = `${mode} ${runtime} ${types}`;
        if (seen.has(identity)) continue;
        // A condition that leads where Node goes without `module-sync` adds no way in.
        seen.add(identity).add(`${mode} ${plain} ${types}`);
        found.push({
          entry,
          ...(key === entry ? {} : { pattern: key }),
          specifier: name + entry.slice(1),
          mode,
          ...(condition === undefined ? {} : { condition }),
          ...(runtime === undefined || isDeclarationFile(runtime) ? {} : { runtime }),
        });
      }
    }
  }
  return found;
}

function isEsm(file: string, manifest: Manifest): boolean {
  return /\.m[jt]s$/.test(file) || (manifest.type === 'module' && !/\.c[jt]s$|\.node$/.test(file));
}

/** A `require` branch offers its file whatever the root `type` is: a nested package.json may make it CommonJS. */
function namesRequire(map: Record<string, ExportsField>, entry: string, active: string[]): boolean {
  const imported = ['import', ...active.slice(1)];
  return (
    resolveExport(map, entry, [...active, 'types']) !== resolveExport(map, entry, [...imported, 'types']) ||
    resolveExport(map, entry, active) !== resolveExport(map, entry, imported)
  );
}

/** Each subpath, with the key that gives it. */
function subpathsOf(map: Record<string, ExportsField>, files: readonly string[]): [string, string][] {
  const subpaths = new Map(
    Object.keys(map)
      .filter((key) => !/\*|\/$/.test(key))
      .map((key) => [key, key]),
  );
  for (const [key, value] of Object.entries(map)) {
    if (!key.includes('*')) continue;
    const targets = targetsIn(value).filter((target) => target.includes('*'));
    for (const target of targets) {
      const [first = '', ...rest] = target.slice(2).split('*').map(escapeRegExp);
      const shape = new RegExp(`^${first}(?<star>.+)${rest.join('\\k<star>')}$`);
      for (const file of files) {
        const star = shape.exec(file)?.[1];
        // A wildcard that swallows the extension also matches declarations, which no one imports by that name.
        if (star === undefined || isDeclarationFile(star) || (target.endsWith('*') && !/\.[cm]?js$/.test(file)))
          continue;
        const subpath = key.replace('*', () => star);
        if (!subpaths.has(subpath)) subpaths.set(subpath, key);
      }
    }
  }
  return [...subpaths].toSorted(([a], [b]) => compareText(a, b));
}

/** What a manifest without `exports` offers, written as `exports`. */
function legacyExports(manifest: Manifest, files: ReadonlySet<string>): ExportsField {
  const locate = (path: string): string | undefined =>
    [path, `${path}.js`, `${path}/index.js`].find((file) => files.has(file));
  const main = cleanPath(manifest.main);
  const runtime = locate(main || 'index') ?? locate('index') ?? (main || undefined);
  const types = cleanPath(manifest.types ?? manifest.typings) ?? (files.has('index.d.ts') ? 'index.d.ts' : undefined);
  const root = runtime ?? types;
  const map: Record<string, ExportsField> = root === undefined ? {} : { '.': `./${root}` };
  for (const paths of Object.values(isRecord(manifest['typesVersions']) ? manifest['typesVersions'] : {})) {
    for (const key of Object.keys(isRecord(paths) ? paths : {})) {
      const file = key.includes('*') ? undefined : locate(key);
      if (file !== undefined && file !== runtime) map[`./${key}`] = { require: `./${file}` };
    }
  }
  return map;
}

function cleanPath(path: unknown): string | undefined {
  return typeof path === 'string' && path !== '' ? path.replace(/^\.(?:\/|$)|\/$/g, '') : undefined;
}
