import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { API } from 'typescript/sync';

/** What the compiler's options do to tags. */
export interface BuildSettings {
  /** The tsconfig whose `removeComments` drops them all. */
  remover: string | undefined;
  /** Whether `stripInternal` removes whatever has `@internal` in any comment. */
  stripsInternal: boolean;
}

/** A build in two passes keeps comments in the declarations, so every project that emits declarations must agree. */
export function buildSettings(api: API, dir: string): BuildSettings {
  const configs = readdirSync(dir)
    .filter((name) => /^[jt]sconfig.*\.json$/.test(name))
    .map((name) => ({ name, options: api.parseConfigFile(join(dir, name)).options }));
  const emitting = configs.filter(({ options }) => (options.declaration ?? options.composite) && !options.noEmit);
  const deciding = emitting.length > 0 ? emitting : configs.filter(({ name }) => name === 'tsconfig.json');
  return {
    remover: deciding.every(({ options }) => options.removeComments) ? deciding[0]?.name : undefined,
    stripsInternal: configs.some(({ options }) => options.stripInternal),
  };
}

/** What to do about dropped tags. */
export function fixForBuild(remover: string | undefined): string {
  return remover === undefined
    ? 'Build again so that the declarations keep their doc comments and what is @internal: no `removeComments`, `stripInternal` or trimmed rollup. For a bundler, tag a declaration and not its export.'
    : `Turn "removeComments" off in ${remover}, at least for the declarations.`;
}
