// `exports` and `imports`, against Node itself.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { project } from '@glassbox/fixtures';
import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { listEntryPoints } from '../src/entries/entry-points.js';
import { exportsMap, NODE_CONDITIONS, resolveExport, resolveImport } from '../src/entries/exports-map.js';

const FILES = ['a.js', 'b.js', 'c d.js', 'x/a.js', 'x/b.js', 'node_modules/dep/index.js'];
const TARGETS = ['./a.js', './b.js', './c%20d.js', './x/*.js', './*.js', 'dep', null];
const INVALID = ['../a.js', './x/../a.js', './node_modules/dep/index.js', './%2e/a.js', '/a.js', 'std:a', 1];
const CONDITIONS = ['import', 'require', 'node', 'module-sync', 'node-addons', 'browser', 'custom', 'default'];
const KEYS = ['k', 'k/a', 'k/*', 'k/*.js', '*', 'k/*/*', 'k/'];
const REQUESTS = ['k', 'k/a', 'k/b', 'k/b.js', 'a', 'k/../a', 'k/x/a'];

const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(...TARGETS, ...TARGETS, ...INVALID),
    fc.array(tie('value'), { maxLength: 3 }),
    { weight: 2, arbitrary: fc.dictionary(fc.constantFrom(...CONDITIONS), tie('value'), { maxKeys: 4 }) },
  ),
}));
const maps = fc.sample(fc.dictionary(fc.constantFrom(...KEYS), value, { minKeys: 1 }), { seed: 7, numRuns: 150 });
const prefixed = (prefix, map) => Object.fromEntries(Object.entries(map).map(([key, inner]) => [prefix + key, inner]));

const ASK = `
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
const ways = { import: (name) => fileURLToPath(import.meta.resolve(name)), require: createRequire(import.meta.url).resolve };
export default (mode, name) => {
  try {
    const path = ways[mode](name);
    return existsSync(path) ? path : null;
  } catch {
    return null;
  }
};`;

it('resolves generated maps as Node does', () => {
  const manifests = maps.map((map) => ({ name: 'lib', exports: prefixed('./', map), imports: prefixed('#', map) }));
  const questions = manifests.flatMap((_, index) =>
    ['import', 'require'].flatMap((mode) =>
      REQUESTS.flatMap((request) => [`lib/${request}`, `#${request}`].map((name) => ({ index, mode, name }))),
    ),
  );
  const dir = project({
    ...Object.fromEntries(
      manifests.flatMap((manifest, index) => [
        [`${index}/package.json`, manifest],
        [`${index}/ask.mjs`, ASK],
        ...FILES.map((file) => [`${index}/${file}`, '']),
      ]),
    ),
    'main.mjs': `const answers = [];
for (const { index, mode, name } of ${JSON.stringify(questions)})
  answers.push((await import('./' + index + '/ask.mjs')).default(mode, name));
console.log(JSON.stringify(answers));`,
  });
  const flags = ['--no-deprecation', '--conditions=custom', 'main.mjs'];
  const answers = JSON.parse(execFileSync(process.execPath, flags, { cwd: dir, encoding: 'utf8' }));
  const wrong = questions.flatMap(({ index, mode, name }, at) => {
    const { exports, imports } = manifests[index];
    const conditions = [mode, 'custom', ...NODE_CONDITIONS];
    const target = name.startsWith('#')
      ? resolveImport(imports, name, conditions)?.replace(/^\.\//, '').replace(/^dep$/, 'node_modules/dep/index.js')
      : resolveExport(exportsMap(exports), name.replace('lib', '.'), conditions);
    const ours = FILES.includes(target) ? join(dir, String(index), target) : null;
    return ours === answers[at] ? [] : [{ map: JSON.stringify(maps[index]), mode, name, ours, node: answers[at] }];
  });
  expect(wrong.slice(0, 3)).toEqual([]);
  expect(answers.filter(Boolean).length).toBeGreaterThan(300);
});

it('takes module-sync for both modes, and goes on after an array in which nothing matches', () => {
  const list = (exports) => listEntryPoints({ name: 'lib', exports }, []).map(({ mode, runtime }) => [mode, runtime]);
  expect(list({ 'module-sync': './a.mjs', default: './a.js' })).toEqual([
    ['import', 'a.mjs'],
    ['require', 'a.mjs'],
  ]);
  expect(list({ import: [{ worker: './w.mjs' }], default: './a.mjs' })[0]).toEqual(['import', 'a.mjs']);
});
