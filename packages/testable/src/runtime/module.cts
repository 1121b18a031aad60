/** One instance of an instrumented module, as the runtime sees it. */
import { reachError, runnerError, suggestion } from './error.cjs';
import { bindingRecords, override } from './registry.cjs';
import type { BindingRecord, Hooks, ModuleFacts, ModuleRecord, Slot } from './registry.cjs';

export type Exports = Record<string, unknown>;
export type Update = (value: unknown) => void;

interface Binding {
  get(): unknown;
  set: ((value: unknown) => void) | undefined;
  redirect: BindingRecord[2];
}

function withReverseMapping(members: Exports): Exports {
  for (const [name, value] of Object.entries(members)) if (typeof value === 'number') members[value] = name;
  return members;
}

function bindingOf([get, set, redirect]: BindingRecord): Binding {
  let members: Exports | undefined;
  const read = redirect === 'copiedEnum' ? () => (members ??= withReverseMapping(get() as Exports)) : get;
  return { get: read, set: set || undefined, redirect };
}

/** An import may be missing from a mock or not yet initialised, and a global may not exist. Only its use should fail. */
function attempt(read: () => unknown): unknown {
  try {
    return read();
  } catch {
    return undefined;
  }
}

function overwrite(holder: Exports, name: string, value: unknown): () => void {
  const before = holder[name];
  Reflect.set(holder, name, value);
  return () => void Reflect.set(holder, name, before);
}

/** What must be in a test for the instrumenter to know of it before the module loads. */
export const ASK_IN_ADVANCE = 'in a file of this package that has a testable import. In watch mode, then start again.';

export class OpenModule {
  readonly key: string;
  readonly facts: ModuleFacts;
  /** What an ordinary import or `require` gives, once the module has loaded. */
  real: unknown;
  readonly #hooks: Hooks;
  readonly #commonJsExports: (() => unknown) | undefined;
  readonly #bindings: Map<string, Binding>;
  readonly #replaced = new Map<string, unknown>();
  readonly #followers: Map<string, Update>[] = [];

  constructor(record: ModuleRecord) {
    const [key, facts, hooks, , , commonJsExports] = record;
    this.#commonJsExports = commonJsExports;
    this.key = key;
    this.facts = JSON.parse(facts) as ModuleFacts;
    this.#hooks = hooks;
    this.#bindings = new Map(
      [...bindingRecords(record, this.facts.names)].map(([name, one]) => [name, bindingOf(one)]),
    );
    hooks.has = (name) => this.#replaced.has(name);
    hooks.read = (name, original) => (this.#replaced.has(name) ? this.#replaced.get(name) : original);
    hooks.wrote = (names) => names.forEach((name) => this.#publish(name));
  }

  /** Whether the module declares or imports a name, and tests may have it. */
  binds(name: string): boolean {
    return this.#bindings.has(name) && !this.facts.globals.includes(name);
  }

  exports(name: string): boolean {
    // An import of CommonJS has only the names that Node could find in its text.
    const holders = [this.real, this.#holderOf(name)];
    return holders.some((holder) => Object.prototype.propertyIsEnumerable.call(Object(holder), name));
  }

  /** A name means the module's binding, or else its export, or else the global that it uses. */
  read(name: string): unknown {
    if (!this.binds(name) && this.exports(name))
      return ((name !== 'default' && this.#holderOf(name)) || (this.real as Exports))[name];
    if (this.#replaced.has(name)) return this.#replaced.get(name);
    return attempt(this.#bindings.get(name)?.get ?? (() => Reflect.get(globalThis, name)));
  }

  follow(updates: Map<string, Update>): void {
    this.#followers.push(updates);
    for (const name of updates.keys()) this.#publish(name);
  }

  refusal(name: string): Error {
    return reachError(`'${name}' in ${this.facts.file}`, this.facts.reach);
  }

  /** Puts values in force before the top level has run. Returns those that must wait for `module.exports`. */
  preset(values: [string, unknown][]): [string, unknown][] {
    const own = new Map(values.map(([name, value]) => [this.#bindingName(name), value]));
    for (const [name, value] of own) if (this.#bindings.get(name)?.redirect) this.#replaced.set(name, value);
    this.#hooks.settle = (names) => {
      for (const name of names) if (own.has(name)) this.#bindings.get(name)?.set?.(own.get(name));
    };
    return [...own].filter(([name]) => !this.#bindings.has(name));
  }

  slot(given: string): Slot {
    const name = this.#bindingName(given);
    const binding = this.#bindings.get(name);
    const isHidden = binding?.redirect === 'global' && this.exports(name);
    if (isHidden || (!binding?.set && !binding?.redirect)) return this.#exportSlot(name);
    const read = (): unknown => this.read(name);
    const put = (value: unknown): (() => void) => {
      const before = binding.set && binding.get();
      const backs = this.#exportsOf(name, read()).map(([holder, exported]) => overwrite(holder, exported, value));
      if (binding.redirect) backs.push(override(this.#replaced, name, value));
      binding.set?.(value);
      this.#publish(name);
      return () => {
        for (const back of backs) back();
        binding.set?.(before);
        this.#publish(name);
      };
    };
    const write = (value: unknown): void => {
      put(value);
      // An import or a global that gets its own value back is live again.
      if (!binding.set && Object.is(value, attempt(binding.get))) this.#replaced.delete(name);
    };
    return { owner: this, id: name, read, put, write };
  }

  #bindingName(given: string): string {
    return this.#bindings.has(given) ? given : (new Map(this.facts.exports).get(given) ?? given);
  }

  /** `module.exports`, if it has this name. */
  #holderOf(name: string): Exports | undefined {
    const holder = this.#commonJsExports && (Object(attempt(this.#commonJsExports)) as Exports);
    return holder && Object.hasOwn(holder, name) ? holder : undefined;
  }

  /** The copies of a binding in `module.exports`, through which a CommonJS module may well call itself. */
  #exportsOf(name: string, value: unknown): [Exports, string][] {
    return this.facts.exports.flatMap(([exported, local]): [Exports, string][] => {
      const holder = local === name ? this.#holderOf(exported) : undefined;
      return holder && Object.is(holder[exported], value) ? [[holder, exported]] : [];
    });
  }

  /** `exports.name = value` declares no binding, but is a place of its own. */
  #exportSlot(name: string): Slot {
    const holder = this.facts.reach === 'tagged' ? undefined : this.#holderOf(name);
    if (!holder || this.binds(name)) throw this.#explain(name);
    const put = (value: unknown): (() => void) => {
      const back = overwrite(holder, name, value);
      if (!Object.is(holder[name], value)) throw this.#explain(name);
      this.#publish(name);
      return () => {
        back();
        this.#publish(name);
      };
    };
    return { owner: this, id: name, read: () => holder[name], put };
  }

  #publish(name: string): void {
    for (const updates of this.#followers) updates.get(name)?.(attempt(() => this.read(name)));
  }

  #explain(name: string): Error {
    const { file, refused, locals, erased, globals, reach } = this.facts;
    const cannot = (reason: string, fix: string): Error =>
      runnerError(`'${name}' in ${file} cannot be replaced, because ${reason}.`, fix);
    if (refused.includes(name) || (reach === 'tagged' && globals.includes(name))) return this.refusal(name);
    if (this.binds(name)) {
      return cannot('a compiler or the runner recognises it by its name', 'Replace the function that uses it.');
    }
    if (this.exports(name)) {
      return cannot(
        'the module exports it without a binding of its own',
        'Open the module that declares it, or replace the import in the module that uses it.',
      );
    }
    if (globals.includes(name)) {
      return cannot(
        'no test named this global before the module loaded',
        `Write '${name}', in quotes, ${ASK_IN_ADVANCE}`,
      );
    }
    if (erased.includes(name)) {
      return cannot(
        'the compiler erases it: it is a type, or an import that is never used as a value',
        'Replace a binding that exists at run time.',
      );
    }
    if (locals.includes(name)) {
      return runnerError(
        `'${name}' is local to a function or block in ${file}, so it is out of reach.`,
        'Replace the top-level binding that holds it, or move it to the top level.',
      );
    }
    if (name in globalThis && !(name in Object.prototype)) {
      return runnerError(
        `${file} has no top-level binding '${name}', and does not use the global of that name.`,
        'Replace it in the module that uses it.',
      );
    }
    const known = new Set([...this.#bindings.keys(), ...globals]);
    return runnerError(`${file} has no top-level binding '${name}'.`, suggestion(name, [...known]));
  }
}
