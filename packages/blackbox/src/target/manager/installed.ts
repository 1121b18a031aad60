import { existsSync, realpathSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, delimiter, dirname, isAbsolute, join } from 'node:path';
import { run } from '../../process/run.js';
import { namesIn, temporaryFolder } from '../../process/temporary.js';
import type { PackageManager } from '../../workspace/manager.js';
import { ancestorsOf, peekManifest } from '../../workspace/workspace.js';
import { isolatedIn, packageOf, toolIn, type Tool } from './tool.js';

/** The copies of a manager that its command may stand for in a project, the likeliest first. */
export async function* activeTools(manager: PackageManager): AsyncGenerator<Tool | undefined> {
  const { name, root } = manager;
  const inFolder = (dir: string): Tool | undefined =>
    peekManifest(dir).name === packageOf(manager) ? toolIn(realpathSync.native(dir), name) : undefined;
  // semantic-release installs an npm, and publishes with it.
  yield inFolder(join(root, 'node_modules', packageOf(manager)));
  const commands = (process.env['PATH'] ?? '')
    .split(delimiter)
    .filter((folder) => isAbsolute(folder))
    .flatMap((folder) =>
      (process.platform === 'win32' ? ['.exe', '.cmd'] : ['']).map((end) => join(folder, name + end)),
    );
  const runner = process.env['npm_execpath'] ?? '';
  for (const command of [...(basename(runner).startsWith(name) ? [runner] : []), ...commands]) {
    if (!existsSync(command)) continue;
    const real = realpathSync.native(command);
    // The command is a link into the package, or a script beside the folder of packages.
    const homes = [
      ...ancestorsOf(real).slice(1, 3),
      ...['node_modules', '..'].map((path) => join(dirname(command), path, packageOf(manager))),
    ];
    const tool = homes.map(inFolder).find(Boolean);
    yield tool ?? (name === 'npm' || /\.[cm]?js$/.test(real) ? undefined : await asked(command));
  }
  if (name === 'npm')
    yield ['../lib', '.']
      .map((path) => inFolder(join(dirname(process.execPath), path, 'node_modules/npm')))
      .find(Boolean);
}

/** The copies of a manager that Corepack and npx have downloaded. */
export function downloadedTools(manager: PackageManager, npmCache: string): Tool[] {
  const { COREPACK_HOME, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  const corepack = COREPACK_HOME ?? join(XDG_CACHE_HOME ?? LOCALAPPDATA ?? join(homedir(), '.cache'), 'node/corepack');
  return [
    ...pathsIn(join(corepack, 'v1', manager.name)),
    ...pathsIn(join(npmCache, '_npx')).map((dir) => join(dir, 'node_modules', packageOf(manager))),
  ].flatMap((dir): Tool | [] =>
    existsSync(join(dir, 'yarn.js'))
      ? { version: basename(dir), command: [process.execPath, join(dir, 'yarn.js')] }
      : (toolIn(dir, manager.name) ?? []),
  );
}

function pathsIn(dir: string): string[] {
  return namesIn(dir).map((entry) => join(dir, entry));
}

/** A program that does not say its version in a manifest. One that cannot work in isolation, as a shim, is of no use. */
async function asked(program: string): Promise<Tool | undefined> {
  const { path, remove } = temporaryFolder();
  try {
    const { status, stdout } = await run(program, ['--version'], { cwd: path, env: isolatedIn(path), timeout: 20_000 });
    return status === 0 ? { version: stdout.trim(), command: [program] } : undefined;
  } catch {
    return undefined;
  } finally {
    remove();
  }
}
