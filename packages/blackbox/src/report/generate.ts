import type { Entry, Surface } from '@glassbox/core';
import { isDeclarationFile } from '@glassbox/core/plumbing';
import { groupBy, listOf } from '../rules/wording.js';
import type { PublishedPackage } from '../target/published.js';
import type { GeneratedReports } from './committed.js';
import { isSameCode } from './equivalence.js';
import { extract } from './extract.js';
import type { HeadStart } from './head-start.js';
import { reportNames, safeName } from './names.js';
import { TagCodes } from './tags.js';
import { reportCode, reportText } from './text.js';

/**
 * The API report of every entry point that has types. API Extractor's process has started by the time this returns its
 * promise, so synchronous work that follows runs beside it.
 */
export async function generateReports(
  pkg: PublishedPackage,
  surface: Surface,
  { cache, headStart }: { cache?: boolean | undefined; headStart?: HeadStart | undefined } = {},
): Promise<GeneratedReports> {
  const declarations = new Set(pkg.files.filter(isDeclarationFile));
  const roots = [...new Set(surface.entries.flatMap(({ types = '' }) => (declarations.has(types) ? types : [])))];
  const { extracted, labels, crash } = headStart
    ? await headStart.extractsOf(pkg, roots)
    : (await extract(pkg, roots, cache)).value;
  const tags = new TagCodes(labels);
  const byRoot = new Map(roots.map((root, index) => [root, extracted[index]]));
  const variants = surface.entries.map((entry): Variant => {
    if (entry.types === undefined) return { entry };
    if (!byRoot.has(entry.types))
      return { entry, problem: `${entry.types} is not one of the package's declaration files.` };
    const found = byRoot.get(entry.types);
    if (!found) return { entry, problem: `API Extractor crashed: ${crash}` };
    if ('listing' in found) return { entry, code: found.listing, problem: `API Extractor gave up: ${found.reason}` };
    return { entry, code: reportCode(found, entry, surface, tags) };
  });
  return arrange(pkg, surface, variants, crash !== undefined);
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
