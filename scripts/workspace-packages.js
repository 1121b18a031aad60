import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

/** The packages that are published, each with its folder and its package.json. */
export const packages = readdirSync(join(root, 'packages'))
  .map((folder) => ({ folder, dir: join(root, 'packages', folder) }))
  .filter(({ dir }) => existsSync(join(dir, 'package.json')))
  .map((found) => ({ ...found, manifest: JSON.parse(readFileSync(join(found.dir, 'package.json'), 'utf8')) }))
  .filter(({ manifest }) => !manifest.private);

/** Ends the process unless every package is built. `script` is the one in package.json that builds first. */
export function demandBuild(script) {
  const unbuilt = packages.find(({ dir }) => !existsSync(join(dir, 'dist')));
  if (!unbuilt) return;
  console.error(`${unbuilt.manifest.name} is not built. Run \`pnpm run ${script}\`, which builds first.`);
  process.exit(2);
}
