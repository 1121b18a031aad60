// Vitest's mocks reach only the modules that Vite loads. This loads a package's CommonJS anew, and hands it the mocks.
import fs = require('node:fs');
import Module = require('node:module');
import path = require('node:path');
import vm = require('node:vm');

const { readFileSync } = fs;
const PARAMETERS = ['exports', 'require', 'module', '__filename', '__dirname'];

/** A mocked namespace, as both `require('x')` and compiled imports expect to find it. */
function asExports(namespace: Record<string, unknown>): unknown {
  const names = { ...namespace };
  const whole = names['default'];
  const callable = function (this: unknown, ...args: unknown[]): unknown {
    const target = whole as (...args: unknown[]) => unknown;
    return new.target
      ? Reflect.construct(target, args, new.target === callable ? target : new.target)
      : target.apply(this, args);
  };
  const all = Object.getOwnPropertyDescriptors({ ...(Object(whole) as object), ...names, __esModule: true });
  return Object.defineProperties(typeof whole === 'function' ? callable : {}, all);
}

export = function loaderWith(
  mocks: Record<string, Record<string, unknown>>,
  folders: string[],
): (file: string) => unknown {
  const modules = new Map<string, { exports: unknown }>();
  const load = (file: string): unknown => {
    const known = modules.get(file);
    if (known) return known.exports;
    const module = { exports: {} };
    const native = Module.createRequire(file);
    const require = (specifier: string): unknown => {
      const name = specifier.replace(/^node:/, '');
      if (Object.hasOwn(mocks, name)) return asExports(mocks[name]!);
      const target = native.resolve(specifier);
      const isOwn =
        folders.some((folder) => target.startsWith(path.normalize(`${folder}/`))) && /\.[cm]?js$/.test(target);
      return isOwn ? load(target) : native(specifier);
    };
    const importModuleDynamically = vm.constants.USE_MAIN_CONTEXT_DEFAULT_LOADER;
    const body = vm.compileFunction(readFileSync(file, 'utf8').replace(/^#!.*/, ''), PARAMETERS, {
      filename: file,
      importModuleDynamically,
    });
    modules.set(file, module);
    body.call(module.exports, module.exports, Object.assign(require, native), module, file, path.dirname(file));
    return module.exports;
  };
  return (file) => load(path.normalize(file));
};
