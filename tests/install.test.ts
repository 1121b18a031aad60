import { once } from 'node:events';
import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { exhaustive, ifExhaustive, project } from '@glassbox/fixtures';
import { describe, expect, it, onTestFinished } from 'vitest';
import { repository, spawn } from './glassbox.js';
import { bun, pnpm10, pnpm12, yarn1, yarn4 } from './packages/managers/test/tools.js';

const FOLDERS = ['core', 'testable', 'blackbox', 'cli', 'eslint-plugin'];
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

/** Each manager, with the arguments that it always gets and those that add to the root of a workspace. */
const MANAGERS = {
  pnpm: { command: pnpm12.command, root: ['-w'] },
  'pnpm 10': { command: pnpm10.command, root: ['-w'] },
  npm: { command: ['npm', '--no-audit', '--no-fund', '--prefer-offline'] },
  'Yarn 1': {
    command: [process.execPath, yarn1.bin, '--network-timeout=300000'],
    root: ['-W'],
    files: { 'yarn.lock': '' },
  },
  'Yarn 4': {
    command: [process.execPath, yarn4.bin],
    files: { 'yarn.lock': '', '.yarnrc.yml': 'nodeLinker: node-modules\n' },
  },
  'Yarn 4 with Plug and Play': {
    command: [process.execPath, yarn4.bin],
    files: { 'yarn.lock': '', '.yarnrc.yml': '' },
  },
  Bun: { command: bun.command },
};

/** A library with a test of each kind, and neither tsd nor Vitest of its own. */
const LIBRARY = {
  'package.json': {
    name: 'lib',
    version: '1.0.0',
    type: 'module',
    exports: './index.js',
    files: ['index.*'],
    scripts: { test: 'node --test a.js' },
  },
  'index.js': 'const half = 21;\nexport const answer = half * 2;',
  'index.d.ts': 'export declare const answer: number;',
  'a.js': "import { half } from './index.testable.js'; process.exitCode = half - 21;",
  'blackbox/a.test.ts':
    "import { answer } from 'lib'; import { expect, it } from 'vitest'; it('is', () => expect(answer).toBe(42));",
  'blackbox/a.test-d.ts': `import { answer } from 'lib'; import { expectType } from 'tsd'; import { expectTypeOf } from 'vitest';
    expectType<number>(answer);
    // @ts-expect-error
    expectTypeOf(answer).toBeString();`,
};

/** Follows the README: one command to install, `init`, the installation that it asks for, and `check`. */
async function adopt(name, specs, { layout = 'workspace', more = {} } = {}) {
  const {
    command: [bin, ...first],
    root = [],
    files,
  } = MANAGERS[name];
  const isWorkspace = layout === 'workspace';
  const workspace = {
    'package.json': { name: 'user', private: true, workspaces: ['lib'] },
    ...(name.startsWith('pnpm') && { 'pnpm-workspace.yaml': 'packages: [lib]\n' }),
    ...Object.fromEntries(Object.entries(LIBRARY).map(([file, text]) => [`lib/${file}`, text])),
  };
  const dir = project({ ...files, ...more, ...(isWorkspace ? workspace : LIBRARY) });
  const lib = isWorkspace ? join(dir, 'lib') : dir;
  const registry = (await succeed('npm', ['config', 'get', 'registry'], project())).trim();
  const env = {
    ...outside,
    CI: undefined,
    GITHUB_ACTIONS: undefined,
    GLASSBOX_CACHE_DIR: project(),
    YARN_ENABLE_TELEMETRY: '0',
    // Yarn 1 remembers a tarball by its relative path.
    ...(name === 'Yarn 1' && specs.some((spec) => spec.endsWith('.tgz')) && { YARN_CACHE_FOLDER: project() }),
    [name.startsWith('Yarn 4') ? 'YARN_NPM_REGISTRY_SERVER' : 'YARN_REGISTRY']: registry,
  };
  const manager = (args, cwd = dir) => succeed(bin, [...first, ...args], cwd, env);
  const url = /git\+(.*)#/.exec(specs.join(' '))?.[1];
  if (url && name.startsWith('Yarn 4'))
    await manager(['config', 'set', 'approvedGitRepositories', '--json', JSON.stringify([url])]);
  await manager(['add', '-D', ...(isWorkspace ? root : []), ...specs]);
  const command = join(dir, 'node_modules/.bin/glassbox');
  const run = (...args) =>
    name.startsWith('Yarn 4')
      ? manager(['glassbox', ...args, '--json'])
      : succeed(command, [...args, '--json'], dir, env);
  await run('init', '--yes', '--no-baseline');
  await manager(['install']);
  // Yarn's loader reads a module before the hooks of testable imports can.
  if (!name.includes('Plug')) await manager(['run', 'test'], lib);
  expect(await manager(['run', 'glassbox:check'], lib)).toMatch(/no findings.*1 tsd file.*1 Vitest file/);
  return { dir, lib, env, command, run, manager };
}

async function adoptTarballs(manager) {
  const dir = project();
  await succeed(process.execPath, ['scripts/tarballs.js', dir], repository);
  const more = Object.fromEntries(readdirSync(dir).map((file) => [`vendor/${file}`, readFileSync(join(dir, file))]));
  const specs = Object.keys(more).map((file) => `./${file}`);
  return adopt(manager, specs, { more });
}

describe('from packed tarballs', { timeout: 900_000 }, () => {
  it('pnpm installs it, and what it fetched once serves offline', async () => {
    const { dir, lib, env, command, run } = await adoptTarballs('pnpm');
    const [real] = JSON.parse(await run('check', 'commander@12.1.0')).packages;
    expect(real.contractTests.generated).toBeGreaterThan(300);
    expect(real.contractTests.passed).toBe(real.contractTests.generated);

    const store = readdirSync(join(dir, 'node_modules/.pnpm'));
    expect(store.filter((name) => /^(?:tsd@|vitest@|rolldown@|@changesets\+)/.test(name))).toEqual([]);
    const offline = { ...env, npm_config_offline: 'true', npm_config_cache: project() };
    writeFileSync(join(lib, 'index.js'), 'export const answer = 41;');
    expect(await spawn(command, ['check'], lib, offline)).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('expected 41 to be 42'),
    });
    expect(await spawn(command, ['check'], lib, { ...offline, GLASSBOX_CACHE_DIR: project() })).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/needs (?:tsd|Vitest), which could not be fetched[^]*pnpm add -D/),
    });
  });

  it.runIf(exhaustive)('npm installs it, and a fetched Vitest and Changesets see the project', async () => {
    const { dir, lib, run, manager } = await adoptTarballs('npm');
    await manager(['add', '-D', 'happy-dom@15.11.7'], lib);
    writeFileSync(
      join(lib, 'blackbox/a.test.ts'),
      // Written out, the comment would count for this file too.
      `// ${'@vitest-environment'} happy-dom\nit('has', () => expect(document.body.tagName).toBe('BODY'));`,
    );
    expect(await manager(['run', 'glassbox:check'], lib)).toMatch(/no findings.*1 Vitest file/);

    const old = (await succeed('npm', ['pack', '--silent'], lib)).trim();
    cpSync(project({ 'a.md': '---\nlib: minor\n---\nMore.', 'config.json': {} }), join(dir, '.changeset'), {
      recursive: true,
    });
    expect(await run('diff', `lib/${old}`, 'lib')).toMatch(/"changesets": ?"minor"/);
  });

  it.each(ifExhaustive('pnpm 10', 'Yarn 1', 'Yarn 4', 'Yarn 4 with Plug and Play', 'Bun'))(
    '%s installs it',
    async (manager) => void (await adoptTarballs(manager)),
  );
});

const AUTHOR = Object.fromEntries(
  ['AUTHOR', 'COMMITTER'].flatMap((who) => [
    [`GIT_${who}_NAME`, 'test'],
    [`GIT_${who}_EMAIL`, 'test@example.com'],
  ]),
);
const git = async (dir, ...args) => (await succeed('git', args, dir, AUTHOR)).trim();
const writeBranch = (dir) => succeed(process.execPath, ['scripts/built-branch.js', dir], repository, AUTHOR);

it('adds to the built branch only what is new, and leaves the working tree alone', async () => {
  const dir = project({ 'a.txt': 'a' });
  for (const args of [['init'], ['add', '.']]) await git(dir, ...args);
  const published = await git(dir, 'commit-tree', await git(dir, 'write-tree'), '-m', 'An earlier build');
  await git(dir, 'update-ref', 'refs/remotes/origin/built', published);
  await writeBranch(dir);
  await writeBranch(dir);
  expect((await git(dir, 'rev-list', 'built')).split('\n').slice(1)).toEqual([published]);
  expect(await git(dir, 'status', '--porcelain')).toBe('A  a.txt');
  const manifest = JSON.parse(await git(dir, 'show', 'built:package.json'));
  expect(['scripts', 'packageManager', 'devDependencies'].filter((field) => field in manifest)).toEqual([]);
  const files = (await git(dir, 'ls-tree', '-r', '--name-only', 'built')).split('\n');
  const named = [manifest.bin.glassbox, ...Object.values(manifest.exports)].map((path) => path.replace('./', ''));
  expect(files).toEqual(expect.arrayContaining(named));
});

describe.runIf(exhaustive)('from git', { timeout: 900_000 }, () => {
  /** The project's ESLint would be one more installation, so this is the repository's. */
  async function expectPlugin({ dir, lib, manager, env }, name) {
    const eslint = pathToFileURL(join(repository, 'packages/eslint-plugin/node_modules/eslint/lib/api.js'));
    writeFileSync(join(lib, 'tsconfig.json'), '{ "files": ["a.ts"] }');
    writeFileSync(join(lib, 'a.ts'), '/** @final */\nexport class A {}\nexport class B extends A {}\n');
    writeFileSync(
      join(dir, 'lint.mjs'),
      `import glassbox from 'glassbox-monorepo/eslint-plugin';
      import { ESLint } from '${eslint}';
      const overrideConfig = [{ files: ['**/*.ts'] }, glassbox.configs.recommended];
      const [{ messages }] = await new ESLint({ overrideConfigFile: true, overrideConfig }).lintFiles('**/a.ts');
      console.log(messages.map(({ ruleId }) => ruleId).join());`,
    );
    const linted = name.startsWith('Yarn 4')
      ? manager(['node', 'lint.mjs'])
      : succeed(process.execPath, ['lint.mjs'], dir, env);
    expect(await linted).toContain('glassbox/extends-final');
  }

  /** Yarn 4 takes no file URL, so a bare repository's files are served on the loopback address. */
  async function served(origin) {
    await git(origin, 'update-server-info');
    const server = createServer(({ url }, response) => {
      const file = join(origin, '..', new URL(url, 'http://host').pathname);
      if (existsSync(file)) response.end(readFileSync(file));
      else response.writeHead(404).end();
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    onTestFinished(() => void server.close());
    return `http://127.0.0.1:${server.address().port}/${basename(origin)}`;
  }

  it.each(Object.keys(MANAGERS).flatMap((name) => ['workspace', 'package'].map((layout) => [name, layout])))(
    '%s installs the built branch in a %s',
    async (name, layout) => {
      const origin = join(project(), 'glassbox.git');
      await git('.', 'init', '--bare', '--initial-branch=built', origin);
      await writeBranch(origin);
      const url = name.startsWith('Yarn 4') ? await served(origin) : pathToFileURL(origin).href;
      await expectPlugin(await adopt(name, [`glassbox-monorepo@git+${url}#built`], { layout }), name);
    },
  );

  it.each([['npm'], ['Yarn 1'], ['Bun', '--trust']])('%s builds the sources', async (name, ...flags) => {
    // A repository of the working tree, so that changes are tested before they are committed.
    const clone = project();
    const built = new Set(['node_modules', 'dist', '.git', '.turbo', '.testable']);
    cpSync(repository, clone, { recursive: true, filter: (path) => !built.has(basename(path)) });
    for (const args of [['init'], ['add', '.'], ['commit', '--no-gpg-sign', '-m', 'Snapshot']])
      await git(clone, ...args);
    const url = `git+${pathToFileURL(clone).href}#${await git(clone, 'rev-parse', 'HEAD')}`;
    await expectPlugin(await adopt(name, [...flags, url]), name);
  });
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
  const { './eslint-plugin': _plugin, ...exports } = manifestOf('.').exports;
  expect(entries({ ...manifestOf('.'), exports })).toBe(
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
