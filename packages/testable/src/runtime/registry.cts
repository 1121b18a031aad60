/**
 * What instrumented modules tell the runtime. They import nothing, so that their load order and module format stay as
 * they are, and leave these records on the global object instead.
 */

/** The hoisted function through which a module reads its imports. The runtime listens by giving it properties. */
export interface Hooks {
  read?: (name: string, original: unknown) => unknown;
  wrote?: (names: readonly string[]) => void;
  member?: (receiver: object, id: string) => { value: unknown } | undefined;
}

/**
 * Records are tuples and text where they can be, since a compiler and its source maps pay for every node of added code.
 * `0` stands for a missing setter. With `redirect`, uses of the binding go through `Hooks.read`, and for a `'copiedEnum'`,
 * `get` also makes a new object of an enum's members, without the reverse mapping.
 */
export type BindingRecord = [
  get: () => unknown,
  set?: ((value: unknown) => void) | 0,
  redirect?: 'uses' | 'copiedEnum',
];

export interface ModuleFacts {
  file: string;
  reach: string;
  /** The name of each `BindingRecord`. */
  names: string[];
  /** Pairs of an exported name and its binding. */
  exports: [string, string][];
  /** Top-level names that `reach` keeps closed. */
  refused: string[];
  /** Names that the source holds but no test can have, kept for error messages. */
  locals: string[];
  erased: string[];
}

/** `key` is the same in a module and its testable import, and `facts` is the JSON of its `ModuleFacts`. */
export type ModuleRecord = [key: string, facts: string, hooks: Hooks, bindings: BindingRecord[]];

/** Methods and accessors have an `id`, by which their uses go through `Hooks.member`. */
export type MemberRecord = [
  name: string,
  has: (receiver: object) => boolean,
  get: (receiver: object) => unknown,
  set: ((receiver: object, value: unknown) => void) | 0,
  id?: string,
  isMethod?: boolean,
];

export type ClassRecord = [reach: string, hooks: Hooks, members: MemberRecord[], refused: string[]];

export const MODULES = 'glassbox.testable.modules';
export const CLASSES = 'glassbox.testable.classes';
export const DECORATED = 'glassbox.testable.decorated';

/** Interop code copies a CommonJS module's properties to a new object, and this one leads back from the copy. */
export const ORIGIN = '__testable__';

/** State lives on the global object also because a runner may load this file several times for one test. */
export function shared<T>(key: string, create: () => T): T {
  return ((globalThis as Record<symbol, unknown>)[Symbol.for(key)] ??= create()) as T;
}

export function loadedModules(): ModuleRecord[] {
  return shared(MODULES, () => []);
}

/** One place that can hold a replacement. `put` returns the way back. */
export interface Slot {
  owner: object;
  id: unknown;
  put(value: unknown): () => void;
}

/** What `replace` accepts: the namespaces of testable imports, and the views that `internals` returns. */
export function targets(): WeakMap<object, (name: string) => Slot> {
  return shared('glassbox.testable.targets', () => new WeakMap());
}

/** Sets an entry of a map and returns the way back. */
export function override<K, V>(map: Map<K, V>, key: K, value: V): () => void {
  const had = map.has(key);
  const before = map.get(key) as V;
  map.set(key, value);
  return () => void (had ? map.set(key, before) : map.delete(key));
}
