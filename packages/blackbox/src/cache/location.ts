import { statSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { discard, namesIn } from '../process/temporary.js';

/** A day, in milliseconds. */
export const DAY: number = 24 * 60 * 60 * 1000;

/** The folder of every Glassbox cache. It may not exist. */
export function cacheDir(): string {
  const { GLASSBOX_CACHE_DIR, LOCALAPPDATA, XDG_CACHE_HOME } = process.env;
  if (GLASSBOX_CACHE_DIR) return resolve(GLASSBOX_CACHE_DIR);
  if (process.platform === 'win32') return join(LOCALAPPDATA || join(homedir(), 'AppData/Local'), 'glassbox/Cache');
  if (process.platform === 'darwin') return join(homedir(), 'Library/Caches/glassbox');
  return resolve(XDG_CACHE_HOME || join(homedir(), '.cache'), 'glassbox');
}

const pruned = new Set<string>();

/**
 * Removes the entries of a cache folder that are older than `age`, once in a run. Only names that start with a key go,
 * because `GLASSBOX_CACHE_DIR` may name a folder that holds other things.
 */
export function prune(dir: string, age: number): void {
  if (pruned.has(dir)) return;
  pruned.add(dir);
  for (const name of namesIn(dir).filter((entry) => /^[0-9a-f]{32}[.-]/.test(entry))) {
    const written = statSync(join(dir, name), { throwIfNoEntry: false })?.mtimeMs;
    if (written !== undefined && Date.now() - written > age) discard(join(dir, name));
  }
}
