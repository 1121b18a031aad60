// One edit that was made in many places. Two such places are each a change, and more are one with a list.
import type { Pairs } from '../pair/pairs.js';
import type { Verdict } from './decide.js';

/** How many places it takes: of an edit that names something or stays in one declaration, and of any other. */
const MANY = 3;
const VERY_MANY = 5;
const TOKEN = /'[^'\n]*'|"[^"\n]*"|[\w$]+|\{\s*\}|\[\]|\?(?=\s*[:(])/g;
const LITERAL = /^['"\d]/;
const KEYWORD =
  /^(?:any|unknown|never|void|null|undefined|string|number|boolean|object|this|extends|readonly|declare|export|Promise|\{\s*\}|\[\]|\?)$/;

/** For each verdict, what names the edits that it shares with enough others. */
export function sharedEdits(verdicts: readonly Verdict[], pairs: Pairs): Map<Verdict, string[]> {
  const edits = new Map(verdicts.map((verdict) => [verdict, editsOf(verdict, pairs)]));
  const places = new Map<string, Set<string>>();
  for (const [{ raised }, own] of edits)
    for (const [key] of own) places.set(key, (places.get(key) ?? new Set()).add(raised.spot.place.id));
  return new Map(
    [...edits].map(([verdict, own]) => [
      verdict,
      own.flatMap(([key, least]) => (places.get(key)!.size < least ? [] : key)),
    ]),
  );
}

function editsOf(verdict: Verdict, pairs: Pairs): [key: string, least: number][] {
  const { entry, path, kind, severity, message, witness, before = '', after = '' } = verdict.change;
  const { id, holder } = verdict.raised.spot.place;
  // One `export type *` takes the values of a whole module.
  if (kind === 'value-removed') return [[`${entry} ${severity} ${kind}`, VERY_MANY]];
  if (!witness || id.startsWith('export ') || id.startsWith('entry ')) return [];
  const edits: [string, number][] = [[witness.source + witness.error, MANY]];
  const add = (edit: string, least = MANY): number => edits.push([`${entry} ${severity} ${kind} ${edit}`, least]);
  // The author's edit to a dependency's types is its new range, unless the package exports them as its own.
  const { before: declared, type, value } = pairs.of(holder) ?? {};
  if (declared?.dependency !== undefined && !type && !value) edits.push([`${severity} ${declared.dependency}`, MANY]);
  const member = memberOf(verdict);
  // Members that come or go have nothing in common but a name.
  if (/member-(?:added|removed)/.test(kind)) {
    if (member !== undefined) add(member);
    return edits;
  }
  // Constants that became the same type were edited alike, whatever each one's value was.
  const told = message.replace(path, '').replace(/ from `['"\d].*` to /, '');
  if (id !== holder || kind.startsWith('type-parameter-')) add(`${id === holder || holder} ${told}`);
  const [lost, gained] = [surplus(before, after).filter((token) => !LITERAL.test(token)), surplus(after, before)];
  if (lost.length + gained.length === 0) return edits;
  const edit = `${lost.join()} ${gained.join()}`;
  add(edit, [...lost, ...gained].every((token) => KEYWORD.test(token)) ? VERY_MANY : MANY);
  if (member !== undefined) add(`${member} ${edit}`);
  return edits;
}

/** The name of the member that a change is to, or in. */
function memberOf({ change, raised: { spot } }: Verdict): string | undefined {
  const inner = spot.trail.findLast((words) => words.startsWith('member "'))?.slice('member "'.length, -1);
  if (inner !== undefined || spot.place.id === spot.place.holder) return inner;
  return /([^.[]*)(?:\[\w+\])?$/.exec(change.path)![1];
}

/** The tokens of which one text has more than another. */
function surplus(text: string, other: string): string[] {
  const counts = new Map<string, number>();
  for (const token of text.match(TOKEN) ?? []) counts.set(token, (counts.get(token) ?? 0) + 1);
  for (const token of other.match(TOKEN) ?? []) counts.set(token, (counts.get(token) ?? 0) - 1);
  return [...counts].flatMap(([token, count]) => (count > 0 ? token : [])).toSorted();
}
