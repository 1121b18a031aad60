import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, realpathSync, symlinkSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { BRIEF, project } from '@glassbox/fixtures';
import { afterEach, vi } from 'vitest';

/** The folder of a pinned tool. */
export const installed = (name) => realpathSync(fileURLToPath(new URL(`../node_modules/${name}`, import.meta.url)));

function manager(name, dependency, bin, pack, native?) {
  const dir = installed(dependency);
  const { version } = JSON.parse(readFileSync(join(dir, 'package.json'), 'utf8'));
  const [scope, program] = native ?? [];
  const command = native
    ? [join(dir, '..', scope, readdirSync(join(dir, '..', scope))[0], program)]
    : [process.execPath, ...BRIEF, join(dir, bin)];
  return { name, version, id: `${name}@${version}`, bin: join(dir, bin), command, pack };
}

const intoFolder = (out) => ['pack', '--pack-destination', out];
export const npm10 = manager('npm', 'npm-10', 'bin/npm-cli.js', intoFolder);
export const npm11 = manager('npm', 'npm-11', 'bin/npm-cli.js', intoFolder);
export const npm12 = manager('npm', 'npm-12', 'bin/npm-cli.js', intoFolder);
export const pnpm10 = manager('pnpm', 'pnpm-10', 'bin/pnpm.cjs', intoFolder);
export const pnpm12 = manager('pnpm', 'pnpm-12', 'pnpm', intoFolder, ['@pnpm', 'pnpm']);
export const yarn1 = manager('yarn', 'yarn', 'bin/yarn.js', (out) => ['pack', '--filename', join(out, 'a.tgz')]);
export const yarn4 = manager('yarn', '@yarnpkg/cli-dist', 'bin/yarn.js', (out) => [
  'pack',
  '--out',
  join(out, 'a.tgz'),
]);
export const bun = manager('bun', 'bun', 'bin/bun.exe', (out) => ['pm', 'pack', '--destination', out], [
  '@oven',
  'bin/bun',
]);

afterEach(() => vi.unstubAllEnvs());

/** Puts a manager on the PATH, with a home of its own that has no settings and no caches. Nothing is fetched. */
export function use(tool) {
  const home = project();
  symlinkSync(tool.bin, join(home, tool.name));
  for (const key of Object.keys(process.env))
    if (/^(?:p?npm|yarn|bun|xdg|corepack)_|_proxy$/i.test(key)) vi.stubEnv(key, undefined);
  vi.stubEnv('PATH', home + delimiter + process.env.PATH);
  vi.stubEnv('HOME', home);
  vi.stubEnv('GLASSBOX_CACHE_DIR', join(home, 'glassbox'));
  vi.stubEnv('COREPACK_ENABLE_NETWORK', '0');
  vi.stubEnv('npm_config_update_notifier', 'false');
  vi.stubEnv('pnpm_config_pm_on_fail', 'ignore');
  vi.stubEnv('YARN_ENABLE_TELEMETRY', '0');
  vi.stubEnv('DO_NOT_TRACK', '1');
  return home;
}

/** Runs a command, which must succeed. */
export function must([program, ...args], cwd) {
  const { status, stdout, stderr } = spawnSync(program, args, { cwd, encoding: 'utf8' });
  if (status !== 0) throw new Error(`${args.join(' ')} failed:\n${stdout}${stderr}`);
  return stdout;
}

/** The tarball that the manager itself makes of a folder. */
export function realPack(tool, dir) {
  const out = project();
  must([...tool.command, ...tool.pack(out)], dir);
  return join(out, readdirSync(out)[0]);
}
