// Runs the Vitest of the project that it is started in, with none of the author's configuration: an alias or a plugin
// there could lead back to the sources.
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve, sep } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { escapePath } from 'tinyglobby';
import type { TestModule, TestRunEndReason } from 'vitest/node';
import { reachMessage } from '../target/test-folder.js';
import type { Failure, TestJob, TestOutcome } from './outcome.js';

type TestError = ReturnType<TestModule['errors']>[number];

const [jobPath = '', outcomePath = ''] = process.argv.slice(2);
const { files, sourceDir } = JSON.parse(readFileSync(jobPath, 'utf8')) as TestJob;
const root = process.cwd();
const isBelow = (dir: string, path: string): boolean =>
  resolve(path).startsWith(dir + sep) && !path.slice(dir.length).includes('node_modules');

function failureOf(title: string, error: TestError, file?: string, place?: { line: number; column: number }): Failure {
  const frames = error.stacks?.filter((frame) => isBelow(root, frame.file)) ?? [];
  const at = frames.find((frame) => frame.file === file) ?? (place ? { file, ...place } : (frames[0] ?? { file }));
  const [headline = '', ...rest] = String(error.message).split('\n');
  const diff = typeof error['diff'] === 'string' ? [error['diff']] : [];
  return { ...at, message: `Vitest: ${title}: ${headline}`, detail: [...rest, ...diff].join('\n').trim() };
}

function onTestRunEnd(modules: readonly TestModule[], unhandled: readonly TestError[], reason: TestRunEndReason): void {
  const outcome: TestOutcome = { failures: [], executed: 0 };
  for (const module of modules) {
    const file = module.moduleId;
    outcome.failures.push(...module.errors().map((error) => failureOf('the file failed', error, file)));
    for (const suite of module.children.allSuites()) {
      outcome.failures.push(
        ...suite.errors().map((error) => failureOf(`"${suite.fullName}" failed`, error, file, suite.location)),
      );
    }
    for (const test of module.children.allTests()) {
      const { state, errors = [] } = test.result();
      if (state === 'passed' || state === 'failed') outcome.executed += 1;
      if (state !== 'failed') continue;
      outcome.failures.push(
        ...errors.map((error) => failureOf(`"${test.fullName}" failed`, error, file, test.location)),
      );
    }
  }
  for (const error of unhandled) {
    const file = error['VITEST_TEST_PATH'];
    outcome.failures.push(failureOf('an error was not handled', error, typeof file === 'string' ? file : undefined));
  }
  if (reason !== 'passed' && outcome.failures.length === 0)
    outcome.failures.push({ message: `Vitest: the run ${reason === 'failed' ? reason : 'was interrupted'}.` });
  writeFileSync(outcomePath, JSON.stringify(outcome));
}

const entry = createRequire(resolve('package.json')).resolve('vitest/node');
// Vite would look for Yarn's manifest in the project of tests, which has an ordinary node_modules.
delete process.versions['pnp'];
const { startVitest } = (await import(pathToFileURL(entry).href)) as typeof import('vitest/node');

await startVitest(
  'test',
  [],
  {
    root,
    config: false,
    watch: false,
    include: files.map((file) => escapePath(file)),
    reporters: [{ onTestRunEnd }],
    includeTaskLocation: true,
    globals: true,
    silent: true,
    cache: false,
    // The copy is thrown away, so a snapshot written here would pass for ever.
    update: 'none',
    allowOnly: false,
    // The other checks compete for the same cores.
    testTimeout: 30_000,
    hookTimeout: 30_000,
    // Node loads the package, as it does for consumers, and Vite never transforms it.
    server: { deps: { external: [/\/node_modules\//] } },
  },
  {
    cacheDir: resolve('.vite'),
    ssr: { resolve: { conditions: ['node', 'import'], externalConditions: ['node'] } },
    plugins: [
      {
        name: 'glassbox:no-sources',
        enforce: 'pre',
        // Imports that are written out were refused before the run. This catches computed ones.
        resolveId(id, importer) {
          const path = id.startsWith('file:') ? fileURLToPath(id) : id.replace(/^\/@fs(?=\/)/, '');
          const fromTest = importer !== undefined && isBelow(root, importer);
          if (fromTest && isBelow(sourceDir, path) && !isBelow(root, path)) throw new Error(reachMessage(id));
          return undefined;
        },
      },
    ],
  },
);
process.exit(0);
