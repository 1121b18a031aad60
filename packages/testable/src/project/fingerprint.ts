import { hash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

const { version } = createRequire(import.meta.url)('../../package.json') as { version: string };

/** A digest that also changes with the version of this package. */
export function fingerprint(...parts: string[]): string {
  return hash('sha256', [version, ...parts].join('\0')).slice(0, 32);
}

let ownCode: string | undefined;

/**
 * A key for a runner's cache of instrumented code. That code suits only the runtime of the same build, and two builds
 * from git can have one version, so the key changes with this package's code.
 */
export function cacheKey(...parts: string[]): string {
  if (ownCode === undefined) {
    const dist = fileURLToPath(new URL('..', import.meta.url));
    const files = readdirSync(dist, { recursive: true, encoding: 'utf8' }).filter((name) => /\.[cm]?js$/.test(name));
    ownCode = fingerprint(...files.toSorted().map((name) => readFileSync(path.join(dist, name), 'utf8')));
  }
  return fingerprint(ownCode, ...parts);
}
