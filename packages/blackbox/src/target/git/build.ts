import { copyFileSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join, relative } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import { GlassboxError } from '@glassbox/core/base';
import { cachedFolder } from '../../cache/folders.js';
import { toolFingerprint } from '../../cache/key.js';
import { run } from '../../process/run.js';
import { temporaryFolder } from '../../process/temporary.js';
import type { PackageManager } from '../../workspace/manager.js';
import { dependenciesFirst, peekManifest, readPackage, type LocalPackage } from '../../workspace/workspace.js';
import { planLocal, type Unit } from '../install/plan.js';
import { projectOf } from '../pack/project.js';
import { buildScriptOf, unbuiltTarget } from '../pack/unbuilt.js';
import { ABSENT_AT_REF, type TargetOptions } from '../published.js';
import { loadNpmOptions, redact } from '../registry/config.js';
import { checkOut, OUTSIDE_HOOK, resolveRef } from './checkout.js';

/** On CI, Yarn 2 and later would refuse a lockfile that lags. */
const YARN_SETTINGS = { YARN_ENABLE_IMMUTABLE_INSTALLS: 'false' };

/** Builds and packs the package in `cwd` as it was at `ref`. The user's working tree, index and refs are only read. */
export async function planRevision(ref: string, cwd: string, { cache, onProgress }: TargetOptions): Promise<Unit[]> {
  const revision = await resolveRef(ref, cwd);
  const { repository, prefix, commit } = revision;
  const { name } = peekManifest(cwd);
  const stored = await cachedFolder(['git', toolFingerprint(), commit, prefix, name], { cache }, async (store) => {
    const { path: top, remove } = temporaryFolder();
    try {
      onProgress?.(`Checking out ${ref}`);
      await checkOut(revision, top);
      const local = packageIn(top, prefix, name, ref);
      for (const { what, command, dir } of stepsFor(local)) {
        onProgress?.(`${what} at ${ref}`);
        // An .npmrc that holds a token is not committed.
        const npmrc = join(repository, relative(top, dir), '.npmrc');
        if (existsSync(npmrc) && !existsSync(join(dir, '.npmrc'))) copyFileSync(npmrc, join(dir, '.npmrc'));
        await runStep(`${what} at ${ref}`, command, dir);
      }
      writeFileSync(join(store, 'units'), serialize(await planLocal(local.dir, false)));
    } finally {
      remove();
    }
  });
  try {
    return deserialize(readFileSync(join(stored.path, 'units'))) as Unit[];
  } finally {
    stored.release();
  }
}

/** The package in the checkout. In a workspace it is found by name, since its folder may have moved. */
function packageIn(top: string, prefix: string, name: string | undefined, ref: string): LocalPackage {
  const same = existsSync(join(top, prefix, 'package.json')) ? readPackage(join(top, prefix)) : undefined;
  const found = same?.name === name ? same : (projectOf(top).members.find((member) => member.name === name) ?? same);
  if (found !== undefined) return found;
  throw new GlassboxError(`${name ?? 'The package'} did not exist at ${ref}: there is no ${prefix}package.json.`, {
    fix: 'Name a later ref. A new package has nothing to be compared with.',
    cause: ABSENT_AT_REF,
  });
}

/** The commands that build a package and the siblings that it needs. A package that needs no build gets none. */
function stepsFor(target: LocalPackage): { what: string; command: string[]; dir: string }[] {
  const { manager, members } = projectOf(target.dir);
  const command = commandOf(manager);
  const isUnbuilt = ({ manifest, dir }: LocalPackage): boolean => unbuiltTarget(manifest, dir) !== undefined;
  const scriptOf = (local: LocalPackage): string | undefined => {
    const script = buildScriptOf(local.manifest);
    // In a package that needs no build, these two install git hooks and run tests.
    return (script === 'prepare' || script === 'prepublishOnly') && !isUnbuilt(local) ? undefined : script;
  };
  const needed = dependenciesFirst([target], members);
  // Some workspaces build everything from the root, as with `tsc --build`.
  const fromRoot = members.length > 0 && needed.some((local) => isUnbuilt(local) && scriptOf(local) === undefined);
  const builds = [
    ...(fromRoot && existsSync(join(manager.root, 'package.json')) ? [readPackage(manager.root)] : []),
    ...needed,
  ].flatMap((local) => {
    const script = scriptOf(local);
    return script === undefined
      ? []
      : [{ what: `Building ${local.name}`, command: [...command, 'run', script], dir: local.dir }];
  });
  if (builds.length === 0) return [];
  return [{ what: 'Installing', command: [...command, ...installArguments(manager)], dir: manager.root }, ...builds];
}

async function runStep(what: string, [command = '', ...args]: string[], cwd: string): Promise<void> {
  const { status, stopped, output } = await run(command, args, { cwd, env: { ...OUTSIDE_HOOK, ...YARN_SETTINGS } });
  if (status === 0) return;
  const tail = redact(output.trim().split('\n').slice(-20).join('\n'), await loadNpmOptions(cwd));
  throw new GlassboxError(`${what} ${stopped === 'timeout' ? 'ran out of time' : 'failed'}:\n${tail}`, {
    fix: 'Name a ref that builds, or pack that version yourself and name its tarball.',
  });
}

/** The package manager's command, through `npx` where it is not installed. */
function commandOf({ name, berry, root }: PackageManager): string[] {
  const version = /@(\d[\w.-]*)/.exec(String(peekManifest(root)['packageManager']))?.[1];
  const installed = (process.env['PATH'] ?? '')
    .split(delimiter)
    .some((folder) => ['', '.cmd', '.exe'].some((extension) => existsSync(join(folder, name + extension))));
  if (name === 'npm' || installed) return [name];
  return ['npx', '--yes', `--package=${berry ? '@yarnpkg/cli-dist' : name}@${version ?? 'latest'}`, '--', name];
}

/** Development dependencies are needed whatever `NODE_ENV` says, and a lockfile that lags must not stop the build. */
function installArguments({ name, berry }: PackageManager): string[] {
  if (berry) return ['install', '--mode=skip-build'];
  const own = {
    npm: ['--include=dev', '--no-audit', '--no-fund'],
    pnpm: ['--no-frozen-lockfile'],
    bun: [],
    yarn: ['--production=false', '--non-interactive'],
  };
  return ['install', '--ignore-scripts', ...own[name]];
}
