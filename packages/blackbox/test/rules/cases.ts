// Each case changes a sound package, and lists all that the rules together may say about it: nothing, for a near miss.
import { manifest, sound } from './fixture.js';

const add = sound['index.js'];
const declared = sound['index.d.ts'];
const commonjs = (code, fields = {}) => ({
  'package.json': manifest({ type: 'commonjs', ...fields }),
  'index.js': `${code}\nexports.add = (a, b) => a + b;`,
});

/** A workspace of `lib` and its siblings, so that dependencies need no registry. */
export const workspace = (lib, siblings) => ({
  'package.json': { private: true, workspaces: ['*'] },
  'package-lock.json': {},
  ...Object.fromEntries(Object.entries({ ...sound, ...lib }).map(([file, text]) => [`lib/${file}`, text])),
  ...siblings,
});
export const sibling = (name, files = sound, fields = {}) => ({
  ...Object.fromEntries(Object.entries(files).map(([file, text]) => [`${name.replace(/\W/g, '')}/${file}`, text])),
  [`${name.replace(/\W/g, '')}/package.json`]: manifest({ name, ...fields }),
});
const untyped = { 'index.js': add };

export const cases = {
  'missing-file': {
    'a file imported but left out of "files", in code and in declarations': {
      files: {
        'package.json': manifest({ files: ['index.*'] }),
        'index.js': "export * from './add.js';",
        'index.d.ts': "export * from './add.js';",
        'add.js': add,
        'add.d.ts': declared,
      },
      finds: ['error missing-file index.js:1'],
      says: 'Add add.js to "files"',
    },
    'a lazy import, two files deep': {
      files: { 'index.js': `import './a.js';\n${add}`, 'a.js': "\nexport const f = () => import('./gone.js');" },
      finds: ['error missing-file a.js:2'],
    },
    'an import in the wrong letter case': {
      files: { 'index.js': "export * from './Add.js';", 'add.js': add },
      finds: ['error missing-file index.js:1'],
    },
    'a bin that is not packed': {
      files: { 'package.json': manifest({ bin: { lib: './cli.js' } }) },
      finds: ['error missing-file package.json:7'],
      says: 'bin.lib',
    },
    'what a bin without an extension imports': {
      files: { 'package.json': manifest({ bin: 'cli' }), cli: "#!/usr/bin/env node\nimport './gone.js';" },
      finds: ['error missing-file cli:2'],
    },
    'one file that both "main" and "exports" name': {
      files: { 'package.json': manifest({ main: 'gone.js', exports: { '.': './index.js', './a': './gone.js' } }) },
      finds: ['error missing-file package.json:7'],
    },
    'a "types" target, which is not also an untyped entry point': {
      files: {
        'package.json': manifest({ exports: { types: './types.d.ts', default: './index.js' } }),
        'index.d.ts': undefined,
      },
      finds: ['error missing-file package.json:6'],
    },
    'a stylesheet and a wildcard that "exports" names': {
      files: { 'package.json': manifest({ exports: { '.': './index.js', './s': './s.css', './l/*': './l/*.js' } }) },
      finds: ['error missing-file package.json:7', 'error missing-file package.json:8'],
    },
    'an .mjs entry with no .d.mts': {
      files: {
        ...commonjs('', { exports: { '.': { import: './index.mjs', require: './index.js' } } }),
        'index.mjs': add,
      },
      finds: ['error missing-file package.json:6'],
      says: 'index.mjs has no index.d.mts',
    },
    'a subpath without types, which may be there only for its effects': {
      files: { 'package.json': manifest({ exports: { '.': './index.js', './on': './on.js' } }), 'on.js': '' },
      finds: ['warning missing-file package.json:7'],
    },
    'as a warning, an older name of a file that has types under its main one': {
      files: {
        ...commonjs('', {
          exports: { '.': { types: './index.d.ts', default: './index.mjs' }, './old': './index.mjs' },
        }),
        'index.mjs': add,
      },
      finds: ['warning types-format-mismatch index.d.ts', 'warning missing-file package.json:10'],
    },
    'a declaration file that another imports, without the errors that follow': {
      files: {
        'index.d.ts': `import type { Amount } from './all.js';\nexport declare function add(a: Amount): Amount;`,
        'all.d.ts': "export * from './amount.js';",
      },
      finds: ['error missing-file all.d.ts:1'],
      says: 'amount.d.ts',
    },
    'a referenced declaration file': {
      files: { 'index.d.ts': '/// <reference path="./g.d.ts" />\nexport declare function add(a: G): G;' },
      finds: ['error missing-file index.d.ts:1'],
    },
    'imports without extensions in an ES module, as one finding': {
      files: { 'index.js': `import './a';\nimport './b';\n${add}`, 'a.js': '', 'b/index.js': '' },
      finds: ['error missing-file index.js:1'],
      says: "Write './a.js'",
    },
    'a #name that "imports" lacks, and a subpath of its own that "exports" lacks': {
      files: { 'index.js': `import '#a';\nimport 'lib/b';\n${add}` },
      finds: ['error missing-file index.js:1', 'error missing-file index.js:2'],
    },
    'not a broken file that nothing reaches': {
      files: { 'script.js': "import './gone.js';\nimport 'gone';", 'old.d.ts': 'export declare const a: Gone;' },
    },
    'not a "module" build, whose imports a bundler completes': {
      files: {
        ...commonjs('', { exports: undefined, main: 'index', module: 'es/index.mjs' }),
        'es/index.mjs': "export * from './add';\nimport './s.css?inline';",
        'es/add.js': add,
        'es/s.css': '',
      },
    },
    'not a "browser" replacement for a file that is not published either': {
      files: { 'package.json': manifest({ browser: { './src/node.js': './src/web.js' } }) },
    },
    'not sources behind a condition of the author': {
      files: { 'package.json': manifest({ exports: { source: './src/index.ts', default: './index.js' } }) },
    },
    'not "types" that "typesVersions" redirects': {
      files: {
        'package.json': manifest({
          exports: undefined,
          main: 'index.js',
          types: 'a.d.ts',
          typesVersions: { '*': { '*': ['t/*'] } },
        }),
        'index.d.ts': undefined,
        't/a.d.ts': declared,
      },
    },
    'not JSON, a folder, a #name or its own name': {
      files: {
        ...commonjs(
          "require('./a');\nrequire('./b/');\nrequire('#c');\n() => require('#fs');\nrequire('lib/package.json');",
          {
            exports: { '.': './index.js', './package.json': './package.json' },
            imports: { '#c': { browser: './a.json', default: './b/main.js' }, '#fs': 'fs' },
          },
        ),
        'a.json': '{}',
        'b/package.json': { main: 'main.js' },
        'b/main.js': '',
      },
    },
    'not what "publishConfig" would name under another package manager': {
      files: { 'package.json': manifest({ publishConfig: { exports: 'gone.js' } }), 'package-lock.json': {} },
    },
  },

  'undeclared-dependency': {
    'a devDependency imported at run time': {
      files: { 'package.json': manifest({ devDependencies: { ms: '2' } }), 'index.js': `import 'ms/a.js';\n${add}` },
      finds: ['error undeclared-dependency index.js:1'],
      says: 'ms, which is only a devDependency',
    },
    'a devDependency named only in a .d.ts': {
      files: {
        'package.json': manifest({ devDependencies: { money: '2' } }),
        'index.d.ts': "export declare function add(a: import('money').Amount): number;",
      },
      finds: ['error undeclared-dependency index.d.ts:1'],
    },
    'an import that only a sibling of the workspace satisfies': {
      workspace: workspace({ 'index.js': "export * from 'core';" }, sibling('core')),
      finds: ['error undeclared-dependency index.js:1'],
    },
    'a private sibling, which installs here and is never published': {
      workspace: workspace(
        { 'package.json': manifest({ dependencies: { core: '1' } }), 'index.js': "export * from 'core';" },
        sibling('core', sound, { private: true }),
      ),
      finds: ['error undeclared-dependency package.json:7'],
      says: 'core, which is private',
    },
    'as a warning, a private sibling that is optional': {
      workspace: workspace(
        { 'package.json': manifest({ optionalDependencies: { core: '1' } }) },
        sibling('core', sound, { private: true }),
      ),
      finds: ['warning undeclared-dependency package.json:7'],
    },
    'not a private sibling of a package that is private too': {
      workspace: workspace(
        { 'package.json': manifest({ private: true, dependencies: { core: '1' } }) },
        sibling('core', sound, { private: true }),
      ),
    },
    'the @types of a dependency, left in devDependencies': {
      workspace: workspace(
        {
          'package.json': manifest({ dependencies: { core: '1' }, devDependencies: { '@types/core': '1' } }),
          'index.d.ts': "export { add } from 'core';",
        },
        sibling('core', untyped),
      ),
      finds: ['error undeclared-dependency index.d.ts:1'],
      says: 'Move @types/core',
    },
    'referenced types, without the errors that follow': {
      files: { 'index.d.ts': '/// <reference types="jest" />\nexport declare function add(a: jest.Mock): number;' },
      finds: ['error undeclared-dependency index.d.ts:1'],
    },
    'a path alias that the build left in': {
      files: commonjs("require('@/add');"),
      finds: ['error undeclared-dependency index.js:1'],
      says: 'path aliases',
    },
    'the CommonJS branch of a UMD wrapper, and a require made by createRequire': {
      files: {
        'index.js': `import { createRequire } from 'module';\nconst require = createRequire(import.meta.url);\nrequire('./umd.cjs');\nconst f = () => require('b');\n${add}`,
        'umd.cjs': "typeof exports === 'object' ? require('a') : define(['a'], () => {});",
      },
      finds: ['error undeclared-dependency index.js:4', 'error undeclared-dependency umd.cjs:1'],
    },
    'as a warning, an import behind a test': {
      files: commonjs("if (process.env.USE_EXTRA) require('extra');"),
      finds: ['warning undeclared-dependency index.js:1'],
    },
    'as a warning, a script that a catch-all wildcard exposes': {
      files: { 'package.json': manifest({ exports: { '.': './index.js', './*': './*' } }), 'x.js': "import 'gulp';" },
      finds: ['warning undeclared-dependency x.js:1'],
    },
    'as a warning, code and declarations that only the spellings of a catch-all expose': {
      files: {
        ...commonjs('', { exports: { '.': './index.js', './*.js': './*.js', './*': './*.js' } }),
        'x.js': "require('gulp');",
        'x.d.ts': "import type { A } from 'yargs';\nexport type B = A | Gone;",
      },
      finds: [
        'warning undeclared-dependency x.d.ts:1',
        'warning broken-declarations x.d.ts:2',
        'warning undeclared-dependency x.js:1',
      ],
    },
    'not a sibling that is declared, nor a type that its @types package serves': {
      workspace: workspace(
        {
          'package.json': manifest({ dependencies: { core: '1', '@types/tree': '1' } }),
          'index.js': "export * from 'core';",
          'index.d.ts':
            '/// <reference types="node" />\nimport type { N } from \'tree\';\nexport declare const add: N;',
        },
        {
          ...sibling('core'),
          ...sibling('@types/tree', { 'index.d.ts': 'export type N = 1;' }, { exports: undefined }),
        },
      ),
    },
    'not an import whose failure is handled, nor what it leads to': {
      files: {
        ...commonjs("try { require('a'); require('./b'); } catch {}\nimport('c').catch(() => {});"),
        'b.js': "require('b');",
      },
    },
    'not builtins, host modules, comments or strings': {
      files: commonjs(
        "require('fs/promises');\n// require('a')\nconst s = \"require('b')\";\nconst f = () => [import('bun:ffi'), require('electron')];",
      ),
    },
    'not the require of a bundle or of AMD': {
      files: commonjs(
        "const modules = [function (require) { require('./a'); require('b'); }];\n(() => { function require() {} require('c'); })();",
      ),
    },
    'not what the "browser" field replaces': {
      files: {
        ...commonjs('', { browser: { './index.js': './web.js', native: false } }),
        'web.js': "require('native');",
      },
    },
    'not a package that the tarball carries': {
      files: {
        'index.js': `import './dist/a.js';\n${add}`,
        'dist/a.js': "import 'inner';",
        'dist/node_modules/inner/package.json': manifest({ name: 'inner' }),
        'dist/node_modules/inner/index.js': '',
      },
    },
    'not an import that the declarations excuse': {
      files: { 'index.d.ts': `// @ts-ignore\nimport type { A } from 'a';\n${declared}` },
    },
  },

  'workspace-protocol': {
    'workspace:* packed by npm': {
      workspace: workspace(
        { 'package.json': manifest({ dependencies: { core: 'workspace:*' } }), 'index.js': "export * from 'core';" },
        sibling('core'),
      ),
      finds: ['error workspace-protocol package.json:7'],
    },
    'link:, which is not also a publint error, a gap and a failed load': {
      files: {
        'package.json': manifest({ dependencies: { core: 'link:../core' } }),
        'index.js': "export * from 'core';",
      },
      finds: ['error workspace-protocol package.json:7'],
    },
    'not workspace:* packed by pnpm': {
      workspace: {
        ...workspace({ 'package.json': manifest({ dependencies: { core: 'workspace:*' } }) }, sibling('core')),
        'package.json': { private: true },
        'package-lock.json': undefined,
        'pnpm-workspace.yaml': 'packages: [lib, core]',
      },
    },
    'not a devDependency, which no consumer installs': {
      files: { 'package.json': manifest({ devDependencies: { core: 'workspace:*' } }) },
    },
  },

  'invalid-manifest': {
    'an "exports" target without ./': {
      files: { 'package.json': manifest({ exports: { '.': 'index.js' } }) },
      finds: ['error invalid-manifest package.json:6'],
    },
    'a bin without a shebang': {
      files: { 'package.json': manifest({ bin: 'index.js' }) },
      finds: ['error invalid-manifest package.json:6'],
    },
    'as a warning, "types" after a condition that consumers set, where the compiler finds them anyway': {
      files: { 'package.json': manifest({ exports: { import: './index.js', types: './index.d.ts' } }) },
      finds: ['warning invalid-manifest package.json:7'],
    },
    'not "types" after a condition that leads to the sources': {
      files: {
        'package.json': manifest({
          exports: { '@lib/source': './src/a', types: './index.d.ts', import: './index.js' },
        }),
      },
    },
    'CommonJS under "module"': {
      files: commonjs('', { exports: { module: './index.js', default: './index.js' } }),
      finds: ['error invalid-manifest package.json:6'],
    },
    'not CommonJS under "module" that only require reaches': {
      files: {
        ...commonjs('', {
          exports: { module: { import: './index.mjs', default: './index.js' }, default: './index.js' },
        }),
        'index.mjs': add,
      },
    },
    'not what publint only suggests': {
      files: { 'package.json': manifest({ repository: 'nowhere', module: 'index.js' }) },
    },
  },

  'broken-declarations': {
    'a .d.ts that names a stripped type, once for all its uses': {
      files: { 'index.d.ts': '\nexport declare function add(a: Amount, b: Amount): Amount;' },
      finds: ['error broken-declarations index.d.ts:2'],
      says: "Cannot find name 'Amount'",
    },
    'imports without extensions, without the errors that follow': {
      files: {
        'index.d.ts': "export { add } from './all.js';",
        'all.d.ts': "export * from './a';\nexport * from './b';",
        'a.d.ts': declared,
        'b.d.ts': 'export {};',
      },
      finds: ['error broken-declarations all.d.ts:1'],
    },
    'names that a dependency lacks, as one finding without the path of the installation': {
      workspace: workspace(
        {
          'package.json': manifest({ dependencies: { core: '1' } }),
          'index.d.ts': "import type * as core from 'core';\nexport declare function add(a: core.A): core.B;",
        },
        sibling('core'),
      ),
      finds: ['error broken-declarations index.d.ts:2'],
      says: '"node_modules/core/index"',
    },
    'a type that does not fit a base of its own': {
      files: { 'index.d.ts': `${declared}\ninterface Map { a: 1 }\nexport interface B extends Map { a: 2 }` },
      finds: ['error broken-declarations index.d.ts:3'],
    },
    'as a warning, a type that does not fit the newest lib': {
      files: { 'index.d.ts': `${declared}\nexport interface B extends Set<1> { union(): 1 }` },
      finds: ['warning broken-declarations index.d.ts:2'],
      says: '"lib" and @types/node',
    },
    'as a warning, names that only an older @types/node has': {
      files: { 'index.d.ts': `${declared}\nexport type A = NodeJS.Global;\nexport type { Gone } from 'node:fs';` },
      finds: ['warning broken-declarations index.d.ts:2', 'warning broken-declarations index.d.ts:3'],
    },
    'as a warning, a name that one major version of a peer lacks': {
      workspace: workspace(
        {
          'package.json': manifest({ peerDependencies: { core: '>=0.1' } }),
          'index.d.ts': `${declared}\nexport type A = import('core').A;`,
        },
        sibling('core'),
      ),
      finds: ['warning broken-declarations index.d.ts:2'],
      says: "consumer's version of core",
    },
    'a global that one file declares twice': {
      files: { 'index.d.ts': `${declared}\ndeclare global { const a: 1; const a: 1 }` },
      finds: ['error broken-declarations index.d.ts:2'],
    },
    'not a global that both halves of a dual package declare': {
      files: {
        'package.json': manifest({ exports: { import: './index.js', require: './index.cjs' } }),
        'index.cjs': 'exports.add = () => 1;',
        'index.d.ts': `${declared}\ndeclare global { const a: 1 }`,
        'index.d.cts': `${declared}\ndeclare global { const a: 1 }`,
      },
    },
    'not imports without extensions behind a condition of bundlers': {
      files: {
        'package.json': manifest({ exports: { browser: './web.js', default: './index.js' } }),
        'web.js': "export * from './index';",
        'web.d.ts': "export { add } from './index';",
      },
    },
    'not Node and DOM types, nor a stylesheet': {
      files: { 'index.d.ts': "import './s.css';\nexport declare function add(a: Buffer): Element;", 's.css': '' },
    },
  },

  'load-failure': {
    'an entry point that throws, once for both modes': {
      files: commonjs("\nthrow new TypeError('no');"),
      finds: ['error load-failure index.js:2'],
      says: "import('lib') and require('lib') throws TypeError: no",
    },
    'a syntax error': {
      files: commonjs('\nconst = 1;'),
      finds: ['error load-failure index.js:2'],
    },
    'a rejection that nothing handles': {
      files: { 'index.js': `${add}\nPromise.reject(new Error('late'));` },
      finds: ['error load-failure index.js:2'],
    },
    'a top-level await that never settles': {
      files: { 'index.js': `${add}\nawait new Promise(() => {});` },
      finds: ['error load-failure index.js'],
      says: 'waits for ever',
    },
    'a file that is read from the source tree': {
      files: commonjs("require('fs').readFileSync(__dirname + '/data.txt');"),
      finds: ['error load-failure index.js:1'],
      says: "open 'data.txt'",
    },
    'the development build': {
      files: {
        'package.json': manifest({ exports: { development: './dev.js', default: './index.js' } }),
        'dev.js': 'window.debug = true;',
      },
      finds: ['error load-failure dev.js:1'],
      says: 'under the development condition',
    },
    'not a timer that stays, a little output, or a browser build': {
      files: {
        'package.json': manifest({ exports: { browser: './web.js', default: './index.js' } }),
        'index.js': `${add}\nsetInterval(() => {}, 1000);\nconsole.log('{"fault":1}');`,
        'web.js': 'window.a = 1;',
      },
    },
    'not an entry point for another runtime': {
      files: {
        'package.json': manifest({ exports: { '.': './index.js', './deno': './deno.js' } }),
        'deno.js': 'export const { open } = Deno;',
        'deno.d.ts': 'export declare const open: typeof Deno.open;',
      },
      finds: ['warning not-analysed'],
      says: 'another runtime',
    },
    'not a dependency whose install script did not run': {
      workspace: workspace(
        { 'package.json': manifest({ dependencies: { core: '1' } }), 'index.js': `import 'core';\n${add}` },
        sibling('core', { 'index.js': "throw new Error('not built');" }, { scripts: { install: 'exit 1' } }),
      ),
      finds: ['warning not-analysed'],
      says: 'core has an install script',
    },
  },

  'types-runtime-mismatch': {
    'a declared value that is absent': {
      files: { 'index.d.ts': `${declared}\nexport declare class Sum {}` },
      finds: ['error types-runtime-mismatch index.d.ts:2'],
    },
    'a value that only one half of a dual package has': {
      files: {
        'package.json': manifest({ exports: { import: './index.js', require: './index.cjs' } }),
        'index.cjs': '',
        'index.d.cts': declared,
      },
      finds: ['error types-runtime-mismatch index.d.cts:1'],
    },
    'many absent values as one finding, and as a warning a symbol that only brands a type': {
      files: {
        'index.d.ts': `${declared}\nexport const a: 1, b: 1, c: 1, d: 1, e: 1, f: 1, g: 1, h: 1, i: 1;\nexport const brand: unique symbol;`,
      },
      finds: ['error types-runtime-mismatch index.d.ts:2', 'warning types-runtime-mismatch index.d.ts:3'],
    },
    'as a warning, a value that is not declared': {
      files: { 'index.js': `${add}\nexport const extra = 1, _hidden = 2;` },
      finds: ['warning types-runtime-mismatch index.js'],
      says: 'exports extra at run time',
    },
    'as a warning, a CommonJS export that Node cannot detect': {
      files: { ...commonjs(''), 'index.js': 'Object.assign(exports, { add() {} });' },
      finds: ['warning types-runtime-mismatch index.js'],
      says: 'cannot import add',
    },
    'not types, type-only exports, const enums or namespaces of them': {
      files: {
        'index.d.ts': `${declared}\ndeclare class A {}\nexport type { A };\nexport interface B {}\nexport declare const enum C { D }\nexport declare namespace E { type F = 1; const enum G { H } }`,
      },
    },
    'of `export =`, only the members that an ES module cannot import': {
      files: {
        ...commonjs(''),
        'index.js': 'module.exports = Object.assign(function add() {}, { zero: 0, one: 1 });',
        'index.d.ts': 'declare function add(): void;\ndeclare namespace add { const zero: 0 }\nexport = add;',
      },
      finds: ['warning types-runtime-mismatch index.js'],
      says: "`import { zero } from 'lib'`",
    },
  },

  'testable-outside-tests': {
    'the runtime in published code, which is not also an undeclared dependency': {
      files: { 'index.js': `import { internals } from '@glassbox/testable';\n${add}` },
      finds: ['error testable-outside-tests index.js:1'],
    },
    'a published test that nothing reaches, and a generated module': {
      files: { 'a.test.js': "import * as a from './a.testable.js';", '.testable/a.testable.ts': '' },
      finds: ['error testable-outside-tests .testable/a.testable.ts', 'error testable-outside-tests a.test.js:1'],
    },
    'a black-box test': {
      files: {
        'package.json': manifest({ files: ['index.*'] }),
        'blackbox/a.test.ts': "\nimport * as a from '../index.testable.js';",
      },
      finds: ['error testable-outside-tests blackbox/a.test.ts:2'],
    },
    'not a white-box test that stays out of the tarball, a plugin, or a comment': {
      files: {
        'package.json': manifest({ files: ['*.js', '*.d.ts'] }),
        'index.js': `// import './a.testable.js'\n${add}`,
        'vitest.config.js': "import { testable } from '@glassbox/testable/vite';",
        'test/a.test.ts': "import * as a from '../index.testable.js';",
      },
    },
  },

  'not-analysed': {
    'a package with no types, which still gets the other checks': {
      files: { 'index.js': "import './gone.js';", 'index.d.ts': undefined },
      finds: ['warning not-analysed', 'error missing-file index.js:1'],
      says: 'lib has no types',
    },
  },
};
