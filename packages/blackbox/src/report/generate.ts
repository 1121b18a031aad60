import { join } from 'node:path';
import type { Entry, Surface } from '@glassbox/core';
import { isDeclarationFile, toPosix } from '@glassbox/core/plumbing';
import { read, type Read } from '../cache/reads.js';
import { stageOf } from '../cache/stages.js';
import { groupBy, listOf } from '../rules/wording.js';
import type { PublishedPackage } from '../target/published.js';
import { isRepeatable, type GeneratedReports } from './committed.js';
import { isSameCode } from './equivalence.js';
import { runExtractor } from './extractor/run.js';
import { reportNames, safeName } from './names.js';
import { forExtractor, readDeclarations } from './prepare.js';
import { TagCodes } from './tags.js';
import { listingCode, reportCode, reportText, typeOnlyValuesOf } from './text.js';

/**
 * The API report of every entry point that has types. API Extractor's process has started by the time this returns its
 * promise, so synchronous work that follows runs beside it.
 */
export async function generateReports(
  pkg: PublishedPackage,
  surface: Surface,
  { cache }: { cache?: boolean | undefined } = {},
): Promise<GeneratedReports> {
  const declarations = pkg.files.filter(isDeclarationFile);
  const entries = surface.entries.map((entry) => [{ ...entry, exports: [] }, typeOnlyValuesOf(entry, surface)]);
  const stage =
    cache === false
      ? undefined
      : stageOf<GeneratedReports>('reports', [pkg.name, declarations, entries], [pkg.consumerDir]);
  const known = stage?.recall();
  if (known) return known;
  const own = stage ? declarations.map((file) => read('contents', join(pkg.dir, file))) : [];
  const { variants, crashed, reads } = await extract(pkg, surface, declarations);
  const reports = arrange(pkg, surface, variants, crashed);
  if (isRepeatable(reports)) stage?.remember(reports, [...own, ...reads]);
  return reports;
}

/** An entry point with the code of its report, or with the reason that it has none or only a listing. */
interface Variant {
  entry: Entry;
  code?: string;
  problem?: string;
}

function arrange(pkg: PublishedPackage, surface: Surface, variants: Variant[], crashed: boolean): GeneratedReports {
  const names = reportNames(
    pkg.name,
    surface.entries.map(({ entry }) => entry),
  );
  const result: Required<GeneratedReports> = { reports: [], twins: [], unknown: [], gaps: [], crashed };
  for (const ofSubpath of groupBy(variants, ({ entry }) => entry.entry)) {
    const name = names.get(ofSubpath[0].entry.entry) ?? '';
    const seen = new Set<string>();
    for (const { entry, code } of ofSubpath) {
      if (code === undefined) continue;
      // The first way in has the plain name. Another gets a report only where it sees another API.
      const ways = seen.size === 0 ? [] : [entry.condition, entry.mode].filter((way) => way !== undefined);
      const title = JSON.stringify(entry.specifier) + (ways.length > 0 ? ` (${ways.join(', ')})` : '');
      const file = `${[name, ...ways.map(safeName)].join('~')}.api.md`;
      const list = [...seen].some((other) => isSameCode(other, code)) ? result.twins : result.reports;
      list.push({ entry: entry.entry, name: file, text: reportText(title, code) });
      seen.add(code);
    }
    if (seen.size === 0) result.unknown.push(name);
  }
  for (const group of groupBy(variants, ({ problem }) => problem ?? '')) {
    const [{ code, problem }] = group;
    const specifiers = listOf(group.map(({ entry }) => `'${entry.specifier}'`));
    const outcome =
      code === undefined
        ? `There is no API report of ${specifiers}`
        : `The API report of ${specifiers} is a plain listing`;
    if (problem !== undefined) result.gaps.push(`${outcome}, because ${problem}`);
  }
  if (surface.entries.every(({ types }) => types === undefined))
    result.gaps.push(`${pkg.name} has no types, so it has no API report.`);
  return result;
}

async function extract(
  pkg: PublishedPackage,
  surface: Surface,
  declarations: readonly string[],
): Promise<{ variants: Variant[]; crashed: boolean; reads: Read[] }> {
  const absolute = (file: string): string => toPosix(join(pkg.dir, file));
  const tags = new TagCodes();
  const texts = readDeclarations(pkg.dir, declarations, tags);
  const written = new Map([...texts].map(([file, text]) => [absolute(file), text]));
  const files = Object.fromEntries([...forExtractor(texts, tags)].map(([file, text]) => [absolute(file), text]));
  const roots = [...new Set(surface.entries.flatMap(({ types = '' }) => (texts.has(types) ? absolute(types) : [])))];
  const ran =
    roots.length === 0 ? { extractions: [], reads: [] } : await runExtractor({ files, roots, tags: tags.codes });
  const extractions = new Map(roots.map((root, index) => [root, ran.extractions[index]]));

  const variants = surface.entries.map((entry): Variant => {
    if (entry.types === undefined) return { entry };
    if (!texts.has(entry.types))
      return { entry, problem: `${entry.types} is not one of the package's declaration files.` };
    const extraction = extractions.get(absolute(entry.types));
    if (!extraction) return { entry, problem: `API Extractor crashed: ${ran.crash}` };
    if (extraction.error === undefined) return { entry, code: reportCode(extraction, entry, surface, tags) };
    const code = listingCode(
      extraction.files.map((file) => written.get(file) ?? ''),
      tags,
    );
    return { entry, code, problem: `API Extractor gave up: ${briefly(extraction.error, pkg)}` };
  });
  return { variants, crashed: ran.crash !== undefined, reads: ran.reads };
}

/** Without the request to file a bug, without temporary paths, and without positions, which are in the prepared text. */
function briefly(error: string, pkg: PublishedPackage): string {
  return toPosix(error.split('\n\n', 1).join(''))
    .replaceAll(`${toPosix(pkg.dir)}/`, '')
    .replace(/^Internal Error: |:\d+:\d+/g, '')
    .replaceAll('\n', ' ');
}
