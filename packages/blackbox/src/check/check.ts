import { resolve } from 'node:path';
import { GlassboxError, sortFindings, toCheckResult, withBaseline } from '@glassbox/core/base';
import type { BaselineUse, CheckResult, PackageResult } from '@glassbox/core/base';
import { relativePath } from '@glassbox/core/plumbing';
import { stageOf } from '../cache/stages.js';
import { packTarget } from '../target/open.js';
import { parseTarget } from '../target/parse.js';
import type { TargetOptions } from '../target/published.js';
import { eachPackage, type WorkspaceOptions } from './each-package.js';
import { unpackedInputs } from './inputs.js';
import { atSources } from '../target/source-location.js';

/** How to check. */
export interface CheckOptions extends WorkspaceOptions {
  /** Load the entry points of a tarball or a registry package too. Those of a directory are always loaded. */
  run?: boolean;
  /** Record the present findings in each package's baseline, or those that the function picks. */
  updateBaseline?: BaselineUse['update'];
}

/**
 * Tests a package as its consumers see it: packs it, installs it in isolation, verifies it, runs the generated contract
 * tests and its own black-box tests, and compares its API reports. The root of a workspace means each of its packages.
 */
export async function check(target: string = '.', options: CheckOptions = {}): Promise<CheckResult> {
  if (options.updateBaseline && parseTarget(target, options.cwd).kind !== 'directory') {
    throw new GlassboxError(`${target} is not a directory, so it has no baseline to update.`, {
      fix: "Leave --update-baseline out, or name the package's folder.",
    });
  }
  return toCheckResult(await eachPackage(target, options, (one, inner) => checkPackage(one, inner, options)));
}

async function checkPackage(target: string, options: TargetOptions, asked: CheckOptions): Promise<PackageResult> {
  const cwd = resolve(options.cwd ?? '.');
  const packed = await packTarget(target, options);
  const { sourceDir, packedDir, config } = packed;
  const run = asked.run === true || sourceDir !== undefined;
  const inputs = options.cache === false ? undefined : await unpackedInputs(packed, cwd);
  const key = [packed.digest, run, process.version, process.platform, process.arch, inputs];
  const stage = inputs && stageOf<PackageResult>('check', key, []);
  let found = stage?.recall()?.value;
  if (!found) {
    const { result, repeatable, reads } = await (await import('./inspect.js')).inspect(packed, { ...options, run });
    if (repeatable) stage?.remember(result, reads);
    found = result;
  }
  const notes = [...(packed.notes ?? []), ...(found.notes ?? [])];
  const result = { ...found, ...(notes.length > 0 && { notes }) };
  if (sourceDir === undefined) return result;
  // The sources and their maps are no part of the key, so they are consulted on every run.
  const findings = sortFindings(atSources(result.findings, sourceDir, packedDir));
  const located = { ...result, findings, directory: relativePath(cwd, sourceDir) || '.' };
  return withBaseline(located, { dir: sourceDir, config, command: 'check', update: asked.updateBaseline });
}
