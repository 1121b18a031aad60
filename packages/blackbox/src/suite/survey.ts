// Asks the runner which tests there are, and where their imports lead.
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { listFiles, readText, toPosix } from '@glassbox/core/plumbing';
import { cached } from '../cache/results.js';
import { namesIn } from '../process/temporary.js';
import { ancestorsOf, workspaceRootOf } from '../workspace/workspace.js';
import type { Mirror } from './run/mirror.js';
import type { Detected } from './runners/detect.js';
import { RUNNERS } from './runners/index.js';
import { launchIn } from './runners/launch.js';
import type { Survey } from './runners/runner.js';

/** Sources and tests, of which a runner's answer depends only on the names and the imports. */
const EVERYDAY = /(?:^|\/)(?:src|source|lib|dist|tests?|spec|__tests__)\/(?!.*(?:config|setup)).*\.[cm]?[jt]sx?$/i;
const IMPORTED =
  /(?:\bfrom|\bimport\s*\(?|\b(?:require|mock|doMock|importActual)\s*\()\s*['"`][^'"`\n]+|import\.meta\.vitest/g;

/**
 * Starting a runner takes most of the time of a listing, so with `remember` its answer is kept until something that it
 * reads changes. A run always asks, since a configuration is a program and may read anything.
 */
export function survey(dir: string, detected: Detected, copy: () => Mirror, remember: boolean): Promise<Survey> {
  const runner = RUNNERS[detected.command.runner];
  const ask = (): Promise<Survey> =>
    runner.writesToSurvey ? surveyIn(copy(), detected) : runner.survey(launchIn(detected.cwd, detected));
  // Node is not asked, and Mocha's set-up files are known by what they hold.
  const isWorthIt = remember && detected.command.runner !== 'node';
  return isWorthIt
    ? cached('survey', [dir, detected, inputsOf(dir, detected.command.runner === 'mocha')], {}, ask)
    : ask();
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

function inputsOf(dir: string, byContents: boolean): unknown[] {
  const folders = ancestorsOf(dir);
  const settings = folders
    .slice(0, folders.map(toPosix).indexOf(toPosix(workspaceRootOf(dir) ?? dir)) + 1)
    .flatMap((folder) => namesIn(folder).map((name) => join(folder, name)));
  const scripts = settings
    .filter((path) => /(?:config|rc)\.[^/]*[jt]s$/.test(path))
    .map((path) => readText(path) ?? '');
  const named = new Set([...(scripts.join(' ').match(/\w+/g) ?? []), 'NODE_OPTIONS', 'MOCHA_OPTIONS']);
  return [
    settings.map(stampOf),
    listFiles(dir).map((file) =>
      EVERYDAY.test(file) && !byContents
        ? [file, readText(join(dir, file))?.match(IMPORTED)]
        : stampOf(join(dir, file)),
    ),
    Object.entries(process.env).filter(([name]) => named.has(name) && name !== '_'),
  ];
}

function stampOf(path: string): unknown[] {
  const stats = statSync(path, { throwIfNoEntry: false });
  return stats?.isDirectory() && !path.endsWith('node_modules') ? [path] : [path, stats?.mtimeMs, stats?.size];
}
