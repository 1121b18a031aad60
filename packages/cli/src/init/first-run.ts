// What can be known only by running the commands on the package.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { check, test, type TargetOptions } from '@glassbox/blackbox';
import {
  baselineFile,
  GlassboxError,
  readConfig,
  readManifest,
  type Finding,
  type PackageResult,
} from '@glassbox/core/base';
import { commandIn } from './dependencies.js';
import { detectRunner } from './detect.js';
import { addScripts, missingScripts } from './scripts.js';
import type { Setup } from './setup.js';

/** A command whose findings a baseline holds. */
export type Recorded = 'lint' | 'check';

/**
 * The commands that have never had their first run. Any other keeps its baseline, or its lack of one: running `init`
 * again must not excuse a new fault.
 */
export function unrecorded({ manifest, draft }: Setup, built: boolean): Recorded[] {
  const isNew = manifest.glassbox === undefined;
  const reports = draft.edits.filter(({ file }) => file.endsWith('.api.md'));
  const hadNoReport =
    reports.some(({ changes }) => changes.includes('the API report of "."')) &&
    !draft.read(baselineFile(readConfig(manifest)))?.includes('"command":"check"');
  return [...(isNew ? ['lint' as const] : []), ...(built && (isNew || hadNoReport) ? ['check' as const] : [])];
}

/** Records today's findings. A test of the author's own that fails is news, and is not recorded. */
export async function recordBaseline(
  setup: Setup,
  commands: readonly Recorded[],
  options: TargetOptions,
): Promise<void> {
  const { name, dir, draft, todo } = setup;
  const file = baselineFile(readConfig(readManifest(dir)));
  const existed = existsSync(join(dir, file));
  const created = new Set(draft.edits.filter(({ action }) => action === 'create').map((edit) => edit.file));
  const updateBaseline = (finding: Finding): boolean =>
    finding.rule !== 'test-failure' || created.has(finding.file ?? '');
  const run = async (command: Recorded): Promise<PackageResult | undefined> =>
    command === 'lint'
      ? (await import('@glassbox/core')).lint(dir, { updateBaseline: true })
      : (await check(dir, { ...options, filter: [name], updateBaseline })).packages[0];
  for (const command of commands) {
    options.onProgress?.(`Running glassbox ${command}`);
    try {
      const { baseline, findings = [] } = (await run(command)) ?? {};
      const excused = baseline?.excused ?? 0;
      if (excused > 0)
        draft.note(
          file,
          existed ? 'edit' : 'create',
          `excuses ${excused} of today's findings of \`glassbox ${command}\``,
        );
      const failing = [
        ...new Set(findings.filter(({ rule }) => rule === 'test-failure').map((finding) => finding.file ?? 'A test')),
      ];
      if (failing.length === 0) continue;
      todo.push({
        message: `Against the tarball, tests fail in ${failing.join(', ')}. \`glassbox check\` shows why, and \`glassbox check --update-baseline\` excuses them.`,
      });
    } catch (error) {
      if (!(error instanceof GlassboxError)) throw error;
      todo.push({
        message: `${error.message} ${error.fix ?? ''} To excuse today's findings, then run \`glassbox ${command} --update-baseline\`.`,
      });
    }
  }
}

/** The script of `glassbox test`, which only a package that passes it gets. */
export const TEST_SCRIPT: Record<string, string> = { 'glassbox:test': 'test' };

/** Whether a package has a runner, and no script for `glassbox test` yet. */
export function lacksTestScript({ manifest }: Setup): boolean {
  return detectRunner(manifest) !== undefined && missingScripts(manifest, TEST_SCRIPT).length > 0;
}

/** Runs the package's tests against its tarball, and adds the script if they pass. */
export async function addTestScript(setup: Setup, options: TargetOptions): Promise<boolean> {
  const { name, dir, manifest, draft, todo } = setup;
  options.onProgress?.('Running glassbox test');
  let obstacle: string;
  try {
    const { ok, packages } = await test(dir, { ...options, filter: [name] });
    if (ok) {
      addScripts(manifest, draft, commandIn(setup), TEST_SCRIPT);
      return true;
    }
    obstacle = packages[0]?.findings.find(({ severity }) => severity === 'error')?.message.split('\n')[0] ?? '';
  } catch (error) {
    if (!(error instanceof GlassboxError)) throw error;
    obstacle = error.message;
  }
  todo.push({
    message: `There is no script for \`glassbox test\`, as it does not pass yet. Run it to see more. ${obstacle}`,
  });
  return false;
}
