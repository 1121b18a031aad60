import { writeFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { stripVTControlCharacters } from 'node:util';
import { notAnalysed, runRules, type Finding, type Problem } from '@glassbox/core/base';
import { isRecord, readText, relativePath } from '@glassbox/core/plumbing';
import { withSourceLines } from '../target/source-location.js';
import type { Read } from '../cache/reads.js';
import { stageOf } from '../cache/stages.js';
import { OFFLINE, run, SHORT_COMPILE } from '../process/run.js';
import { temporaryFolder } from '../process/temporary.js';
import { isScannable } from '../rules/facts/scan.js';
import { testFailure } from '../rules/test-failure.js';
import type { PublishedPackage, TargetOptions } from '../target/published.js';
import { existingTsdTests } from './existing-files.js';
import { planExistingTests } from './existing-plan.js';
import { writeExistingProject } from './existing-project.js';
import { listTestFolder, testFolder } from '../target/test-folder.js';
import type { Failure, TestJob, TestOutcome } from './outcome.js';
import { PNP_OPTIONS } from './plug-n-play.js';
import { writeProject } from './project.js';
import { findReaches } from './reach.js';
import { supplyRunners } from './runners.js';

const RUNNERS = {
  tsd: { title: 'tsd', pattern: /\.test-d\.[cm]?tsx?$/, flags: SHORT_COMPILE },
  vitest: { title: 'Vitest', pattern: /\.(?:test|spec)\.[cm]?[jt]sx?$/, flags: [] },
};
type Runner = keyof typeof RUNNERS;
interface Tested {
  findings: Finding[];
  ran: Record<Runner, number>;
  /** What the existing tsd tests read outside the installation and node_modules, as the settings that theirs extend. */
  reads?: Read[];
}
interface Options {
  seconds: number;
  cache: boolean;
  onProgress: TargetOptions['onProgress'];
}
const NOTHING = { tsd: 0, vitest: 0 };
/** An assertion can print a whole data structure. */
const MAX_DETAIL_LINES = 60;

/**
 * Runs the package's hand-written tests against its installed tarball. `ran` counts files. The processes have started
 * by the time this returns its promise, unless a runner has to be fetched, so synchronous work that follows runs beside
 * them.
 */
export async function runBlackboxTests(
  pkg: PublishedPackage,
  { seconds = 600, cache = false, onProgress }: Partial<Options> = {},
): Promise<Tested> {
  const { sourceDir } = pkg;
  if (sourceDir === undefined || pkg.config.rules['test-failure'] === 'off') return { findings: [], ran: NOTHING };
  const [folder, existing] = await Promise.all([
    runFolder(pkg, sourceDir, { seconds, cache, onProgress }),
    runExisting(pkg, sourceDir, { seconds, cache, onProgress }),
  ]);
  return {
    findings: [...folder.findings, ...existing.findings],
    ran: { tsd: folder.ran.tsd + existing.ran.tsd, vitest: folder.ran.vitest },
    ...(existing.reads && { reads: existing.reads }),
  };
}

/** The tsd tests that the package has elsewhere, under its own version and settings of tsd. */
async function runExisting(pkg: PublishedPackage, sourceDir: string, options: Options): Promise<Tested> {
  const tests = existingTsdTests(sourceDir, testFolder(pkg));
  if (tests.length === 0) return { findings: [], ran: NOTHING };
  const plan = planExistingTests(sourceDir, pkg.files, tests);
  const files = tests.filter((file) => !plan.whiteBox.has(file));
  const gaps = [...plan.whiteBox].map(([file, source]) => ({
    location: { file },
    message: `This tsd test was not run against the tarball: it imports ${source}, which is not published.`,
    fix: `Import from '${pkg.name}', or leave the test to your own run of tsd: \`glassbox check --update-baseline\`.`,
  }));
  const project = temporaryFolder(pkg.consumerDir);
  try {
    const needs = { runners: ['tsd' as const], files: plan.read, anyVersion: true };
    const fetching = supplyRunners(project.path, pkg, sourceDir, needs, options.onProgress);
    if (fetching) await fetching;
    writeExistingProject(project.path, pkg, sourceDir, plan);
    const { failed, reads = [] } = await runTests('tsd', { files, sourceDir }, project.path, pkg, options);
    const failures = failed.map((failure) => toProblem(failure, project.path, pkg));
    const findings = [
      ...runRules([testFailure], { failures }, pkg.config),
      ...runRules([notAnalysed], { gaps }, pkg.config),
    ];
    const isAuthors = (path: string): boolean =>
      !path.startsWith(pkg.consumerDir) && !`${path}${sep}`.includes(`${sep}node_modules${sep}`);
    return {
      findings: withSourceLines(findings, [sourceDir]),
      ran: { tsd: files.length, vitest: 0 },
      reads: reads.filter(([, path]) => isAuthors(path)),
    };
  } finally {
    project.remove();
  }
}

async function runFolder(pkg: PublishedPackage, sourceDir: string, options: Options): Promise<Tested> {
  const files = listTestFolder(pkg);
  if (!files.some((file) => RUNNERS.tsd.pattern.test(file) || RUNNERS.vitest.pattern.test(file))) {
    return { findings: runRules([notAnalysed], { gaps: withoutTests(pkg, files) }, pkg.config), ran: NOTHING };
  }
  const { problems, barred } = findReaches(pkg, sourceDir, files);
  const testsOf = (runner: Runner): string[] =>
    files.filter((file) => RUNNERS[runner].pattern.test(file) && !barred.has(file));
  const project = temporaryFolder(pkg.consumerDir);
  try {
    const runners = (['tsd', 'vitest'] as const).filter((runner) => testsOf(runner).length > 0);
    const fetching = supplyRunners(project.path, pkg, sourceDir, { runners, files }, options.onProgress);
    if (fetching) await fetching;
    writeProject(project.path, pkg, sourceDir, files);
    const runs = await Promise.all(
      (['tsd', 'vitest'] as const).map((runner) =>
        runTests(runner, { files: testsOf(runner), sourceDir }, project.path, pkg, options),
      ),
    );
    const failures = [
      ...problems,
      ...runs.flatMap(({ failed }) => failed).map((failure) => toProblem(failure, project.path, pkg)),
    ];
    return {
      findings: withSourceLines(runRules([testFailure], { failures }, pkg.config), [sourceDir]),
      ran: { tsd: testsOf('tsd').length, vitest: testsOf('vitest').length },
    };
  } finally {
    project.remove();
  }
}

/** Most packages have no such tests. It is worth a word only where the author seems to think that there are some. */
function withoutTests(pkg: PublishedPackage, files: readonly string[]): Problem[] {
  const { glassbox } = pkg.manifest;
  if (!files.some(isScannable) && !(isRecord(glassbox) && 'tests' in glassbox)) return [];
  return [
    {
      message: `No black-box test ran: ${testFolder(pkg)} has no test files.`,
      fix: 'Name type tests *.test-d.ts and Vitest tests *.test.ts, or correct "glassbox.tests" in package.json.',
    },
  ];
}

async function runTests(
  runner: Runner,
  job: TestJob,
  dir: string,
  pkg: PublishedPackage,
  { seconds, cache }: Options,
): Promise<{ failed: Failure[]; reads?: Read[] | undefined }> {
  const [first] = job.files;
  if (first === undefined) return { failed: [] };
  // Only tsd can tell what it read. Vitest runs the package's code, which may read anything.
  const isCached = cache && runner === 'tsd' && pkg.gaps.length === 0;
  const stage = isCached ? stageOf<Failure[]>('tsd', [pkg.name, job.files], [dir, pkg.consumerDir]) : undefined;
  const known = stage?.recall();
  if (known) return { failed: known.value, reads: known.reads };
  const { title } = RUNNERS[runner];
  const [jobPath, outcomePath] = [join(dir, `.${runner}-job.json`), join(dir, `.${runner}-outcome.json`)];
  writeFileSync(jobPath, JSON.stringify(job));
  // From `src` as from `dist`, since only the built file can run.
  const child = fileURLToPath(new URL(`../../dist/tests/${runner}-child.js`, import.meta.url));
  // A runner that is stopped cannot remove its own temporary files.
  const { path: TMPDIR, remove } = temporaryFolder();
  const env = { NODE_OPTIONS: PNP_OPTIONS, FORCE_COLOR: undefined, NO_COLOR: '1', TMPDIR, TEMP: TMPDIR, TMP: TMPDIR };
  const ended = await run(process.execPath, [...RUNNERS[runner].flags, child, jobPath, outcomePath], {
    cwd: dir,
    env: runner === 'tsd' ? { ...env, ...OFFLINE } : env,
    timeout: seconds * 1000,
  }).finally(remove);
  const text = readText(outcomePath);
  const file = job.files.length === 1 ? join(dir, first) : undefined;
  if (!text) {
    const reasons = {
      timeout: `did not finish within ${seconds} seconds`,
      flood: 'was stopped, because the tests flood the output',
      crash: `ended with ${ended.signal ?? `status ${ended.status}`} before it had a result`,
    };
    const message = `${title} ${reasons[ended.stopped ?? 'crash']}.`;
    return { failed: [{ file, message, detail: ended.stopped ? '' : ended.output.trim() }] };
  }
  const { failures, executed, reads } = JSON.parse(text) as TestOutcome;
  if (reads) stage?.remember(failures, reads);
  if (failures.length > 0 || executed > 0) return { failed: failures, reads };
  return { failed: [{ file, message: `${title} ran no test: every one is skipped.` }] };
}

/** In terms of the author's folder, and so the same on every run. */
function toProblem(
  { message, file, line, column, detail = '' }: Failure,
  project: string,
  pkg: PublishedPackage,
): Problem {
  const clean = (text: string): string =>
    [project, pkg.consumerDir].reduce(
      (result, dir) =>
        result
          .replaceAll(`${pathToFileURL(dir).href}/`, '')
          .replaceAll(dir + sep, '')
          .replaceAll(dir, '.'),
      stripVTControlCharacters(text),
    );
  const own = file === undefined ? undefined : relativePath(project, file);
  const lines = clean(detail).split('\n');
  const shown =
    lines.length > MAX_DETAIL_LINES
      ? [...lines.slice(0, MAX_DETAIL_LINES), `… ${lines.length - MAX_DETAIL_LINES} more lines`]
      : lines;
  return {
    message: clean(message),
    location:
      own === undefined || own.startsWith('../')
        ? undefined
        : { file: own, ...(line ? { line, column: column ?? 1 } : {}) },
    ...(detail === '' ? {} : { detail: shown.join('\n') }),
  };
}
