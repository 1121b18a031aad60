import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { project } from '@glassbox/fixtures';
import { describe, expect, test } from 'vitest';
import { init } from '../../src/init/index.js';
import { bytesIn, initialised, manifest } from './project.js';

describe('package.json', () => {
  test('gains the configuration, scripts and dependencies, and says what remains', async () => {
    const scripts = { build: 'npm run bundle && tsc', bundle: 'tsup', test: 'mocha', api: 'glassbox diff git:main' };
    const { json, result, todo, files } = await initialised({
      'package.json': manifest({ scripts, devDependencies: { glassbox: '~0.1.2', tsup: '8' } }),
      'pnpm-lock.yaml': '',
    });
    const after = json('package.json');
    expect(after.glassbox).toEqual({});
    expect(after.scripts).toEqual({
      ...scripts,
      'glassbox:check': 'glassbox check',
      'glassbox:report': 'glassbox report --update',
    });
    expect(Object.keys(after.devDependencies)).toEqual(['@glassbox/testable', 'glassbox', 'tsup']);
    expect(after.devDependencies['@glassbox/testable']).toBe('~0.1.2');
    expect(result).toMatchObject({ manager: 'pnpm', packages: [{ build: 'tsup', runner: 'mocha' }] });
    expect(todo).toMatch(/pnpm install[^]*give Mocha[^]*`pnpm run build`.*`glassbox init` again/);
    expect(files).toEqual(['.gitignore', 'package.json', 'pnpm-lock.yaml']);
  });

  test.each([
    ['UTF-8 with a mark', (text) => Buffer.from(`\uFEFF${text}`)],
    ['UTF-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
    ['big-endian UTF-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()],
  ])('keeps %s, tabs, CRLF and a missing final newline', async (_, encode) => {
    const saved = (text) => encode(text.trimEnd().replaceAll('  ', '\t').replaceAll('\n', '\r\n'));
    const clean = {
      'package.json': `${JSON.stringify(manifest({ author: 'Zoë' }), null, 2)}\n`,
      'tsconfig.json': '{\n  // why\n  "compilerOptions": {\n    "outDir": "dist" /* out */\n  }\n}\n',
      '.gitignore': 'node_modules\ndist\n',
    };
    const { read } = await initialised(clean);
    const { dir } = await initialised(
      Object.fromEntries(Object.entries(clean).map(([file, text]) => [file, saved(text)])),
    );
    for (const file of Object.keys(clean)) {
      expect(read(file)).not.toBe(clean[file]);
      expect(readFileSync(join(dir, file))).toEqual(saved(read(file)));
    }
  });

  test('keeps the rules that need seal as warnings where tags are in use', async () => {
    const files = { 'src/a.ts': '/** @internal */ export const a = 1;\n/** Not `@sealed`. */ export class B {}' };
    const { json, todo } = await initialised({ ...files, 'package.json': manifest({ scripts: { build: 'tsc' } }) });
    expect(json('package.json').glassbox.rules).toEqual({ 'internal-leak': 'warning' });
    expect(todo).toContain('"build": "tsc && glassbox seal"');
    const sealing = await initialised({
      ...files,
      'package.json': manifest({ scripts: { build: 'tsc; glassbox seal' } }),
    });
    expect(sealing.json('package.json').glassbox).toEqual({});
  });

  test("keeps an existing configuration, and avoids the package's own folders", async () => {
    const glassbox = { public: 'sealed', tests: './spec/outside/' };
    const kept = await initialised({ 'package.json': manifest({ glassbox }), 'tsconfig.json': {} });
    expect(kept.json('package.json').glassbox).toEqual(glassbox);
    expect(kept.json('tsconfig.json').exclude).toEqual(['spec/outside']);
    const { json } = await initialised({ 'api/users.js': '', 'blackbox/index.js': '' });
    expect(json('package.json').glassbox).toEqual({ reports: 'api-reports', tests: 'blackbox-tests' });
  });
});

test.each([
  ['"files"', { files: ['dist'] }, {}, []],
  ['nothing', { files: undefined }, {}, ['api/.npmignore', 'blackbox/.npmignore']],
  ['a glob', { files: ['**/*.ts'] }, { '.npmignore': '' }, ['api/.npmignore', 'blackbox/.npmignore']],
  ['.npmignore', { files: undefined }, { '.npmignore': 'src\n' }, ['.npmignore']],
])('where %s decides the tarball, it keeps reports and tests out', async (_, fields, files, edited) => {
  const { result } = await initialised({ 'package.json': manifest(fields), ...files });
  expect(result.packages[0].edits.map(({ file }) => file).filter((file) => file.endsWith('.npmignore'))).toEqual(
    edited,
  );
});

describe('tsconfig', () => {
  const rootDirs = ['.', '.testable'];

  test('a new exclude repeats what it overrides, in each configuration', async () => {
    const { json } = await initialised({
      'tsconfig.base.json': { compilerOptions: { strict: true } },
      'tsconfig.json': { extends: './tsconfig.base', compilerOptions: { outDir: 'dist/esm' } },
      'tsconfig.cjs.json': { extends: './tsconfig.json', compilerOptions: { outDir: 'dist/cjs' } },
      'tsconfig.src.json': { extends: './tsconfig.json', include: ['src'] },
    });
    expect(json('tsconfig.json')).toMatchObject({ compilerOptions: { rootDirs }, exclude: ['dist/esm', 'blackbox'] });
    expect(json('tsconfig.cjs.json').exclude).toEqual(['dist/cjs', 'blackbox']);
    expect(json('tsconfig.base.json')).toEqual({ compilerOptions: { strict: true } });
    expect(json('tsconfig.src.json')).toEqual({ extends: './tsconfig.json', include: ['src'] });
  });

  test('inherited paths are kept, as seen from the file that now states them', async () => {
    const { json } = await initialised({
      'config/base.json': `\uFEFF${JSON.stringify({
        compilerOptions: { rootDirs: ['../src', '${configDir}/generated'] },
        exclude: ['../old/**'],
      })}`,
      'tsconfig.json': { extends: './config/base.json' },
    });
    expect(json('tsconfig.json').exclude).toEqual(['old/**', 'blackbox']);
    expect(json('tsconfig.json').compilerOptions.rootDirs).toEqual([
      'src',
      'generated',
      '.testable/src',
      '.testable/generated',
    ]);
  });

  test('a solution is left alone, and the project that holds the tests is edited', async () => {
    const solution = { files: [], references: [{ path: './tsconfig.lib.json' }, { path: './test' }] };
    const { json } = await initialised({
      'tsconfig.json': solution,
      'tsconfig.lib.json': { include: ['src'] },
      'test/tsconfig.json': {},
      'test/a.test.ts': '',
    });
    expect(json('tsconfig.json')).toEqual(solution);
    expect(json('test/tsconfig.json')).toEqual({ compilerOptions: { rootDirs: ['..', '../.testable'] } });
  });

  test('says what it cannot do', async () => {
    const unread = await initialised({ 'tsconfig.json': { extends: '@tsconfig/absent' } });
    expect(unread.todo).toMatch(/tsconfig.json was left alone.*@tsconfig\/absent/);
  });
});

describe('a workspace', () => {
  const files = {
    'package.json': { private: true, workspaces: ['packages/*'] },
    'yarn.lock': '',
    'packages/a/package.json': manifest({ name: 'a' }),
    'packages/b/package.json': manifest({ name: 'b' }),
    'packages/site/package.json': manifest({ name: 'site', private: true }),
  };

  test('has its root and each publishable package set up', async () => {
    const { result, json, todo } = await initialised(files);
    expect(result.packages.map(({ directory }) => directory)).toEqual(['.', 'packages/a', 'packages/b']);
    expect(Object.keys(json('package.json'))).toEqual(['private', 'workspaces', 'scripts']);
    expect(todo).toContain('yarn add -D -W ');
  });

  test('is left as it was when one package cannot be edited', async () => {
    const dir = project({ ...files, 'packages/b/package.json': manifest({ name: 'b', scripts: [] }) });
    const before = bytesIn(dir);
    await expect(init(dir)).rejects.toThrow(/"scripts" in .*b.package.json is not an object/);
    expect(bytesIn(dir)).toEqual(before);
  });
});

test('a dry run writes nothing, and a run that was killed after any file is finished by the next', async () => {
  const files = {
    'package.json': manifest({ files: undefined, scripts: { test: 'vitest' } }),
    'tsconfig.json': { compilerOptions: { allowJs: true, outDir: 'dist' } },
    'tsconfig.cjs.json': { extends: './tsconfig.json', compilerOptions: { outDir: 'cjs' } },
    'src/a.ts': '/** @sealed */ export class A {}',
  };
  const { dir: whole, result } = await initialised(files);
  const order = result.packages[0].edits.map(({ file }) => file);
  expect(order).toHaveLength(7);
  for (let written = 0; written < order.length; written++) {
    const dir = project(files);
    for (const file of order.slice(0, written)) cpSync(join(whole, file), join(dir, file));
    const before = bytesIn(dir);
    await init(dir, { dryRun: true });
    expect(bytesIn(dir)).toEqual(before);
    await init(dir);
    expect(bytesIn(dir)).toEqual(bytesIn(whole));
  }
});
