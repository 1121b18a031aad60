// Keeps the project's formatters and linters away from the files that Glassbox writes. A formatted report no longer
// matches, and no tsconfig includes the black-box tests, which a linter with types takes for an error.
import { posix } from 'node:path';
import { isRecord, relativePath } from '@glassbox/core/plumbing';
import { scriptsOf } from '../detect.js';
import type { Draft } from '../edit/draft.js';
import { addElements, addProperty, Code, replaceValue, valueAt, appendItem, type Path } from '../edit/insert.js';
import { json } from '../edit/literal.js';
import { addPatterns } from '../edit/patterns.js';
import { scriptSyntax } from '../edit/script.js';
import { hasTestFolder } from '../ignore.js';
import type { InitTask } from '../result.js';
import { majorOf, manifestIn, namesIn, TESTABLE_FOLDER, type Setup } from '../setup.js';
import { withIgnores } from './flat-config.js';
import { homesOf, TOOLS, type StyleTool, type ToolName } from './tools.js';

/** One tool in one folder. */
interface Home {
  draft: Draft;
  /** The tool's configuration files there. */
  configs: string[];
  major: number | undefined;
  /** What to ignore, relative to the folder. A folder ends in a slash. */
  paths: string[];
  /** The folders of reports that lie below it. */
  reports: string[];
}

const REPORTS = '**/*.api.md';
const GENERATED = `**/${TESTABLE_FOLDER}/`;

const asGlobs = (paths: string[]): string[] => paths.map((path) => path.replace(/\/$/, '/**'));
const asLines = (paths: string[]): string[] =>
  paths.map((path) => (path.startsWith('**/') ? path.slice(3) : `/${path}`));
const codeOnly = (paths: string[]): string[] => paths.filter((path) => !/\.(?:md|json)$/.test(path));

/** Each returns whether the tool now ignores the paths. */
const EXCLUDE: Record<ToolName, (home: Home) => boolean> = {
  prettier: ignoreInPrettier,
  oxfmt: ignoreInPrettier,
  markdownlint: ({ draft }) => ignoreIn(draft, '.markdownlintignore', [REPORTS]),
  dprint: ({ draft, configs, paths }) => addToList(draft, configs[0], ['excludes'], asGlobs(paths)),
  standard: ({ draft, paths }) => addToList(draft, 'package.json', ['standard', 'ignore'], codeOnly(paths)),
  'ts-standard': ({ draft, paths }) => addToList(draft, 'package.json', ['ts-standard', 'ignore'], codeOnly(paths)),
  oxlint: ({ draft, configs: [file = '.oxlintrc.json'], paths }) =>
    addToList(draft, file, ['ignorePatterns'], asGlobs(codeOnly(paths))),
  biome({ draft, configs: [file = 'biome.json'], major, paths }) {
    const bare = paths.filter((path) => path !== REPORTS).map((path) => path.replace(/\/$/, ''));
    if (major === 1) return addToList(draft, file, ['files', 'ignore'], bare);
    // A list that extends another goes on from it, and must not take everything in again.
    const start = valueAt(draft.read(file) ?? '', json, ['extends']) ? [] : ['**'];
    return addToList(
      draft,
      file,
      ['files', 'includes'],
      bare.map((path) => `!${path}`),
      start,
    );
  },
  eslint({ draft, configs, paths }) {
    const flat = configs.find((name) => name.startsWith('eslint.config.'));
    if (flat !== undefined) return addToFlatConfig(draft, flat, asGlobs(paths));
    const manifest = manifestIn(draft.dir);
    // Without a configuration, ESLint does not run.
    if (configs.length === 0 && !('eslintConfig' in manifest)) return true;
    const lines = asLines(paths.filter((path) => path !== GENERATED));
    if ('eslintIgnore' in manifest) return addToList(draft, 'package.json', ['eslintIgnore'], lines);
    if (!hasOwnIgnoreFile(draft, 'eslint'))
      return ignoreIn(
        draft,
        '.eslintignore',
        paths.filter((path) => path !== GENERATED),
      );
    return addToList(
      draft,
      configs[0] ?? 'package.json',
      [...(configs[0] ? [] : ['eslintConfig']), 'ignorePatterns'],
      lines,
    );
  },
  xo({ draft, configs: [file], major, paths }) {
    const ignores = asGlobs(codeOnly(paths));
    if (major === 0) return addToList(draft, file ?? 'package.json', [...(file ? [] : ['xo']), 'ignores'], ignores);
    return file === undefined ? addToXoKey(draft, ignores) : addToFlatConfig(draft, file, ignores);
  },
};

/** Edits the configuration of each tool once, for all packages, and returns what is left to the author. */
export function excludeFromTools(setups: readonly Setup[]): InitTask[] {
  const written = new Map(setups.map((setup) => [setup, writtenBy(setup)]));
  return TOOLS.flatMap((tool: StyleTool & { name: ToolName }) => {
    const homes = new Map<string, Home>();
    for (const [{ dir, manager, reports, draftOf }, paths] of written) {
      for (const at of homesOf(tool, dir, manager.root)) {
        const major = majorOf(tool.package, at, manager.root);
        const home = homes.get(at) ?? {
          draft: draftOf(at),
          configs: namesIn(at, tool.configs),
          major,
          paths: [],
          reports: [],
        };
        const seen = (path: string): string =>
          path.startsWith('**/') ? path : posix.join(relativePath(at, dir), path);
        home.paths = [...new Set([...home.paths, ...paths.map(seen)])];
        home.reports.push(seen(reports));
        homes.set(at, home);
      }
    }
    return [...homes.values()]
      .filter((home) => !EXCLUDE[tool.name](home))
      .map(({ paths }) => ({
        message: `The configuration of ${tool.name} could not be edited with certainty. Before you run it again, have it ignore:`,
        snippet: asGlobs(paths).join('\n'),
      }));
  });
}

function writtenBy(setup: Setup): string[] {
  const { tests, testable, draft } = setup;
  const created = draft.edits
    .filter(({ action, file }) => action === 'create' && /\.(?:json|mjs)$/.test(file))
    .map(({ file }) => file);
  return [REPORTS, ...(hasTestFolder(setup) ? [`${tests}/`] : []), ...(testable ? [GENERATED] : []), ...created];
}

function ignoreIn(draft: Draft, file: string, paths: string[]): boolean {
  addPatterns(draft, file, asLines(paths));
  return true;
}

function ignoreInPrettier({ draft, paths, reports }: Home): boolean {
  // A configuration in the folder itself counts whatever ignore file is named.
  if (hasOwnIgnoreFile(draft, 'prettier')) {
    const folders = [...reports, ...paths.filter((path) => path.endsWith('/') && path !== GENERATED)];
    for (const file of folders.map((folder) => posix.join(folder, '.prettierrc.yaml'))) {
      if (draft.read(file) === undefined) draft.set(file, 'requirePragma: true\n', 'keeps Prettier out of the folder');
    }
  }
  return ignoreIn(draft, '.prettierignore', paths);
}

/** Whether a script names an ignore file in place of the tool's usual one. */
function hasOwnIgnoreFile(draft: Draft, tool: string): boolean {
  return [...scriptsOf(manifestIn(draft.dir)).values()]
    .flatMap((script) => script.split(/[&|;]/))
    .some(
      (command) => command.includes(tool) && command.includes('--ignore-path') && !command.includes(`.${tool}ignore`),
    );
}

/** Extends a list in a file of JSON or JavaScript, which is created if need be. */
function addToList(
  draft: Draft,
  file: string | undefined,
  path: Path,
  values: string[],
  start: string[] = [],
): boolean {
  if (values.length === 0) return true;
  if (file === undefined) return false;
  const syntax = /\.[cm]?[jt]s$/.test(file) ? scriptSyntax(file) : json;
  const text = addElements(draft.read(file) ?? '{\n}\n', syntax, path, values, start);
  if (text !== undefined) draft.set(file, text, `${path.join('.')} has ${values.join(', ')}`);
  return text !== undefined;
}

function lacking(text: string, patterns: string[]): string[] {
  return patterns.filter((pattern) => ![`'${pattern}'`, `"${pattern}"`].some((quoted) => text.includes(quoted)));
}

function addToFlatConfig(draft: Draft, file: string, patterns: string[]): boolean {
  const ignores = lacking(draft.read(file) ?? '', patterns);
  if (ignores.length === 0) return true;
  const text = withIgnores(file, draft.read(file) ?? '', ignores);
  if (text !== undefined) draft.set(file, text, `ignores ${ignores.join(', ')}`);
  return text !== undefined;
}

/** From xo 1, ignores are global only in an object that has no other key. */
function addToXoKey(draft: Draft, patterns: string[]): boolean {
  const text = draft.read('package.json') ?? '';
  const { xo } = manifestIn(draft.dir);
  const ignores = lacking(JSON.stringify(xo ?? {}), patterns);
  if (ignores.length === 0) return true;
  const own = valueAt(text, json, ['xo']);
  let edited: string | undefined;
  if (!own) edited = addProperty(text, json, ['xo'], { ignores });
  else if (own.kind === 'array') edited = appendItem(text, json, own, { ignores });
  else if (isRecord(xo) && Object.keys(xo).every((key) => key === 'ignores'))
    edited = addElements(text, json, ['xo', 'ignores'], ignores);
  else edited = replaceValue(text, json, own, [new Code(text.slice(own.start, own.end)), { ignores }]);
  if (edited !== undefined) draft.set('package.json', edited, `xo ignores ${ignores.join(', ')}`);
  return edited !== undefined;
}
