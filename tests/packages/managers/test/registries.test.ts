import { execFile } from 'node:child_process';
import { createServer } from 'node:http';
import { latestPublished } from '@glassbox/blackbox';
import { project, writeFiles } from '@glassbox/fixtures';
import { afterAll, expect, test, vi } from 'vitest';
import { bun, pnpm12, use, yarn1, yarn4 } from './tools.js';

/** It has every package under every path, and remembers who asked where. */
const asked = [];
const server = createServer((request, response) => {
  const [, path, name] = /^\/(\w+)\/(.*)$/.exec(decodeURIComponent(request.url));
  if (name.endsWith('lib')) asked.push([path, request.headers.authorization]);
  const versions = { '1.0.0': { name, version: '1.0.0', dist: { tarball: `${url}/a.tgz`, shasum: '0'.repeat(40) } } };
  response
    .writeHead(200, { 'content-type': 'application/json' })
    .end(JSON.stringify({ name, 'dist-tags': { latest: '1.0.0' }, versions }));
});
await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
afterAll(() => server.close());
const host = `127.0.0.1:${server.address().port}`;
const url = `http://${host}`;

const yarnrc = (settings) => ({
  'yarn.lock': '',
  '.yarnrc.yml': { unsafeHttpWhitelist: ['127.0.0.1'], npmRegistryServer: `${url}/main`, ...settings },
});
const BASIC = `Basic ${Buffer.from('me:secret').toString('base64')}`;
const VIEW = { yarn: ['info'], pnpm: ['view'], bun: ['info'] };

test.each([
  [yarn4, yarnrc({ npmAuthToken: '${TOKEN}' }), ['main', 'Bearer secret']],
  [
    yarn4,
    yarnrc({ npmScopes: { shop: { npmRegistryServer: `\${UNSET:-${url}/own}`, npmAuthIdent: 'me:secret' } } }),
    ['own', BASIC],
  ],
  [
    yarn4,
    {
      ...yarnrc({ npmScopes: { shop: { npmRegistryServer: `${url}/own` } } }),
      '~/.yarnrc.yml': { npmRegistries: { [`//${host}/own`]: { npmAuthToken: '${FROM_FILE}' } } },
      '.env.yarn': 'FROM_FILE=other',
    },
    ['own', 'Bearer other'],
  ],
  [yarn1, { '.yarnrc': `"@shop:registry" "${url}/own/"\n` }, ['own', undefined]],
  [pnpm12, { 'pnpm-workspace.yaml': { registries: { default: `${url}/main/` } } }, ['main', undefined]],
  [pnpm12, { 'pnpm-workspace.yaml': { registry: `${url}/main/` } }, ['main', undefined]],
  [
    pnpm12,
    {
      'pnpm-workspace.yaml': { registries: { [`${url}/own/`]: { scopes: ['@shop'] } } },
      '~/.config/pnpm/auth.ini': `//${host}/own/:_authToken=secret`,
    },
    ['own', 'Bearer secret'],
  ],
  [
    pnpm12,
    { '~/.config/pnpm/config.yaml': { _auth: { [`${url}/own/`]: { '@shop': { authToken: 'secret' } } } } },
    ['own', 'Bearer secret'],
  ],
  [
    bun,
    { 'bunfig.toml': `[install]\nregistry = { url = "${url}/main/", token = "$TOKEN" }` },
    ['main', 'Bearer secret'],
  ],
  [bun, { 'bunfig.toml': `[install.scopes]\nshop = "http://me:secret@${host}/own/"` }, ['own', BASIC]],
  [
    bun,
    {
      '~/.bunfig.toml': `[install.scopes]\n"@shop" = { url = "${url}/own/", username = "me", password = "$FROM_FILE" }`,
      '.env': 'FROM_FILE=secret',
    },
    ['own', BASIC],
  ],
])('%#: a package is asked for where and as the manager asks', async (tool, files, expected) => {
  const home = writeFiles(use(tool), { '.npmrc': `registry=${url}/npm/\n` });
  vi.stubEnv('TOKEN', 'secret');
  const cwd = project({ 'package.json': { name: 'app', version: '1.0.0', packageManager: tool.id } });
  for (const [path, contents] of Object.entries(files))
    writeFiles(path.startsWith('~') ? home : cwd, { [path.replace('~/', '')]: contents });

  asked.length = 0;
  expect(await latestPublished('@shop/lib', { cwd })).toBe('1.0.0');
  const ours = asked.splice(0);
  const [program, ...args] = [...tool.command, ...(tool === yarn4 ? ['npm'] : []), ...VIEW[tool.name], '@shop/lib'];
  const output = await new Promise((resolve) =>
    execFile(program, args, { cwd }, (_, stdout, stderr) => resolve(stdout + stderr)),
  );
  expect({ ours, theirs: asked.slice(0, 1) }, output).toEqual({ ours: [expected], theirs: [expected] });
});

test("a package's own releases are looked for where Yarn publishes it", async () => {
  use(yarn4);
  const cwd = project({ 'package.json': { name: '@shop/lib' }, ...yarnrc({ npmPublishRegistry: `${url}/own` }) });
  asked.length = 0;
  for (const name of ['@shop/lib', '@shop/other-lib']) await latestPublished(name, { cwd });
  expect(asked.map(([path]) => path)).toEqual(['own', 'main']);
});

test('a broken bunfig.toml is named, and not quoted', async () => {
  use(bun);
  const cwd = project({ 'package.json': {}, 'bunfig.toml': '[install]\ntoken = secret' });
  await expect(latestPublished('lib', { cwd })).rejects.toThrow(/^(?!.*secret).*bunfig\.toml is not valid TOML/s);
});
