import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { writeFiles } from '@glassbox/fixtures';
import { expect, test } from 'vitest';
import { compile, seal } from '../../src/index.js';
import { expectedErrors } from './expected-errors.js';
import { errorsOf, expectContract, library, SEALED } from './sealed.js';

test('inference, augmentation and merged namespaces are as they were', () => {
  expectContract(
    {
      'index.d.ts': `
        export declare class Cell<T> { constructor(value: T); value: T; on(path: string): this; }
        export declare class Table<K, V = string> extends Map<K, V[]> implements Iterable<[K, V[]]> {}
        export declare namespace Cell { enum Mode { Loose = 0 } }`,
    },
    `import { Cell, Table } from 'lib';
    declare module 'lib' {
      interface Cell<T> { on(pattern: RegExp, flags: string): this }
      namespace Cell { function of(text: string): Cell<string>; }
    }
    declare function callable<A extends unknown[], R>(Class: new (...args: A) => R): (...args: A) => R;
    const cell: Cell<number> = callable(Cell)(1).on('a').on(/a/, 'i'); Cell.of('a').value.length; Cell.Mode.Loose;
    const table: Table<string, number> = new Table([['a', [1]]]);
    const keys: Record<keyof Cell<1>, 1> = { value: 1, on: 1 };
    const mix = <B extends new (...args: any[]) => object>(base: B) => class extends base {};
    class A extends Table<1> {} // TS2515
    const B = class extends Cell<1> {}; // TS2653
    class C extends mix(Cell<1>) {} // TS2515
    class D extends (Cell as new (value: 1) => Cell<1>) {} // TS2515`,
    SEALED,
  );
});

test('classes that had the same shape are still assignable to each other', () => {
  expectContract(
    {
      'base.d.ts': `export declare class Failure extends Error { code: number; }`,
      'index.d.ts': `
        import { Failure } from './base.js';
        export { Failure };
        export declare class Missing extends Failure {}
        export declare class Denied extends Failure {}
        export declare class Other extends Error { code: number; }
        export declare class Third extends Error { code: number; }
        export declare class Point { x: number; }
        export declare class Size { x: number; }`,
    },
    `import { Failure, Missing, Denied, Other, Third, Point, Size } from 'lib';
    const all = [new Failure(), new Missing(), new Denied(), new Other(), new Third()] as const;
    const a: readonly Missing[] = all; const b: readonly Other[] = all;
    const point: Point = new Size(); interface Both extends Point, Size, Other, Third {}
    class A extends Denied {} // TS2515`,
    SEALED,
  );
});

test('messages name a class that has no members, and not its helper', () => {
  const dir = library(
    {
      'index.d.ts': `export declare class Tools { static run(): void; }\nexport declare class Failure extends Error {}`,
    },
    SEALED,
  );
  seal(dir);
  const source = `import { Tools, Failure } from 'lib';\nconst a: { id: 1 } = new Tools();\nconst b: Failure = {};`;
  const messages = compile({ dir: join(dir, '../..'), files: { 'a.mts': source } }).map(({ message }) => message);
  expect(messages).toEqual([expect.stringContaining("in type 'Tools'"), expect.stringContaining("type 'Failure'")]);
});

test('a second copy of the package is assignable to the first', () => {
  const dir = library({ 'index.d.ts': `export declare class Cart { total: number; static empty(): Cart; }` }, SEALED);
  seal(dir);
  cpSync(dir, join(dir, '../copy'), { recursive: true });
  writeFiles(join(dir, '../copy'), { 'package.json': { name: 'copy', type: 'module', exports: './dist/index.js' } });
  const source = `import * as a from 'lib'; import * as b from 'copy';
    const cart: a.Cart = new b.Cart(); const kind: typeof b.Cart = a.Cart;`;
  expect(errorsOf(dir, source)).toEqual([]);
});

test('an open class below a closed one is open, in any file, and can be closed again', () => {
  const { result } = expectContract(
    {
      'base.d.ts': `
        /** @sealed */
        export default class Base<T> { id: T; }
        export declare class Near extends Base<1> {}
        /** @sealed */
        export declare class Failure extends Error {}`,
      'middle.d.ts': `import type Base from './base.js';\n/** @sealed */\nexport declare class Middle extends Base<2> {}`,
      'index.d.ts': `
        import * as all from './base.js';
        import { Middle } from './middle.js';
        export { default as Base, Near } from './base.js';
        export declare class Far extends Middle {}
        export declare abstract class Timeout extends all.Failure {}
        /** @sealed */
        export declare class Again extends Far {}
        export declare class Last extends Again {}
        declare const Mixed_base: { new (...args: any[]): { mixed: true } } & typeof Middle;
        export declare class Mixed extends Mixed_base {}
        export declare class Merged {}
        export interface Merged extends Middle {}
        export declare namespace inner { class Deep extends Middle {} }
        export {};`,
    },
    `import { Base, Near, Far, Timeout, Again, Last, Mixed, Merged, inner } from 'lib';
    class A extends Near {} class B extends Far {} class C extends Timeout {} class D extends Last {}
    class E extends Mixed {} class F extends Merged {} class G extends inner.Deep {}
    const bases: Base<number>[] = [new A(), new B(), new Again(), new D(), new E()];
    const kind: typeof Base<2> = Far; const statics: Record<keyof typeof Base, 1> = { prototype: 1 };
    class H extends Base<1> {} // TS2515
    class I extends Again {} // TS2515`,
  );
  expect(result.notes).toEqual([]);
});

test('an open class that cannot reach the key of its closed base is noted', () => {
  const dir = library({
    'base.d.ts': `/** @sealed */\nexport declare class Base {}`,
    'index.d.ts': `import { Base } from './base.js';
      declare const Made: new () => Base;
      export declare class Sub extends Made {}`,
  });
  expect(seal(dir).notes).toEqual([
    'Sub (dist/index.d.ts:3) inherits from Base through a type alone, so it is closed with it. Extend Base.',
  ]);
});

test('classes in ambient modules, in the global scope and in `declare global`', () => {
  const dir = library(
    {
      'index.d.ts': `/// <reference path="./one.d.ts" />\n/// <reference path="./two.d.ts" />\nexport {};\ndeclare global { class Three {} }`,
      'one.d.ts': `declare class One {}\ndeclare module 'plugin' { class Plugin {} const version: 1; }`,
      'two.d.ts': `declare namespace two { class Two extends Error {} class Plain {} }`,
    },
    SEALED,
  );
  expect(seal(dir).notes).toEqual([]);
  const source = `import 'lib'; import * as plugin from 'plugin';
    const names: Record<keyof typeof plugin | keyof typeof two, 1> = { Plugin: 1, version: 1, Two: 1, Plain: 1 };
    class A extends One {} // TS2515
    class B extends two.Two {} // TS2515
    class C extends Three {} // TS2515
    class D extends plugin.Plugin {} // TS2515`;
  expect(errorsOf(dir, source)).toEqual(expectedErrors(source));
});

test('the comment that excuses a class from its marker hides no other fault from `seal`', () => {
  const dir = library({
    'index.d.ts': `export interface Sized { size: number }
      /** @sealed */
      export declare class Box implements Sized {
        /** @internal */
        size: number;
      }`,
  });
  expect(() => seal(dir)).toThrow(/would not compile:\n.*TS2420/);
});
