// What a project that has never heard of Glassbox gets from `lint`.
import { project } from '@glassbox/fixtures';
import { expect, test } from 'vitest';
import { lint } from '../../src/lint/lint.js';
import { library } from './fixture.js';

test('a type that several signatures name is one finding, and its namesake in another file is another', () => {
  const source = (...names) =>
    ['type Grain = { size: number };', ...names.map((name) => `export function ${name}(grain: Grain) {}`)].join('\n');
  const files = {
    'src/index.ts': `${source('sift', 'pour')}\nexport * from './mill.js';`,
    'src/mill.ts': source('mill'),
  };
  expect(lint(project(library(files))).findings).toMatchObject([
    { path: 'sift', detail: 'also pour, at src/index.ts:3:29', related: [{ path: 'pour', line: 3 }] },
    { path: 'mill' },
  ]);
});

test.each([
  ['types', { main: 'index.js', types: 'index.d.ts' }, {}],
  ['nothing but the file beside it', { exports: './index.js' }, {}],
  [
    'types, below a tsconfig of other files',
    { types: 'index.d.ts' },
    { 'tsconfig.json': { files: ['a.ts'] }, 'a.ts': '' },
  ],
])('JavaScript is judged by its hand-written declarations, named by %s', (_, fields, above) => {
  const dir = project({
    ...above,
    'lib/package.json': { name: 'lib', ...fields },
    'lib/index.js': "import 'absent';\nclass Bit {}\nexport const bore = () => new Bit();",
    'lib/index.d.ts': '/** @internal */\nexport interface Hole {}\nexport declare function bore(): Hole;',
    'lib/test/a.js': "import { test } from 'absent';",
  });
  expect(lint(`${dir}/lib`)).toMatchObject({
    findings: [{ rule: 'exposes-less-visible', file: 'index.d.ts', line: 3 }],
    notes: [expect.stringContaining('default options')],
  });
});

test('a dependency without types is no gap, and all that are not installed are one', () => {
  const imports = ['plain', 'left', 'right'].map((name) => `import * as ${name} from '${name}';`).join('\n');
  const files = {
    'src/index.ts': imports,
    'node_modules/plain/package.json': { name: 'plain' },
    'node_modules/plain/index.js': '',
  };
  const manifest = { dependencies: { plain: '1', left: '1', right: '1' } };
  expect(lint(project(library(files, { manifest }))).findings).toMatchObject([
    { rule: 'not-analysed', line: 2, related: [{ line: 3 }] },
  ]);
});

test('"sources" names the source of an entry point', () => {
  const manifest = { exports: './bundle/x.js', glassbox: { sources: { '.': 'src/main.ts' } } };
  const files = { 'src/main.ts': 'type A = {};\nexport let a: A;' };
  expect(lint(project(library(files, { manifest }))).findings).toMatchObject([{ rule: 'unnameable-type' }]);
});

test('the helpers of a computed type are not asked for', () => {
  const source = `type First<S> = S extends \`\${infer F}\${string}\` ? F : never;
type Dash = '-';
type Mode = 'a' | 'b';
export type Separator = Dash | '_';
export declare function first<S>(text: S, mode: Mode): First<S>;`;
  expect(lint(project(library({ 'src/index.ts': source }))).findings).toMatchObject([{ cause: 'src/index.ts#Mode' }]);
});
