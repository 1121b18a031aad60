import { toPosix } from '@glassbox/core/base';
import type { PackedPackage } from '../target/published.js';
import { isWithin, Mirror } from './run/mirror.js';
import type { Bench } from './run/trial.js';
import { detectRunner, type Detected } from './runners/detect.js';
import { RUNNERS } from './runners/index.js';
import { launchIn } from './runners/launch.js';
import type { Survey } from './runners/runner.js';
import type { Sorted } from './sort/sort.js';

/** A package's own tests, sorted and ready to run. */
export interface Suite {
  sorted: Sorted;
  /** The runner's name. */
  runner: string;
  notes: string[];
  /** Copies the project, the first time that it is called. */
  bench(): Bench;
  close(): void;
}

/** Finds and sorts the tests of the package that was packed from `sourceDir`. */
export async function openSuite(
  pkg: PackedPackage,
  sourceDir: string,
  { runnerArguments = [], onProgress }: { runnerArguments?: readonly string[]; onProgress?: (step: string) => void },
): Promise<Suite> {
  const dir = toPosix(sourceDir);
  const found = detectRunner(sourceDir);
  const detected = { ...found, command: { ...found.command, args: [...found.command.args, ...runnerArguments] } };
  const runner = RUNNERS[detected.command.runner];
  let mirror: Mirror | undefined;
  const copy = (): Mirror => (mirror ??= new Mirror(dir));
  try {
    onProgress?.(`Asking ${runner.title} for the tests`);
    // The compiler's API loads while the runner does.
    const [survey, { sortTests }] = await Promise.all([
      runner.writesToSurvey ? surveyIn(copy(), detected) : runner.survey(launchIn(detected.cwd, detected)),
      import('./sort/sort.js'),
    ]);
    const listed = [...new Set(survey.files)];
    const isOwn = (path: string): boolean => !path.slice(detected.cwd.length).includes('/node_modules/');
    onProgress?.('Sorting the tests');
    const sorted = sortTests(pkg, dir, {
      ...survey,
      // A workspace's runner lists the tests of every package.
      files: listed.filter((path) => detected.cwd === dir || isWithin(dir, path)),
      setup: survey.setup.filter(
        (path) => isOwn(path) && (isWithin(detected.cwd, path) || !path.includes('/node_modules/')),
      ),
    });
    return {
      sorted,
      runner: runner.title,
      notes: detected.notes,
      bench: () => ({ dir, mirror: copy(), sorted, command: detected.command, detected, listed }),
      close: () => mirror?.remove(),
    };
  } catch (error) {
    mirror?.remove();
    throw error;
  }
}

async function surveyIn(mirror: Mirror, detected: Detected): Promise<Survey> {
  const survey = await RUNNERS[detected.command.runner].survey(launchIn(mirror.place(detected.cwd), detected));
  const back = (path: string): string => mirror.original(toPosix(path));
  const resolved = Object.entries(survey.resolved ?? {}).map(([key, target]) => [
    key.replace(/^[^\0]*/, back),
    back(target),
  ]);
  return {
    ...survey,
    files: survey.files.map(back),
    setup: survey.setup.map(back),
    resolved: Object.fromEntries(resolved),
  };
}
