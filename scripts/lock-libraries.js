// Writes packages/blackbox/libraries/, which says exactly what is fetched on demand. npm resolves each library at the
// version that is installed here, which is the one that the tests ran. Usage: node scripts/lock-libraries.js
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import spawn from 'cross-spawn';
import { root } from './workspace-packages.js';

const LIBRARIES = {
  changesets: ['@changesets/assemble-release-plan', '@changesets/config', '@changesets/parse'],
  tsd: ['tsd'],
  vitest: ['vitest'],
};
const home = join(root, 'packages/blackbox');
const read = (...path) => JSON.parse(readFileSync(join(...path), 'utf8'));

mkdirSync(join(home, 'libraries'), { recursive: true });
for (const [library, names] of Object.entries(LIBRARIES)) {
  const dependencies = Object.fromEntries(
    names.map((name) => [name, read(home, 'node_modules', name, 'package.json').version]),
  );
  const cwd = mkdtempSync(join(tmpdir(), 'glassbox-lock-'));
  try {
    writeFileSync(join(cwd, 'package.json'), JSON.stringify({ dependencies }));
    const args = ['install', '--package-lock-only', '--ignore-scripts', '--no-audit', '--no-fund'];
    const { status } = spawn.sync('npm', args, { cwd, stdio: 'inherit' });
    if (status !== 0) throw new Error(`npm could not resolve ${names.join(', ')}.`);
    const lines = Object.entries(read(cwd, 'package-lock.json').packages)
      .filter(([path]) => path !== '')
      .map(([path, { name = path.split('node_modules/').at(-1), version, integrity, os, cpu, libc }]) =>
        JSON.stringify({ path, name, version, integrity, os, cpu, libc }),
      );
    writeFileSync(join(home, 'libraries', `${library}.json`), `[\n  ${lines.join(',\n  ')}\n]\n`);
  } finally {
    rmSync(cwd, { recursive: true, force: true });
  }
}
