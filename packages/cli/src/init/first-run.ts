// What can be known only by running the commands on the package as it has been set up.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { check, type TargetOptions } from '@glassbox/blackbox';
import {
  baselineFile,
  GlassboxError,
  readConfig,
  readManifest,
  type Finding,
  type PackageResult,
} from '@glassbox/core/base';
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
  const hadNoReport = reports.some(({ changes }) => changes.includes('the API report of "."'));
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
