// A plain library, built by tsc as an ES module, from `init` to a reviewed breaking change.
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { project, stockTsc, writeFiles } from '@glassbox/fixtures';
import { expect, test } from 'vitest';
import { command, glassbox, repository, spawn } from './glassbox.js';

const source = (result) => `export const double = (n: number): number => n * 2;

export class Cart {
  constructor(readonly owner: string) {}
  total(): ${result} {
    return 0;
  }
  /** @internal */
  reset(): void {}
}
`;
const dir = project({
  'package.json': {
    name: 'plain',
    version: '1.0.0',
    type: 'module',
    exports: './dist/index.js',
    scripts: { build: `node ${JSON.stringify(stockTsc('7'))}` },
  },
  // Without "include", a black-box test that is not excluded would break the build.
  'tsconfig.json': {
    compilerOptions: {
      module: 'nodenext',
      declaration: true,
      declarationMap: true,
      outDir: 'dist',
      rootDir: 'src',
      types: [],
    },
  },
  'src/index.ts': source('number'),
  '.gitignore': 'dist\n',
  '.npmignore': 'tsconfig.json\n',
});
const env = { GLASSBOX_CACHE_DIR: project() };
const run = (...args) => glassbox(args, dir, env);
const git = async (...args) => {
  const { status, stdout } = await spawn(
    'git',
    ['-c', 'user.name=t', '-c', 'user.email=t@example.com', '-c', 'commit.gpgsign=false', ...args],
    dir,
  );
  expect(status).toBe(0);
  return stdout;
};
const build = async () =>
  expect(await spawn(process.execPath, [stockTsc('7')], dir)).toMatchObject({ status: 0, stdout: '' });
const read = (file) => readFileSync(join(dir, file), 'utf8');

test('init writes nothing until it is told to', async () => {
  await git('init', '--quiet');
  await git('add', '.');
  await git('commit', '--quiet', '--message', 'Start');
  const unasked = await run('init');
  expect(unasked).toMatchObject({ status: 1, stdout: expect.stringMatching(/not built[^]*Run again with --yes/) });
  const dry = await run('init', '--yes', '--dry-run', '--json');
  expect([dry.status, JSON.parse(dry.stdout).written]).toEqual([0, false]);
  expect(await git('status', '--porcelain')).toBe('');
});

test('after init, the build and check pass', async () => {
  await build();
  const { status, stdout } = await run('init', '--yes');
  expect([status, stdout]).toEqual([
    0,
    expect.stringMatching(/created api\/plain.api.md[^]*excuses 1 of[^]*npm add -D[^]*glassbox seal/),
  ]);
  expect(read('api/plain.api.md')).toContain('total(): number;');
  expect(read('blackbox/api.test-d.ts')).toContain('expectType<number>(double(1));');
  await build();
  const check = await run('check', '--json');
  expect(JSON.parse(check.stdout).packages).toMatchObject([
    { findings: [], baseline: { excused: 1, stale: [] }, blackboxTests: { tsd: 1 } },
  ]);
  expect(check.status).toBe(0);
});

test.each(['text', 'markdown', 'github', 'sarif'])('as %s, check says how much is excused', async (format) => {
  const { stdout, stderr } = await run('check', '--format', format);
  expect(stdout + stderr).toContain('1 excused by the baseline');
});

test('a new finding fails, a stale entry is named, and only --update-baseline accepts that', async () => {
  const first = join(dir, 'blackbox/api.test-d.ts');
  const text = read('blackbox/api.test-d.ts');
  const report = read('api/plain.api.md');
  writeFiles(dir, { 'src/index.ts': source('number').replace('reset', 'clear') });
  await build();
  await run('report', '--update');
  await run('init', '--yes');
  rmSync(first);
  expect(await run('check')).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/error internal-leak[^]*clear[^]*Stale.*reset[^]*`glassbox check --update-baseline`/),
  });
  expect(await run('check', '--update-baseline')).toMatchObject({ status: 0 });
  expect(read('api/glassbox-baseline.jsonl')).not.toContain('reset');
  writeFiles(dir, { 'src/index.ts': source('number'), 'api/plain.api.md': report, 'blackbox/api.test-d.ts': text });
  await build();
  await run('check', '--update-baseline');
});

test('after a breaking edit, init does not approve it', async () => {
  writeFiles(dir, { 'src/index.ts': source('number | undefined') });
  await build();
  expect((await run('init', '--yes')).stdout).toContain('nothing to change');
  expect(read('api/plain.api.md')).toContain('total(): number;');
  // The report is what this edit breaks, and tsd would take most of the time of the next check.
  rmSync(join(dir, 'blackbox/api.test-d.ts'));
});

test.each([
  ['text', /^error report-drift {2}api\/plain.api.md/m],
  ['json', /"ok": false[^]*"rule": "report-drift"/],
  ['markdown', /^<!-- glassbox:check -->\n### ❌ .* 1 error[^]*^\+ +total\(\): number \| undefined;/m],
  ['github', /^::error file=api\/plain.api.md,.*title=report-drift.*total\(\): number \| undefined/m],
  ['sarif', /"ruleId": "report-drift"[^]*"uri": "api\/plain.api.md"/],
])('check fails as %s', async (format, expected) => {
  expect(await run('check', '--format', format)).toEqual({
    status: 1,
    stdout: expect.stringMatching(expected),
    stderr: format === 'sarif' ? 'glassbox check: 1 excused by the baseline\n' : '',
  });
});

test.each([
  ['text', /^breaking \S+ {2}Cart.total {2}src\/index.ts:5:3[^]*error TS\d+/m],
  ['json', /"bump": "major"[^]*"path": "Cart.total"[^]*"witness"/],
  [
    'markdown',
    /^<!-- glassbox:diff -->\n### ❌ 1 breaking[^]*^- total\(\): number;?\n\+ total[^]*from 'plain'[^]*error TS\d+/m,
  ],
  ['github', /^::error file=src\/index.ts,line=5,col=3,title=.*Cart.total.*error TS\d+/m],
  ['sarif', /"level": "error"[^]*error TS\d+[^]*"uri": "src\/index.ts"/],
])('diff git:HEAD fails as %s', async (format, expected) => {
  const ran = await run('diff', 'git:HEAD', '--format', format);
  expect(ran).toEqual({ status: 1, stdout: expect.stringMatching(expected), stderr: '' });
});

test('the sample in docs/reference/init.md runs', async () => {
  const [, sample] = /```ts\n([^]*?)```/.exec(readFileSync(join(repository, 'docs/reference/init.md'), 'utf8'))!;
  const api = pathToFileURL(join(repository, 'packages/cli/dist/index.js'));
  const code = sample.replace("'glassbox'", JSON.stringify(api));
  const unbuilt = project({
    'package.json': { name: 'new', version: '1.0.0', main: 'dist/index.js', files: ['dist'] },
  });
  const ran = await spawn(process.execPath, ['--input-type=module', '--eval', code], unbuilt, env);
  expect(ran).toMatchObject({ status: 0, stdout: 'new package.json .gitignore\n' });
});

// util-linux's `script` gives the command a terminal.
test.runIf(process.platform === 'linux').each([
  ['n\ny\ny\n', ['package.json'], false],
  ['y\nn\ny\n', ['.gitignore', 'package.json'], true],
  ['y\ny\n\n', ['package.json'], false],
])('on a terminal, the answers %j leave %j', (input, files, testable) => {
  const at = project({
    'package.json': { name: 'new', main: 'dist/index.js', files: ['dist'], scripts: { test: 'node --test a.js' } },
  });
  const { stdout } = spawnSync('script', ['-qec', '"$NODE" "$COMMAND" init', '/dev/null'], {
    cwd: at,
    input,
    encoding: 'utf8',
    env: { ...process.env, ...env, NODE: process.execPath, COMMAND: command },
  });
  expect(stdout).toMatch(/Set up testable imports[^]*in a baseline[^]*Make these changes\?/);
  const manifest = readFileSync(join(at, 'package.json'), 'utf8');
  expect(readdirSync(at).toSorted()).toEqual(files);
  expect([manifest.includes('"glassbox"'), manifest.includes('testable')]).toEqual([input.endsWith('y\n'), testable]);
});
