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
  'three methods are edited alike': [
    'export declare class Rope { cut(): Rope; tie(): Rope; coil(): Rope }',
    { '): Rope': '): this' },
    ['risky override-broken Rope.cut subclassers'],
  ],
  'one name goes from three types': [
    `export interface Photo { id: string; thumb: string }
     export interface Video { id: string; thumb: string }
     export interface Audio { id: string; thumb: string; title: string }
     export declare function media(): [Photo, Video, Audio];`,
    { '; thumb: string': '', '; title: string': '' },
    ['breaking member-removed Audio.thumb callers', 'breaking member-removed Audio.title callers'],
  ],
  'one type takes the place of another in three results': [
    `export interface Feed<T> { next(): T }
     export declare function lines(): Generator<string>;
     export declare function sizes(of: string): Generator<number>;
     export declare function flags(): Promise<Generator<boolean>>;`,
    { Generator: 'Feed' },
    ['breaking return-changed flags callers'],
  ],
  'four results may be missing': [
    ['a', 'b', 'c', 'd'].map((name) => `export declare function ${name}(): string;`).join('\n'),
    { 'string;': 'string | null;' },
    ['a', 'b', 'c', 'd'].map((name) => `breaking return-widened ${name} callers`),
  ],
  'five results may be missing': [
    ['a', 'b', 'c', 'd', 'e'].map((name) => `export declare function ${name}(): string;`).join('\n'),
    { 'string;': 'string | null;' },
    ['breaking return-widened a callers'],
  ],
  'a type loses the members of its base': [
    `export interface Look { colour?: string; size?: number }
     export type Props = Look & { title: string };
     export declare function draw(look: Look, props: Props): void;`,
    { 'type Props = Look & { title: string };': 'interface Props { title: string }' },
    ['breaking member-removed Props.colour callers'],
  ],
  'a method and a static one of its name are edited alike': [
    'export declare class Bot { static on(name: string | number): void; on(name: string | number): void }',
    { ' | number': '' },
    ['breaking parameter-narrowed Bot.on callers'],
  ],
  'names are computed from an enum and a constant': [
    `export declare enum On { Open = 'open' }
     export declare const CLOSE = 'close';
     export interface Events { open: number; close: number }
     export declare function events(): Events;`,
    { 'open: number; close: number': '[On.Open]: number; [CLOSE]: string' },
    ['breaking property-changed Events.close callers'],
  ],
  '`any` becomes a class, and a primitive': [
    `export declare class Layer { id: number }
     export declare function add(layer: any): void;
     export declare function name(text: any): void;`,
    { 'layer: any': 'layer: Layer | Layer[] | null', 'text: any': 'text: string' },
    ['breaking parameter-narrowed name callers', 'risky parameter-narrowed add callers'],
  ],
  'only a function with an underscore takes a type': [
    'interface Config { url: string }\nexport declare function _connect(config: Config): void;\nexport {};',
    { 'url: string': 'url: string; key: string' },
    ['risky required-member-added Config.key callers'],
  ],
  'only an unstable function gives a type': [
    'interface Slice { id: string }\nexport declare function unstable_slice(): Slice;\nexport {};',
    { 'id: string': 'id?: string' },
    ['risky member-made-optional Slice.id callers'],
  ],
  'a class becomes a function, and loses its statics with its type': [
    'export declare class Backend { static kind: string; read(): void }',
    { 'class Backend { static kind: string; read(): void }': 'function Backend(): void;' },
    ['breaking type-removed Backend callers'],
  ],
  'an optional function changes beside methods, and among hooks': [
    `export interface Link { close: () => void; info?: () => void }
     export interface Hooks { ready?: () => void }
     export declare function open(): Link;
     export declare function hooks(): Hooks;`,
    { '?: () => void': '?: () => string' },
    ['breaking callback-result-changed Hooks.ready callers', 'risky callback-result-changed Link.info callers'],
  ],
  'an overload goes, and another takes less': [
    `export declare function mount(of: string, size: number | string): void;
     export declare function mount(of: Date): void;`,
    { 'export declare function mount(of: Date): void;': '', 'number | string': 'number' },
    ['breaking overload-removed mount callers'],
  ],
  'a callback may now be of a second kind, with other parameters and with the same': [
    `type Sync = (origin: string, done: () => void) => void;
     export declare function cors(options: { origin?: string | Sync }): void;
     export declare function hook(run: Sync): void;
     export {};`,
    {
      'string | Sync': 'string | Sync | ((origin: string) => Promise<void>)',
      'run: Sync': 'run: Sync | ((origin: string, done: () => void) => Promise<void>)',
    },
    ['breaking property-widened cors callers'],
  ],
  'a method leads back to its own type, which became generic': [
    `export type Log = { child(): Log };
     export declare function use(log: Log): Log;`,
    {
      'type Log = { child(): Log };':
        'interface Log<T extends Log<any> = Log<any>> { child(): T }\nexport interface Own extends Log<Own> { bind(): void }',
      '): Log;': '): Own;',
    },
    [],
  ],
  'an optional parameter becomes two overloads': [
    'export declare function pick(key: string, equal?: () => boolean): void;',
    {
      'equal?: () => boolean): void;': 'equal: () => boolean): void;\nexport declare function pick(key: string): void;',
    },
    ['breaking parameter-made-required pick callers'],
  ],
  'a computed bound takes less where nothing is inferred': [
    'export declare function not<Input, P extends unknown extends Input ? object : Input[]>(pattern: P): Input;',
    { 'unknown extends Input ? object : Input[]': 'Input[] | string' },
    ['breaking constraint-tightened not callers'],
  ],
  'a plugin takes a server, which hands out requests': [
    `export interface Incoming { cookie: string; end(): void }
     export interface Server { get(route: (request: Incoming) => void): Server; mount(other: Server): void }
     export declare function plugin(server: Server): void;`,
    { 'cookie: string': 'cookie: string | undefined' },
    ['breaking property-widened Incoming.cookie callers'],
  ],
  'five classes become types': [
    `${[...'ABCDE'].map((name) => `declare class ${name} { id: '${name}' }`).join('\n')}\nexport { A, B, C, D, E };`,
    { 'export {': 'export type {' },
    ['breaking value-removed A callers'],
  ],
  'a bound names a type that is no longer generic': [
    `export type Done<C> = (context: C) => void;
     export declare class Job<D extends Done<C> | null, C> { done: D; context: C }`,
    { 'Done<C> =': 'Done =', '(context: C)': '()', 'Done<C> |': 'Done |' },
    ['breaking type-parameter-removed Done callers'],
  ],
  'the handle of a component gains a method': [
    `export interface ListHandle { scroll(): void }
     interface Ref<T> { current: T }
     export declare function List(props: { ref: Ref<ListHandle> }): null;
     export declare function useList(): Ref<ListHandle>[];`,
    { 'scroll(): void': 'scroll(): void; stop(): void' },
    ['risky required-member-added ListHandle.stop implementers'],
  ],
  'three methods are removed': [
    'export declare class Rope { size: number; cut(): void; tie(): void; coil(): void }',
    { '; cut(): void; tie(): void; coil(): void': '' },
    ['coil', 'cut', 'tie'].map((name) => `breaking member-removed Rope.${name} callers`),
  ],
  'an alias in a namespace follows what it names': [
    `export type Log<Level> = (level: Level) => void;
     export declare namespace tools { type Writer<Level> = Log<Level> }`,
    { '<Level> =': '<Level extends string> =' },
    ['breaking constraint-tightened Log callers'],
  ],
  'a class loses its namespace': [
    'export declare class Index { size: number }\nexport declare namespace Index { type Key = string; type Hit = number }',
    { 'export declare namespace Index { type Key = string; type Hit = number }': '' },
    ['breaking export-removed Index.Key callers'],
  ],
  'a type parameter is added where nobody gives one, and where some do': [
    `export declare function where<Key extends string>(key: Key, value: number): void;
     export declare function store<State extends object>(state: State, size: number): State;`,
    { 'string>': 'string, Value>', 'object>': 'object, Value>', ': number': ': Value' },
    ['breaking type-parameter-added store callers', 'risky type-parameter-added where callers'],
  ],
  'a boxed type becomes its primitive': [
    'export declare function add(amount: number | BigInt): void;',
    { BigInt: 'bigint' },
    ['risky parameter-narrowed add callers'],
  ],
  'a brand that two results had is gone': [
    `type Pinned = { $$pinned: true };
     export declare function pin<T>(value: T): T & Pinned;
     export declare function pinAll(): { first: object & Pinned };
     export {};`,
    { '& Pinned': '& { $$held: true }' },
    ['risky member-removed pin callers'],
  ],
  'a long list of names that consumers pass gains one': [
    `export type Key = 'a' | 'b' | 'c' | 'd' | 'e' | 'f' | 'g' | 'h';
     export declare function on(key: Key, listener: (key: Key) => void): void;`,
    { "'h'": "'h' | 'i'" },
    ['risky type-widened Key callers'],
  ],
  'a long list of names that consumers only get gains one': [
    `export type Key = 'a' | 'b' | 'c' | 'd' | 'e' | 'f' | 'g' | 'h';
     export declare function pressed(): Key;`,
    { "'h'": "'h' | 'i'" },
    ['breaking type-widened Key callers'],
  ],
  'underscores mark what is private beside methods, and not in data': [
    `export interface Row { _id: string; title: string }
     export interface Cursor { next(): Row; _buffer: Row[]; open_: boolean }
     export declare class Reader { protected _read(): void }
     export declare function find(): Cursor;`,
    { '_id: string; ': '', '; _buffer: Row[]; open_: boolean': '', _read: '_pull' },
    [
      'breaking member-removed Reader._read subclassers',
      'breaking member-removed Row._id callers',
      'risky member-removed Cursor._buffer callers',
      'risky member-removed Cursor.open_ callers',
    ],
  ],
  'a component may now render nothing, and a function return it': [
    `interface ReactElement { key: string }
     export declare function Toast(): ReactElement;
     export declare function render(): ReactElement;
     export {};`,
    { '(): ReactElement': '(): ReactElement | null' },
    ['breaking return-widened render callers', 'risky return-widened Toast callers'],
  ],
  'a computed type takes what it refused': [
    'export type Table<Key> = Key extends string ? string[] : never[];',
    { ': never[];': ': Key extends number ? number[] : never[];' },
    ['risky type-changed Table callers'],
  ],
  'flags gain one, which joins a mask': [
    `export declare enum Mode { Read = 1, Write = 2, Run = 4, List = 8, All = 15 }
     export declare function modeOf(path: string): Mode;`,
    { 'All = 15': 'Own = 16, All = 31' },
    ['risky enum-value-changed Mode.All callers', 'risky enum-member-added Mode.Own callers'],
  ],
  'a count of nine that consumers only get gains one': [
    `export declare enum Step { A = 0, B = 1, C = 2, D = 3, E = 4, F = 5, G = 6, H = 7, I = 8 }
     export declare function step(): Step;`,
    { 'I = 8': 'I = 8, J = 9' },
    ['breaking enum-member-added Step.J callers'],
  ],
  'three functions lose one type parameter': [
    ['click', 'focus', 'hover'].map((name) => `export declare function ${name}<T = string>(target: T): T;`).join('\n'),
    { '<T = string>(target: T): T': '(target: unknown): any' },
    ['breaking type-parameter-removed click callers'],
  ],
  'a method no longer chains': [
    'export declare class Tree { prune(): this }',
    { this: 'void' },
    ['breaking return-changed Tree.prune callers'],
  ],
  'an option is added, and a function takes all of them': [
    `export interface Limits { size?: number }
     export declare function enforce(limits: Required<Limits>): void;`,
    { 'number }': 'number; depth?: number }' },
    ['breaking required-member-added Limits.depth callers'],
  ],
  'a driver with thirteen methods, which the package also makes, gains one': [
    `export interface Runner { ${[...'abcdefghijklm'].map((name) => `${name}(): void;`).join(' ')} }
     export declare class SqlRunner implements Runner { ${[...'abcdefghijklmn'].map((name) => `${name}(): any;`).join(' ')} }
     export declare function runner(): Runner;
     export declare function migrate(runner: Runner): void;`,
    { 'm(): void;': 'm(): void; n(): void;' },
    ['risky required-member-added Runner.n implementers'],
  ],
  'a recursion no longer counts its depth, and a list loses its items': [
    `export type Deep<T, Depth extends 1[] = []> = { value: T };
     export type List<T, Items extends 1[] = []> = { first: T };`,
    { ', Depth extends 1[] = []': '', ', Items extends 1[] = []': '' },
    ['breaking type-parameter-removed List callers', 'risky type-parameter-removed Deep callers'],
  ],
  'three constants become patterns': [
    `export declare const patterns: { readonly ip: '^a'; readonly id: '^b'; readonly url: '^c' };`,
    { "'^a'": 'RegExp', "'^b'": 'RegExp', "'^c'": 'RegExp' },
    ['breaking property-changed patterns.ip callers'],
  ],
  'two parameters become one object': [
    'export declare function send(text: string, urgent?: boolean): void;',
    { 'text: string, urgent?: boolean': 'message: { text: string; urgent?: boolean }' },
    ['breaking parameter-removed send callers'],
  ],
  'thirteen options with defaults gain one, and lose another': [
    `export interface Options { ${[...'abcdefghijklm'].map((name) => `${name}: number;`).join(' ')} }
     export declare const defaults: Options;
     export declare function parse(options: Options): void;
     export declare function convert(options?: Partial<Options>): void;`,
    { 'a: number;': 'n: string;' },
    ['breaking member-removed Options.a callers', 'breaking required-member-added Options.n callers'],
  ],
  'a handler, which the package also lists, is given more': [
    `export type ErrorHandler = (context: { code: number }) => void;
     export declare const handlers: ErrorHandler[];
     export declare function onError(handler: ErrorHandler): void;`,
    { 'code: number': 'code: number; path: string' },
    ['risky required-member-added ErrorHandler callers'],
  ],
  'a parameter is put in front': [
    'export declare function wait(job: () => void, delay: number): void;',
    { '(job': '(clock: Date, job' },
    ['breaking required-parameter-added wait callers'],
  ],
  'a builder whose methods take it as `this` gains an extension': [
    `export interface Query<Self> {
       ${[...'abcdefghijkl'].map((name) => `${name}(this: Self & Query<Self>): Self & Query<Self>;`).join(' ')}
     }
     export interface Paged { page(): void }
     export interface Sorted { sort(): void }
     export interface Counted { count(): void }
     export declare function query(): Paged & Sorted & Query<Paged & Sorted>;`,
    { 'Paged & Sorted': 'Paged & Sorted & Counted' },
    ['risky required-member-added query implementers'],
  ],
  'options are mixed with a namespace': [
    `declare namespace defaults { const size: number }
     export type Setup = typeof defaults & { name: string };
     export declare function start(setup: Setup): Setup;
     export {};`,
    { 'name: string': 'name: string; port: number' },
    ['breaking required-member-added Setup.port callers'],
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

test('members that are edited alike are listed, each with a true word for the edit', () => {
  const [{ also }] = changesOf('three methods are edited alike');
  expect(also.map(({ path, kind }) => `${path} ${kind}`).toSorted()).toEqual(
    [
      'coil override-broken',
      'coil return-narrowed',
      'cut return-narrowed',
      'tie override-broken',
      'tie return-narrowed',
    ].map((told) => `Rope.${told}`),
  );
});

test('a new parameter is named wherever it was put', () => {
  expect(changesOf('a parameter is put in front')[0].message).toBe('wait has the new required parameter "clock".');
});

test('an optional member is not said to be required', () => {
  expect(changesOf('an option is added, and a function takes all of them')[0].message).toBe(
    'Limits.depth was added, and a type that is computed from it requires it.',
  );
});

test('a strict gate makes breaking what has a witness, and nothing else', () => {
  expect(found.filter(({ severity, witness }) => severity === 'risky' && witness).length).toBeGreaterThan(3);
  for (const { severity, bump, witness } of strictly(found))
    expect([severity === 'breaking', bump === 'major']).toEqual([Boolean(witness), Boolean(witness)]);
});
