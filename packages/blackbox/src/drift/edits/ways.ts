// The ways from the exports to a changed declaration, and the computed types on them.
import type { ApiSymbol, SymbolId, Type, TypeParameter } from '@glassbox/core';
import type { Pair } from '../pair/pairs.js';
import { isOperation } from '../types/shapes.js';
import { asArguments, mentionsIn, opaque, typesIn } from '../types/substitute.js';
import { declarationsOf, isSealed, isStable, referenceTo, typeParametersOf, valueOf } from '../types/symbols.js';
import type { Versions, Way } from './edit.js';
import { DERIVED_IN, IN, isTypeFunction, OUT, type Flow } from './flow.js';
import type { Moves, Position } from './moves.js';
import type { Oracle } from './oracle.js';
import { closed, parametersIn, valuesOf } from './samples.js';

/** For one declaration: the types searched, the ways kept for each direction, and the computed types tried. */
const BUDGET = 400;
const WAYS = 2;
const USES = 6;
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

class Finder {
  readonly waiting: (() => void)[] = [];
  readonly #versions: Versions;
  readonly #moves: Moves;
  readonly #oracle: Oracle;
  readonly #users = new Map<SymbolId, SymbolId[]>();
  readonly #starts = new Map<Pair, { parameters: TypeParameter[]; travellers: Traveller[] }>();
  /** What some computed type mentions. */
  readonly #operands = new Set<SymbolId>();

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
      for (const { type } of declarationsOf(symbol, 'type'))
        for (const inner of typesIn(type).filter(isOperation))
          for (const id of mentionsIn(inner)) this.#operands.add(id);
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
    const isOperand =
      this.#versions.flows.of(before.id) > (IN | OUT) || this.#operands.has(before.id) || before.kind === 'variable';
    const isNamed = (pair.type ?? !before.isType) && (pair.value ?? !before.isValue);
    if (isNamed && (!isOperand || isTypeFunction(before))) return reach;
    const distances = new Map([[before.id, 0]]);
    for (const [id, away] of distances)
      if (!isNamed || away < 3)
        for (const user of this.#users.get(id) ?? []) if (!distances.has(user)) distances.set(user, away + 1);
    const starts = [...distances.keys()].flatMap((id) => {
      const root = this.#versions.pairs.of(id);
      return root && root !== pair ? this.#startsAt(root).travellers : [];
    });
    this.#search(pair, reach, distances, starts);
    return reach;
  }

  #search(pair: Pair, reach: Reach, distances: ReadonlyMap<string, number>, starts: readonly Traveller[]): void {
    const { flows, pairs } = this.#versions;
    const distanceOf = (type: Type, scope: readonly TypeParameter[]): number => {
      let least = Infinity;
      for (const id of mentionsIn(type)) least = Math.min(least, distances.get(id) ?? Infinity);
      for (const { constraint, default: fallback } of least > 0 ? parametersIn(scope, [type]) : [])
        for (const bound of [constraint, fallback]) if (bound) least = Math.min(least, distanceOf(bound, []));
      return least;
    };
    const counts = new Map<string, number>();
    const isWanted = (key: string, most: number): boolean =>
      counts.set(key, (counts.get(key) ?? 0) + 1).get(key)! <= most;
    const visit = (at: Traveller): boolean => {
      const { type, flow, steps, scope, origin, depth } = at;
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
        if (
          distanceOf(type, []) === Infinity ||
          reach.uses.length >= USES ||
          !isWanted(`${flow} ${pairs.key(type)}`, 1)
        )
          return false;
        reach.uses.push({ way: way(), type });
        if (depth >= MAX_DEPTH) return false;
        const answer = this.#oracle.ask(closed(type, valuesOf(scope)));
        this.waiting.push(() => {
          const result = answer();
          if (result) this.#search(pair, reach, distances, [{ ...at, type: result, depth: depth + 1 }]);
        });
        return false;
      }
      if (symbol !== pair.before) return true;
      const meaning = type.kind === 'typeof' ? 'value' : 'type';
      // A type that flows nowhere says nothing about the flow of the exports that it holds.
      const isAssumed = origin.start !== 'value' && flows.of(origin.root.id) === 0;
      if (meaning === 'type' && pair.type && (isAssumed || flows.byName(symbol) & flow)) return false;
      // What a consumer passes as `typeof` something is shaped like it.
      if (meaning === 'value' && pair.value && (flow === OUT || symbol.kind !== 'variable')) return false;
      const isUsable = flow === OUT || !isSealed(symbol);
      if (isUsable && isWanted(`${meaning} ${flow}`, WAYS) && reach[meaning].length < 2 * WAYS)
        reach[meaning].push(way());
      return !isTypeFunction(symbol);
    };
    this.#moves.search(starts, ({ type, scope }) => distanceOf(type, scope), visit, BUDGET);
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
