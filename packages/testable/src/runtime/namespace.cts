/** The object that a testable import is. Its names look like plain properties, because that is what spies expect. */
import { runnerError } from './error.cjs';
import type { OpenModule } from './module.cjs';
import { ORIGIN, shared, targets } from './registry.cjs';
import { assign, define } from './spies.cjs';

/** Runs a module's top level once more, and gives what an ordinary import would. No two calls have the same number. */
export type Reload = (count: number) => unknown;

/** What `fresh` needs of each testable import. */
export function origins(): WeakMap<object, { module: OpenModule; reload: Reload | undefined }> {
  return shared('glassbox.testable.origins', () => new WeakMap());
}

export function namespaceOf(module: OpenModule, reload: Reload | undefined): object {
  const { file, names, refused, reach } = module.facts;
  const globals = reach === 'tagged' ? [] : module.facts.globals;
  // A namespace with a `then` is taken for a promise by whatever awaits the import.
  const isListed = (key: string): boolean => key !== 'then' && (module.binds(key) || module.exports(key));
  const isReadable = (key: string): boolean => isListed(key) || globals.includes(key);
  const slotOf = (key: string | symbol): ReturnType<OpenModule['slot']> => module.slot(String(key));

  const marks = Object.create(null) as Record<string | symbol, unknown>;
  const get = (key: string | symbol): unknown => {
    if (typeof key === 'symbol') return marks[key];
    if (isReadable(key)) return module.read(key);
    if (refused.includes(key)) throw module.refusal(key);
    return marks[key];
  };
  const namespace: object = new Proxy(marks, {
    get: (_, key) => get(key),
    has: (_, key) => key in marks || (typeof key === 'string' && (isReadable(key) || refused.includes(key))),
    ownKeys: () => [...new Set([...Object.keys(Object(module.real) as object), ...names].filter(isListed)), ORIGIN],
    getOwnPropertyDescriptor(_, key) {
      const plain = { writable: true, configurable: true };
      if (typeof key === 'string' && isReadable(key)) return { value: get(key), enumerable: isListed(key), ...plain };
      if (typeof key === 'string' && refused.includes(key)) return { get: () => get(key), configurable: true };
      return key in marks ? { value: marks[key], ...plain } : undefined;
    },
    set(_, key, value) {
      assign(slotOf(key), value);
      return true;
    },
    defineProperty(_, key, descriptor) {
      const slot = slotOf(key);
      define(slot, descriptor, { value: slot.read() }, `'${String(key)}' in ${file}`);
      return true;
    },
    deleteProperty(_, key) {
      throw runnerError(`'${String(key)}' in ${file} cannot be deleted.`, 'Give it another value with replace().');
    },
    // A frozen proxy could have no names but those of its target.
    preventExtensions: () => false,
  });
  Object.assign(marks, {
    __esModule: true,
    [ORIGIN]: namespace,
    [Symbol.toStringTag]: 'Module',
    [Symbol.for('nodejs.util.inspect.custom')]: () => ({ ...namespace }),
  });
  targets().set(namespace, slotOf);
  origins().set(namespace, { module, reload });
  return namespace;
}
