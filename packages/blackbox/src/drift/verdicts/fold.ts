// One cause, one change. Wherever else the cause shows goes into the change's `also`.
import type { SymbolId } from '@glassbox/core';
import { largest } from '../bump/steps.js';
import { placeOfPair } from '../edits/places.js';
import { membersIn, type Pairs } from '../pair/pairs.js';
import type { Change, Echo } from '../result.js';
import { declarationsOf, isAlias, renamedBy } from '../types/symbols.js';
import { sharedEdits } from './alike.js';
import { rankOf, type Verdict } from './decide.js';
import { isStandIn } from './prove.js';

const RESHAPING = /^(?:type-parameter-removed|constraint-tightened)$/;
const SHIFTING = /^(?:required-parameter-added|parameter-made-required|parameter-removed|overload-removed)$/;

/** Adds to a change another that has the same cause. */
export function withEcho(head: Change, { entry, path, kind, message, also = [] }: Echo & Pick<Change, 'also'>): Change {
  const isHere = entry === head.entry && path === head.path;
  if (isHere && kind === head.kind && (message ?? head.message) === head.message && also.length === 0) return head;
  const echoes = [
    ...(head.also ?? []),
    { entry, path, kind, ...(isHere && message !== undefined && { message }) },
    ...also,
  ];
  return { ...head, also: [...new Map(echoes.map((echo) => [JSON.stringify(echo), echo])).values()] };
}

/** One change for each key, with the others that have it as its echoes. */
export function foldedBy(changes: Iterable<readonly [key: string, change: Change]>): Change[] {
  const heads = new Map<string, Change>();
  for (const [key, change] of changes) heads.set(key, heads.has(key) ? withEcho(heads.get(key)!, change) : change);
  return [...heads.values()];
}

export function folded(verdicts: readonly Verdict[], pairs: Pairs): Change[] {
  // The head is the most severe, told exactly, at the declaration that the others come from.
  const weights = new Map(
    verdicts.map((verdict) => {
      const { change, raised, maskedBy } = verdict;
      const distance =
        lineageOf(raised.spot.place.holder, pairs).size +
        (change.entry + change.path).split(/[./]/).length +
        10 * Number(/^default\b/.test(change.path));
      return [
        verdict,
        rankOf(change) * 1000 -
          Number(maskedBy !== undefined) * 500 -
          Number(isIndirect(verdict)) * 200 -
          distance +
          Number(raised.direct === true || RESHAPING.test(change.kind) || SHIFTING.test(change.kind)),
      ];
    }),
  );
  const shared = sharedEdits(verdicts, pairs);
  const heads: Change[] = [];
  const byCause = new Map<string, number>();
  for (const verdict of verdicts.toSorted((a, b) => weights.get(b)! - weights.get(a)!)) {
    const { change, raised } = verdict;
    const [own, offered] = [[...causesOf(verdict, pairs), ...shared.get(verdict)!], effectsOf(verdict, pairs)];
    const index =
      [...own, ...blamedBy(verdict, pairs)].map((cause) => byCause.get(cause)).find((found) => found !== undefined) ??
      heads.length;
    const head = heads[index];
    heads[index] = head ? { ...withEcho(head, change), bump: largest([head.bump, change.bump]) } : change;
    const { place, through } = raised.spot;
    const holder = pairs.of(place.holder);
    for (const path of through === undefined ? [] : [through, ...(holder ? [placeOfPair(holder).path] : [])])
      heads[index] = withEcho(heads[index]!, { entry: change.entry, path, kind: change.kind });
    for (const cause of [...own, ...offered]) if (!byCause.has(cause)) byCause.set(cause, index);
  }
  return heads;
}

/** One change for the copies of a declaration that a bundler put into several entry points. */
export function foldedAcrossEntries(changes: readonly Change[]): Change[] {
  const heads = new Map<string, Change>();
  // What concerns every consumer comes first, to take in what concerns those of one mode.
  for (const change of changes.toSorted((a, b) => Number(a.mode !== undefined) - Number(b.mode !== undefined))) {
    const { path, kind, severity, message, before, after, mode, condition } = change;
    // Each copy names what it imports in its own way.
    const texts = [before, after].map((text) => text?.replace(/import\([^)]*\)\.|\$\d+\b/g, ''));
    const everyMode = JSON.stringify([path, kind, severity, message, ...texts, condition]);
    const key = heads.has(everyMode) ? everyMode : everyMode + (mode ?? '');
    heads.set(key, heads.has(key) ? withEcho(heads.get(key)!, change) : change);
  }
  return [...heads.values()];
}

/** What tells the cause of a change. Two changes that share one of these are one. */
function causesOf({ change, raised }: Verdict, pairs: Pairs): string[] {
  const { entry, kind, severity, before, after, witness } = change;
  const { id, holder } = raised.spot.place;
  const isExport = id.startsWith('export ');
  const causes = [`${isExport ? holder : id.replace(/ (?:new)?\(\)$/, '')} ${kind}`];
  if (raised.cause !== undefined) causes.push(raised.cause);
  // Two members that are required now fail one witness together, and are still two changes.
  if (witness && !/required|abstract/.test(kind))
    causes.push(kind === 'declaration-missing' ? errorOf(entry, witness.error) : witness.source + witness.error);
  // What differs in a member of one type shows wherever that type is used, with the same error.
  if (witness && raised.spot.trail.length > 1 && raised.spot.trail.at(-1)!.startsWith('member "'))
    causes.push(`${raised.spot.trail.slice(-2).join()} ${kind} ${errorOf(entry, witness.error)}`);
  causes.push(`${entry} ${change.path} ${severity} ${change.message}`);
  // An alias that only passes its arguments on was edited with what it names.
  const named = id === holder && pairs.of(holder) && renamedBy(pairs.of(holder)!.before);
  if (named) causes.push(`${named} ${kind}`);
  // Declarations that read as before have it from what they are made of.
  const told = / from `.*/.exec(change.message)?.[0] ?? (id === holder && change.message.replace(change.path, ''));
  if (before !== undefined && before === after && told) causes.push(`${entry} ${severity} ${told}`);
  const name = nameOf(change);
  if (isExport || id === holder || !declares(holder, name, pairs)) return causes;
  // What breaks no one is not hidden behind what does, unless it is the same declaration.
  const inherited = [...lineageOf(holder, pairs)].filter((one) => declares(one, name, pairs));
  causes.push(
    ...inherited.map((one) => `${severity === 'compatible'} ${one} ${id.includes(' static ')} ${name} ${kind}`),
  );
  return witness ? causes : [...causes, `${entry} ${retold(change)} ${before} ${after}`];
}

/** What a change explains in others, once it is told. */
function effectsOf({ change, raised }: Verdict, pairs: Pairs): string[] {
  const { id, holder } = raised.spot.place;
  const isValue = id.startsWith('export ') || !declares(holder, nameOf(change), pairs);
  const effects = isValue ? [`value ${retold(change)}`] : [];
  if (!change.witness) return effects;
  if (id === holder && isAlias(pairs.of(holder)?.before)) effects.push(`alias ${change.entry} ${nameOf(change)}`);
  if (change.kind === 'override-broken') effects.push(`overridden ${id}`);
  if (RESHAPING.test(change.kind)) effects.push(`generic ${id}`);
  if (SHIFTING.test(change.kind)) effects.push(`shifted ${id}`);
  if (/^(?:export|type|value)-removed$/.test(change.kind)) effects.push(`gone ${change.entry} ${holder}`);
  if (raised.direct) effects.push(`named ${nameOf(change)}`, `named ${holder}`);
  return [...effects, errorOf(change.entry, change.witness.error), `broken ${id}`, `broken ${holder}`];
}

/** The effects of other changes that a change is, the likeliest first. */
function blamedBy(verdict: Verdict, pairs: Pairs): string[] {
  const { change, raised, maskedBy } = verdict;
  const used = (isIndirect(verdict) && change.witness?.source.match(/[\w$]+/g)) || [];
  const { id, holder } = raised.spot.place;
  const names = maskedBy?.line.match(/[\w$]+/g)?.map((name) => `named ${name}`) ?? [];
  return [
    ...(maskedBy ? [errorOf(change.entry, maskedBy.error), ...names, `broken ${raised.way.root.id}`] : []),
    ...(isStandIn(raised)
      ? [
          `broken ${id.replace(/ (?:new)?\(\)$/, '')}`,
          `broken ${id}`,
          ...(raised.spot.through === undefined ? [] : [`broken ${holder}`]),
        ]
      : []),
    ...used.map((name) => `alias ${change.entry} ${name}`),
    // What breaks an override is harmless to callers, and is one edit.
    ...(change.severity === 'compatible' ? [`overridden ${id}`] : []),
    // What is written in terms of a type parameter changes with it.
    ...(/^(?:type-default|parameter|return|signature)-changed$/.test(change.kind) ? [`generic ${id}`] : []),
    // Where a parameter or an overload comes or goes, others take new places.
    ...(/^parameter-(?:changed|narrowed)$/.test(change.kind) ? [`shifted ${id}`] : []),
    // What a value had goes with it.
    ...(/^(?:enum-member|signature)-removed$/.test(change.kind) ? [`named ${holder}`] : []),
    ...(change.kind === 'member-removed' ? [`gone ${change.entry} ${holder}`] : []),
    // The compiler spells a re-exported value out again, as a member of an object.
    ...(id !== holder && pairs.of(holder)?.before.kind === 'variable' ? [`value ${retold(change)}`] : []),
  ];
}

/** Whether a witness may fail for more than is told: it stands in for an exact account, or the change goes its way. */
function isIndirect({ change, raised }: Verdict): boolean {
  const harmless = raised.flow === 'in' ? '-widened' : '-narrowed';
  return isStandIn(raised) || (change.witness !== undefined && change.kind.endsWith(harmless));
}

function errorOf(entry: string, error: string): string {
  return entry + error.slice(error.indexOf('): error'));
}

function nameOf({ path }: Change): string {
  return path.split('.').at(-1)!;
}

/** What a change says, without the place and without what a function and a member that holds it would say otherwise. */
function retold(change: Change): string {
  const kind = change.kind.replace(/^(?:export|member)-(?=added|removed)|^(?:type|property)-/, '');
  // That a name came or went says too little to match it in another entry point.
  const entry = /^(?:added|removed)$/.test(kind) ? change.entry : '';
  return `${entry} ${change.severity} ${nameOf(change)} ${kind} ${change.message.replace(change.path, '')}`;
}

function declares(id: SymbolId, name: string, pairs: Pairs): boolean {
  const pair = pairs.of(id);
  return (
    pair !== undefined && [pair.before, pair.after].some((symbol) => membersIn(symbol).some((one) => one.name === name))
  );
}

/** A declaration, and all that it extends or implements. */
function lineageOf(id: SymbolId, pairs: Pairs): Set<SymbolId> {
  const lineage = new Set([id]);
  for (const one of lineage)
    for (const declaration of declarationsOf(pairs.of(one)?.before, 'class', 'interface'))
      for (const { symbol } of [
        ...declaration.extends,
        ...(declaration.kind === 'class' ? declaration.implements : []),
      ])
        if (symbol) lineage.add(symbol);
  return lineage;
}
