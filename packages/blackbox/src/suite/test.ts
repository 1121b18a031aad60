import { realpathSync } from 'node:fs';
import { posix, resolve } from 'node:path';
import { GlassboxError, notAnalysed, runRules, sortFindings, toCheckResult } from '@glassbox/core/base';
import type { Finding } from '@glassbox/core/base';
import { relativePath, toPosix } from '@glassbox/core/plumbing';
import { eachPackage, type WorkspaceOptions } from '../check/each-package.js';
import { packTarget } from '../target/open.js';
import { parseTarget } from '../target/parse.js';
import type { PackedPackage, PublishedPackage } from '../target/published.js';
import { lastListingOr, type Listed } from './last-listing.js';
import { refusal } from './refusal.js';
import type { PackageTests, TestedApi, TestResult } from './result.js';
import type { Verdict } from './verdict.js';

/** How to test. */
export interface TestOptions extends WorkspaceOptions {
  /** Sort the files and map the API, and run nothing. */
  list?: boolean;
  /** Fail where black-box tests use less than this percentage of the API. */
  minApi?: number;
  /** Added to the runner's command. */
  runnerArguments?: readonly string[];
}

/**
 * Runs those of a package's own tests that use only its public API against its tarball, under its own runner, and maps
 * which of that API they use. The root of a workspace means each of its packages.
 */
export async function test(dir: string = '.', options: TestOptions = {}): Promise<TestResult> {
  const { minApi = 0 } = options;
  if (!(minApi >= 0 && minApi <= 100))
    throw new GlassboxError(`${minApi} is no share of the API.`, { fix: 'Give a percentage from 0 to 100.' });
  if (parseTarget(dir, resolve(options.cwd ?? '.')).kind !== 'directory') {
    throw new GlassboxError(`${dir} is not a folder, and only a package's folder has its tests.`, {
      fix: 'Name the folder of a package or of a workspace.',
    });
  }
  const packages = await eachPackage(dir, options, (one, inner) => testPackage(one, { ...options, ...inner }));
  return { ...toCheckResult(packages), packages };
}

function testPackage(target: string, options: TestOptions): Promise<PackageTests> {
  const { list, cache = true, cwd = '.', minApi, runnerArguments } = options;
  const dir = realpathSync.native(target);
  const examine = (): Promise<Listed> => examinePackage(dir, options);
  if (list && cache) return lastListingOr(dir, [resolve(cwd), minApi, runnerArguments], examine);
  return examine().then(({ result }) => result);
}

async function examinePackage(sourceDir: string, options: TestOptions): Promise<Listed> {
  let installing: Promise<PublishedPackage> | undefined;
  const pack = async (): Promise<PackedPackage> => {
    const packed = await packTarget(sourceDir, options);
    if (!options.list) installing = packed.install();
    // It is awaited below, unless sorting fails first.
    installing?.catch(() => {});
    return packed;
  };
  try {
    const suite = await (await import('./suite.js')).openSuite(pack, sourceDir, options);
    try {
      const { name, version, config } = suite.pkg;
      const { files, api, gaps, read } = suite.sorted;
      const { withSourceLines } = await import('../target/source-location.js');
      const black = files.filter(({ box }) => box === 'black');
      const verdict: Verdict | undefined =
        installing && black.length > 0
          ? await (await import('./verdict.js')).judge(suite.bench(), await installing, black, options.onProgress)
          : undefined;
      const findings: Finding[] = [...(verdict?.findings ?? []), ...runRules([notAnalysed], { gaps }, config)];
      if (installing && !verdict) {
        const cause =
          files.length === 0
            ? `${suite.runner} finds no test file`
            : 'no test file takes only public API from the package';
        findings.push(
          refusal(
            `No test ran against the tarball: ${cause}.`,
            '`glassbox test --list` says why each file is in its box.',
          ),
        );
      }
      const share = shareOf(api);
      if (share < (options.minApi ?? 0)) {
        const message = `Black-box tests use ${Math.floor(share * 10) / 10}% of the API, and --min-api asks for ${options.minApi}%.`;
        findings.push(refusal(message, 'Test more of it from outside: `glassbox test --list` names what is left.'));
      }
      const result = {
        name,
        version,
        findings: sortFindings(withSourceLines(findings, [sourceDir])),
        files: files.map(({ path, box, why }) => ({
          file: posix.relative(toPosix(sourceDir), path),
          box,
          ...(why !== undefined && { why }),
          ...verdict?.counts.get(path),
        })),
        api,
        runner: suite.runner,
        formats: verdict?.formats ?? [],
        ...(suite.notes.length > 0 && { notes: suite.notes }),
        directory: relativePath(resolve(options.cwd ?? '.'), sourceDir) || '.',
      };
      return { result, read };
    } finally {
      suite.close();
    }
  } finally {
    await installing?.then(
      (pkg) => pkg.close(),
      () => {},
    );
  }
}

/** An API that could not be read is not one that is all tested. */
function shareOf(api: readonly TestedApi[]): number {
  return api.length === 0 ? 0 : (api.filter(({ tested }) => tested === 'black').length * 100) / api.length;
}
