// The ways from the exports to a changed declaration, and the computed types on them.
import type { ApiSymbol, SymbolId, Type, TypeParameter } from '@glassbox/core';
import type { Pair } from '../pair/pairs.js';
import { isOperation } from '../types/shapes.js';
import { asArguments, childrenOf, mentionsIn, opaque } from '../types/substitute.js';
import { isAlias, isSealed, isStable, referenceTo, typeParametersOf, valueOf } from '../types/symbols.js';
import type { Versions, Way } from './edit.js';
import { DERIVED_IN, IN, isTypeFunction, OUT, type Flow } from './flow.js';
import type { Moves, Position } from './moves.js';
import type { Oracle } from './oracle.js';
import { closed, parametersIn, samplesFor, valuesOf } from './samples.js';

/** For one declaration: the types searched, the ways kept for each direction, the computed types tried, and the samples of each. */
const BUDGET = 250;
const WAYS = 2;
const USES = 6;
const BRANCHES = 4;
/** How many of the compiler's answers a way may lead through. */
const MAX_DEPTH = 2;

/** How consumers come to meet a declaration. */
export interface Reach {
  parameters: readonly TypeParameter[];
  type: Way[];
  value: Way[];
  /** The types that are computed from it. */
  uses: { way: Way; type: Type }[];
}

type Traveller = Position & { origin: Way; depth: number };

/** Finds the ways to each of some declarations. Those through computed types wait for the compiler, and go on together. */
export function reachesOf(
  versions: Versions,
  moves: Moves,
  oracle: Oracle,
  changed: readonly Pair[],
): Map<Pair, Reach> {
  const finder = new Finder(versions, moves, oracle);
  const reaches = new Map(changed.map((pair) => [pair, finder.start(pair)]));
  for (const resume of finder.waiting) resume();
  for (const [{ before, entry }, reach] of reaches) {
    const flow = versions.flows.of(before.id);
    const missing = reach.uses.length > 0 || !(flow & (IN | OUT)) ? 'computed' : 'lost';
    const start = flow === IN || flow === DERIVED_IN ? 'build' : 'read';
    const nowhere = { parameters: [], steps: [], scope: [], arguments: [], invited: false };
    if (reach.type.length === 0 && flow !== 0 && isStable(before))
      reach.type.push({ ...nowhere, access: { entry, path: [], via: 'import' }, root: before, start, missing });
  }
  return reaches;
}

/** What an operation looks into. The branches of a conditional type, and the values of a mapped one, are only passed on. */
function operandsOf(type: Type): Type[] {
  const within = (inner: Type): Type[] => (isOperation(inner) ? operandsOf(inner) : childrenOf(inner).flatMap(within));
  if (type.kind === 'conditional')
    return [type.check, type.extends, ...within(type.whenTrue), ...within(type.whenFalse)];
  if (type.kind === 'mapped') return [type.parameter.constraint ?? [], type.as ?? [], within(type.type)].flat();
  return [type];
}

class Finder {
  readonly waiting: (() => void)[] = [];
  readonly #versions: Versions;
  readonly #moves: Moves;
  readonly #oracle: Oracle;
  readonly #counts = new Map<string, number>();
  readonly #users = new Map<SymbolId, SymbolId[]>();
  readonly #starts = new Map<Pair, { parameters: TypeParameter[]; travellers: Traveller[] }>();

  constructor(versions: Versions, moves: Moves, oracle: Oracle) {
    this.#versions = versions;
    this.#moves = moves;
    this.#oracle = oracle;
    const { pairs } = versions;
    for (const symbol of new Set(pairs.all.map(({ before }) => before))) {
      for (const id of new Set(pairs.prints.ofSymbol(symbol).mentions)) {
        if (!this.#users.has(id)) this.#users.set(id, []);
        this.#users.get(id)!.push(symbol.id);
      }
    }
  }

  start(pair: Pair): Reach {
    const { parameters, travellers } = this.#startsAt(pair);
    const own = travellers.map(({ origin }) => origin);
    const reach: Reach = {
      parameters,
      type: own.filter(({ start }) => start === 'read' || start === 'build'),
      value: own.filter(({ start }) => start === 'value'),
      uses: [],
    };
    const { before } = pair;
    if (pair.type && isTypeFunction(before)) return reach;
    const { pairs, flows } = this.#versions;
    // What holds the declaration leads on to it, as far as the first export that consumers can use for it by name.
    const distances = new Map([[before.id, 0]]);
    const roots = new Set<Pair>();
    for (const [id, away] of distances) {
      for (const user of this.#users.get(id) ?? []) {
        const holder = pairs.of(user)!;
        roots.add(holder);
        const flow = flows.of(user);
        const isOnlyOperand = ((flow >> 2) & ~flows.byName(holder.before)) !== 0;
        const isAnother =
          away === 0 && (isAlias(holder.before) || holder.before.kind === 'variable') && flow >> 2 !== 0;
        if (!distances.has(user) && (!(holder.type ?? holder.value) || isOnlyOperand || isAnother))
          distances.set(user, away + 1);
      }
    }
    roots.delete(pair);
    this.#search(
      pair,
      reach,
      distances,
      [...roots].flatMap((root) => this.#startsAt(root).travellers),
    );
    return reach;
  }

  #search(pair: Pair, reach: Reach, distances: ReadonlyMap<string, number>, starts: readonly Traveller[]): void {
    const { flows, pairs } = this.#versions;
    const isNamed = (pair.type ?? pair.value) !== undefined;
    const distanceOf = (type: Type, scope: readonly TypeParameter[] = []): number => {
      let least = Infinity;
      for (const id of mentionsIn(type)) least = Math.min(least, distances.get(id) ?? Infinity);
      for (const { constraint, default: fallback } of least > 0 ? parametersIn(scope, [type]) : [])
        for (const bound of [constraint, fallback]) if (bound) least = Math.min(least, distanceOf(bound));
      return least;
    };
    const isWanted = (what: string, most: number): boolean => {
      const key = `${pair.before.id} ${what}`;
      return this.#counts.set(key, (this.#counts.get(key) ?? 0) + 1).get(key)! <= most;
    };
    const travels = flows.of(pair.before.id);
    const isComplete = (): boolean =>
      (travels > (IN | OUT) || pair.before.isValue ? reach.uses.length >= USES : travels !== 0 && !isNamed) &&
      (isNamed || reach.type.length >= WAYS * ((travels & IN ? 1 : 0) + (travels & OUT ? 1 : 0)));
    const visit = (at: Traveller): boolean => {
      const { type, flow, steps, scope, origin, depth } = at;
      if (isComplete()) return false;
      const symbol = pairs.symbols.of(type.kind === 'typeof' ? type.target : type);
      if (symbol && type.kind === 'reference')
        at.origin = { ...origin, invited: flows.invites(symbol, flow) && (origin.invited || isSealed(symbol)) };
      const way = (): Way => ({
        ...at.origin,
        steps,
        scope,
        arguments: type.kind === 'reference' ? type.arguments : [],
      });
      if (isOperation(type)) {
        const isUse = operandsOf(type).some((operand) => distanceOf(operand) < Infinity);
        const isWay = !isNamed && distanceOf(type) < Infinity;
        if (!(isUse || isWay) || !isWanted(`${flow} ${pairs.key(type)}`, 1) || !isWanted(`computed ${depth}`, USES))
          return false;
        if (isUse) reach.uses.push({ way: way(), type });
        if (depth >= MAX_DEPTH || (isNamed && distanceOf(type) === 0)) return false;
        // Which branch of a conditional type leads on is up to its arguments.
        const open = type.kind === 'conditional' && !origin.values ? parametersIn(scope, [type]) : [];
        for (const sample of samplesFor(this.#versions, open, [type], BRANCHES)) {
          const values = origin.values ?? sample;
          const answer = this.#oracle.ask(closed(type, valuesOf(scope, values)));
          this.waiting.push(() => {
            const result = answer();
            if (result)
              this.#search(pair, reach, distances, [
                { ...at, origin: { ...at.origin, values }, type: result, depth: depth + 1 },
              ]);
          });
        }
        return false;
      }
      if (symbol !== pair.before) return true;
      const meaning = type.kind === 'typeof' ? 'value' : 'type';
      // A type that flows nowhere says nothing about the flow of the exports that it holds.
      const isAssumed = origin.start !== 'value' && flows.of(origin.root.id) === 0;
      if (meaning === 'type' && pair.type && (isAssumed || symbol.tags.input || flows.byName(symbol) & flow))
        return false;
      // What a consumer passes as `typeof` something is shaped like it.
      if (meaning === 'value' && pair.value && (flow === OUT || symbol.kind !== 'variable')) return false;
      const isUsable = flow === OUT || !isSealed(symbol);
      if (isUsable && isWanted(`${meaning} ${flow}`, WAYS)) reach[meaning].push(way());
      return !isTypeFunction(symbol);
    };
    this.#moves.search(
      starts,
      (at) => (at.entered + at.depth === 0 ? 0 : distanceOf(at.type, at.scope)),
      visit,
      starts[0]?.depth ? BUDGET / 10 : BUDGET,
    );
  }

  /** The uses of an export by its name. */
  #startsAt(pair: Pair): { parameters: TypeParameter[]; travellers: Traveller[] } {
    let known = this.#starts.get(pair);
    if (known) return known;
    const { flows } = this.#versions;
    const root: ApiSymbol = pair.before;
    const parameters = opaque(typeParametersOf(root));
    const from = (start: Way['start'], type: Type, flow: Flow): Traveller[] => {
      const access = start === 'value' ? pair.value : pair.type;
      if (!access) return [];
      const scope = start === 'value' ? [] : parameters;
      const invited = start === 'value' || flows.invites(root, flow);
      const origin = {
        access,
        root,
        start,
        parameters: scope,
        steps: [],
        scope,
        arguments: asArguments(scope),
        invited,
      };
      const heir = root.kind === 'class' && root.openness === 'open' && pair.value !== undefined && flow === OUT;
      return [{ origin, type, flow, steps: [], scope, heir, entered: 0, depth: 0 }];
    };
    const self = referenceTo(root, asArguments(parameters));
    const allowed = pair.type ? flows.byName(root) : 0;
    const travellers = [
      ...from('value', valueOf(root), OUT),
      ...(allowed & OUT ? from('read', self, OUT) : []),
      ...(allowed & IN ? from('build', self, IN) : []),
    ];
    this.#starts.set(pair, (known = { parameters, travellers }));
    return known;
  }
}
