import { readText } from '../project/text.cjs';
import { ORIGIN } from '../runtime/registry.cjs';
import { facadeIdOf, fileOf, FRESH, RUNTIME } from './ids.js';
import type { Modules } from './modules.js';

const quote = JSON.stringify;

/** The code of a `Reload`. To Vite, another query is another module. */
function reloadOf(id: string, { demand }: Modules): string {
  if (!demand.usesFresh) return 'undefined';
  const url = `/@fs/${id.replace(/^\//, '')}${id.includes('?') ? '&' : '?'}${FRESH}=`;
  return `(count) => import(/* @vite-ignore */ ${quote(url)} + count)`;
}

/** Vite's module runner awaits every import, so `then` can hand it the runtime's object, with next to nothing to compile. */
function runnerFacadeOf(id: string, reload: string): string {
  return [
    `import * as real from ${quote(id)};`,
    `import { open } from ${quote(RUNTIME)};`,
    `const opened = open(real, ${quote(id)}, ${reload});`,
    'export const then = (resolve) => resolve(opened);',
  ].join('\n');
}

/** A facade that throws, so that the test that asked for it fails, and can expect to. */
function refusalOf(error: Error, names: readonly string[]): string {
  const exports = [...new Set([ORIGIN, ...names])].map((name) => `none as ${quote(name)}`);
  return `let none; export { ${exports.join(', ')} };
throw Object.assign(new Error(${quote(error.message)}), ${quote({ ...error })});`;
}

function instrumentFile(id: string, modules: Modules): ReturnType<Modules['instrument']> {
  const file = fileOf(id);
  return modules.instrument(id, modules.project.refusal(file) ? '' : readText(file), false);
}

/** What a test that does without the facade of `id` has to pass to `open`, unless the module may not be opened. */
export async function openingOf(id: string, modules: Modules): Promise<string | undefined> {
  return (await instrumentFile(id, modules)) instanceof Error ? undefined : `${quote(id)}, ${reloadOf(id, modules)}`;
}

/** The module that a testable import of `id` resolves to. */
export async function facadeFor(id: string, modules: Modules, isBrowser: boolean): Promise<string> {
  const file = fileOf(id);
  const reload = reloadOf(id, modules);
  if (!isBrowser) {
    const result = await instrumentFile(id, modules);
    return result instanceof Error ? refusalOf(result, []) : runnerFacadeOf(id, reload);
  }
  const [{ examineFile }, { facadeOf }] = await Promise.all([
    import('../instrument/instrument.js'),
    import('../instrument/facade.js'),
  ]);
  const outline = examineFile(modules.project, file);
  if (!(outline instanceof Error))
    return facadeOf(outline, id, { real: id, self: facadeIdOf(id), link: RUNTIME }, reload);
  // A browser checks the names of an import before the error could be thrown.
  return refusalOf(
    outline,
    ['default', ...(readText(file).match(/[a-z_$][\w$]*/gi) ?? [])].filter((name) => name !== 'then'),
  );
}
