import { runnerError, SET_UP } from './error.cjs';
import { ASK_IN_ADVANCE, OpenModule } from './module.cjs';
import { namespaceOf, origins } from './namespace.cjs';
import type { Reload } from './namespace.cjs';
import { originOf, shared, STARTING } from './registry.cjs';
import type { ModuleRecord } from './registry.cjs';
import type { Replacements } from './types.cjs';

async function instantiate(
  of: OpenModule,
  reload: Reload,
  count: number,
  values: [string, unknown][],
): Promise<object> {
  const starting = shared(STARTING, () => new Map<string, (record: ModuleRecord) => void>());
  let started: { module: OpenModule; waiting: [string, unknown][] } | undefined;
  starting.set(of.key, (record) => {
    starting.delete(of.key);
    const module = new OpenModule(record);
    started = { module, waiting: module.preset(values) };
  });
  try {
    const loading = reload(count);
    // `module.exports` may have a `then` of its own.
    const real: unknown = Object.prototype.toString.call(loading) === '[object Promise]' ? await loading : loading;
    if (!started) {
      throw runnerError(`${of.facts.file} was not run again for fresh().`, 'Do not mock a module that a test opens.');
    }
    started.module.real = real;
    for (const [name, value] of started.waiting) started.module.slot(name).put(value);
    return namespaceOf(started.module, reload);
  } finally {
    starting.delete(of.key);
  }
}

/**
 * A new instance of a module, whose top level runs with the given replacements in force. They stay for as long as the
 * instance does. It shares the modules that it imports, and no other module sees it.
 *
 * @param target - The namespace of a testable import.
 * @param replacements - Values for the module's top-level bindings, imports and globals.
 * @returns The testable import of the new instance.
 * @public
 */
export async function fresh<T extends object>(target: T, replacements?: Replacements<T>): Promise<T> {
  const { module, reload } = origins().get(originOf(target)) ?? {};
  if (!module) {
    throw runnerError(
      'fresh() needs a testable import.',
      `Pass the namespace of import * as name from './name.testable.js'. ${SET_UP}.`,
    );
  }
  if (!reload || !module.facts.isRenewable) {
    throw runnerError(
      `${module.facts.file} cannot be run again, because no test asked for that before it loaded.`,
      `Import { fresh } from '@glassbox/testable' ${ASK_IN_ADVANCE}`,
    );
  }
  const values = Object.entries(replacements ?? {});
  for (const [name] of values) module.slot(name);
  // An instance is known by being the next of its module to start, so they start one at a time.
  const queue = shared('glassbox.testable.queue', () => ({ count: 0, last: new Map<string, Promise<unknown>>() }));
  const next = (): Promise<object> => instantiate(module, reload, ++queue.count, values);
  const instance = queue.last.get(module.key)?.then(next, next) ?? next();
  queue.last.set(module.key, instance);
  return instance as Promise<T>;
}
