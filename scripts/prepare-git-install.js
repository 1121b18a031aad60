// Installing from git runs this with no pnpm and no workspace, and then packs the root. It builds each package into
// dist/node_modules, where they find one another by name. Their dependencies come from the root, which repeats them.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

// pnpm runs `prepare` on every install in the checkout too. For a git dependency it also runs `prepack`.
const { npm_config_user_agent: agent = '', npm_lifecycle_event: event } = process.env;
if (agent.startsWith('pnpm') && event === 'prepare') process.exit(0);

const root = fileURLToPath(new URL('..', import.meta.url));
rmSync(join(root, 'dist'), { recursive: true, force: true });
for (const folder of ['core', 'testable', 'blackbox', 'cli']) {
  const dir = join(root, 'packages', folder);
  const { name, files } = JSON.parse(readFileSync(join(dir, 'package.json'), 'utf8'));
  execFileSync(process.execPath, [join(root, 'scripts/build.js')], { cwd: dir, stdio: 'inherit' });
  for (const file of ['package.json', ...files]) {
    cpSync(join(dir, file), join(root, 'dist/node_modules', name, file), { recursive: true });
  }
  if (agent.startsWith('pnpm')) continue;
  const link = join(root, 'node_modules', name);
  mkdirSync(dirname(link), { recursive: true });
  rmSync(link, { force: true });
  symlinkSync(dir, link, 'junction');
}
