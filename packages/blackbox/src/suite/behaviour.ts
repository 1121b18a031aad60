// `diff --tests`: the old version's own tests, run against both versions.
import { posix, resolve } from 'node:path';
import { GlassboxError } from '@glassbox/core/base';
import { readText } from '@glassbox/core/plumbing';
import type { Change } from '../drift/result.js';
import { buildRevision } from '../target/git/build.js';
import { packTarget } from '../target/open.js';
import type { PackedPackage, PublishedPackage, TargetOptions } from '../target/published.js';
import { Build, type Format } from './run/build.js';
import { formatsFor, isRunnersLimit, passedIn, runOnTarball, wordsOf, type Bench, type Result } from './run/trial.js';
import { entriesOf } from './sort/redirects.js';
import type { SortedFile } from './sort/sort.js';
import { openSuite } from './suite.js';
import { loadedSources } from './verdict.js';

/** Changes, and what a reader should know besides. */
export interface Behaviour {
  changes: Change<string>[];
  notes: string[];
}

/** A test that passed on the old version, and how it failed on the new. */
interface Regression {
  test: Result;
  failure: Result;
  formats: Format[];
  /** A second run on each version went the same way. */
  repeats: boolean;
}

type Versions = [was: Build, is: Build];

/** Finds the changes of behaviour that the old version's black files show. `baseline` is that version as it was named. */
export async function compareBehaviour(
  before: PackedPackage,
  after: PackedPackage,
  baseline: string | undefined,
  options: TargetOptions,
): Promise<Behaviour> {
  if (before.sourceDir !== undefined) return compareFolder(before, before.sourceDir, after, options);
  if (!baseline?.startsWith('git:')) {
    throw new GlassboxError(`--tests needs the tests of ${before.name}@${before.version}, and a tarball has none.`, {
      fix: `Name the old version as a git ref or a folder: \`glassbox diff git:v${before.version} --tests\`.`,
    });
  }
  const from = resolve(options.cwd ?? '.');
  const { dir, remove } = await buildRevision(baseline.slice('git:'.length), after.sourceDir ?? from, {
    ...options,
    from,
    install: true,
  });
  try {
    const checkedOut = await packTarget(dir, options);
    return await compareFolder(checkedOut, checkedOut.sourceDir ?? dir, after, options);
  } finally {
    remove();
  }
}

async function compareFolder(
  before: PackedPackage,
  dir: string,
  after: PackedPackage,
  options: TargetOptions,
): Promise<Behaviour> {
  const suite = await openSuite(async () => before, dir, options);
  const installed: PublishedPackage[] = [];
  try {
    const black = suite.sorted.files.filter(({ box }) => box === 'black');
    if (black.length === 0) throw nothingToRun(before, 'none of its test files takes only public API');
    for (const packed of [before, after]) installed.push(await packed.install());
    const versions = installed.map((pkg) => new Build(pkg)) as Versions;
    const bench = suite.bench();
    const [runs = []] = versions.map((build) => formatsFor(black, build)).toSorted((a, b) => b.length - a.length);
    const regressions = new Map<string, Regression>();
    const onOld: Result[] = [];
    for (const [format, files] of runs) {
      const first = await runBoth(bench, files, versions, format, options);
      onOld.push(...first.old);
      const found = first.found.filter(({ failure }) => !isRunnersLimit(failure, format, true));
      const again = files.filter(({ path }) => found.some(({ test }) => (test.file ?? path) === path));
      const second = again.length === 0 ? [] : (await runBoth(bench, again, versions, format, options)).found;
      for (const { test, failure } of found) {
        const known = regressions.get(test.id);
        const repeats = second.some((other) => other.test.id === test.id);
        const formats = [...(known?.formats ?? []), format];
        regressions.set(test.id, known?.repeats ? { ...known, formats } : { test, failure, formats, repeats });
      }
    }
    const [passed = 0, failed = 0] = ['passed', 'failed'].map(
      (state) => new Set(onOld.filter((result) => result.state === state).map(({ id }) => id)).size,
    );
    if (passed === 0) {
      const failure = onOld.find(({ state }) => state === 'failed');
      throw nothingToRun(
        before,
        `none of its tests passes on its own tarball${failure ? `: ${wordsOf(failure).headline}` : ''}`,
      );
    }
    const ran = `${passed} of the old version's tests ran against both versions`;
    return {
      changes: [...regressions.values()].map((found) => changeOf(found, bench, runs.length > 1)),
      notes: [
        failed === 0 ? `${ran}.` : `${ran}. Another ${failed} failed on the old version, and so could show nothing.`,
        ...suite.notes,
        ...suite.sorted.gaps.map(({ message }) => message),
      ],
    };
  } finally {
    suite.close();
    await Promise.all(installed.map((pkg) => pkg.close()));
  }
}

function nothingToRun({ name, version }: PackedPackage, cause: string): GlassboxError {
  return new GlassboxError(`--tests has nothing to compare ${name}@${version} by: ${cause}.`, {
    fix: 'Run `glassbox test` on the old version to see why, or leave --tests out.',
  });
}

async function runBoth(
  bench: Bench,
  files: readonly SortedFile[],
  versions: Versions,
  format: Format,
  { onProgress }: TargetOptions,
): Promise<{ old: Result[]; found: Pick<Regression, 'test' | 'failure'>[] }> {
  const runOn = async (build: Build): Promise<Result[]> => {
    const { results, loaded } = await runOnTarball(bench, files, { build, format, lenient: true }, onProgress);
    const [refused] = loadedSources(loaded, (path) => posix.relative(bench.dir, path));
    if (!refused) return results;
    throw new GlassboxError(
      `${refused.file ?? 'A test'} of the old version cannot compare the two. ${refused.message}`,
      {
        fix: 'Name an old version whose tests import the package by literal paths, or leave --tests out.',
      },
    );
  };
  const [old, current] = [await runOn(versions[0]), await runOn(versions[1])];
  const byId = new Map(current.map((result) => [result.id, result]));
  const failures = current.filter((result) => result.state === 'failed' && passedIn(old, result));
  const known = new Set(old.map(({ id }) => id));
  // A file that does not load, or a hook that fails, takes its tests with it.
  const sweeping = failures.filter(({ id }) => !known.has(id));
  const found = old.flatMap((test) => {
    const now = byId.get(test.id);
    if (test.state !== 'passed' || now?.state === 'passed') return [];
    const failure = now?.state === 'failed' ? now : sweeping.find(({ file }) => (file ?? test.file) === test.file);
    return failure ? [{ test, failure }] : [];
  });
  const alone = sweeping.filter((failure) => !found.some((other) => other.failure === failure));
  return { old, found: [...found, ...alone.map((failure) => ({ test: failure, failure }))] };
}

function changeOf(
  { test, failure, formats, repeats }: Regression,
  { dir, sorted }: Bench,
  isDual: boolean,
): Change<string> {
  const file = sorted.files.find(({ path }) => path === test.file);
  const filename = file ? posix.relative(dir, file.path) : 'the tests';
  const { headline, detail } = wordsOf(failure);
  const place = failure.line === undefined ? '' : `(${failure.line},${failure.column})`;
  const entries = file?.redirects.flatMap(entriesOf).map(({ entry }) => entry) ?? [];
  const verdict = repeats
    ? 'passes on the old version and fails on the new'
    : 'failed on the new version and not on the old, but only in one of two runs';
  return {
    entry: entries.includes('.') ? '.' : (entries[0] ?? '.'),
    path: test.name ?? filename,
    kind: 'behaviour-changed',
    severity: repeats ? 'breaking' : 'risky',
    message: `A test in the old version's ${filename} ${verdict}: ${headline}`,
    witness: {
      filename,
      source: (file && readText(file.path)) ?? '',
      error: `${filename}${place}: ${headline}\n${detail}`.trimEnd(),
    },
    ...(repeats && { who: 'callers' }),
    bump: repeats ? 'major' : 'minor',
    ...(isDual && formats.length === 1 && { mode: formats[0] === 'esm' ? 'import' : 'require' }),
  };
}
