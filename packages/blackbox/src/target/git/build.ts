import { copyFileSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join, relative, sep } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import { GlassboxError } from '@glassbox/core/base';
import { relativePath } from '@glassbox/core/plumbing';
import { cachedFolder } from '../../cache/folders.js';
import { toolFingerprint } from '../../cache/key.js';
import { run } from '../../process/run.js';
import { temporaryFolder } from '../../process/temporary.js';
import { packageManagerOf, type PackageManager } from '../../workspace/manager.js';
import { dependenciesFirst, peekManifest, readPackage, type LocalPackage } from '../../workspace/workspace.js';
import { wantedVersion } from '../manager/version.js';
import { planLocal, type Unit } from '../install/plan.js';
import { packedFolderOf, projectOf } from '../../workspace/project.js';
import { buildScriptOf, unbuiltTarget } from '../pack/unbuilt.js';
import type { TargetOptions } from '../published.js';
import { loadNpmOptions, redact } from '../registry/config.js';
import { checkOut } from './checkout.js';
import { OUTSIDE_HOOK } from '../../process/git.js';
import { packageIn } from './moved.js';
import { resolveRef, type Revision } from './revision.js';

/** On CI, Yarn 2 and later would refuse a lockfile that lags. */
const YARN_SETTINGS = { YARN_ENABLE_IMMUTABLE_INSTALLS: 'false' };

/** How to build a git ref. */
export interface RevisionOptions extends TargetOptions {
  /** The folder in which the command was given, where that is not the package's. */
  from?: string;
  /** Install the project's dependencies even where there is nothing to build. */
  install?: boolean;
}

/** A package in a temporary checkout. */
export interface BuiltRevision {
  dir: string;
  /** Removes the whole checkout. */
  remove(this: void): void;
}

/** Builds and packs the package in `cwd` as it was at `ref`. The user's working tree, index and refs are only read. */
export async function planRevision(ref: string, cwd: string, options: RevisionOptions): Promise<Unit[]> {
  const revision = await resolveRef(ref, cwd, options.from);
  const key = ['git', toolFingerprint(), revision.commit, revision.prefix, peekManifest(cwd).name];
  // What was packed without its manager, or without a submodule, may come out otherwise next time.
  const stored = await cachedFolder<boolean>(key, { cache: options.cache, keep: (whole) => whole }, async (store) => {
    const { dir, remove, notes } = await build(revision, ref, cwd, options);
    try {
      const units = await planLocal(dir, options.cache);
      const { archive: own } = units[0]!;
      Object.assign(own, { commit: revision.commit, notes: [...(own.notes ?? []), ...notes] });
      writeFileSync(join(store, 'units'), serialize(units));
      return units.every(({ archive }) => !archive.notes?.length);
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

/** Checks the package in `cwd` out as it was at `ref`, installs what its build needs, and builds it. */
export async function buildRevision(ref: string, cwd: string, options: RevisionOptions): Promise<BuiltRevision> {
  return build(await resolveRef(ref, cwd, options.from), ref, cwd, options);
}

async function build(
  revision: Revision,
  ref: string,
  cwd: string,
  { onProgress, install = false }: RevisionOptions,
): Promise<BuiltRevision & { notes: string[] }> {
  const { path: top, remove } = temporaryFolder();
  try {
    onProgress?.(`Checking out ${ref}`);
    const empty = (await checkOut(revision, top)).map((folder) => `${relativePath(top, folder)}/`);
    const around = empty.find((folder) => revision.prefix.startsWith(folder));
    if (around !== undefined) {
      throw new GlassboxError(`At ${ref}, ${around} was a submodule, and its repository is not here.`, {
        fix: 'Name a published version or a tarball instead.',
      });
    }
    const local = packageIn(top, revision, peekManifest(cwd).name, ref);
    // An .npmrc that holds a token is not committed.
    for (const dir of [local.dir, packageManagerOf(local.dir).root]) {
      const npmrc = join(revision.repository, relative(top, dir), '.npmrc');
      if (existsSync(npmrc) && !existsSync(join(dir, '.npmrc'))) copyFileSync(npmrc, join(dir, '.npmrc'));
    }
    for (const { what, command, dir } of stepsFor(local, install)) {
      onProgress?.(`${what} at ${ref}`);
      await runStep(`${what} at ${ref}`, command, dir);
    }
    const notes = empty
      .filter((folder) => join(top, folder).startsWith(local.dir + sep))
      .map((folder) => `The submodule ${folder} is not initialised, so its files at ${ref} were left out.`);
    return { dir: local.dir, remove, notes };
  } catch (error) {
    remove();
    throw error;
  }
}

/** The commands that build a package and the siblings that it needs. A package that needs no build gets none. */
function stepsFor(target: LocalPackage, install: boolean): { what: string; command: string[]; dir: string }[] {
  const { manager, members } = projectOf(target.dir);
  const command = commandOf(manager);
  const isUnbuilt = ({ manifest, dir }: LocalPackage): boolean => {
    const root = packedFolderOf(manifest, dir, manager);
    return !existsSync(join(root, 'package.json')) || unbuiltTarget(peekManifest(root), root) !== undefined;
  };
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
  if (builds.length === 0 && !install) return [];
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
function commandOf(manager: PackageManager): string[] {
  const { name, berry } = manager;
  const installed = (process.env['PATH'] ?? '')
    .split(delimiter)
    .some((folder) => ['', '.cmd', '.exe'].some((extension) => existsSync(join(folder, name + extension))));
  if (name === 'npm' || installed) return [name];
  return [
    'npx',
    '--yes',
    `--package=${berry ? '@yarnpkg/cli-dist' : name}@${wantedVersion(manager).likely}`,
    '--',
    name,
  ];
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
