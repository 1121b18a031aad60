import type { Manifest } from '@glassbox/core/base';
import { runs, scriptsOf } from './detect.js';
import type { Draft } from './edit/draft.js';
import { addToManifest } from './edit/manifest.js';
import type { InitTask } from './result.js';

/** The arguments of each script that every package gets. */
export const SCRIPTS: Record<string, string> = {
  'glassbox:check': 'check',
  'glassbox:report': 'report --update',
  'glassbox:diff': 'diff',
};

/** The tools whose checks `glassbox check` makes. */
const COVERED = ['publint', 'attw', 'tsd', 'api-extractor'];

/** Those of `wanted` that no script of the package runs yet. */
export function missingScripts(manifest: Manifest, wanted: Record<string, string>): [name: string, args: string][] {
  const existing = scriptsOf(manifest);
  return Object.entries(wanted).filter(
    ([name, args]) =>
      !existing.has(name) && ![...existing.values()].some((script) => script.includes(`glassbox ${args}`)),
  );
}

/** Adds the scripts that are missing. */
export function addScripts(
  manifest: Manifest,
  draft: Draft,
  command: string,
  wanted: Record<string, string> = SCRIPTS,
): void {
  const missing = missingScripts(manifest, wanted);
  addToManifest(
    draft,
    missing.map(([name, args]) => [['scripts', name], `${command} ${args}`]),
    `scripts ${missing.map(([name]) => name).join(', ')}`,
  );
}

/** Names the scripts that `check` makes unnecessary. Removing them is the author's decision. */
export function coveredScripts(manifest: Manifest): InitTask[] {
  const covered = [...scriptsOf(manifest)].flatMap(([name, command]) => {
    const tools = COVERED.filter((tool) => runs(command.replaceAll('@arethetypeswrong/cli', 'attw'), tool));
    return tools.length > 0 ? [`${tools.join(' and ')} in the ${JSON.stringify(name)} script`] : [];
  });
  if (covered.length === 0) return [];
  const rollup = covered.some((text) => text.includes('api-extractor'))
    ? ' Keep api-extractor if it also rolls your declarations up or writes a doc model.'
    : '';
  return [{ message: `\`glassbox check\` now covers ${covered.join('; ')}. Nothing was removed.${rollup}` }];
}
