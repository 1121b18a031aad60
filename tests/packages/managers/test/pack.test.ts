import { existsSync, mkdirSync, readdirSync, statSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { check, packTarget } from '@glassbox/blackbox';
import { exhaustive, ifExhaustive, project, writeFiles } from '@glassbox/fixtures';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { bun, npm10, npm11, npm12, pnpm10, pnpm12, realPack, use, yarn1, yarn4 } from './tools.js';

const PATHS = `
  index.js index.d.ts cli.js browser.js README.md readme.txt LICENSE CHANGELOG.md HISTORY.md NOTICE debug.log a.orig .env
  .DS_Store bun.lockb npm-shrinkwrap.json.bak .github/ci.yml bin/run.js dist/index.js dist/index.d.ts dist/a.test.js
  dist/é.js dist/.hidden dist/README.md dist/text/pad.js dist/text/pad.d.ts dist/node_modules/x/index.js src/index.ts
  src/dist/a.js src/node_modules/y/index.js node_modules/z/index.js docs/LICENSE`
  .trim()
  .split(/\s+/);
const PATTERNS = `
  dist dist/ /dist ./dist dist/* dist/** dist/**/*.js dist/text *.d.ts **/*.d.ts *.js index.* src bin *.log text *.md
  !dist/text !*.test.js !**/*.test.js !dist/index.d.ts !README.md {dist,bin}`
  .trim()
  .split(/\s+/);

const patterns = fc.shuffledSubarray(PATTERNS, { minLength: 1, maxLength: 4 });
const ignoreFile = patterns.map((lines) => lines.join('\n'));
const sometimes = (fields) => fc.record(fields, { requiredKeys: [], noNullPrototype: true });
const generated = fc.record({
  inWorkspace: fc.boolean(),
  absent: fc.subarray(PATHS.slice(5), { maxLength: 6 }),
  links: fc.boolean(),
  fields: sometimes({
    files: patterns,
    main: fc.constantFrom('index.js', './index.js', 'dist/index.js'),
    browser: fc.constant('browser.js'),
    bin: fc.constantFrom('./cli.js', { a: 'cli.js' }),
    directories: fc.constant({ bin: 'bin' }),
    publishConfig: fc.constantFrom(
      { access: 'public' },
      { main: 'browser.js', types: 'index.d.ts', sideEffects: false },
    ),
    scripts: fc.constant({ test: 'vitest', prepublishOnly: 'exit 1', prepublish: 'exit 0', postinstall: 'exit 1' }),
  }),
  ignores: sometimes({
    '.gitignore': ignoreFile,
    '.npmignore': ignoreFile,
    'dist/.gitignore': ignoreFile,
    'dist/text/.npmignore': ignoreFile,
  }),
  above: sometimes({ '.gitignore': ignoreFile, 'packages/.npmignore': ignoreFile, LICENSE: fc.constant('MIT') }),
});

const catalogs = { catalog: { x: '^3.0.0' }, catalogs: { old: { y: '~1.2.0' } } };

/** A workspace of a manager, with `a` and its sibling `b`. */
function workspace(tool, files) {
  const root = project({
    'package.json': {
      private: true,
      packageManager: tool.id,
      workspaces: ['packages/*'],
      ...(tool === bun && catalogs),
    },
    ...(tool.name === 'pnpm' && { 'pnpm-workspace.yaml': { packages: ['packages/*'], ...catalogs } }),
    ...(tool === yarn4 && { '.yarnrc.yml': catalogs, 'yarn.lock': '' }),
    'packages/b/package.json': { name: 'b', version: '2.1.0' },
    ...files,
  });
  return join(root, 'packages/a');
}

const single = (tool, fields, files = {}) =>
  project({
    'package.json': { name: 'a', version: '1.0.0', packageManager: tool.id, ...fields },
    ...(tool === yarn4 && { 'yarn.lock': '' }),
    ...files,
  });

function link(target, path) {
  mkdirSync(dirname(path), { recursive: true });
  symlinkSync(target, path);
}

async function expectAsReal(tool, dir) {
  const ours = await packTarget(dir);
  const theirs = await packTarget(realPack(tool, dir));
  expect({ files: ours.files, manifest: ours.manifest, notes: ours.notes }).toEqual({
    files: theirs.files,
    manifest: theirs.manifest,
  });
  return ours;
}

const snapshot = (dir) =>
  readdirSync(dir, { recursive: true }).map((path) => [path, statSync(join(dir, path)).mtimeMs]);

describe.each([npm10, npm12, pnpm12, yarn1, yarn4, bun, ...ifExhaustive(npm11, pnpm10)])('$id', (tool) => {
  test('packs generated packages as its own pack does', async () => {
    use(tool);
    const property = fc.asyncProperty(generated, async ({ inWorkspace, absent, links, fields, ignores, above }) => {
      const dir = inWorkspace
        ? workspace(tool, { ...above, 'packages/a/package.json': { name: 'a', version: '1.0.0', ...fields } })
        : single(tool, fields);
      const paths = PATHS.filter((path) => !absent.includes(path) || path === fields.main);
      writeFiles(dir, { ...Object.fromEntries(paths.map((path) => [path, path])), ...ignores });
      if (links) {
        link('../index.js', join(dir, 'dist/link.js'));
        link(join(project({ 'notes.md': 'Notes' }), 'notes.md'), join(dir, 'outside.md'));
      }
      await expectAsReal(tool, dir);
    });
    await fc.assert(property, {
      seed: Number(process.env.SEED ?? 12),
      numRuns: Number(process.env.RUNS ?? (exhaustive ? 12 : 2)),
      endOnFailure: true,
    });
  });

  test('runs no script, hook or plugin, and leaves the tree as it was', async () => {
    use(tool);
    const mark = join(project(), 'ran');
    const code = `require('fs').writeFileSync(${JSON.stringify(mark)}, '');`;
    const scripts = Object.fromEntries(
      ['prepack', 'prepare', 'postpack', 'prepublish'].map((name) => [name, 'node mark.js']),
    );
    const dir = single(
      tool,
      { scripts, files: ['mark.js'] },
      {
        'mark.js': code,
        '.pnpmfile.cjs': `${code} exports.hooks = { beforePacking: (manifest) => manifest };`,
        ...(tool === yarn4 && { '.yarnrc.yml': { plugins: ['mark.js'] } }),
        ...(tool === bun && { 'bunfig.toml': 'preload = ["./mark.js"]' }),
      },
    );
    const before = snapshot(dir);
    const { files, notes = [] } = await packTarget(dir);
    expect(files).toEqual(['mark.js', 'package.json']);
    expect(notes).toEqual(tool.name === 'pnpm' ? [expect.stringContaining('hook in .pnpmfile.cjs was not run')] : []);
    expect(existsSync(mark)).toBe(false);
    expect(snapshot(dir)).toEqual(before);
  });
});

describe.each([pnpm10, pnpm12, yarn4, bun])('$id', (tool) => {
  const dependencies = { b: 'workspace:^', x: 'catalog:', y: 'catalog:old', '@s/j': 'jsr:^1.0.0', k: 'jsr:@s/k@2' };
  const manifest = {
    name: 'a',
    version: '1.0.0',
    dependencies,
    peerDependencies: { b: 'workspace:>=2' },
    publishConfig: { main: 'index.js' },
  };

  test('rewrites ranges as its own pack does, and so does Glassbox where it cannot be had', async () => {
    use(tool);
    const dir = workspace(tool, { 'packages/a/package.json': manifest, 'packages/a/index.js': '' });
    link('../../b', join(dir, 'node_modules/b'));
    const ours = await expectAsReal(tool, dir);
    expect(ours.manifest.dependencies).toMatchObject({ b: '^2.1.0', x: '^3.0.0', y: '~1.2.0' });

    writeFiles(join(dir, '../..'), {
      'package.json': { private: true, packageManager: `${tool.name}@99.0.0`, workspaces: ['packages/*'], ...catalogs },
    });
    const fallback = await packTarget(dir);
    expect(fallback.manifest).toEqual(ours.manifest);
    expect(fallback.notes).toEqual([
      expect.stringContaining(`The list of packed files is npm's, because ${tool.name} 99.0.0 is not installed`),
    ]);
  });
});

test.each([npm12, bun, ...ifExhaustive(npm10, pnpm10, pnpm12, yarn4)])(
  '$id bundles as its own pack does',
  async (tool) => {
    use(tool);
    const dir = single(
      tool,
      { dependencies: { b: '1.0.0' }, bundleDependencies: ['b'] },
      {
        ...(tool.name === 'pnpm' && { 'pnpm-workspace.yaml': { nodeLinker: 'hoisted' } }),
        'node_modules/b/package.json': { name: 'b', version: '1.0.0', dependencies: { c: '1' } },
        'node_modules/c/package.json': { name: 'c', version: '1.0.0' },
        'node_modules/c/index.js': '',
        'node_modules/d/package.json': { name: 'd', version: '1.0.0' },
      },
    );
    expect((await expectAsReal(tool, dir)).files.includes('node_modules/c/index.js')).toBe(tool !== yarn4);
  },
);

test('a large nested node_modules is packed whole', async () => {
  use(pnpm12);
  const files = Object.fromEntries(
    Array.from({ length: 250 }, (_, index) => [`dist/node_modules/x${index}/index.js`, '']),
  );
  expect((await expectAsReal(pnpm12, single(pnpm12, { files: ['dist'] }, files))).files).toHaveLength(251);
});

test.each(['out', '../../dist/a'])(
  "publishConfig.directory %s is packed, under the author's configuration",
  async (directory) => {
    use(pnpm12);
    const glassbox = { rules: { 'missing-file': 'warning' } };
    const dir = workspace(pnpm12, {
      LICENSE: 'MIT',
      'packages/a/package.json': { name: 'a', version: '1.0.0', publishConfig: { directory }, glassbox },
    });
    writeFiles(join(dir, directory), {
      'package.json': {
        name: 'a',
        version: '1.0.0',
        type: 'module',
        exports: './index.js',
        dependencies: { b: 'workspace:*' },
      },
      'index.js': "import './gone.js';",
      'index.d.ts': 'export {};',
    });
    const [ours, theirs] = [await packTarget(dir), await packTarget(realPack(pnpm12, dir))];
    expect([ours.files, ours.manifest, ours.notes]).toEqual([
      theirs.files,
      { ...theirs.manifest, glassbox },
      undefined,
    ]);
    const { findings } = (await check(dir)).packages[0];
    expect(findings).toContainEqual(
      expect.objectContaining({ rule: 'missing-file', severity: 'warning', file: `${directory}/index.js` }),
    );
  },
);

test("a manager's refusal is passed on, and a committed Yarn is used", async () => {
  use(yarn1);
  const { notes } = await packTarget(single(yarn1, { version: undefined }));
  expect(notes).toEqual([expect.stringMatching(/is npm's, because yarn 1\.22\.22 did not pack it \(.*version/)]);

  const files = { '.yarnrc.yml': { yarnPath: yarn4.bin }, 'index.js': '', 'other.js': '' };
  const dir = single(yarn4, { main: './index.js', files: ['gone'] }, files);
  expect(await packTarget(dir)).toMatchObject({ files: ['index.js', 'package.json'] });
});
