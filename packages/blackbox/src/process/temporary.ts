import { createHash } from 'node:crypto';
import { mkdtempSync, readdirSync, realpathSync, rmSync } from 'node:fs';
import { hostname, tmpdir } from 'node:os';
import { join } from 'node:path';
import { GlassboxError } from '@glassbox/core/base';
import { guard, messageOf } from '@glassbox/core/plumbing';

/** A folder that is gone when the process ends, however it ends. */
export interface TemporaryFolder {
  /** Its real path. */
  path: string;
  /** Removes it now. */
  remove(this: void): void;
}

// A process id means nothing on another machine or container that shares the folder, so the name says whose it is.
const PREFIX = `glassbox-${createHash('sha256').update(hostname()).digest('hex').slice(0, 6)}-`;
const swept = new Set<string>();

/** Creates a temporary folder in `parent`, and removes those that a run left there which was killed together with its watchdog. */
export function temporaryFolder(parent: string = tmpdir()): TemporaryFolder {
  sweep(parent);
  let path: string;
  try {
    path = realpathSync.native(mkdtempSync(join(parent, `${PREFIX}${process.pid}-`)));
  } catch (error) {
    throw new GlassboxError(`Cannot create a temporary folder in ${parent}: ${messageOf(error)}`, {
      fix: 'Set TMPDIR (TEMP on Windows) to a writable folder.',
    });
  }
  return { path, remove: guard({ path }).clear };
}

/** Removes a file or folder if it can. What stays is only litter, and a later run tries again. */
export function discard(path: string): void {
  try {
    rmSync(path, { recursive: true, force: true, maxRetries: 3 });
  } catch {}
}

/** The names in a folder, or none where it cannot be read. */
export function namesIn(dir: string): string[] {
  try {
    return readdirSync(dir);
  } catch {
    return [];
  }
}

function sweep(parent: string): void {
  if (swept.has(parent)) return;
  swept.add(parent);
  for (const name of namesIn(parent)) {
    const owner = name.startsWith(PREFIX) ? /^(\d+)-\w{6}$/.exec(name.slice(PREFIX.length))?.[1] : undefined;
    if (owner !== undefined && hasEnded(Number(owner))) discard(join(parent, name));
  }
}

function hasEnded(pid: number): boolean {
  try {
    process.kill(pid, 0);
    return false;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ESRCH';
  }
}
