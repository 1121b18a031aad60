import type { AcceptedChange } from '@glassbox/core/base';
import type { Change } from '../result.js';

/**
 * Marks the changes that `accept` entries excuse. An entry excuses one change, the most severe that it matches, so that
 * a second break of the same declaration is not waved through. The most exact entries choose first.
 */
export function applyAccepts(
  given: readonly Change[],
  accepts: readonly AcceptedChange[],
): { changes: Change[]; unused: AcceptedChange[] } {
  const changes = [...given];
  const exactness = ({ entry, kind }: AcceptedChange): number =>
    Number(entry !== undefined) + Number(kind !== undefined);
  const used = accepts
    .toSorted((a, b) => exactness(b) - exactness(a))
    .filter(({ entry, path, kind, reason }) => {
      const index = changes.findIndex(
        (change) =>
          !change.accepted &&
          change.path === path &&
          (entry ?? change.entry) === change.entry &&
          (kind ?? change.kind) === change.kind,
      );
      if (index >= 0) changes[index] = { ...changes[index]!, accepted: reason === undefined ? {} : { reason } };
      return index >= 0;
    });
  return { changes, unused: accepts.filter((accept) => !used.includes(accept)) };
}
