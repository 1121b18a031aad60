// Who breaks, and what is told once. The verdicts are model-labelled, and are those of the default gate.
import { join } from 'node:path';
import { project } from '@glassbox/fixtures';
import { beforeAll, expect, test } from 'vitest';
import { findChanges } from '../../dist/drift/changes.js';
import { strictly } from '../../dist/drift/order.js';
import { install, sideIn } from './consumers.js';

/** Each has the old declarations, the edits that make the new ones, and every change that is not compatible. */
const CASES = {
  'a result is widened': [
    'export declare function find(): string;',
    { 'string;': 'string | undefined;' },
    ['breaking return-widened find callers'],
  ],
  'an adapter needs a further method': [
    'export interface Adapter { get(): string }\nexport declare function use(adapter: Adapter): void;',
    { 'string }': 'string; drop(): void }' },
    ['breaking required-member-added Adapter.drop implementers'],
  ],
  'an abstract class needs a further method': [
    'export declare abstract class Job { abstract run(): void }',
    { 'void }': 'void; abstract stop(): void }' },
    ['breaking abstract-member-added Job.stop subclassers'],
  ],
  'a method of a plain class narrows its result': [
    'export declare class Cart { total(): number | string }',
    { ' | string': '' },
    ['risky override-broken Cart.total subclassers'],
  ],
  'a method of a class with protected members narrows its result': [
    'export declare class Cart { protected items: string[]; total(): number | string }',
    { ' | string }': ' }' },
    ['breaking override-broken Cart.total subclassers'],
  ],
  'a constant list gains an item': [
    "export declare const SEASONS: readonly ['spring', 'summer'];",
    { "'summer'": "'summer', 'winter'" },
    ['risky type-changed SEASONS callers'],
  ],
  'a result that only the package builds gains a field': [
    `export type ReadGauge = (name: string) => { level: number };
     export type Panel = { read: ReadGauge };
     export declare function createPanel(): Panel;
     export declare function mount(panel: Panel): void;`,
    { 'level: number': 'level: number; rising: boolean' },
    ['risky required-member-added ReadGauge callers'],
  ],
  'an option that a hook can read back is widened': [
    `export type Backoff = { delays?: number[] };
     export type Settings = { backoff?: Backoff; prepare?: (settings: Settings) => void };
     export declare function poll(settings: Settings): void;`,
    { 'number[]': 'readonly number[]' },
    ['risky property-widened Backoff.delays callers'],
  ],
  'a parameter becomes conditional, which only a generic caller notices': [
    `export interface Inbox<Letter> { listen: (reader: (letter: Letter) => void) => void }
     export declare function inbox<Letter>(): Inbox<Letter>;`,
    { 'reader: ': 'reader: [Letter] extends [never] ? () => void : ' },
    ['breaking parameter-changed Inbox.listen callers'],
  ],
  'an extractor no longer matches what the factory makes': [
    `interface Recipe<State, Tools = void> { start: State; tools: Tools }
     export declare function recipe<State, Tools>(start: State, tools: Tools): Recipe<State, Tools>;
     export type StateOf<R> = R extends Recipe<infer State, any> ? State : never;
     export {};`,
    {
      'Tools = void> {': 'Effect = unknown, Tools = void> { onEffect: (effect: Effect) => void;',
      '): Recipe<State, ': '): Recipe<State, never, ',
      'State, any': 'State, any, any',
    },
    ['breaking type-changed StateOf callers'],
  ],
  'a bound changes, and the members follow it': [
    `export declare class Worker { id: number }
     export declare class Crew<T extends Worker = Worker> { private constructor(); members: Set<T>; lead(): T }
     export declare function crew(): Crew;`,
    {
      'Worker = Worker': 'typeof Worker = typeof Worker',
      'Set<T>': 'Set<InstanceType<T>>',
      '(): T': '(): InstanceType<T>',
    },
    ['breaking constraint-tightened Crew callers'],
  ],
  'a function is exported again in the default object': [
    `export declare const slot: (value: string | null) => string;
     declare const everything: { slot: (value: string | null) => string };
     export default everything;`,
    { ' | null': '' },
    ['breaking parameter-narrowed slot callers'],
  ],
  'a member is removed from a base of several classes': [
    `export declare class Base { id: string; name: string }
     export declare class Left extends Base {}
     export declare class Right extends Base {}`,
    { 'id: string; ': '' },
    ['breaking member-removed Base.id callers'],
  ],
  'a callback no longer gets the interface that consumers merge into': [
    `declare class Line { send(text: string): void }
     export interface Caller extends Line {}
     export declare function onCall(answer: (caller: Caller) => void): void;
     export {};`,
    { 'caller: Caller': 'caller: Line' },
    ['risky merging-lost onCall augmenters'],
  ],
  'a computed type is respelled, and no sample shows a difference': [
    'export type IsText<T> = T extends string ? true : false;',
    { 'T extends string ? true : false': 'T extends unknown ? ([T] extends [string] ? true : false) : never' },
    ['risky type-changed IsText undefined'],
  ],
  'a type that the package only computes with needs a type argument': [
    'export interface Chars { top: string }\nexport declare function draw(chars: Partial<Chars>): void;',
    { 'Chars {': 'Chars<T> {', '<Chars>': '<Chars<1>>' },
    ['breaking type-parameter-added Chars callers'],
  ],
};

const names = Object.keys(CASES);
const entryOf = (name) => `./${names.indexOf(name)}`;
let found;
const changesOf = (name) => found.filter(({ entry }) => entry === entryOf(name));

beforeAll(() => {
  const root = project();
  const exports = Object.fromEntries(names.map((name) => [entryOf(name), `${entryOf(name)}.js`]));
  const sides = [false, true].map((isNew) => {
    const files = Object.values(CASES).map(([text, edits], index) => [
      `${index}.d.ts`,
      isNew ? Object.entries(edits).reduce((all, [was, is]) => all.replaceAll(was, is), text) : text,
    ]);
    const contents = { 'package.json': { exports }, ...Object.fromEntries(files) };
    return sideIn(install(join(root, String(isNew)), contents, `1.${Number(isNew)}.0`));
  });
  found = findChanges(...sides);
}, 120_000);

test.each(names)('%s', (name) => {
  const told = changesOf(name)
    .filter(({ severity }) => severity !== 'compatible')
    .map(({ severity, kind, path, who }) => `${severity} ${kind} ${path} ${who}`);
  expect(told).toEqual(CASES[name][2]);
});

test('the other places of a cause are in its `also`', () => {
  const [{ also }] = changesOf('a function is exported again in the default object');
  expect(also.map(({ path }) => path)).toEqual(['default.slot']);
});

test('a strict gate makes breaking what has a witness, and nothing else', () => {
  expect(found.filter(({ severity, witness }) => severity === 'risky' && witness).length).toBeGreaterThan(3);
  for (const { severity, bump, witness } of strictly(found))
    expect([severity === 'breaking', bump === 'major']).toEqual([Boolean(witness), Boolean(witness)]);
});
