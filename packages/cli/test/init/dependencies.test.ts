import { expect, test } from 'vitest';
import { initialised, manifest } from './project.js';

const TESTABLE = '@glassbox/testable';
const workspace = (devDependencies, files = {}, options = {}) =>
  initialised(
    {
      'package.json': { private: true, workspaces: ['packages/*'], devDependencies },
      'packages/a/package.json': manifest(),
      ...files,
    },
    options,
  );

test.each([
  [{ glassbox: '^0.1.0' }, { [TESTABLE]: '^0.1.0', glassbox: '^0.1.0' }],
  [
    { glassbox: 'catalog:', [TESTABLE]: 'catalog:' },
    { [TESTABLE]: 'catalog:', glassbox: 'catalog:' },
  ],
  [{ glassbox: 'file:vendor/glassbox-0.1.0.tgz' }, { [TESTABLE]: 'file:../../vendor/glassbox-testable-0.1.0.tgz' }],
  [{ glassbox: './g.tgz', [TESTABLE]: './t.tgz' }, { [TESTABLE]: 'file:../../t.tgz' }],
  [{ 'glassbox-monorepo': 'git+https://example.com/g.git#v1' }, { [TESTABLE]: 'git+https://example.com/g.git#v1' }],
  [{ glassbox: 'file:elsewhere/glassbox-0.1.0.tgz' }, undefined],
  [{}, undefined],
])('where the root has %j, a package gets %j', async (root, expected) => {
  const { json, todo } = await workspace(root, { 'vendor/glassbox-testable-0.1.0.tgz': '' });
  expect(json('packages/a/package.json').devDependencies).toEqual(expected);
  expect(json('package.json').devDependencies).toEqual(root);
  expect(todo).toMatch(expected ? /^npm install$/m : /^npm add -D \S+\/tarballs\/\*\.tgz$/m);
});

test("under Yarn 4, a package's scripts reach the root's command", async () => {
  const { json } = await workspace({ glassbox: './g.tgz' }, { '.yarnrc.yml': '' }, { testable: false });
  expect(json('packages/a/package.json').scripts['glassbox:check']).toBe('run -T glassbox check');
});

test('vendored tarballs are not published with the package', async () => {
  const devDependencies = { glassbox: 'file:vendor/glassbox-0.1.0.tgz' };
  const { read } = await initialised({ 'package.json': manifest({ files: undefined, devDependencies }) });
  expect(read('vendor/.npmignore')).toBe('glassbox-*.tgz\n');
});

test.each([
  ['vitest', {}, { testable: false }],
  ['jest', {}, { testable: false }],
  ['node --test a.js', {}, { testable: false }],
  ['vitest', { vitest: '^2.1.0' }, {}],
  ['ava', {}, {}],
  ['bun test', {}, {}],
])('with %s, %j and %j, no file mentions testable imports', async (command, more, options) => {
  const { files, read } = await initialised(
    {
      'package.json': manifest({
        scripts: { test: command },
        devDependencies: { glassbox: '0.1.0', prettier: '3', ...more },
      }),
      'tsconfig.json': { include: ['src'] },
      'test/a.test.ts': '',
    },
    options,
  );
  expect(files.filter((file) => read(file).includes('testable'))).toEqual([]);
});

test.each([
  ['~5.4.0', {}, ['chai', 'mocha']],
  ['~5.4.0', { types: [] }, []],
  ['^6.0.0', {}, undefined],
])(
  'with TypeScript %s and %j, the @types that Glassbox brings stay out of the build',
  async (typescript, compilerOptions, types) => {
    const installed = (name, dependencies = {}) => ({ [`node_modules/${name}/package.json`]: { name, dependencies } });
    const { json } = await initialised({
      'package.json': manifest({
        devDependencies: { glassbox: '0.1.0', typescript, runner: '1', '@types/mocha': '1' },
      }),
      'tsconfig.json': { compilerOptions },
      ...installed('glassbox', { '@types/node': '24', '@types/chai': '5' }),
      ...installed('runner', { '@types/chai': '5' }),
      ...installed('@types/node'),
      ...installed('@types/chai'),
      ...installed('@types/mocha'),
    });
    expect(json('tsconfig.json').compilerOptions.types).toEqual(types);
  },
);
