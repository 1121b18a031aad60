import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { exhaustive, ifExhaustive, project } from '@glassbox/fixtures';
import { describe, expect, it } from 'vitest';
import { repository, spawn } from './glassbox.js';
import { bun, pnpm12, yarn1, yarn4 } from './packages/managers/test/tools.js';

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

/** Each manager, with the arguments that add to the root of a workspace, and what a build from git needs. */
const MANAGERS = {
  pnpm: { command: pnpm12.command, add: ['-w'] },
  npm: { command: ['npm'], add: ['--no-audit', '--no-fund', '--prefer-offline'] },
  'Yarn 1': { command: yarn1.command, add: ['-W'], files: { 'yarn.lock': '' } },
  'Yarn 4': {
    command: [process.execPath, yarn4.bin],
    files: { 'yarn.lock': '', '.yarnrc.yml': 'nodeLinker: node-modules\n' },
  },
  'Yarn 4 with Plug and Play': {
    command: [process.execPath, yarn4.bin],
    files: { 'yarn.lock': '', '.yarnrc.yml': '' },
  },
  Bun: { command: bun.command, git: ['--trust'] },
};

/** Follows the README in a workspace: one command to install, `init`, the installation that it asks for, and `check`. */
async function adopt(name, specs, more = {}) {
  const {
    command: [bin, ...first],
    add = [],
    files,
  } = MANAGERS[name];
  const dir = project({
    ...files,
    ...more,
    'package.json': { name: 'user', private: true, workspaces: ['lib'] },
    ...(name.startsWith('pnpm') && { 'pnpm-workspace.yaml': 'packages: [lib]\n' }),
    'lib/package.json': {
      name: 'lib',
      version: '1.0.0',
      type: 'module',
      exports: './index.js',
      files: ['index.*'],
      scripts: { test: 'node --test a.js' },
    },
    'lib/index.js': 'const half = 21;\nexport const answer = half * 2;',
    'lib/index.d.ts': 'export declare const answer: number;',
    'lib/a.js': "import { half } from './index.testable.js'; process.exitCode = half - 21;",
    'lib/blackbox/a.test.ts':
      "import { answer } from 'lib'; import { expect, it } from 'vitest'; it('is', () => expect(answer).toBe(42));",
    'lib/blackbox/a.test-d.ts':
      "import { answer } from 'lib'; import { expectType } from 'tsd'; expectType<number>(answer);",
  });
  const registry = (await succeed('npm', ['config', 'get', 'registry'], project())).trim();
  const env = {
    ...outside,
    CI: undefined,
    GITHUB_ACTIONS: undefined,
    GLASSBOX_CACHE_DIR: project(),
    YARN_ENABLE_TELEMETRY: '0',
    // Yarn 1 remembers a tarball by its relative path.
    ...(name === 'Yarn 1' && { YARN_CACHE_FOLDER: project() }),
    [name.startsWith('Yarn 4') ? 'YARN_NPM_REGISTRY_SERVER' : 'YARN_REGISTRY']: registry,
  };
  await succeed(bin, [...first, 'add', '-D', ...add, ...specs], dir, env);
  const run = (...args) =>
    name.startsWith('Yarn 4')
      ? succeed(bin, [...first, 'glassbox', ...args, '--json'], dir, env)
      : succeed(join(dir, 'node_modules/.bin/glassbox'), [...args, '--json'], dir, env);
  await run('init', '--yes', '--no-baseline');
  await succeed(bin, [...first, 'install'], dir, env);
  // Yarn's loader reads a module before the hooks of testable imports can.
  if (!name.includes('Plug')) await succeed(bin, [...first, 'run', 'test'], join(dir, 'lib'), env);
  expect(await succeed(bin, [...first, 'run', 'glassbox:check'], join(dir, 'lib'), env)).toMatch(
    /no findings.*1 tsd file.*1 Vitest file/,
  );
  return run;
}

async function tarballs() {
  const dir = project();
  await succeed(process.execPath, ['scripts/tarballs.js', dir], repository);
  return Object.fromEntries(readdirSync(dir).map((file) => [`vendor/${file}`, readFileSync(join(dir, file))]));
}

it.each(['pnpm', ...ifExhaustive('npm', 'Yarn 1', 'Yarn 4', 'Yarn 4 with Plug and Play', 'Bun')])(
  '%s installs it from packed tarballs',
  async (manager) => {
    const files = await tarballs();
    const run = await adopt(
      manager,
      Object.keys(files).map((file) => `./${file}`),
      files,
    );
    if (manager !== 'pnpm') return;
    const [real] = JSON.parse(await run('check', 'commander@12.1.0')).packages;
    expect(real.contractTests.generated).toBeGreaterThan(300);
    expect(real.contractTests.passed).toBe(real.contractTests.generated);
  },
  480_000,
);

describe.runIf(exhaustive)('from git', () => {
  it.each(['npm', 'Yarn 1', 'Bun'])(
    '%s installs it',
    async (manager) => {
      // A repository of the working tree, so that changes are tested before they are committed.
      const clone = project();
      const built = new Set(['node_modules', 'dist', '.git', '.turbo', '.testable']);
      cpSync(repository, clone, { recursive: true, filter: (path) => !built.has(basename(path)) });
      const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.com', '-c', 'commit.gpgsign=false'];
      for (const args of [['init'], ['add', '.'], [...identity, 'commit', '-m', 'Snapshot']])
        await succeed('git', args, clone);
      const commit = (await succeed('git', ['rev-parse', 'HEAD'], clone)).trim();
      const url = `git+${pathToFileURL(clone).href}#${commit}`;
      await adopt(manager, [...(MANAGERS[manager].git ?? []), url]);
    },
    900_000,
  );
});

it('names the tarball that was left out', async () => {
  const dir = project();
  for (const path of ['package.json', 'bin', 'dist'])
    cpSync(join(repository, 'packages/cli', path), join(dir, path), { recursive: true });
  for (const name of ['commander', 'picocolors']) {
    cpSync(join(repository, 'packages/cli/node_modules', name), join(dir, 'node_modules', name), {
      recursive: true,
      dereference: true,
    });
  }
  expect(await spawn(process.execPath, ['bin/glassbox.js', 'check'], dir, outside)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/@glassbox\/\w+ is not installed beside glassbox.\nInstall all the tarballs/),
  });
});

it.each(readdirSync(join(repository, 'packages')).filter((folder) => folder !== 'examples'))(
  'packages/%s is ready for the registry',
  (folder) => {
    const { name, ...manifest } = manifestOf(`packages/${folder}`);
    expect(manifest).toMatchObject({
      description: expect.any(String),
      license: 'MIT',
      publishConfig: { access: 'public' },
    });
    expect(readFileSync(join(repository, 'packages', folder, 'README.md'), 'utf8')).toContain(`# ${name}\n`);
    expect(
      manifest.files.filter((path) => !existsSync(join(repository, 'packages', folder, path)) && path !== 'dist'),
    ).toEqual([]);
  },
);

it('offers the entry points of @glassbox/testable from the root, for git installations', () => {
  const entries = ({ main, types, typesVersions, exports }) => JSON.stringify({ main, types, typesVersions, exports });
  expect(entries(manifestOf('.'))).toBe(
    entries(manifestOf('packages/testable')).replaceAll('./dist/', './dist/testable/dist/'),
  );
});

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
  expect(Object.keys(root).toSorted()).toEqual([...new Set(needed.map(([name]) => name))].toSorted());
});
