// Pairs the exports of two versions by the names that consumers import.
import { contractOfExport } from '@glassbox/core';
import type { ApiSymbol, Binding, Entry, Mode, OpenSurface } from '@glassbox/core';
import { isStable, renamedBy, type Symbols } from '../types/symbols.js';
import type { Audience, EntryPair } from './audiences.js';

/** How a consumer reaches an export. */
export interface Access {
  /** The subpath. */
  entry: string;
  /** The export's name, then any names inside namespaces. The target of `export =` is `default`, and the module `*`. */
  path: string[];
  /** `assigned` is the target of `export =`. */
  via: 'import' | 'assigned' | 'global';
  /** The `declare module` block that has it, once the entry point is loaded. */
  module?: string | undefined;
}

/** What a name stands for in one version. */
export interface Export {
  binding: Binding;
  /** Absent where its declaration cannot be found. */
  symbol: ApiSymbol | undefined;
  stable: boolean;
  isValue: boolean;
}

/** One name, in both versions or in one. */
export interface ExportPair {
  access: Access;
  before: Export | undefined;
  after: Export | undefined;
  /** What holds the name in the new version, where it is not at the top of a named import. */
  holder?: ApiSymbol | undefined;
}

type Declaring = Pick<OpenSurface, 'ambient' | 'loadersOf'>;

/** Every name of some entry points, the shortest first. */
export function pairExports(
  symbols: Symbols,
  { mode, pairs: entries }: Audience,
  ambient: readonly [Declaring, Declaring] | undefined,
): ExportPair[] {
  const describe = (binding: Binding | undefined, outer?: Export): Export | undefined => {
    if (!binding) return undefined;
    const symbol = binding.symbol === undefined ? undefined : behindRelay(symbols, symbols.get(binding.symbol));
    const contract = symbol && { ...contractOfExport(binding, symbol), tags: { ...symbol.tags, ...binding.tags } };
    const isValue = (symbol?.isValue ?? true) && !binding.typeOnly && !outer?.binding.typeOnly;
    return { binding, symbol, stable: contract ? isStable(contract) : true, isValue };
  };
  const join = (base: Access, olds: readonly Binding[], news: readonly Binding[], outer?: ExportPair): ExportPair[] => {
    const [before, after] = [olds, news].map((list) => new Map(list.map((binding) => [binding.name, binding])));
    return [...new Set([...before!.keys(), ...after!.keys()])].map((name) => ({
      access: { ...base, path: [...base.path, name] },
      before: describe(before!.get(name), outer?.before),
      after: describe(after!.get(name), outer?.after),
      holder: outer?.after?.symbol,
    }));
  };

  const top = entries.flatMap(({ before, after }): ExportPair[] => {
    const base: Access = { entry: before.entry, path: [], via: 'import' };
    const holder = after.assigned === undefined ? undefined : symbols.get(after.assigned);
    const pairs: ExportPair[] = join(base, named(before), named(after)).map((pair) => ({ ...pair, holder }));
    const [was, is] = defaultsOf(symbols, mode, before, after).map((binding) => describe(binding));
    const via = before.assigned === undefined ? 'import' : 'assigned';
    return was || is ? [...pairs, { access: { ...base, path: ['default'], via }, before: was, after: is }] : pairs;
  });
  const offered = [
    ambientBindings(ambient?.[0], entries, 'before'),
    ambientBindings(ambient?.[1], entries, 'after'),
  ] as const;
  for (const module of new Set(offered.flatMap((found) => [...found.keys()]))) {
    const [olds = [], news = []] = offered.map((found) => found.get(module));
    for (const pair of join(
      { entry: '.', path: [], via: module === undefined ? 'global' : 'import', module },
      olds,
      news,
    )) {
      const { entry } = [...olds, ...news].find(({ name }) => name === pair.access.path[0])!;
      top.push({ ...pair, access: { ...pair.access, entry } });
    }
  }

  // A declaration goes by its declared name before any other, and by `default` last.
  const rank = ({
    access: {
      path: [name],
    },
    before,
  }: ExportPair): number => (name === 'default' ? 2 : Number(name !== before?.symbol?.name));
  const pairs = top.toSorted((a, b) => rank(a) - rank(b));
  const entered = new Set<string>();
  for (const pair of pairs) {
    const { access, before, after } = pair;
    const key = `${before?.symbol?.id}\n${after?.symbol?.id}`;
    if (!before?.stable || !before.symbol || !after?.symbol || access.via === 'assigned' || entered.has(key)) continue;
    entered.add(key);
    pairs.push(...join(access, ownExports(before.symbol), ownExports(after.symbol), pair));
  }
  return pairs;
}

function named(entry: Entry): Binding[] {
  return entry.exports.filter(({ name }) => name !== 'default');
}

/** The globals and the exports of each `declare module` that some entry points bring, each with the first that does. */
function ambientBindings(
  declaring: Declaring | undefined,
  entries: readonly EntryPair[],
  side: keyof EntryPair,
): Map<string | undefined, (Binding & { entry: string })[]> {
  const found = new Map<string | undefined, (Binding & { entry: string })[]>();
  for (const { module, exports, assigned, file } of declaring?.ambient ?? []) {
    const loadedBy = declaring!.loadersOf(file);
    const entry = entries.find((pair) => loadedBy.includes(pair[side].types ?? ''))?.before.entry;
    if (entry === undefined) continue;
    const bindings = assigned === undefined ? exports : [...exports, { name: 'default', symbol: assigned }];
    found.set(module, [...(found.get(module) ?? []), ...bindings.map((binding) => ({ ...binding, entry }))]);
  }
  return found;
}

/** Bundlers put `X` into the namespace `ns` through an alias and a constant called `ns_X`, which stand for `X` itself. */
function behindRelay(symbols: Symbols, relay: ApiSymbol): ApiSymbol {
  const id = renamedBy(relay);
  const target = id === undefined ? undefined : symbols.get(id);
  const whole = target?.isType === relay.isType && target.isValue === relay.isValue;
  return whole && relay.name.endsWith(`_${target.name}`) ? target : relay;
}

/** The members of enums and the statics of classes are compared as members. */
function ownExports({ exports = [] }: ApiSymbol): Binding[] {
  return exports.filter(({ name }) => name !== 'prototype');
}

/** What the default import, or the result of `require` after `export =`, is in each version. */
function defaultsOf(symbols: Symbols, mode: Mode, before: Entry, after: Entry): (Binding | undefined)[] {
  const whole = (): Binding => ({
    name: 'default',
    symbol: after.assigned ?? symbols.module('default', after.exports).id,
  });
  // An ES module that imports CommonJS gets the whole module as the default, whatever that declares.
  const isWhole = (entry: Entry): boolean => mode === 'import' && entry.format === 'commonjs';
  const was = declared(before);
  if (!was) return [undefined, declared(after)];
  if (before.assigned === undefined && isWhole(before)) return [];
  return [was, (before.assigned !== undefined && mode === 'require') || isWhole(after) ? whole() : declared(after)];
}

function declared(entry: Entry): Binding | undefined {
  return entry.assigned === undefined
    ? entry.exports.find(({ name }) => name === 'default')
    : { name: 'default', symbol: entry.assigned };
}
