import { join } from 'node:path';
import { writeFiles } from '@glassbox/fixtures';
import { expect, test } from 'vitest';
import { compile, seal } from '../../src/index.js';
import { expectedErrors } from './expected-errors.js';
import { errorsOf, expectContract, library, read, SEALED } from './sealed.js';

const SAME = `type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;`;

test('a closed class can be used as before, and not extended', () => {
  const { dir, result } = expectContract(
    {
      'index.d.ts': `
        /** A stack. @sealed */
        export declare class Stack<const in out T extends {} = string> {
          #private;
          static readonly LIMIT = 8;
          static depth: number;
          static empty(): Stack<never>;
          static assertStack(value: unknown): asserts value is Stack;
          /** From one item. */
          constructor(first?: T);
          constructor(first: T, second: T);
          push(item: T): this;
        }
        export declare class Plain {}`,
    },
    `import { Stack, Plain } from 'lib'; ${SAME}
    const stack: Stack<1> = new Stack(1).push(1);
    const pair: Stack<number> = new Stack<number>(1, 2);
    const fromNever: Stack<never> = new Stack(undefined as never);
    const instance: InstanceType<typeof Stack<1>> = stack; instance.push(1);
    const parameters: ConstructorParameters<typeof Stack<1>> = [1, 1];
    const make: new (first: 'a') => Stack<'a'> = Stack;
    const limit: 8 = Stack.LIMIT; Stack.depth = 1; Stack.empty(); Stack.name.length;
    (value: Stack<1> | string) => (value instanceof Stack ? value.push(1) : value.length);
    (value: unknown) => { Stack.assertStack(value); value.push('a'); };
    class Mine extends Plain {}
    class Deep extends Stack {} // TS2515
    class Typed extends Stack<number> {} // TS2515`,
  );
  expect(result).toMatchObject({ name: 'lib', version: '1.0.0', changed: ['dist/index.d.ts'], sealed: { classes: 1 } });
  const source = `import { Stack } from 'lib';\nclass A extends Stack {}\nnew Stack(null);`;
  const [refusal] = compile({ dir: join(dir, '../..'), files: { 'a.mts': source } });
  expect(refusal.message).toContain("abstract member [not_open_outside_lib] from class 'Stack<string>'");
  expect(read(dir)).toMatch(/^ *export declare class Stack</m);
});

test('a wrong argument gets the error that it got before', () => {
  const dir = library({ 'index.d.ts': `export declare class Cart { constructor(id: string); }` }, SEALED);
  seal(dir);
  expect(errorsOf(dir, `import { Cart } from 'lib';\nnew Cart(1);\nnew Cart();\nnew Cart('', 1);`)).toEqual([
    '2: 2345',
    '3: 2554',
    '4: 2554',
  ]);
});

test('subclasses inherit constructors and statics through files, barrels, namespaces and aliases', () => {
  expectContract(
    {
      'base.d.ts': `
        export default class Base<T> {
          static create<S>(this: new (value: string) => S): S;
          constructor(value: T);
          constructor(value: T, label: string);
          protected secret: T;
          value: T;
          clone(): this;
        }
        export declare const Alias: typeof Base;`,
      'barrel.d.ts': `export { default as Root, Alias } from './base.js';`,
      'mid.d.ts': `
        import * as all from './barrel.js';
        export declare class Mid<U> extends all.Root<U[]> { size: number; }
        export declare class Aliased extends all.Alias<string> {}`,
      'index.d.ts': `
        import { Mid } from './mid.js';
        import type Base from './base.js';
        export * from './barrel.js';
        export * from './mid.js';
        export declare class Leaf extends Mid<number> { leaf: true; }
        export declare class Twig extends Leaf { twig: true; }
        export declare class Named extends Base<string> { named: true; }
        declare const Mixed_base: { new (...args: any[]): { mixed: true } } & typeof Leaf;
        export declare class Mixed extends Mixed_base {}
        export {};`,
    },
    `import * as lib from 'lib'; import { Root, Mid, Leaf, Twig, Named, Mixed, Aliased } from 'lib'; ${SAME}
    const mid = new Mid([1], 'label'); const inferred: Same<typeof mid, Mid<number>> = true;
    const twig: Twig = new Twig([1]).clone(); const root: Root<number[]> = twig;
    const named: Named = Named.create();
    new Mixed([1]).mixed; new Aliased('a').value.length;
    const registry: (typeof Leaf)[] = [Leaf, Twig];
    (value: Twig | string) => (value instanceof Root ? value.twig : value.length);
    (value: Twig | string) => (value instanceof Leaf ? value.twig : value.length);
    declare module 'lib' { interface Leaf { added(): void } }
    twig.added();
    const names: Same<keyof typeof lib, 'Root' | 'Alias' | 'Mid' | 'Aliased' | 'Leaf' | 'Twig' | 'Named' | 'Mixed'> = true;
    class A extends Root<1> {} // TS2515
    class B extends Twig {} // TS2515
    class C extends Mixed {} // TS2515
    class D extends lib.Alias<1> {} // TS2515`,
    SEALED,
  );
});

test('abstract classes and protected constructors stay as unconstructible as they were', () => {
  const { dir } = expectContract(
    {
      'index.d.ts': `
        export declare abstract class Shape { constructor(...args: any[]); abstract area(): number; static unit: Shape; }
        export declare class Square extends Shape { area(): number; }
        export declare class Guarded { protected constructor(id: string); static make(): Guarded; }
        export declare class Only { private constructor(); static one: Only; }`,
    },
    `import { Shape, Square, Guarded, Only } from 'lib'; ${SAME}
    const kinds: (typeof Shape)[] = [Shape, Square];
    const kind: abstract new () => Shape = Shape;
    const instance: Same<InstanceType<typeof Shape>, Shape> = true;
    new Square(1, 2).area(); Square.unit; Guarded.make() instanceof Guarded; Only.one;
    abstract class Half extends Shape {}
    class A extends Half { area() { return 1; } } // TS2515
    class B extends Guarded {} // TS2515`,
    SEALED,
  );
  const source = `import * as lib from 'lib';
    new lib.Shape(); // TS2511
    new lib.Guarded('a'); // TS2674
    class A extends lib.Only {} // TS2675
    const make: new () => unknown = lib.Shape; // TS2322`;
  expect(errorsOf(dir, source)).toEqual(expectedErrors(source));
});

test('a hidden constructor does not become a public one, in subclasses either', () => {
  const { dir, result } = expectContract(
    {
      'index.d.ts': `
        export declare class Session<T = string> {
          /** @internal */
          constructor(socket: Socket);
          static open(): Session;
          id: T;
        }
        export declare class Child extends Session {}
        export declare class Own extends Session { constructor(name: string); }
        export declare class Either {
          constructor(name: string);
          /** @internal */
          constructor(socket: Socket, name: string);
        }
        /** @open */
        export declare class Base {
          /** @fileprivate */
          constructor();
        }
        /** @open */
        export declare class Derived extends Base {}
        /** @internal */
        export interface Socket {}`,
    },
    `import { Session, Child, Own, Either, Base, Derived } from 'lib'; ${SAME}
    const instance: Same<InstanceType<typeof Child>, Child> = true;
    (value: unknown) => value instanceof Session && value.id;
    Child.open(); new Own('a'); new Either('a'); class Mine extends Own {}
    const kind: typeof Session<string> = Own;
    abstract class Allowed extends Base {}
    new Session({}); // TS2511
    new Child({}); // TS2511
    new Either({}, 'a'); // TS2554
    class A extends Session {} // TS2515
    new Base(); // TS2511
    new Derived(); // TS2511
    class B extends Derived { constructor() { super(); } } // TS2554`,
  );
  expect(result.sealed.constructors).toBe(4);
  expect(read(dir)).not.toContain('Socket');
});

test('a closed subclass can be passed as an open base that has private statics', () => {
  expectContract(
    {
      'index.d.ts': `
        /** @open */
        export declare class Shape { private static registry; protected static rank: number; static register(kind: typeof Shape): void; }
        export declare class Circle extends Shape { radius: number; }`,
    },
    `import { Shape, Circle } from 'lib'; ${SAME}
    Shape.register(Circle); Circle.register(Circle);
    const instance: Same<InstanceType<typeof Circle>, Circle> = true;
    (value: Circle | string) => (value instanceof Circle ? value.radius : value.length);
    class Mine extends Shape { static { this.rank = 1; } }
    class A extends Circle {} // TS2515`,
    SEALED,
  );
});

test('merged interfaces and namespaces, and classes in namespaces', () => {
  expectContract(
    {
      'index.d.ts': `
        export declare class Client { on(event: string): void; options: Client.Options; }
        export interface Client { on(event: 1): number; }
        export declare namespace Client { interface Options { retries: number } }
        export declare class Parser { constructor(mode: Parser.Mode); }
        export declare namespace Parser {
          const version: string;
          enum Mode { Loose = 0, Strict = 1 }
          type Result<T extends Failure = Failure> = T | string;
          class Failure { at: number; }
          function parse(text: string): Result;
          namespace Deep { interface Hint { text: string } }
        }
        export declare class Fatal extends Parser.Failure {}
        export declare namespace shapes.flat { class Dot { x: number; } const origin: Dot; }
        export declare class Pixel extends shapes.flat.Dot {}`,
    },
    `import { Client, Parser, Fatal, Pixel, shapes } from 'lib'; ${SAME}
    const count: number = new Client().on(1); new Client().on('a');
    const options: Client.Options = { retries: 1 };
    const mode: Parser.Mode.Strict = Parser.Mode.Strict; new Parser(mode); Parser.version.length;
    const result: Parser.Result = Parser.parse('a'); const failure: Parser.Failure = new Fatal();
    const hint: Parser.Deep.Hint = { text: '' };
    const dot: shapes.flat.Dot = new Pixel(); shapes.flat.origin.x;
    const names: Same<keyof typeof shapes.flat, 'Dot' | 'origin'> = true;
    class A extends Client {} // TS2515
    class B extends Parser {} // TS2515
    class C extends Parser.Failure {} // TS2515
    class D extends shapes.flat.Dot {} // TS2515`,
    SEALED,
  );
});

test.each([
  ['named', `export default class Cart { total: number; }`],
  ['anonymous', `export default class<T = 1> { total: number; }`],
  ['separate', `declare class Cart { total: number; }\nexport { Cart as default };`],
])('a default export: %s', (_, text) => {
  const consumer = `import Cart from 'lib';\nconst cart: Cart = new Cart();\nclass A extends Cart {} // TS2515`;
  expectContract({ 'index.d.ts': text }, consumer, SEALED);
});

test('`export =`, in a dual package', () => {
  const { dir, result } = expectContract(
    {
      'index.d.cts': `declare class Cart { static empty(): Cart; }\ndeclare namespace Cart { interface Options {} const max: 1; }\nexport = Cart;`,
      'index.d.mts': `import Cart from './index.cjs';\nexport declare class Basket extends Cart {}`,
    },
    `import Cart = require('lib'); import { max, type Options } from 'lib';
    const cart: Cart = new Cart(); Cart.empty(); const one: 1 = max;
    class A extends Cart {} // TS2515`,
    { ...SEALED, exports: { import: './dist/index.mjs', require: './dist/index.cjs' } },
    'consumer.cts',
  );
  expect(result.changed).toEqual(['dist/index.d.cts', 'dist/index.d.mts']);
  expect(errorsOf(dir, `import { Basket } from 'lib';\nBasket.empty();\nclass A extends Basket {}`)).toEqual([
    '3: 2515',
  ]);
});

test('helpers are not exported, take no name of the author’s, and hide no implicit export', () => {
  const { dir } = expectContract(
    {
      'index.d.ts': `export declare class Cart { id: Closed$lib; }\ninterface Closed$lib { text: string }\ndeclare const implicit: 1;`,
    },
    `import { Cart, implicit, type Closed$lib } from 'lib';\nconst id: Closed$lib = new Cart().id; id.text;`,
    SEALED,
  );
  expect(
    errorsOf(dir, `import { Closed$lib_2 } from 'lib';\nimport { not_open_outside_lib } from 'lib';`),
  ).toHaveLength(2);
});

test('a class can extend an open class of a sealed dependency', () => {
  const dir = library(
    {
      'index.d.ts': `import { View } from 'ui';\n/** @open */\nexport declare class Panel extends View { load(): void; }\nexport declare class Tab extends View {}`,
    },
    SEALED,
  );
  const ui = writeFiles(join(dir, '../ui'), {
    'package.json': { name: 'ui', types: 'index.d.ts', ...SEALED },
    'index.d.ts': `/** @open */\nexport declare class View {\nconstructor(id: string);\n/** @open */\nload(): void;\nshow(): void;\n}`,
  });
  seal(ui);
  expect(seal(dir).changed).toEqual(['dist/index.d.ts']);
  const source = `import { Panel, Tab } from 'lib';
    new Tab('a').show(); class Mine extends Panel {}
    class A extends Panel { load() {} } // TS2426
    class B extends Panel { show() {} } // TS2426
    class C extends Tab {} // TS2515`;
  expect(errorsOf(dir, source)).toEqual(expectedErrors(source));
});

test('a class whose namespace re-exports types among values is closed too', () => {
  const { result } = expectContract(
    {
      'index.d.ts': `interface Options {}
        export declare class Typed {}
        export declare namespace Typed { export { Options }; }
        export declare class Both {}
        export declare namespace Both { export { Options }; export const max: 1; }
        export {};`,
    },
    `import { Typed, Both } from 'lib';
    const options: Typed.Options & Both.Options = {}; Both.max;
    class A extends Typed {} // TS2515
    class B extends Both {} // TS2515`,
    SEALED,
  );
  expect(result.notes).toEqual([]);
});
