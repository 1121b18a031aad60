// While dependencies are installed a core is idle, so API Extractor starts on a copy of the package that has none. Its
// roots are then a guess. The work counts only if the guess was right, and the installed package reads the same.
import { join, posix } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { exportsMap, listEntryPoints, resolveExport } from '@glassbox/core/base';
import { isDeclarationFile, readText } from '@glassbox/core/plumbing';
import { stillHolds } from '../cache/reads.js';
import { findFile } from '../rules/facts/resolve.js';
import type { PublishedPackage } from '../target/published.js';
import { extract, type Extracts } from './extract.js';

export interface HeadStart {
  /** As {@link extract} would give for the installed package. */
  extractsOf(pkg: PublishedPackage, roots: readonly string[]): Promise<Extracts>;
  /** Settles once the copy is removed. */
  ended: Promise<unknown>;
}

/** Only this makes API Extractor look into a dependency. */
const EXPORTS_DEPENDENCY = /^export (?:type )?\* from ['"][^.]/m;

/** Takes over `alone`, the copy without dependencies, and closes it. */
export function startEarly(alone: PublishedPackage, cache: boolean | undefined): HeadStart {
  const guess = likelyRoots(alone);
  const early = extract(alone, guess, cache)
    .catch(() => undefined)
    .finally(() => alone.close());
  return {
    ended: early,
    async extractsOf(pkg, roots) {
      const done = isDeepStrictEqual(roots, guess) ? await early : undefined;
      const moved = (text: string): string => text.replace(alone.consumerDir, () => pkg.consumerDir);
      const counts =
        done !== undefined &&
        done.value.crash === undefined &&
        done.reads.every(([question, path, answer]) => stillHolds([question, moved(join(path)), moved(answer)]));
      return (counts ? done : await extract(pkg, roots, cache)).value;
    },
  };
}

/** None where a head start would be in vain. */
function likelyRoots({ dir, manifest, files }: PublishedPackage): string[] {
  const declarations = new Set(files.filter(isDeclarationFile));
  if ([...declarations].some((file) => EXPORTS_DEPENDENCY.test(readText(join(dir, file)) ?? ''))) return [];
  const roots = listEntryPoints(manifest, files).flatMap(({ entry, mode, condition = 'node', runtime }) => {
    const named =
      manifest.exports == null
        ? (manifest.types ?? manifest.typings)
        : resolveExport(exportsMap(manifest.exports), entry, [mode, condition, 'types']);
    const path = typeof named === 'string' ? named : runtime;
    return (path === undefined ? undefined : findFile(posix.join(path), declarations, 'types')) ?? [];
  });
  return [...new Set(roots)];
}
