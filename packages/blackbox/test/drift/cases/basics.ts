import { breaking, compatible } from './case.js';

export default [
  breaking(
    'export-removed',
    `export declare function load(): void; export declare function save(): void;`,
    `export declare function load(): void;`,
    `import { save } from 'lib'; save();`,
  ),
  breaking(
    'class-becomes-type-only',
    `export declare class Cart { total(): number }`,
    `declare class Cart { total(): number } export type { Cart };`,
    `import { Cart } from 'lib'; new Cart();`,
  ),
  breaking(
    'parameter-narrowed',
    `export declare function pad(width: string | number): string;`,
    `export declare function pad(width: number): string;`,
    `import { pad } from 'lib'; pad('4');`,
  ),
  breaking(
    'required-parameter-added',
    `export declare function open(path: string): void;`,
    `export declare function open(path: string, mode: number): void;`,
    `import { open } from 'lib'; open('a');`,
  ),
  breaking(
    'optional-parameter-removed',
    `export declare function open(path: string, mode?: number): void;`,
    `export declare function open(path: string): void;`,
    `import { open } from 'lib'; open('a', 1);`,
  ),
  breaking(
    'return-widened',
    `export declare function find(): string;`,
    `export declare function find(): string | undefined;`,
    `import { find } from 'lib'; find().length;`,
  ),
  breaking(
    'required-option-added',
    `export interface Options { host: string } export declare function connect(o: Options): void;`,
    `export interface Options { host: string; port: number } export declare function connect(o: Options): void;`,
    `import { connect } from 'lib'; connect({ host: 'h' });`,
  ),
  breaking(
    'optional-option-removed',
    `export interface Options { host: string; port?: number } export declare function connect(o: Options): void;`,
    `export interface Options { host: string } export declare function connect(o: Options): void;`,
    `import { connect } from 'lib'; connect({ host: 'h', port: 1 });`,
  ),
  breaking(
    'unexported-type-changed',
    `interface Row { id: number } export declare function first(): Row; export {};`,
    `interface Row { id: string } export declare function first(): Row; export {};`,
    `import { first } from 'lib'; const id: number = first().id;`,
  ),
  breaking(
    'callback-argument-widened',
    `export declare function each(visit: (item: string) => void): void;`,
    `export declare function each(visit: (item: string | null) => void): void;`,
    `import { each } from 'lib'; each((item) => { item.length; });`,
  ),
  breaking(
    'overload-removed',
    `export declare function read(p: string): string; export declare function read(p: string, raw: true): Uint8Array;`,
    `export declare function read(p: string): string;`,
    `import { read } from 'lib'; read('a', true);`,
  ),
  breaking(
    'constraint-tightened',
    `export declare function keep<T>(value: T): T;`,
    `export declare function keep<T extends object>(value: T): T;`,
    `import { keep } from 'lib'; keep(1);`,
  ),
  breaking(
    'type-guard-lost',
    `export declare function isText(x: unknown): x is string;`,
    `export declare function isText(x: unknown): boolean;`,
    `import { isText } from 'lib'; declare const x: unknown; if (isText(x)) x.length;`,
  ),
  breaking(
    'constructor-hidden',
    `export declare class Pool { constructor(size: number) }`,
    `export declare class Pool { private constructor(); static of(size: number): Pool }`,
    `import { Pool } from 'lib'; new Pool(1);`,
  ),
  breaking(
    'abstract-member-added',
    `export declare abstract class Shape { abstract area(): number }`,
    `export declare abstract class Shape { abstract area(): number; abstract edges(): number }`,
    `import { Shape } from 'lib'; class Dot extends Shape { area() { return 0; } }`,
  ),
  breaking(
    'protected-member-removed',
    `export declare class View { protected layout(): void }`,
    `export declare class View { }`,
    `import { View } from 'lib'; class Mine extends View { run() { this.layout(); } }`,
  ),
  breaking(
    'property-made-readonly',
    `export declare class Timer { delay: number }`,
    `export declare class Timer { readonly delay: number }`,
    `import { Timer } from 'lib'; new Timer().delay = 1;`,
  ),
  breaking(
    'returned-union-widened',
    `export type State = 'on' | 'off'; export declare function state(): State;`,
    `export type State = 'on' | 'off' | 'idle'; export declare function state(): State;`,
    `import { state } from 'lib'; const s: 'on' | 'off' = state();`,
  ),
  breaking(
    'enum-member-removed',
    `export declare enum Level { Low = 0, High = 1 }`,
    `export declare enum Level { Low = 0 }`,
    `import { Level } from 'lib'; Level.High;`,
  ),
  breaking(
    'open-interface-member-added',
    `/** @open */ export interface Loader { load(): string } export declare function standard(): Loader;`,
    `/** @open */ export interface Loader { load(): string; cancel(): void } export declare function standard(): Loader;`,
    `import type { Loader } from 'lib'; const l: Loader = { load: () => '' };`,
  ),

  compatible(
    'export-added',
    `export declare function load(): void;`,
    `export declare function load(): void; export declare function save(): void;`,
  ),
  compatible(
    'parameter-widened',
    `export declare function pad(width: number): string;`,
    `export declare function pad(width: string | number): string;`,
  ),
  compatible(
    'optional-parameter-added',
    `export declare function open(path: string): void;`,
    `export declare function open(path: string, mode?: number): void;`,
  ),
  compatible(
    'return-narrowed',
    `export declare function find(): string | undefined;`,
    `export declare function find(): string;`,
  ),
  compatible(
    'input-only-union-widened',
    `export interface Options { mode?: 'a' } export declare function run(o: Options): void;`,
    `export interface Options { mode?: 'a' | 'b' } export declare function run(o: Options): void;`,
  ),
  compatible(
    'output-only-property-added',
    `export interface Stats { hits: number } export declare function stats(): Stats;`,
    `export interface Stats { hits: number; misses: number } export declare function stats(): Stats;`,
  ),
  compatible(
    'sealed-interface-member-added',
    `/** @sealed */ export interface Handle { close(): void } export declare function open(): Handle; export declare function use(h: Handle): void;`,
    `/** @sealed */ export interface Handle { close(): void; flush(): void } export declare function open(): Handle; export declare function use(h: Handle): void;`,
  ),
  compatible(
    'private-member-changed',
    `export declare class Cart { private items; total(): number } export declare function pay(c: Cart): Cart;`,
    `export declare class Cart { #private; total(): number } export declare function pay(c: Cart): Cart;`,
  ),
  compatible(
    'names-and-order-changed',
    `export declare function pick<T>(list: T[], by: 'a' | 'b'): T;`,
    `type By = 'b' | 'a'; export declare function pick<Item>(items: Array<Item>, key: By): Item; export {};`,
  ),
  compatible(
    'member-moved-to-base',
    `export declare class Button { click(): void }`,
    `declare class Control { click(): void } export declare class Button extends Control { } export {};`,
  ),
  compatible(
    'internal-export-removed',
    `export declare function load(): void; /** @internal */ export declare function _reset(): void;`,
    `export declare function load(): void;`,
  ),
  compatible(
    'type-parameter-with-default-added',
    `export interface Page { items: string[] } export declare function page(): Page;`,
    `export interface Page<T = string> { items: T[] } export declare function page(): Page;`,
  ),
];
