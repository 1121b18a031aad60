// The kinds of consumer that a package serves. Each resolves its own declarations, so each is compared on its own.
import { exportsMap, resolveExport, type Entry, type Mode } from '@glassbox/core';
import type { Side } from '../side.js';
import { withoutChunks } from './chunks.js';

/** One entry point in both versions. */
export interface EntryPair {
  before: Entry;
  after: Entry;
}

/** The consumers who ask for modules in one way. */
export interface Audience {
  mode: Mode;
  condition?: string | undefined;
  /** The entry points that they get from both versions. */
  pairs: EntryPair[];
  /** Those that only the old version gives them. */
  lost: Entry[];
  /** Those that only the new version gives them. */
  gained: Entry[];
}

export function audiencesOf(old: Side, next: Side): Audience[] {
  const [olds, news] = [withoutChunks(old, next), withoutChunks(next, old)];
  const [before, after] = [olds, news].map((entries) => {
    const found = new Map(entries.map((one) => [`${one.mode} ${one.condition} ${one.entry}`, one]));
    return (mode: Mode, condition: string | undefined, entry: string) => found.get(`${mode} ${condition} ${entry}`);
  }) as [Lookup, Lookup];
  const subpaths = [...new Set([...olds, ...news].map(({ entry }) => entry))];
  const conditions = new Set([undefined, ...[...olds, ...news].map(({ condition }) => condition)]);

  const all = [...conditions].flatMap((condition) =>
    (['import', 'require'] as const).map((mode) => {
      const audience: Audience = { mode, condition, pairs: [], lost: [], gained: [] };
      for (const entry of subpaths) {
        const [plainWas, plainIs] = [before(mode, undefined, entry), after(mode, undefined, entry)];
        // A bundler gets what Node gets only where that is not behind the "node" condition.
        const fallback = ({ manifest: { exports } }: Side, plain: Entry | undefined): Entry | undefined => {
          const active = [mode, condition ?? 'node', ...(plain?.runtime === undefined ? ['types'] : [])];
          return exports == null || resolveExport(exportsMap(exports), entry, active) ? plain : undefined;
        };
        const was = before(mode, condition, entry) ?? fallback(old, plainWas);
        const is = after(mode, condition, entry) ?? fallback(next, plainIs);
        const isPlain =
          was?.types === plainWas?.types && is?.types === plainIs?.types && !was === !plainWas && !is === !plainIs;
        if (condition !== undefined && isPlain) continue;
        if (was && is && (is.types !== undefined || was.types === undefined))
          audience.pairs.push({ before: was, after: is });
        else if (was) audience.lost.push(was);
        else if (is) audience.gained.push(is);
      }
      return audience;
    }),
  );
  return all.filter((audience, index) => {
    const twin = all[index ^ 1]!;
    if (audience.pairs.length + audience.lost.length + audience.gained.length === 0) return false;
    if (signatureOf(audience) !== signatureOf(twin)) return true;
    // Both ways lead to the same files. Only `require` sees a CommonJS module's default as it is declared.
    const hasDefault = audience.pairs.some(
      ({ before: { exports, assigned, format } }) =>
        format === 'commonjs' && assigned === undefined && exports.some(({ name }) => name === 'default'),
    );
    const isAssigned = audience.pairs.some((pair) => pair.before.assigned !== undefined);
    const stays = audience.pairs.every(
      (pair) => (pair.before.assigned === undefined) === (pair.after.assigned === undefined),
    );
    return !stays || audience.mode === (hasDefault && !isAssigned ? 'require' : 'import') || (hasDefault && isAssigned);
  });
}

type Lookup = (mode: Mode, condition: string | undefined, entry: string) => Entry | undefined;

function signatureOf({ pairs, lost, gained }: Audience): string {
  const lists = [pairs.flatMap(({ before, after }) => [before, after]), lost, gained];
  return JSON.stringify(lists.map((list) => list.map(({ entry, types }) => [entry, types])));
}
