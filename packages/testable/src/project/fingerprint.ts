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

/**
 * Makes keys for a runner's cache of instrumented code. That code suits only the runtime of the same build, and two builds
 * from git can have one version, so the keys change with the code in `folder`.
 */
export function cacheKeysFor(folder: URL): (...parts: string[]) => string {
  let ownCode: string | undefined;
  const read = (): string => {
    const dir = fileURLToPath(folder);
    const files = readdirSync(dir, { recursive: true, encoding: 'utf8' }).filter((name) => /\.[cm]?js$/.test(name));
    return fingerprint(...files.toSorted().map((name) => readFileSync(path.join(dir, name), 'utf8')));
  };
  return (...parts) => fingerprint((ownCode ??= read()), ...parts);
}
