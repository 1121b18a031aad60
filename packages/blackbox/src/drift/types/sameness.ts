import type { SymbolId, Type } from '@glassbox/core';
import type { Fingerprint, Fingerprints } from './fingerprint.js';
import type { Symbols } from './symbols.js';

/** A declaration of the old version, and what stands in its place in the new. */
export type Pair = readonly [before: SymbolId, after: SymbolId];

interface Node {
  pair: Pair;
  /** The nearest pair that differs in its own text. Absent where nothing below differs. */
  cause?: Pair;
  users: Node[];
}

/**
 * Tells, with no compiler, whether two types have the same text and depend only on declarations that have. Each pair of
 * declarations is looked at once, so all questions together cost one pass over both versions, cycles included.
 */
export class Sameness {
  readonly #symbols: Symbols;
  readonly #prints: Fingerprints;
  readonly #presume: (pair: Pair) => boolean | undefined;
  readonly #nodes = new Map<string, Node>();

  /** `presume` may settle a pair without a look at its text. */
  constructor(symbols: Symbols, prints: Fingerprints, presume: (pair: Pair) => boolean | undefined) {
    this.#symbols = symbols;
    this.#prints = prints;
    this.#presume = presume;
  }

  types(a: Type, b: Type): boolean {
    return a === b || this.prints(this.#prints.ofType(a), this.#prints.ofType(b));
  }

  prints(a: Fingerprint, b: Fingerprint): boolean {
    return a.blank === b.blank && this.#causeAmong(a, b) === undefined;
  }

  symbols(pair: Pair): boolean {
    return this.#explore(pair).cause === undefined;
  }

  /** Where two types have the same text and still differ: the declaration below them whose text changed. */
  cause(a: Type, b: Type): Pair | undefined {
    const [before, after] = [this.#prints.ofType(a), this.#prints.ofType(b)];
    return before.named === after.named ? this.#causeAmong(before, after) : undefined;
  }

  #causeAmong(a: Fingerprint, b: Fingerprint): Pair | undefined {
    for (const [index, id] of a.mentions.entries()) {
      const { cause } = this.#explore([id, b.mentions[index]!]);
      if (cause) return cause;
    }
    return undefined;
  }

  #explore(start: Pair): Node {
    const fresh: Node[] = [];
    const nodeFor = (pair: Pair): Node => {
      const key = `${pair[0]}\n${pair[1]}`;
      let node = this.#nodes.get(key);
      if (!node) {
        this.#nodes.set(key, (node = { pair, users: [] }));
        fresh.push(node);
      }
      return node;
    };
    const root = nodeFor(start);
    for (const node of fresh) {
      const [before, after] = node.pair;
      const presumed = before === after || this.#presume(node.pair);
      if (presumed) continue;
      const a = this.#prints.ofSymbol(this.#symbols.get(before));
      const b = this.#prints.ofSymbol(this.#symbols.get(after));
      if (presumed === false || a.blank !== b.blank) node.cause = node.pair;
      else {
        for (const [index, id] of a.mentions.entries()) {
          const mentioned = nodeFor([id, b.mentions[index]!]);
          if (mentioned.cause) node.cause ??= mentioned.cause;
          else mentioned.users.push(node);
        }
      }
    }
    const changed = fresh.filter(({ cause }) => cause);
    for (const { users, cause } of changed) {
      for (const user of users) {
        if (user.cause) continue;
        user.cause = cause!;
        changed.push(user);
      }
    }
    return root;
  }
}
