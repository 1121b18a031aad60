import { existsSync, realpathSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { API, ModuleResolver, RawCompilerOptions } from 'typescript/sync';
import { isDeclarationFile, JAVASCRIPT, relativePath, toPosix } from '../../files/paths.js';
import { configIn, readProject, type ProjectConfig } from './configs.js';
import { findEntryDeclarations, findEntrySources, type EntrySources } from './entry-sources.js';
import { Layout } from './layout.js';
import type { Home, Packages } from './packages.js';
import { splitSpecifier, TESTABLE_SUFFIX } from './patterns.js';

/** The user's packages as sources, which is all there is of them before a build. */
export class Codebase {
  readonly packages: Packages;
  readonly #api: API;
  readonly #projects: readonly ProjectConfig[];
  readonly #layouts = new Map<Home, Layout>();
  readonly #entries = new Map<Home, EntrySources>();
  readonly #built = new Map<Home, string[]>();
  readonly #resolvers = new Map<ProjectConfig | Home, ModuleResolver>();

  constructor(api: API, packages: Packages, projects: readonly ProjectConfig[]) {
    this.#api = api;
    this.packages = packages;
    this.#projects = projects;
  }

  entriesOf(home: Home): EntrySources {
    const entries = this.#entries.get(home) ?? findEntrySources(home, this.#layoutOf(home));
    this.#entries.set(home, entries);
    return entries;
  }

  /** The sources of a package's entry points, or their declarations where `like` is itself a declaration file. */
  entryFilesOf(home: Home, like = ''): string[] {
    if (isDeclarationFile(like)) {
      const built = this.#built.get(home) ?? findEntryDeclarations(home);
      this.#built.set(home, built);
      return built;
    }
    return [...new Set([...this.entriesOf(home).bySubpath.values()].flat())];
  }

  /** The file meant by an import that the compiler could not follow. */
  resolve(specifier: string, importer: string, project: ProjectConfig): string | undefined {
    const from = toPosix(dirname(importer));
    const home = this.packages.of(importer);
    const plain = specifier.replace(TESTABLE_SUFFIX, '');
    // A sibling's sources have aliases of their own.
    const resolver = this.#resolverFor(project.files.includes(importer) ? project : home, project);
    return (
      this.#inLinkedPackage(plain, importer, project) ??
      resolver.resolveModuleName(plain, from).resolvedModule?.resolvedFileName ??
      pathsMeantBy(plain, from, project.options)
        .map((path) => this.#sourceOf(path))
        .find(Boolean)
    );
  }

  /** The package in a `node_modules` that a specifier names. */
  installedAs(specifier: string, importer: string): Home | undefined {
    const name = splitSpecifier(specifier)?.name;
    const [manifest] = name === undefined ? [] : linkedManifest(name, dirname(importer));
    return manifest === undefined ? undefined : this.packages.of(manifest);
  }

  /** Whether to read JavaScript that the compiler leaves out as a library: only where it may hold a contract. */
  isWorthReading(file: string): boolean {
    const home = this.packages.of(file);
    return !JAVASCRIPT.test(file) || !home.installed || home.manifest.glassbox !== undefined;
  }

  /** The source behind a package's name: the importer's own, one that is linked, or a referenced project's. */
  #inLinkedPackage(specifier: string, importer: string, project: ProjectConfig): string | undefined {
    const { name, subpath = '.' } = splitSpecifier(specifier) ?? {};
    if (name === undefined) return undefined;
    const referenced = project.references.map((path) => (path.endsWith('.json') ? path : `${path}/tsconfig.json`));
    const named = [importer, ...referenced].map((file) => this.packages.of(file)).find((other) => other.name === name);
    const home = named ?? this.installedAs(specifier, importer);
    if (!home || home.installed) return undefined;
    return this.entriesOf(home).bySubpath.get(subpath)?.[0] ?? this.#sourceOf(toPosix(join(home.dir, subpath)));
  }

  #sourceOf(output: string): string | undefined {
    const home = this.packages.of(`${output}/index`);
    const target = relativePath(home.dir, output);
    if (home.installed || target.startsWith('..')) return undefined;
    if (target === '') return this.entriesOf(home).bySubpath.get('.')?.[0];
    const [match] = this.#layoutOf(home).sourcesOf(target);
    return match && `${home.dir}/${match.file}`;
  }

  #layoutOf(home: Home): Layout {
    const known = this.#projects.filter(({ path }) => home === this.packages.own || this.packages.of(path) === home);
    const layout = this.#layouts.get(home) ?? new Layout(this.#api, home.dir, known);
    this.#layouts.set(home, layout);
    return layout;
  }

  /** It passes over `exports`, as `node10` resolution does. */
  #resolverFor(owner: ProjectConfig | Home, fallback: ProjectConfig): ModuleResolver {
    let resolver = this.#resolvers.get(owner);
    if (!resolver) {
      const path = 'dir' in owner && owner !== this.packages.own ? configIn(owner.dir) : undefined;
      const { options } = path === undefined ? fallback : readProject(this.#api, path);
      resolver = this.#api.createModuleResolver({ ...options, resolvePackageJsonExports: false });
      this.#resolvers.set(owner, resolver);
    }
    return resolver;
  }
}

function linkedManifest(name: string, from: string): string[] {
  const path = join(from, 'node_modules', name, 'package.json');
  if (existsSync(path)) return [toPosix(realpathSync(path))];
  return dirname(from) === from ? [] : linkedManifest(name, dirname(from));
}

/** The paths that a specifier spells, by itself or through `paths`. */
function pathsMeantBy(specifier: string, from: string, { paths = {} }: RawCompilerOptions): string[] {
  if (specifier.startsWith('.')) return [toPosix(resolve(from, specifier))];
  return Object.entries(paths).flatMap(([key, targets]) => {
    const [prefix = '', suffix] = key.split('*');
    if (suffix === undefined) return key === specifier ? targets : [];
    if (key === '*' || !specifier.startsWith(prefix) || !specifier.endsWith(suffix)) return [];
    return targets.map((target) =>
      target.replace('*', () => specifier.slice(prefix.length, specifier.length - suffix.length)),
    );
  });
}
