import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { exhaustive, ifExhaustive, project } from '@glassbox/fixtures';
import { expect, it } from 'vitest';
import { repository, spawn } from './glassbox.js';

const FOLDERS = ['core', 'testable', 'blackbox', 'cli'];
const manifestOf = (dir) => JSON.parse(readFileSync(join(repository, dir, 'package.json'), 'utf8'));

// An installation must stand on its own: nothing of the workspace's may reach it through the environment.
const outside = Object.fromEntries(
  Object.keys(process.env)
    .filter((name) => /^(?:NODE_PATH|npm_(?:package|lifecycle|execpath|command|config_user_agent).*)$/.test(name))
    .map((name) => [name, undefined]),
);

async function succeed(file, args, cwd, env = outside) {
  const ran = await spawn(file, args, cwd, env);
  expect(ran, `${file} ${args.join(' ')}\n${ran.stdout}${ran.stderr}`).toMatchObject({ status: 0 });
  return ran.stdout;
}

/** Installs Glassbox in an empty project, and has it check a real package and one with every kind of test. */
async function installAndCheck(manager, specs, files = {}) {
  const dir = project({
    ...files,
    'package.json': { name: 'user', private: true },
    'lib/package.json': {
      name: 'lib',
      version: '1.0.0',
      type: 'module',
      exports: './index.js',
      files: ['index.*'],
      glassbox: {},
    },
    'lib/index.js': 'export const answer = 42;',
    'lib/index.d.ts': 'export declare const answer: number;',
    'lib/blackbox/a.test.ts':
      "import { answer } from 'lib'; import { expect, it } from 'vitest'; it('is', () => expect(answer).toBe(42));",
    'lib/blackbox/a.test-d.ts':
      "import { answer } from 'lib'; import { expectType } from 'tsd'; expectType<number>(answer);",
  });
  const flags = manager === 'npm' ? ['--no-audit', '--no-fund'] : [];
  await succeed(manager, ['add', '--prefer-offline', ...flags, ...specs], dir);
  const run = (...args) => succeed(join(dir, 'node_modules/.bin/glassbox'), [...args, '--no-cache', '--json'], dir);

  const [real] = JSON.parse(await run('check', 'commander@12.1.0')).packages;
  expect(real.contractTests.generated).toBeGreaterThan(300);
  expect(real.contractTests.passed).toBe(real.contractTests.generated);
  await run('report', './lib', '--update');
  expect(JSON.parse(await run('check', './lib')).packages).toMatchObject([
    { findings: [], blackboxTests: { tsd: 1, vitest: 1 } },
  ]);
}

it.each(['pnpm', ...ifExhaustive('npm')])('runs when %s installs it from packed tarballs', async (manager) => {
  const tarballs = project();
  for (const folder of FOLDERS) {
    await succeed('pnpm', ['pack', '--pack-destination', tarballs], join(repository, 'packages', folder), {});
  }
  const files = readdirSync(tarballs).map((file) => join(tarballs, file));
  // pnpm would ask the registry for the packages that the command depends on.
  const overrides = Object.fromEntries(
    files.flatMap((file) => {
      const [, name] = /^glassbox-([a-z]+)-/.exec(basename(file)) ?? [];
      return name ? [[`@glassbox/${name}`, `file:${file}`]] : [];
    }),
  );
  await installAndCheck(manager, files, { 'pnpm-workspace.yaml': { overrides, strictDepBuilds: false } });
});

it.runIf(exhaustive)(
  'runs when installed from git',
  async () => {
    // A repository of the working tree, so that changes are tested before they are committed.
    const clone = project();
    const built = new Set(['node_modules', 'dist', '.git', '.turbo', '.testable']);
    cpSync(repository, clone, { recursive: true, filter: (path) => !built.has(basename(path)) });
    const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.com', '-c', 'commit.gpgsign=false'];
    for (const args of [['init'], ['add', '.'], [...identity, 'commit', '-m', 'Snapshot']])
      await succeed('git', args, clone);
    await installAndCheck('npm', [`git+${pathToFileURL(clone).href}`]);
  },
  480_000,
);

it('says what is missing when a git installation was not built', async () => {
  const script = 'scripts/git-install-command.js';
  const dir = project({ 'package.json': { type: 'module' }, [script]: readFileSync(join(repository, script)) });
  expect(await spawn(process.execPath, [script], dir)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--ignore-scripts'),
  });
});

it("repeats every package's runtime dependencies in the root, for git installations", () => {
  const root = manifestOf('.').dependencies;
  const needed = FOLDERS.flatMap((folder) => Object.entries(manifestOf(`packages/${folder}`).dependencies)).filter(
    ([, range]) => !range.startsWith('workspace:'),
  );
  expect(needed.filter(([name, range]) => root[name] !== range)).toEqual([]);
  expect(Object.keys(root).sort()).toEqual([...new Set(needed.map(([name]) => name))].sort());
});
