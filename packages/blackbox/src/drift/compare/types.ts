// The step of the comparison: two types as unions, member against member.
import type { Reference, Type } from '@glassbox/core';
import { alternativesOf, isNullish, isSpecimen, unionOf } from '../types/build.js';
import { isAlias } from '../types/symbols.js';
import { argumentsOf, type Comparison } from './comparison.js';
import { compareContainers, containerOf } from './containers.js';
import { compareEnums } from './enums.js';
import { blameCause, compareLeaves } from './leaves.js';
import { discriminantsOf, narrowTo } from './narrowing.js';
import { compareObjects } from './objects.js';
import { movedTo, type Site } from './site.js';

const MAX_UNFOLDINGS = 1000;

/** The members of two unions, as they are matched off. */
class Matching {
  olds: Type[];
  news: Type[];
  /** Old members that the new union still has. */
  readonly kept: Type[] = [];
  readonly pairs: [Type, Type][] = [];

  constructor(a: Type, b: Type) {
    this.olds = alternativesOf(a);
    this.news = alternativesOf(b);
  }

  /** Takes out each old member with the new member that scores highest against it, if any scores above zero. */
  take(score: (a: Type, b: Type) => number | boolean): [Type, Type][] {
    const taken: [Type, Type][] = [];
    this.olds = this.olds.filter((a) => {
      const scores = this.news.map((b) => Number(score(a, b)));
      const best = scores.reduce((most, one) => Math.max(most, one), 0);
      if (best > 0) taken.push([a, this.news.splice(scores.indexOf(best), 1)[0]!]);
      return best === 0;
    });
    return taken;
  }

  /** Drops what both have. Unions of thousands of literals are common, so this goes by key. */
  keepSame(c: Comparison): void {
    const keyOf = (type: Type): string => c.evaluator.prints.ofType(type).blank;
    const byKey = new Map<string, Type[]>();
    for (const type of [...this.news, ...this.kept]) byKey.set(keyOf(type), [...(byKey.get(keyOf(type)) ?? []), type]);
    const found = new Set<Type>();
    this.olds = this.olds.filter((a) => {
      const equals = (byKey.get(keyOf(a)) ?? []).filter((b) => c.same.types(a, b));
      for (const b of equals) found.add(b);
      if (equals.length > 0) this.kept.push(a);
      return equals.length === 0;
    });
    const literals = new Set(this.kept.filter(({ kind }) => kind === 'literal' || kind === 'keyword').map(keyOf));
    this.news = this.news.filter((b) => !found.has(b) && !literals.has(keyOf(b)));
  }
}

/** Compares two types that are not the same. `own` is set for an exported alias that is being compared for itself. */
export function compareTypes(c: Comparison, a: Type, b: Type, start: Site, own = false): void {
  const { evaluator } = c;
  const matching = new Matching(a, b);
  // What takes the place of a named type, or is spelled out as a result, is only read as the old type was.
  const isRead = (type: Type): boolean =>
    type.kind === 'reference' ? type.symbol !== undefined : type.kind === 'object' && start.role === 'return';
  let site = !own && !c.readAlike(a, b) && matching.olds.some(isRead) ? { ...start, replaced: true } : start;
  for (let round = 0; ; round++) {
    if (round === MAX_UNFOLDINGS) return c.giveUp(site, 'its type unfolds without end');
    if (!own || round > 0) {
      matching.keepSame(c);
      site = enterValue(c, matching, site);
      for (const [x, y] of matching.take((one, other) => c.nameOne(one, other)) as [Reference, Reference][]) {
        if (c.isCovered(x, y, site) || !c.mayEnter(x, y, site)) matching.kept.push(x);
        else if (!evaluator.step(x) && !evaluator.step(y)) matching.pairs.push([x, y]);
        else {
          const alone = matching.olds.length + matching.news.length === 0 && c.readAlike(a, b);
          if (alone || round > 0) site = enterAlias(c, x, y, site);
          matching.olds.push(x);
          matching.news.push(y);
        }
      }
      if (matching.olds.some((type) => type.kind !== 'reference' && evaluator.step(type)))
        site = blameCause(c, unionOf(matching.olds), unionOf(matching.news), site);
    }
    if (![...matching.olds, ...matching.news].some((type) => evaluator.step(type))) break;
    const unfold = (type: Type): Type[] => alternativesOf(evaluator.step(type) ?? type);
    [matching.olds, matching.news] = [matching.olds.flatMap(unfold), matching.news.flatMap(unfold)];
  }

  const several = [matching.olds, matching.news].some(
    (types) => types.filter((type) => evaluator.shapes.of(type)).length > 1,
  );
  if (matching.olds.length * matching.news.length <= 10_000)
    matching.pairs.push(...matching.take((x, y) => likeness(c, x, y, several)));
  const { olds: lost, news: gained, kept, pairs } = matching;
  const all = [...kept, ...pairs.map(([x]) => x), ...lost];
  const whole =
    own || all.some((type) => type.kind !== 'literal' && type.kind !== 'keyword') ? unionOf(all) : evaluator.resolve(a);
  if (lost.length + gained.length > 0) {
    const shownAs = [own ? (evaluator.step(a) ?? a) : a, own ? (evaluator.step(b) ?? b) : b] as const;
    compareLeaves(
      c,
      { before: whole, written: a, shownAs, lost, gained, kept: [...kept, ...pairs.map(([x]) => x)] },
      site,
    );
  }
  // Past a new member that no old consumer narrows away, every witness would fail for that reason alone.
  if (site.flow === 'out' && !gained.every(isNullish) && kept.length + lost.length + pairs.length === 1) return;
  for (const [x, y] of pairs) {
    const others = [...all.filter((type) => type !== x), ...gained.filter(isNullish)];
    const inner = site.flow === 'out' ? { ...site, source: narrowTo(c, site.source, x, others) } : site;
    if (c.symbols.of(x)?.kind === 'enum') compareEnums(c, x as Reference, y as Reference, inner);
    else if (containerOf(c, x)) compareContainers(c, x, y, inner);
    else compareObjects(c, x, y, inner, { union: { type: whole, site } });
  }
}

/** What changed inside an alias is the alias's change. */
function enterAlias(c: Comparison, a: Reference, b: Reference, site: Site): Site {
  const [before, after] = [c.symbols.of(a)!, c.symbols.of(b)!];
  const { prints } = c.evaluator;
  if (!isAlias(before) && !isAlias(after)) return site;
  if (prints.ofSymbol(before).named === prints.ofSymbol(after).named || !c.readAlike(argumentsOf(a), argumentsOf(b)))
    return site;
  return movedTo(site, c.placeOf(before, after, site.place.entry), 'type');
}

/** What changed in a function, class or variable that `typeof` names is its own change too. */
function enterValue(c: Comparison, { olds: [a, ...more], news: [b, ...others] }: Matching, site: Site): Site {
  if (a?.kind !== 'typeof' || b?.kind !== 'typeof' || more.length + others.length + a.path.length > 0) return site;
  const [before, after] = [c.symbols.of(a.target), c.symbols.of(b.target)];
  if (!c.arePaired(before, after) || before!.kind === 'namespace') return site;
  const place = c.placeOf(before, after, site.place.entry);
  const [step = ''] = site.trail;
  const inNamespace = site.trail.length === 1 && step === `member "${place.path}"`;
  return movedTo(site, inNamespace ? { ...place, path: `${site.place.path}.${place.path}` } : place, 'type');
}

/** How likely it is that one member of a union became another. */
function likeness(c: Comparison, a: Type, b: Type, several: boolean): number {
  const container = containerOf(c, a);
  if (container ?? containerOf(c, b)) return container === containerOf(c, b) ? 1 + Number(c.readAlike(a, b)) : 0;
  const [before, after] = [c.evaluator.shapes.of(a), c.evaluator.shapes.of(b)];
  if (!before || !after || isSpecimen(a) || isSpecimen(b)) return 0;
  const tags = discriminantsOf(c, after);
  const agreeing = [...discriminantsOf(c, before)].flatMap(([name, text]) =>
    tags.has(name) ? [tags.get(name) === text] : [],
  );
  const shared = [...before.slots.keys()].filter((name) => after.slots.has(name)).length;
  if (several && (shared === 0 || (agreeing.length > 0 && !agreeing.includes(true)))) return 0;
  return (
    1 +
    shared / (before.slots.size + after.slots.size + 1) +
    agreeing.filter(Boolean).length +
    Number(c.readAlike(a, b))
  );
}
