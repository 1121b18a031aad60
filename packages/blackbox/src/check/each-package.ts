import { availableParallelism } from 'node:os';
import { resolve } from 'node:path';
import { GlassboxError } from '@glassbox/core/base';
import { parseTarget } from '../target/parse.js';
import type { TargetOptions } from '../target/published.js';
import { findPackages, type FindOptions } from '../workspace/find.js';
import { withWorkspaceSnapshot } from '../workspace/snapshot.js';
import type { LocalPackage } from '../workspace/workspace.js';

/** How to go through the packages of a workspace. */
export interface WorkspaceOptions extends TargetOptions, FindOptions {
  /** How many packages are worked on at once. Default: the number of cores, and 4 at most. */
  concurrency?: number;
}

/**
 * Runs a job on a target, or on each package where the target is the root of a workspace. The results are in the order
 * of the packages. After an error no further job starts, and those that run are left to clean up.
 */
export async function eachPackage<T>(
  target: string,
  options: WorkspaceOptions,
  job: (target: string, options: TargetOptions) => Promise<T>,
): Promise<T[]> {
  const parsed = parseTarget(target, resolve(options.cwd ?? '.'));
  if (parsed.kind !== 'directory') {
    if (!options.filter?.length) return [await job(target, options)];
    throw new GlassboxError(`${target} is not a workspace, so it cannot be filtered.`, { fix: 'Leave --filter out.' });
  }
  return withWorkspaceSnapshot(async () => runAll(await findPackages(parsed.path, options), options, job));
}

async function runAll<T>(
  packages: readonly LocalPackage[],
  options: WorkspaceOptions,
  job: (target: string, options: TargetOptions) => Promise<T>,
): Promise<T[]> {
  const waiting = [...packages.entries()];
  const results: T[] = [];
  const errors: unknown[] = [];
  const work = async (): Promise<void> => {
    for (let next = waiting.shift(); next && errors.length === 0; next = waiting.shift()) {
      const [index, { dir, name }] = next;
      const prefix = packages.length > 1 ? `[${index + 1}/${packages.length}] ${name}: ` : '';
      try {
        results[index] = await job(dir, { ...options, onProgress: (step) => options.onProgress?.(prefix + step) });
      } catch (error) {
        errors.push(error);
      }
    }
  };
  await Promise.all(
    Array.from({ length: Math.max(1, options.concurrency ?? Math.min(availableParallelism(), 4)) }, work),
  );
  if (errors.length > 0) throw errors[0];
  return results;
}
