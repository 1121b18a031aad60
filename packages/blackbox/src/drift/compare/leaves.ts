// Where two types part ways and there is nothing further to look into.
import type { Type } from '@glassbox/core';
import {
  alternativesOf,
  ANY,
  keyName,
  isKeyword,
  isNullish,
  NUMBER,
  primitiveOf,
  STRING,
  unionOf,
  UNKNOWN,
} from '../types/build.js';
import { isComputed } from '../types/evaluate.js';
import { contrast, propertyKey, shown } from '../types/print.js';
import { typesIn } from '../types/substitute.js';
import { isAlias, isUnresolved } from '../types/symbols.js';
import { accessOf, discard, guess, mapped, passing, reading, type Sink, type Source } from '../witness/paths.js';
import type { Candidate } from '../witness/program.js';
import type { Comparison } from './comparison.js';
import { subject, type Site } from './site.js';

/** How two unions differ. */
export interface Difference {
  /** The old union, with its aliases unfolded as far as they changed. */
  before: Type;
  /** The old type before any unfolding. */
  written: Type;
  /** Both types as the message shows them. */
  shownAs: readonly [Type, Type];
  lost: Type[];
  gained: Type[];
  kept: Type[];
}

/** Compares two types as wholes. */
export function compareWhole(c: Comparison, a: Type, b: Type, site: Site): void {
  compareLeaves(c, { before: a, written: a, shownAs: [a, b], lost: [a], gained: [b], kept: [] }, site);
}

/** Where two types are written alike, the change is that of the declaration below them whose text differs. */
export function blameCause(c: Comparison, a: Type, b: Type, site: Site): Site {
  const cause = c.same.cause(a, b);
  if (!cause) return site;
  const place = c.placeOf(c.symbols.get(cause[0]), c.symbols.get(cause[1]), site.place.entry);
  // A type that is computed from something that consumers cannot name is better known by its own name.
  const isBetterKnown =
    site.role === 'type' && site.trail.length === 0 && !c.accessOf(cause[0], 'type') && !c.accessOf(cause[0], 'value');
  if (place.id === site.place.id || isBetterKnown) return site;
  return {
    ...site,
    place,
    through: site.through ?? site.place.path,
    fallback: true,
    group: { key: `${place.id}\ncause` },
  };
}

export function compareLeaves(c: Comparison, difference: Difference, start: Site): void {
  const { before, written, lost, gained, kept } = difference;
  const [was, is] = difference.shownAs;
  const site = blameCause(c, unionOf(lost), unionOf(gained), start);
  if ([...lost, ...gained].some(isUnresolved)) return suspectUnresolved(c, difference, site);

  const after = unionOf([...kept, ...gained]);
  const loose = [...lost, ...gained].some((type) => isKeyword(type, 'any'));
  const widened = lost.every((type) => !isKeyword(type, 'any') && c.evaluator.extends(type, after) === true);
  const narrowed = gained.every((type) => !isKeyword(type, 'any') && c.evaluator.extends(type, before) === true);
  if (widened && narrowed) return;
  const verb = widened ? 'widened' : narrowed ? 'narrowed' : 'changed';
  const computed = [...lost, ...gained].some((type) => isOpaque(c, type));
  const told = c.readAlike(was, is) ? contrast(unionOf(lost), unionOf(gained)) : contrast(was, is);
  const suspicion = {
    topic: 'type',
    kind: `${site.role}-${verb}`,
    message: `${subject(site)} ${verb === 'changed' ? verb : `was ${verb}`} ${kept.length < 4 ? told : summary(difference)}.`,
    ...(computed && { bump: 'patch' as const }),
  };
  if (site.flow === 'out') {
    const harmless = (narrowed && !loose) || isKeyword(before, 'void') || gained.some((type) => isKeyword(type, 'any'));
    if (isVersionStamp(site, before, after))
      return c.suspect(site, { ...suspicion, kind: 'value-changed', bump: 'patch' });
    return c.suspect(
      site,
      harmless
        ? suspicion
        : {
            ...suspicion,
            candidates: [
              ...readers(c, site.source, before, computed),
              ...(computed ? [reading(site.source, written, 'frozen')] : []),
            ],
          },
    );
  }
  const refused = widened ? [] : site.flow === 'in' ? lost : lost.filter((type) => isAssignable(c, type));
  if (refused.length > 0) {
    const candidates = refused.slice(0, 6).flatMap((type) => writers(site.sink, type, computed));
    if (computed && site.flow === 'in') candidates.push(passing(site.sink, written, 'frozen'));
    for (const type of site.flow === 'in'
      ? refused.filter((one) => one.kind === 'reference' && /^(?:Omit|Pick|Partial)$/.test(one.platform ?? ''))
      : [])
      for (const key of droppedKeys(c, type, gained))
        candidates.push(guess((program) => site.sink(program, `{ ${propertyKey(key)}: ${program.value(ANY, key)} }`)));
    if (refused.length > 6) candidates.push(passing(site.sink, unionOf(refused)));
    c.suspect(site, { ...suspicion, candidates, ...(site.flow === 'write' && { otherwise: 'nothing' }) });
  } else if (site.flow === 'in') c.suspect(site, suspicion);
}

/** For a long union, only what it lost and gained. */
function summary({ lost, gained }: Difference): string {
  const parts = [
    lost.length > 0 && `losing ${shown(unionOf(lost))}`,
    gained.length > 0 && `gaining ${shown(unionOf(gained))}`,
  ];
  return `by ${parts.filter(Boolean).join(' and ')}`;
}

/** Whether only the compiler can tell what a type comes to. */
function isOpaque(c: Comparison, type: Type): boolean {
  return typesIn(type).some((inner) => {
    if (inner.kind === 'reference' && inner.arguments.length > 0 && isAlias(c.symbols.of(inner))) return true;
    return (isComputed(inner) && inner.kind !== 'parameter') || inner.kind === 'mapped';
  });
}

/** A constant that holds the package's version changes with every release. */
function isVersionStamp({ place }: Site, before: Type, after: Type): boolean {
  if (before.kind !== 'literal' || after.kind !== 'literal' || primitiveOf(before) !== primitiveOf(after)) return false;
  return /version(?:\.|$)/i.test(place.path) || /\d+\.\d+\.\d+/.test(before.text);
}

/** Whether a consumer who only reads objects of the package may still come by a value of this type, to assign it. */
function isAssignable(c: Comparison, type: Type): boolean {
  return !typesIn(type).some((inner) => {
    if (inner.kind === 'reference') return inner.symbol !== undefined && !c.accessOf(inner.symbol, 'type');
    return inner.kind === 'object' || inner.kind === 'mapped' || isComputed(inner);
  });
}

/** The results that a conditional type can have, as far as they do not depend on what it infers. */
function branchesOf(type: Type): Type[] {
  if (type.kind !== 'conditional') return [];
  return [type.whenTrue, type.whenFalse].flatMap((branch) => {
    if (branch.kind === 'conditional') return branchesOf(branch);
    return isKeyword(branch, 'never') || typesIn(branch).some((inner) => isComputed(inner)) ? [] : [branch];
  });
}

function guessesAt(type: Type): Type[] {
  return isComputed(type) ? [...branchesOf(type).slice(0, 4), STRING, NUMBER] : [];
}

function readers(c: Comparison, source: Source, type: Type, computed: boolean): Candidate[] {
  if (alternativesOf(type).some((one) => isKeyword(one, 'any')))
    return [STRING, NUMBER].map((one) => reading(source, one));
  const candidates = guessesAt(type).map((one) => guess(reading(source, one)));
  if (!typesIn(type).some((inner) => inner.kind === 'conditional'))
    candidates.push((computed ? guess : keep)(reading(source, type)));
  if (computed) candidates.push(reading(source, type, 'frozen'));
  // A type that consumers cannot name, they can still use.
  const present = alternativesOf(type).filter((one) => !isNullish(one));
  const slots = present.length === 1 ? [...(c.evaluator.shape(present[0]!)?.slots.values() ?? [])] : [];
  const bang = present.length < alternativesOf(type).length ? '!' : '';
  for (const slot of slots.filter((one) => one.stable && !one.protected && one.kind !== 'signature').slice(0, 3))
    candidates.push(
      guess((program) => mapped(source, (value) => value + bang + accessOf(slot, program))(program, discard)),
    );
  return candidates;
}

function writers(sink: Sink, type: Type, computed: boolean): Candidate[] {
  if (isKeyword(type, 'any')) return [passing(sink, UNKNOWN)];
  const isEmpty =
    type.kind === 'object' ? type.members.length === 0 : type.kind === 'reference' && type.platform === 'Object';
  if (isEmpty) return [type, STRING].map((one) => passing(sink, one));
  const candidates = guessesAt(type).map((one) => guess(passing(sink, one)));
  if (!computed) candidates.push(passing(sink, type));
  else if (!typesIn(type).some(isComputed)) candidates.push(guess(passing(sink, type)));
  if (computed) candidates.push(passing(sink, type, 'frozen'));
  return candidates;
}

/** Keys that an object type made from one of the platform's may have, and its successors not. */
export function droppedKeys(c: Comparison, type: Type, successors: readonly Type[]): string[] {
  if (type.kind !== 'reference' || type.platform === undefined) return [];
  const named = [type, ...successors].flatMap(typesIn).flatMap((inner) => keyName(inner) ?? []);
  return [...new Set([...named, ...c.keysOf(type)])];
}

function keep(candidate: Candidate): Candidate {
  return candidate;
}

function suspectUnresolved(c: Comparison, { lost, gained }: Difference, site: Site): void {
  const missing = gained.find(isUnresolved);
  const name = shown(missing ?? lost.find(isUnresolved)!);
  if (!missing || lost.some(isUnresolved)) return c.giveUp(site, `the compiler cannot resolve ${name}`);
  const use: Candidate =
    site.flow === 'out' ? (program) => site.source(program, discard) : passing(site.sink, unionOf(lost), 'brief');
  const message = `${subject(site)} refers to ${name}, which the new version cannot resolve.`;
  c.suspect(
    { ...site, group: { key: `missing ${shown({ ...missing, arguments: [] } as Type)}` } },
    { topic: 'type', kind: 'declaration-missing', message, candidates: [use], otherwise: 'risky', dangling: true },
  );
}
