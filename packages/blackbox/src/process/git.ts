import { GlassboxError } from '@glassbox/core/base';
import { run, type RunOptions, type RunResult } from './run.js';

/** A git hook sets these, and they would point git's commands, and a build's, at the user's own index. */
export const OUTSIDE_HOOK: RunOptions['env'] = {
  GIT_DIR: undefined,
  GIT_WORK_TREE: undefined,
  GIT_INDEX_FILE: undefined,
  GIT_PREFIX: undefined,
};

/** Runs git, in English, so that its words can be told apart. */
export function git(cwd: string, args: string[], env: RunOptions['env'] = {}): Promise<RunResult> {
  return run('git', args, { cwd, env: { ...OUTSIDE_HOOK, LC_ALL: 'C', ...env }, maxOutput: 2 ** 28 });
}

/** The lines that a command prints. There are none where it fails, or git is not installed. */
export async function gitLines(cwd: string, ...args: string[]): Promise<string[]> {
  const result = await git(cwd, args).catch(() => undefined);
  return result?.status === 0 && result.stdout !== '' ? result.stdout.replace(/\r?\n$/, '').split(/\r?\n/) : [];
}

/** The error for a command that git refused, in git's own words. */
export function refusal(what: string, { stderr }: RunResult): GlassboxError {
  return new GlassboxError(`${what}. Git says:\n${stderr.trim()}`, {
    fix: /safe\.directory/.test(stderr)
      ? 'If you trust the repository, run the command that git gives. In a container, the checkout often has another owner.'
      : 'Check that `git status` and `git fsck` pass there.',
  });
}
