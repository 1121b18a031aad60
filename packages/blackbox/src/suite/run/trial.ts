// One run of some test files, on a tarball or on the sources, in the author's terms.
import { rmSync } from 'node:fs';
import { posix } from 'node:path';
import { pathToFileURL } from 'node:url';
import { stripVTControlCharacters } from 'node:util';
import { compareText, escapeRegExp, readText, toPosix } from '@glassbox/core/plumbing';
import type { Detected } from '../runners/detect.js';
import { RUNNERS } from '../runners/index.js';
import { inside, launchIn } from '../runners/launch.js';
import type { Outcome } from '../runners/outcome.js';
import type { SortedFile } from '../sort/sort.js';
import { RENAMED, type Build, type Format } from './build.js';
import { logOf, stageSources, stageTarball, type Staging } from './stage.js';
import { filesOf, type Loading } from './stand-ins.js';

/** All that a run needs. */
export interface Bench extends Staging {
  detected: Detected;
  /** Every file that the runner listed, in other packages too. */
  listed: readonly string[];
}

/** How one test ended. `file` is absolute, and in the author's folder. */
export interface Result extends Omit<Outcome, 'stack'> {
  /** The same for the same test in another run. */
  id: string;
  line?: number;
  column?: number;
}

/** What a run on a tarball showed. */
export interface Trial {
  results: Result[];
  /** The sources that loaded, each with its test file where that is known. */
  loaded: { source: string; file: string | undefined }[];
}

type Progress = ((step: string) => void) | undefined;

export const FORMAT_NAMES: Record<Format, string> = { esm: 'an ES module', commonjs: 'CommonJS' };

/** Which files run in which format. A file runs twice where what it loads is published in both. */
export function formatsFor(files: readonly SortedFile[], build: Build): [Format, SortedFile[]][] {
  const loads = (file: SortedFile, format: Format): string[] =>
    file.redirects.flatMap((redirect) => filesOf(redirect, { build, format }));
  const dual = files.filter((file) => loads(file, 'esm').join() !== loads(file, 'commonjs').join());
  if (dual.length > 0)
    return [
      ['esm', [...files]],
      ['commonjs', dual],
    ];
  const loaded = files.flatMap((file) => loads(file, 'esm'));
  const isModule =
    loaded.length > 0 ? loaded.some((file) => build.isModule(file)) : build.pkg.manifest.type === 'module';
  return [[isModule ? 'esm' : 'commonjs', [...files]]];
}

/**
 * A fixture may be text that a test reads, so fixtures are left as they are until a source loads. They may then be
 * scripts that a test starts, and the run is repeated with their imports led to the tarball too.
 */
export async function runOnTarball(
  bench: Bench,
  files: readonly SortedFile[],
  loading: Loading,
  onProgress: Progress,
): Promise<Trial> {
  const trial = await attempt(bench, files, loading, onProgress);
  if (trial.loaded.length === 0 || bench.fixtures) return trial;
  bench.fixtures = bench.sorted.fixtures();
  return bench.fixtures.length === 0 ? trial : attempt(bench, files, loading, onProgress);
}

async function attempt(
  bench: Bench,
  files: readonly SortedFile[],
  loading: Loading,
  onProgress: Progress,
): Promise<Trial> {
  const { mirror, sorted } = bench;
  const { build, format } = loading;
  const log = logOf(mirror);
  try {
    rmSync(log, { force: true });
    const renamed = stageTarball(bench, files, loading);
    for (const folder of [build.convertedDir, build.dir]) renamed.set(folder, `node_modules/${build.pkg.name}`);
    renamed.set(RENAMED, '');
    const step = `Testing ${build.pkg.name}@${build.pkg.version} as ${FORMAT_NAMES[format]}`;
    const [outcomes, faults] = await Promise.all([
      start(bench, files, step, onProgress, { watched: { sources: sorted.sources, log } }),
      probe(bench, files, loading),
    ]);
    // Where the tests fail by themselves they say it better.
    const isSilent = (fault: Outcome): boolean =>
      !outcomes.some(({ state, file }) => state === 'failed' && (file === undefined || toPosix(file) === fault.file));
    const known = new Set(files.map(({ path }) => path));
    const loaded = (readText(log) ?? '')
      .split('\n')
      .slice(0, -1)
      .map((line) => {
        const [source, test] = JSON.parse(line) as [string, string | null];
        const file = mirror.original(toPosix(test ?? ''));
        return {
          source: toPosix(source),
          file: known.has(file) ? file : files.length === 1 ? files[0]?.path : undefined,
        };
      });
    return { results: resultsOf(bench, [...outcomes, ...faults.filter(isSilent)], renamed), loaded };
  } finally {
    mirror.restore();
  }
}

/** Runs files as the project does. With `leadBack`, imports of the build go to the sources, and none run if there are none. */
export async function runOnSources(
  bench: Bench,
  files: readonly SortedFile[],
  leadBack: boolean,
  onProgress: Progress,
): Promise<Result[] | undefined> {
  try {
    if (leadBack && !stageSources(bench, files)) return undefined;
    return resultsOf(bench, await start(bench, files, 'Trying what failed on the sources', onProgress), new Map());
  } finally {
    bench.mirror.restore();
  }
}

function start(
  bench: Bench,
  files: readonly SortedFile[],
  step: string,
  onProgress: Progress,
  job: object = {},
): Promise<Outcome[]> {
  const { mirror, detected, listed } = bench;
  onProgress?.(step);
  const onCount = onProgress && ((count: number): void => onProgress(count > 0 ? `${step}: ${count} done` : step));
  const wanted = new Set(files.map(({ path }) => path));
  const place = (path: string): string => mirror.place(path);
  const launch = launchIn(place(detected.cwd), detected, { job, onCount });
  return RUNNERS[detected.command.runner].run(
    launch,
    [...wanted].map(place),
    listed.filter((path) => !wanted.has(path)).map(place),
  );
}

/** The published files that plain Node cannot load, each as a failure of the first test file that needs it. */
async function probe({ mirror, detected }: Bench, files: readonly SortedFile[], loading: Loading): Promise<Outcome[]> {
  const needed = new Map<string, string>();
  for (const { path, redirects } of files.toReversed()) {
    const published = redirects.flatMap((redirect) => (redirect.file === undefined ? filesOf(redirect, loading) : []));
    for (const file of published)
      if (file.endsWith('js')) needed.set(`${loading.build.dir}/${file}`, mirror.place(path));
  }
  const plain = { ...detected, command: { ...detected.command, nodeFlags: [], env: { NODE_OPTIONS: '' } } };
  const { messages } = await launchIn(loading.build.pkg.consumerDir, plain).node<{ file: string; message: string }>(
    [inside('probe.js')],
    { files: [...needed.keys()] },
  );
  return messages.map(({ file, message }) => ({
    file: needed.get(file),
    state: 'failed',
    message: `Node cannot load ${file}: ${message}`,
  }));
}

function resultsOf(
  { mirror, dir }: Bench,
  outcomes: readonly Outcome[],
  renamed: ReadonlyMap<string, string>,
): Result[] {
  const replacements = new Map([
    ...renamed,
    [`${mirror.place(dir)}/`, ''],
    [mirror.root, posix.relative(dir, mirror.top) || '.'],
  ]);
  for (const [from, to] of Array.from(replacements))
    if (posix.isAbsolute(from)) replacements.set(pathToFileURL(from).href, to);
  const pattern = new RegExp(
    [...replacements.keys()]
      .toSorted((a, b) => b.length - a.length)
      .map(escapeRegExp)
      .join('|'),
    'g',
  );
  const clean = (text: string | undefined): string | undefined =>
    text && stripVTControlCharacters(text).replace(pattern, (found) => replacements.get(found) ?? found);
  const seen = new Map<string, number>();
  return outcomes
    .map(({ stack, ...outcome }): Result => {
      const place = outcome.file && toPosix(outcome.file);
      const file = place && mirror.original(place);
      const name = clean(outcome.name);
      const key = `${file}\0${name ?? ''}`;
      seen.set(key, (seen.get(key) ?? 0) + 1);
      const at =
        place && new RegExp(`${escapeRegExp(posix.basename(place))}(?:\\?[^:]*)?:(\\d+):(\\d+)`).exec(stack ?? '');
      return {
        id: `${key}\0${seen.get(key)}`,
        file,
        name,
        state: outcome.state,
        message: clean(outcome.message),
        detail: clean(outcome.detail),
        ...(at && { line: Number(at[1]), column: Number(at[2]) }),
      };
    })
    .toSorted((a, b) => compareText(a.file ?? '', b.file ?? ''));
}

/**
 * Whether what failed in one run passed in another. A file, a group or a hook is reported only when it fails, so it
 * passed if it is not there and its file loaded, even where a filter left that file no test.
 */
export function passedIn(results: readonly Result[], failure: Result): boolean {
  const same = results.find(({ id }) => id === failure.id);
  if (same) return same.state === 'passed';
  const related = results.filter(
    ({ file }) => failure.file === undefined || file === undefined || file === failure.file,
  );
  return (
    (failure.name === undefined || related.some(({ state }) => state === 'passed')) &&
    !related.some(({ name, state }) => name === undefined && state === 'failed')
  );
}

/** A runner cannot `require` every ES module, which is no fault of the package's: no consumer would ask it to. */
export function isRunnersLimit({ message = '' }: Result, format: Format, isDual: boolean): boolean {
  const cannotRequire =
    /Must use import to load ES Module|require\(\) cannot be used on an ESM graph with top-level await|await is only valid in async functions and the top level/;
  return isDual && format === 'esm' && cannotRequire.test(message);
}

const MAX_DETAIL_LINES = 40;

/** The first line of a failure's message, and the rest with whatever else the runner shows. */
export function wordsOf({ message = '', detail = '' }: Result): { headline: string; detail: string } {
  const [headline = '', ...rest] = message.trim().split('\n');
  const lines = [rest.join('\n').replace(/^\n+/, ''), detail]
    .filter((part) => part.trim() !== '')
    .join('\n')
    .trimEnd()
    .split('\n');
  const cut = lines.length > MAX_DETAIL_LINES ? [`… and ${lines.length - MAX_DETAIL_LINES} more lines`] : [];
  return { headline, detail: [...lines.slice(0, MAX_DETAIL_LINES), ...cut].join('\n') };
}
