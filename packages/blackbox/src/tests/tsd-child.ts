// Runs the tsd of the project that it is started in.
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { escapePath } from 'tinyglobby';
import type * as Tsd from 'tsd';
import { read, recordReads } from '../cache/reads.js';
import type { TestJob, TestOutcome } from './outcome.js';
import { withoutProse, type TsdCompiler } from './tsd-compiler.js';

const require = createRequire(resolve('package.json'));
const readsWith = prepareCompiler();
const { default: tsd } = require('tsd') as Pick<typeof Tsd.default, 'default'>;

// tsd checks every declaration file, which is most of its time, and then drops the errors under node_modules. It has no
// setting for that, so the one that it forces is changed here. `broken-declarations` checks the package's own.
const settings = require(join(require.resolve('tsd'), '../lib/config.js')) as {
  default: (...args: unknown[]) => { compilerOptions: object };
};
const load = settings.default;
settings.default = (...args) => {
  const config = load(...args);
  return { ...config, compilerOptions: { ...config.compilerOptions, skipLibCheck: true } };
};

const [jobPath = '', outcomePath = ''] = process.argv.slice(2);
const { files } = JSON.parse(readFileSync(jobPath, 'utf8')) as TestJob;
// tsd wants a typings file to exist, and never reads it: the tests' imports decide what is compiled.
const diagnostics = await tsd({
  cwd: process.cwd(),
  typingsFile: 'package.json',
  testFiles: files.map((file) => escapePath(file)),
});
const outcome: TestOutcome = {
  executed: files.length,
  reads: readsWith && [
    read('realPath', resolve('node_modules/tsd')),
    ...readsWith([resolve('package.json'), ...Object.keys(require.cache)]),
  ],
  failures: diagnostics
    .filter(({ severity }) => severity === 'error')
    .map(({ fileName, line, column = 0, message }) => {
      const [headline = '', ...chain] = message.split('\n');
      return {
        message: `tsd: ${headline}`,
        file: resolve(fileName),
        line,
        column: column + 1,
        detail: chain.join('\n'),
      };
    }),
};
writeFileSync(outcomePath, JSON.stringify(outcome));

/** An old tsd has its compiler elsewhere. That one runs as it is, and its results are not kept. */
function prepareCompiler(): ReturnType<typeof recordReads> | undefined {
  let path: string;
  try {
    path = createRequire(require.resolve('tsd')).resolve('@tsd/typescript');
  } catch {
    return undefined;
  }
  const compiler = require(path) as TsdCompiler;
  require.cache[path]!.exports = withoutProse(compiler);
  return recordReads(compiler.sys);
}
