import { breaking, compatible, risky } from './case.js';

export default [
  breaking(
    'open-class-now-sealed',
    `/** @open */ export declare class S { top(): 1 }`,
    `/** @sealed */ declare class S$ { top(): 1 } export interface S extends S$ {} export declare const S: { new (notOpen: never): 'S is not open outside lib'; new (): S; readonly prototype: S }; export {};`,
    `import { S } from 'lib'; class M extends S {}`,
  ),
  breaking(
    'member-no-longer-open',
    `/** @open */ export declare class V { 
/** @open */ chain(): this }`,
    `/** @open */ export declare class V { 
/** @sealed */ get chain(): () => this }`,
    `import { V } from 'lib'; class M extends V { chain() { return this; } }`,
  ),
  breaking(
    'internal-setter-enforced',
    `export declare class V { count: number }`,
    `export declare class V { 
/** @readonly */ get count(): number }`,
    `import { V } from 'lib'; new V().count = 1;`,
  ),
  breaking(
    'internal-stripped',
    `export declare class V { a(): 1; b(): 2 } export declare function g(): void;`,
    `export declare class V { a(): 1; } 
/** @internal */ declare function g(): void; export {};`,
    `import { g } from 'lib'; g();`,
    ['V.b', 'g'],
  ),
  breaking(
    'export-statement-made-type-only',
    `declare function f(): void; export { f };`,
    `declare function f(): void; export type { f };`,
    `import { f } from 'lib'; f();`,
  ),
  breaking(
    'enum-made-type-only',
    `declare enum E { A = 0 } export { E };`,
    `declare enum E { A = 0 } export type { E };`,
    `import { E } from 'lib'; E.A;`,
  ),
  breaking(
    'value-and-type-lose-type',
    `export declare const S: 1; export type S = 1;`,
    `export declare const S: 1;`,
    `import { S } from 'lib'; let s: S;`,
  ),
  breaking(
    'open-member-argument-removed',
    `/** @open */ export declare class A { 
/** @open */ protected hook(a: 1, b: 2): void }`,
    `/** @open */ export declare class A { 
/** @open */ protected hook(a: 1): void }`,
    `import { A } from 'lib'; class B extends A { protected hook(a: 1, b: 2) {} }`,
  ),
  breaking(
    'abstract-parameter-added',
    `export declare abstract class A { abstract m(a: 1): void }`,
    `export declare abstract class A { abstract m(a: 1, b: 2): void }`,
    `import { A } from 'lib'; declare const a: A; a.m(1);`,
  ),
  breaking(
    'abstract-made-async',
    `/** @open */ export declare abstract class A { protected abstract m(): void }`,
    `/** @open */ export declare abstract class A { protected abstract m(): Promise<void> }`,
    `import { A } from 'lib'; class B extends A { protected m() {} }`,
  ),
  breaking(
    'abstract-inherited-added',
    `declare abstract class Base { } export declare abstract class A extends Base {} export {};`,
    `declare abstract class Base { abstract m(): void } export declare abstract class A extends Base {} export {};`,
    `import { A } from 'lib'; class B extends A {}`,
  ),
  breaking(
    'abstract-context-member-removed',
    `interface Ctx { a: 1; b?: 2 } export declare abstract class A { protected readonly ctx: Ctx } export {};`,
    `interface Ctx { a: 1; } export declare abstract class A { protected readonly ctx: Ctx } export {};`,
    `import { A } from 'lib'; class B extends A { r() { this.ctx.b; } }`,
  ),
  breaking(
    'class-argument-in-constructor-options',
    `export interface O { a: 1; } export declare class A { constructor(o: O) }`,
    `export interface O { a: 1; b: 2 } export declare class A { constructor(o: O) }`,
    `import { A } from 'lib'; new A({ a: 1 });`,
  ),
  breaking(
    'setter-only-input',
    `export interface O { a: 1; } export declare class A { set options(o: O) }`,
    `export interface O { a: 1; b: 2 } export declare class A { set options(o: O) }`,
    `import { A } from 'lib'; new A().options = { a: 1 };`,
  ),
  breaking(
    'static-factory-input',
    `export interface O { a: 1; } 
/** @sealed */ export declare class A { private constructor(); static of(o: O): A }`,
    `export interface O { a: 1; b: 2 } 
/** @sealed */ export declare class A { private constructor(); static of(o: O): A }`,
    `import { A } from 'lib'; A.of({ a: 1 });`,
  ),
  breaking(
    'returned-function-input',
    `export interface O { a: 1; } export declare function f(): Promise<{ send(o: O): void }>;`,
    `export interface O { a: 1; b: 2 } export declare function f(): Promise<{ send(o: O): void }>;`,
    `import { f } from 'lib'; f().then((c) => c.send({ a: 1 }));`,
  ),
  breaking(
    'callback-of-callback-input',
    `export interface O { a: 1; } export declare function f(cb: (done: (o: O) => void) => void): void;`,
    `export interface O { a: 1; b: 2 } export declare function f(cb: (done: (o: O) => void) => void): void;`,
    `import { f } from 'lib'; f((done) => done({ a: 1 }));`,
  ),
  breaking(
    'input-in-record-of-arrays',
    `export interface O { a: 1; } export declare function f(m: Record<string, readonly O[]>): void;`,
    `export interface O { a: 1; b: 2 } export declare function f(m: Record<string, readonly O[]>): void;`,
    `import { f } from 'lib'; f({ k: [{ a: 1 }] });`,
  ),
  breaking(
    'readonly-wrapped-input',
    `export interface O { a: 1; } export declare function f(o: Readonly<O>): void;`,
    `export interface O { a: 1; b: 2 } export declare function f(o: Readonly<O>): void;`,
    `import { f } from 'lib'; f({ a: 1 });`,
  ),
  breaking(
    'omit-wrapped-input',
    `export interface U { id: 1; a: 1; } export declare function get(): U; export declare function add(u: Omit<U, 'id'>): void;`,
    `export interface U { id: 1; a: 1; b: 2 } export declare function get(): U; export declare function add(u: Omit<U, 'id'>): void;`,
    `import { add } from 'lib'; add({ a: 1 });`,
  ),
  breaking(
    'nested-below-partial',
    `export interface R { n: 1; } export interface O { r: R } export declare function f(o: Partial<O>): void;`,
    `export interface R { n: 1; d: 2 } export interface O { r: R } export declare function f(o: Partial<O>): void;`,
    `import { f } from 'lib'; f({ r: { n: 1 } });`,
  ),
  breaking(
    'readonly-wrapped-output',
    `export interface S { a: 1; b: 2 } export declare function f(): Readonly<S>;`,
    `export interface S { a: 1; } export declare function f(): Readonly<S>;`,
    `import { f } from 'lib'; f().b;`,
  ),
  breaking(
    'prettified-input',
    `type P<T> = { [K in keyof T]: T[K] } & {}; interface O { a: 1; } export declare function f(o: P<O & { c?: 1 }>): void; export {};`,
    `type P<T> = { [K in keyof T]: T[K] } & {}; interface O { a: 1; b: 2 } export declare function f(o: P<O & { c?: 1 }>): void; export {};`,
    `import { f } from 'lib'; f({ a: 1 });`,
  ),
  breaking(
    'maybe-promise-alias',
    `type M<T> = T | Promise<T>; export interface R { a: 1; } export declare function f(cb: () => M<R>): void; export {};`,
    `type M<T> = T | Promise<T>; export interface R { a: 1; b: 2 } export declare function f(cb: () => M<R>): void; export {};`,
    `import { f } from 'lib'; f(() => ({ a: 1 }));`,
  ),
  breaking(
    'generic-default-input',
    `export interface O { a: 1; } export declare class C<T = O> { set(v: T): void }`,
    `export interface O { a: 1; b: 2 } export declare class C<T = O> { set(v: T): void }`,
    `import { C } from 'lib'; new C().set({ a: 1 });`,
  ),
  breaking(
    'union-of-classes-grew',
    `export declare class A { private a } export declare class B { private b } export type N = A; export declare function f(): N;`,
    `export declare class A { private a } export declare class B { private b } export type N = A | B; export declare function f(): N;`,
    `import { A, f } from 'lib'; const a: A = f();`,
  ),
  breaking(
    'union-of-interfaces-grew',
    `export interface A { t: 'a' } export interface B { t: 'b' } export declare function on(cb: (e: A | B) => void): void;`,
    `export interface A { t: 'a' } export interface B { t: 'b' } export interface C { t: 'c' } export declare function on(cb: (e: A | B | C) => void): void;`,
    `import { A, B, on } from 'lib'; on((e) => { const x: A | B = e; });`,
  ),
  breaking(
    'enum-in-callback-grew',
    `export declare const enum E { A = 'a', } export declare function on(cb: (e: { readonly k: E }) => void): void;`,
    `export declare const enum E { A = 'a', B = 'b' } export declare function on(cb: (e: { readonly k: E }) => void): void;`,
    `import { E, on } from 'lib'; on((e) => { const k: E.A = e.k; });`,
  ),
  breaking(
    'enum-member-renamed',
    `export declare enum E { A = 0 } export declare function f(e: E): void;`,
    `export declare enum E { Alpha = 0 } export declare function f(e: E): void;`,
    `import { E, f } from 'lib'; f(E.A);`,
  ),
  breaking(
    'enum-result-to-number',
    `export declare enum E { A = 'a' } export declare function f(): E;`,
    `export declare enum E { A = 'a' } export declare function f(): string;`,
    `import { E, f } from 'lib'; const e: E = f();`,
  ),
  breaking(
    'tuple-rest-element',
    `export declare function f(p: [string, ...(number | null)[]]): void;`,
    `export declare function f(p: [string, ...number[]]): void;`,
    `import { f } from 'lib'; f(['a', null]);`,
  ),
  breaking(
    'labelled-tuple-swapped',
    `export declare function f(): [e: Error | null, v: string];`,
    `export declare function f(): [v: string, e: Error | null];`,
    `import { f } from 'lib'; f()[1].length;`,
  ),
  breaking(
    'optional-callback-argument',
    `export declare function f(cb: (e: Error | null, v: string) => void): void;`,
    `export declare function f(cb: (e: Error | null, v?: string) => void): void;`,
    `import { f } from 'lib'; f((e, v) => v.length);`,
  ),
  breaking(
    'rest-callback-arguments',
    `export declare function f(cb: (...a: any[]) => void): void;`,
    `export declare function f(cb: (...a: unknown[]) => void): void;`,
    `import { f } from 'lib'; f((a: string) => {});`,
  ),
  breaking(
    'async-assertion-of-type',
    `export declare function parse<T>(s: string): T;`,
    `export declare function parse<T>(s: string): T | null;`,
    `import { parse } from 'lib'; parse<string>('a').length;`,
  ),
  breaking(
    'constraint-on-second',
    `export declare function set<K extends string, V>(k: K, v: V): void;`,
    `export declare function set<K extends string, V extends object>(k: K, v: V): void;`,
    `import { set } from 'lib'; set('a', 1);`,
  ),
  breaking(
    'dependent-constraint',
    `export declare function cast<A, B>(a: A, b: B): void;`,
    `export declare function cast<A, B extends A>(a: A, b: B): void;`,
    `import { cast } from 'lib'; cast<string, number>('a', 1);`,
  ),
  breaking(
    'readonly-array-constraint',
    `export declare function f<T extends readonly unknown[]>(x: T): void;`,
    `export declare function f<T extends unknown[]>(x: T): void;`,
    `import { f } from 'lib'; declare const list: readonly number[]; f(list);`,
  ),
  breaking(
    'indexed-signature-made-readonly',
    `export interface M { [k: string]: number } export declare function f(): M;`,
    `export interface M { readonly [k: string]: number } export declare function f(): M;`,
    `import { f } from 'lib'; f().a = 1;`,
  ),
  breaking(
    'symbol-index-dropped',
    `export declare function f(k: PropertyKey): void;`,
    `export declare function f(k: string | number): void;`,
    `import { f } from 'lib'; f(Symbol());`,
  ),
  breaking(
    'bigint-literal',
    `export declare function f(n: 1n | -1): void;`,
    `export declare function f(n: 1n): void;`,
    `import { f } from 'lib'; f(-1);`,
  ),
  breaking(
    'non-nullable-dropped',
    `export declare function must<T>(x: T): NonNullable<T>;`,
    `export declare function must<T>(x: T): T;`,
    `import { must } from 'lib'; declare const s: string | null; must(s).length;`,
  ),
  breaking(
    'instance-of-constructor',
    `export declare function make<C extends new () => any>(c: C): InstanceType<C>;`,
    `export declare function make<C extends new () => any>(c: C): object;`,
    `import { make } from 'lib'; make(Date).getTime();`,
  ),
  breaking(
    'mixin-result',
    `export declare function mix<B extends new (...a: any[]) => {}>(b: B): B & (new (...a: any[]) => { tag: string });`,
    `export declare function mix<B extends new (...a: any[]) => {}>(b: B): B & (new (...a: any[]) => { });`,
    `import { mix } from 'lib'; new (mix(Date))().tag;`,
  ),
  breaking(
    'this-argument-of-options',
    `export declare function def<D>(o: { data: D; run(this: D): void }): void;`,
    `export declare function def<D>(o: { data: D; run(): void }): void;`,
    `import { def } from 'lib'; def({ data: { n: 1 }, run() { this.n; } });`,
  ),
  compatible(
    'sealed-class-grew',
    `/** @sealed */ declare class S$ { top(): 1; } export interface S extends S$ {} export declare const S: { new (notOpen: never): 'S is not open outside lib'; new (): S; readonly prototype: S }; export declare function use(s: S): S; export {};`,
    `/** @sealed */ declare class S$ { top(): 1; size(): 2 } export interface S extends S$ {} export declare const S: { new (notOpen: never): 'S is not open outside lib'; new (): S; readonly prototype: S }; export declare function use(s: S): S; export {};`,
  ),
  compatible(
    'sealed-interface-grew',
    `declare const sealed: unique symbol; 
/** @sealed */ export interface T { readonly id: 1; readonly [sealed]: 'T' } export declare function use(t: T): void; export {};`,
    `declare const sealed: unique symbol; 
/** @sealed */ export interface T { readonly id: 1; readonly n: 2; readonly [sealed]: 'T' } export declare function use(t: T): void; export {};`,
  ),
  compatible(
    'open-member-argument-widened',
    `/** @open */ export declare class A { 
/** @open */ m(a: 1): void }`,
    `/** @open */ export declare class A { 
/** @open */ m(a: 1 | 2): void }`,
  ),
  compatible(
    'abstract-given-a-body',
    `export declare abstract class A { abstract m(): void; abstract n(): void }`,
    `export declare abstract class A { m(): void; abstract n(): void }`,
  ),
  compatible(
    'abstract-optional-argument',
    `export declare abstract class A { abstract m(a: 1): void }`,
    `export declare abstract class A { abstract m(a: 1, b?: 2): void }`,
  ),
  compatible('protected-added', `export declare class A { }`, `export declare class A { protected m(): void }`),
  compatible(
    'private-constructor-changed',
    `export declare class A { private constructor(); static of(): A }`,
    `export declare class A { private constructor(a: 1); static of(): A }`,
  ),
  compatible(
    'plugin-optional-hook-added',
    `/** @open */ export interface P { name: string; } export declare function use(p: P): void;`,
    `/** @open */ export interface P { name: string; stop?(): void } export declare function use(p: P): void;`,
  ),
  compatible(
    'plugin-result-widened',
    `export interface P { load(): string } export declare function use(p: P): void;`,
    `export interface P { load(): string | null } export declare function use(p: P): void;`,
  ),
  compatible(
    'plugin-argument-added',
    `export interface P { load(id: string): void } export declare function use(p: P): void;`,
    `export interface P { load(id: string, ssr: boolean): void } export declare function use(p: P): void;`,
  ),
  compatible(
    'plugin-argument-narrowed',
    `export interface P { load(id: string | null): void } export declare function use(p: P): void;`,
    `export interface P { load(id: string): void } export declare function use(p: P): void;`,
  ),
  compatible(
    'output-method-result-narrowed',
    `export interface H { read(): string | null } export declare function open(): H;`,
    `export interface H { read(): string } export declare function open(): H;`,
  ),
  compatible(
    'output-method-parameter-widened',
    `export interface H { write(s: string): void } export declare function open(): H;`,
    `export interface H { write(s: string | Uint8Array): void } export declare function open(): H;`,
  ),
  compatible(
    'returned-function-option-widened',
    `export interface O { m: 1 } export declare function f(): (o: O) => void;`,
    `export interface O { m: 1 | 2 } export declare function f(): (o: O) => void;`,
  ),
  compatible(
    'callback-of-callback-widened',
    `export declare function f(cb: (done: (e?: Error) => void) => void): void;`,
    `export declare function f(cb: (done: (e?: Error | string) => void) => void): void;`,
  ),
  compatible(
    'class-option-widened',
    `export interface O { m?: 1 } export declare class A { constructor(o?: O); run(o: O): void }`,
    `export interface O { m?: 1 | 2 } export declare class A { constructor(o?: O); run(o: O): void }`,
  ),
  compatible(
    'class-result-union-narrowed',
    `export type S = 'a' | 'b'; export declare class A { state(): S }`,
    `export type S = 'a'; export declare class A { state(): S }`,
  ),
  compatible(
    'omit-hides-the-change',
    `interface U { a: 1; secret: 2 } export declare function get(): Omit<U, 'secret'>; export {};`,
    `interface U { a: 1; } export declare function get(): Omit<U, 'secret'>; export {};`,
  ),
  compatible(
    'enum-reordered',
    `export declare enum E { A = 0, B = 1 } export declare function f(e: E): E;`,
    `export declare enum E { B = 1, A = 0 } export declare function f(e: E): E;`,
  ),
  compatible(
    'readonly-tuple-accepted',
    `export declare function f(p: [1, 2]): void;`,
    `export declare function f(p: readonly [1, 2]): void;`,
  ),
  compatible(
    'result-null-to-never-null',
    `export declare function f<T>(x: T): T | undefined;`,
    `export declare function f<T>(x: T): T;`,
  ),
  compatible(
    'generic-made-const-for-inputs',
    `export declare function f<T>(x: T): void;`,
    `export declare function f<const T>(x: T): void;`,
  ),
  compatible(
    'parameter-destructured',
    `export declare function f(o: { a: 1 }): void;`,
    `export declare function f({ a }: { a: 1 }): void;`,
  ),
  compatible(
    'default-export-aliased',
    `export default function f(): void;`,
    `declare function f(): void; export { f, f as default };`,
  ),
  compatible(
    'function-gains-properties',
    `export declare function f(): void;`,
    `export declare function f(): void; export declare namespace f { const v: 1 }`,
  ),
  compatible(
    'constant-narrowed',
    `export declare const n: number; export declare const o: { readonly a: string | null };`,
    `export declare const n: 1; export declare const o: { readonly a: string };`,
  ),
  compatible(
    'accessor-to-readonly-property',
    `/** @sealed */ export declare class A { get n(): 1 }`,
    `/** @sealed */ export declare class A { readonly n: 1 }`,
  ),
  compatible(
    'getter-gains-setter',
    `export declare class A { get n(): 1; }`,
    `export declare class A { get n(): 1; set n(v: 1) }`,
  ),
  compatible(
    'object-parameter-loses-optional-key-to-index',
    `export declare function f(o: { a?: string }): void;`,
    `export declare function f(o: { [k: string]: string | undefined }): void;`,
  ),
  compatible(
    'nullable-union-regrouped',
    `type M<T> = T | null; export declare function f(a: M<1> | undefined): M<M<1>>; export {};`,
    `type M<T> = T | null; export declare function f(a: M<1 | undefined>): 1 | null; export {};`,
  ),
  risky(
    'conditional-branches-swapped-equivalently',
    `export type K<T> = T extends string ? 1 : T extends number ? 2 : 3;`,
    `export type K<T> = T extends number ? 2 : T extends string ? 1 : 3;`,
  ),
  compatible(
    'mapped-respelled-as-utility',
    `export type Opt<T> = { [K in keyof T]?: T[K] }; export declare function f<T>(a: T, b: Opt<T>): void;`,
    `export type Opt<T> = Partial<T>; export declare function f<T>(a: T, b: Opt<T>): void;`,
  ),
  compatible(
    'recursive-alias-unrolled',
    `export type L = { next?: L }; export declare function f(l: L): L;`,
    `export type L = { next?: { next?: L } }; export declare function f(l: L): L;`,
  ),
];
