// Pairs the exports of two versions by the names that consumers import.
import { contractOfExport } from '@glassbox/core';
import type { ApiSymbol, Binding, Entry, Mode, SymbolId } from '@glassbox/core';
import { declarationsOf, isStable, renamedBy, type Symbols } from '../types/symbols.js';
import type { Access } from '../witness/program.js';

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

/** One entry point in both versions. */
export interface EntryPair {
  before: Entry;
  after: Entry;
}

/** Every name of some entry points, the shortest first. */
export function pairExports(
  symbols: Symbols,
  mode: Mode,
  entries: readonly EntryPair[],
  globals: readonly [readonly Binding[], readonly Binding[]],
): ExportPair[] {
  const describe = (binding: Binding | undefined, outer?: Export): Export | undefined => {
    if (!binding) return undefined;
    const declared = binding.symbol === undefined ? undefined : symbols.get(binding.symbol);
    const symbol = declared && behindRelay(symbols, declared);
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
    const named = (entry: Entry): Binding[] => entry.exports.filter(({ name }) => name !== 'default');
    const holder = after.assigned === undefined ? undefined : symbols.get(after.assigned);
    const pairs: ExportPair[] = join(base, named(before), named(after)).map((pair) => ({ ...pair, holder }));
    const [was, is] = defaultsOf(symbols, mode, before, after).map((binding) => describe(binding));
    const via = before.assigned === undefined ? 'import' : 'assigned';
    return was || is ? [...pairs, { access: { ...base, path: ['default'], via }, before: was, after: is }] : pairs;
  });
  const [first] = entries;
  if (first) top.push(...join({ entry: first.before.entry, path: [], via: 'global' }, ...globals));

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

/** Bundlers put `X` into the namespace `ns` through an alias and a constant called `ns_X`, which stand for `X` itself. */
function behindRelay(symbols: Symbols, relay: ApiSymbol): ApiSymbol {
  const [{ type } = {}] = declarationsOf(relay, 'variable');
  const id = type?.kind === 'typeof' && type.path.length === 0 ? type.target.symbol : renamedBy(relay);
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
  const declared = (entry: Entry): Binding | undefined =>
    entry.assigned === undefined
      ? entry.exports.find(({ name }) => name === 'default')
      : { name: 'default', symbol: entry.assigned };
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

/** An export that consumers of both versions can name. */
export interface Named {
  access: Access;
  before: ApiSymbol;
  after: ApiSymbol;
  type: boolean;
  value: boolean;
}

/** The exports that both versions have, by the id of either symbol. */
export function nameExports(pairs: readonly ExportPair[]): Map<SymbolId, Named> {
  const names = new Map<SymbolId, Named>();
  for (const { access, before, after } of pairs) {
    if (!before?.stable || !before.symbol || !after?.symbol) continue;
    const type = before.symbol.isType && after.symbol.isType;
    const named = { access, before: before.symbol, after: after.symbol, type, value: before.isValue && after.isValue };
    const known = names.get(before.symbol.id);
    if (known && (known.value || !named.value) && (known.type || !type)) continue;
    if (!type && !named.value) continue;
    names.set(before.symbol.id, named);
    if (!names.has(after.symbol.id) || names.get(after.symbol.id) === known) names.set(after.symbol.id, named);
  }
  return names;
}
