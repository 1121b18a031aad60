// Follows the published code from its entry points and bins. A file that nothing reaches can harm no consumer.
import { join, posix } from 'node:path';
import type { Entry } from '@glassbox/core';
import {
  exportsMap,
  isDeclarationFile,
  isRecord,
  readText,
  resolveExport,
  targetsIn,
  type ExportsField,
  type Manifest,
  type Problem,
} from '@glassbox/core/base';
import type { PublishedPackage } from '../../target/published.js';
import { isLeftOut, positionAt } from './manifest-file.js';
import type { BrokenImport } from './model.js';
import { findFile, isDeclared, isHostModule, isRelative, isSourceOnly, lists, packageNameOf } from './resolve.js';
import { isScannable, scanImports, type Import } from './scan.js';
import { filesOf, listTargets } from './targets.js';
import { isTestableImport } from './testable.js';

/** A file as one kind of consumer loads it. */
interface Visit {
  file: string;
  /** `node`, or what a bundler sets. Bundlers complete extensions in ES modules, and Node does not. */
  condition: string;
  avoidable: boolean;
}

type Cause<T = BrokenImport> = T extends unknown ? Omit<T, 'specifier' | 'location' | 'avoidable'> : never;
/** The package's own file, a reason to fail, or nothing where another package or the host supplies it. */
type Resolution = string | Cause | undefined;

/** The entry points that exist only because a wildcard such as `"./*": "./*"` exposes files as they lie. */
export function incidentalAmong(entries: readonly Entry[]): Set<Entry> {
  const asItLies = ({ entry, runtime }: Entry): boolean => `./${runtime}` === entry;
  // A catch-all may come in several spellings, with and without the extension.
  const catchAll = entries.filter(({ pattern }) => pattern?.startsWith('./*'));
  const exposed = new Set(catchAll.filter(asItLies).map(({ runtime }) => runtime));
  return new Set([
    ...catchAll.filter(({ runtime }) => exposed.has(runtime)),
    ...entries.filter((entry) => entry.pattern?.endsWith('*') && asItLies(entry)),
  ]);
}

export function followCode(
  pkg: PublishedPackage,
  entries: readonly Entry[],
): { broken: BrokenImport[]; gaps: Problem[] } {
  const resolve = resolver(pkg);
  const scans = new Map<string, { text: string; imports: Import[] }>();
  const broken = new Map<string, BrokenImport>();
  const gaps: Problem[] = [];
  const seen = new Set<string>();
  const roots = rootsOf(pkg, entries);
  // What every consumer gets to is walked first, so that an import is avoidable only if every way to it is.
  const [certain, avoidable] = [roots.filter((root) => !root.avoidable), roots.filter((root) => root.avoidable)];
  for (const queue of [certain, avoidable]) {
    for (const visit of queue) {
      const { file, condition } = visit;
      if (seen.has(`${condition} ${file}`)) continue;
      seen.add(`${condition} ${file}`);
      let scan = scans.get(file);
      if (!scan) {
        const text = readText(join(pkg.dir, file)) ?? '';
        const code = isScannable(file) ? !isDeclarationFile(file) : /^#!.*\bnode\b/.test(text);
        const { imports, error } = code ? scanImports(file, text) : { imports: [] };
        if (error) gaps.push({ location: { file }, message: `The imports of ${file} were not checked: ${error}` });
        scans.set(file, (scan = { text, imports }));
      }
      for (const request of scan.imports) {
        if (request.typeOnly || request.guard === 'caught' || isTestableImport(request.specifier, pkg)) continue;
        const resolved = resolve(request, visit);
        if (typeof resolved === 'string') queue.push({ ...visit, file: resolved });
        if (typeof resolved !== 'object' || broken.has(`${file} ${request.offset}`)) continue;
        if (resolved.cause === 'no-extension')
          queue.push({ ...visit, file: posix.join(file, '..', resolved.complete) });
        // Behind a test, a package that the author never installed is a courtesy to those who have it.
        const courtesy = request.guard === 'conditional' && resolved.cause === 'no-package' && !resolved.dev;
        broken.set(`${file} ${request.offset}`, {
          ...resolved,
          specifier: request.specifier,
          location: { file, ...positionAt(scan.text, request.offset) },
          avoidable: visit.avoidable || courtesy,
        });
      }
    }
  }
  return { broken: [...broken.values()], gaps };
}

function rootsOf({ manifest, files }: PublishedPackage, entries: readonly Entry[]): Visit[] {
  const present = new Set(files);
  const incidental = incidentalAmong(entries);
  const ofEntries = entries.flatMap((entry) => {
    const { runtime, condition = 'node' } = entry;
    if (runtime === undefined || !present.has(runtime) || isSourceOnly(condition, runtime)) return [];
    return [{ file: runtime, condition, avoidable: incidental.has(entry) }];
  });
  const ofFields = listTargets(manifest).flatMap((target) => {
    const [field] = target.path;
    const condition = field === 'bin' ? 'node' : field;
    if (condition !== 'node' && condition !== 'module' && condition !== 'browser') return [];
    return filesOf(target, manifest, present).map((file) => ({ file, condition, avoidable: false }));
  });
  return [...ofEntries, ...ofFields];
}

function resolver(pkg: PublishedPackage): (request: Import, from: Visit) => Resolution {
  const { manifest } = pkg;
  const files = new Set(pkg.files);
  const scopes = new Map<string, { dir: string; manifest: Manifest }>([['.', { dir: '.', manifest }]]);
  /** The nearest package.json, which decides a file's format and its `#imports`. */
  const scopeOf = (dir: string): { dir: string; manifest: Manifest } => {
    const scope =
      scopes.get(dir) ??
      (files.has(`${dir}/package.json`) ? { dir, manifest: nestedManifest(pkg, dir) } : scopeOf(posix.dirname(dir)));
    scopes.set(dir, scope);
    return scope;
  };
  const browser = isRecord(manifest['browser']) ? manifest['browser'] : {};
  const replaced = new Set(Object.keys(browser).map((key) => findFile(posix.join(key), files, 'code') ?? key));

  const isPackedAbove = (dir: string, name: string): boolean =>
    files.has(posix.join(dir, 'node_modules', name, 'package.json')) ||
    (dir !== '.' && isPackedAbove(posix.dirname(dir), name));

  const toFile = (path: string): Resolution => {
    const folder = path.replace(/\/$/, '');
    const main = files.has(posix.join(folder, 'package.json')) ? scopeOf(folder).manifest.main : undefined;
    const found =
      findFile(path, files, 'code') ?? (main ? findFile(posix.join(folder, main), files, 'code') : undefined);
    if (found !== undefined) return found;
    // An install script builds native addons, and `listFiles` leaves bundled packages out.
    if (/\.node$|(?:^|\/)build\/(?:Release|Debug)\//.test(path)) return undefined;
    if (/(?:^|\/)node_modules\//.test(path) && readText(join(pkg.dir, path)) !== undefined) return undefined;
    const file = [path, `${path}.js`].find((candidate) => isLeftOut(pkg, candidate));
    return { cause: 'no-file', file: file ?? path, leftOut: file !== undefined };
  };

  const resolve = (request: Import, from: Visit): Resolution => {
    const { specifier, mode } = request;
    const dir = posix.dirname(from.file);
    const conditions = [mode, from.condition];
    if (isRelative(specifier)) {
      const written = mode === 'import' ? unescapeUrl(specifier) : specifier.replace(/\?.*/, '');
      const path = posix.join(dir, written);
      const found = toFile(path);
      if (typeof found !== 'string') return found;
      if (from.condition === 'browser' && replaced.has(found)) return undefined;
      const esm = from.file.endsWith('.mjs') || (from.file.endsWith('.js') && scopeOf(dir).manifest.type === 'module');
      if (found === path || mode === 'require' || !esm || from.condition !== 'node') return found;
      return { cause: 'no-extension', complete: posix.relative(dir, found).replace(/^(?!\.\.\/)/, './') };
    }
    if (specifier.startsWith('#')) {
      const scope = scopeOf(dir);
      const target = resolveImport(scope.manifest['imports'], specifier, conditions);
      if (target === undefined) return { cause: 'no-mapping', field: 'imports' };
      return isRelative(target)
        ? toFile(posix.join(scope.dir, target))
        : resolve({ ...request, specifier: target }, from);
    }
    if (specifier.startsWith('/')) return { cause: 'no-file', file: specifier, leftOut: false };
    const name = packageNameOf(specifier);
    if (isHostModule(specifier) || isDeclared(manifest, name)) return undefined;
    if (isPackedAbove(dir, name)) return undefined;
    if (from.condition !== 'node' && replaced.has(specifier)) return undefined;
    if (name !== manifest.name) return { cause: 'no-package', name, dev: lists(manifest, 'devDependencies', name) };
    const subpath = `.${specifier.slice(name.length)}`;
    if (!manifest.exports) return toFile(posix.join(subpath));
    const target = resolveExport(exportsMap(manifest.exports), subpath, conditions);
    return target === undefined ? { cause: 'no-mapping', field: 'exports' } : toFile(target);
  };
  return resolve;
}

/** An `import` takes a URL, which may have a query and escapes. */
function unescapeUrl(specifier: string): string {
  const path = specifier.replace(/[?#].*/, '');
  try {
    return decodeURI(path);
  } catch {
    return path;
  }
}

function nestedManifest(pkg: PublishedPackage, dir: string): Manifest {
  try {
    const value: unknown = JSON.parse(readText(join(pkg.dir, dir, 'package.json')) ?? '');
    return isRecord(value) ? value : {};
  } catch {
    return {};
  }
}

/** `imports` resolves as `exports` does, except that a target may be a package. Each target gets a `./` to lose. */
export function resolveImport(imports: unknown, specifier: string, conditions: readonly string[]): string | undefined {
  if (!isRecord(imports)) return undefined;
  const prefixed: Record<string, ExportsField> = JSON.parse(JSON.stringify(imports), (_, value: unknown) =>
    typeof value === 'string' ? `./${value}` : value,
  );
  // Conditions that this consumer does not set may be the only ones: another consumer then picks among them.
  return resolveExport(prefixed, specifier, conditions) ?? targetsIn(prefixed[specifier] ?? null)[0]?.slice(2);
}
