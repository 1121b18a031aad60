/**
 * What instrumented modules tell the runtime. They import nothing, so that their load order and module format stay as
 * they are, and leave these records on the global object instead.
 */

/** The hoisted function through which a module reads its imports. The runtime listens by giving it properties. */
export interface Hooks {
  read?: (name: string, original: unknown) => unknown;
  /** Asked before a global is read, since one that does not exist would throw. */
  has?: (name: string) => boolean;
  wrote?: (names: readonly string[]) => void;
  /** Told, in a fresh instance, of the bindings that its top level has just declared. */
  settle?: (names: readonly string[]) => void;
  member?: (receiver: object, id: string) => ReplacedMember | undefined;
}

/** What stands in for a `#private` method or accessor on one object. */
export interface ReplacedMember {
  readonly value: unknown;
  set?: ((value: unknown) => void) | undefined;
}

/**
 * Records are tuples and text where they can be, since a compiler and its source maps pay for every node of added code.
 * `0` stands for a missing setter. With `redirect`, uses of the binding go through `Hooks.read`, and for a `'copiedEnum'`,
 * `get` also makes a new object of an enum's members, without the reverse mapping.
 */
export type BindingRecord = [
  get: () => unknown,
  set?: ((value: unknown) => void) | 0,
  redirect?: 'uses' | 'copiedEnum' | 'global',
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
  /** Every global that the module uses. Those that a test asks for are also among the `names`. */
  globals: string[];
  /** Whether its top level can run with replacements in force. */
  isRenewable: boolean;
}

/** `key` is the same in a module and its testable import, and `facts` is the JSON of its `ModuleFacts`. */
export type ModuleRecord = [
  key: string,
  facts: string,
  hooks: Hooks,
  /** With a hole for each of the `variables`. */
  bindings: (BindingRecord | undefined)[],
  variables?: [getAll: () => unknown[], setAll: (values: unknown[]) => void] | 0,
  commonJsExports?: () => unknown,
];

/** The record of each of a module's names. */
export function bindingRecords([, , , bindings, variables]: ModuleRecord, names: string[]): Map<string, BindingRecord> {
  let count = 0;
  const variable = (index: number): BindingRecord => {
    const [getAll, setAll] = variables as Exclude<typeof variables, 0 | undefined>;
    return [() => getAll()[index], (value) => setAll(getAll().with(index, value))];
  };
  return new Map(names.map((name, index) => [name, bindings[index] ?? variable(count++)]));
}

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
/** By the key of a module, what takes the record of its next instance before its top level runs. */
export const STARTING = 'glassbox.testable.starting';
/** By file, the compiled code of a module under Jest, as a function. */
export const BODIES = 'glassbox.testable.bodies';

/**
 * The export that leads from a native namespace, or from a copy that interop code made, to the testable import itself.
 * It is one letter, so that an import of it fits in the place of `* as`.
 */
export const ORIGIN = 'ɵ';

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
  read(): unknown;
  put(value: unknown): () => void;
  /** Writes for good, where that differs from a `put` that is never undone. */
  write?(value: unknown): void;
  /** Puts a getter or a setter there, where the code under test would use it. */
  putAccessor?(accessor: PropertyDescriptor): () => void;
}

/** What `replace` accepts: the namespaces of testable imports, and the views that `internals` returns. */
export function targets(): WeakMap<object, (name: string) => Slot> {
  return shared('glassbox.testable.targets', () => new WeakMap());
}

export function originOf(target: object): object {
  return Object.hasOwn(Object(target) as object, ORIGIN) ? (Reflect.get(target, ORIGIN) as object) : target;
}

export function remembered<K extends object, V>(store: string, key: K, create: () => V): V {
  const values = shared(`glassbox.testable.${store}`, () => new WeakMap<K, V>());
  if (!values.has(key)) values.set(key, create());
  return values.get(key)!;
}

/** Sets an entry of a map and returns the way back. */
export function override<K, V>(map: Map<K, V>, key: K, value: V): () => void {
  const had = map.has(key);
  const before = map.get(key) as V;
  map.set(key, value);
  return () => void (had ? map.set(key, before) : map.delete(key));
}
