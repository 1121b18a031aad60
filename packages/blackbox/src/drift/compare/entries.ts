// Entry points that come and go.
import type { Entry } from '@glassbox/core';
import type { Audience } from '../audiences.js';
import type { Candidate } from '../witness/program.js';
import type { Comparison } from './comparison.js';
import type { Where } from './site.js';

export function compareEntries(
  c: Comparison,
  { lost, gained, mode, condition }: Audience,
  olds: readonly Entry[],
  news: readonly Entry[],
): void {
  const at = ({ entry }: Entry): Where => ({
    place: { id: `entry ${entry}`, entry, path: entry, location: { file: 'package.json' } },
    trail: [],
    role: 'type',
  });
  const way = condition === undefined ? `\`${mode}\`` : `the "${condition}" condition`;
  const [had, has] = [olds, news].map((entries) => new Set(entries.map(({ entry }) => entry))) as [
    Set<string>,
    Set<string>,
  ];
  const untyped = new Set(news.filter((one) => one.mode === mode && one.types === undefined).map(({ entry }) => entry));
  for (const was of lost) {
    const name = `The entry point "${was.entry}"`;
    const [kind, message] = !has.has(was.entry)
      ? ['entry-removed', `${name} was removed.`]
      : untyped.has(was.entry)
        ? ['types-removed', `${name} no longer has types.`]
        : ['condition-removed', `${name} is no longer offered to ${way}.`];
    // The compiler lets `require` load an ES module, as only recent versions of Node do.
    c.suspect(at(was), { topic: 'presence', kind, message, candidates: importsOf(c, was), otherwise: 'risky' });
  }
  for (const is of gained) {
    const [kind, how] = had.has(is.entry)
      ? ['condition-added', `is now offered to ${way}`]
      : ['entry-added', 'was added'];
    c.suspect(at(is), { topic: 'presence', kind, message: `The entry point "${is.entry}" ${how}.` });
  }
}

function importsOf(c: Comparison, { entry, exports }: Entry): Candidate[] {
  const named = exports.find(({ name, symbol, typeOnly }) => {
    const found = symbol === undefined ? undefined : c.symbols.get(symbol);
    return name !== 'default' && !typeOnly && found?.isValue && found.visibility === 'public';
  });
  const byName: Candidate[] = named
    ? [(program) => `${program.name({ entry, path: [named.name], via: 'import' }, 'value')};`]
    : [];
  return [
    ...byName,
    (program) => `${program.name({ entry, path: ['*'], via: 'import' }, 'value')};`,
    (program) => (program.load(entry), ''),
  ];
}
