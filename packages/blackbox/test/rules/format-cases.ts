// Cases as in cases.ts, where no code is loaded. tests/packages/formats compares many more with Are the Types Wrong.
import { manifest, sound } from './fixture.js';

const declared = sound['index.d.ts'];
const DEFAULT = 'export default function add(): number;';
const commonjs = (code, types = DEFAULT, fields = {}) => ({
  'package.json': manifest({ type: 'commonjs', ...fields }),
  'index.js': code,
  'index.d.ts': types,
});
const dual = (exports, files = {}) => ({
  'package.json': manifest({ exports }),
  'index.cjs': 'exports.add = () => 1;',
  ...files,
});

export const formatCases = {
  'module formats': {
    'CommonJS types for an ES module': {
      files: dual({ types: './a.d.cts', import: './index.js', require: './index.cjs' }, { 'a.d.cts': declared }),
      finds: ['warning types-format-mismatch a.d.cts'],
      says: "`import lib from 'lib'` compiles",
    },
    'ES types for CommonJS': {
      files: dual({ types: './index.d.ts', require: './index.cjs', default: './index.js' }),
      finds: ['warning types-format-mismatch index.d.ts'],
      says: 'TS1479',
    },
    'as an error, ES types that leave no way to import CommonJS': {
      files: dual(
        { types: './index.d.ts', import: './index.cjs' },
        { 'index.cjs': 'Object.assign(exports, { add() {} });' },
      ),
      finds: ['error types-format-mismatch index.d.ts'],
    },
    'a false default export': {
      files: commonjs('module.exports = () => 1;'),
      finds: ['warning default-export-mismatch index.d.ts:1'],
      says: "`import lib from 'lib'; lib.default`",
    },
    'as an error, a default export that an ES module lacks': {
      files: { 'index.d.ts': `${declared}\nexport default add;` },
      finds: ['error default-export-mismatch index.d.ts:1'],
    },
    'a missing `export =`': {
      files: commonjs('function add() {}\nmodule.exports = add;\nmodule.exports.default = add;'),
      finds: ['warning default-export-mismatch index.d.ts:1'],
      says: '`export =`',
    },
    'only exports.default': {
      files: commonjs("Object.defineProperty(exports, '__esModule', { value: true });\nexports.default = () => 1;"),
      finds: ['warning default-export-mismatch index.js:2'],
    },
    'properties of `export =` that Node does not detect, and not those that it does through another file': {
      files: {
        ...commonjs("module.exports = require('./a');", 'declare const lib: { a: 1; b: 1 };\nexport = lib;'),
        'a.js': "exports.a = 1;\nexports['b'.trim()] = 1;",
      },
      finds: ['warning types-runtime-mismatch index.js'],
      says: 'cannot import b by name',
    },
    'as an error, ES syntax in CommonJS': {
      files: commonjs(`\n${sound['index.js']}`, declared),
      finds: ['error module-format-mismatch index.js:2'],
    },
    'as an error, CommonJS in an ES module that the entry point imports': {
      files: { 'index.js': `import './a.js';\n${sound['index.js']}`, 'a.js': "import 'fs';\nmodule.exports = 1;" },
      finds: ['error module-format-mismatch a.js:2'],
    },
    'as a warning, such a file that only a wildcard exposes': {
      files: {
        'package.json': manifest({ exports: { '.': './index.js', './src/*.js': './src/*.js' } }),
        'src/a.js': 'module.exports = 1;',
        'src/a.d.ts': 'export {};',
      },
      finds: ['warning module-format-mismatch src/a.js:1'],
    },
    'not an ES module that tests for CommonJS, or makes its own require': {
      files: {
        'index.js': `import { createRequire } from 'module';\nconst require = createRequire(import.meta.url);\nrequire('fs');\nif (typeof module === 'object') module.exports = 1;\n${sound['index.js']}`,
      },
    },
    'a subpath of a dual package that `require` cannot load': {
      files: dual(
        {
          '.': { require: './index.cjs', default: './index.js' },
          './a': './index.js',
          './b': { import: './index.js' },
        },
        { 'index.d.cts': declared },
      ),
      finds: ['warning module-format-mismatch package.json:10', 'warning module-format-mismatch package.json:11'],
    },
  },
};
