// The formatters and linters that `init` knows, and where a project has them set up.
import type { Manifest } from '@glassbox/core/base';
import { runs, scriptsOf } from '../detect.js';
import { foldersUpTo, manifestIn, namesIn, specOf } from '../setup.js';

/** A formatter or a linter. */
export interface StyleTool {
  /** Its command. */
  name: string;
  package: string;
  /** The names of its configuration files. */
  configs: RegExp;
  /** The key of package.json that can hold its configuration. */
  key?: string;
}

/** Linters come first, since a formatter has the last word. */
export const TOOLS = [
  {
    name: 'eslint',
    package: 'eslint',
    configs: /^(?:eslint\.config\.[cm]?[jt]s|\.eslintrc(?:\.\w+)?)$/,
    key: 'eslintConfig',
  },
  { name: 'xo', package: 'xo', configs: /^(?:xo\.config\.[cm]?[jt]s|\.xo-config(?:\.\w+)?)$/, key: 'xo' },
  { name: 'standard', package: 'standard', configs: /^$/, key: 'standard' },
  { name: 'ts-standard', package: 'ts-standard', configs: /^$/, key: 'ts-standard' },
  { name: 'oxlint', package: 'oxlint', configs: /^(?:\.oxlintrc\.jsonc?|oxlint\.config\.m?ts)$/ },
  { name: 'biome', package: '@biomejs/biome', configs: /^biome\.jsonc?$/ },
  {
    name: 'prettier',
    package: 'prettier',
    configs: /^(?:\.prettierrc.*|prettier\.config\.\w+|\.prettierignore)$/,
    key: 'prettier',
  },
  { name: 'oxfmt', package: 'oxfmt', configs: /^(?:\.oxfmtrc\.jsonc?|oxfmt\.config\.m?ts)$/ },
  { name: 'dprint', package: 'dprint', configs: /^\.?dprint\.jsonc?$/ },
  { name: 'markdownlint', package: 'markdownlint-cli', configs: /^\.markdownlintignore$/ },
] as const satisfies readonly StyleTool[];

/** The command of a tool that `init` knows. */
export type ToolName = (typeof TOOLS)[number]['name'];

/**
 * The folders, from `dir` up to `root`, from which a tool may be run on `dir`: those that configure it, or else those
 * that depend on it. Prettier's ignores count only in the folder that it is run from, so each such folder is one.
 */
export function homesOf(tool: StyleTool, dir: string, root: string): string[] {
  const folders = foldersUpTo(dir, root);
  const uses = (manifest: Manifest): boolean =>
    specOf(manifest, tool.package) !== undefined ||
    [...scriptsOf(manifest).values()].some((script) => runs(script, tool.name));
  const using = folders.filter((folder) => uses(manifestIn(folder)));
  const configured = folders.filter(
    (folder) => namesIn(folder, tool.configs).length > 0 || (tool.key !== undefined && tool.key in manifestIn(folder)),
  );
  if (tool.name === 'prettier' || tool.name === 'oxfmt') {
    return folders.filter((folder) => using.includes(folder) || configured.includes(folder));
  }
  return configured.length > 0 ? configured : using;
}
