import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { listFiles } from '@glassbox/core/plumbing';
import { dependenciesIn, peekManifest } from '../workspace/workspace.js';

/** The SHA-256 of bytes, or of a value's JSON. */
export function hashOf(value: unknown): string {
  return createHash('sha256')
    .update(value instanceof Uint8Array ? value : JSON.stringify(value))
    .digest('hex');
}

let fingerprint: string | undefined;

/**
 * Identifies the running Glassbox: its manifests, the versions of its dependencies, and its code, so that two
 * development builds of one version differ.
 * It goes by contents and not by dates, which change with every install on a CI machine.
 */
export function toolFingerprint(): string {
  if (fingerprint !== undefined) return fingerprint;
  const hash = createHash('sha256');
  const core = dirname(createRequire(import.meta.url).resolve('@glassbox/core/base'));
  for (const code of [core, fileURLToPath(new URL('..', import.meta.url))]) {
    // A build has a digest of its code. Only Glassbox's own tests run the sources.
    for (const file of ['../package.json', ...(existsSync(join(code, 'digest')) ? ['digest'] : listFiles(code))]) {
      if (!file.endsWith('.d.ts')) hash.update(file).update(readFileSync(join(code, file)));
    }
    const places = createRequire(join(code, 'index.js')).resolve.paths('dependency') ?? [];
    for (const [name] of dependenciesIn(peekManifest(dirname(code)), 'dependencies')) {
      const installed = places.map((modules) => join(modules, name)).find((dir) => existsSync(dir));
      hash.update(`${name} ${installed && peekManifest(installed).version}`);
    }
  }
  return (fingerprint = hash.digest('hex'));
}
