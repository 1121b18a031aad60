import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { replaceFile } from '@glassbox/core/plumbing';
import { hashOf, toolFingerprint } from './key.js';
import { cacheDir, DAY, prune } from './location.js';

const KEPT_FOR = 14 * DAY;

/** Whether, and what, to cache. */
export interface CacheOptions<T> {
  /** `false` neither reads nor writes. */
  cache?: boolean | undefined;
  /** Refuses a result that may not hold next time, such as one that a timeout cut short. */
  keep?: (result: T) => boolean;
}

/**
 * The result of `compute`, remembered between runs. `keyParts` is JSON that names everything the result depends on;
 * Glassbox's own version and code are added. The result must survive JSON unchanged. Errors are never remembered.
 */
export async function cached<T>(
  kind: string,
  keyParts: readonly unknown[],
  { cache = true, keep }: CacheOptions<T>,
  compute: () => T | Promise<T>,
): Promise<T> {
  if (!cache) return compute();
  const path = resultPath(kind, keyParts, 'json');
  const entry = readEntry<T>(path);
  if (entry) return entry.value;
  const value = await compute();
  if (keep?.(value) ?? true) writeEntry(path, value, KEPT_FOR);
  return value;
}

/** Where this Glassbox keeps a result. */
export function resultPath(kind: string, key: unknown, extension: string): string {
  return join(cacheDir(), 'results', `${hashOf([toolFingerprint(), kind, key]).slice(0, 32)}.${extension}`);
}

/** What `writeEntry` stored, unless it is absent or damaged. */
export function readEntry<T>(path: string): { value: T } | undefined {
  try {
    const { checksum, value } = JSON.parse(readFileSync(path, 'utf8')) as { checksum: string; value: T };
    return checksum === hashOf({ value }) ? { value } : undefined;
  } catch {
    return undefined;
  }
}

/** Stores a value in one step, and removes its neighbours that are older than `age`. */
export function writeEntry(path: string, value: unknown, age: number): void {
  writeResult(path, JSON.stringify({ checksum: hashOf({ value }), value }), age);
}

/** As {@link writeEntry}, for a text that has a checksum of its own. */
export function writeResult(path: string, text: string, age: number = KEPT_FOR): void {
  try {
    replaceFile(path, text);
    prune(dirname(path), age);
  } catch {
    // A cache that cannot be written only costs time.
  }
}
