import { expect, test } from 'vitest';
import { expectContract, read, SEALED } from './sealed.js';

test('members that are not open can be used as before, and not overridden', () => {
  const { result } = expectContract(
    {
      'index.d.ts': `
        /** @open */
        export declare class View<T> {
          /** @virtual */
          load(): void;
          /** Adds one. */
          add(item: T): this;
          /** @deprecated */
          add(item: T, at: number): this;
          isRoot(): this is { root: true };
          map<U>(to: (item: T, view: this) => U): View<U>;
          [Symbol.iterator](): Iterator<T>;
          'quoted name'(): void;
          new(): void;
          protected paint(): void;
          protected depth: number;
          title: string;
          readonly kind = "view";
          parent: this | undefined;
          static make(): View<1>;
        }`,
    },
    `import { View } from 'lib';
    class Mine extends View<string> {
      own = 1;
      override load() { super.paint(); this.depth++; super.add('a').add('b', 1).own; this.parent?.own; }
    }
    const view = new Mine(); view.title = 'a'; view['quoted name'](); view.new(); [...view][0].length;
    if (view.isRoot()) view.root;
    const lengths: View<number> = view.map((item, self) => item.length + self.own);
    const wider: Pick<View<string | number>, 'add'> = null! as { add(item: string, at?: number): never };
    const { title, kind }: { title: string; kind: 'view' } = { ...view };
    const mock: Partial<View<string>> = { add: () => view }; mock.load = mock.new = () => {};
    class A extends View<1> { add(): never { throw 1; } } // TS2426
    class B extends View<1> { add = (): never => { throw 1; }; } // TS2610
    class C extends View<1> { title = 'a'; } // TS2610
    class D extends View<1> { protected paint() {} } // TS2426
    class E extends View<1> { protected depth = 1; } // TS2610
    class F extends View<1> { *[Symbol.iterator](): Iterator<1> {} } // TS2426`,
    SEALED,
  );
  expect(result.sealed).toMatchObject({ classes: 0, members: 11 });
});

test('a class with methods stays covariant, and can be mocked by its shape', () => {
  expectContract(
    {
      'index.d.ts': `/** @open */\nexport declare class Box<T> { put(item: T): void; size: number; }\nexport declare class Bag { size: number; }`,
    },
    `import { Box, Bag } from 'lib';
    const wide: Box<string | number> = new Box<string>();
    const mock: Box<1> = { put() {}, size: 1 }; const bag: Bag = { size: 1 };
    class Fake implements Box<1> { put() {} size = 1; }`,
    SEALED,
  );
});

test('the package’s subclasses close, reopen and override members', () => {
  expectContract(
    {
      'index.d.ts': `
        export declare class Base {
          total(): number;
          /** @sealed */
          tax(): number;
          /** @sealed */
          rate: number;
          label: string;
        }
        export declare class Fixed extends Base {
          /** @final */
          total(): 1;
          tax(): 2;
          rate: 3;
          /** @final */
          label: 'fixed';
        }
        /** @sealed */
        export declare class Closed {
          /** @final */
          kept(): void;
        }
        export declare class Reopened extends Closed {}
        export default class Main {
          /** @final */
          id: string;
        }`,
    },
    `import Main, { Base, Fixed, Reopened } from 'lib';
    const base: Base = new Fixed(); ({ ...new Main() }).id;
    class A extends Base { total() { return 1; } label = ''; }
    class B extends Fixed { tax(): 2 { return 2; } rate = 3 as const; }
    class C extends Base { tax() { return 1; } } // TS2426
    class D extends Fixed { total(): 1 { return 1; } } // TS2426
    class E extends Fixed { label = 'fixed' as const; } // TS2610
    class F extends Reopened { kept() {} } // TS2426
    class G extends Main { id = ''; } // TS2610`,
  );
});

test('optional members stay optional, and assertions go on narrowing', () => {
  const { result } = expectContract(
    {
      'index.d.ts': `
        /** @open */
        export declare class Task {
          name?: string;
          done?(): void;
          check(value: unknown): asserts value is string;
          fail(): never;
        }`,
    },
    `import { Task } from 'lib';
    const task: Task = { check() {}, fail() { throw 1; } }; task.done?.();
    (value: unknown): number => { task.check(value); if (value) return value.length; task.fail(); };
    class A extends Task { run() { super.fail(); } }
    class B extends Task { done() {} } // TS2425
    class C extends Task { check() {} } // TS2425`,
    SEALED,
  );
  expect(result.notes).toHaveLength(4);
  expect(result.notes[0]).toBe('Task.name (dist/index.d.ts:4) is optional, so only `lint` stops every override.');
});

test('restricted setters', () => {
  const { result } = expectContract(
    {
      'index.d.ts': `
        export declare class Cart {
          /** @readonly */
          count: number;
          /** @readonly */
          static total?: number;
          /** @readonly */
          get size(): number;
          /** Any text. */
          set size(value: number | string);
          /** @readonly */
          accessor level: number;
          /** @readonly @final */
          owner: string;
          note: string;
          state(): { /** @readonly */ step: number };
        }
        export interface Stats {
          /** @readonly */
          hits: number;
        }`,
    },
    `import { Cart, type Stats } from 'lib';
    const cart = new Cart(); cart.note = cart.owner; const stats: Stats = { hits: { ...cart }.count };
    cart.count = 1; // TS2540
    Cart.total = 1; // TS2540
    cart.size = 1; // TS2540
    cart.level = 1; // TS2540
    cart.owner = ''; // TS2540
    cart.state().step = 1; // TS2540
    stats.hits++; // TS2540`,
  );
  expect(result.sealed.setters).toBe(7);
});

test('a hidden abstract member still has to be implemented, which only the package can do', () => {
  const { dir } = expectContract(
    {
      'shape.d.ts': `export declare abstract class Shape {\n/** @internal */\nabstract render(): string;\n}`,
      'index.d.ts': `
        import { Shape } from './shape.js';
        export { Shape };
        export declare abstract class Round extends Shape {}
        export declare class Circle extends Round {
          /** @internal */
          render(): string;
        }
        export declare class Square extends Shape {
          render(): string;
        }`,
    },
    `import { Shape, Round, Circle, Square } from 'lib';
    const shapes: Shape[] = [new Circle(), new Square()]; new Square().render();
    class Mine extends Circle {} class Yours extends Square {}
    new Circle().render(); // TS2339
    class A extends Shape { render() { return ''; } } // TS2515
    class B extends Round { render() { return ''; } } // TS2515`,
  );
  expect(read(dir, 'shape.d.ts')).not.toContain('render');
});

test('a sealed interface is satisfied by what satisfied it in the package, and by nothing of a consumer’s', () => {
  const { result } = expectContract(
    {
      'token.d.ts': `
        /** @sealed */
        export interface Token { readonly id: string; }
        /** @sealed */
        export interface Source<T> { read(): T; size: number; }
        /** @final */
        export interface Marker {}`,
      'index.d.ts': `
        import type { Marker, Token } from './token.js';
        export * from './token.js';
        export interface Keyword extends Token { word: string; }
        export interface Draft { id: string; }
        export declare class Declared implements Token, Marker { id: string; }
        export declare class Heir extends Declared {}
        export declare class Shaped { id: string; read(): number; size: number; }
        export declare class Other { id: number; }
        export declare const eof: { id: string };
        export declare function draft(from?: Draft): Promise<Draft>;
        export declare function all(): { id: 'a' }[];
        export declare function same<T extends Draft>(value: T): T;
        export declare function accept(token: Token): Keyword;`,
    },
    `import * as lib from 'lib';
    const tokens: lib.Token[] = [new lib.Declared(), new lib.Heir(), new lib.Shaped(), lib.eof, await lib.draft({ id: '' }), ...lib.all()];
    lib.accept(Object.freeze(lib.accept(lib.eof))); lib.same({ id: '' });
    const source: lib.Source<number> = new lib.Shaped(); const marker: lib.Marker = new lib.Heir();
    const other: lib.Other = { id: 1 };
    lib.accept({ id: '' }); // TS2741
    const keyword: lib.Keyword = { id: '', word: '' }; // TS2741
    class Mine implements lib.Token { id = ''; } // TS2420
    const mine: lib.Source<1> = { read: () => 1, size: 1 }; // TS2741
    const marked: lib.Marker = new lib.Other(); // TS2741`,
  );
  expect(result.sealed.interfaces).toBe(3);
});

test('members of an interface that is merged with the class', () => {
  expectContract(
    {
      'index.d.ts': `
        export interface Emitter<T> { on(event: 'data', value: T): this, count: number }
        /** @open */
        export declare class Emitter<T> { emit(event: string): 1; }
        export interface Emitter<T> { emit(event: string, value?: T): 2; }`,
    },
    `import { Emitter } from 'lib';
    const two: 2 = new Emitter<1>().on('data', 1).emit('data'); ({ ...new Emitter() }).count;
    class A extends Emitter<1> { on(): never { throw 1; } } // TS2426
    class B extends Emitter<1> { emit = null!; } // TS2610
    class C extends Emitter<1> { count = 1; } // TS2610`,
    SEALED,
  );
});
