/** What a testable import calls under Node. */
import { pathToFileURL } from 'node:url';
import { types } from 'node:util';
import { open as openLoaded } from '../runtime/link.cjs';
import type { Reload } from '../runtime/namespace.cjs';

export { follow } from '../runtime/link.cjs';

const isCompiled = (exported: unknown): boolean =>
  !types.isModuleNamespaceObject(exported) && Boolean(Reflect.get(Object(exported) as object, '__esModule'));

/**
 * An import of an ES module that was compiled to CommonJS has the module's exports under `default`. They may be those of
 * a second instance, which tsx makes, so the ones that `require` gives are taken.
 */
function unwrapped(real: unknown, file: string): unknown {
  const exported: unknown = require.cache[file]?.exports;
  const isWrapped = types.isModuleNamespaceObject(real) && isCompiled(Reflect.get(real as object, 'default'));
  return isWrapped && isCompiled(exported) ? exported : real;
}

export function open(real: unknown, file: string, reload: Reload): object {
  return openLoaded(unwrapped(real, file), file, reload);
}

/** Node knows an ES module by its URL, and CommonJS by a cache from which the shared instance is taken for a while. */
export function reloader(file: string, url?: string): Reload {
  return (count) => {
    const shared = require.cache[file];
    const putBack = (): void => void (shared ? (require.cache[file] = shared) : delete require.cache[file]);
    delete require.cache[file];
    if (isCompiled(shared?.exports) || (url === undefined && !types.isModuleNamespaceObject(shared?.exports))) {
      try {
        return require(file);
      } finally {
        putBack();
      }
    }
    const another = new URL(url ?? pathToFileURL(file));
    another.searchParams.set('fresh', String(count));
    return import(another.href).finally(putBack);
  };
}
