import { createHash } from 'node:crypto';
import { existsSync, readFileSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { listFiles, relativePath, sortFindings, toCheckResult } from '@glassbox/core/base';
import type { CheckResult, PackageResult } from '@glassbox/core/base';
import { cached } from '../cache/results.js';
import { packTarget } from '../target/open.js';
import type { PackedPackage, TargetOptions } from '../target/published.js';
import { packageManagerOf } from '../workspace/manager.js';
import { eachPackage, type WorkspaceOptions } from './each-package.js';
import type { Inspection } from './inspect.js';
import { atSources } from './source-location.js';

/** How to check. */
export interface CheckOptions extends WorkspaceOptions {
  /** Load the entry points of a tarball or a registry package too. Those of a directory are always loaded. */
  run?: boolean;
}

const LOCKFILES = ['pnpm-lock.yaml', 'package-lock.json', 'yarn.lock'];

/**
 * Tests a package as its consumers see it: packs it, installs it in isolation, verifies it, runs the generated contract
 * tests and its own black-box tests, and compares its API reports. The root of a workspace means each of its packages.
 */
export async function check(target: string = '.', options: CheckOptions = {}): Promise<CheckResult> {
  return toCheckResult(
    await eachPackage(target, options, (one, inner) => checkPackage(one, inner, options.run ?? false)),
  );
}

async function checkPackage(target: string, options: TargetOptions, asked: boolean): Promise<PackageResult> {
  const packed = await packTarget(target, options);
  const { sourceDir } = packed;
  const run = asked || sourceDir !== undefined;
  const key = [packed.digest, run, process.version, process.platform, unpackedInputs(packed)];
  const keep = ({ repeatable }: Inspection): boolean => repeatable;
  const { result } = await cached('check', key, { cache: options.cache, keep }, async () => {
    const [{ inspect }, pkg] = await Promise.all([import('./inspect.js'), packed.install()]);
    try {
      return await inspect(pkg, { ...options, run });
    } finally {
      await pkg.close();
    }
  });
  if (sourceDir === undefined) return result;
  // The sources and their maps are no part of the key, so they are consulted on every run.
  const findings = sortFindings(atSources(result.findings, sourceDir));
  return { ...result, findings, directory: relativePath(resolve(options.cwd ?? '.'), sourceDir) || '.' };
}

/** What a check reads besides the tarball: reports, tests, and what decides the tests' own dependencies. */
function unpackedInputs({ sourceDir, config }: PackedPackage): [string, string][] | undefined {
  if (sourceDir === undefined) return undefined;
  const below = (folder: string): string[] =>
    statSync(join(sourceDir, folder), { throwIfNoEntry: false })?.isDirectory()
      ? listFiles(join(sourceDir, folder)).map((file) => `${folder}/${file}`)
      : [];
  const tests = below(config.tests);
  const locks =
    tests.length === 0
      ? []
      : LOCKFILES.map((name) => relativePath(sourceDir, join(packageManagerOf(sourceDir).root, name)));
  return ['package.json', 'tsconfig.json', ...below(config.reports), ...tests, ...locks]
    .filter((file) => existsSync(join(sourceDir, file)) && statSync(join(sourceDir, file)).isFile())
    .map((file) => [
      file,
      createHash('sha256')
        .update(readFileSync(join(sourceDir, file)))
        .digest('hex'),
    ]);
}
