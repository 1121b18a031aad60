import { lstatSync } from 'node:fs';
import { posix } from 'node:path';
import { exportsMap, resolveExport } from '@glassbox/core/base';
import { isDeclarationFile, listFiles } from '@glassbox/core/plumbing';
import { namesIn } from '../../process/temporary.js';
import type { PackedPackage } from '../../target/published.js';
import { publishedFolder, type Entry, type Layout } from './entry-sources.js';
import { isInstalledPath, type Edge, type Graph } from './graph.js';
import { isCode } from './references.js';

/** What an import leads to, as the package's tests see it. */
export type Destination =
  /** Someone else's module, or data. */
  | { kind: 'foreign' }
  /** Code of the tests' own. */
  | { kind: 'helper'; path: string }
  | { kind: 'testable' }
  /** One of the package's modules. `built` is the published file that the import named, where it did not name a source. */
  | { kind: 'module'; path: string; entry?: Entry; built?: string }
  /** A published file that is no module, by the package's name. */
  | { kind: 'asset'; file: string }
  /** A part of the package that has no exports to speak of. */
  | { kind: 'private' };

const TEST_SUPPORT =
  /(?:^|\/)(?:tests?|specs?|e2e|fixtures?|mocks?|testing|test[-_.][^/]+|[^/]+[-_]tests?|__\w+__)\/|(?:^|[/._-])(?:tests?|spec|mocks?|fixtures?|bench)(?:[._-]|[A-Z])[^/]*$|Tests?\.[^/]+$/;
const TESTABLE = /^@glassbox\/testable$|[^/]\.testable(?:\.[cm]?[jt]sx?)?$/;

/** Tells the package's own modules from its tests' helpers, its build and everything else. */
export class Territory {
  /** The absolute paths of the package's sources. */
  readonly sources: Set<string>;
  /** What stands before a published file's path in the author's folder. */
  readonly prefix: string;
  readonly #pkg: PackedPackage;
  readonly #dir: string;
  readonly #entries: readonly Entry[];
  readonly #layout: Layout;
  readonly #published: Set<string>;
  readonly #tests: Set<string>;

  constructor(
    pkg: PackedPackage,
    dir: string,
    entries: readonly Entry[],
    layout: Layout,
    graph: Graph,
    tests: readonly string[],
  ) {
    this.prefix = publishedFolder(pkg, dir);
    this.#pkg = pkg;
    this.#dir = dir;
    this.#entries = entries;
    this.#layout = layout;
    this.#published = new Set(pkg.files.map((file) => this.prefix + file));
    this.#tests = new Set(tests);
    const named = entries.filter(({ wildcard }) => !wildcard);
    // A wildcard also offers whatever tests a build took in.
    const roots = entries
      .flatMap(({ source, declared, wildcard }) => (wildcard && this.#isSupport(source) ? [] : [source, declared]))
      .filter((path) => path !== undefined);
    this.sources = new Set(graph.closure(roots, ({ target }) => this.#isInside(target)));
    this.sources.delete(`${dir}/package.json`);
    const folders = new Set(named.flatMap(({ source }) => /^[^/]+(?=\/)/.exec(this.#relative(source ?? dir)) ?? []));
    for (const folder of ['src', 'source']) if (namesIn(`${dir}/${folder}`).length > 0) folders.add(folder);
    const compiled = new Set(pkg.files.filter(isCode).map((file) => stemOf(file)));
    for (const folder of folders) {
      for (const file of listFiles(`${dir}/${folder}`).filter(isCode)) {
        const path = `${dir}/${folder}/${file}`;
        const isBuilt = !file.includes('/') && compiled.has(stemOf(file)) && !/\.(?:test|spec)\./.test(file);
        if (!this.#tests.has(path) && (isBuilt || !TEST_SUPPORT.test(file))) this.sources.add(path);
      }
    }
  }

  destinationOf({ specifier, target }: Pick<Edge, 'specifier' | 'target'>): Destination {
    const { name, manifest } = this.#pkg;
    if (TESTABLE.test(specifier) && specifier !== name) return { kind: 'testable' };
    const subpath =
      specifier === name || specifier.startsWith(`${name}/`) ? `.${specifier.slice(name.length)}` : undefined;
    const inside = target !== undefined && this.#isInside(target);
    if (subpath !== undefined && !(inside && this.sources.has(target))) {
      const entry = this.#entries.find((found) => found.entry === subpath);
      if (entry?.source !== undefined) return { kind: 'module', path: entry.source, entry, built: specifier };
      const file =
        manifest.exports == null ? subpath : resolveExport(exportsMap(manifest.exports), subpath, ['node', 'import']);
      if (file !== undefined && (entry || /\.(?![cm]?[jt]sx?$)\w+$/.test(file)))
        return { kind: 'asset', file: posix.normalize(file) };
      if (!inside) return { kind: 'private' };
    }
    if (target === undefined || isInstalledPath(target, this.#dir)) return { kind: 'foreign' };
    if (!inside)
      return specifier.startsWith('.') && isCode(target) ? { kind: 'helper', path: target } : { kind: 'foreign' };
    const file = this.#relative(target);
    if (this.sources.has(target)) {
      const entry = this.#entries.find(({ source, declared }) => source === target || declared === target);
      return isCode(target)
        ? { kind: 'module', path: entry?.source ?? target, ...(entry && { entry }) }
        : { kind: 'private' };
    }
    if (!isCode(target)) return { kind: 'foreign' };
    const entry = this.#entries.toSorted(byKind).find(({ built }) => built.includes(file));
    if (entry?.source !== undefined && this.sources.has(entry.source))
      return { kind: 'module', path: entry.source, entry, built: file };
    const source = this.#layout.sourceOf(file);
    if (source !== undefined && this.sources.has(`${this.#dir}/${source}`))
      return { kind: 'module', path: `${this.#dir}/${source}`, built: file };
    if (this.#isSupport(target) || !this.#isShipped(file)) return { kind: 'helper', path: target };
    return entry ? { kind: 'asset', file: file.slice(this.prefix.length) } : { kind: 'private' };
  }

  /** The package's code that is neither a source nor the tests', relative to it: what a build wrote, and commands. */
  outputs(): string[] {
    const folders = new Set(
      this.#entries.flatMap(({ built }) => built.flatMap((file) => /^[^/]+(?=\/)/.exec(file) ?? [])),
    );
    const below = [...folders].flatMap((folder) => {
      try {
        return listFiles(`${this.#dir}/${folder}`).map((file) => `${folder}/${file}`);
      } catch {
        return [];
      }
    });
    return [...new Set([...below, ...this.#published])].filter((file) => {
      const path = `${this.#dir}/${file}`;
      return /\.[cm]?js$/.test(file) && !this.sources.has(path) && !this.#isSupport(path) && this.#isShipped(file);
    });
  }

  /** The files that are by their names the tests' own. */
  supportFiles(): string[] {
    return listFiles(this.#dir)
      .map((file) => `${this.#dir}/${file}`)
      .filter((path) => this.#isSupport(path) && !this.sources.has(path) && lstatSync(path).isFile());
  }

  /** A package without `files` publishes its configuration and scripts too, and those are not its code. */
  #isShipped(file: string): boolean {
    const top = file.includes('/') ? file.replace(/\/.*/, '/') : undefined;
    if (top !== undefined && this.#entries.some(({ built }) => built.some((other) => other.startsWith(top))))
      return true;
    const { bin, files } = this.#pkg.manifest;
    const commands = typeof bin === 'string' ? [bin] : Object.values(bin ?? {});
    if (commands.some((command) => posix.normalize(String(command)) === file)) return true;
    return files !== undefined && this.#published.has(file) && !isDeclarationFile(file);
  }

  #isSupport(path: string | undefined): boolean {
    return path !== undefined && (this.#tests.has(path) || TEST_SUPPORT.test(this.#relative(path)));
  }

  #isInside(path: string): boolean {
    return path.startsWith(`${this.#dir}/`) && !isInstalledPath(path, this.#dir);
  }

  #relative(path: string): string {
    return path.slice(this.#dir.length + 1);
  }
}

function byKind(a: Entry, b: Entry): number {
  return Number(a.wildcard) - Number(b.wildcard);
}

function stemOf(file: string): string {
  return posix.basename(file).replace(/(?:\.d)?\.\w+$/, '');
}
