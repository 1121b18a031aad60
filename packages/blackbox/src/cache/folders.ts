import { lstatSync, mkdirSync, mkdtempSync, readdirSync, realpathSync, utimesSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { guard } from '@glassbox/core/plumbing';
import { temporaryFolder, type TemporaryFolder } from '../process/temporary.js';
import { hashOf } from './key.js';
import { cacheDir, DAY } from './location.js';
import { readEntry, writeEntry, type CacheOptions } from './results.js';

/** A folder is used for a day at most, so after two no run can still be reading it. */
const KEPT_FOR = 2 * DAY;
const KEPT_UNUSED_FOR = 30 * DAY;

interface FolderOptions<T> extends CacheOptions<T> {
  /** The key settles every byte, so the folder serves for as long as it is used, and not for a day. */
  lasting?: boolean;
}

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
  options: FolderOptions<T>,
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
  { cache = true, keep, lasting = false }: FolderOptions<T>,
  fill: (path: string) => Promise<T>,
): Promise<CachedFolder<T>> {
  const { parent, key, pointerPath } = placeOf(keyParts, lasting);
  const found = cache ? intactAt<T>(pointerPath) : undefined;
  if (found) return { ...found, release() {} };

  const stored = cache ? createFolder(parent, key) : undefined;
  const { path, remove: release } = stored ?? temporaryFolder();
  try {
    const value = await fill(path);
    if (!stored || keep?.(value) === false) return { path, value, release };
    const files = filesBelow(path, '');
    stored.keep();
    const pointer = { folder: basename(path), files, state: stateOf(path, files), value };
    writeEntry(pointerPath, pointer, lasting ? KEPT_UNUSED_FOR : KEPT_FOR);
    return { path, value, release() {} };
  } catch (error) {
    release();
    throw error;
  }
}

/** The folder that was filled for this key with `lasting`, if it is still whole. It now counts as used. */
export function lastingFolder(keyParts: readonly unknown[]): string | undefined {
  const { pointerPath } = placeOf(keyParts, true);
  const found = intactAt(pointerPath);
  try {
    for (const path of found ? [pointerPath, found.path] : []) utimesSync(path, new Date(), new Date());
  } catch {
    // Nothing is pruned from a cache that cannot be written.
  }
  return found?.path;
}

function placeOf(keyParts: readonly unknown[], lasting: boolean): { parent: string; key: string; pointerPath: string } {
  const parent = join(cacheDir(), lasting ? 'libraries' : 'packages');
  const key = hashOf([lasting || today(), keyParts]).slice(0, 32);
  return { parent, key, pointerPath: join(parent, `${key}.json`) };
}

function intactAt<T>(pointerPath: string): { path: string; value: T } | undefined {
  const found = readEntry<Pointer<T>>(pointerPath)?.value;
  if (!found) return undefined;
  const path = join(dirname(pointerPath), found.folder);
  return stateOf(path, found.files) === found.state
    ? { path: realpathSync.native(path), value: found.value }
    : undefined;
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
