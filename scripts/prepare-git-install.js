// Builds Glassbox while it is being installed from a branch of sources. Such a dependency is the root package alone, so
// the packages go into the root's dist/, and their dependencies come from the root, which repeats them.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, rmSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { packages, root } from './workspace-packages.js';

// pnpm runs `prepare` on every install in the checkout too. For a git dependency it also runs `prepack`.
const { npm_config_user_agent: agent = '', npm_lifecycle_event: event } = process.env;
if (agent.startsWith('pnpm') && event === 'prepare') process.exit(0);

const links = [];
try {
  for (const name of ['core', 'testable', 'blackbox', 'cli', 'eslint-plugin']) {
    const { dir, manifest } = packages.find(({ folder }) => folder === name);
    execFileSync(process.execPath, [join(root, 'scripts/build.js'), '--no-check'], { cwd: dir, stdio: 'inherit' });
    // Without a workspace, the compiler finds this package for the next one through a link.
    const link = join(root, 'node_modules', manifest.name);
    if (existsSync(link)) continue;
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(dir, link, 'junction');
    links.push(link);
  }
} finally {
  for (const link of links) rmSync(link);
}
(await import('./single-package.js')).writeSinglePackage(join(root, 'dist'));
