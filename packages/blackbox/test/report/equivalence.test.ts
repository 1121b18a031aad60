import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { project, writeFiles } from '@glassbox/fixtures';
import { expect, test } from 'vitest';
import { isSameCode, LISTING } from '../../src/report/equivalence.js';
import { report } from '../../src/report/report.js';
import { surface } from '../../src/surface/surface.js';

const clash = (a, b, x = a, y = b) =>
  `interface ${a} { a: 1 }\ninterface ${b} { b: 1 }\nexport function x(o: ${x}): void;\nexport function y(o: ${y}): void;`;
const nested = (a, b, c, d, used = a) =>
  `type ${a} = ${c}[];\ntype ${b} = ${d}[];\ntype ${c} = 1;\ntype ${d} = 2;\nexport const x: ${used};\nexport const y: ${b};`;

test.each([
  ['a union', "export const a: 'é' | 'y' | null;", "export const a: null | 'y' | 'é';"],
  [
    'unions within unions',
    'export type A = { a: 1 | 2 } | (() => 3 | 4);',
    'export type A = (() => 4 | 3) | { a: 2 | 1 };',
  ],
  ['swapped suffixes', clash('O', 'O_2'), clash('O_2', 'O')],
  ["another tool's suffixes", clash('O$1', 'O$2'), clash('O_3', 'O')],
  ['names that differ only in what they mention', nested('A', 'A_2', 'B', 'B_2'), nested('A_2', 'A', 'B', 'B_2')],
  ['an export under its own name', '// @public\nexport class A {}', '// @public\nclass A_2 {}\nexport { A_2 as A }'],
  ['an import', "import { A } from 'a';\nexport const a: A;", "import { A as A_2 } from 'a';\nexport const a: A_2;"],
  ['a union in a listing', `${LISTING}\nexport type A = 1 | 2;`, `${LISTING}\nexport type A = 2 | 1;`],
])('no drift: %s', (_, a, b) => {
  expect(isSameCode(a, b)).toBe(true);
});

test.each([
  ['a member of a union', 'export type A = 1 | 2;', 'export type A = 1 | 3;'],
  ['a string that looks like one', "export type A = 'a | b';", "export type A = 'b | a';"],
  ['spaces in a string', "export type A = 'a  b';", "export type A = 'a b';"],
  ['an intersection', 'export type A = B & C;', 'export type A = C & B;'],
  [
    'overloads',
    'export function f(a: 1): 1;\nexport function f(): 2;',
    'export function f(): 2;\nexport function f(a: 1): 1;',
  ],
  ['which of two clashing names is meant', clash('O', 'O_2'), clash('O', 'O_2', 'O_2', 'O')],
  ['which is meant, two steps away', nested('A', 'A_2', 'B', 'B_2'), nested('A', 'A_2', 'B', 'B_2', 'A_2')],
  ['an exported name', 'export type A_1 = 1;', 'export type A_2 = 1;'],
  ['a property', 'type O = 1;\nexport type A = { O: O };', 'type O_2 = 1;\nexport type A = { O_2: O_2 };'],
  [
    'a member of a namespace',
    'type O = 1;\nexport namespace N { type O = 2 }',
    'type O_2 = 1;\nexport namespace N { type O_2 = 2 }',
  ],
  ['a tag', '// @public\nexport class A {}', '// @public @open\nexport class A {}'],
  ["a member's tag", 'export class A {\n// @final\na(): 1 }', 'export class A {\na(): 1 }'],
  ['whether it is exported', 'export class A {}', 'class A {}'],
  ['where an import is from', "import { A } from 'a';", "import { A } from 'b';"],
  ['a closing remark', 'export class A {}\n// Exported as types only: A', 'export class A {}'],
  ['the order of a listing', `${LISTING}\ntype A = 1;\ntype B = 1;`, `${LISTING}\ntype B = 1;\ntype A = 1;`],
])('drift: %s', (_, a, b) => {
  expect(isSameCode(a, b)).toBe(false);
});

test('a rebuild that reorders unions and imports leaves the committed report as it is', async () => {
  const build = (order, union) => ({
    'index.d.ts': `${order.map((name) => `export { ${name} } from './${name}.js';`).join('\n')}\nexport declare const mode: ${union};`,
  });
  const dir = project({
    'package.json': { name: 'lib', version: '1.0.0', exports: { import: './index.mjs', require: './index.js' } },
    'index.js': '',
    'index.mjs': '',
    'index.d.mts': "export { a, b } from './index.js';\nexport declare const mode: 2 | 1;",
    'a.d.ts': 'interface Options { a: 1 }\nexport declare function a(options: Options): void;\nexport {};',
    'b.d.ts': 'interface Options { b: 1 }\nexport declare function b(options: Options): void;\nexport {};',
    ...build(['a', 'b'], '1 | 2'),
  });
  const run = async () => (await report(dir, { update: true, cache: false })).reports;
  expect(await run()).toMatchObject([{ file: 'api/lib.api.md', status: 'missing' }]);
  const committed = readFileSync(join(dir, 'api/lib.api.md'), 'utf8');
  writeFiles(dir, { 'index.d.mts': build(['b', 'a'], '1 | 2')['index.d.ts'] });
  const [rebuilt, ...others] = await run();
  expect([rebuilt.status, rebuilt.diff, others]).toEqual(['unchanged', '', []]);
  expect(rebuilt.text).not.toBe(committed);
  expect(readFileSync(join(dir, 'api/lib.api.md'), 'utf8')).toBe(committed);
});

test('surface says so when declarations do not parse', async () => {
  const dir = project({
    'package.json': { name: 'lib', version: '1.0.0', types: 'index.d.ts' },
    'index.d.ts': '/* never closed\nexport declare const a: 1;',
  });
  expect((await surface(dir, { cache: false })).notes).toEqual([
    expect.stringMatching(/^index\.d\.ts does not parse.*TS1010/),
  ]);
});
