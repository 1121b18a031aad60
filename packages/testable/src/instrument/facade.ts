import type { Outline } from '../syntax/outline.js';

const quote = JSON.stringify;

/** Specifiers, as the facade must write them. */
export interface FacadeImports {
  real: string;
  self: string;
  link: string;
}

/** The ES module behind a testable import: the real module's exports, and a variable that follows each other binding. */
export function facadeOf(outline: Outline, key: string, { real, self, link }: FacadeImports): string {
  const { bindings, exports, typeOnlyExports, erased, isCommonJs } = outline;
  const isExported = (name: string): boolean => exports.has(name) && !typeOnlyExports.has(name);
  const names = [...bindings.values()]
    .filter(({ name, isOpen }) => isOpen || !isExported(name))
    .map(({ name }) => name)
    // A namespace with a `then` is taken for a promise by whatever awaits the import.
    .filter((name) => name !== 'then');
  const hasDefault = isCommonJs || (isExported('default') && !erased.has(exports.get('default') ?? ''));
  return [
    `import * as real from ${quote(real)};`,
    `import * as self from ${quote(self)};`,
    `import { link } from ${quote(link)};`,
    `export * from ${quote(real)};`,
    ...(hasDefault ? [`export { default } from ${quote(real)};`] : []),
    ...names.map((name, index) => `let _${index}; export { _${index} as ${name} };`),
    `link(self, real, ${quote(key)}, [`,
    ...names.map((name, index) => `  [${quote(name)}, (value) => { _${index} = value; }],`),
    ']);',
  ].join('\n');
}

/**
 * The same for Vite's module runner, where a namespace can be given getters as it runs. This leaves Vite next to
 * nothing to compile, and the module need not announce its assignments.
 */
export function runnerFacadeOf(id: string, runtime: string): string {
  return [
    `import * as real from ${quote(id)};`,
    `import { fill } from ${quote(runtime)};`,
    // This is `ssrModuleExportsKey` of vite/module-runner, by which a module knows its own namespace.
    `fill(__vite_ssr_exports__, real, ${quote(id)});`,
  ].join('\n');
}

/** A facade that throws, so that the test that asked for it fails, and can expect to. */
export function refusalOf(error: Error): string {
  return `throw Object.assign(new Error(${quote(error.message)}), ${quote({ ...error })});`;
}
