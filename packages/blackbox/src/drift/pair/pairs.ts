// Stage 1: which declaration of the new version stands for which of the old.
import type { ApiSymbol, Member, Reference, SymbolId, Type } from '@glassbox/core';
import type { Fingerprint, Fingerprints } from '../types/fingerprint.js';
import { mapType, mentionsIn } from '../types/substitute.js';
import { declarationsOf, isStable, plainName, renamedBy, typeParametersOf, type Symbols } from '../types/symbols.js';
import type { Access, ExportPair } from './exports.js';

/** A witness has no room to copy more declarations than this. */
const MAX_COPIED = 40;

/** One declaration in its two versions. */
export interface Pair {
  before: ApiSymbol;
  after: ApiSymbol;
  /** The first entry point that leads to it. */
  entry: string;
  /** How consumers of both versions import it, as a type and as a value, where they can. */
  type?: Access | undefined;
  value?: Access | undefined;
}

/** Pairs declarations by their exports, then by the places that refer to them, and tells which types read the same. */
export class Pairs {
  readonly symbols: Symbols;
  readonly prints: Fingerprints;
  readonly exports: readonly ExportPair[];
  readonly all: Pair[] = [];
  /** The values of modules that are no entry points. They are not compared, and only give samples. */
  readonly deep: Pair[] = [];
  /** By the id of either version, or of an alias that took the name of one. */
  readonly #pairs = new Map<SymbolId, Pair>();
  readonly #keys = new WeakMap<Fingerprint, string>();

  constructor(symbols: Symbols, prints: Fingerprints, exports: readonly ExportPair[], deep: readonly ExportPair[]) {
    this.symbols = symbols;
    this.prints = prints;
    this.exports = exports;
    const kept = exports.filter(({ before, after }) => before?.stable && before.symbol && after?.symbol);
    for (const pair of [...kept.filter(isPlain), ...kept.filter((one) => !isPlain(one))]) this.#byExport(pair);

    // A likeness of place is believed only once every name has had its turn.
    const likely: [ApiSymbol, ApiSymbol, string][] = [];
    for (let next = 0; next < this.all.length || likely.length > 0;) {
      if (next < this.all.length) likely.push(...this.#byName(this.all[next++]!));
      else this.#byPlace(...likely.shift()!);
    }
    for (const { access, before, after } of deep) {
      if (!before?.isValue || !before.symbol || !after?.symbol || this.of(before.symbol.id)) continue;
      const pair = { before: before.symbol, after: after.symbol, entry: access.entry, value: access, type: access };
      this.deep.push(pair);
      this.#pairs.set(pair.before.id, pair).set(pair.after.id, pair);
    }
  }

  of(id: SymbolId | undefined): Pair | undefined {
    return id === undefined ? undefined : this.#pairs.get(id);
  }

  /** Whether a declaration's own text differs. A change inside one that it names is that one's own. */
  differs({ before, after }: Pair): boolean {
    return this.#keyOf(this.prints.ofSymbol(before)) !== this.#keyOf(this.prints.ofSymbol(after));
  }

  /** Equal for two types that are spelled alike, and name the same declarations in whichever version. */
  key(type: Type): string {
    return this.#keyOf(this.prints.ofType(type));
  }

  same(a: Type, b: Type): boolean {
    return a === b || this.key(a) === this.key(b);
  }

  /** Whether a copy of a type would still be it. What consumers can import is not copied, and may have changed. */
  isSettled(type: Type): boolean {
    const copied = new Set(mentionsIn(type));
    for (const id of copied) {
      const pair = this.of(id);
      if (!pair || pair.type || pair.value) continue;
      if (this.differs(pair)) return false;
      if (copied.size < MAX_COPIED) for (const inner of this.prints.ofSymbol(pair.before).mentions) copied.add(inner);
    }
    return true;
  }

  /** Whether two types name one declaration, with whatever type arguments. */
  nameOne(a: Type, b: Type): a is Reference {
    if (a.kind !== 'reference' || b.kind !== 'reference' || a.member !== b.member) return false;
    return this.of(a.symbol) !== undefined && this.of(a.symbol) === this.of(b.symbol);
  }

  /** A type as one of the versions would spell it, if that has all that the type names. */
  moved(type: Type, side: 'before' | 'after'): Type | undefined {
    let whole = true;
    const move = (inner: Type): Type => {
      const moved = mapType(inner, move);
      const reference = moved.kind === 'typeof' ? moved.target : moved;
      if (reference.kind !== 'reference' || reference.symbol === undefined) return moved;
      const symbol = this.symbols.isOf(reference.symbol, side)
        ? reference.symbol
        : this.of(reference.symbol)?.[side].id;
      if (symbol === undefined) return ((whole = false), moved);
      return moved.kind === 'typeof' ? { ...moved, target: { ...reference, symbol } } : { ...reference, symbol };
    };
    const moved = move(type);
    return whole ? moved : undefined;
  }

  #keyOf(print: Fingerprint): string {
    let key = this.#keys.get(print);
    if (key === undefined) {
      key = `${print.blank}\n${print.mentions.map((id) => this.of(id)?.before.id ?? id).join('\n')}`;
      this.#keys.set(print, key);
    }
    return key;
  }

  #byExport({ access, before, after }: ExportPair): void {
    const written = [before!.symbol!, after!.symbol!] as const;
    // A declaration that was renamed leaves an alias under its old name, and the reverse.
    const targets = written.map((symbol) => renamedBy(symbol) ?? symbol.id).map((id) => this.symbols.get(id));
    const isRenaming =
      !renamedBy(written[0]) !== !renamedBy(written[1]) &&
      targets.every((one, at) => one.declarations.length > 0 && (one === written[at] || !this.of(one.id)));
    const [was, is] = (isRenaming ? targets : written) as [ApiSymbol, ApiSymbol];
    const known = this.of(was.id);
    const pair = known?.before === was && known.after === is ? known : this.#link(was, is, access.entry);
    for (const { id } of written) if (!this.of(id)) this.#pairs.set(id, pair);
    if (written.every(({ isType }) => isType)) pair.type ??= access;
    if (before!.isValue && after!.isValue) pair.value ??= access;
  }

  #link(before: ApiSymbol, after: ApiSymbol, entry: string): Pair {
    const pair: Pair = { before, after, entry };
    this.all.push(pair);
    // Where two declarations became one, or one two, they all read as the first.
    const first = this.of(after.id) ?? this.of(before.id) ?? pair;
    for (const { id } of [before, after]) if (!this.of(id)) this.#pairs.set(id, first);
    return pair;
  }

  /** Pairs what two declarations mention under one name, and gives what they mention in one place under two. */
  #byName({ before, after, entry }: Pair): [ApiSymbol, ApiSymbol, string][] {
    const [was, is] = [this.prints.ofSymbol(before), this.prints.ofSymbol(after)];
    const placed = (was.blank === is.blank ? [[was, is] as const] : this.#partsAlike(before, after)).flatMap(([a, b]) =>
      a.mentions.map((id, at) => [this.symbols.get(id), this.symbols.get(b.mentions[at]!)] as const),
    );
    const named = new Map(is.mentions.map((id) => [plainName(this.symbols.get(id)), this.symbols.get(id)]));
    const others = was.mentions.map(
      (id) => [this.symbols.get(id), named.get(plainName(this.symbols.get(id)))] as const,
    );
    for (const [a, b] of [...placed, ...others]) {
      if (!b || plainName(a) !== plainName(b) || this.of(a.id)) continue;
      if (!this.of(b.id) || this.prints.ofSymbol(a).named === this.prints.ofSymbol(b).named) this.#link(a, b, entry);
    }
    return placed.flatMap(([a, b]) => (this.of(a.id) || this.of(b.id) ? [] : [[a, b, entry]]));
  }

  #byPlace(a: ApiSymbol, b: ApiSymbol, entry: string): void {
    if (this.of(a.id) || this.of(b.id) || typeParametersOf(a).length !== typeParametersOf(b).length) return;
    const [olds, news] = [partsOf(a), partsOf(b)];
    const shared = [...olds.keys()].filter((name) => name !== '' && news.has(name)).length;
    const alike = this.prints.ofSymbol(a).blank === this.prints.ofSymbol(b).blank;
    if (alike || shared * 2 > Math.max(olds.size, news.size)) this.#link(a, b, entry);
  }

  #partsAlike(before: ApiSymbol, after: ApiSymbol): (readonly [Fingerprint, Fingerprint])[] {
    const news = partsOf(after);
    return [...partsOf(before)].flatMap(([name, part]) => {
      const other = news.get(name);
      const prints = other && ([this.prints.ofType(part), this.prints.ofType(other)] as const);
      return prints && prints[0].blank === prints[1].blank ? [prints] : [];
    });
  }
}

function isPlain({ before, after }: ExportPair): boolean {
  return !renamedBy(before!.symbol!) === !renamedBy(after!.symbol!);
}

/** The members that a declaration spells out itself. */
export function membersIn(symbol: ApiSymbol): Member[] {
  const written = (type: Type): Member[] =>
    type.kind === 'object'
      ? type.members
      : type.kind === 'intersection' || type.kind === 'union'
        ? type.types.flatMap(written)
        : [];
  return [
    ...declarationsOf(symbol, 'class', 'interface').flatMap(({ members }) => members),
    ...declarationsOf(symbol, 'type', 'variable').flatMap(({ type }) => written(type)),
  ];
}

/** A declaration's members by name, and its bases under the empty one. */
function partsOf(symbol: ApiSymbol): Map<string, Type> {
  const groups = new Map<string, Member[]>();
  for (const member of membersIn(symbol).filter(isStable))
    groups.set(member.name, [...(groups.get(member.name) ?? []), member]);
  const parts = new Map([...groups].map(([name, members]): [string, Type] => [name, { kind: 'object', members }]));
  const bases = declarationsOf(symbol, 'class', 'interface').flatMap((declaration) => declaration.extends);
  return bases.length === 0 ? parts : parts.set('', { kind: 'intersection', types: bases });
}
