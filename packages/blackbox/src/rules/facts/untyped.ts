import type { Surface } from '@glassbox/core';
import { exportsMap, resolveExport, type Problem } from '@glassbox/core/base';
import { isDeclarationFile } from '@glassbox/core/plumbing';
import type { PublishedPackage } from '../../target/published.js';
import { isBundlerAsset } from './assets.js';
import { incidentalAmong } from './code-graph.js';
import type { Locate } from './manifest-file.js';
import type { MissingTarget, UntypedEntry } from './model.js';
import { listTargets } from './targets.js';

/** The entry points without types: each a fault in a package that has types, and one gap in a package that has none. */
export function findUntyped(
  pkg: PublishedPackage,
  { entries }: Surface,
  missing: readonly MissingTarget[],
  locate: Locate,
): { untyped: UntypedEntry[]; gaps: Problem[] } {
  const files = new Set(pkg.files);
  const map = exportsMap(pkg.manifest.exports ?? {});
  const typed = new Set(entries.filter(({ types }) => types !== undefined).map(({ entry }) => entry));
  const lacksTypes = new Set(
    missing.filter(({ target }) => isDeclarationFile(target)).map(({ entry }) => entry ?? '.'),
  );
  const named = listTargets(pkg.manifest).filter(({ value }) => isDeclarationFile(value));
  const namesRootTypes = named.some(({ path }) => !String(path[1]).startsWith('./'));
  const incidental = incidentalAmong(entries);
  const typedFiles = new Set(entries.filter(({ types }) => types !== undefined).map(({ runtime }) => runtime));
  const untyped = entries.flatMap((entry): UntypedEntry[] => {
    const { runtime, pattern } = entry;
    // Under "bundler" the compiler sets neither `node` nor, unless it is told to, any bundler's condition.
    const resolved = resolveExport(map, entry.entry, entry.condition ? [entry.mode] : [entry.mode, 'node']);
    const plain = entry.condition === 'browser' && entry.mode === 'import' && resolved === runtime;
    if (entry.types !== undefined || (entry.condition && !plain) || incidental.has(entry)) return [];
    if (runtime !== undefined && isBundlerAsset(runtime)) return [];
    // The compiler does not set `module-sync` either, so to it a mode that has nothing else is not offered.
    const offered = !entry.condition && (pkg.manifest.exports == null || resolved !== undefined);
    if (runtime === undefined || !files.has(runtime) || lacksTypes.has(pattern ?? entry.entry)) return [];
    // A file that has types under its main name may keep an older name without them.
    const nearMiss =
      !typedFiles.has(runtime) &&
      ['ts', 'mts', 'cts'].some((ending) => files.has(runtime.replace(/\.[cm]?js$|$/, `.d.${ending}`)));
    const intended = offered && (nearMiss || typed.has(entry.entry) || (entry.entry === '.' && namesRootTypes));
    return [
      {
        entry,
        runtime,
        intended,
        location: locate(pkg.manifest.exports ? ['exports', pattern ?? entry.entry] : ['main']),
      },
    ];
  });
  if (typed.size > 0 || named.length > 0 || untyped.some(({ intended }) => intended)) return { untyped, gaps: [] };
  if (untyped.length === 0) return { untyped, gaps: [] };
  const gap = {
    message: `${pkg.name} has no types, so it got only the checks that need none.`,
    fix: 'Publish declaration files beside the entry points. If the types are on DefinitelyTyped, check that package.',
  };
  return { untyped: [], gaps: [gap] };
}
