import { toPosix } from '@glassbox/core/plumbing';
import type { PackedPackage, TargetOptions } from '../target/published.js';
import { isWithin, Mirror } from './run/mirror.js';
import type { Bench } from './run/trial.js';
import { detectRunner, type Detected } from './runners/detect.js';
import { RUNNERS } from './runners/index.js';
import type { Sorted } from './sort/sort.js';
import { survey } from './survey.js';

/** A package's own tests, sorted and ready to run. */
export interface Suite {
  pkg: PackedPackage;
  sorted: Sorted;
  /** The runner's name. */
  runner: string;
  notes: string[];
  /** Copies the project, the first time that it is called. */
  bench(): Bench;
  close(): void;
}

interface SuiteOptions extends TargetOptions {
  runnerArguments?: readonly string[];
  /** Nothing will be run. */
  list?: boolean;
}

/** Finds and sorts the tests of the package in `sourceDir`. The runner starts before `pack` is called, and works meanwhile. */
export async function openSuite(
  pack: () => Promise<PackedPackage>,
  sourceDir: string,
  { runnerArguments = [], list = false, cache = true, onProgress }: SuiteOptions,
): Promise<Suite> {
  const dir = toPosix(sourceDir);
  let found: Detected;
  try {
    found = detectRunner(sourceDir);
  } catch (error) {
    // What is wrong with the package itself is told first, here and below.
    await pack();
    throw error;
  }
  const detected = { ...found, command: { ...found.command, args: [...found.command.args, ...runnerArguments] } };
  const runner = RUNNERS[detected.command.runner];
  let mirror: Mirror | undefined;
  const copy = (): Mirror => (mirror ??= new Mirror(dir));
  try {
    const asking = survey(dir, detected, copy, list && cache);
    const [packing, loading] = [pack(), import('./sort/sort.js')];
    onProgress?.(`Asking ${runner.title} for the tests`);
    await Promise.allSettled([packing, asking, loading]);
    const [pkg, surveyed, { sortTests }] = [await packing, await asking, await loading];
    const listed = [...new Set(surveyed.files)];
    const isOwn = (path: string): boolean => !path.slice(detected.cwd.length).includes('/node_modules/');
    onProgress?.('Sorting the tests');
    const sorted = sortTests(
      pkg,
      dir,
      {
        ...surveyed,
        // A workspace's runner lists the tests of every package.
        files: listed.filter((path) => detected.cwd === dir || isWithin(dir, path)),
        setup: surveyed.setup.filter(
          (path) => isOwn(path) && (isWithin(detected.cwd, path) || !path.includes('/node_modules/')),
        ),
      },
      list && cache,
    );
    return {
      pkg,
      sorted,
      runner: runner.title,
      notes: [...detected.notes, ...sorted.notes],
      bench: () => ({ dir, mirror: copy(), sorted, command: detected.command, detected, listed }),
      close: () => mirror?.remove(),
    };
  } catch (error) {
    mirror?.remove();
    throw error;
  }
}
