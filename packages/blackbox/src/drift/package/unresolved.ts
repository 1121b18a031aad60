// Names that lead to no declaration, so that what they stand for cannot be compared.
import { posix } from 'node:path';
import { exportsMap, resolveExport, type Entry, type Type } from '@glassbox/core';
import { isDeclarationFile } from '@glassbox/core/plumbing';
import { CONSUMER_FIELDS, dependenciesIn } from '../../workspace/workspace.js';
import type { Change } from '../result.js';
import type { Side } from '../side.js';
import { isUnresolved } from '../types/symbols.js';
import { foldedBy } from '../verdicts/fold.js';
import { risky } from './change.js';

const LISTED_NAMES = 5;

/** A note on the names that the new version cannot resolve, and a risky change where their dependency moved. */
export function unresolvedIn(before: Side, after: Side): { changes: Change[]; notes: string[] } {
  const names = new Set<string>();
  const waiting: unknown[] = Object.values(after.surface.symbols).map(({ declarations }) => declarations);
  for (const value of waiting) {
    if ((value as Type).kind === 'reference' && isUnresolved(value as Type))
      names.add((value as { name: string }).name);
    for (const inner of Object.values(value as object)) if (typeof inner === 'object') waiting.push(inner);
  }
  if (names.size === 0) return { changes: [], notes: [] };
  const more = names.size > LISTED_NAMES ? ` and ${names.size - LISTED_NAMES} more` : '';
  const listed = [...names].toSorted().slice(0, LISTED_NAMES).join(', ') + more;
  const [was, is] = [before, after].map(
    ({ manifest }) => new Map(CONSUMER_FIELDS.flatMap((field) => dependenciesIn(manifest, field))),
  );
  const moved = (after.missing ?? []).filter((name) => was!.has(name) && was!.get(name) !== is!.get(name));
  return {
    changes: moved.map((name) => {
      const message = `The dependency ${name} went from ${was!.get(name)} to ${is!.get(name)} and could not be installed, so its types were not compared.`;
      return risky('.', 'not-compared', message, { path: name });
    }),
    notes: [
      `The compiler cannot resolve ${listed}. Where the old version has the same name, it was taken for the same type.`,
    ],
  };
}

/** A change for the entry points whose types one version promises, and which could not be read. */
export function unreadIn(before: Side, after: Side, told: readonly Change[]): Change[] {
  const broken = new Set(
    told.flatMap(({ entry, path, severity }) => (severity === 'breaking' && path === entry ? [entry] : [])),
  );
  const found: [version: string, Change][] = [];
  for (const [side, version] of [
    [after, 'new'],
    [before, 'old'],
  ] as const) {
    for (const point of side.surface.entries) {
      const { entry, condition } = point;
      const why = broken.has(entry) || condition !== undefined ? undefined : whyUnread(side, point);
      if (why === undefined) continue;
      broken.add(entry);
      const message = `The types of "${entry}" could not be read in the ${version} version: ${why}.`;
      found.push([version, risky(entry, 'not-compared', message)]);
    }
  }
  return foldedBy(found);
}

function whyUnread(
  { manifest, files, surface, loadersOf }: Side,
  { entry, mode, types, exports, pattern }: Entry,
): string | undefined {
  if (types !== undefined) {
    const star = surface.gaps.find(
      ({ location, path }) => path === undefined && location && loadersOf(location.file).includes(types),
    );
    if (star) return star.message.replace(/^The/, 'the').replace(/\.$/, '');
    return exports.length > 0 && exports.every(({ symbol }) => symbol === undefined)
      ? 'none of its exports leads to a declaration'
      : undefined;
  }
  // One mode without types is a fault for `check` to find. There is still something to compare.
  if (pattern !== undefined || surface.entries.some((other) => other.entry === entry && other.types !== undefined))
    return undefined;
  const conditional =
    manifest.exports == null ? undefined : resolveExport(exportsMap(manifest.exports), entry, [mode, 'node', 'types']);
  const promised =
    conditional && isDeclarationFile(conditional)
      ? conditional
      : entry === '.'
        ? (manifest.types ?? manifest.typings)
        : undefined;
  if (typeof promised !== 'string') return undefined;
  return files.includes(posix.normalize(promised))
    ? `"exports" does not lead to ${promised}`
    : `${promised} is not in the package`;
}
