import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** The package that has the command: from the tarballs, and from git. */
const PACKAGES = ['glassbox', 'glassbox-monorepo'];

/**
 * How to start the project's own Glassbox. It is never downloaded: the name on the registry is someone else's to take.
 * @param {string} directory
 * @returns {string[]}
 */
export function installedCommand(directory) {
  for (let dir = directory; ; dir = dirname(dir)) {
    for (const folder of PACKAGES.map((name) => join(dir, 'node_modules', name))) {
      if (!existsSync(join(folder, 'package.json'))) continue;
      const script = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')).bin?.glassbox;
      if (script) return [process.execPath, join(folder, script)];
    }
    if (existsSync(join(dir, '.pnp.cjs'))) return ['yarn', 'run', '--top-level', '--binaries-only', 'glassbox'];
    if (dir === dirname(dir)) break;
  }
  throw new Error(
    `Glassbox is not installed in ${directory} or above it. Install the project's dependencies in an earlier step, or give "command".`,
  );
}
