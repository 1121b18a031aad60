// Which source file stands behind each entry point.
import { existsSync, readdirSync, statSync } from 'node:fs';
import { posix } from 'node:path';
import type { OfferedModule } from '@glassbox/core';
import { exportsMap, GlassboxError, listEntryPoints } from '@glassbox/core/base';
import { resolveExport, type Mode } from '@glassbox/core/base';
import { isDeclarationFile, isRecord, readText, toPosix } from '@glassbox/core/plumbing';
import { getTsconfig } from 'get-tsconfig';
import { namesIn } from '../../process/temporary.js';
import type { PackedPackage } from '../../target/published.js';
import { isCode } from './references.js';
import type { UsageReader } from './remembered-usage.js';

/** One subpath of the package. */
export interface Entry {
  entry: string;
  /** It is one of many that a wildcard offers. */
  wildcard: boolean;
  /** The published file that Node loads in each mode, relative to the package. */
  runtime: Partial<Record<Mode, string>>;
  /** Every published file behind it, under any condition: declarations first. */
  built: string[];
  /** Absolute. Absent where it is unknown. */
  source?: string;
  /** The declarations that the author wrote for a source in JavaScript. */
  declared?: string;
}

const CODE_EXTENSION = /(?:\.d)?\.[cm]?[jt]sx?$/;
const EXTENSIONS = ['.ts', '.tsx', '.mts', '.cts', '.js', '.jsx', '.mjs', '.cjs'];
const SOURCE_FOLDERS = ['src', 'source', 'lib', '.'];
const OUTPUT_FOLDER = /^(?:dist|build|out|output|esm?|cjs|umd)(?:[-_.][^/]*)?\//;

/** The package's subpaths, without their sources. */
export function listEntries({ manifest, files }: Pick<PackedPackage, 'manifest' | 'files'>): Entry[] {
  const map = exportsMap(manifest.exports ?? {});
  const entries = new Map<string, Entry>();
  for (const { entry, pattern, mode, condition, runtime } of listEntryPoints(manifest, files)) {
    const found = entries.get(entry) ?? { entry, wildcard: pattern !== undefined, runtime: {}, built: [] };
    entries.set(entry, found);
    if (condition === undefined && runtime !== undefined) found.runtime[mode] = posix.normalize(runtime);
    const legacy =
      entry === '.' && manifest.exports == null ? [manifest.types ?? manifest.typings, manifest['module']] : [];
    const named = [resolveExport(map, entry, [mode, condition ?? 'node', 'types']), ...legacy, runtime];
    const beside = runtime?.replace(/\.([cm]?)js$/, '.d.$1ts');
    const all = [...named, files.includes(posix.normalize(beside ?? '')) ? beside : undefined];
    for (const file of all) if (typeof file === 'string' && isCode(file)) found.built.push(posix.normalize(file));
  }
  for (const found of entries.values()) {
    found.built = [...new Set(found.built)].toSorted(
      (a, b) => Number(isDeclarationFile(b)) - Number(isDeclarationFile(a)),
    );
  }
  return [...entries.values()];
}

/** Leads from the files that a build wrote back to those that the author did. Paths in and out are relative. */
export class Layout {
  readonly #dir: string;
  #outputs: { from: string[]; to: string }[] | undefined;

  constructor(dir: string) {
    this.#dir = dir;
  }

  /** The one source that a map or a tsconfig gives for a file. */
  sourceOf(file: string): string | undefined {
    if (!isDeclarationFile(file) && /\.[cm]?tsx?$/.test(file)) return undefined;
    return this.compiledFrom(file) ?? only(this.inMap(file));
  }

  compiledFrom(file: string): string | undefined {
    const stem = file.replace(CODE_EXTENSION, '');
    const flavour = /\.([cm])[jt]s$/.exec(file)?.[1];
    const stems = (this.#outputs ??= this.#readOutputs())
      .filter(({ to }) => stem.startsWith(to))
      .flatMap(({ from, to }) => from.map((root) => posix.join(root, stem.slice(to.length))));
    return stems.map((candidate) => this.named(candidate, flavour, false)).find((found) => found && found !== file);
  }

  /** The package's files that a source map lists. A bundle's does not say which was its entry. */
  inMap(file: string): string[] {
    const path = posix.join(this.#dir, file);
    const inline = /sourceMappingURL=data:[^,]*base64,(\S+)\s*$/.exec(
      existsSync(`${path}.map`) ? '' : (readText(path) ?? ''),
    );
    try {
      const text = inline ? Buffer.from(inline[1] ?? '', 'base64').toString() : readText(`${path}.map`);
      const map: unknown = JSON.parse(text ?? '{}');
      if (!isRecord(map) || !Array.isArray(map['sources'])) return [];
      const root = typeof map['sourceRoot'] === 'string' ? map['sourceRoot'] : '';
      return map['sources']
        .map((source) => posix.relative(this.#dir, posix.resolve(posix.dirname(path), root, toPosix(String(source)))))
        .filter((source) => !/^\.\.\/|node_modules\//.test(source) && isCode(source) && this.#isFile(source));
    } catch {
      return [];
    }
  }

  /** The source file of a name without its extension. */
  named(stem: string, flavour?: string, orIndex = true): string | undefined {
    return [stem, ...(orIndex ? [`${stem}/index`] : [])]
      .flatMap((name) =>
        [...(flavour ? [`.${flavour}ts`] : []), ...EXTENSIONS].map((end) => posix.normalize(name + end)),
      )
      .find((file) => this.#isFile(file));
  }

  #isFile(file: string): boolean {
    try {
      return statSync(posix.join(this.#dir, file)).isFile();
    } catch {
      return false;
    }
  }

  #readOutputs(): { from: string[]; to: string }[] {
    const names = readdirSync(this.#dir).filter((name) => /^[jt]sconfig.*\.json$/.test(name));
    return names.flatMap((name) => {
      try {
        const { compilerOptions = {}, include = [], files = [] } = getTsconfig(this.#dir, name)?.config ?? {};
        const { outDir, declarationDir, rootDir } = compilerOptions;
        const relative = (path: string): string => posix.relative(this.#dir, posix.resolve(this.#dir, toPosix(path)));
        // Without `rootDir`, TypeScript 5 takes the folder that the sources share, and later versions the project's.
        const tops = [...include, ...files].map((path) => relative(path).split('/')[0] ?? '');
        const from = rootDir === undefined ? [...tops, '.', 'src'] : [relative(rootDir)];
        return [outDir, declarationDir].flatMap((to) => (to === undefined ? [] : { from, to: `${relative(to)}/` }));
      } catch {
        // The names of the files may still tell.
        return [];
      }
    });
  }
}

function only<T>(items: readonly T[]): T | undefined {
  return items.length === 1 ? items[0] : undefined;
}

/** The package's entry points, with their sources. One that is named and unclear is an error. */
export function findEntries(pkg: PackedPackage, dir: string, layout: Layout, read: UsageReader): Entry[] {
  const prefix = publishedFolder(pkg, dir);
  const entries = listEntries(pkg).map((entry): Entry => ({
    ...entry,
    runtime: Object.fromEntries(Object.entries(entry.runtime).map(([mode, file]) => [mode, prefix + file])),
    built: entry.built.map((file) => prefix + file),
  }));
  const stated = pkg.config.sources ?? {};
  for (const [entry, file] of Object.entries(stated)) {
    const known = entry.includes('*') || entries.some((found) => found.entry === entry);
    if (known && (file.includes('*') || existsSync(posix.join(dir, file)))) continue;
    const cause = known ? `${file}, which does not exist` : `"${entry}", which is no entry point of ${pkg.name}`;
    throw new GlassboxError(`"glassbox.sources" names ${cause}.`, {
      fix: 'Give a subpath as "exports" spells it, and the path of its source file: { ".": "src/main.ts" }.',
    });
  }
  const settle = (entry: Entry, file: string | undefined): void => {
    if (file === undefined) return;
    entry.source = posix.join(dir, file);
    const types = entry.built.find(isDeclarationFile);
    const byHand = types !== undefined && !OUTPUT_FOLDER.test(types) && layout.sourceOf(types) === undefined;
    if (byHand && /\.[cm]?jsx?$/.test(file) && existsSync(posix.join(dir, types)))
      entry.declared = posix.join(dir, types);
  };
  for (const entry of entries) {
    const written = entry.built.find((file) => !isDeclarationFile(file) && /\.[cm]?tsx?$/.test(file));
    const compiled = entry.built.map((file) => layout.compiledFrom(file)).find(Boolean);
    // A bundler's map leaves out an entry that only passes names on, so only a declaration map is sure.
    const mapped = entry.built.filter(isDeclarationFile).map((file) => only(layout.inMap(file)));
    const sameName = (file: string | undefined): boolean =>
      entry.built.some((built) => stemOf(built) === stemOf(file ?? ''));
    settle(
      entry,
      statedFor(stated, entry.entry) ?? written ?? compiled ?? mapped.find((file) => file && sameName(file)),
    );
  }

  const unsure = entries.filter(({ source }) => source === undefined);
  const candidates = new Map(unsure.map((entry) => [entry, candidatesFor(entry, pkg, layout)]));
  const absolute = (file: string): string => posix.join(dir, file);
  const files = [...candidates].flatMap(([{ built }, { named, mapped }]) =>
    named.length + mapped.length === 0 ? [] : [...built, ...named, ...mapped].map(absolute).filter(existsSync),
  );
  const query = { links: [], entries: [], users: [], policy: pkg.config.public };
  const modules = files.length === 0 ? undefined : read({ ...query, modules: files, sources: new Set(files) }).modules;
  for (const [entry, { named, mapped }] of candidates) {
    const exportsOf = (file: string): string[] | undefined => namesOf(modules?.get(absolute(file)));
    const confirmed = confirm(
      entry.built.flatMap((file) => [exportsOf(file) ?? []]),
      named,
      mapped,
      exportsOf,
    );
    const isBuilt = mapped.length > 0 || (named.length > 0 && entry.built.every((file) => file.includes('/')));
    settle(entry, confirmed ?? (isBuilt || prefix !== '' ? undefined : asWritten(entry, dir)));
  }

  const unclear = entries.find(
    ({ source, wildcard, runtime }) => !source && !wildcard && Object.keys(runtime).length > 0,
  );
  if (!unclear) return entries;
  const [built] = Object.values(unclear.runtime);
  throw new GlassboxError(`Cannot tell which source file stands behind "${unclear.entry}" of ${pkg.name} (${built}).`, {
    fix: `Name it in package.json: "glassbox": { "sources": { "${unclear.entry}": "src/main.ts" } }.`,
  });
}

/** The folder that is published in place of the package's own, with its slash, or else nothing. */
export function publishedFolder({ packedDir }: PackedPackage, dir: string): string {
  return packedDir === undefined || toPosix(packedDir) === dir ? '' : `${posix.relative(dir, toPosix(packedDir))}/`;
}

/** JavaScript with nothing that it could have been built from is published as it was written. */
function asWritten({ runtime }: Entry, dir: string): string | undefined {
  const files = Object.values(runtime).filter((file) => !OUTPUT_FOLDER.test(file));
  const mentions = (file: string, part: string): boolean => (readText(posix.join(dir, file)) ?? '').includes(part);
  // Of two formats, one is often a wrapper of the other.
  const isWrapper = (file: string): boolean =>
    files.some((other) => other !== file && mentions(file, `/${posix.basename(other)}`));
  const file = files.find((candidate) => !isWrapper(candidate)) ?? files[0];
  const isBypassed = (folder: string): boolean =>
    namesIn(posix.join(dir, folder)).some(isCode) &&
    !file?.startsWith(`${folder}/`) &&
    !mentions(file ?? '', `./${folder}`);
  return file !== undefined && !['src', 'source'].some(isBypassed) ? file : undefined;
}

function stemOf(file: string): string {
  return posix.basename(file).replace(/\..*/, '');
}

function statedFor(stated: Record<string, string>, entry: string): string | undefined {
  if (Object.hasOwn(stated, entry)) return stated[entry];
  for (const [key, file] of Object.entries(stated)) {
    const [head = '', tail] = key.split('*');
    if (tail !== undefined && entry.startsWith(head) && entry.endsWith(tail))
      return file.replace('*', () => entry.slice(head.length, entry.length - tail.length));
  }
  return undefined;
}

function candidatesFor(entry: Entry, pkg: PackedPackage, layout: Layout): { named: string[]; mapped: string[] } {
  const inner = entry.built.flatMap((file) => {
    const segments = [...posix.dirname(file).split('/'), stemOf(file)].filter((segment) => segment !== '.');
    // `dist/esm/a/b` may come from `src/esm/a/b` or `src/a/b`.
    return segments.slice(1).map((_, index) => segments.slice(index + 1).join('/'));
  });
  const own =
    entry.entry === '.' ? ['index', posix.basename(pkg.name)] : [entry.entry.slice(2).replace(CODE_EXTENSION, '')];
  const stems = [...inner, ...own, ...entry.built.map(stemOf)];
  const field = entry.entry === '.' && typeof pkg.manifest['source'] === 'string' ? [pkg.manifest['source']] : [];
  const named = [
    ...field.map((file) => layout.named(file.replace(CODE_EXTENSION, ''))),
    // The compiler can write its output beside the sources.
    ...entry.built.map((file) => layout.named(file.replace(CODE_EXTENSION, ''), undefined, false)),
    ...SOURCE_FOLDERS.flatMap((folder) => stems.map((stem) => layout.named(`${folder}/${stem}`))),
  ];
  // Published JavaScript is where a hand-written entry point gets its names, and is no source of it.
  const isHandWritten = Object.values(entry.runtime).every((file) => !OUTPUT_FOLDER.test(file));
  const isShipped = (file: string): boolean =>
    file.endsWith('js') && pkg.files.includes(file) && !/^(?:src|source)\//.test(file);
  const usable = (file: string | undefined): file is string =>
    file !== undefined &&
    !entry.built.includes(file) &&
    !OUTPUT_FOLDER.test(file) &&
    !(isHandWritten && isShipped(file));
  const mapped = entry.built.flatMap((file) => layout.inMap(file));
  return { named: [...new Set(named.filter(usable))], mapped: [...new Set(mapped.filter(usable))] };
}

function namesOf(module: OfferedModule | undefined): string[] | undefined {
  const values = module?.exports.filter(({ value, hidden, constants }) => value && !hidden && !constants);
  const names = values?.map(({ name }) => name).filter((name) => name !== '__esModule' && name !== 'default');
  const whole = module?.exports.some(({ name }) => name === 'default') || (module?.assigned && names?.length === 0);
  return names && (names.length === 0 && whole ? ['default'] : names);
}

/**
 * The candidate that exports what the build does. A broken build may have lost a name, and is what the tests are there
 * to catch, so a file with the right name also passes where it has all that the build has.
 */
function confirm(
  published: readonly string[][],
  named: readonly string[],
  mapped: readonly string[],
  exportsOf: (file: string) => string[] | undefined,
): string | undefined {
  const known = published.filter((names) => names.length > 0);
  if (known.length === 0) return named[0] ?? only(mapped);
  const covers = (file: string): boolean => known.some((names) => isSubset(names, exportsOf(file) ?? []));
  const isStale = (file: string): boolean =>
    known.some((names) => (exportsOf(file)?.length ?? 0) * 2 > names.length && isSubset(exportsOf(file) ?? [], names));
  const equals = (file: string): boolean =>
    known.some((names) => names.length === exportsOf(file)?.length && isSubset(names, exportsOf(file) ?? []));
  return named.find(equals) ?? named.find(covers) ?? only(mapped.filter(equals)) ?? named.find(isStale);
}

function isSubset(part: readonly string[], all: readonly string[]): boolean {
  return part.every((name) => all.includes(name));
}
