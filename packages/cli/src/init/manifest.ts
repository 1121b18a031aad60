import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, posix } from 'node:path';
import { GlassboxError, listFiles, readConfig, readText, toPosix, type Manifest } from '@glassbox/core/base';
import { commandsOf, detectBuild, scriptsOf } from './detect.js';
import type { Draft } from './edit/draft.js';
import { addProperty, type Path, type Value } from './edit/insert.js';
import { json } from './edit/literal.js';
import { filesIn, type Setup } from './setup.js';

const { version } = createRequire(import.meta.url)('../../package.json') as { version: string };

const SCRIPTS = {
  'glassbox:check': 'glassbox check',
  'glassbox:report': 'glassbox report --update',
  'glassbox:diff': 'glassbox diff',
};

/** The rules that the "glassbox" key turns into errors, and the tags that set each off until the build seals. */
const NEED_SEAL = {
  'internal-leak': ['internal', 'fileprivate'],
  'unenforced-contract': ['sealed', 'final', 'readonly', 'spi', 'package'],
};

/** The folders of reports and tests. A default name that the package already uses for something else is avoided. */
export function chooseFolders(dir: string, manifest: Manifest): Pick<Setup, 'reports' | 'tests'> {
  const { declared, reports, tests } = readConfig(manifest);
  const tidy = (folder: string): string => posix.join(toPosix(folder), '.').replace(/\/$/, '');
  if (declared) return { reports: tidy(reports), tests: tidy(tests) };
  const choose = (usual: string, other: string, isOurs: (file: string) => boolean): string =>
    !existsSync(join(dir, usual)) || filesIn(dir, usual).some(isOurs) ? usual : other;
  const isReport = (file: string): boolean =>
    file.endsWith('.api.md') && readText(join(dir, reports, file))?.includes('glassbox report') === true;
  return {
    reports: choose(reports, 'api-reports', isReport),
    tests: choose(tests, 'blackbox-tests', (file) => /\.test(?:-d)?\.[cm]?ts$/.test(file)),
  };
}

/** Adds the "glassbox" key. An existing one is the author's, and stays as it is. */
export async function addConfiguration({ dir, manifest, reports, tests, draft, todo }: Setup): Promise<void> {
  const defaults = readConfig(manifest);
  if (defaults.declared) return;
  const { script } = detectBuild(manifest);
  const sealed = script !== undefined && commandsOf(manifest, script).includes('glassbox seal');
  const used = sealed ? new Set<string>() : await tagsUsedIn(dir);
  const eased = Object.entries(NEED_SEAL).filter(([, tags]) => tags.some((tag) => used.has(tag)));
  const config = {
    public: 'open',
    ...(reports !== defaults.reports && { reports }),
    ...(tests !== defaults.tests && { tests }),
    ...(eased.length > 0 && { rules: Object.fromEntries(eased.map(([rule]) => [rule, 'warning'])) }),
  };
  addToManifest(draft, [[['glassbox'], config]], 'the "glassbox" configuration');
  if (eased.length === 0) return;
  const tags = eased.flatMap(([, names]) => names.filter((tag) => used.has(tag)).map((tag) => `@${tag}`));
  const command = script === undefined ? '' : `${scriptsOf(manifest).get(script)} && `;
  todo.push({
    message: `The package uses ${tags.join(', ')}, which consumers' compilers ignore, so "glassbox.rules" keeps ${eased.map(([rule]) => rule).join(' and ')} at "warning". To enforce the tags, which breaks any consumer who disregards them, seal after the build and remove those rules:`,
    snippet: `${JSON.stringify(script ?? 'build')}: ${JSON.stringify(`${command}glassbox seal`)}`,
  });
}

/** Adds the scripts that no script of the package runs yet. */
export function addScripts(manifest: Manifest, draft: Draft): void {
  const existing = scriptsOf(manifest);
  const missing = Object.entries(SCRIPTS).filter(
    ([name, command]) => !existing.has(name) && ![...existing.values()].some((script) => script.includes(command)),
  );
  const change = `scripts ${missing.map(([name]) => name).join(', ')}`;
  addToManifest(
    draft,
    missing.map(([name, command]) => [['scripts', name], command]),
    change,
  );
}

/** Adds those of Glassbox's packages that the package does not depend on yet, at this version. */
export function addDependencies(manifest: Manifest, draft: Draft, names: readonly string[]): void {
  const missing = names.filter(
    (name) => manifest.name !== name && !manifest.dependencies?.[name] && !manifest.devDependencies?.[name],
  );
  addToManifest(
    draft,
    missing.map((name) => [['devDependencies', name], `^${version}`]),
    `devDependencies ${missing.join(', ')}`,
  );
}

function addToManifest(draft: Draft, additions: [Path, Value][], change: string): void {
  let text = draft.read('package.json') ?? '';
  for (const [path, value] of additions) {
    const edited = addProperty(text, json, path, value, path[0] === 'devDependencies');
    if (edited === undefined) {
      throw new GlassboxError(`"${path[0]}" in ${join(draft.dir, 'package.json')} is not an object.`, {
        fix: 'Correct it, or remove it.',
      });
    }
    text = edited;
  }
  draft.set('package.json', text, change);
}

/** Sources are read as well as declarations, so that the answer is the same before and after a build. */
async function tagsUsedIn(dir: string): Promise<Set<string>> {
  const { parseTags } = await import('@glassbox/core');
  const used = new Set<string>();
  for (const file of listFiles(dir).filter((name) => /\.[cm]?[jt]sx?$/.test(name) && !name.startsWith('.'))) {
    for (const comment of readText(join(dir, file))?.match(/\/\*\*[^]*?\*\//g) ?? []) {
      const { levels, readonly } = parseTags(comment);
      for (const level of levels) used.add(level);
      if (readonly) used.add('readonly');
    }
  }
  return used;
}
