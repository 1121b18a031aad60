// Where two types part ways, and there is nothing further to look into.
import type { Type } from '@glassbox/core';
import { isOpen } from '../../edits/computed.js';
import { subject, type Edit, type Spot } from '../../edits/edit.js';
import { DERIVED_IN, IN } from '../../edits/flow.js';
import {
  alternativesOf,
  arrayOf,
  isKeyword,
  isNullish,
  keyword,
  NUMBER,
  primitiveOf,
  STRING,
  unionOf,
  UNKNOWN,
} from '../../types/build.js';
import { contrast, shown } from '../../types/print.js';
import type { Shapes } from '../../types/shapes.js';
import { mapType, sizeOf, typesIn } from '../../types/substitute.js';
import { isUnresolved } from '../../types/symbols.js';
import { defineKind, type Candidate, type Suspicion } from '../kind.js';
import { accessOf, mapped, passing, reading, touching, type Write } from '../paths.js';
import type { Context, InSite, OutSite, Site } from '../sites.js';

type Leaf = Edit<'type'>;

/** How many of the members that a union lost are passed one by one. */
const MAX_PASSED = 4;
/** How many parts a type that a consumer writes out may have. */
const MAX_COPIED = 60;
/** From so many names on, consumers pick some and do not match them all. */
export const LONG_LIST = 8;
const ELEMENTS = /(?:^|\.)(?:Element|ReactElement|VNode)$/;

export const types = defineKind({
  on: 'type',
  *suspect(edit, site, context) {
    const { spot, before, after, lost, gained, kept, verb, computed } = edit;
    if ([...lost, ...gained].some(isUnresolved)) return yield unresolved(edit, site);
    const told =
      kept.length < 4 || computed ? contrast(before, after, [unionOf(lost), unionOf(gained)]) : summary(edit);
    const suspicion = {
      topic: 'type',
      kind: `${roleOf(spot, site)}-${verb}`,
      message: `${subject(spot)} ${verb === 'changed' ? verb : `was ${verb}`} ${told}.`,
    };
    if (site.flow === 'out' && isVersionStamp(edit))
      return yield { ...suspicion, kind: 'value-changed', bump: 'patch' };
    const candidates = site.flow === 'out' ? readers(edit, site, context) : writers(edit, site, context);
    if (site.flow === 'in' && site.assigned)
      return candidates && (yield { ...suspicion, candidates, otherwise: 'nothing' });
    if (!candidates || !isOpen(spot, [before, after])) return yield { ...suspicion, candidates };
    // What holds for each concrete argument may not hold for a caller that is generic itself.
    const generic = {
      write: site.flow === 'out' ? reading(site.source, before) : passing(site.sink, before),
      generic: true,
    };
    yield computed
      ? { ...suspicion, candidates: [generic], otherwise: 'unsure', bump: 'patch' }
      : { ...suspicion, candidates: [...candidates, { ...generic, guess: true }] };
  },
});

/** What a type is to its declaration, as the start of a kind. */
export function roleOf({ role }: Pick<Spot, 'role'>, { callback }: Site): string {
  return (callback && { parameter: 'callback-argument', return: 'callback-result' }[role as string]) || role;
}

function readers(
  { spot, before, lost, gained, kept, verb }: Leaf,
  site: OutSite,
  { shapes, flows }: Context,
): (Write | Candidate)[] | undefined {
  const { source } = site;
  if (
    gained.length === 0 ||
    isKeyword(before, 'void', 'unique symbol') ||
    gained.some((type) => isKeyword(type, 'any'))
  )
    return undefined;
  // A computed type gives `never` for what it does not take, so to take more is no break.
  if (spot.sampled && isKeyword(before, 'never')) return undefined;
  const isRefusal = spot.sampled && typesIn(before).some((type) => isKeyword(type, 'never'));
  // A component is rendered and not called, and JSX takes whatever one can return.
  const isRendered = spot.role === 'return' && /(?:^|\.)[A-Z][^.]*$/.test(spot.place.path) && isElement(before);
  // Nobody copies what a computed type comes to, where that fills a page.
  const isVast = spot.depth > 0 && sizeOf(before) > MAX_COPIED;
  if (isRefusal || isRendered || isVast) return [{ write: reading(source, before), invited: false }];
  // Whatever was done with `any` fails on `unknown`. On the true type, only what was wrong before does.
  const invited = site.invited && gained.some((type) => isKeyword(type, 'unknown'));
  if (lost.some((type) => isKeyword(type, 'any')))
    return [STRING, NUMBER].map((type) => ({ write: reading(source, type), invited }));
  const present = shapes.alternatives(before).filter((type) => !isNullish(type));
  if (site.constant && typesIn(unionOf(present)).some(({ kind }) => kind === 'literal' || kind === 'tuple')) {
    // Consumers use a constant's value, and seldom write its type out.
    const list = present[0]?.kind === 'readonly' ? present[0].type : present[0];
    const last =
      list?.kind === 'tuple' && list.elements.length > 0
        ? [touching(mapped(source, (value) => `${value}[${list.elements.length - 1}]`))]
        : [];
    return [
      reading(source, general(unionOf(shapes.alternatives(before)))),
      ...last,
      { write: reading(source, before), invited: false },
    ];
  }
  // Consumers pick from a long list of names that they also pass, and do not match them all.
  const isList = kept.length >= LONG_LIST && [...kept, ...gained].every((type) => primitiveOf(type));
  const holders = [spot.place.holder, ...spot.ways.map(({ root }) => root.id)];
  if (isList && holders.some((id) => flows.of(id) & (IN | DERIVED_IN)))
    return [{ write: reading(source, before), invited: false }];
  // A type that consumers cannot name, they can still use.
  const slots = present.length === 1 && verb !== 'narrowed' ? [...(shapes.of(present[0]!)?.slots.values() ?? [])] : [];
  const bang = present.length < alternativesOf(before).length ? '!' : '';
  const uses = slots
    .filter((slot) => slot.stable && !slot.protected && slot.kind !== 'signature')
    .slice(0, 2)
    .map((slot) => ({
      write: touching(mapped(source, (value, program) => value + bang + accessOf(slot, program))),
      guess: true,
    }));
  const defined =
    gained.some(isNullish) && !alternativesOf(before).some(isNullish)
      ? [{ write: reading(source, { kind: 'object', members: [] }), guess: true }]
      : [];
  return [reading(source, before), reading(source, unionOf([...kept, ...lost])), ...defined, ...uses];
}

/** The DOM's `Element` is the platform's, and has no symbol. */
function isElement(type: Type): boolean {
  return type.kind === 'reference' && type.symbol !== undefined && ELEMENTS.test(type.name);
}

/** A constant's type without its literals and its lengths. */
function general(type: Type): Type {
  if (type.kind === 'literal') return keyword(primitiveOf(type)!);
  const list = type.kind === 'readonly' ? type.type : type;
  if (list.kind !== 'tuple') return mapType(type, general);
  return {
    kind: 'readonly',
    type: arrayOf(list.elements.length > 0 ? unionOf(list.elements.map((element) => general(element.type))) : UNKNOWN),
  };
}

function writers(
  { before, lost, gained, kept, verb, computed }: Leaf,
  site: InSite,
  { pairs, shapes }: Context,
): (Write | Candidate)[] | undefined {
  // A function may return anything where its result is declared `void`.
  if (site.callback && isKeyword(before, 'void'))
    return ['undefined', '1', "'ignored'"].map(
      (value): Write =>
        (program) =>
          site.sink(program, value),
    );
  // A consumer who only reads objects of the package has none of its own to assign.
  const isAssignable = (type: Type): boolean =>
    !typesIn(type).some(
      (inner) =>
        inner.kind === 'object' ||
        (inner.kind === 'reference' && inner.symbol !== undefined && !pairs.of(inner.symbol)?.type),
    );
  const refused = site.assigned ? lost.filter(isAssignable) : lost;
  if (computed) return verb === 'widened' || site.assigned ? undefined : [];
  if (refused.length === 0) return undefined;
  const primitives = new Set([...kept, ...gained].flatMap((type) => primitiveOf(type) ?? []));
  // A type parameter is inferred from whatever was passed for `any`.
  const isInferred = lost.some((type) => isKeyword(type, 'any')) && gained.some(({ kind }) => kind === 'parameter');
  // Where only an instance of a class is taken now, nothing else worked before.
  const isTyped =
    isKeyword(before, 'any') &&
    gained.some((type) => !isNullish(type)) &&
    gained.every((type) => isInstance(type, shapes));
  const values = refused.slice(0, MAX_PASSED).flatMap((type) => {
    const isEmpty =
      type.kind === 'object' ? type.members.length === 0 : type.kind === 'reference' && type.platform === 'Object';
    return isKeyword(type, 'any') ? [UNKNOWN] : isEmpty ? [type, STRING] : [type];
  });
  return [...values, ...(refused.length > MAX_PASSED ? [unionOf(refused)] : [])].map((type) => ({
    write: passing(site.sink, type),
    // `String` was written for `string`, and nobody passes the object that it is.
    invited:
      site.invited &&
      !isInferred &&
      !isTyped &&
      !(type.kind === 'reference' && primitives.has(type.platform?.toLowerCase() ?? '')),
  }));
}

function isInstance(type: Type, shapes: Shapes): boolean {
  return type.kind === 'array' ? isInstance(type.element, shapes) : isNullish(type) || shapes.of(type)?.sealed === true;
}

/** For a long union, only what it lost and gained. */
function summary({ lost, gained }: Leaf): string {
  const parts = [
    lost.length > 0 && `losing ${shown(unionOf(lost))}`,
    gained.length > 0 && `gaining ${shown(unionOf(gained))}`,
  ];
  return `by ${parts.filter(Boolean).join(' and ')}`;
}

/** A constant that holds the package's version changes with every release. */
function isVersionStamp({ spot, before, after }: Leaf): boolean {
  if (before.kind !== 'literal' || after.kind !== 'literal' || primitiveOf(before) !== primitiveOf(after)) return false;
  return /version(?:\.|$)/i.test(spot.place.path) || /\d+\.\d+\.\d+/.test(before.text);
}

function unresolved({ spot, lost, gained }: Leaf, site: Site): Suspicion {
  const missing = gained.find(isUnresolved);
  const name = shown(missing ?? lost.find(isUnresolved)!);
  if (!missing || lost.some(isUnresolved))
    return {
      topic: 'type',
      kind: 'not-compared',
      message: `${subject(spot)} was not compared: the compiler cannot resolve ${name}.`,
      otherwise: 'risky',
      cause: 'unresolved',
    };
  const use = site.flow === 'out' ? touching(site.source) : passing(site.sink, unionOf(lost), 'brief');
  const message = `${subject(spot)} refers to ${name}, which the new version cannot resolve.`;
  return { topic: 'type', kind: 'declaration-missing', message, candidates: [use], otherwise: 'risky', dangling: true };
}
