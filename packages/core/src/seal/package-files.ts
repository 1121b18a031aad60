import { listEntryPoints } from '../entries/entry-points.js';
import { exportsMap, resolveExport, targetsIn } from '../entries/exports-map.js';
import { GlassboxError } from '../errors.js';
import { isDeclarationFile, listFiles } from '../files/paths.js';
import { isRecord, type ExportsField, type Manifest } from '../manifest/manifest.js';

/** A package's declaration files, relative to it. */
export interface PackageFiles {
  /** Those of the entry points. */
  entries: string[];
  /** Those, and all that were built with them: they are published too, and must go on compiling. */
  built: string[];
}

/** Finds the declarations through the manifest, as it will be published. */
export function findDeclarations(dir: string, written: Manifest): PackageFiles {
  const manifest: Manifest = { ...written, ...(isRecord(written['publishConfig']) ? written['publishConfig'] : {}) };
  const files = listFiles(dir);
  const present = new Set(files);
  const map = exportsMap(manifest.exports ?? null);
  const clean = (path: string): string => path.replace(/^\.\//, '');
  const declared = [manifest.types ?? manifest.typings, ...targetsIn(map)]
    .flatMap((path) => (typeof path === 'string' && !path.includes('*') ? clean(path) : []))
    .filter((path, index) => index > 0 || isDeclarationFile(path) || !/\.[cm]?tsx?$/.test(path));
  const resolved = listEntryPoints(manifest, files).flatMap(({ entry, mode, condition, runtime }) => {
    return resolveExport(map, entry, [mode, condition ?? 'node', 'types']) ?? runtime ?? [];
  });
  const entries = [...new Set([...declared, ...resolved].flatMap((path) => declarationOf(path, present) ?? []))];

  const promised = manifest.exports === undefined ? declared : targetsIn(map).map(clean);
  const missing = promised.find((path) => isDeclarationFile(path) && !path.includes('*') && !present.has(path));
  if (missing !== undefined || entries.length === 0) {
    const what = missing === undefined ? 'no entry point has a declaration file' : `${missing} does not exist`;
    throw new GlassboxError(`${manifest.name ?? dir} has nothing to seal: ${what}.`, {
      fix: 'Build the package first, with declarations, and point "exports" or "types" at what the build writes.',
    });
  }

  const versioned = targetsIn((manifest['typesVersions'] ?? null) as ExportsField).map(clean);
  const folders = new Set([...entries, ...versioned].map(topFolder));
  const built = files.filter((file) => isDeclarationFile(file) && folders.has(topFolder(file)));
  return { entries, built };
}

function declarationOf(path: string, present: ReadonlySet<string>): string | undefined {
  return [path, path.replace(/\.([cm]?)jsx?$/, '.d.$1ts'), `${path}.d.ts`, `${path}/index.d.ts`].find(
    (file) => isDeclarationFile(file) && present.has(file),
  );
}

function topFolder(path: string): string {
  return path.slice(0, path.indexOf('/') + 1);
}
