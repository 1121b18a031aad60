import type { ApiSymbol, Reference, SymbolId, Type } from '@glassbox/core';
import { IN, OUT, type Flows } from '../flow/flow.js';
import type { Evaluator } from '../types/evaluate.js';
import { Sameness, type Pair } from '../types/sameness.js';
import { isAlias, isStable, isTypeFunction, plainName, renamedBy, type Symbols } from '../types/symbols.js';
import type { Access, Program } from '../witness/program.js';
import type { Vocabulary } from '../witness/spell.js';
import type { Named } from './exported.js';
import { findOrigin } from './origins.js';
import { keyAt, subject, type Place, type Site, type Suspicion, type Where } from './site.js';

/** The limits of a comparison. Where one is reached, the place is reported as risky. */
export const LIMITS = {
  /** Pairs of types compared for one kind of consumer. */
  steps: 200_000,
  /** Pairs of types compared below a point where one type took another's place. */
  stepsInGroup: 400,
  /** Characters of one type, with its type arguments filled in. */
  size: 200_000,
  /** The evaluator's work, of which it does some 65,000 a second, after which fewer type arguments are tried. */
  ampleWork: 1_000_000,
  /** The work after which what is left is not compared. */
  work: 6_000_000,
  /** Milliseconds of processor time spent looking for differences for one kind of consumer. */
  time: 120_000,
};

/** A second way to a type is kept in case no witness can be written along the first. */
const WAYS = 2;
const COMPUTED_ENTRIES = 60;
const ARGUMENT_ENTRIES = 40;
const FRUGAL_SAMPLES = 4;
const SUSPICIONS_PER_CHANGE = 80;

/** A suspicion, and where it arose. */
export interface Raised extends Suspicion {
  where: Where;
  flow: Site['flow'] | undefined;
}

/** The state of comparing two versions for one kind of consumer. */
export class Comparison implements Vocabulary {
  readonly evaluator: Evaluator;
  readonly symbols: Symbols;
  /** Some of the keys of a type of the platform's, whose declarations are not in the surface. */
  readonly keysOf: (type: Type) => string[];
  /** The suspicions of each possible change. */
  readonly raised = new Map<string, Raised[]>();
  /** Same, apart from the changes that are reported at an exported type of their own. */
  readonly same: Sameness;
  /** Same throughout. */
  readonly identical: Sameness;
  readonly #names: ReadonlyMap<SymbolId, Named>;
  readonly #flows: () => Flows;
  readonly #aliases = new Map<SymbolId, Access>();
  readonly #queue: [Type, Type, Site][] = [];
  readonly #counts = new Map<string, number>();
  readonly #startedAt: { work: number; usage: NodeJS.CpuUsage };
  #jobs = 0;
  #spent = false;

  constructor(
    evaluator: Evaluator,
    names: ReadonlyMap<SymbolId, Named>,
    flows: () => Flows,
    keysOf: (type: Type) => string[],
  ) {
    const { symbols, prints } = evaluator;
    this.evaluator = evaluator;
    this.symbols = symbols;
    this.keysOf = keysOf;
    this.#names = names;
    this.#flows = flows;
    this.#startedAt = { work: evaluator.work, usage: process.cpuUsage() };
    for (const { before, after, access, type } of names.values()) {
      const [target, successor] = [before, after].map(renamedBy);
      if (type && target && successor && this.arePaired(symbols.get(target), symbols.get(successor)))
        this.#aliases.set(target, access);
    }
    const misnamed = ([before, after]: Pair): false | undefined =>
      (names.get(before)?.after.id ?? after) === after ? undefined : false;
    this.identical = new Sameness(symbols, prints, misnamed);
    this.same = new Sameness(symbols, prints, (pair) => {
      if (this.identical.symbols(pair)) return true;
      const before = symbols.get(pair[0]);
      // What is internal or beta may change, but not into something else altogether.
      if (!isStable(before) && this.arePaired(before, symbols.get(pair[1]))) return true;
      return misnamed(pair) ?? (this.#isToldByName(before) || undefined);
    });
  }

  get flows(): Flows {
    return this.#flows();
  }

  /**
   * How many lists of type arguments a generic declaration may be tried with. In a package of thousands of them, they
   * come to be kept for the declarations whose own text changed.
   */
  samplesAllowed(rewritten: boolean): number {
    if (this.evaluator.work - this.#startedAt.work <= LIMITS.ampleWork) return Infinity;
    return rewritten ? FRUGAL_SAMPLES : 1;
  }

  /** Whether to try one more bound that is written as before, and differs only by a change to `cause`. */
  mayTryBound(cause: Pair): boolean {
    return this.#count(`${cause.join(' ')} in a bound`) <= ARGUMENT_ENTRIES;
  }

  accessOf(id: SymbolId, meaning: 'type' | 'value'): Access | undefined {
    const named = this.#names.get(id);
    return named?.[meaning] ? named.access : undefined;
  }

  aliasOf(id: SymbolId): Access | undefined {
    return this.#aliases.get(id);
  }

  originOf(id: SymbolId, program: Program): string | undefined {
    return findOrigin(this, new Set(this.#names.values()), id, program);
  }

  needsFreezing(id: SymbolId): boolean {
    const named = this.#names.get(id);
    if (!named) return false;
    return !(isAlias(named.before) ? this.identical : this.same).symbols([named.before.id, named.after.id]);
  }

  /** Whether two symbols are one declaration in its two versions. */
  arePaired(before: ApiSymbol | undefined, after: ApiSymbol | undefined): boolean {
    if (!before || !after) return false;
    if (before === after) return true;
    const named = this.#names.get(before.id);
    return named ? named.after === after : plainName(before) === plainName(after);
  }

  /** Whether two types name one declaration, with whatever type arguments. */
  nameOne(a: Type, b: Type): boolean {
    if (a.kind !== 'reference' || b.kind !== 'reference' || a.member !== b.member) return false;
    return this.arePaired(this.symbols.of(a), this.symbols.of(b));
  }

  /** Whether what changed in a type, for one flow, is found by comparing the export of its name. */
  isCovered(a: Reference, b: Reference, { flow, assumed }: Pick<Site, 'flow' | 'assumed'>): boolean {
    const symbol = this.symbols.of(a);
    if (!symbol || !this.nameOne(a, b) || !this.accessOf(symbol.id, 'type')) return false;
    if (!this.same.types(argumentsOf(a), argumentsOf(b))) return false;
    return (
      assumed === true || this.#isToldByName(symbol) || (this.flows.byName(symbol) & (flow === 'out' ? OUT : IN)) !== 0
    );
  }

  /** Whether two types are written alike, whatever became of the declarations that they mention. */
  readAlike(a: Type, b: Type): boolean {
    return this.evaluator.prints.ofType(a).named === this.evaluator.prints.ofType(b).named;
  }

  /** The place of a declaration. `entry` is used for one that is not exported. */
  placeOf(before: ApiSymbol | undefined, after: ApiSymbol | undefined, entry: string): Place {
    const symbol = (before ?? after)!;
    const access = this.#names.get(symbol.id)?.access;
    const textOf = (one: ApiSymbol | undefined): string | undefined =>
      one?.declarations
        .map(({ text }) => text)
        .filter(Boolean)
        .join('\n') || undefined;
    return {
      id: symbol.id,
      entry: access?.entry ?? entry,
      path: access?.path.join('.') ?? symbol.name,
      before: textOf(before),
      after: textOf(after),
      location: after?.declarations[0]?.location,
    };
  }

  /** Compares two types in their turn. The nearest come first, so that each type is met by its shortest way. */
  compare(a: Type, b: Type, site: Site): void {
    if (this.same.types(a, b)) return;
    const [before, after] = [a, b].map((type) => this.evaluator.prints.ofType(type).identity) as [string, string];
    if (before.length + after.length > LIMITS.size) return this.giveUp(site, 'its type is too large');
    // Types that are written alike differ in a declaration of their own, whichever place leads there.
    const scope = this.readAlike(a, b) ? '' : keyAt({ ...site, trail: site.trail.slice(0, 2) }, '');
    if (this.#count(`${site.flow} ${site.sampled} ${scope}\n${before}\n${after}`) > WAYS) return;
    if (site.group && this.#count(site.group.key) > LIMITS.stepsInGroup)
      // Below a type argument, the compiler has judged the generic type as a whole already.
      return site.growth ? undefined : this.giveUp(site, 'the old and new types have too little in common');
    this.#queue.push([a, b, site]);
  }

  /**
   * Whether to look inside a declaration once more. What changed in it is the same for all type arguments that did not
   * change, and a generic type's members lead to ever more of those.
   */
  mayEnter(a: Reference, b: Reference, site: Site): boolean {
    const [olds, news] = [argumentsOf(a), argumentsOf(b)];
    const way = `${site.flow} ${site.sampled}`;
    if (this.same.types(olds, news)) {
      const computes = isTypeFunction(this.symbols.of(a));
      return this.#count(`${way} ${a.symbol} ${b.symbol}`) <= (computes ? COMPUTED_ENTRIES : WAYS + 1);
    }
    const cause = this.same.cause(olds, news);
    return !cause || this.#count(`${way} ${cause.join(' ')} as an argument`) <= ARGUMENT_ENTRIES;
  }

  /** Works through what {@link compare} has queued, and what that queues in turn. */
  run(step: (comparison: Comparison, a: Type, b: Type, site: Site) => void): void {
    for (const [a, b, site] of this.#queue) this.guarded(site, () => step(this, a, b, site));
  }

  /** Runs part of the comparison within the limits, and so that a type nested beyond the stack's depth cannot bring it down. */
  guarded(where: Where, job: () => void): void {
    const { work, usage } = this.#startedAt;
    this.#spent ||=
      ++this.#jobs > LIMITS.steps ||
      this.evaluator.work - work > LIMITS.work ||
      (this.#jobs % 100 === 0 && process.cpuUsage(usage).user > LIMITS.time * 1000);
    if (this.#spent) return this.giveUp(where, 'the comparison reached its limit of work');
    try {
      job();
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      this.giveUp(where, 'its type is nested too deeply');
    }
  }

  suspect(where: Where | Site, suspicion: Suspicion): void {
    const key = keyAt(where, suspicion.topic);
    const known = this.raised.get(key) ?? [];
    this.raised.set(key, known);
    const { kind = suspicion.kind, message: told = suspicion.message } = where.group ?? {};
    const message = where.through === undefined ? told : `${told} That follows from a change to ${where.place.path}.`;
    const flow = 'flow' in where ? where.flow : undefined;
    // A harmless difference must not crowd out one that has a witness.
    if (known.length < (suspicion.candidates ? SUSPICIONS_PER_CHANGE : 4))
      known.push({ ...suspicion, kind, message, where, flow });
  }

  giveUp(site: Where, reason: string): void {
    if (site.sampled) return;
    const where = { ...site, trail: [], group: undefined, through: undefined, fallback: true };
    const message = `${subject(where)} was not compared in full: ${reason}.`;
    this.suspect(where, { topic: 'limit', kind: 'not-compared', message, otherwise: 'risky' });
  }

  #isToldByName(symbol: ApiSymbol): boolean {
    const named = this.#names.get(symbol.id);
    if (!named || named.before !== symbol || named.type !== symbol.isType || named.value !== symbol.isValue)
      return false;
    return this.flows.isToldByName(symbol);
  }

  #count(key: string): number {
    const count = (this.#counts.get(key) ?? 0) + 1;
    this.#counts.set(key, count);
    return count;
  }
}

/** The type arguments of a reference, as one type. */
export function argumentsOf(reference: Reference): Type {
  return { kind: 'tuple', elements: reference.arguments.map((type) => ({ type })) };
}
