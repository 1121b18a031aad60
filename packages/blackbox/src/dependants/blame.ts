import type { NewError } from '@glassbox/core';
import type { Change } from '../drift/result.js';

/** The compiler's errors for an import that finds no module, or none with types. */
const NO_MODULE = new Set([2307, 2792, 2882, 7016, 1479, 1471, 1541]);
const ORDER = ['breaking', 'risky', 'compatible'];

/** The change that caused an error in a dependant of the package `name`, if one explains it. */
export function blame(error: NewError, changes: readonly Change[], name: string): Change | undefined {
  const places = changes
    .filter(({ kind }) => kind !== 'behaviour-changed' && kind !== 'consumer-broken')
    .toSorted((a, b) => ORDER.indexOf(a.severity) - ORDER.indexOf(b.severity))
    .flatMap((change) => [change, ...(change.also ?? [])].map(({ entry, path }) => ({ change, entry, path })));
  const isSpecifier = (suspect: string): boolean => suspect === name || suspect.startsWith(`${name}/`);
  const subpaths = error.suspects.filter(isSpecifier).map((specifier) => `.${specifier.slice(name.length)}`);
  if (NO_MODULE.has(error.code)) return places.find(({ path }) => subpaths.includes(path))?.change;

  const words = new Set(error.message.match(/[\p{ID_Continue}$]+/gu));
  const isNamed = (path: string): boolean => words.has(segmentsOf(path).at(-1) ?? '');
  const candidates = places.toSorted((a, b) => Number(subpaths.includes(b.entry)) - Number(subpaths.includes(a.entry)));
  const harmful = candidates.filter(({ change }) => change.severity !== 'compatible');
  const named = (among: typeof places): (typeof places)[number] | undefined =>
    among.find(({ path }) => segmentsOf(path).every((word) => words.has(word)));
  const suspects = error.suspects.filter((suspect) => !isSpecifier(suspect));
  const nearest = (among: typeof places): (typeof places)[number] | undefined =>
    suspects
      .map(
        (suspect) =>
          among.find(({ path }) => isPartOf(path, suspect) && isNamed(path)) ??
          among.find(({ path }) => isPathOf(path, suspect) || path === `${suspect}.constructor`),
      )
      .find(Boolean);
  // An enum, a union or a class that gained or lost a part breaks code which never names that part.
  const part = (among: typeof places): (typeof places)[number] | undefined =>
    suspects
      .map((suspect) => among.filter(({ path }) => isPartOf(path, suspect)))
      .find((parts) => parts.length === 1 && parts[0]?.change.kind.startsWith('enum'))?.[0];
  return (nearest(harmful) ?? named(harmful) ?? nearest(candidates) ?? part(candidates) ?? named(candidates))?.change;
}

/** A path may have a namespace before it, or a parameter after it. */
function segmentsOf(path: string): string[] {
  return path.match(/[\p{ID_Continue}$]+/gu) ?? [];
}

function isPathOf(path: string, suspect: string): boolean {
  return path === suspect || path.endsWith(`.${suspect}`);
}

function isPartOf(path: string, suspect: string): boolean {
  return `.${path}`.includes(`.${suspect}.`);
}
