import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import { GlassboxError, readConfig, type Manifest } from '@glassbox/core/base';
import { listFiles, readText, toPosix } from '@glassbox/core/plumbing';
import { commandsOf, detectBuild, scriptsOf } from './detect.js';
import { addToManifest } from './edit/manifest.js';
import type { ExtractorSettings } from './extractor.js';
import { filesIn, type Setup } from './setup.js';

/** The rules that the "glassbox" key turns into errors, and the tags that set each off until the build seals. */
const NEED_SEAL = {
  'internal-leak': ['internal', 'fileprivate'],
  'unenforced-contract': ['sealed', 'final', 'readonly', 'spi', 'package'],
};

/** The folders of reports and tests. A default name that the package already uses for something else is avoided. */
export function chooseFolders(
  dir: string,
  manifest: Manifest,
  extractor: ExtractorSettings | undefined,
): Pick<Setup, 'reports' | 'tests'> {
  const { declared, reports, tests } = readConfig(manifest);
  if (declared) return { reports: tidyFolder(reports), tests: tidyFolder(tests) };
  const choose = (usual: string, other: string, isOurs: (file: string) => boolean): string =>
    !existsSync(join(dir, usual)) || filesIn(dir, usual).some(isOurs) ? usual : other;
  const isReport = (file: string): boolean =>
    file.endsWith('glassbox-baseline.jsonl') ||
    (file.endsWith('.api.md') && readText(join(dir, reports, file))?.includes('glassbox report') === true);
  const existing = extractor?.reports;
  return {
    reports: existing !== undefined && isUsable(existing) ? existing : choose(reports, 'api-reports', isReport),
    tests: choose(tests, 'blackbox-tests', (file) => /\.test(?:-d)?\.[cm]?ts$/.test(file)),
  };
}

function tidyFolder(folder: string): string {
  return posix.join(toPosix(folder), '.').replace(/\/$/, '');
}

/** Reports are committed, in a folder of the package. */
function isUsable(folder: string): boolean {
  return !/^(?:\.\.?|dist|build|out|te?mp|node_modules)(?:\/|$)/.test(folder);
}

/**
 * Adds the "glassbox" key. An existing one is the author's, and stays as it is. It states no policy: that is for the
 * author to choose. Where no baseline is to excuse them, the errors that existing tags set off become warnings.
 */
export async function addConfiguration(
  setup: Setup,
  extractor: ExtractorSettings | undefined,
  baseline: boolean,
): Promise<void> {
  const { dir, manifest, reports, tests, draft, todo } = setup;
  const defaults = readConfig(manifest);
  if (defaults.declared) return;
  const { script } = detectBuild(manifest);
  const sealed = script !== undefined && commandsOf(manifest, script).includes('glassbox seal');
  const used = await tagsUsedIn(dir);
  const unsealed = Object.entries(NEED_SEAL).filter(([, tags]) => !sealed && tags.some((tag) => used.has(tag)));
  const eased = baseline || used.size === 0 ? [] : [...unsealed.map(([rule]) => rule), ...(await failingRules(dir))];
  const rules = { ...Object.fromEntries(eased.map((rule) => [rule, 'warning'])), ...extractor?.rules };
  const config = {
    ...(reports !== defaults.reports && { reports }),
    ...(tests !== defaults.tests && { tests }),
    ...(Object.keys(rules).length > 0 && { rules }),
  };
  const isTakenOver = extractor && (extractor.reports === reports || Object.keys(extractor.rules).length > 0);
  addToManifest(
    draft,
    [[['glassbox'], config]],
    `the "glassbox" configuration${isTakenOver ? `, from ${extractor.file}` : ''}`,
  );
  if (extractor?.reports !== undefined && extractor.reports !== reports) {
    todo.push({
      message: `${extractor.file} keeps its reports in ${extractor.reports}, which is no committed folder of the package, so Glassbox's are in ${reports}/. To move them, set "glassbox.reports" and run \`glassbox report --update\`.`,
    });
  }
  if (unsealed.length > 0) {
    const tags = unsealed.flatMap(([, names]) => names.filter((tag) => used.has(tag)).map((tag) => `@${tag}`));
    const command = script === undefined ? '' : `${scriptsOf(manifest).get(script)} && `;
    todo.push({
      message: `The package uses ${tags.join(', ')}, which consumers' compilers ignore. To enforce the tags, which breaks any consumer who disregards them, seal after the build:`,
      snippet: `${JSON.stringify(script ?? 'build')}: ${JSON.stringify(`${command}glassbox seal`)}`,
    });
  }
  if (eased.length > 0) {
    todo.push({
      message: `"glassbox.rules" keeps ${eased.join(', ')} at "warning", as your tags set them off. Remove each entry once \`glassbox lint\` and \`glassbox check\` no longer report it.`,
    });
  }
}

/** A project that `lint` cannot read has none. */
async function failingRules(dir: string): Promise<string[]> {
  const { lint } = await import('@glassbox/core');
  try {
    return [
      ...new Set(
        lint(dir)
          .findings.filter(({ severity }) => severity === 'error')
          .map(({ rule }) => rule),
      ),
    ];
  } catch (error) {
    if (error instanceof GlassboxError) return [];
    throw error;
  }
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
