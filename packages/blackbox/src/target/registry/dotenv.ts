import { parseEnv } from 'node:util';
import { readText } from '@glassbox/core/plumbing';

/** The variables that some `.env` files set. A later file overrides an earlier one, and an absent one sets none. */
export function variablesIn(paths: readonly string[]): Record<string, string | undefined> {
  return Object.assign({}, ...paths.map((path) => parseEnv(readText(path) ?? ''))) as Record<string, string>;
}
