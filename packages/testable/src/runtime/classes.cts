/** Finds the instrumented classes of an object. */
import { CLASSES, DECORATED, shared } from './registry.cjs';
import type { ClassRecord, Hooks } from './registry.cjs';

export interface OpenMember {
  name: string;
  has(receiver: object): boolean;
  get(receiver: object): unknown;
  set: ((receiver: object, value: unknown) => void) | undefined;
  id: string | undefined;
  isMethod: boolean;
  hooks: Hooks;
}

export interface OpenClass {
  reach: string;
  members: OpenMember[];
  refused: string[];
}

export function* prototypeChain(start: object): Generator<object> {
  for (let link: object | null = start; link; link = Object.getPrototypeOf(link) as object | null) yield link;
}

function recordsOf(target: object): ClassRecord[] {
  const plain = shared(CLASSES, () => new WeakMap<object, ClassRecord>());
  // A decorator may put another class in place of the one that was written, so those are found through their names.
  const decorated = shared<[() => Function, ClassRecord][]>(DECORATED, () => []);
  return [...prototypeChain(target)].flatMap((link) => {
    const owner: unknown =
      typeof link === 'function' ? link : Object.getOwnPropertyDescriptor(link, 'constructor')?.value;
    const record = typeof owner === 'function' ? plain.get(owner) : undefined;
    if (record) return [record];
    return decorated.filter(([named]) => named() === owner || named().prototype === link).map((entry) => entry[1]);
  });
}

/** The instrumented classes that `target` is, extends or is an instance of, most derived first. */
export function classesOf(target: object): OpenClass[] {
  return recordsOf(target).map(([reach, hooks, records, refused]) => {
    const members = records.map(([name, has, get, set, id, isMethod = false]): OpenMember => ({
      name,
      has,
      get,
      set: set || undefined,
      id,
      isMethod,
      hooks,
    }));
    return { reach, members, refused };
  });
}
