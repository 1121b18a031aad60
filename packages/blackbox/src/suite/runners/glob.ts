import { createRequire } from 'node:module';
import type * as Glob from 'tinyglobby';

/** The files that match, outside node_modules. Only node:test needs this, so the library is loaded late. */
export function glob(patterns: string[], options: Glob.GlobOptions): string[] {
  const { globSync } = createRequire(import.meta.url)('tinyglobby') as typeof Glob;
  return globSync(patterns, { ...options, ignore: ['**/node_modules'] });
}
