// Cases as in cases.ts: what Node resolves, and what a package needs after it has loaded.
import { sibling, workspace } from './cases.js';
import { manifest, sound } from './fixture.js';

const add = sound['index.js'];
const declared = sound['index.d.ts'];
const lazy = (specifier) => `const load = (name) => import(${specifier});\n${add}`;
const reading = (code, fields = {}) => ({
  'package.json': manifest({ files: ['index.*', 'packed'], ...fields }),
  'index.js': `import fs from 'node:fs';\nimport path from 'node:path';\nimport { fileURLToPath } from 'node:url';\n${code}\n${add}`,
  'assets/page.html': '',
  'packed/page.html': '',
});
const versioned = (typesVersions, fields = {}) => ({
  'package.json': manifest({
    exports: undefined,
    types: 'index.d.ts',
    files: ['index.*', 't'],
    typesVersions,
    ...fields,
  }),
});

export const resolutionCases = {
  resolution: {
    'the module-sync branch, and the one that older versions of Node take': {
      files: {
        'package.json': manifest({ exports: { 'module-sync': './index.js', default: './old.js' } }),
        'index.js': lazy("'./a.js'"),
        'old.js': lazy("'./b.js'"),
        'old.d.ts': declared,
      },
      finds: ['error missing-file index.js:1', 'error missing-file old.js:1'],
    },
    'the condition after an array in which nothing matches': {
      files: {
        'package.json': manifest({ exports: { import: [{ worker: './w.js' }], default: './index.js' } }),
        'w.js': add,
        'index.js': `throw new Error('no');\n${add}`,
      },
      finds: ['error load-failure index.js:1'],
    },
    'as a warning, an item of an array that Node never gets to, and not an invalid one that it passes over': {
      files: { 'package.json': manifest({ exports: { '.': ['std:lib', './index.js', './gone.js'] } }) },
      finds: ['warning missing-file package.json:9'],
    },
    'a file behind two conditions at once': {
      files: {
        'package.json': manifest({ exports: { browser: { development: './dev.js' }, default: './index.js' } }),
        'dev.js': lazy("'./gone.js'"),
      },
      finds: ['error missing-file dev.js:1'],
    },
    'what each branch of "imports" imports': {
      files: {
        'package.json': manifest({ imports: { '#a': { 'module-sync': './a.js', browser: 'web', default: './b.js' } } }),
        'index.js': lazy("'#a'"),
        'a.js': "import 'engine';",
        'b.js': '',
      },
      finds: ['error undeclared-dependency a.js:1', 'error undeclared-dependency index.js:1'],
    },
    'a pattern of "imports" that a computed import needs': {
      files: { 'package.json': manifest({ imports: { '#l/*': './l/*.js' } }), 'index.js': lazy('`#l/${name}`') },
      finds: ['error missing-file index.js:1'],
      says: 'l/*.js',
    },
    'as a warning, targets of "imports" that nothing published asks for': {
      files: { 'package.json': manifest({ imports: { '#src/*': './src/*.js', '#test': './test.js' } }) },
      finds: ['warning missing-file package.json:7'],
    },
    'a folder of "typesVersions" for older compilers': {
      files: versioned({ '<5.0': { '*': ['ts4/*'] } }),
      finds: ['error missing-file package.json:13'],
    },
    'a folder of "typesVersions" that lacks the main declarations': {
      files: { ...versioned({ '<5.0': { '*': ['t/*'] } }), 't/other.d.ts': '' },
      finds: ['error missing-file package.json:13'],
      says: 't/index.d.ts',
    },
    'not a target of "typesVersions" that has a fallback': {
      files: versioned({ '<5.0': { '*': ['ts4/*', '*'] } }),
    },
  },

  'what a package needs later': {
    'a URL beside the module': {
      files: reading("const f = () => fs.readFileSync(new URL('./assets/page.html', import.meta.url));"),
      finds: ['error missing-file index.js:4'],
      says: 'Add assets/page.html to "files"',
    },
    'a folder, through constants and before a computed name': {
      files: reading(
        "const here = path.dirname(fileURLToPath(import.meta.url));\nconst dir = path.join(here, 'assets');\nconst f = (name) => fs.readFileSync(`${dir}/${name}.html`);",
      ),
      finds: ['error missing-file index.js:6'],
    },
    'a worker that is nowhere': {
      files: reading("const f = () => new Worker(import.meta.dirname + '/worker.js');"),
      finds: ['error missing-file index.js:4'],
    },
    'as a warning, a file that is nowhere and is not seen to be read': {
      files: reading("const f = (use) => use(path.join(import.meta.dirname, 'schema.sql'));"),
      finds: ['warning missing-file index.js:4'],
    },
    'not what is packed, written, tested for, caught or outside': {
      files: reading(`const url = (name) => new URL(name, import.meta.url);
const cache = new URL('cache.json', import.meta.url);
const f = () => {
  fs.readdirSync(new URL('packed', import.meta.url));
  fs.writeFileSync(cache, fs.readFileSync(cache));
  if (fs.existsSync(new URL('assets', import.meta.url))) fs.readFileSync(new URL('assets/page.html', import.meta.url));
  try { fs.readFileSync(new URL('local.json', import.meta.url)); } catch {}
  fs.readFileSync(new URL('../../package.json', import.meta.url));
};`),
    },
    'a folder that a computed import needs': {
      files: reading('const f = (name) => import(`./assets/${name}.js`);'),
      finds: ['error missing-file index.js:4'],
    },
    'as a warning, an optional peer in the declarations of the main entry point, unless they excuse it': {
      workspace: workspace(
        {
          'package.json': manifest({
            peerDependencies: { a: '1', b: '1' },
            peerDependenciesMeta: { a: { optional: true }, b: { optional: true } },
          }),
          'index.d.ts': `import './more.js';\n/** @ts-ignore */\nimport type * as b from 'b';\n${declared}`,
          'more.d.ts': "export type A = typeof import('a');",
        },
        { ...sibling('a'), ...sibling('b') },
      ),
      finds: ['warning undeclared-dependency more.d.ts:1'],
      says: 'a, which is an optional peer',
    },
  },
};
