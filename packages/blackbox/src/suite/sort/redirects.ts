// Finds, for each thing that an import takes from the sources, where a consumer would get it.
import type { OfferedExport, OfferedModule } from '@glassbox/core';
import type { Entry } from './entry-sources.js';
import type { Edge } from './graph.js';
import { CALL } from './references.js';
import type { Destination } from './territory.js';

/** The way to a value: an entry point, and the names that lead on from it. */
export interface Route {
  entry: Entry;
  path: string[];
  /** The entry point's source is CommonJS, so the empty path means `module.exports`. */
  commonjs: boolean;
}

/** What stands in for one import during a black run. */
export interface Redirect {
  importer: string;
  edge: Edge;
  /** The source module that it named, where it named one. */
  source?: string;
  /** The module is CommonJS. */
  commonjs: boolean;
  /** Where the module as a whole is public. */
  whole?: Route;
  names: Record<string, Route | { constants: Record<string, string | number> }>;
  /** The one published file to load, whatever the format. */
  file?: string;
  /** It named the build, or the package. */
  built: boolean;
}

/** The public names of a package, by what they are declared as. */
export class PublicNames {
  readonly #routes = new Map<string, (Route & { value: boolean })[]>();
  readonly #modules: ReadonlyMap<string, OfferedModule>;

  constructor(entries: readonly Entry[], modules: ReadonlyMap<string, OfferedModule>) {
    this.#modules = modules;
    for (const entry of entries) {
      const module = modules.get(entry.source ?? '');
      if (!module) continue;
      const add = (key: string | undefined, path: string[], value: boolean): void => {
        const route = { entry, path, commonjs: module.commonjs, value };
        if (key !== undefined) this.#routes.set(key, [...(this.#routes.get(key) ?? []), route]);
      };
      const addAll = (exports: readonly OfferedExport[], prefix: string[], usable: boolean): void => {
        for (const { name, keys, hidden, value, exports: inner } of exports) {
          if (hidden) continue;
          add(keys.at(-1), [...prefix, name], usable && value);
          addAll(inner, [...prefix, name], usable && value);
        }
      };
      add(module.key, [], true);
      add(module.assigned?.keys.at(-1), [], true);
      addAll(module.exports, [], true);
    }
  }

  /** The redirect for an import of one of the package's modules, or why there can be none. */
  redirect(
    importer: string,
    edge: Edge,
    { path, entry, built }: Destination & { kind: 'module' },
    unbundled: boolean,
    shown: string,
  ): Redirect | string {
    const module = this.#modules.get(path);
    const { commonjs = false, exports = [], assigned } = module ?? {};
    const choose = (key: string | undefined, asValue: boolean): Route | undefined => {
      // A bundle and the files beside it each have their own copy of a class, so one test should stay with one kind.
      const rank = (route: Route): number =>
        route.path.length * 8 +
        (route.entry.wildcard === unbundled ? 0 : 4) +
        (route.entry === entry || route.entry.source === path ? 0 : 2) +
        (route.entry.entry === '.' ? 0 : 1);
      const routes = (this.#routes.get(key ?? '') ?? []).filter(({ value }) => value || !asValue);
      return routes.toSorted((a, b) => rank(a) - rank(b))[0];
    };
    const isNamed = entry !== undefined && (!entry.wildcard || unbundled || built !== undefined);
    const whole = isNamed
      ? { entry, path: [], commonjs }
      : [choose(assigned?.keys.at(-1), true), choose(module?.key, true)].find(
          (route) => route && (!route.entry.wildcard || unbundled),
        );
    const redirect: Redirect = { importer, edge, source: path, commonjs, names: {}, built: built !== undefined };
    if (whole) redirect.whole = whole;

    const asWhole = edge.whole || (commonjs && edge.names.includes('default') && !exports.some(isDefault));
    if (assigned?.hidden) return `takes ${shown}, which is ${assigned.hidden}`;
    const isBare = edge.names.length === 0 && !edge.whole && !edge.erased;
    const isOpaque = edge.names.includes(CALL) || (asWhole && exports.length === 0);
    if (!whole && (isBare || isOpaque)) return `takes ${shown}, which no entry point exports`;
    const names = asWhole ? [...new Set([...edge.names, ...exports.map(({ name }) => name)])] : edge.names;
    for (const name of names.filter((found) => found !== CALL)) {
      const found = exports.find((item) => item.name === name);
      const isType = edge.erased || edge.types.includes(name) || found?.value === false;
      const named = edge.names.includes(name);
      const what = `${name === 'default' ? 'the default export' : name} from ${shown}`;
      if (found?.hidden && (named || !isType)) return `takes ${what}, which is ${found.hidden}`;
      if (isType && !named) continue;
      if (commonjs && name === 'default' && !found) continue;
      const route = whole ? { ...whole, path: [...whole.path, name] } : choose(found?.keys.at(-1), !isType);
      if (!route) return `takes ${what}, which no entry point exports`;
      if (!isType) redirect.names[name] = found?.constants ? { constants: found.constants } : route;
    }
    return redirect;
  }
}

function isDefault({ name }: OfferedExport): boolean {
  return name === 'default';
}

/** The entry points that a redirect loads. */
export function entriesOf({ whole, names }: Redirect): Entry[] {
  const routes = [...(whole ? [whole] : []), ...Object.values(names)];
  return [...new Set(routes.flatMap((route) => ('entry' in route ? route.entry : [])))];
}
