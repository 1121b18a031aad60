// Names that lead to no declaration, so that what they stand for cannot be compared.
import type { Type } from '@glassbox/core';
import { CONSUMER_FIELDS, dependenciesIn } from '../workspace/workspace.js';
import type { Change } from './result.js';
import type { Side } from './side.js';
import { isUnresolved } from './types/symbols.js';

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
  const listed = [...names].sort().slice(0, LISTED_NAMES).join(', ') + more;
  const [was, is] = [before, after].map(
    ({ manifest }) => new Map(CONSUMER_FIELDS.flatMap((field) => dependenciesIn(manifest, field))),
  );
  const moved = (after.missing ?? []).filter((name) => was!.has(name) && was!.get(name) !== is!.get(name));
  return {
    changes: moved.map((name) => ({
      entry: '.',
      path: name,
      kind: 'not-compared',
      severity: 'risky',
      message: `The dependency ${name} went from ${was!.get(name)} to ${is!.get(name)} and could not be installed, so its types were not compared.`,
      bump: 'patch',
      file: 'package.json',
    })),
    notes: [
      `The compiler cannot resolve ${listed}. Where the old version has the same name, it was taken for the same type.`,
    ],
  };
}
