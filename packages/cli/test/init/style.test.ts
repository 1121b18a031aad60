import { expect, test } from 'vitest';
import { withIgnores } from '../../src/init/style/flat-config.js';
import { initialised, manifest } from './project.js';

const IGNORES = "{ ignores: ['b/**'] }";

test.each([
  ['export default [a];', `export default [a, ${IGNORES}];`],
  ['const all = [a];\nexport default all;', `const all = [a, ${IGNORES}];\nexport default all;`],
  ['export default defineConfig([a]);', `export default defineConfig([a, ${IGNORES}]);`],
  ['export default ts.config(a, ...b);', `export default ts.config(a, ...b, ${IGNORES});`],
  ['export default antfu();', `export default [await antfu(), ${IGNORES}].flat();`],
  ["export { default } from 'x';", undefined],
  ["module.exports = require('neostandard')({});", `module.exports = [...require('neostandard')({}), ${IGNORES}];`],
  ['module.exports = shared;', `module.exports = [shared, ${IGNORES}].flat();`],
])('the flat configuration %j', (before, after) => {
  expect(withIgnores('eslint.config.js', before, ['b/**'])).toBe(after);
});

const withTool = (devDependencies, files = {}, fields = {}) =>
  initialised({ 'package.json': manifest({ devDependencies, ...fields }), ...files }, { testable: false });
const ignores = ['blackbox/**'];

test.each([
  ['0.60.0', { space: true }, { space: true, ignores }],
  ['^1.2.0', undefined, { ignores }],
  ['^1.2.0', { space: true }, [{ space: true }, { ignores }]],
  ['^1.2.0', [{ space: true }], [{ space: true }, { ignores }]],
])('xo %s with %j', async (range, xo, expected) => {
  expect((await withTool({ xo: range }, {}, { xo })).json('package.json').xo).toEqual(expected);
});

test.each([
  ['1.9.4', {}, { ignore: ['blackbox'] }],
  ['2.1.2', {}, { includes: ['**', '!blackbox'] }],
  ['2.1.2', { extends: ['x'] }, { includes: ['!blackbox'] }],
])('Biome %s with %j', async (range, config, expected) => {
  expect((await withTool({ '@biomejs/biome': range }, { 'biome.json': config })).json('biome.json').files).toEqual(
    expected,
  );
});

test('an ignore file that a script names is not relied on', async () => {
  const scripts = { lint: 'eslint --ignore-path .gitignore . && prettier -c --ignore-path .gitignore .' };
  const { json, read } = await withTool({}, { '.eslintrc.json': {} }, { scripts });
  expect(json('.eslintrc.json').ignorePatterns).toEqual(['*.api.md', '/blackbox/']);
  expect(read('api/.prettierrc.yaml')).toBe('requirePragma: true\n');
});

test("the root's tools are kept away from a package that is set up by itself", async () => {
  const { read, result } = await initialised(
    {
      'package.json': { private: true, workspaces: ['a'], devDependencies: { prettier: '3' } },
      'a/package.json': manifest(),
    },
    { testable: false, filter: ['lib'] },
  );
  expect(read('.prettierignore')).toBe('*.api.md\n/a/blackbox/\n');
  expect(result.packages.map(({ directory }) => directory)).toEqual(['.', 'a']);
});

test('a configuration that cannot be edited is left, with the patterns', async () => {
  const { todo } = await withTool({}, { 'eslint.config.js': "export { default } from 'x';" });
  expect(todo).toMatch(/eslint could not be edited[^]*blackbox\/\*\*/);
});
