import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { readConfig, readManifest, readSurface, sharingCompiler } from '@glassbox/core';
import { BRIEF } from '@glassbox/fixtures';
import { expect } from 'vitest';
import { runContractTests } from '../../../../packages/blackbox/dist/contract/verify.js';

/** Runs a script under Node, and returns what it printed. */
export function run(cwd, ...args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [...BRIEF, ...args], { cwd, encoding: 'utf8' });
  return { status, output: stdout + stderr };
}

export { expectedErrors } from '../../../../packages/core/test/seal/expected-errors.js';

/** Passes if every generated contract test of a package in `node_modules` does, and returns its surface. */
export function expectContractHolds(consumerDir, name) {
  const dir = join(consumerDir, 'node_modules', name);
  const manifest = readManifest(dir);
  return sharingCompiler(() => {
    const surface = readSurface({ dir, consumerDir });
    const { generated, passed, findings, faults } = runContractTests(
      { manifest, config: readConfig(manifest), consumerDir },
      surface,
    );
    expect([...findings, ...faults].map(({ message }) => message)).toEqual([]);
    expect(passed).toBe(generated);
    expect(generated).toBeGreaterThan(30);
    return surface;
  });
}

/** A surface without the places of its declarations. */
export const placeless = (surface) =>
  JSON.parse(JSON.stringify(surface, (key, value) => (key === 'location' ? undefined : value)));
