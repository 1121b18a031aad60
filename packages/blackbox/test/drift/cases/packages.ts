import { breaking, compatible, risky, unchanged } from './case.js';

const F = 'export declare function f(x: string): void;';
const commonjs = (text) => ({ 'package.json': { type: 'commonjs' }, 'index.d.ts': text });
const exporting = (exports, files) => ({ 'package.json': { exports }, ...files });
const DEEP = `interface Options { id: string } export declare function f(options: Options): void; export {};`;
const dual = (esm, cjs) =>
  exporting({ import: './index.js', require: './index.cjs' }, { 'index.d.ts': esm, 'index.d.cts': cjs });
const dependent = (text, dependency) => ({
  'index.d.ts': text,
  'node_modules/dep/package.json': { name: 'dep', type: 'module', types: 'index.d.ts' },
  'node_modules/dep/index.d.ts': dependency,
});
const chain = (last) =>
  Array.from({ length: 60 }, (_, at) => `interface L${at} { next: L${at + 1} }`).join('\n') +
  `interface L60 { ${last} } export declare function f(): L0; export {};`;

export default [
  breaking(
    'entry-removed',
    exporting({ '.': './index.js', './extra': './extra.js' }, { 'index.d.ts': F, 'extra.d.ts': F }),
    exporting({ '.': './index.js' }, { 'index.d.ts': F, 'extra.d.ts': F }),
    `import { f } from 'lib/extra';`,
    ['./extra'],
  ),
  breaking(
    'export-left-one-entry',
    exporting(
      { '.': './index.js', './extra': './extra.js' },
      { 'index.d.ts': `export * from './extra.js';`, 'extra.d.ts': F },
    ),
    exporting({ '.': './index.js', './extra': './extra.js' }, { 'index.d.ts': 'export {};', 'extra.d.ts': F }),
    `import { f } from 'lib';`,
    ['f'],
  ),
  breaking(
    'shared-by-two-entries',
    exporting(
      { '.': './index.js', './extra': './extra.js' },
      { 'index.d.ts': `export * from './extra.js';`, 'extra.d.ts': F },
    ),
    exporting(
      { '.': './index.js', './extra': './extra.js' },
      { 'index.d.ts': `export * from './extra.js';`, 'extra.d.ts': F.replace('string', 'number') },
    ),
    `import { f } from 'lib'; f('a');`,
    ['f'],
  ),
  breaking(
    'require-condition-removed',
    dual(F, F),
    exporting({ import: './index.js' }, { 'index.d.ts': F }),
    `import lib = require('lib'); lib.f('a');`,
    ['.'],
  ),
  breaking(
    'only-require-changed',
    dual(F, F),
    dual(F, F.replace('string', 'number')),
    `import lib = require('lib'); lib.f('a');`,
    ['f'],
  ),
  breaking(
    'only-require-changed-below-an-export',
    dual(DEEP, DEEP),
    dual(DEEP, DEEP.replace('string', 'number')),
    `import lib = require('lib'); lib.f({ id: 'a' });`,
    ['Options.id'],
  ),
  breaking(
    'both-modes-changed',
    dual(F, F),
    dual(F.replace('string', 'number'), F.replace('string', 'number')),
    `import { f } from 'lib'; f('a');`,
    ['f'],
  ),
  breaking(
    'types-dropped',
    exporting('./index.js', { 'index.js': '', 'index.d.ts': F }),
    exporting('./index.js', { 'index.js': '' }),
    `import { f } from 'lib';`,
    ['.'],
  ),
  breaking(
    'default-made-named',
    'export default function f(): void;',
    'export declare function f(): void;',
    `import f from 'lib'; f();`,
    ['default'],
  ),
  breaking(
    'default-class-changed',
    'export default class A { m(): string }',
    'export default class A { m(): number }',
    `import A from 'lib'; new A().m().length;`,
    ['default.m'],
  ),
  breaking(
    'commonjs-default-changed',
    commonjs('export default function f(x: string): void;'),
    commonjs('export default function f(x: 1): void;'),
    `import lib = require('lib'); lib.default('a');`,
    ['default'],
  ),
  breaking(
    'assigned-function-changed',
    commonjs('declare function f(x: string): void; export = f;'),
    commonjs('declare function f(x: 1): void; export = f;'),
    `import f = require('lib'); f('a');`,
    ['default'],
  ),
  breaking(
    'assigned-made-default',
    commonjs('declare function f(): void; export = f;'),
    commonjs('export default function f(): void;'),
    `import f = require('lib'); f();`,
    ['default'],
  ),
  breaking(
    'assigned-object-member-removed',
    commonjs('declare const o: { a: 1; b: 2 }; export = o;'),
    commonjs('declare const o: { a: 1 }; export = o;'),
    `import o = require('lib'); o.b;`,
    ['default.b'],
  ),
  breaking(
    'assigned-namespace-type-changed',
    commonjs('declare function f(o: f.O): void; declare namespace f { interface O { a?: 1 } } export = f;'),
    commonjs('declare function f(o: f.O): void; declare namespace f { interface O { a: 1 } } export = f;'),
    `import f = require('lib'); f({});`,
    ['O.a'],
  ),
  breaking(
    'namespace-reexport-changed',
    { 'index.d.ts': `export * as text from './text.js';`, 'text.d.ts': F },
    { 'index.d.ts': `export * as text from './text.js';`, 'text.d.ts': F.replace('string', 'number') },
    `import { text } from 'lib'; text.f('a');`,
    ['text.f'],
  ),
  breaking(
    'exports-swapped',
    'declare class A { private a } declare class B { private b } export { A, B }; export declare function f(): A;',
    'declare class A { private a } declare class B { private b } export { A as B, B as A }; export declare function f(): A;',
    `import { f, A } from 'lib'; const a: A = f();`,
    ['f'],
  ),
  breaking(
    'dependency-type-changed',
    dependent(
      `import type { Row } from 'dep'; export declare function f(): Row;`,
      'export interface Row { cell: Cell } interface Cell { id: number }',
    ),
    dependent(
      `import type { Row } from 'dep'; export declare function f(): Row;`,
      'export interface Row { cell: Cell } interface Cell { id: string }',
    ),
    `import { f } from 'lib'; f().cell.id.toFixed();`,
    ['Cell.id'],
  ),
  breaking(
    'dependency-reexport-removed',
    dependent(`export * from 'dep';`, `${F} export declare const a: 1;`),
    dependent(`export * from 'dep';`, F),
    `import { a } from 'lib';`,
    ['a'],
  ),
  breaking(
    'sixty-types-deep',
    chain('a: string'),
    chain('a: number'),
    `import { f } from 'lib'; f()${'.next'.repeat(60)}.a.length;`,
    ['L60.a'],
  ),
  breaking(
    'export-shadows-a-global',
    'export interface Request { a: 1 } export declare function f(a: Request, b: globalThis.Request | string): void;',
    'export interface Request { a: 1 } export declare function f(a: Request, b: string): void;',
    `import { f } from 'lib'; f({ a: 1 }, new Request('a'));`,
    ['f'],
  ),
  breaking(
    'awkward-names',
    `declare const o: { "it's": 1; 'a-b'(): 1; constructor: 1 }; export { o as delete };`,
    `declare const o: { 'a-b'(): 1; constructor: 1 }; export { o as delete };`,
    `import { delete as o } from 'lib'; o["it's"];`,
    ["delete.it's"],
  ),
  breaking(
    'policy-sealed-and-enforced',
    'export declare class A { m(): void }',
    {
      'package.json': { glassbox: { public: 'sealed' } },
      'index.d.ts': 'export declare class A { private constructor(); m(): void }',
    },
    `import { A } from 'lib'; class B extends A {}`,
    ['A'],
  ),

  risky(
    'policy-sealed',
    'export declare class A { m(): void }',
    { 'package.json': { glassbox: { public: 'sealed' } }, 'index.d.ts': 'export declare class A { m(): void }' },
    'major',
  ),
  risky('deep-path-removed', { 'index.d.ts': F, 'lib/util.js': '', 'lib/util.d.ts': F }, F, 'patch'),
  risky(
    'exports-introduced',
    { 'index.d.ts': F, 'util.js': '' },
    exporting('./index.js', { 'index.d.ts': F, 'util.js': '' }),
    'patch',
  ),
  risky(
    'browser-condition-removed',
    exporting({ browser: './web.js', default: './index.js' }, { 'index.d.ts': F, 'web.d.ts': F }),
    exporting('./index.js', { 'index.d.ts': F }),
  ),
  risky(
    'stylesheet-removed',
    exporting({ '.': './index.js', './a.css': './a.css' }, { 'index.d.ts': F, 'a.css': '' }),
    exporting('./index.js', { 'index.d.ts': F }),
  ),
  risky('became-es-module', commonjs(F), F),

  compatible(
    'entry-added',
    exporting('./index.js', { 'index.d.ts': F }),
    exporting({ '.': './index.js', './extra': './extra.js' }, { 'index.d.ts': F, 'extra.d.ts': F }),
  ),
  compatible('require-added', exporting({ import: './index.js' }, { 'index.d.ts': F }), dual(F, F)),
  compatible(
    'dependency-output-grew',
    dependent(`import type { Row } from 'dep'; export declare function f(): Row;`, 'export interface Row { a: 1 }'),
    dependent(
      `import type { Row } from 'dep'; export declare function f(): Row;`,
      'export interface Row { a: 1; b: 2 }',
    ),
  ),
  compatible(
    'sealed-policy-result-narrowed',
    {
      'package.json': { glassbox: { public: 'sealed' } },
      'index.d.ts': 'export declare class A { m(): string | null }',
    },
    { 'package.json': { glassbox: { public: 'sealed' } }, 'index.d.ts': 'export declare class A { m(): string }' },
  ),

  unchanged(
    'commonjs-gains-esm-build',
    { ...dual(F, F), 'package.json': { type: 'commonjs', exports: './index.js' } },
    dual(F, F),
  ),
  unchanged(
    'bundled',
    exporting('./index.js', {
      'index.d.ts': `export { A } from './a.js';`,
      'a.d.ts': 'interface O { a: 1 } export declare class A { #private; m(o: O): A }',
    }),
    exporting('./index.js', {
      'index.d.ts': 'interface O_2 { a: 1 } declare class A$1 { #private; m(o: O_2): A$1 } export { A$1 as A };',
    }),
  ),
  unchanged(
    'dependency-type-inlined',
    dependent(
      `import type { Row } from 'dep'; export declare function f(r: Row): Row;`,
      'export interface Row { a: 1 }',
    ),
    'export declare function f(r: { a: 1 }): { a: 1 };',
  ),
  unchanged(
    'assigned-namespace-made-module',
    commonjs('declare namespace n { function f(): void } export = n;'),
    commonjs('export declare function f(): void;'),
  ),
];
