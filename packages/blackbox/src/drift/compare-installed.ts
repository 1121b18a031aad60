import { sharingCompiler } from '@glassbox/core';
import type { PublishedPackage } from '../target/published.js';
import { findChanges } from './changes.js';
import { inOrder } from './order.js';
import { unreadIn, unresolvedIn } from './package/unresolved.js';
import type { Change } from './result.js';
import { readSide, type Side } from './side.js';
import { foldedAcrossEntries } from './verdicts/fold.js';

/** What comparing two versions found. */
export interface Compared {
  changes: Change[];
  notes: string[];
  /** The entry points whose types could not be read. */
  unread: string[];
}

/** Reads two installed versions and compares them. Places are those of the published files. */
export function compareInstalled(before: PublishedPackage, after: PublishedPackage): Compared {
  return sharingCompiler(() => compare(readSide(before), readSide(after), [...before.gaps, ...after.gaps]), {
    thrifty: true,
  });
}

function compare(was: Side, is: Side, gaps: readonly string[]): Compared {
  const untyped = is.surface.entries.every(({ types }) => types === undefined);
  const found = foldedAcrossEntries(findChanges(was, is));
  const [unresolved, unread] = [unresolvedIn(was, is), unreadIn(was, is, found)];
  const notes = [
    ...unresolved.notes,
    ...gaps,
    ...(untyped && unread.length === 0
      ? [`${is.surface.name} publishes no types, so only its entry points were compared.`]
      : []),
  ];
  return {
    changes: inOrder([...found, ...unresolved.changes, ...unread]),
    notes: [...new Set(notes)],
    unread: unread.flatMap(({ entry, also = [] }) => [entry, ...also.map((echo) => echo.entry)]),
  };
}
