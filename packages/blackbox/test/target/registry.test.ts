import { inspect } from 'node:util';
import { project } from '@glassbox/fixtures';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { latestPublished } from '../../src/target/registry/download.js';
import { manifest, open, refusal, startRegistry, useRegistry } from './registry.js';

const registry = await useRegistry();
for (const version of ['1.0.0', '1.2.0', '2.0.0']) registry.publish({ name: 'lib', version });
registry.publish({ name: 'lib', version: '3.0.0-rc.1' }, {}, 'next');

const SECRET = 'not-a-real-credential';

async function secondRegistry() {
  const second = await startRegistry();
  onTestFinished(() => second.close());
  return second;
}

test.each([
  ['lib', '2.0.0'],
  ['lib@1.0.0', '1.0.0'],
  ['lib@^1', '1.2.0'],
  ['lib@>=1 <1.1', '1.0.0'],
  ['lib@next', '3.0.0-rc.1'],
])('%s is %s', async (spec, version) => {
  const published = await open(spec);
  expect(published).toMatchObject({ name: 'lib', version, files: ['index.js', 'package.json'] });
  expect(published.sourceDir).toBeUndefined();
});

test('an exact version is fetched once, and a tag every time', async () => {
  registry.publish(manifest('tagged'));
  await open('tagged');
  await open('tagged@1.0.0');
  registry.publish({ name: 'tagged', version: '1.0.1' });
  registry.requests.length = 0;
  await open('tagged@1.0.0');
  expect(registry.requests).toEqual([]);
  expect((await open('tagged')).version).toBe('1.0.1');
});

test.each([
  ['lib@9.9.9', 'lib has no published version that matches 9.9.9'],
  ['lib@beta', 'lib has no published version that matches beta'],
  ['unknown', `no folder unknown, and the registry at ${registry.host} has no such package`],
])('refuses %s', async (spec, message) => {
  expect(await refusal(open(spec))).toContain(message);
});

test("a scope's registry and token come from the .npmrc at the root of the workspace", async () => {
  const second = await secondRegistry();
  second.publish(manifest('@shop/cart', { dependencies: { lib: '1' } }));
  second.intercept = ({ headers }, response) =>
    headers.authorization !== `Bearer ${SECRET}` && response.writeHead(401).end();
  vi.stubEnv('SHOP_TOKEN', SECRET);
  const root = project({
    '.npmrc': `@shop:registry=${second.url}\n//${second.host}/:_authToken=\${SHOP_TOKEN}\n`,
    'pnpm-workspace.yaml': 'packages: [a]',
    'a/package.json': manifest('a'),
  });
  expect(await open('@shop/cart', { cwd: `${root}/a` })).toMatchObject({ name: '@shop/cart', gaps: [] });
});

describe('latestPublished', () => {
  test('tells a published package from one that never was', async () => {
    expect(await latestPublished('lib', { cwd: project() })).toBe('2.0.0');
    expect(await latestPublished('unknown', { cwd: project() })).toBeUndefined();
  });

  test.each(['lib', '@shop/lib'])('follows publishConfig.registry of %s, as opening it does', async (name) => {
    const second = await secondRegistry();
    second.publish({ name, version: '7.0.0' });
    const cwd = project({ 'package.json': manifest(name, { publishConfig: { registry: second.url } }) });
    expect(await latestPublished(name, { cwd })).toBe('7.0.0');
    expect((await open(`${name}@7.0.0`, { cwd })).version).toBe('7.0.0');
  });
});

describe('a failing registry gives one clear error, without credentials', () => {
  async function expectEverywhere(host, message) {
    vi.stubEnv('npm_config_registry', `http://user:${SECRET}@${host}/`);
    const cwd = project({
      '.npmrc': `//${host}/:_authToken=${SECRET}\n`,
      'package.json': manifest('a', { dependencies: { lib: '1' } }),
    });
    for (const start of [() => open('lib', { cwd }), () => open(cwd), () => latestPublished('lib', { cwd })]) {
      const attempt = start();
      expect(await refusal(attempt)).toContain(`The registry at ${host} ${message}`);
      expect(inspect(await attempt.catch((error) => error))).not.toContain(SECRET);
    }
  }

  test.each([
    [401, 'refused access to lib'],
    [403, 'refused access to lib'],
    [429, 'answered the request for lib with status 429'],
    [503, 'answered the request for lib with status 503'],
    [200, 'answered the request for lib with something that is not JSON'],
  ])('status %i', async (status, message) => {
    registry.intercept = (_, response) =>
      response.writeHead(status).end(status === 200 ? SECRET : `{"error":"${SECRET}"}`);
    await expectEverywhere(registry.host, message);
  });

  test.each([
    ['silent', () => true],
    ['stalled', (_, response) => response.writeHead(200).write('{') || true],
  ])('%s', async (_, intercept) => {
    vi.stubEnv('npm_config_fetch_timeout', '150');
    registry.intercept = intercept;
    await expectEverywhere(registry.host, 'did not answer in time');
  });

  test('down', async () => {
    const second = await startRegistry();
    await second.close();
    await expectEverywhere(second.host, 'cannot be reached');
  });
});

test('an optional dependency is a gap when forbidden, and an error when the registry is broken', async () => {
  const dir = project({ 'package.json': manifest('a', { optionalDependencies: { lib: '1' } }) });
  registry.intercept = (_, response) => response.writeHead(403).end();
  expect((await open(dir)).gaps).toEqual([expect.stringContaining('refused access')]);
  registry.intercept = (_, response) => response.writeHead(500).end();
  expect(await refusal(open(dir))).toContain('status 500');
});

test('a gap does not quote the credentials in a URL', async () => {
  const lib = `http://user:${SECRET}@${registry.host}/gone.tgz?token=${SECRET}`;
  const { gaps } = await open(project({ 'package.json': manifest('a', { dependencies: { lib } }) }));
  expect(gaps).toEqual([expect.not.stringContaining(SECRET)]);
});
