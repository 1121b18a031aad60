import { join } from 'node:path';
import type { Entry, Surface } from '@glassbox/core';
import { isDeclarationFile, toPosix } from '@glassbox/core/plumbing';
import { cached } from '../cache/results.js';
import { groupBy, listOf } from '../rules/wording.js';
import type { PublishedPackage } from '../target/published.js';
import { isRepeatable, type GeneratedReports } from './committed.js';
import { isSameCode } from './equivalence.js';
import { runExtractor } from './extractor/run.js';
import { reportNames, safeName } from './names.js';
import { forExtractor, readDeclarations } from './prepare.js';
import { TagCodes } from './tags.js';
import { listingCode, reportCode, reportText } from './text.js';

/**
 * The API report of every entry point that has types. API Extractor's process has started by the time this returns its
 * promise, so synchronous work that follows runs beside it.
 */
export function generateReports(
  pkg: PublishedPackage,
  surface: Surface,
  { cache }: { cache?: boolean | undefined } = {},
): Promise<GeneratedReports> {
  return cached('reports', [pkg.digest], { cache, keep: isRepeatable }, () => generate(pkg, surface));
}

/** An entry point with the code of its report, or with the reason that it has none or only a listing. */
interface Variant {
  entry: Entry;
  code?: string;
  problem?: string;
}

async function generate(pkg: PublishedPackage, surface: Surface): Promise<GeneratedReports> {
  const { variants, crashed } = await extract(pkg, surface);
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

async function extract(pkg: PublishedPackage, surface: Surface): Promise<{ variants: Variant[]; crashed: boolean }> {
  const absolute = (file: string): string => toPosix(join(pkg.dir, file));
  const tags = new TagCodes();
  const texts = readDeclarations(pkg.dir, pkg.files.filter(isDeclarationFile), tags);
  const written = new Map([...texts].map(([file, text]) => [absolute(file), text]));
  const files = Object.fromEntries([...forExtractor(texts, tags)].map(([file, text]) => [absolute(file), text]));
  const roots = [...new Set(surface.entries.flatMap(({ types = '' }) => (texts.has(types) ? absolute(types) : [])))];
  const ran = roots.length === 0 ? { extractions: [] } : await runExtractor({ files, roots, tags: tags.codes });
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
  return { variants, crashed: ran.crash !== undefined };
}

/** Without the request to file a bug, without temporary paths, and without positions, which are in the prepared text. */
function briefly(error: string, pkg: PublishedPackage): string {
  return toPosix(error.split('\n\n', 1).join(''))
    .replaceAll(`${toPosix(pkg.dir)}/`, '')
    .replace(/^Internal Error: |:\d+:\d+/g, '')
    .replaceAll('\n', ' ');
}
