// Two types as unions, member against member. An alias is opened only where the spellings differ.
import type { Reference, TupleElement, Type, TypeParameter } from '@glassbox/core';
import { alternativesOf, isKeyword, primitiveOf, unionOf } from '../types/build.js';
import { contrast, shown } from '../types/print.js';
import { isOperation, type Shapes } from '../types/shapes.js';
import { discriminantsOf } from '../types/slots.js';
import { asArguments, bind, mentionsIn, opaque } from '../types/substitute.js';
import { invitesMerging, isUnresolved, typeParametersOf } from '../types/symbols.js';
import { evaluating, isOpen, MAX_DEPTH, relating } from './computed.js';
import { grouped, subject, within, type Found, type Spot, type Verb, type Versions } from './edit.js';
import { IN, OUT } from './flow.js';
import { compareObjects } from './members.js';
import type { Moves, Position } from './moves.js';
import type { Places } from './places.js';

const MAX_UNFOLDINGS = 50;
/** How many types of a generic declaration are searched for the uses of one of its parameters. */
const PARAMETER_BUDGET = 60;

/** What comparing types needs besides the versions. */
export interface Tools extends Versions {
  moves: Moves;
  places: Places;
}

/** The members of two unions, matched off. */
interface Matching {
  lost: Type[];
  gained: Type[];
  kept: Type[];
  /** An old member, and what it became. */
  changed: [Type, Type][];
}

export function* compareTypes(tools: Tools, a: Type, b: Type, start: Spot): Iterable<Found> {
  const { pairs, shapes } = tools;
  if (pairs.same(a, b)) return;
  const { lost, gained, kept, changed } = match(tools, a, b);
  const remains = (type: Type): boolean =>
    [...kept, ...changed.map(([, next]) => next)].some((one) => pairs.nameOne(type, one));
  for (const type of alternativesOf(a).filter((one) => one.kind === 'reference' && !remains(one))) {
    const target = pairs.of((type as Reference).symbol);
    if (target?.type && invitesMerging(target.before)) yield { on: 'merge', spot: start, target };
  }
  if (lost.length + gained.length + changed.length === 0) return;
  const all = [...kept, ...changed.map(([old]) => old), ...lost];
  const leaf = {
    on: 'type',
    before: a,
    after: b,
    lost,
    gained,
    kept: all.filter((one) => !lost.includes(one)),
  } as const;
  // `this` means nothing to the compiler outside its class, and is narrower than the class that it replaces.
  const isNarrowed = gained.every((type) => isKeyword(type, 'this') && lost.some((one) => shapes.of(one)));
  const unchained = gained.some((type) => shapes.of(type)) ? 'widened' : 'changed';
  const isUnchained = gained.length > 0 && lost.some((type) => isKeyword(type, 'this'));
  const plainVerb = lost.length === 0 ? 'widened' : isNarrowed ? 'narrowed' : isUnchained ? unchained : undefined;

  if ([...all, ...gained].some((type) => shapes.computes(type))) {
    if (start.depth >= MAX_DEPTH) return;
    const open = isOpen(start, [a, b]);
    const verb: Verb = (changed.length === 0 && plainVerb) || 'changed';
    const headline = { kind: verb, message: `${subject(start)} changed ${contrast(a, b)}.` };
    const spot = open ? grouped(start, headline) : isRespelled(a) ? grouped(start) : start;
    if (open) yield { ...leaf, spot, verb, computed: true };
    return yield* evaluating(tools, [a], [b], spot, ([x], [y], at) => [{ on: 'comparison', a: x!, b: y!, spot: at }]);
  }

  if (lost.length + gained.length > 0 && ![...lost, ...gained].some(({ kind }) => kind === 'unknown')) {
    const edit = { ...leaf, spot: start, computed: false };
    if (plainVerb || [...lost, ...gained].some(isUnresolved)) yield { ...edit, verb: plainVerb ?? 'changed' };
    else {
      const common = kept.length < 20 ? kept : [];
      yield relating(tools, [[unionOf([...common, ...lost]), unionOf([...common, ...gained])]], start, ([verb]) => [
        // Two types that each pass for the other may still differ to a generic caller, or in `any`.
        verb ? { ...edit, verb } : { ...edit, verb: 'changed', spot: { ...start, sampled: true } },
      ]);
    }
  }
  // Where the members of a union changed, so may what tells them apart.
  if (changed.length > 0 && all.filter((type) => !primitiveOf(type)).length > 1)
    yield { on: 'union', spot: start, before: a, after: b };
  for (const [x, y] of changed) {
    const others = [...all.filter((type) => type !== x), ...gained];
    const isNamed = alternativesOf(a).some((one) => isRespelled(one) && !kept.includes(one)) || isRespelled(y);
    const outer = isNamed && !isDeclaration(tools, x, y, start) ? grouped(start) : start;
    const spot = others.length > 0 ? within(outer, { to: 'arm', wanted: x, others }) : outer;
    if (outer.group && isNamed && !containerOf(x)) yield { on: 'swap', spot: outer, before: x, after: y, union: a };
    if (pairs.nameOne(x, y) && !isDeclaration(tools, x, y, start))
      yield* compareArguments(tools, x, y as Reference, spot);
    else if (containerOf(x)) yield* compareContainers(tools, x, y, spot);
    else yield* compareObjects(tools, tools.places, { a: x, b: y, before: shapes.of(x)!, after: shapes.of(y)! }, spot);
  }
}

/** Whether a type is a name that stands for others. */
function isRespelled(type: Type): boolean {
  return type.kind === 'typeof' || isOperation(type) || (type.kind === 'reference' && type.symbol !== undefined);
}

/** Whether one of two types is the very declaration that is being compared, which was or became an alias. */
function isDeclaration({ pairs }: Versions, a: Type, b: Type, { steps, place, group }: Spot): boolean {
  const idOf = (type: Type): string | undefined =>
    pairs.of(pairs.symbols.of(type.kind === 'typeof' ? type.target : type)?.id)?.before.id;
  return steps.length === 0 && !group && [a, b].some((type) => idOf(type) === place.holder);
}

function match({ pairs, shapes }: Versions, a: Type, b: Type): Matching {
  let [lost, gained] = [alternativesOf(a), alternativesOf(b)];
  const kept: Type[] = [];
  const changed: [Type, Type][] = [];
  const take = (score: (x: Type, y: Type) => number | boolean): void => {
    lost = lost.filter((x) => {
      const scores = gained.map((y) => Number(score(x, y)));
      const best = Math.max(0, ...scores);
      if (best > 0) changed.push([x, gained.splice(scores.indexOf(best), 1)[0]!]);
      return best === 0;
    });
  };
  const keys = new Set<string>();
  for (let round = 0; round < MAX_UNFOLDINGS; round++) {
    const offered = new Set(gained.map((type) => pairs.key(type)));
    kept.push(
      ...lost.filter((type) => offered.has(pairs.key(type)) && !keys.has(pairs.key(type)) && keys.add(pairs.key(type))),
    );
    [lost, gained] = [
      lost.filter((type) => !keys.has(pairs.key(type))),
      gained.filter((type) => !keys.has(pairs.key(type))),
    ];
    // The arguments of an alias of a union decide what its members are, so that one is opened.
    take((x, y) => pairs.nameOne(x, y) && (shapes.computes(x) || shapes.alternatives(x).length === 1));
    const opened = (types: Type[], others: Type[]): Type[] => {
      const inside = new Set(
        others.flatMap((one) => alternativesOf(shapes.unfold(one) ?? one)).map((one) => pairs.key(one)),
      );
      return types.flatMap((type) =>
        inside.has(pairs.key(type)) ? [type] : alternativesOf(shapes.unfold(type) ?? type),
      );
    };
    if (![...lost, ...gained].some((type) => shapes.unfold(type))) break;
    [lost, gained] = [opened(lost, gained), opened(gained, lost)];
  }
  // What one side spells out may be inside an alias that both have.
  const hidden = (side: 'before' | 'after'): Set<string> =>
    new Set(
      kept.flatMap((type) => shapes.alternatives(pairs.moved(type, side) ?? type)).map((type) => pairs.key(type)),
    );
  if (lost.length + gained.length > 0 && kept.some((type) => shapes.unfold(type))) {
    const [olds, news] = [hidden('before'), hidden('after')];
    [lost, gained] = [
      lost.filter((type) => !news.has(pairs.key(type))),
      gained.filter((type) => !olds.has(pairs.key(type))),
    ];
  }
  const several = [lost, gained].some((types) => types.filter((type) => shapes.of(type)).length > 1);
  if (lost.length * gained.length <= 10_000) take((x, y) => likeness(shapes, x, y, several));
  return { lost, gained, kept, changed };
}

/** How likely it is that one member of a union became another. */
function likeness(shapes: Shapes, a: Type, b: Type, several: boolean): number {
  if (containerOf(a) ?? containerOf(b)) return Number(containerOf(a) === containerOf(b));
  const [before, after] = [shapes.of(a), shapes.of(b)];
  if (!before || !after) return 0;
  const tags = discriminantsOf(after);
  const agreeing = [...discriminantsOf(before)].flatMap(([name, text]) =>
    tags.has(name) ? [tags.get(name) === text] : [],
  );
  const shared = [...before.slots.keys()].filter((name) => after.slots.has(name)).length;
  if (several && (shared === 0 || (agreeing.length > 0 && !agreeing.includes(true)))) return 0;
  return 1 + shared / (before.slots.size + after.slots.size + 1) + agreeing.filter(Boolean).length;
}

/** The kind of container that a type is, if any: `[]` for arrays and tuples, or the platform's name for it. */
export function containerOf(type: Type): string | undefined {
  if (type.kind === 'array' || type.kind === 'tuple' || type.kind === 'readonly') return '[]';
  return type.kind === 'reference' && !isOperation(type) ? type.platform : undefined;
}

function* compareContainers(tools: Tools, a: Type, b: Type, spot: Spot): Iterable<Found> {
  const elementsOf = (type: Type): TupleElement[] => {
    if (type.kind === 'readonly') return elementsOf(type.type);
    if (type.kind === 'reference') return type.arguments.map((argument) => ({ type: argument }));
    return type.kind === 'array' ? [{ type: type.element }] : type.kind === 'tuple' ? type.elements : [];
  };
  const formOf = (type: Type): string =>
    type.kind === 'readonly'
      ? formOf(type.type)
      : type.kind +
        elementsOf(type)
          .map((e) => (e.rest ? 'r' : e.optional ? 'o' : 'e'))
          .join('');
  const [olds, news] = [elementsOf(a), elementsOf(b)];
  const rest = olds.findIndex((element) => element.rest);
  const alike =
    formOf(a) === formOf(b) &&
    (rest < 0 || olds.slice(rest).every(({ type }, at) => tools.pairs.same(type, news[rest + at]!.type)));
  if (!alike || (a.kind === 'readonly') !== (b.kind === 'readonly')) {
    const edit = {
      on: 'type',
      spot,
      before: a,
      after: b,
      lost: [a],
      gained: [b],
      kept: [],
      computed: false,
    } satisfies Partial<Found>;
    yield relating(tools, [[a, b]], spot, ([verb]) => (verb ? [{ ...edit, verb }] : []));
  }
  for (const [index, { type }] of alike ? olds.entries() : []) {
    const words = containerOf(a)!.startsWith('Promise')
      ? undefined
      : formOf(a).startsWith('tuple')
        ? `element ${index}`
        : 'an element';
    yield {
      on: 'comparison',
      a: type,
      b: news[index]!.type,
      spot: within(spot, { to: 'content', container: a, index }, words),
    };
  }
}

/** One generic declaration with two lists of arguments. Each that differs is compared where the declaration uses it. */
function* compareArguments(tools: Tools, a: Reference, b: Reference, spot: Spot): Iterable<Found> {
  const { pairs, shapes, moves } = tools;
  const [was, is] = [a, b].map((type) => typeParametersOf(pairs.symbols.of(type))) as [
    TypeParameter[],
    TypeParameter[],
  ];
  const [olds, news] = [bind(was, a.arguments), bind(is, b.arguments)];
  const counterpart = (name: string, index: number): Type | undefined =>
    news.get(was.length === is.length || !news.has(name) ? (is[index]?.name ?? '') : name);
  // A parameter without a name only marks a place.
  const marks = opaque(was.map(() => ({ name: '' })));
  let isComputed = false;
  for (const [index, { name }] of was.entries()) {
    const [x, y] = [olds.get(name)!, counterpart(name, index)];
    if (!y || pairs.same(x, y)) continue;
    const mark = marks[index]!.name;
    const type = { ...a, arguments: [...olds.values()].with(index, asArguments(marks)[index]!) };
    const found = new Map<number, Found>();
    const start = { type, flow: OUT, steps: [], scope: [], heir: false, entered: 0 };
    moves.search<Position>(
      [start],
      (at) => (mentionsIn(at.type).has(mark) ? 0 : Infinity),
      (at) => {
        isComputed ||= isOperation(at.type);
        if (at.type.kind !== 'parameter' || found.has(at.flow)) return !(found.has(IN) && found.has(OUT));
        const inner = within(spot, undefined, `the type argument of ${shown({ ...a, arguments: [] })}`);
        const scope = [...spot.scope, { name: mark, constraint: x }, ...at.scope];
        found.set(at.flow, {
          on: 'comparison',
          a: x,
          b: y,
          spot: { ...inner, steps: [...spot.steps, ...at.steps], scope },
        });
        return false;
      },
      PARAMETER_BUDGET,
    );
    yield* found.values();
  }
  if (!isComputed || spot.depth > 0 || !shapes.of(a)) return;
  // The declaration computes with the argument, so its members are compared as the compiler has them.
  yield* evaluating(
    tools,
    [a],
    [b],
    spot,
    function* ([x], [y], at) {
      const [before, after] = [shapes.of(x!), shapes.of(y!)].map((shape) => shape && tools.places.unedited(shape));
      if (before && after)
        yield* compareObjects(tools, tools.places, { a, b, before, after }, { ...at, sampled: true });
    },
    true,
  );
}
