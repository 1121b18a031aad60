import { lstatSync, mkdirSync, mkdtempSync, readdirSync, realpathSync } from 'node:fs';
import { basename, join } from 'node:path';
import { guard } from '@glassbox/core/plumbing';
import { temporaryFolder, type TemporaryFolder } from '../process/temporary.js';
import { hashOf } from './key.js';
import { cacheDir, DAY } from './location.js';
import { readEntry, writeEntry, type CacheOptions } from './results.js';

/** A folder is used for a day at most, so after two no run can still be reading it. */
const KEPT_FOR = 2 * DAY;

/** A folder that must not be written to, and what the function that filled it returned. */
export interface CachedFolder<T> {
  path: string;
  value: T;
  /** Removes the folder, unless the cache holds it. */
  release(this: void): void;
}

interface Pointer<T> {
  folder: string;
  files: string[];
  state: string;
  value: T;
}

/** Changes at midnight UTC. In a key, it bounds how long a version range can stay resolved the old way. */
export function today(): number {
  return Math.floor(Date.now() / DAY);
}

/** The folders that this process is still looking up or filling, by key. A later caller must look afresh. */
const pending = new Map<string, { folder: Promise<CachedFolder<unknown>>; users: number }>();

/** As {@link cachedFolder}, and those in this process who want the same folder at the same time get one filling. */
export async function sharedFolder<T>(
  keyParts: readonly unknown[],
  options: CacheOptions<T>,
  fill: (path: string) => Promise<T>,
): Promise<CachedFolder<T>> {
  const key = hashOf([cacheDir(), options.cache, keyParts]);
  const shared = pending.get(key) ?? {
    folder: cachedFolder(keyParts, options, fill).finally(() => pending.delete(key)),
    users: 0,
  };
  pending.set(key, shared);
  shared.users += 1;
  const folder = (await shared.folder) as CachedFolder<T>;
  let released = false;
  const release = (): void => {
    if (!released && --shared.users === 0) folder.release();
    released = true;
  };
  return { ...folder, release };
}

/**
 * A folder that `fill` wrote today. There are no locks: every filling gets a new folder, which never changes once a
 * pointer to it is stored. So two runs at once both succeed, and replacing a damaged folder disturbs no reader.
 */
export async function cachedFolder<T>(
  keyParts: readonly unknown[],
  { cache = true, keep }: CacheOptions<T>,
  fill: (path: string) => Promise<T>,
): Promise<CachedFolder<T>> {
  const parent = join(cacheDir(), 'packages');
  const key = hashOf([today(), keyParts]).slice(0, 32);
  const pointerPath = join(parent, `${key}.json`);
  const found = cache ? readEntry<Pointer<T>>(pointerPath)?.value : undefined;
  if (found && stateOf(join(parent, found.folder), found.files) === found.state) {
    return { path: realpathSync.native(join(parent, found.folder)), value: found.value, release() {} };
  }

  const lasting = cache ? createFolder(parent, key) : undefined;
  const { path, remove: release } = lasting ?? temporaryFolder();
  try {
    const value = await fill(path);
    if (!lasting || keep?.(value) === false) return { path, value, release };
    const files = filesBelow(path, '');
    lasting.keep();
    writeEntry(pointerPath, { folder: basename(path), files, state: stateOf(path, files), value }, KEPT_FOR);
    return { path, value, release() {} };
  } catch (error) {
    release();
    throw error;
  }
}

/** A folder in the cache, which is temporary until it is kept. */
function createFolder(parent: string, key: string): (TemporaryFolder & { keep(): void }) | undefined {
  try {
    mkdirSync(parent, { recursive: true });
    const path = realpathSync.native(mkdtempSync(join(parent, `${key}-`)));
    const { clear, release } = guard({ path });
    return { path, remove: clear, keep: release };
  } catch {
    return undefined;
  }
}

function filesBelow(dir: string, prefix: string): string[] {
  return readdirSync(join(dir, prefix), { withFileTypes: true }).flatMap((entry) => {
    if (entry.isDirectory()) return filesBelow(dir, `${prefix}${entry.name}/`);
    return entry.isFile() ? [prefix + entry.name] : [];
  });
}

/** Sizes and dates show a file that was lost, cut short or edited, at a small part of the cost of reading it. */
function stateOf(dir: string, files: readonly string[]): string | undefined {
  try {
    return hashOf(
      ['.', ...files]
        .map((file) => lstatSync(`${dir}/${file}`))
        .map((stats) => stats.isFile() && [stats.size, Math.floor(stats.mtimeMs)]),
    );
  } catch {
    return undefined;
  }
}
