import { existsSync, realpathSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { findPackages, packageManagerOf } from '@glassbox/blackbox';
import type { FindOptions, LocalPackage, PackageManager, TargetOptions } from '@glassbox/blackbox';
import { readManifest, relativePath, type Manifest } from '@glassbox/core/base';
import { detectBuild, detectRunner } from './detect.js';
import { Draft } from './edit/draft.js';
import { ignoreInGit, ignoreInPrettier, ignoreInTarball, mentionLinter } from './ignore.js';
import { addConfiguration, addDependencies, addScripts, chooseFolders } from './manifest.js';
import { addReportsAndTest } from './published.js';
import type { InitResult, InitTask, PackageInit } from './result.js';
import type { Setup } from './setup.js';

/** How to set up. */
export interface InitOptions extends TargetOptions, FindOptions {
  /** Write nothing, and return what would be written. */
  dryRun?: boolean;
}

type Plan = Pick<Setup, 'manifest' | 'draft' | 'todo'> & { name: string };

/**
 * Sets an existing package up for Glassbox, or every publishable package of a workspace. It only adds what is missing,
 * so a second run changes nothing and a run after an interrupt finishes the job. It installs nothing, and runs none of
 * the project's code.
 */
export async function init(dir: string = '.', options: InitOptions = {}): Promise<InitResult> {
  const { dryRun = false, filter, ...target } = options;
  const cwd = resolve(options.cwd ?? '.');
  const packages = await findPackages(resolve(cwd, dir), { filter });
  const root = realpathSync.native(resolve(cwd, dir));
  const manager = packageManagerOf(root);
  const ownsRoot = packages.some((local) => local.dir === root);
  const plans = ownsRoot ? [] : [planWorkspace(root)];
  for (const local of packages) {
    const onProgress = (step: string): void => options.onProgress?.(`${local.name}: ${step}`);
    plans.push(await planPackage(local, manager, local.dir === root, { ...target, onProgress }));
  }
  // Nothing is written until everything is planned, so bad input in one package leaves all of them as they were.
  if (!dryRun) for (const { draft } of plans) draft.write();
  return {
    schemaVersion: 1,
    written: !dryRun,
    manager: manager.name,
    packages: plans.map((plan) => describe(plan, cwd)),
    todo: installTask(plans, manager, cwd),
  };
}

/** The root gets the command and the scripts, which there mean every package. */
function planWorkspace(root: string): Plan {
  const draft = new Draft(root);
  const manifest: Manifest = existsSync(join(root, 'package.json')) ? readManifest(root) : {};
  if (draft.read('package.json') !== undefined) {
    addScripts(manifest, draft);
    addDependencies(manifest, draft, ['glassbox']);
  }
  ignoreInGit(draft, root);
  ignoreInPrettier(manifest, draft);
  return { name: manifest.name ?? 'workspace', manifest: {}, draft, todo: [] };
}

async function planPackage(
  { name, dir, manifest }: LocalPackage,
  manager: PackageManager,
  named: boolean,
  options: TargetOptions,
): Promise<Plan> {
  const [{ setUpRunner }, { setUpCompiler }] = await Promise.all([
    import('./runners/index.js'),
    import('./tsconfig.js'),
  ]);
  const setup: Setup = { dir, manifest, manager, ...chooseFolders(dir, manifest), draft: new Draft(dir), todo: [] };
  // package.json is edited first, and so written first: it settles the folders for a run after an interrupt.
  await addConfiguration(setup);
  addScripts(manifest, setup.draft);
  addDependencies(manifest, setup.draft, ['@glassbox/testable', 'glassbox']);
  if (named) ignoreInGit(setup.draft, manager.root);
  setUpRunner(setup);
  setUpCompiler(setup);
  ignoreInTarball(setup);
  ignoreInPrettier(manifest, setup.draft);
  mentionLinter(setup);
  await addReportsAndTest(setup, options);
  return { name, ...setup };
}

function describe({ name, manifest, draft, todo }: Plan, cwd: string): PackageInit {
  const { tool: build } = detectBuild(manifest);
  const runner = detectRunner(manifest);
  const directory = relativePath(realpathSync.native(cwd), draft.dir) || '.';
  return { name, directory, ...(build && { build }), ...(runner && { runner }), edits: draft.edits, todo };
}

function installTask(plans: readonly Plan[], { name, root }: PackageManager, cwd: string): InitTask[] {
  const added = plans.some(({ draft }) =>
    draft.edits.some(({ changes }) => changes.some((change) => change.startsWith('devDependencies'))),
  );
  // Yarn's Plug'n'Play has no node_modules to look in.
  const installed = [root, ...plans.map(({ draft }) => draft.dir)].some((dir) =>
    ['node_modules/@glassbox/testable', '.pnp.cjs'].some((path) => existsSync(join(dir, path))),
  );
  if (installed && !added) return [];
  const where = relativePath(realpathSync.native(cwd), root);
  return [{ message: `Install the new devDependencies${where ? `, in ${where}` : ''}:`, snippet: `${name} install` }];
}
