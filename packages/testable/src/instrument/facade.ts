import { ORIGIN } from '../runtime/registry.cjs';
import { globalNames, globalUses } from '../syntax/globals.js';
import type { Outline } from '../syntax/outline.js';

const quote = JSON.stringify;

/** Specifiers, as the facade must write them. */
export interface FacadeImports {
  real: string;
  self: string;
  link: string;
}

/**
 * The ES module behind a testable import: the real module's exports, and a variable that follows each other name. A
 * native namespace cannot be spied on, so `import()` gets the runtime's object in its place, through `then`.
 *
 * @param reload - The code of a `Reload`.
 */
export function facadeOf(outline: Outline, key: string, { real, self, link }: FacadeImports, reload: string): string {
  const { bindings, exports, typeOnlyExports, erased, isCommonJs, reach } = outline;
  const isExported = (name: string): boolean => exports.has(name) && !typeOnlyExports.has(name);
  const names = [
    ...[...bindings.values()].filter(({ name, isOpen }) => isOpen || !isExported(name)).map(({ name }) => name),
    ...(reach === 'tagged' ? [] : globalNames(globalUses(outline)).keys()),
  ].filter((name) => name !== 'then' && name !== ORIGIN);
  const hasDefault = isCommonJs || (isExported('default') && !erased.has(exports.get('default') ?? ''));
  return [
    `import * as real from ${quote(real)};`,
    `import * as self from ${quote(self)};`,
    `import { follow, open } from ${quote(link)};`,
    `export * from ${quote(real)};`,
    ...(hasDefault ? [`export { default } from ${quote(real)};`] : []),
    ...names.map((name, index) => `let _${index}; export { _${index} as ${name} };`),
    `export const ${ORIGIN} = open(real, ${quote(key)}, ${reload});`,
    `follow(${ORIGIN}, [`,
    ...names.map((name, index) => `  [${quote(name)}, (value) => { _${index} = value; }],`),
    ']);',
    // A module that does `export *` of this one has its `then` too, and must stay itself.
    'export let then = function redirect(resolve) {',
    `  then = undefined; resolve(this === self ? ${ORIGIN} : this); then = redirect;`,
    '};',
  ].join('\n');
}
