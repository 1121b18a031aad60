import { setFlagsFromString } from 'node:v8';
import { diff, eachPackage, findPackages, parseTarget, type WorkspaceOptions } from '@glassbox/blackbox';
import { GlassboxError, readManifest } from '@glassbox/core/base';
import { formatDiff, formatPage } from '../formats/format.js';
import type { CommandModule } from './command.js';
import { outputs, wants } from './outputs.js';
import { apiOf, reachOf } from './page-facts.js';

export const execute: CommandModule['execute'] = async ([old, target = '.'], flags) => {
  // A comparison holds two versions and makes much garbage, so there memory is worth more than time.
  setFlagsFromString('--heap-growing-percent=30');
  const baselineOf = await baselines(old, target, flags);
  const { strict, tests, consumers, reach } = flags;
  const compared = await eachPackage(target, flags, async (one, options) => {
    const result = await diff(baselineOf(one), one, { ...options, strict, tests, consumers });
    if (!wants(flags, 'html')) return { result };
    const facts = {
      surface: await apiOf(one, options),
      tests: await reachOf(one, result.new.name, { ...options, reach }),
    };
    return { result, reviewed: { ...result.new, ...facts, diff: result } };
  });
  const results = compared.map(({ result }) => result);
  const reviewed = compared.flatMap((one) => one.reviewed ?? []);
  const output = await outputs(flags, (format) =>
    format === 'html' ? formatPage('diff', reviewed) : formatDiff(results, format),
  );
  return { output, ok: results.every(({ ok }) => ok) };
};

/** What each package is compared with. Two workspaces are paired by name, and a new package has no baseline in the old. */
async function baselines(
  old: string | undefined,
  target: string,
  options: WorkspaceOptions,
): Promise<(one: string) => string | undefined> {
  if (old === undefined) return () => undefined;
  const [before, after] = [parseTarget(old, process.cwd()), parseTarget(target, process.cwd())];
  if (before.kind === 'git' || after.kind !== 'directory') return () => old;
  const wanted = await findPackages(after.path, options);
  const offered = before.kind === 'directory' ? await findPackages(before.path) : [];
  if (offered.length > 1 || (offered.length === 1 && wanted.length > 1)) {
    return (one) => offered.find(({ name }) => name === readManifest(one).name)?.dir;
  }
  if (wanted.length === 1) return () => offered[0]?.dir ?? old;
  throw new GlassboxError(`${old} is one package, and ${target} is a workspace of ${wanted.length}.`, {
    fix: 'Choose one with --filter, or compare the workspace with git:<ref>.',
  });
}
