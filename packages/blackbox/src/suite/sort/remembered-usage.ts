// Between two listings it is mostly tests that are edited, and the compiler is then asked about those alone.
import { readUsage, type FileUses, type OfferedModule, type Usage, type UsageQuery } from '@glassbox/core';
import { filesReadBy, listFiles, readText } from '@glassbox/core/plumbing';
import { hashOf } from '../../cache/key.js';
import { DAY } from '../../cache/location.js';
import { readEntry, resultPath, writeEntry } from '../../cache/results.js';
import { importsIn, settingsOf, stampOf } from '../inputs.js';

export type UsageReader = (query: UsageQuery) => Usage;

interface Kept {
  key: string;
  /** Each file of the program, but for those in which an edit matters to no other. */
  shared: [path: string, stamp: string][];
  modules: [string, OfferedModule][];
  uses: [path: string, stamp: string, used: string[], extended: string[], refused?: string | null][];
}

/** What lets a file add to the names that others see. */
const REACHES_OTHERS = /\bdeclare\s+(?:global|module)\b|<reference\b/;
const IS_MODULE = /^(?:import|export)\s|^(?:const|let|var)\s.*=\s*require\(/m;

/** A reader for the package in `dir`. The program is always whole, and only what is read from it is spared. */
export function rememberingUsage(dir: string): UsageReader {
  const surroundings = hashOf([settingsOf(dir), listFiles(dir)]);
  return (query) => {
    const { links, sources, users } = query;
    const stamps = new Map([...sources, ...users].map((file) => [file, stampOf(file)]));
    const imported = new Set(links.map(({ target }) => target));
    const leaves = new Map(
      users.flatMap((file) => {
        const text = imported.has(file) || sources.has(file) ? '' : (readText(file) ?? '');
        return IS_MODULE.test(text) && !REACHES_OTHERS.test(text) ? [[file, importsIn(text)]] : [];
      }),
    );
    const key = hashOf([surroundings, { ...query, sources: [...sources] }, [...leaves]]);
    const path = resultPath('usage', [dir, users.length > 0], 'json');
    const kept = readEntry<Kept>(path)?.value;
    const holds = kept?.key === key && kept.shared.every(([file, stamp]) => stampOf(file) === stamp);
    const known = holds ? { known: usageOf(kept, stamps) } : {};
    const { value: usage, files } = filesReadBy(() => readUsage({ ...query, ...known }));
    const shared = [...new Set([...files, ...stamps.keys()])].filter((file) => !leaves.has(file));
    const next: Kept = {
      key,
      shared: shared.map((file) => [file, stamps.get(file) ?? stampOf(file)]),
      modules: [...usage.modules],
      uses: [...usage.uses].map(([file, uses]) => [
        file,
        stamps.get(file)!,
        [...uses.used],
        [...uses.extended],
        uses.refused,
      ]),
    };
    writeEntry(path, next, 14 * DAY);
    return usage;
  };
}

function usageOf({ modules, uses }: Kept, stamps: ReadonlyMap<string, string>): Usage {
  const unedited = uses
    .filter(([file, stamp]) => stamps.get(file) === stamp)
    .map(([file, , used, extended, refused]): [string, FileUses] => [
      file,
      { used: new Set(used), extended: new Set(extended), ...(refused && { refused }) },
    ]);
  return { modules: new Map(modules), uses: new Map(unedited) };
}
