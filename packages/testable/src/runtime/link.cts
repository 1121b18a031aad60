/** Connects a testable import to the one instance of its module. Generated code calls this; tests do not. */
import { reachError, runnerError, suggestion } from './error.cjs';
import { loadedModules, ORIGIN, override, shared, targets } from './registry.cjs';
import type { BindingRecord, ModuleFacts, ModuleRecord, Slot } from './registry.cjs';

type Exports = Record<string, unknown>;
type Update = (value: unknown) => void;

interface Binding {
  get(): unknown;
  set: ((value: unknown) => void) | undefined;
  redirected: boolean;
}

function bindingOf([get, set, redirect]: BindingRecord): Binding {
  const binding = { get, set: set || undefined, redirected: redirect !== undefined };
  if (redirect !== 'copiedEnum') return binding;
  const members = get() as Exports;
  for (const [name, value] of Object.entries(members)) if (typeof value === 'number') members[value] = name;
  return { ...binding, get: () => members };
}

class OpenModule {
  readonly facts: ModuleFacts;
  readonly #bindings: Map<string, Binding>;
  readonly #replaced = new Map<string, unknown>();
  readonly #followers: Map<string, Update>[] = [];

  constructor([, facts, hooks, bindings]: ModuleRecord) {
    this.facts = JSON.parse(facts) as ModuleFacts;
    this.#bindings = new Map(this.facts.names.map((name, index) => [name, bindingOf(bindings[index]!)]));
    hooks.read = (name, original) => (this.#replaced.has(name) ? this.#replaced.get(name) : original);
    hooks.wrote = (names) => names.forEach((name) => this.#publish(name));
  }

  read(name: string): unknown {
    return this.#replaced.has(name) ? this.#replaced.get(name) : this.#bindings.get(name)?.get();
  }

  follow(updates: Map<string, Update>): void {
    for (const name of updates.keys()) if (!this.#bindings.has(name)) updates.delete(name);
    this.#followers.push(updates);
    for (const name of updates.keys()) this.#publish(name);
  }

  refusal(name: string): Error {
    return reachError(`'${name}' in ${this.facts.file}`, this.facts.reach);
  }

  slot(given: string): Slot {
    const name = this.#bindings.has(given) ? given : (new Map(this.facts.exports).get(given) ?? given);
    const binding = this.#bindings.get(name);
    if (!binding?.set && !binding?.redirected) throw this.#explain(name);
    return {
      owner: this,
      id: name,
      put: (value) => {
        const before = binding.set && binding.get();
        const back = binding.redirected ? override(this.#replaced, name, value) : undefined;
        binding.set?.(value);
        this.#publish(name);
        return () => {
          back?.();
          binding.set?.(before);
          this.#publish(name);
        };
      },
    };
  }

  #publish(name: string): void {
    for (const updates of this.#followers) {
      try {
        updates.get(name)?.(this.read(name));
      } catch {
        // An import may be unreadable (missing from a mock, or not yet initialised in a cycle). Only its use fails.
      }
    }
  }

  #explain(name: string): Error {
    const { file, refused, locals, erased } = this.facts;
    if (refused.includes(name)) return this.refusal(name);
    if (this.#bindings.has(name)) {
      return runnerError(
        `'${name}' in ${file} cannot be replaced, because a compiler or the runner recognises it by its name.`,
        'Replace the function that uses it.',
      );
    }
    if (erased.includes(name)) {
      return runnerError(
        `'${name}' in ${file} cannot be replaced, because the compiler erases it: it is a type, or an import that is never used as a value.`,
        'Replace a binding that exists at run time.',
      );
    }
    if (locals.includes(name)) {
      return runnerError(
        `'${name}' is local to a function or block in ${file}, so it is out of reach.`,
        'Replace the top-level binding that holds it, or move it to the top level.',
      );
    }
    return runnerError(`${file} has no top-level binding '${name}'.`, suggestion(name, [...this.#bindings.keys()]));
  }
}

/** A module that was evaluated more than once (`resetModules`, `isolateModules`) is known by what it exports. */
function open(key: string, real: unknown): OpenModule {
  const instances = loadedModules().filter(([own]) => own === key);
  const exported = (name: string): unknown => (name === '=' ? real : (real as Exports | undefined)?.[name]);
  const matches = ([, facts, , bindings]: ModuleRecord): boolean => {
    const { exports, names } = JSON.parse(facts) as ModuleFacts;
    return exports.every(([name, local]) => {
      const [get, , redirect] = bindings[names.indexOf(local)] ?? [];
      return !get || redirect === 'copiedEnum' || Object.is(get(), exported(name));
    });
  };
  const record = (instances.length > 1 && instances.findLast(matches)) || instances.at(-1);
  if (!record) {
    throw runnerError(
      `${key} cannot be opened, because its instrumented code has not run.`,
      'Do not mock a module with a factory in a test that opens it, and do not load it before the runner is set up.',
    );
  }
  const opened = shared('glassbox.testable.opened', () => new WeakMap<ModuleRecord, OpenModule>());
  if (!opened.has(record)) opened.set(record, new OpenModule(record));
  return opened.get(record)!;
}

function closeRefused(namespace: object, module: OpenModule, names: Iterable<string>): void {
  for (const name of names) {
    const get = (): never => {
      throw module.refusal(name);
    };
    Reflect.defineProperty(namespace, name, { get, enumerable: false, configurable: true });
  }
}

/** An export of a native module cannot throw when it is read, so a refused one throws when it is used. */
function refusedValue(module: OpenModule, name: string): unknown {
  const refuse = (): never => {
    throw module.refusal(name);
  };
  return new Proxy(function () {}, { apply: refuse, construct: refuse, get: refuse, set: refuse, has: refuse });
}

/** Keeps the variables that an ES module exports equal to the bindings of the module that it opens. */
export function link(namespace: object, real: unknown, key: string, variables: [string, Update][]): void {
  const module = open(key, real);
  const updates = new Map(variables);
  const refused = module.facts.refused.filter((name) => updates.has(name));
  for (const name of refused) {
    updates.get(name)!(refusedValue(module, name));
    updates.delete(name);
  }
  closeRefused(namespace, module, refused);
  module.follow(updates);
  targets().set(namespace, (name) => module.slot(name));
}

/** Gives a namespace a getter for each export of a module and, over those, for each binding that `read` answers. */
function defineAll(namespace: object, real: unknown, module: OpenModule, read: (name: string) => unknown): void {
  const define = (name: string, get: () => unknown): void =>
    void Object.defineProperty(namespace, name, { get, enumerable: true, configurable: true });
  const exported = Object.keys(Object(real) as object);
  for (const name of exported) define(name, () => (real as Exports)[name]);
  for (const name of module.facts.names) define(name, () => read(name));
  const hidden = module.facts.refused.filter((name) => !exported.includes(name));
  closeRefused(namespace, module, hidden);
  targets().set(namespace, (name) => module.slot(name));
}

/** Turns the empty namespace of a module under Vite's runner, where it is an ordinary object, into a testable import. */
export function fill(namespace: object, real: unknown, key: string): void {
  const module = open(key, real);
  defineAll(namespace, real, module, (name) => {
    try {
      return module.read(name);
    } catch {
      // An import may be missing from a mock, which must not fail whatever prints or copies the namespace.
      return undefined;
    }
  });
  // A namespace with a `then` is taken for a promise by whatever awaits the import.
  Reflect.deleteProperty(namespace, 'then');
}

/** The testable import of a module, as `require` returns it. */
export function commonNamespace(real: unknown, key: string): object {
  const module = open(key, real);
  const namespaces = shared('glassbox.testable.namespaces', () => new WeakMap<OpenModule, object>());
  const known = namespaces.get(module);
  if (known) return known;

  const namespace = Object.create(null) as object;
  defineAll(namespace, real, module, (name) => module.read(name));
  Object.defineProperties(namespace, {
    __esModule: { value: true, enumerable: false },
    [ORIGIN]: { value: namespace },
  });
  namespaces.set(module, namespace);
  return namespace;
}
