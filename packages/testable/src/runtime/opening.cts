/** The view that `internals` returns. */
import { classesOf, prototypeChain } from './classes.cjs';
import type { OpenClass, OpenMember } from './classes.cjs';
import { reachError, runnerError, SET_UP, suggestion } from './error.cjs';
import { hold } from './lifetime.cjs';
import { override, remembered, targets } from './registry.cjs';
import type { Hooks, ReplacedMember, Slot } from './registry.cjs';
import { assign, define, restores } from './spies.cjs';

type Key = string | symbol;
type Replaced = Map<string, ReplacedMember>;

const isPrivateName = (key: Key): key is string => typeof key === 'string' && key.startsWith('#');

const isMock = (value: unknown): boolean =>
  typeof value === 'function' && ('_isMockFunction' in value || 'isSinonProxy' in value);

/** The methods and accessors of one module's classes that are replaced on one object. */
function replacedMembers(hooks: Hooks, receiver: object): Replaced {
  const byReceiver = remembered('members', hooks, () => new WeakMap<object, Replaced>());
  hooks.member = (object, id) => byReceiver.get(object)?.get(id);
  if (!byReceiver.has(receiver)) byReceiver.set(receiver, new Map());
  return byReceiver.get(receiver)!;
}

/** A `#private` accessor as its class wrote it, for a spy to call through to. */
function accessorOf({ get, set, hooks, id }: OpenMember, receiver: object): PropertyDescriptor {
  const unreplaced = <T,>(use: () => T): T => {
    const replaced = replacedMembers(hooks, receiver);
    const standIn = replaced.get(id!);
    replaced.delete(id!);
    try {
      return use();
    } finally {
      if (standIn) replaced.set(id!, standIn);
    }
  };
  return {
    get: () => unreplaced(() => get(receiver)),
    set: set && ((value: unknown) => unreplaced(() => set(receiver, value))),
  };
}

/** Reads and writes the members of one object, whatever their access. */
export class Opening {
  readonly view: object;
  readonly #target: object;
  readonly #label: string;
  readonly #classes: OpenClass[];
  /** Each method as the view hands it out, and the way back. */
  readonly #methods = new WeakMap<Function, Function>();
  readonly #originals = new WeakMap<object, Function>();
  /** The accessors that the view has described, and those that a spy has put in their place. */
  readonly #accessors = new Map<Key, PropertyDescriptor>();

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
      getOwnPropertyDescriptor: (_, key) => this.#describe(key),
      defineProperty: (_, key, descriptor) => this.#redefine(key, descriptor),
      deleteProperty: (_, key) => this.#delete(key),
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
    // sinon asks this way whether to put a member back or to delete it.
    if (key === 'hasOwnProperty') return (name: Key) => Object.hasOwn(this.view, name);
    const member = this.#find(key);
    const value: unknown = member ? member.get(this.#target) : Reflect.get(this.#target, key);
    if (typeof value !== 'function' || !(member ? member.isMethod : this.#isMethod(key))) return value;
    // A proxy, not a bound function, so that a mock keeps its record of calls.
    const apply = (method: Function, self: unknown, args: unknown[]): unknown =>
      Reflect.apply(method, self === this.view || self === undefined ? this.#target : self, args);
    if (!this.#methods.has(value)) {
      const method = new Proxy(value, { apply });
      this.#methods.set(value, method);
      this.#originals.set(method, value);
    }
    return this.#methods.get(value);
  }

  /** A spy that is put in comes out as itself, and a method that is put back goes in as the object had it. */
  #taken(value: unknown): unknown {
    const original = this.#originals.get(value as object);
    if (!original && typeof value === 'function' && !this.#methods.has(value)) this.#methods.set(value, value);
    return original ?? value;
  }

  /** Every member is the view's own, wherever the object has it from, since a spy looks no further. */
  #describe(key: Key): PropertyDescriptor | undefined {
    if (!this.#has(key)) return undefined;
    const member = this.#find(key);
    const found = member ? undefined : this.#descriptor(key);
    if (found && !Object.hasOwn(this.#target, key) && key in Object.prototype && key !== 'toString') return undefined;
    const enumerable = this.#fields().includes(key as string);
    if (member ? !member.id || member.isMethod : !found || 'value' in found) {
      return { value: this.#get(key), enumerable, configurable: true, writable: true };
    }
    if (!member) return { ...found, configurable: true };
    if (!this.#accessors.has(key)) this.#accessors.set(key, accessorOf(member, this.#target));
    return { ...this.#accessors.get(key), configurable: true };
  }

  #redefine(key: Key, descriptor: PropertyDescriptor): boolean {
    const before = this.#describe(key);
    if (!before && !this.#find(key)) return Reflect.defineProperty(this.#target, key, descriptor);
    const slot = this.#slot(key);
    const given = 'value' in descriptor ? { value: this.#taken(descriptor.value) } : descriptor;
    const current = before && 'value' in before ? { value: slot.read() } : before!;
    define(slot, given, current, `'${String(key)}' of ${this.#label}`);
    return true;
  }

  #delete(key: Key): boolean {
    if (this.#find(key)) {
      throw runnerError(`'${String(key)}' of ${this.#label} cannot be deleted.`, 'Assign to it, or use replace().');
    }
    if (Reflect.deleteProperty(this.#target, key)) return true;
    throw this.#frozen(key);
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

  #set(key: Key, given: unknown): boolean {
    const member = this.#find(key);
    const value = this.#taken(given);
    const found = member ? undefined : this.#descriptor(key);
    if (member?.id && member.set) member.set(this.#target, value);
    else if (member || found?.writable) {
      const slot = this.#slot(key);
      // The language has no assignment to a `#method`, so one that is no spy's doing is a replacement.
      if (member?.id && !isMock(value) && !restores(slot, value)) hold(slot, value, 'test');
      else assign(slot, value);
    } else if (found && !found.set) {
      throw runnerError(`'${String(key)}' of ${this.#label} is read-only.`, 'Use replace() to give it another value.');
    } else if (!Reflect.set(this.#target, key, value)) throw this.#frozen(key);
    return true;
  }

  #slot(key: Key): Slot {
    const owner = this.#target;
    const member = this.#find(key);
    if (!member) {
      return {
        owner,
        id: key,
        read: () => Reflect.get(owner, key),
        put: (value) => this.#define(key, { value, writable: true }),
        write: (value) => {
          if (!Reflect.set(owner, key, value)) this.#define(key, { value, writable: true });
        },
        putAccessor: ({ get, set }) => this.#define(key, { get, set }),
      };
    }
    const { id, hooks } = member;
    const slot = { owner, id: member, read: () => member.get(owner) };
    if (!id) {
      const put = (value: unknown): (() => void) => {
        const before = member.get(owner);
        member.set?.(owner, value);
        return () => member.set?.(owner, before);
      };
      return { ...slot, put };
    }
    const putAccessor = (accessor: PropertyDescriptor): (() => void) => {
      const standIn = {
        get value(): unknown {
          return accessor.get?.call(owner);
        },
        set: accessor.set?.bind(owner),
      };
      const backs = [override(this.#accessors, key, accessor), override(replacedMembers(hooks, owner), id, standIn)];
      return () => backs.forEach((back) => back());
    };
    return { ...slot, put: (value) => override(replacedMembers(hooks, owner), id, { value }), putAccessor };
  }

  #frozen(key: Key): Error {
    return runnerError(
      `'${String(key)}' of ${this.#label} cannot be replaced, because the object is frozen or sealed.`,
      'Replace the binding that holds the object instead.',
    );
  }

  #define(key: Key, descriptor: PropertyDescriptor): () => void {
    const target = this.#target;
    const found = this.#descriptor(key);
    if (!found) throw this.#unknown(key);
    const own = Object.hasOwn(target, key);
    const attributes = { configurable: !own || found.configurable, enumerable: own && found.enumerable };
    if (!Reflect.defineProperty(target, key, { ...descriptor, ...attributes })) throw this.#frozen(key);
    return () => void (own ? Reflect.defineProperty(target, key, found) : Reflect.deleteProperty(target, key));
  }
}
