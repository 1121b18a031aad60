import { createHash } from 'node:crypto';
import { compareText } from '@glassbox/core/plumbing';

const MAX_LENGTH = 160;

/** Text that every file system accepts. `~` is kept for the suffixes. */
export function safeName(text: string): string {
  return text.replaceAll('/', '.').replace(/[^\w.-]/g, '_');
}

/**
 * What each subpath's report files start with: `pricing`, `pricing.testing`. A name depends only on its subpath, unless
 * two would be the same on a file system that ignores case: all but the first then get a hash.
 */
export function reportNames(packageName: string, entries: readonly string[]): Map<string, string> {
  const taken = new Set<string>();
  const base = packageName.replace(/^@[^/]*\//, '');
  return new Map(
    [...new Set(entries)].toSorted(compareText).map((entry) => {
      const name = safeName(base + entry.slice(1));
      const free = name.length <= MAX_LENGTH && !taken.has(name.toLowerCase());
      taken.add(name.toLowerCase());
      const hash = createHash('sha256').update(entry).digest('hex').slice(0, 8);
      return [entry, free ? name : `${name.slice(0, MAX_LENGTH)}+${hash}`];
    }),
  );
}
