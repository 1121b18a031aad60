// What single files take from the package.
import type { FileUses, ModuleLink, OfferedModule, Policy } from '@glassbox/core';
import type { Entry } from './entry-sources.js';
import type { Edge, Graph } from './graph.js';
import { entriesOf, PublicNames, type Redirect } from './redirects.js';
import type { UsageReader } from './remembered-usage.js';
import type { Territory } from './territory.js';

/** A package, as far as its files show it. */
export interface Sources {
  graph: Graph;
  territory: Territory;
  entries: readonly Entry[];
  policy: Policy;
  read: UsageReader;
  /** A path as messages spell it. */
  shown(this: void, path: string): string;
}

/** What one file takes from the package by itself. */
export interface Takings {
  takes: boolean;
  why: string | undefined;
  redirects: Redirect[];
}

/** Reads some files of the tests in one program. `edgesOf` gives the imports of each that count. */
export function readTakings(
  { graph, territory, entries, policy, read, shown }: Sources,
  users: readonly string[],
  edgesOf: (path: string) => readonly Edge[] = (path) => graph.module(path).edges,
): { takings: Map<string, Takings>; uses: Map<string, FileUses>; modules: Map<string, OfferedModule> } {
  const destinations = users.flatMap((path) => edgesOf(path).map((edge) => territory.destinationOf(edge)));
  const modules = destinations.flatMap((to) => (to.kind === 'module' ? to.path : []));
  graph.closure(modules, ({ target }) => territory.sources.has(target));
  const usage = read({
    links: linksOf(graph, territory, entries, new Set(users)),
    sources: territory.sources,
    entries: entries.flatMap(({ source, declared }) => [source, declared].filter((path) => path !== undefined)),
    modules,
    users,
    policy,
  });
  const names = new PublicNames(entries, usage.modules);
  return {
    ...usage,
    takings: new Map(users.map((path) => [path, takingsOf(path, edgesOf(path), territory, names, shown)])),
  };
}

/** Whatever way a test names the package, the compiler is led to the sources, so that a declaration is one symbol. */
function linksOf(
  graph: Graph,
  territory: Territory,
  entries: readonly Entry[],
  users: ReadonlySet<string>,
): ModuleLink[] {
  return [...graph.edges()].flatMap(([importer, edge]) => {
    const { specifier } = edge;
    // Declarations that are written by hand import one another, by the names of the JavaScript beside them.
    if (/\.d\.[cm]?ts$/.test(importer)) return [];
    const plain = specifier.replace(/\.testable(?=(?:\.\w+)?$)/, '');
    const to = territory.destinationOf(
      plain === specifier ? edge : { specifier: plain, target: graph.resolve(plain, importer) },
    );
    if (to.kind !== 'module' && to.kind !== 'helper') return [];
    const declared = users.has(importer) ? entries.find(({ source }) => source === to.path)?.declared : undefined;
    return [{ importer, specifier, target: declared ?? to.path }];
  });
}

function takingsOf(
  importer: string,
  edges: readonly Edge[],
  territory: Territory,
  names: PublicNames,
  shown: (path: string) => string,
): Takings {
  const destinations = edges.map((edge) => ({ edge, to: territory.destinationOf(edge) }));
  const taken = destinations.filter(({ to }) => to.kind !== 'foreign' && to.kind !== 'helper');
  const attempt = (unbundled: boolean): (Redirect | string)[] =>
    taken.map(({ edge, to }) => {
      const what = to.kind === 'module' ? shown(to.path) : edge.specifier;
      if (to.kind === 'testable') return `has a testable import, ${edge.specifier}`;
      if (edge.kind === 'mock') return `mocks ${what}`;
      if (to.kind === 'asset') return { importer, edge, file: to.file, commonjs: false, names: {}, built: true };
      if (to.kind !== 'module') return `takes ${what}, which no entry point exports`;
      if (edge.kind === 'locate') return `asks for the path of ${what}`;
      const redirect = names.redirect(importer, edge, to, unbundled, what);
      if (typeof redirect === 'string' || !to.entry?.built.includes(to.built ?? '')) return redirect;
      // A test that names several builds of an entry point, or one that Node does not load, is about those very files.
      const builds = taken.flatMap((other) =>
        other.to.kind === 'module' && other.to.entry === to.entry ? (other.to.built ?? []) : [],
      );
      const isExact = new Set(builds).size > 1 || !Object.values(to.entry.runtime).includes(to.built ?? '');
      return isExact && !edge.erased ? { ...redirect, file: to.built?.slice(territory.prefix.length) } : redirect;
    });
  const bundled = attempt(false);
  const needsFiles = bundled.some(
    (found) => typeof found === 'string' || entriesOf(found).some(({ wildcard }) => wildcard),
  );
  const results = needsFiles ? attempt(true) : bundled;
  return {
    takes: taken.length > 0,
    why: results.find((found) => typeof found === 'string'),
    redirects: results.filter((found) => typeof found !== 'string').filter(({ edge }) => !edge.erased),
  };
}
