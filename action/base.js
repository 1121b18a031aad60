// Which commit a pull request is compared with, and the history that leads there.
import { spawnSync } from 'node:child_process';
import { devNull } from 'node:os';
import { annotate, messageOf, variable } from './runner.js';

/**
 * All that is read of the event. Nobody can choose the text of any of it.
 * @typedef {object} Event
 * @property {{ base: { sha: string }, head: { sha: string, repo: { full_name: string } | null } }} [pull_request]
 * @property {{ base_sha: string }} [merge_group]
 */

/**
 * @param {string} directory
 * @param {Event} event
 * @param {string} given The input `base`.
 * @param {string} token
 * @returns {import('./runner.js').Plan['base']}
 */
export function findBase(directory, { pull_request: pull, merge_group: group }, given, token) {
  const tip = pull?.base.sha ?? group?.base_sha;
  if (!given && !tip) return undefined;
  try {
    fetchHistory(directory, token);
  } catch (error) {
    // What the checkout has may be enough.
    annotate('warning', `The history could not be fetched. ${messageOf(error)}`);
  }
  if (given) return { target: given };
  try {
    // A pull request is checked out merged, into a base that may be newer than the event says.
    const [, first, second] = git(directory, ['rev-list', '--parents', '--max-count=1', 'HEAD']).split(' ');
    const isMerged = pull !== undefined && second === pull.head.sha;
    return { target: `git:${isMerged ? first : git(directory, ['merge-base', 'HEAD', String(tip)])}` };
  } catch (error) {
    return {
      problem: `The base is not in the checkout. Give actions/checkout \`fetch-depth: 0\`. ${messageOf(error)}`,
    };
  }
}

/**
 * Makes a shallow checkout what `fetch-depth: 0` gives. The base alone would not do: where commits and tags declare the
 * version step, `diff` reads those too.
 * @param {string} directory
 * @param {string} token
 */
function fetchHistory(directory, token) {
  if (git(directory, ['rev-parse', '--is-shallow-repository']) !== 'true') return;
  const header = `http.${variable('GITHUB_SERVER_URL')}/.extraheader`;
  const credentials = Buffer.from(`x-access-token:${token}`).toString('base64');
  const refs = ['+refs/heads/*:refs/remotes/origin/*', '+refs/tags/*:refs/tags/*'];
  git(
    directory,
    ['fetch', '--quiet', '--unshallow', '--no-recurse-submodules', 'origin', ...refs],
    [
      // The project's hooks would see the token.
      ['core.hooksPath', devNull],
      // An empty value drops a header that the checkout left, since GitHub refuses two.
      ...(token ? ['', `Authorization: Basic ${credentials}`].map((value) => [header, value]) : []),
    ],
  );
}

/**
 * Settings go through the environment, so that they are in no file and no list of processes.
 * @param {string} cwd
 * @param {string[]} args
 * @param {string[][]} settings
 */
function git(cwd, args, settings = []) {
  const first = Number(variable('GIT_CONFIG_COUNT'));
  const pairs = settings.flatMap(([key, value], at) => [
    [`GIT_CONFIG_KEY_${first + at}`, key],
    [`GIT_CONFIG_VALUE_${first + at}`, value],
  ]);
  const env = {
    ...process.env,
    ...Object.fromEntries(pairs),
    GIT_CONFIG_COUNT: String(first + settings.length),
    GIT_TERMINAL_PROMPT: '0',
    INPUT_TOKEN: undefined,
  };
  const { status, stdout, stderr, error } = spawnSync('git', args, { cwd, env, encoding: 'utf8' });
  if (status !== 0) throw new Error(`git ${args[0]} failed: ${error?.message ?? stderr.trim()}`);
  return stdout.trim();
}
