import { createHash } from 'node:crypto';
import { createRequire } from 'node:module';

const { version } = createRequire(import.meta.url)('../../package.json') as { version: string };

/** A cache key that also changes with the version of this package. */
export function fingerprint(...parts: string[]): string {
  return createHash('sha256')
    .update([version, ...parts].join('\0'))
    .digest('hex')
    .slice(0, 32);
}
