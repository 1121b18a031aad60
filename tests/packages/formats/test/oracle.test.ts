// Whatever Are the Types Wrong reports for node16 and bundler resolution, the package rules report too.
import { readFileSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { checkPackage, Package } from '@arethetypeswrong/core';
import { compile, readConfig, readManifest, readSurface, sharingCompiler } from '@glassbox/core';
import { listFiles } from '@glassbox/core/plumbing';
import { ifExhaustive, project } from '@glassbox/fixtures';
import { expect, test } from 'vitest';
import { readFacts } from '../../../../packages/blackbox/dist/rules/read-facts.js';

/** The kinds of fault that answer each of the oracle's. A cause of its own, such as wrong syntax, stands for what follows. */
const ANSWERS = {
  FalseCJS: ['false-commonjs', 'commonjs-syntax'],
  FalseESM: ['false-esm', 'esm-syntax'],
  FalseExportDefault: ['false-default', 'false-esm', 'commonjs-syntax'],
  MissingExportEquals: ['missing-export-equals', 'false-default', 'false-esm', 'commonjs-syntax'],
  CJSOnlyExportsDefault: ['only-exports-default', 'commonjs-syntax'],
  NamedExports: ['undetected-names', 'esm-syntax'],
  UnexpectedModuleSyntax: ['esm-syntax', 'commonjs-syntax'],
  CJSResolvesToESM: ['require-of-esm', 'mode-not-offered'],
  NoResolution: ['mode-not-offered', 'folder-import', 'no-main'],
  FallbackCondition: ['types-by-fallback', 'untyped'],
  UntypedResolution: ['untyped'],
  InternalResolutionError: ['unresolved'],
};

/** What each tool finds in an installed package, with the files and subpaths that each finding is about. */
async function findings(dir) {
  const manifest = readManifest(dir);
  const { name, version } = manifest;
  const files = listFiles(dir);
  const root = `/node_modules/${name}/`;
  const contents = Object.fromEntries(files.map((file) => [root + file, readFileSync(join(dir, file), 'utf8')]));
  const { problems } = await checkPackage(new Package(contents, name, version));
  const theirs = problems
    .filter(({ resolutionKind, resolutionOption }) => (resolutionKind ?? resolutionOption) !== 'node10')
    // An ES-only subpath that says so in its name is no fault.
    .filter(({ kind, entrypoint }) => kind !== 'CJSResolvesToESM' || !entrypoint.endsWith('.mjs'))
    .map(({ kind, entrypoint, implementationFileName, fileName }) => ({
      kind,
      about: entrypoint ?? (implementationFileName ?? fileName).replace(root, ''),
    }));

  const consumerDir = join(dir, '../..');
  const pkg = { name, version, manifest, config: readConfig(manifest), dir, consumerDir, files, gaps: [] };
  const { facts } = await sharingCompiler(() => readFacts(pkg, readSurface(pkg), compile));
  const ours = [
    ...facts.formatFaults.map(({ kind, entry, runtime, location }) => ({
      kind,
      about: [entry, runtime ?? location.file],
    })),
    ...facts.untypedEntries.map(({ entry }) => ({ kind: 'untyped', about: [entry.entry] })),
    ...[...facts.declarationErrors, ...facts.brokenImports.map(({ location }) => location)].map(({ file }) => ({
      kind: 'unresolved',
      about: [file],
    })),
  ];
  const answers = (our, their) => ANSWERS[their.kind].includes(our.kind) && our.about.includes(their.about);
  const lines = (some) => [...new Set(some.map(({ kind, about }) => `${kind} ${[about].flat().at(-1)}`))].toSorted();
  return {
    kinds: [...new Set(theirs.map(({ kind }) => kind))].toSorted(),
    missed: lines(theirs.filter((their) => !ours.some((our) => answers(our, their)))),
    extra: lines(ours.filter((our) => !theirs.some((their) => answers(our, their)))),
  };
}

test.each([
  ['hexoid', ['FalseExportDefault']],
  ['ignore', ['MissingExportEquals']],
  ['klona', ['FalseCJS']],
  ['available-regexp-flags', ['NamedExports']],
  ['node-html-parser', ['CJSOnlyExportsDefault']],
  ['commander', ['FalseCJS', 'UntypedResolution']],
  ['emoji-regex', []],
  ...ifExhaustive(
    ['astring', ['FalseCJS']],
    ['rfdc', ['UntypedResolution']],
    // Node detects no name in this UMD file, which the oracle misses.
    ['moment', [], ['undetected-names moment.js']],
    ['postcss', ['FallbackCondition', 'FalseCJS', 'MissingExportEquals', 'NamedExports', 'UntypedResolution']],
  ),
])('%s', async (name, kinds, extra = []) => {
  const dir = realpathSync(fileURLToPath(new URL(`../node_modules/${name}`, import.meta.url)));
  expect(await findings(dir)).toEqual({ kinds, missed: [], extra });
});

const FLAG = "Object.defineProperty(exports, '__esModule', { value: true });";
const CODE = {
  function: 'module.exports = function f() {};',
  ownDefault: 'function f() {}\nmodule.exports = f;\nf.default = f;',
  chained: 'class F {}\nmodule.exports = exports = F;\nexports.default = F;\nexports.a = 1;',
  staticDefault: 'class F { static default = F; static a = 1 }\nmodule.exports = F;',
  compiled: `${FLAG}\nexports.default = function () {};\nexports.a = 1;`,
  compiledAndAssigned: `${FLAG}\nexports.default = f;\nfunction f() {}\nmodule.exports = exports.default;\nmodule.exports.default = exports.default;`,
  named: 'exports.a = 1;',
  literal: 'const a = 1;\nmodule.exports = { a, default: { a } };',
  opaque: 'const api = { a: 1 };\nmodule.exports = api;',
  umd: "(function (root, factory) { if (typeof module === 'object') module.exports = factory(); else root.f = factory(); })(this, function () { return function () {}; });",
  es: 'export const a = 1;\nexport default function () {}',
};
const TYPES = {
  default: 'export default function f(): void;',
  object: 'declare const o: { a: 1 };\nexport default o;',
  both: 'export default function f(): void;\nexport declare const a: 1;',
  named: 'export declare const a: 1;',
  assigned: 'declare class F { static a: 1 }\nexport = F;',
};

test('every pairing of code and types, in every format', async () => {
  const [files, exports] = [{}, {}];
  for (const [code, js] of Object.entries(CODE)) {
    for (const [types, dts] of Object.entries(TYPES)) {
      for (const [runtime, declarations] of ['cjs cts', 'cjs mts', 'mjs cts', 'js ts'].map((pair) => pair.split(' '))) {
        const name = [code, types, runtime, declarations].join('-');
        Object.assign(files, { [`${name}.${runtime}`]: js, [`${name}.d.${declarations}`]: dts });
        exports[`./${name}`] = { types: `./${name}.d.${declarations}`, default: `./${name}.${runtime}` };
      }
    }
  }
  Object.assign(files, { 'a.js': '', 'b.d.ts': "export * from './gone';", 'b.js': '' });
  Object.assign(exports, {
    './import': { import: './b.js' },
    './require': { require: './b.js' },
    './fallback': { node: './a.js', default: './b.js' },
    './bundler': { node: './b.js', default: './a.js' },
  });
  files['package.json'] = { name: 'lib', version: '1.0.0', exports };
  const dir = project(
    Object.fromEntries(Object.entries(files).map(([file, text]) => [`node_modules/lib/${file}`, text])),
  );
  const { kinds, missed, extra } = await findings(join(dir, 'node_modules/lib'));
  expect(kinds).toEqual(Object.keys(ANSWERS).toSorted());
  expect(missed).toEqual([]);
  // With ES declarations for CommonJS, the oracle neither looks for names nor minds `export =`.
  expect(extra.filter((line) => !/^(?:undetected-names|unresolved) .*-cjs-mts\./.test(line))).toEqual([]);
});
