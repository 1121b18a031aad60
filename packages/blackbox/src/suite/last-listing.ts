// A listing of a package in which nothing was touched needs no packing, no runner and no compiler.
import { join } from 'node:path';
import { listFiles } from '@glassbox/core/plumbing';
import { hashOf } from '../cache/key.js';
import { DAY } from '../cache/location.js';
import { readEntry, resultPath, writeEntry } from '../cache/results.js';
import { settingsOf, stampOf } from './inputs.js';
import type { PackageTests } from './result.js';

/** A result, with the files that sorting read, wherever they lie. */
export interface Listed {
  result: PackageTests;
  read: readonly string[];
}

interface Kept extends Listed {
  /** Of the package's files and settings, before the listing began. */
  own: string;
  stamps: string;
}

/** The last listing of the package in `dir` under the same `settings`, or else a new one, which takes its place. */
export async function lastListingOr(
  dir: string,
  settings: unknown,
  list: () => Promise<Listed>,
): Promise<PackageTests> {
  const own = stateOf(dir);
  const path = resultPath('listing', [dir, settings], 'json');
  const kept = readEntry<Kept>(path)?.value;
  if (kept && kept.own === own && kept.stamps === hashOf(kept.read.map(stampOf))) return kept.result;
  const { result, read } = await list();
  if (own !== undefined) writeEntry(path, { result, read, own, stamps: hashOf(read.map(stampOf)) }, 14 * DAY);
  return result;
}

function stateOf(dir: string): string | undefined {
  try {
    return hashOf([settingsOf(dir), listFiles(dir).map((file) => stampOf(join(dir, file)))]);
  } catch {
    // If a folder that cannot be read matters, the listing says so.
    return undefined;
  }
}
