import { readFileSync } from 'node:fs';
import { ownFile } from './ids.js';

/** A browser, a worker that may evaluate text, or any other user of Vite's module runner. */
export type Host = 'browser' | 'evaluating' | 'runner';

/**
 * What `@glassbox/testable` resolves to under the plugin, and what facades import. They share one module because each
 * further import is a round trip between Vitest's processes. Where it can, the runtime travels as a string, which Vite
 * need not compile in every run.
 */
export function runtimeModule(host: Host): string {
  const run = `(function () {\n${readFileSync(ownFile('runtime.js'), 'utf8')}\nreturn runtime;\n})()`;
  const script = host === 'evaluating' ? `(0, eval)(${JSON.stringify(`${run}\n//# sourceURL=testable-runtime`)})` : run;
  return [
    `import { afterAll, beforeAll } from 'vitest';`,
    `const all = ${script}.start({ afterAll, beforeAll });`,
    // The runner awaits every import, and so takes this object, to which names can still be added, for the module.
    host === 'browser'
      ? 'export const { follow, open, fresh, internals, replace, stub } = all; export default all.default;'
      : 'export const then = (resolve) => resolve(all);',
  ].join('\n');
}
