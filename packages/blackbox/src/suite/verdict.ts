// Runs the black files on the tarball, and says what their failures mean.
import { posix } from 'node:path';
import { notAnalysed, runRules, type Finding, type Problem } from '@glassbox/core/base';
import { testFailure } from '../rules/test-failure.js';
import type { PublishedPackage } from '../target/published.js';
import { failsWhenPublished } from './fails-when-published.js';
import { refusal } from './refusal.js';
import type { TestFile } from './result.js';
import { Build, type Format } from './run/build.js';
import { authorsCopy } from './run/dependencies.js';
import {
  FORMAT_NAMES,
  formatsFor,
  isRunnersLimit,
  passedIn,
  runOnSources,
  runOnTarball,
  wordsOf,
} from './run/trial.js';
import type { Bench, Result, Trial } from './run/trial.js';
import type { SortedFile } from './sort/sort.js';

/** What the black files showed. */
export interface Verdict {
  findings: Finding[];
  formats: Format[];
  /** By the absolute path of the file. */
  counts: Map<string, Required<Pick<TestFile, 'passed' | 'failed' | 'skipped'>>>;
}

/** A test that failed, in one format or in both. */
interface Failure extends Result {
  formats: Format[];
}

const SOURCES_SHOWN = 3;

export async function judge(
  bench: Bench,
  pkg: PublishedPackage,
  black: readonly SortedFile[],
  onProgress?: (step: string) => void,
): Promise<Verdict> {
  const shown = (path: string): string => posix.relative(bench.dir, path);
  const build = new Build(pkg);
  const runs = formatsFor(black, build);
  const isDual = runs.length > 1;
  const failures = new Map<string, Failure>();
  const results = new Map<string, Result>();
  const loaded: Trial['loaded'] = [];
  const unmet = (pkg.missing ?? []).some((name) => authorsCopy(bench.dir, name) === undefined);
  const gaps: Problem[] = pkg.gaps
    .filter((gap) => unmet || !gap.includes('was not installed'))
    .map((message) => ({ message }));
  for (const [format, files] of runs) {
    const trial = await runOnTarball(bench, files, { build, format, lenient: false }, onProgress);
    loaded.push(...trial.loaded);
    for (const result of trial.results) {
      if (result.state === 'failed' && isRunnersLimit(result, format, isDual)) {
        gaps.push({
          location: result.file === undefined ? undefined : { file: shown(result.file) },
          message: `This ran against CommonJS only, since it loads the package with \`require\`: ${wordsOf(result).headline}`,
        });
        continue;
      }
      if (result.state === 'failed') {
        const earlier = failures.get(result.id);
        failures.set(result.id, { ...(earlier ?? result), formats: [...(earlier?.formats ?? []), format] });
      }
      if (result.state === 'failed' || (results.get(result.id)?.state ?? 'skipped') === 'skipped')
        results.set(result.id, result);
    }
  }

  const onlyPublished = await passOnSources(bench, black, [...failures.values()], onProgress);
  const problems = (published: boolean): Problem[] =>
    [...failures.values()]
      .filter((failure) => onlyPublished.has(failure) === published)
      .map((failure) => problemOf(failure, published, isDual, shown));
  const all = [...results.values()];
  const isEmpty = all.every(({ state }) => state === 'skipped');
  const findings = [
    ...runRules([failsWhenPublished], { failures: problems(true) }, pkg.config),
    ...runRules([testFailure], { failures: problems(false) }, pkg.config),
    ...runRules([notAnalysed], { gaps }, pkg.config),
    ...loadedSources(loaded, shown),
    ...(isEmpty
      ? [
          refusal(
            'No test ran against the tarball: the black files have none, or all are skipped.',
            'Check the filters that the runner is given.',
          ),
        ]
      : []),
  ];
  const counts = new Map(black.map(({ path }) => [path, { passed: 0, failed: 0, skipped: 0 }]));
  for (const { file = '', state } of all) if (counts.has(file)) counts.get(file)![state] += 1;
  return { findings, counts, formats: runs.map(([format]) => format) };
}

/** The failures that do not happen on the sources. */
async function passOnSources(
  bench: Bench,
  black: readonly SortedFile[],
  failures: readonly Failure[],
  onProgress?: (step: string) => void,
): Promise<Set<Failure>> {
  const passing = new Set<Failure>();
  for (const leadBack of [false, true]) {
    const open = failures.filter((failure) => !passing.has(failure));
    const isOfOne = ({ file }: Failure): boolean => black.some(({ path }) => path === file);
    const files = open.every(isOfOne) ? black.filter(({ path }) => open.some(({ file }) => file === path)) : black;
    const results = files.length === 0 ? undefined : await runOnSources(bench, files, leadBack, onProgress);
    for (const failure of open) if (results && passedIn(results, failure)) passing.add(failure);
  }
  return passing;
}

function problemOf(
  failure: Failure,
  onlyPublished: boolean,
  isDual: boolean,
  shown: (path: string) => string,
): Problem {
  const { file, name, line, column, formats } = failure;
  const { headline, detail } = wordsOf(failure);
  const subject = name === undefined ? (file === undefined ? 'The run' : 'The file') : `"${name}"`;
  const where = isDual && formats.length === 1 ? `the tarball as ${FORMAT_NAMES[formats[0]!]}` : 'the tarball';
  const verdict = onlyPublished
    ? `passes on the sources, and fails on ${where}`
    : `fails on the sources and on ${where}`;
  const fix = onlyPublished ? fixFor(`${headline}\n${detail}`) : undefined;
  return {
    location: file === undefined ? undefined : { file: shown(file), ...(line !== undefined && { line, column }) },
    message: `${subject} ${verdict}: ${headline}`,
    ...(name !== undefined && { path: name }),
    ...(detail !== '' && { detail }),
    ...(fix !== undefined && { fix }),
  };
}

function fixFor(message: string): string {
  if (/Cannot find (?:package|module) '(?![./]|node_modules)/.test(message))
    return 'Consumers get only "dependencies" and "peerDependencies". Declare it there.';
  if (/\b(?:require|module|exports|__dirname|__filename) is not defined/.test(message))
    return 'An ES module does not have that name. Use `createRequire` or `import.meta` there.';
  if (/ENOENT|Cannot find module/.test(message))
    return 'Check that the build writes that file, and that "files" in package.json has it.';
  return 'If the build is up to date, it has changed what the code does.';
}

/** One error for each test file under which sources loaded. */
export function loadedSources(loaded: Trial['loaded'], shown: (path: string) => string): Finding[] {
  return [...new Set(loaded.map(({ file }) => file))].map((file) => {
    // A module finishes loading after those that it imports, so the one that was asked for comes last.
    const sources = [
      ...new Set(loaded.filter((load) => load.file === file).map(({ source }) => shown(source))),
    ].toReversed();
    const more = sources.length > SOURCES_SHOWN ? ` and ${sources.length - SOURCES_SHOWN} more` : '';
    return refusal(
      `The source ${sources.slice(0, SOURCES_SHOWN).join(', ')}${more} loaded during the black run, so that run does not show that the tarball works.`,
      'Import it by a literal path, so that the test can be sorted, or leave the file out with an argument for the runner after `--`.',
      file && shown(file),
    );
  });
}
