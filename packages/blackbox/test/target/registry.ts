import { createHash } from 'node:crypto';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { project } from '@glassbox/fixtures';
import { Header } from 'tar';
import { afterAll, afterEach, beforeEach, expect, vi } from 'vitest';
import { openTarget } from '../../src/target/open.js';

/** One entry of a tar file. `size` may lie. */
export function entry(path, body = '', fields = {}) {
  const bytes = Buffer.from(typeof body === 'string' ? body : JSON.stringify(body));
  const block = Buffer.alloc(512 + Math.ceil(bytes.length / 512) * 512);
  new Header({ path, type: 'File', mode: 0o644, size: bytes.length, ...fields }).encode(block);
  bytes.copy(block, 512);
  return block;
}

export const tarball = (entries) => gzipSync(Buffer.concat([...entries, Buffer.alloc(1024)]), { level: 1 });

export const manifest = (name, fields = {}) => ({ name, version: '1.0.0', ...fields });

/** A registry on the loopback interface. Set `intercept` to answer in its place. */
export async function startRegistry() {
  const documents = new Map();
  const tarballs = new Map();
  const server = createServer((request, response) => {
    const path = decodeURIComponent(request.url.slice(1));
    registry.requests.push(path);
    if (registry.intercept?.(request, response)) return;
    const body = tarballs.get(path) ?? JSON.stringify(documents.get(path));
    response.writeHead(body ? 200 : 404, { 'content-type': 'application/json' }).end(body ?? '{}');
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const host = `127.0.0.1:${server.address().port}`;
  const registry = {
    host,
    url: `http://${host}/`,
    requests: [],
    intercept: undefined,
    publish(published, files = {}, tag = 'latest') {
      const { name, version } = published;
      const all = { 'package.json': published, 'index.js': `exports.version = '${version}';`, ...files };
      const bytes = tarball(Object.entries(all).map(([path, body]) => entry(`package/${path}`, body)));
      const path = `${name}/-/${version}.tgz`;
      const integrity = `sha512-${createHash('sha512').update(bytes).digest('base64')}`;
      const document = documents.get(name) ?? { name, versions: {}, 'dist-tags': {} };
      document.versions[version] = { ...published, dist: { tarball: registry.url + path, integrity } };
      document['dist-tags'][tag] = version;
      documents.set(name, document);
      tarballs.set(path, bytes);
    },
    close() {
      server.closeAllConnections();
      return new Promise((resolve) => server.close(resolve));
    },
  };
  return registry;
}

/** Gives each test of a file empty caches, and an npm configuration that names only the registry returned. */
export async function useRegistry() {
  const registry = await startRegistry();
  beforeEach(() => {
    const home = project({ '.npmrc': `registry=${registry.url}\nfetch-retries=0\nupdate-notifier=false\n` });
    for (const name of Object.keys(process.env)) if (/^npm_config_|_proxy$/i.test(name)) vi.stubEnv(name, undefined);
    vi.stubEnv('npm_config_userconfig', join(home, '.npmrc'));
    vi.stubEnv('npm_config_globalconfig', join(home, 'global.npmrc'));
    vi.stubEnv('npm_config_cache', join(home, 'npm'));
    vi.stubEnv('GLASSBOX_CACHE_DIR', join(home, 'glassbox'));
    registry.requests.length = 0;
    registry.intercept = undefined;
  });
  afterEach(async () => {
    for (const published of opened.splice(0)) await published.close();
    vi.unstubAllEnvs();
    vi.useRealTimers();
  });
  afterAll(() => registry.close());
  return registry;
}

const opened = [];

/** Opens a target until the test ends. */
export async function open(target, options = {}) {
  const published = await openTarget(target, { cwd: project(), ...options });
  opened.push(published);
  return published;
}

/** The message and the fix of the GlassboxError that a promise must reject with. */
export async function refusal(promise) {
  const error = await promise.then(
    () => undefined,
    (thrown) => thrown,
  );
  expect(error).toMatchObject({ name: 'GlassboxError', fix: expect.any(String) });
  return `${error.message}\n${error.fix}`;
}
