/** Connects a testable import to the one instance of its module. Generated code calls this; tests do not. */
import { runnerError } from './error.cjs';
import { OpenModule } from './module.cjs';
import type { Exports, Update } from './module.cjs';
import { namespaceOf, origins } from './namespace.cjs';
import type { Reload } from './namespace.cjs';
import { bindingRecords, loadedModules, remembered } from './registry.cjs';
import type { ModuleFacts, ModuleRecord } from './registry.cjs';

/** A module that was evaluated more than once (`resetModules`, `isolateModules`) is known by what it exports. */
function recordOf(key: string, real: unknown): ModuleRecord {
  const instances = loadedModules().filter(([own]) => own === key);
  const exported = (name: string): unknown => (name === '=' ? real : (real as Exports | undefined)?.[name]);
  const matches = (record: ModuleRecord): boolean => {
    const { exports, names } = JSON.parse(record[1]) as ModuleFacts;
    const bindings = bindingRecords(record, names);
    return exports.every(([name, local]) => {
      const [get, , redirect] = bindings.get(local) ?? [];
      return !get || redirect === 'copiedEnum' || Object.is(get(), exported(name));
    });
  };
  const record = (instances.length > 1 && instances.findLast(matches)) || instances.at(-1);
  if (record) return record;
  throw runnerError(
    `${key} cannot be opened, because its instrumented code has not run.`,
    'Do not mock a module with a factory in a test that opens it, and do not load it before the runner is set up.',
  );
}

/** The testable import of a module that has loaded. */
export function open(real: unknown, key: string, reload?: Reload): object {
  const record = recordOf(key, real);
  const module = remembered('opened', record, () => new OpenModule(record));
  // An import of CommonJS has a default that `require` lacks, so it is the one to keep.
  if (Reflect.get(Object(module.real) as object, Symbol.toStringTag) !== 'Module') module.real = real;
  return remembered('namespaces', module, () => namespaceOf(module, reload));
}

/** An export of a native module cannot throw when it is read, so a refused one throws when it is used. */
function refusedValue(module: OpenModule, name: string): unknown {
  const refuse = (): never => {
    throw module.refusal(name);
  };
  return new Proxy(function () {}, { apply: refuse, construct: refuse, get: refuse, set: refuse, has: refuse });
}

/** Keeps variables, which are all that an ES module can export, equal to names of a testable import. */
export function follow(namespace: object, variables: [string, Update][]): void {
  const { module } = origins().get(namespace)!;
  const updates = new Map<string, Update>();
  for (const [name, update] of variables) {
    if (module.facts.refused.includes(name) && !module.exports(name)) update(refusedValue(module, name));
    else if (name in namespace) updates.set(name, update);
  }
  module.follow(updates);
}
