import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { GlassboxError, toPosix } from '@glassbox/core/base';
import { run, type RunOptions } from '../process/run.js';
import { temporaryFolder } from '../process/temporary.js';
import type { PackageManager } from '../workspace/manager.js';
import { dependenciesFirst, peekManifest, readPackage } from '../workspace/workspace.js';
import { projectOf } from './pack/project.js';
import { buildScriptOf } from './pack/unbuilt.js';
import type { TargetOptions } from './published.js';
import { loadNpmOptions, redact } from './registry/config.js';

/** A git hook sets these, and they would point the commands below, and the build's, at the user's own index. */
const OUTSIDE_HOOK = { GIT_DIR: undefined, GIT_WORK_TREE: undefined, GIT_INDEX_FILE: undefined, GIT_PREFIX: undefined };

/**
 * Builds the package in `cwd` as it was at `ref`, in a temporary folder, and hands its folder to `use`. The user's
 * working tree, index and refs are only read.
 */
export async function withBuiltCheckout<T>(
  ref: string,
  cwd: string,
  { onProgress }: TargetOptions,
  use: (dir: string) => Promise<T>,
): Promise<T> {
  const { repository, prefix, commit } = await resolveRef(ref, cwd);
  const folder = temporaryFolder();
  const step = async (what: string, [command = '', ...args]: string[], options: RunOptions): Promise<void> => {
    onProgress?.(`${what} at ${ref}`);
    const { status, stopped, output } = await run(command, args, {
      ...options,
      env: { ...OUTSIDE_HOOK, ...options.env },
    });
    if (status === 0) return;
    const tail = redact(output.trim().split('\n').slice(-20).join('\n'), await loadNpmOptions(cwd));
    throw new GlassboxError(`${what} at ${ref} ${stopped === 'timeout' ? 'ran out of time' : 'failed'}:\n${tail}`, {
      fix: 'Name a ref that builds, or pack that version yourself and name its tarball.',
    });
  };
  try {
    const top = join(folder.path, 'checkout');
    // A shared clone borrows the objects and, unlike a worktree, leaves no record in the repository.
    await step('Cloning', ['git', 'clone', '--quiet', '--shared', '--no-checkout', '--', repository, top], {});
    const noHooks = `core.hooksPath=${toPosix(join(folder.path, 'no-hooks'))}`;
    await step('Checking out', ['git', '-c', noHooks, 'checkout', '--quiet', '--detach', commit], { cwd: top });
    const dir = packageIn(top, prefix, cwd, ref);

    const { manager, members } = projectOf(dir);
    const builds = dependenciesFirst([readPackage(dir)], members).flatMap((local) => {
      const script = buildScriptOf(local.manifest);
      return script === undefined ? [] : [{ ...local, script }];
    });
    if (builds.length > 0) {
      const command = commandOf(manager);
      const env = { YARN_ENABLE_SCRIPTS: 'false', YARN_ENABLE_IMMUTABLE_INSTALLS: 'false' };
      await step('Installing', [...command, ...installArguments(manager)], { cwd: manager.root, env });
      for (const local of builds)
        await step(`Building ${local.name}`, [...command, 'run', local.script], { cwd: local.dir });
    }
    return await use(dir);
  } finally {
    folder.remove();
  }
}

async function resolveRef(ref: string, cwd: string): Promise<{ repository: string; prefix: string; commit: string }> {
  const revParse = async (...args: string[]): Promise<string[] | undefined> => {
    const { status, stdout } = await run('git', ['rev-parse', ...args], { cwd, env: OUTSIDE_HOOK });
    return status === 0 ? stdout.split(/\r?\n/) : undefined;
  };
  const [repository, prefix = ''] = (await revParse('--show-toplevel', '--show-prefix')) ?? [];
  if (repository === undefined) {
    throw new GlassboxError(`git:${ref} needs a git repository, and ${cwd} is not in one.`, {
      fix: 'Run the command inside the repository, or name a published version or a tarball.',
    });
  }
  const [object] = (ref.startsWith('-') ? undefined : await revParse('--verify', '--quiet', ref)) ?? [];
  const [commit] = (object && (await revParse('--verify', '--quiet', `${object}^{commit}`))) || [];
  if (commit !== undefined) return { repository, prefix, commit };
  throw new GlassboxError(`The repository has no branch, tag or commit ${JSON.stringify(ref)}.`, {
    fix: 'Fetch it first. A CI checkout is often shallow, and knows a branch only as origin/<branch>.',
  });
}

/** The package's folder in the checkout. In a workspace it is found by name, since it may have moved since. */
function packageIn(top: string, prefix: string, cwd: string, ref: string): string {
  const { name } = peekManifest(cwd);
  const same = join(top, prefix);
  const present = existsSync(join(same, 'package.json'));
  if (present && peekManifest(same).name === name) return readPackage(same).dir;
  const moved = projectOf(top).members.find((member) => member.name === name);
  if (moved !== undefined) return moved.dir;
  if (present) return readPackage(same).dir;
  throw new GlassboxError(`${name ?? cwd} did not exist at ${ref}: there is no ${prefix}package.json.`, {
    fix: 'Name a later ref. A new package has nothing to be compared with.',
  });
}

/** The package manager's command, through `npx` where it is not installed. */
function commandOf({ name, berry, root }: PackageManager): string[] {
  const folders = (process.env['PATH'] ?? '').split(delimiter);
  if (
    name === 'npm' ||
    folders.some((folder) => ['', '.cmd', '.exe'].some((end) => existsSync(join(folder, name + end))))
  ) {
    return [name];
  }
  const version = /@(\d[\w.-]*)/.exec(String(peekManifest(root)['packageManager']))?.[1] ?? 'latest';
  return ['npx', '--yes', `--package=${berry ? '@yarnpkg/cli-dist' : name}@${version}`, '--', name];
}

/** Development dependencies are needed whatever `NODE_ENV` says, and a lockfile that lags must not stop the build. */
function installArguments({ name, berry }: PackageManager): string[] {
  if (berry) return ['install', '--mode=skip-build'];
  const own = {
    npm: ['--include=dev', '--no-audit', '--no-fund'],
    pnpm: ['--no-frozen-lockfile'],
    yarn: ['--production=false', '--non-interactive'],
  };
  return ['install', '--ignore-scripts', ...own[name]];
}
