import { posix } from 'node:path';
import type { Manifest } from '@glassbox/core/base';
import { isRecord } from '@glassbox/core/plumbing';

/** Where `typesVersions` sends a path. */
export function redirects({ typesVersions }: Manifest, file: string): string[] {
  return Object.values(isRecord(typesVersions) ? typesVersions : {})
    .flatMap((paths) => Object.entries(isRecord(paths) ? paths : {}))
    .flatMap(([key, targets]) => {
      const [prefix = '', suffix] = key.split('*');
      const matches = suffix === undefined ? key === file : file.startsWith(prefix) && file.endsWith(suffix);
      const star = file.slice(prefix.length, file.length - (suffix?.length ?? 0));
      if (!matches || !Array.isArray(targets)) return [];
      return targets.map((target) => posix.join(String(target).replace('*', () => star)));
    });
}
