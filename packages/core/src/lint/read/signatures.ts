import type { Location } from '../../findings/finding.js';
import type { Declaration, Mention } from '../model/facts.js';
import { InferredTypes, type Named } from './inferred-types.js';
import { outlineOf } from './outline.js';
import type { Reader } from './reader.js';

/** Reads what declarations name in their signatures, bases, constraints and inferred types. */
export class Signatures {
  readonly #reader: Reader;
  readonly #inferred: InferredTypes;
  /** Within one scope a name means one thing, so it is asked about once. */
  readonly #targets = new Map<string, Declaration[]>();

  constructor(reader: Reader) {
    this.#reader = reader;
    this.#inferred = new InferredTypes(reader);
  }

  /** For each declaration, its mentions and those of its members. */
  read(all: readonly Declaration[]): Mention[][] {
    const { declarations, checker, aliases } = this.#reader;
    const outlines = all.map((declaration) => outlineOf(declarations.nodeOf(declaration), declarations));
    const names = new Map(outlines.flatMap(({ written }) => written.map((name) => [name.key, name] as const)));
    const unknown = [...names.values()].filter(({ key }) => !this.#targets.has(key));
    const symbols = aliases.resolve(
      unknown.length > 0 ? checker.getSymbolAtLocation(unknown.map(({ node }) => node)) : [],
    );
    unknown.forEach(({ key, as }, index) => this.#targets.set(key, this.#meantBy({ symbol: symbols[index], as })));
    const types = this.#inferred.namedBy(outlines.flatMap(({ inferred }) => inferred.map(({ node }) => node)));
    return outlines.map(({ written, inferred }) => {
      const mentions: Mention[] = [];
      for (const { subject, key, as, node } of written) {
        const locate = (): Location => declarations.locate(node);
        for (const target of this.#targets.get(key) ?? [])
          mentions.push({ subject, target, as, inferred: false, locate });
      }
      for (const { subject, node } of inferred) {
        const locate = (): Location => subject.location;
        for (const named of types.get(node) ?? []) {
          for (const target of this.#meantBy(named))
            mentions.push({ subject, target, as: named.as, inferred: true, locate });
        }
      }
      return mentions;
    });
  }

  #meantBy({ symbol, as }: Named): Declaration[] {
    const unmeant = as === 'type' ? ['variable', 'function', 'namespace'] : ['interface', 'type'];
    const all = this.#reader.mayMatter(symbol) ? this.#reader.declarations.ofSymbol(symbol) : [];
    const meant = all.filter(({ kind }) => !unmeant.includes(kind));
    const targets = meant.length > 0 ? meant : all;
    // Of merged declarations, a hidden one adds to the others and is not named itself.
    const visible = targets.filter(({ contract }) => contract.visibility === 'public');
    return visible.length > 0 ? visible : targets;
  }
}
