// Asks the runner which tests there are, and where their imports lead.
import { join } from 'node:path';
import { listFiles, readText, toPosix } from '@glassbox/core/plumbing';
import { cached } from '../cache/results.js';
import { importsIn, settingsOf, stampOf } from './inputs.js';
import type { Mirror } from './run/mirror.js';
import type { Detected } from './runners/detect.js';
import { RUNNERS } from './runners/index.js';
import { launchIn } from './runners/launch.js';
import type { Runner, Survey } from './runners/runner.js';

/** Sources and tests, of which a runner's answer depends only on the names and the imports. */
const EVERYDAY = /(?:^|\/)(?:src|source|lib|dist|tests?|spec|__tests__)\/(?!.*(?:config|setup)).*\.[cm]?[jt]sx?$/i;

/**
 * Starting a runner takes most of the time of a listing, so with `remember` its answer is kept until something that it
 * reads changes. A run always asks, since a configuration is a program and may read anything.
 */
export async function survey(dir: string, detected: Detected, copy: () => Mirror, remember: boolean): Promise<Survey> {
  const runner = RUNNERS[detected.command.runner];
  const ask = (): Promise<Survey> =>
    runner.writesToSurvey ? surveyIn(copy(), detected) : runner.survey(launchIn(detected.cwd, detected));
  // Node is not asked.
  const isWorthIt = remember && detected.command.runner !== 'node';
  return isWorthIt ? cached('survey', [dir, detected, inputsOf(dir, runner)], {}, ask) : ask();
}

async function surveyIn(mirror: Mirror, detected: Detected): Promise<Survey> {
  const found = await RUNNERS[detected.command.runner].survey(launchIn(mirror.place(detected.cwd), detected));
  const back = (path: string): string => mirror.original(toPosix(path));
  const resolved = Object.entries(found.resolved ?? {}).map(([key, target]) => [
    key.replace(/^[^\0]*/, back),
    back(target),
  ]);
  return {
    ...found,
    files: found.files.map(back),
    setup: found.setup.map(back),
    resolved: Object.fromEntries(resolved),
  };
}

function inputsOf(dir: string, { isSetup }: Runner): unknown[] {
  const inputOf = (file: string): unknown => {
    if (!EVERYDAY.test(file)) return stampOf(join(dir, file));
    const text = readText(join(dir, file)) ?? '';
    return [file, importsIn(text), isSetup?.(text)];
  };
  return [settingsOf(dir), listFiles(dir).map(inputOf)];
}
