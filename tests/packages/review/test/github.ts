// A mock of GitHub on the loopback address: the comments of one pull request, and a private repository to fetch.
import { spawnSync } from 'node:child_process';
import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { gunzipSync } from 'node:zlib';
import { onTestFinished } from 'vitest';

export const BOT = { login: 'github-actions[bot]', type: 'Bot' };
const USERS = {
  workflow: BOT,
  'read-only': BOT,
  person: { login: 'maintainer', type: 'User' },
  app: { login: 'releases[bot]', type: 'Bot' },
};

export async function mockGitHub() {
  const github = {
    url: '',
    comments: [] as { id: number; user: object | null; body: string }[],
    /** Each request to the API, as its method and path. */
    requests: [] as string[],
    /** The longest comment that it takes. */
    limit: 65_536,
    /** The folder that it serves as the repository. */
    origin: '',
    /** A status with which to answer a method. */
    failing: {} as Record<string, number>,
  };

  function api(method, url: URL, token, body): [status: number, data: unknown, headers?: object] {
    const user = USERS[token];
    const refusal = { message: 'Resource not accessible by integration' };
    if (!user) return [401, { message: 'Bad credentials' }];
    if (github.failing[method]) return [github.failing[method], { message: 'It went wrong' }];
    if (url.pathname === '/user') return user.type === 'User' ? [200, user] : [403, refusal];
    const isList = url.pathname === '/repos/acme/shop/issues/7/comments';
    if (method === 'GET' && isList) {
      const size = Math.min(100, Number(url.searchParams.get('per_page') ?? 30));
      const page = Number(url.searchParams.get('page') ?? 1);
      url.searchParams.set('page', String(page + 1));
      const next = page * size < github.comments.length && { link: `<${url}>; rel="next"` };
      return [200, github.comments.slice((page - 1) * size, page * size), { ...next }];
    }
    if (token === 'read-only') return [403, refusal];
    if (body?.length > github.limit) return [422, { message: 'Body is too long (maximum is 65536 characters)' }];
    if (method === 'POST' && isList) {
      github.comments.push({ id: 1000 + github.comments.length, user, body });
      return [201, github.comments.at(-1)];
    }
    const comment = github.comments.find(({ id }) => url.pathname === `/repos/acme/shop/issues/comments/${id}`);
    return method === 'PATCH' && comment ? [200, Object.assign(comment, { body })] : [404, { message: 'Not Found' }];
  }

  function uploadPack(request, input: Buffer, response) {
    const expected = `Basic ${btoa('x-access-token:workflow')}`;
    if (String(request.headersDistinct.authorization) !== expected) return response.writeHead(403).end();
    const isFirst = request.method === 'GET';
    const flags = ['--stateless-rpc', ...(isFirst ? ['--advertise-refs'] : [])];
    const { stdout } = spawnSync('git', ['upload-pack', ...flags, github.origin], {
      input: request.headers['content-encoding'] === 'gzip' ? gunzipSync(input) : input,
    });
    response.setHeader('content-type', `application/x-git-upload-pack-${isFirst ? 'advertisement' : 'result'}`);
    response.end(Buffer.concat([Buffer.from(isFirst ? '001e# service=git-upload-pack\n0000' : ''), stdout]));
  }

  const server = createServer(async (request, response) => {
    const [url, input] = [new URL(request.url!, github.url), await buffer(request)];
    if (url.pathname.startsWith('/acme/shop/')) return uploadPack(request, input, response);
    github.requests.push(`${request.method} ${request.url}`);
    const token = request.headers.authorization?.split(' ')[1];
    const [status, data, headers] = api(request.method, url, token, JSON.parse(String(input) || '{}').body);
    response.writeHead(status, { 'content-type': 'application/json', ...headers }).end(JSON.stringify(data));
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => void server.close());
  github.url = `http://127.0.0.1:${(server.address() as any).port}`;
  return github;
}
