// The code scanning steps and the turbo set-up that docs/guide/ci.md offers.
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { project, writeFiles } from '@glassbox/fixtures';
import { expect, onTestFinished, test } from 'vitest';
import { parse } from 'yaml';
import { output, repository, run } from './tools.js';

const read = (...path) => readFileSync(join(...path), 'utf8');
const sample = (language) =>
  new RegExp(`\`\`\`${language}\n([^]*?)\`\`\``).exec(read(repository, 'docs/guide/ci.md'))![1];

test.skipIf(process.platform === 'win32').each([
  ['a pass', 0, '{}', 'log=true\n'],
  ['findings', 1, '{}', 'log=true\n'],
  ['a failure to run', 2, '', ''],
])('uploads a SARIF log where there is one, after %s', async (_, status, printed, outputs) => {
  const [check, upload] = parse(
    /## Code scanning[^]*?```yaml\n([^]*?)```/.exec(read(repository, 'docs/guide/ci.md'))![1],
  );
  const dir = project({
    'fake.js': `process.stdout.write('${printed}'); process.exitCode = ${status};`,
    outputs: '',
  });
  const env = { GLASSBOX: 'node fake.js', RUNNER_TEMP: dir, GITHUB_OUTPUT: join(dir, 'outputs') };
  expect((await run(dir, ['bash', '-e', '-c', check.run], env)).status).toBe(status);
  expect(read(dir, 'outputs')).toBe(outputs);
  expect(upload.if).toBe(`\${{ !cancelled() && steps.${check.id}.outputs.log == 'true' }}`);
});

/** Enough of turbo's remote cache protocol to store and return artifacts. */
async function remoteCache() {
  const artifacts = new Map();
  const server = createServer(async (request, response) => {
    const key = request.url!.split('?')[0];
    const body = await buffer(request);
    if (request.method === 'PUT') artifacts.set(key, body);
    else if (key.endsWith('/status')) return response.end('{"status":"enabled"}');
    else if (request.method !== 'POST' && !artifacts.has(key)) response.statusCode = 404;
    response.end(request.method === 'GET' ? artifacts.get(key) : undefined);
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => void server.close());
  return `http://127.0.0.1:${(server.address() as any).port}`;
}

test('turbo reruns what an edit concerns, and shares the rest between machines', async () => {
  // What is tested is which tasks run, so the tasks themselves do next to nothing.
  const scripts = {
    build: `node -e "fs.cpSync('src', 'dist', { recursive: true })"`,
    'glassbox:check': `node -p "'bypass=' + process.env.NO_PROXY"`,
  };
  const packages = { base: {}, app: { base: '1.0.0' }, other: {} };
  const locked = Object.entries(packages).flatMap(([name, dependencies]) => [
    [`packages/${name}`, { version: '1.0.0', dependencies }],
    [`node_modules/${name}`, { resolved: `packages/${name}`, link: true }],
  ]);
  const dir = project({
    'package.json': { name: 'root', private: true, packageManager: 'npm@10.8.2', workspaces: ['packages/*'] },
    'package-lock.json': { lockfileVersion: 3, packages: { '': { name: 'root' }, ...Object.fromEntries(locked) } },
    'turbo.json': sample('jsonc'),
    '.gitignore': 'dist\n.turbo\nnode_modules\n',
  });
  for (const [name, dependencies] of Object.entries(packages))
    writeFiles(join(dir, 'packages', name), {
      'package.json': { name, version: '1.0.0', scripts, dependencies },
      'src/index.js': '',
    });
  const git = (...args) =>
    output(dir, ['git', '-c', 'user.name=t', '-c', 'user.email=t@example.com', '-c', 'commit.gpgsign=false', ...args]);
  await git('init', '--quiet', '--initial-branch=main');
  await git('add', '.');
  await git('commit', '--quiet', '--message', 'Start');

  const env = {
    TURBO_API: await remoteCache(),
    NO_PROXY: '127.0.0.1',
    TURBO_TEAM: 'team',
    TURBO_TOKEN: 'none',
    TURBO_TELEMETRY_DISABLED: '1',
    TURBO_NO_UPDATE_NOTIFIER: '1',
    npm_config_update_notifier: 'false',
  };
  const turbo = async (...args) =>
    (
      await output(
        dir,
        [process.execPath, join(repository, 'node_modules/turbo/bin/turbo'), 'run', 'glassbox:check', ...args],
        env,
      )
    ).stdout;
  const planned = async (...args) => JSON.parse(await turbo('--dry=json', ...args)).tasks;
  const misses = async () =>
    (await planned()).flatMap(({ taskId, cache }) => (cache.status === 'MISS' ? taskId : [])).toSorted();

  expect(await turbo()).toMatch(/bypass=127\.0\.0\.1[^]*0 cached, 6 total/);
  // Another machine has neither the local cache nor the output.
  for (const path of ['.turbo', 'packages/base/dist']) rmSync(join(dir, path), { recursive: true });
  expect(await turbo()).toMatch(/6 cached, 6 total/);
  expect(existsSync(join(dir, 'packages/base/dist/index.js'))).toBe(true);

  writeFiles(dir, { 'packages/base/api/base.api.md': '', 'packages/other/blackbox/a.test-d.ts': '' });
  expect(await misses()).toEqual(['base#glassbox:check', 'other#glassbox:check']);
  await git('clean', '--force', '-d');
  writeFiles(dir, { 'packages/base/src/index.js': 'edited' });
  const concerned = ['app#build', 'app#glassbox:check', 'base#build', 'base#glassbox:check'];
  expect(await misses()).toEqual(concerned);
  expect((await planned('--affected')).map(({ taskId }) => taskId).toSorted()).toEqual(concerned);
  writeFiles(dir, { '.nvmrc': '22' });
  expect(await misses()).toHaveLength(6);
});
