import { breaking, compatible, risky, unchanged } from './case.js';

export default [
  risky(
    'class-tagged-sealed',
    `/** @open */ export declare class A { m(): void }`,
    `/** @sealed */ export declare class A { m(): void }`,
    'major',
  ),
  risky(
    'member-tagged-final',
    `export declare class A { 
/** @open */ m(): void }`,
    `export declare class A { 
/** @final */ m(): void }`,
    'major',
  ),
  risky(
    'export-tagged-internal',
    `/** @public */ export declare function f(): void;`,
    `/** @internal */ export declare function f(): void;`,
    'major',
  ),
  risky(
    'member-tagged-internal',
    `export declare class A { 
/** @public */ m(): void }`,
    `export declare class A { 
/** @internal */ m(): void }`,
    'major',
  ),
  risky(
    'export-tagged-beta',
    `/** @public */ export declare function f(): void;`,
    `/** @beta */ export declare function f(): void;`,
    'major',
  ),
  risky(
    'interface-tagged-sealed',
    `/** @open */ export interface A { a: 1 } export declare function f(a: A): void;`,
    `/** @sealed */ export interface A { a: 1 } export declare function f(a: A): void;`,
    'major',
  ),
  risky(
    'property-tagged-readonly',
    `export declare class A { 
/** Count. */ n: number }`,
    `export declare class A { 
/** @readonly */ n: number }`,
    'major',
  ),
  risky(
    'unresolved-type-swapped',
    `import type { A } from 'absent'; export declare function f(): A;`,
    `import type { B } from 'absent'; export declare function f(): B;`,
    'patch',
  ),
  breaking(
    'sealed-member-removed',
    `/** @sealed */ export interface H { a(): 1; b(): 1 } export declare function use(h: H): void;`,
    `/** @sealed */ export interface H { a(): 1; } export declare function use(h: H): void;`,
    `import { H } from 'lib'; declare const h: H; h.b();`,
    ['H.b'],
  ),
  breaking(
    'input-tag-grew',
    `/** @input */ export interface O { a: 1; } export declare function defaults(): O;`,
    `/** @input */ export interface O { a: 1; b: 2 } export declare function defaults(): O;`,
    `import { O } from 'lib'; const o: O = { a: 1 };`,
    ['O.b'],
  ),
  breaking(
    'interface-sealed-by-brand',
    `/** @open */ export interface T { a: 1; } export declare function f(t: T): void; export {};`,
    `declare const sealed: unique symbol; 
/** @sealed */ export interface T { a: 1; readonly [sealed]: 'T' } export declare function f(t: T): void; export {};`,
    `import { f } from 'lib'; f({ a: 1 });`,
    ['T'],
  ),
  breaking(
    'declaration-stripped',
    `/** Makes one. */ declare class B { private b } export declare const u: B; export {};`,
    `/** Makes one. */ export declare const u: B; export {};`,
    `import { u } from 'lib'; u;`,
    ['u'],
  ),
  compatible(
    'sealed-class-result-narrowed',
    `/** @sealed */ export declare class A { m(): string | null }`,
    `/** @sealed */ export declare class A { m(): string }`,
  ),
  compatible(
    'sealed-class-abstract-added',
    `/** @sealed */ export declare abstract class A { }`,
    `/** @sealed */ export declare abstract class A { abstract m(): void }`,
  ),
  compatible(
    'sealed-class-protected-removed',
    `/** @final */ export declare class A { protected m(): void }`,
    `/** @final */ export declare class A { }`,
  ),
  compatible(
    'final-method-result-narrowed',
    `export declare class A { 
/** @final */ m(): string | null }`,
    `export declare class A { 
/** @final */ m(): string }`,
  ),
  compatible(
    'input-tag-widened',
    `/** @input */ export interface O { a: 1 } export declare function defaults(): O;`,
    `/** @input */ export interface O { a: 1 | 2 } export declare function defaults(): O;`,
  ),
  compatible(
    'beta-export-changed',
    `/** @beta */ export declare function f(a: string): void;`,
    `/** @beta */ export declare function f(a: number): void;`,
  ),
  compatible('sealed-opened', `/** @sealed */ export declare class A {}`, `/** @open */ export declare class A {}`),
  compatible(
    'internal-made-public',
    `/** @internal */ export declare function f(): void;`,
    `/** @public */ export declare function f(): void;`,
  ),
  unchanged(
    'internal-member-changed',
    `export declare class A { 
/** @internal */ m(a: string): void; 
/** @beta */ n: 1 }`,
    `export declare class A { 
/** @internal */ m(a: number): void; 
/** @beta */ o: 1 }`,
  ),
  unchanged(
    'spi-removed',
    `/** @spi Tools */ export declare function g(): void; export declare function f(): void;`,
    `export declare function f(): void;`,
  ),
  unchanged(
    'comments-changed',
    `/** Old. */ export declare function f(a: string): void;`,
    `/** New. */ export declare function f(b: string): void;`,
  ),
];
