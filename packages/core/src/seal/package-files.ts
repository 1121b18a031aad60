import { join } from 'node:path';
import { listEntryPoints } from '../entries/entry-points.js';
import { exportsMap, resolveExport, targetsIn } from '../entries/exports-map.js';
import { GlassboxError } from '../errors.js';
import { isDeclarationFile, listFiles, relativePath, toPosix } from '../files/paths.js';
import { readText } from '../files/text.js';
import { isRecord, parseManifest, type ExportsField, type Manifest } from '../manifest/manifest.js';

/** A package's declaration files, relative to it. */
export interface PackageFiles {
  /** Those of the entry points. */
  entries: string[];
  /** Those, and all that were built with them: they are published too, and must go on compiling. */
  built: string[];
  /** Every file of the package, of any kind. */
  all: string[];
}

/** Finds the declarations through the manifest, as it will be published. */
export function findDeclarations(dir: string, written: Manifest): PackageFiles {
  const manifest: Manifest = { ...written, ...(isRecord(written['publishConfig']) ? written['publishConfig'] : {}) };
  const files = listFiles(dir);
  const present = new Set(files);
  const map = exportsMap(manifest.exports ?? null);
  const declared = [manifest.types ?? manifest.typings, ...targetsIn(map)]
    .flatMap((path) => (typeof path === 'string' && !path.includes('*') ? cleanPath(path) : []))
    .filter((path, index) => index > 0 || isDeclarationFile(path) || !/\.[cm]?tsx?$/.test(path));
  const resolved = listEntryPoints(manifest, files).flatMap(({ entry, mode, condition, runtime }) => {
    return resolveExport(map, entry, [mode, condition ?? 'node', 'types']) ?? runtime ?? [];
  });
  const entries = [...new Set([...declared, ...resolved].flatMap((path) => declarationOf(path, present) ?? []))];

  const promised = manifest.exports === undefined ? declared : targetsIn(map).map(cleanPath);
  const missing = promised.find((path) => isDeclarationFile(path) && !path.includes('*') && !present.has(path));
  if (missing !== undefined || entries.length === 0) {
    const what = missing === undefined ? 'no entry point has a declaration file' : `${missing} does not exist`;
    throw new GlassboxError(`${manifest.name ?? dir} has nothing to seal: ${what}.`, {
      fix: 'Build the package first, with declarations, and point "exports" or "types" at what the build writes.',
    });
  }

  const versioned = targetsIn((manifest['typesVersions'] ?? null) as ExportsField).map(cleanPath);
  const folders = new Set([...entries, ...versioned].map(topFolder));
  const isBuilt = (file: string): boolean =>
    isDeclarationFile(file) && folders.has(topFolder(file)) && isOwn(dir, join(dir, file));
  const built = files.filter((file) => entries.includes(file) || isBuilt(file));
  return { entries, built, all: files };
}

function cleanPath(path: string): string {
  return path.replace(/^\.\//, '');
}

/** Whether a file is the package's, and not of a dependency or of another package in a folder below it. */
export function isOwn(dir: string, path: string): boolean {
  const folders = relativePath(dir, path).split('/').slice(0, -1);
  if (!toPosix(path).startsWith(`${dir}/`) || folders.includes('node_modules')) return false;
  const nameIn = (depth: number): unknown => {
    const manifest = join(dir, ...folders.slice(0, depth), 'package.json');
    return parseManifest(readText(manifest) ?? '{}', manifest).name;
  };
  // Dual builds and subpath folders have manifests too. They have no name, or one under the package's.
  return folders.every((_, index) => {
    const name = nameIn(index + 1);
    return typeof name !== 'string' || `${name}/`.startsWith(`${String(nameIn(0))}/`);
  });
}

function declarationOf(path: string, present: ReadonlySet<string>): string | undefined {
  return [path, path.replace(/\.([cm]?)jsx?$/, '.d.$1ts'), `${path}.d.ts`, `${path}/index.d.ts`].find(
    (file) => isDeclarationFile(file) && present.has(file),
  );
}

function topFolder(path: string): string {
  return path.slice(0, path.indexOf('/') + 1);
}
