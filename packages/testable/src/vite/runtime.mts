/** The runtime for Vitest's workers and for browsers. The build makes a script of it: see rolldown.config.js. */
import { fresh, internals, replace, stub } from '../runtime/entry.cjs';
import { follow, open } from '../runtime/link.cjs';
import type { Reload } from '../runtime/namespace.cjs';
import { collectorHooks } from '../runtime/vitest.cjs';

/** Takes Vitest's hooks, and gives the exports of the module. */
export function start(hooks: ReturnType<typeof collectorHooks>): object {
  Object.assign(collectorHooks(), hooks);
  const api = { fresh, internals, replace, stub };
  const all = { ...api, default: api, follow, open, offer };
  /** Exports the names of a testable import, or for `null` all of it, as direct-imports.ts spells them. */
  function offer(prefix: string, names: (string | null)[], real: unknown, key: string, reload?: Reload): void {
    const opened = open(real, key, reload);
    for (const [index, name] of names.entries()) {
      const get = (): unknown => (name === null ? opened : Reflect.get(opened, name));
      Object.defineProperty(all, `${prefix}_${index}`, { get, configurable: true });
    }
  }
  return all;
}
