// Keeps one comment on the pull request up to date. actions/github-script calls it, with its client.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { annotate, messageOf, readPlan, runUrl, variable } from './runner.js';

/**
 * @typedef {{ login: string, type: string }} User
 * @typedef {{ id: number, body?: string, user: User | null }} Comment
 * @typedef {object} Octokit
 * @property {(route: string, parameters?: object) => Promise<{ data: User }>} request
 * @property {(route: string, parameters: object) => Promise<Comment[]>} paginate
 */

const COMMENTS = '/repos/{owner}/{repo}/issues/{number}/comments';
const WORKFLOW_BOT = 'github-actions[bot]';

/**
 * @param {Octokit} github
 * @param {{ owner: string, repo: string, number: number }} pull
 */
export async function comment(github, { owner, repo, number }) {
  const { folder, name } = readPlan();
  const marker = `<!-- glassbox:diff${name && ` ${name}`} -->`;
  const file = join(folder, 'comment.json');
  const absent = `### ❌ The API could not be reviewed\n\n[The log](${runUrl()}) says why.`;
  /** @type {{ full: string, brief: string }} */
  const { full, brief } = existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : { full: absent, brief: absent };
  try {
    const isOwn = await authorTest(github);
    const comments = await github.paginate(`GET ${COMMENTS}`, { owner, repo, number, per_page: 100 });
    const own = comments.find(({ user, body }) => user && isOwn(user) && body?.startsWith(marker));
    /** @param {string} text */
    const write = async (text) => {
      const body = `${marker}\n${text}`;
      const create = () => github.request(`POST ${COMMENTS}`, { owner, repo, number, body });
      if (!own) await create();
      else if (own.body !== body) {
        const route = 'PATCH /repos/{owner}/{repo}/issues/comments/{id}';
        // It may have been deleted since it was listed.
        await github.request(route, { owner, repo, id: own.id, body }).catch(onStatus(404, create));
      }
    };
    await write(full).catch(onStatus(422, () => write(brief)));
  } catch (error) {
    if (statusOf(error) !== 403)
      throw new Error(`The comment could not be written: ${messageOf(error)}`, { cause: error });
    annotate(
      'warning',
      `The comment was refused (${messageOf(error)}), and its text is in the job summary. Give the job \`pull-requests: write\`, or set \`comment: false\`.`,
    );
  }
}

/**
 * Whether a comment was written with this token. Anyone can write the marker.
 * @param {Octokit} github
 * @returns {Promise<(user: User) => boolean>}
 */
async function authorTest(github) {
  if (variable('IS_WORKFLOW_TOKEN') === 'true') return ({ login }) => login === WORKFLOW_BOT;
  // An app's token may not ask who it is.
  const self = await github.request('GET /user').catch(onStatus(403, async () => undefined));
  return ({ login, type }) => (self ? login === self.data.login : type === 'Bot' && login !== WORKFLOW_BOT);
}

/**
 * @template T
 * @param {number} status
 * @param {() => Promise<T>} instead
 * @returns {(error: unknown) => Promise<T>}
 */
function onStatus(status, instead) {
  return (error) => (statusOf(error) === status ? instead() : Promise.reject(error));
}

/** @param {unknown} error */
function statusOf(error) {
  return error instanceof Error && 'status' in error ? error.status : undefined;
}
