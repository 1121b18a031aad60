// What `using` needs, declared as @types/node does. The lib esnext.disposable would also change every iterator's type.
declare global {
  interface SymbolConstructor {
    readonly dispose: unique symbol;
  }
  interface Disposable {
    [Symbol.dispose](): void;
  }
}

/**
 * The hidden members of each opened class, or `never` where `T` is not that class. The files that `glassbox types`
 * writes fill this in.
 *
 * @open
 * @public
 */
// oxlint-disable-next-line no-unused-vars -- the augmentations use T, and they must all declare it
export interface OpenedClasses<T> {}

/**
 * `T` with the hidden members of its class and of every base class, all writable.
 *
 * @public
 */
export type Internals<T> = { -readonly [K in keyof T]: T[K] } & ({
  [K in keyof OpenedClasses<T>]: (
    members: [OpenedClasses<T>[K]] extends [never] ? unknown : OpenedClasses<T>[K],
  ) => void;
} extends infer Each
  ? [Each[keyof Each]] extends [(members: infer All) => void]
    ? All
    : unknown
  : never);

/**
 * The names that {@link replace} takes for a target: all of them, but for exports that `reach: 'tagged'` keeps closed.
 *
 * @public
 */
export type ReplaceableName<T> = T extends { readonly __untagged__: infer Closed }
  ? Exclude<keyof T, Closed | '__untagged__'>
  : keyof T;

/**
 * What can stand in for a `T`: a single literal gives way to its base type, in `as const` data too, and a union stays.
 * A constructor that can also be called, such as `Date`, gives way to a subclass.
 *
 * @public
 */
export type Widened<T, Whole = T> =
  | T
  | (T extends unknown
      ? [Whole] extends [T]
        ? T extends Function
          ? T extends { (...args: never): unknown; new (...args: never): infer Instance }
            ? (new (...args: never) => Instance) & Omit<T, 'prototype'>
            : never
          : T extends readonly unknown[]
            ? T extends unknown[]
              ? never
              : number extends T['length']
                ? never
                : readonly { [K in keyof T]: Widened<T[K]> }[number][]
            : T extends object
              ? (<U>() => U extends T ? 1 : 0) extends <U>() => U extends Readonly<T> ? 1 : 0
                ? { readonly [K in keyof T]: Widened<T[K]> }
                : never
              : T extends string
                ? string
                : T extends number
                  ? number
                  : T extends boolean
                    ? boolean
                    : T extends bigint
                      ? bigint
                      : T extends symbol
                        ? symbol
                        : never
        : never
      : never);

/**
 * A replacement in force.
 *
 * @public
 */
export interface Replacement extends Disposable {
  /** Puts back what was there. A second call does nothing. */
  restore(): void;
}

/**
 * The options of {@link replace}.
 *
 * @public
 */
export interface ReplaceOptions {
  /** What the replacement ends with: the test (the default), or the suite whose `beforeAll` made it. */
  scope?: 'test' | 'suite';
}

/**
 * What {@link fresh} takes for a module: a value for any of the names that {@link replace} takes.
 *
 * @public
 */
export type Replacements<T> = { readonly [K in ReplaceableName<T> & keyof T]?: Widened<T[K]> };
