// Stage 2: the edits. Each pair of declarations whose text differs is compared once.
import type { ApiSymbol, Entry, Type } from '@glassbox/core';
import type { Audience } from '../pair/audiences.js';
import type { Pair } from '../pair/pairs.js';
import { asArguments, bind, writtenName } from '../types/substitute.js';
import {
  declarationsOf,
  invitesMerging,
  isAlias,
  isStable,
  referenceTo,
  typeParametersOf,
  valueOf,
} from '../types/symbols.js';
import { evaluating } from './computed.js';
import {
  grouped,
  keyAt,
  type Edit,
  type Found,
  type Place,
  type Question,
  type Spot,
  type Versions,
  type Way,
} from './edit.js';
import { IN, isTypeFunction, OUT } from './flow.js';
import { compareObjects } from './members.js';
import { Moves } from './moves.js';
import type { Oracle } from './oracle.js';
import { placeOf, placeOfMember, placeOfPair, Places } from './places.js';
import { acceptsCount, compareTypeParameters } from './signatures.js';
import { compareTypes, type Tools } from './types.js';
import { reachesOf, type Reach } from './ways.js';

/** For one declaration or member: the pairs of types compared in its own text and below a point where one took another's place, and the questions put. */
const OWN_COMPARISONS = 3000;
const COMPARISONS = 300;
const QUESTIONS = 48;
/** How many ways to one pair of types are followed further, and how long one may be. */
const VISITS = 4;
const MAX_STEPS = 48;

/** The pairs whose own text differs. What is internal or beta may. */
export function changedPairs({ pairs }: Pick<Versions, 'pairs'>): Pair[] {
  return pairs.all.filter((pair) => isStable(pair.before) && pairs.differs(pair));
}

export function editsIn(versions: Versions, changed: readonly Pair[], oracles: readonly [Oracle, Oracle]): Edit[] {
  const tools = { ...versions, moves: new Moves(versions), places: new Places(versions.pairs, changed) };
  const edits: Edit[] = [];
  const spent = new Map<string, number>();
  const affords = (key: string, most: number): boolean => spent.set(key, (spent.get(key) ?? 0) + 1).get(key)! <= most;
  const waiting: (() => Iterable<Found>)[] = [...reachesOf(tools, tools.moves, oracles[0], changed)].map(
    ([pair, reach]) =>
      () =>
        comparePair(tools, pair, reach),
  );
  const ask = ({ olds, news, flatten, follow }: Question): void => {
    const answers = [olds, news].map((types, side) => types.map((type) => oracles[side]!.ask(type, flatten)));
    waiting.push(() =>
      follow(...(answers.map((list) => list.map((answer) => answer())) as Parameters<Question['follow']>)),
    );
  };
  // All that syntax can tell comes before the first answer is looked at, so that the questions go together.
  for (const next of waiting) {
    const found = [...next()];
    for (const one of found) {
      const { place, group, steps } = one.spot;
      if (one.on === 'question') {
        if (one.olds.length === 0 || affords(`questions ${place.id}`, QUESTIONS)) ask(one);
        else if (!one.spot.sampled)
          found.push(
            ...one.follow(
              one.olds.map(() => undefined),
              one.news.map(() => undefined),
            ),
          );
      } else if (one.on !== 'comparison') edits.push(one);
      else if (!versions.pairs.same(one.a, one.b)) {
        const turns = steps.filter(({ to }) => to === 'parameter').length % 2;
        const key = `${keyAt(one.spot, '')} ${turns} ${one.spot.ways[0]?.start} ${versions.pairs.key(one.a)} ${versions.pairs.key(one.b)}`;
        // A member that leads back to its own declaration is met again at every turn.
        if (!affords(key, group ? 1 : VISITS)) continue;
        if (
          steps.length <= MAX_STEPS &&
          affords(`comparisons ${!group} ${place.id}`, group ? COMPARISONS : OWN_COMPARISONS)
        )
          found.push(...compareTypes(tools, one.a, one.b, one.spot));
        else if (affords(`unfinished ${group?.key ?? place.id}`, 1))
          edits.push({ on: 'unread', spot: one.spot, reason: 'it differs in too many places' });
      }
    }
  }
  return edits;
}

function spotAt(place: Place, ways: readonly Way[], parameters: Spot['parameters'] = []): Spot {
  return { place, trail: [], role: 'type', ways, parameters, steps: [], scope: [], depth: 0 };
}

/** The names and the entry points that came, went or became something else. */
export function* presenceEdits(
  { pairs }: Pick<Versions, 'pairs'>,
  audience: Audience,
  olds: readonly Entry[],
  news: readonly Entry[],
): Iterable<Edit> {
  const wayTo = (access: Way['access'], root: ApiSymbol | undefined): Way[] => [
    {
      access,
      root: root ?? pairs.symbols.module('', []),
      start: 'value',
      parameters: [],
      steps: [],
      scope: [],
      arguments: [],
      invited: true,
    },
  ];
  for (const pair of pairs.exports) {
    const { access, before, after } = pair;
    const [was, is] = [before?.symbol, after?.symbol];
    const stays =
      was && is && before!.stable === after!.stable && before!.isValue === after!.isValue && was.isType === is.isType;
    if (
      stays &&
      (before!.stable
        ? was.platform === is.platform && is.declarations.length >= Math.sign(was.declarations.length)
        : pairs.prints.ofSymbol(was).named === pairs.prints.ofSymbol(is).named)
    )
      continue;
    const path = access.path.join('.');
    const place = { ...placeOf(access.entry, path, was, is), id: `export ${access.entry} ${access.module} ${path}` };
    yield { on: 'export', spot: spotAt(place, wayTo(access, was)), ...pair };
  }
  for (const [one, others] of [
    ...audience.lost.map((was) => [was, news] as const),
    ...audience.gained.map((is) => [is, olds] as const),
  ]) {
    const { entry } = one;
    const offered = others.filter((other) => other.entry === entry);
    const untyped = others === news && offered.some(({ mode, types }) => mode === audience.mode && types === undefined);
    const place = {
      id: `entry ${entry}`,
      holder: `entry ${entry}`,
      entry,
      path: entry,
      location: { file: 'package.json' },
    };
    const spot = spotAt(place, wayTo({ entry, path: ['*'], via: 'import' }, undefined));
    const how = audience.condition === undefined ? `\`${audience.mode}\`` : `the "${audience.condition}" condition`;
    yield {
      on: 'entry',
      spot,
      entry: one,
      lost: others === news,
      fate: offered.length === 0 ? 'whole' : untyped ? 'types' : 'condition',
      how,
    };
  }
}

function* comparePair(tools: Tools, pair: Pair, reach: Reach): Iterable<Found> {
  const { before, after } = pair;
  const place = placeOfPair(pair);
  if (before.isType && after.isType && reach.type.length > 0)
    yield* compareAsTypes(tools, pair, spotAt(place, reach.type, reach.parameters));
  if (before.isValue && after.isValue && reach.value.length > 0)
    yield* compareAsValues(tools, pair, spotAt(place, reach.value));
  if (before.kind === 'enum')
    for (const meaning of ['value', 'type'] as const) yield* compareEnums(pair, meaning, spotAt(place, reach[meaning]));

  for (const { way, type } of reach.uses) {
    const root = tools.pairs.of(way.root.id)!;
    const next = tools.pairs.moved(type, 'after');
    // An extractor is better known than whatever it matches on.
    const isExtractor = way.steps.length === 0 && isTypeFunction(way.root) && !isTypeFunction(before);
    const through = placeOfPair(root).path;
    const at = { ...spotAt(isExtractor ? placeOfPair(root) : place, [way]), through };
    const spot = { ...at, group: { key: `${at.place.id} through ${through}` } };
    if (next)
      yield* evaluating(tools, [type], [next], spot, ([a], [b], inner) => [
        { on: 'comparison', a: a!, b: b!, spot: inner },
      ]);
  }
}

function* compareAsTypes(tools: Tools, pair: Pair, spot: Spot): Iterable<Found> {
  const { pairs, shapes, places } = tools;
  const { before, after } = pair;
  const [olds, news] = [spot.parameters, typeParametersOf(after)];
  const own = asArguments(olds);
  // Where one was put in or taken out, the others go by their names.
  const byName = news.map(({ name }) => own[olds.findIndex((one) => writtenName(one.name) === name)]);
  const given =
    olds.length !== news.length && byName.some(Boolean) && !(pair.type && acceptsCount(news, olds.length))
      ? byName
      : own;
  yield { on: 'declaration', spot, pair, meaning: 'type' };
  if (pair.type && isAlias(after) && (invitesMerging(before) || isRegistry(tools, before)))
    yield { on: 'merge', spot, target: pair };
  if (pair.type && olds.length + news.length > 0) {
    // Consumers may write the name of a type that the package itself only computes with.
    const named = { access: pair.type, root: before, parameters: olds, scope: olds, arguments: own, invited: true };
    const isNamed = spot.ways.some(({ steps, missing }) => steps.length === 0 && !missing);
    const ways: readonly Way[] = isNamed ? spot.ways : [{ ...named, start: 'read', steps: [] }];
    yield* compareTypeParameters(tools, olds, news, given, { ...spot, ways });
  }
  if (before.kind === 'enum' && after.kind === 'enum') return;

  const [a, b] = [referenceTo(before, own), referenceTo(after, [...bind(news, given).values()])];
  // What a new parameter stands for is up to each use, where it has no default.
  const at = news.some((one, index) => !given[index] && !one.default) ? { ...spot, sampled: true } : spot;
  const [was, is] = [shapes.of(a), shapes.of(b)];
  if (was && is && !(isAlias(before) && isAlias(after)))
    yield* compareObjects(tools, places, { a, b, before: was, after: is }, at);
  else if (before.kind === 'enum' && isAlias(after)) yield { on: 'comparison', a, b: shapes.unfold(b)!, spot: at };
  else yield { on: 'comparison', a: shapes.unfold(a) ?? a, b: shapes.unfold(b) ?? b, spot: at };

  const written = olds.findIndex((one, index) => {
    const [x, y] = [one.default, news[index]?.default && bind(news, own.slice(0, index)).get(news[index].name)];
    return x && y && !pairs.same(x, y);
  });
  if (written < 0 || !pair.type) return;
  const filled = (symbol: ApiSymbol): Type =>
    referenceTo(before, [...bind(typeParametersOf(symbol), own.slice(0, written)).values()].slice(0, olds.length));
  const headline = {
    kind: 'type-default-changed',
    message: `A type parameter of ${spot.place.path} has another default.`,
  };
  yield {
    on: 'comparison',
    a: filled(before),
    b: filled(after),
    spot: grouped({ ...spot, written, trail: ['the default'] }, headline),
  };
}

/** Whether the package only computes with an interface's members, as it does with a registry that consumers add to. */
function isRegistry({ flows }: Versions, symbol: ApiSymbol): boolean {
  return symbol.kind === 'interface' && flows.of(symbol.id) > 0 && (flows.of(symbol.id) & (IN | OUT)) === 0;
}

function* compareAsValues(tools: Tools, pair: Pair, spot: Spot): Iterable<Found> {
  const { shapes, places } = tools;
  yield { on: 'declaration', spot, pair, meaning: 'value' };
  const [a, b] = [pair.before, pair.after].map(
    (symbol) => declarationsOf(symbol, 'variable')[0]?.type ?? valueOf(symbol),
  ) as [Type, Type];
  const [before, after] = [shapes.of(a), shapes.of(b)];
  const isWritten = pair.before.kind === 'variable' && pair.after.kind === 'variable';
  if (before && after && !isWritten) yield* compareObjects(tools, places, { a, b, before, after }, spot);
  else yield { on: 'comparison', a, b, spot };
}

function* compareEnums(pair: Pair, meaning: 'type' | 'value', spot: Spot): Iterable<Found> {
  const [olds, news] = [pair.before, pair.after].map(
    (symbol) =>
      new Map(declarationsOf(symbol, 'enum').flatMap(({ members }) => members.map((one) => [one.name, one] as const))),
  );
  for (const name of new Set([...olds!.keys(), ...news!.keys()])) {
    const [before, after] = [olds!.get(name), news!.get(name)];
    if (before && after && before.value === after.value && isStable(before) === isStable(after)) continue;
    const place = placeOfMember(spot.place, name, before && [before], after && [after]);
    yield { on: 'enumMember', spot: { ...spot, place }, pair, meaning, before, after };
  }
}
