import { realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import { existingTsdTests, findPackages, packageManagerOf } from '@glassbox/blackbox';
import type { FindOptions, LocalPackage, TargetOptions } from '@glassbox/blackbox';
import { relativePath } from '@glassbox/core/plumbing';
import { addConfiguration, chooseFolders } from './configuration.js';
import { addDependencies, commandIn, installTasks } from './dependencies.js';
import { detectBuild, detectRunner, scriptsOf } from './detect.js';
import { Draft } from './edit/draft.js';
import { readExtractor } from './extractor.js';
import { addTestScript, lacksTestScript, recordBaseline, TEST_SCRIPT, unrecorded, type Recorded } from './first-run.js';
import { ignoreInGit, ignoreInTarball } from './ignore.js';
import { addReportsAndTest } from './published.js';
import type { InitResult, InitTask, PackageInit } from './result.js';
import { addScripts, coveredScripts } from './scripts.js';
import { manifestIn, type Setup } from './setup.js';

/** How to set up. */
export interface InitOptions extends TargetOptions, FindOptions {
  /** Write nothing, and return what would be written. */
  dryRun?: boolean;
  /** `false` leaves testable imports out. */
  testable?: boolean;
  /** Run `lint` and `check`, which loads the package, and record their findings in a baseline. */
  baseline?: boolean;
  /** Run the project's tests, to see whether `glassbox test` passes, and its formatter and linter on the edited files. */
  run?: boolean;
}

/** What the packages of one run share. */
interface Run extends Pick<Setup, 'manager' | 'draftOf'> {
  /** The folder that was named. */
  root: string;
  testable: boolean;
  baseline: boolean;
}

/**
 * Sets an existing package up for Glassbox, or every publishable package of a workspace. It only adds what is missing,
 * so a second run changes nothing and a run after an interrupt finishes the job. It installs nothing, and runs none of
 * the project's code unless `baseline` or `run` says so.
 */
export async function init(dir: string = '.', options: InitOptions = {}): Promise<InitResult> {
  const { dryRun = false, testable = true, baseline = false, run = false, filter, ...target } = options;
  const cwd = realpathSync.native(options.cwd ?? '.');
  const packages = await findPackages(resolve(cwd, dir), { filter });
  const root = realpathSync.native(resolve(cwd, dir));
  const manager = packageManagerOf(root);
  const drafts = new Map<string, Draft>();
  const draftOf = (at: string): Draft => drafts.get(at) ?? (drafts.set(at, new Draft(at)).get(at) as Draft);
  const optionsOf = (name: string): TargetOptions => ({
    ...target,
    onProgress: (step) => options.onProgress?.(`${name}: ${step}`),
  });

  const isWorkspace = !packages.some((local) => local.dir === root);
  const todo: InitTask[] = isWorkspace ? planWorkspace(draftOf(root)) : [];
  const plans = new Map<Setup, Recorded[]>();
  const untested: Setup[] = [];
  for (const local of packages) {
    const { setup, built } = await planPackage(
      local,
      { root, manager, draftOf, testable, baseline },
      optionsOf(local.name),
    );
    const commands = unrecorded(setup, built);
    plans.set(setup, baseline ? commands : []);
    if (run && commands.includes('check') && lacksTestScript(setup)) untested.push(setup);
  }
  // The tests run before any edit, since an edit may need an installation that is still to come.
  let passed = 0;
  for (const setup of dryRun ? [] : untested) passed += Number(await addTestScript(setup, optionsOf(setup.name)));
  if (
    isWorkspace &&
    !filter?.length &&
    passed === packages.length &&
    draftOf(root).read('package.json') !== undefined
  ) {
    addScripts(manifestIn(root), draftOf(root), 'glassbox', TEST_SCRIPT);
  }
  const setups = [...plans.keys()];
  const [{ excludeFromTools }, { styleChecks, writeInStyle }] = await Promise.all([
    import('./style/exclude.js'),
    import('./style/conform.js'),
  ]);
  todo.unshift(...installTasks(setups, manager, cwd));
  todo.push(...excludeFromTools(setups));
  const checks = run ? styleChecks([...drafts.values()], manager.root) : [];
  const runs = [
    ...untested.map(() => 'glassbox test'),
    ...checks.map(({ tool }) => tool.name),
    ...[...plans.values()].flat().map((command) => `glassbox ${command}`),
  ];

  // Nothing is written until everything is planned, so bad input in one package leaves all of them as they were.
  if (!dryRun) {
    todo.push(...(await writeInStyle([...drafts.values()], checks, options.onProgress)));
    for (const [setup, commands] of plans) await recordBaseline(setup, commands, optionsOf(setup.name));
  }
  const above = [...drafts.values()].filter(
    (draft) => !setups.some((setup) => setup.draft === draft) && (draft.dir === root || draft.edits.length > 0),
  );
  const folderOf = (draft: Draft): string => relativePath(cwd, draft.dir) || '.';
  return {
    schemaVersion: 1,
    written: !dryRun,
    manager: manager.name,
    packages: [
      ...above.map((draft) => ({
        name: manifestIn(draft.dir).name ?? 'workspace',
        directory: folderOf(draft),
        edits: draft.edits,
        todo: [],
      })),
      ...setups.map((setup) => describe(setup, folderOf(setup.draft))),
    ],
    ...(runs.length > 0 && { runs: [...new Set(runs)] }),
    todo,
  };
}

/** The root gets the scripts, which there mean every package. */
function planWorkspace(draft: Draft): InitTask[] {
  if (draft.read('package.json') === undefined) return [];
  const manifest = manifestIn(draft.dir);
  addScripts(manifest, draft, 'glassbox');
  return draft.edits.length > 0 ? coveredScripts(manifest) : [];
}

async function planPackage(
  { name, dir, manifest }: LocalPackage,
  { root, manager, draftOf, testable, baseline }: Run,
  options: TargetOptions,
): Promise<{ setup: Setup; built: boolean }> {
  const [{ setUpRunner, whyNotTestable }, { setUpCompiler }] = await Promise.all([
    import('./runners/index.js'),
    import('./tsconfig.js'),
  ]);
  const extractor = readExtractor(dir, scriptsOf(manifest).values());
  const folders = chooseFolders(dir, manifest, extractor);
  const typeTests = existingTsdTests(dir, folders.tests);
  const obstacle = testable ? whyNotTestable(dir, manifest, manager.root) : undefined;
  const setup: Setup = {
    name,
    dir,
    manifest,
    manager,
    ...folders,
    testable: testable && obstacle === undefined,
    firstTest: typeTests.length === 0,
    draft: draftOf(dir),
    draftOf,
    todo: [],
  };
  // package.json is edited first, and so written first: it settles the folders for a run after an interrupt.
  await addConfiguration(setup, extractor, baseline);
  addScripts(manifest, setup.draft, commandIn(setup));
  addDependencies(setup);
  if (setup.testable) ignoreInGit(setup, draftOf(root));
  setUpRunner(setup);
  setUpCompiler(setup);
  const isShared = extractor?.reports === setup.reports;
  ignoreInTarball(setup, isShared);
  if (manifest.glassbox === undefined) {
    if (obstacle !== undefined) setup.todo.push({ message: obstacle });
    if (typeTests.length > 0) {
      const named =
        typeTests.slice(0, 3).join(', ') + (typeTests.length > 3 ? ` and ${typeTests.length - 3} more` : '');
      setup.todo.push({
        message: `\`glassbox check\` runs your tsd tests against the tarball, where they are: ${named}.`,
      });
    }
    setup.todo.push(...coveredScripts(manifest));
  }
  return { setup, built: await addReportsAndTest(setup, isShared, options) };
}

function describe({ name, manifest, draft, todo }: Setup, directory: string): PackageInit {
  const { tool: build } = detectBuild(manifest);
  const runner = detectRunner(manifest);
  return { name, directory, ...(build && { build }), ...(runner && { runner }), edits: draft.edits, todo };
}
