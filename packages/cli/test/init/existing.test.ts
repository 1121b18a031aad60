import { expect, test } from 'vitest';
import { initialised, manifest } from './project.js';

test('the folder and the levels of an api-extractor.json are taken over, through what it extends', async () => {
  const { json, read } = await initialised({
    'package.json': manifest({ files: undefined }),
    'config/base.json': {
      apiReport: { enabled: true, reportFolder: '<projectFolder>/review/' },
      messages: { extractorMessageReporting: { 'ae-forgotten-export': { logLevel: 'none' } } },
    },
    'config/api-extractor.json': '// comment\n{ "extends": "./base.json", }',
  });
  expect(json('package.json').glassbox).toEqual({ reports: 'review', rules: { 'unnameable-type': 'off' } });
  expect(read('review/.npmignore')).toBe('*~glassbox.api.md\nglassbox-baseline.jsonl\n');
});

test.each([
  [{ enabled: true }, { reports: 'etc' }, false],
  [{ enabled: false }, {}, false],
  [{ enabled: true, reportFolder: '../common/api' }, {}, true],
])('the reports %j give %j', async (apiReport, expected, mentioned) => {
  const { json, todo } = await initialised({ 'api-extractor.json': { apiReport } });
  expect([json('package.json').glassbox, todo.includes('api-extractor.json')]).toEqual([expected, mentioned]);
});

test('the scripts that check covers are named and kept, and so are the tsd tests', async () => {
  const scripts = { build: 'tsdown', pack: 'publint && attw --pack', test: 'ava && tsd', api: 'api-extractor run' };
  const { json, todo } = await initialised({ 'package.json': manifest({ scripts }), 'test-d/a.ts': '' });
  expect(json('package.json').scripts).toMatchObject(scripts);
  expect(todo).toContain(
    'covers publint and attw in the "pack" script; tsd in the "test" script; api-extractor in the "api" script.',
  );
  expect(todo).toContain('where they are: test-d/a.ts.');
});

test('without a baseline, the rules of lint that existing tags set off are warnings', async () => {
  const { json } = await initialised({ 'src/index.ts': '/** @internal */ export type A = {};\nexport let a: A;' });
  expect(json('package.json').glassbox.rules).toEqual({
    'internal-leak': 'warning',
    'exposes-less-visible': 'warning',
  });
});

test("a workspace's tsconfig is kept away from the first test", async () => {
  const files = {
    'package.json': { private: true, workspaces: ['a'] },
    'a/package.json': manifest(),
    'tsconfig.json': {},
  };
  expect((await initialised(files)).json('tsconfig.json').exclude).toEqual(['a/blackbox']);
  const inherited = await initialised({
    ...files,
    'b/tsconfig.json': { extends: '../tsconfig.json', compilerOptions: { outDir: 'o' } },
    'tsconfig.json': { include: ['a', 'b'] },
  });
  expect([inherited.json('tsconfig.json').exclude, inherited.todo]).toEqual([
    undefined,
    expect.stringContaining('none was written'),
  ]);
});
