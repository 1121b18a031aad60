import type { Change } from '../result.js';

/** A change around the declarations of an entry point, which no compiler can prove or rule out. */
export function risky(entry: string, kind: string, message: string, rest: Partial<Change> = {}): Change {
  return { entry, path: entry, kind, severity: 'risky', message, bump: 'patch', file: 'package.json', ...rest };
}
