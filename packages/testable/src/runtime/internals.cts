import { classesOf, prototypeChain } from './classes.cjs';
import type { OpenClass, OpenMember } from './classes.cjs';
import { reachError, runnerError, SET_UP, suggestion } from './error.cjs';
import { override, shared, targets } from './registry.cjs';
import type { Hooks, Slot } from './registry.cjs';
import { hold } from './restore.cjs';
import type { Internals } from './types.cjs';

type Key = string | symbol;
type Replaced = Map<string, { value: unknown }>;

const isPrivateName = (key: Key): key is string => typeof key === 'string' && key.startsWith('#');

function remembered<K extends object, V>(store: string, key: K, create: () => V): V {
  const values = shared(`glassbox.testable.${store}`, () => new WeakMap<K, V>());
  if (!values.has(key)) values.set(key, create());
  return values.get(key)!;
}

/** The methods and accessors of one module's classes that are replaced on one object. */
function replacedMembers(hooks: Hooks, receiver: object): Replaced {
  const byReceiver = remembered('members', hooks, () => new WeakMap<object, Replaced>());
  hooks.member = (object, id) => byReceiver.get(object)?.get(id);
  if (!byReceiver.has(receiver)) byReceiver.set(receiver, new Map());
  return byReceiver.get(receiver)!;
}

/** Reads and writes the members of one object, whatever their access. */
class Opening {
  readonly view: object;
  readonly #target: object;
  readonly #label: string;
  readonly #classes: OpenClass[];
  readonly #methods = new WeakMap<Function, Function>();

  constructor(target: object) {
    this.#target = target;
    this.#classes = classesOf(target);
    const owner: unknown = typeof target === 'function' ? target : Object.getPrototypeOf(target)?.constructor;
    this.#label = (typeof owner === 'function' && owner.name) || 'this object';
    if (this.#classes[0]?.reach === 'internal') throw reachError(`Every private member of ${this.#label}`, 'internal');
    this.view = new Proxy(Object.create(null) as object, {
      get: (_, key) => this.#get(key),
      set: (_, key, value) => this.#set(key, value),
      has: (_, key) => this.#has(key),
      ownKeys: () => this.#fields(),
      getOwnPropertyDescriptor: (_, key) =>
        this.#fields().includes(key as string)
          ? { value: this.#get(key), enumerable: true, configurable: true, writable: true }
          : undefined,
    });
    targets().set(this.view, (name) => this.#slot(name));
  }

  #privateMembers(): OpenMember[] {
    return this.#classes.flatMap(({ members }) => members.filter((member) => member.has(this.#target)));
  }

  #refusedBy(key: Key): OpenClass | undefined {
    return this.#classes.find(({ refused }) => refused.includes(key as string));
  }

  #fields(): string[] {
    const fields = this.#privateMembers().flatMap(({ name, id }) => (id ? [] : [name]));
    return [...new Set([...Object.keys(this.#target).filter((key) => !this.#refusedBy(key)), ...fields])];
  }

  #has(key: Key): boolean {
    return this.#privateMembers().some(({ name }) => name === key) || (key in this.#target && !this.#refusedBy(key));
  }

  /** The `#name` that a key means, or nothing when it means an ordinary property. */
  #find(key: Key): OpenMember | undefined {
    const found = isPrivateName(key) && this.#privateMembers().find(({ name }) => name === key);
    if (found) return found;
    const refusing = this.#refusedBy(key);
    if (refusing) throw reachError(`'${String(key)}' of ${this.#label}`, refusing.reach);
    if (isPrivateName(key) && !(key in this.#target)) throw this.#unknown(key);
    return undefined;
  }

  #unknown(key: Key): Error {
    const cause = `${this.#label} has no member '${String(key)}' that is open to tests.`;
    const names = this.#privateMembers().map(({ name }) => name);
    if (isPrivateName(key) && names.length === 0) {
      if (this.#classes.some(({ members }) => members.some(({ name }) => name === key))) {
        return runnerError(cause, 'Pass the class for a static member, and a constructed instance for any other.');
      }
      return runnerError(cause, `${SET_UP}, and check that the options include and exclude allow the class's file.`);
    }
    for (const link of prototypeChain(this.#target)) {
      if (Object.getPrototypeOf(link) || link === this.#target) names.push(...Object.getOwnPropertyNames(link));
    }
    return runnerError(cause, suggestion(String(key), names));
  }

  #get(key: Key): unknown {
    const member = this.#find(key);
    const value: unknown = member ? member.get(this.#target) : Reflect.get(this.#target, key);
    if (typeof value !== 'function' || !(member ? member.isMethod : this.#isMethod(key))) return value;
    // A proxy, not a bound function, so that a mock keeps its record of calls.
    const apply = (method: Function, self: unknown, args: unknown[]): unknown =>
      Reflect.apply(method, self === this.view || self === undefined ? this.#target : self, args);
    if (!this.#methods.has(value)) this.#methods.set(value, new Proxy(value, { apply }));
    return this.#methods.get(value);
  }

  #descriptor(key: Key): PropertyDescriptor | undefined {
    const holder = [...prototypeChain(this.#target)].find((link) => Object.hasOwn(link, key));
    return holder && Object.getOwnPropertyDescriptor(holder, key);
  }

  #isMethod(key: Key): boolean {
    const descriptor = this.#descriptor(key);
    const isField = descriptor?.enumerable && Object.hasOwn(this.#target, key);
    return key !== 'constructor' && descriptor?.value !== undefined && !isField;
  }

  #set(key: Key, value: unknown): boolean {
    const member = this.#find(key);
    if (!member) return Reflect.set(this.#target, key, value);
    if (member.set) member.set(this.#target, value);
    else hold(this.#slot(member.name), value);
    return true;
  }

  #slot(key: string): Slot {
    const owner = this.#target;
    const member = this.#find(key);
    if (!member) return { owner, id: key, put: (value) => this.#define(key, value) };
    const put = (value: unknown): (() => void) => {
      if (member.id) return override(replacedMembers(member.hooks, owner), member.id, { value });
      const before = member.get(owner);
      member.set?.(owner, value);
      return () => member.set?.(owner, before);
    };
    return { owner, id: member, put };
  }

  #define(key: string, value: unknown): () => void {
    const target = this.#target;
    const found = this.#descriptor(key);
    if (!found) throw this.#unknown(key);
    const own = Object.hasOwn(target, key);
    const configurable = !own || found.configurable;
    if (
      !Reflect.defineProperty(target, key, { value, writable: true, configurable, enumerable: own && found.enumerable })
    ) {
      throw runnerError(
        `'${key}' of ${this.#label} cannot be replaced, because the object is frozen or sealed.`,
        'Replace the binding that holds the object instead.',
      );
    }
    return () => void (own ? Reflect.defineProperty(target, key, found) : Reflect.deleteProperty(target, key));
  }
}

/**
 * A live view of an object in which its `#private`, `private` and `protected` members can be read, called and assigned.
 *
 * @param target - An instance, or a class for its static members.
 * @public
 */
export function internals<T extends object>(target: T): Internals<T> {
  if (Object(target) !== target) {
    throw runnerError(`internals() cannot open ${String(target)}.`, 'Pass an instance or a class.');
  }
  return remembered('views', target, () => new Opening(target)).view as Internals<T>;
}
