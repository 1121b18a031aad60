import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { readConfig, readManifest, readSurface, sharingCompiler } from '@glassbox/core';
import { BRIEF, realPackage } from '@glassbox/fixtures';
import { expect } from 'vitest';
import { runContractTests } from '../../../../packages/blackbox/dist/contract/verify.js';

/** Runs a script under Node, and returns what it printed. */
export function run(cwd, ...args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [...BRIEF, ...args], { cwd, encoding: 'utf8' });
  return { status, output: stdout + stderr };
}

/** Installs a copy of a real package's declarations, with links to its dependencies and to Node's types. */
export function installCopy(root, name, source) {
  const dir = join(root, 'node_modules', name);
  cpSync(source, dir, {
    recursive: true,
    filter: (path) => !/[\\/](?:node_modules|src|esm5|bundles)$|\.md$/.test(path.slice(source.length)),
  });
  const siblings = source.slice(0, -name.length);
  // Below the copy, so that it keeps them as they are when another copy in `root` is sealed.
  const links = Object.keys(readManifest(source).dependencies ?? {}).map((each) => [dir, each, join(siblings, each)]);
  for (const [home, each, target] of [...links, [root, '@types/node', realPackage('@types/node')]]) {
    const link = join(home, 'node_modules', each);
    mkdirSync(dirname(link), { recursive: true });
    if (!existsSync(link)) symlinkSync(target, link, 'junction');
  }
  return dir;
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
