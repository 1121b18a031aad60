// What reads sealed declarations for a consumer: compilers, parsers, bundlers and `lint`.
import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from '@babel/parser';
import { compile, lint, seal } from '@glassbox/core';
import { listFiles } from '@glassbox/core/plumbing';
import { ifExhaustive, project, stockTsc, writeFiles } from '@glassbox/fixtures';
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { expect, test } from 'vitest';
import { expectedErrors, run } from './installed.js';

const MANIFEST = { name: 'lib', type: 'module', exports: './dist/index.js', glassbox: { public: 'sealed' } };
const TSCONFIG = { compilerOptions: { strict: true, module: 'nodenext', lib: ['es5'], types: [], declaration: true } };

function sealed() {
  const dir = project({
    'package.json': MANIFEST,
    'tsconfig.json': { ...TSCONFIG, files: ['dist/index.d.ts'] },
    'dist/base.d.ts': `export declare class Cart { id: string; }\n/** Text. */\nexport declare class Failure extends Error {}\n`,
    'dist/index.d.ts': `import { Cart } from './base.js';
export { Cart, Failure } from './base.js';
export declare class Gift extends Cart {}
/** @open */
export declare class Open extends Cart {}\n`,
  });
  expect(seal(dir).notes).toEqual([]);
  return dir;
}

test('Babel parses them', () => {
  const dir = sealed();
  for (const file of listFiles(join(dir, 'dist'))) {
    const text = readFileSync(join(dir, 'dist', file), 'utf8');
    expect(text).toContain('glassbox-sealed 2');
    expect(parse(text, { sourceType: 'module', plugins: [['typescript', { dts: true }]] }).errors).toEqual([]);
  }
});

test.each(['5.4', ...ifExhaustive('5.9', '6')])(
  'TypeScript %s opens a class below a closed one of another file',
  (version) => {
    const dir = writeFiles(sealed(), {
      'use.ts': `import { Gift, Open } from './dist/index.js';\nexport class A extends Open {}\nclass B extends Gift {}`,
      'tsconfig.json': {
        compilerOptions: { ...TSCONFIG.compilerOptions, skipDefaultLibCheck: true },
        files: ['use.ts'],
      },
    });
    const { output } = run(dir, stockTsc(version), '--pretty', 'false');
    expect(output.match(/^\S.*?: error TS\d+/gm)).toEqual([`use.ts(3,7): error TS${version === '5.4' ? 18052 : 2515}`]);
  },
);

function bundledBy(script, ...flags) {
  return (dir) => {
    symlinkSync(join(import.meta.dirname, '../node_modules'), join(dir, 'node_modules'), 'junction');
    writeFiles(dir, { 'all.ts': `export * from './dist/index.js';`, 'dist/index.js': '', 'tsconfig.json': TSCONFIG });
    const { status, output } = run(
      dir,
      join('node_modules', script),
      'all.ts',
      '--format',
      'esm',
      '--out-dir',
      'out',
      ...flags,
    );
    expect(status, output).toBe(0);
  };
}

function extracted(dir) {
  const configObject = {
    projectFolder: dir,
    mainEntryPointFilePath: join(dir, 'dist/index.d.ts'),
    compiler: { tsconfigFilePath: join(dir, 'tsconfig.json') },
    dtsRollup: { enabled: true, untrimmedFilePath: join(dir, 'out/all.d.ts') },
  };
  const config = ExtractorConfig.prepare({ configObject, packageJsonFullPath: join(dir, 'package.json') });
  Extractor.invoke(config, { localBuild: true, messageCallback: (message) => void (message.handled = true) });
}

test.each([
  ['API Extractor', extracted],
  ...ifExhaustive(
    ['tsup', bundledBy('tsup/dist/cli-default.js', '--dts-only')],
    ['tsdown', bundledBy('tsdown/dist/run.mjs', '--dts')],
  ),
])('bundled by %s, they compile and refuse what they did', (_, bundle) => {
  const dir = sealed();
  bundle(dir);
  const file = listFiles(join(dir, 'out')).find((name) => name.includes('.d.'));
  const source = `import { Cart, Failure, Gift, Open } from './out/${file.replace(/\.d\.(m?)ts/, '.$1js')}';
    class A extends Open {}
    class B extends Cart {} // TS2515
    class C extends Gift {} // TS2515
    class D extends Failure {} // TS2515`;
  const errors = compile({ dir, files: { 'use.ts': source }, check: [`out/${file}`] });
  expect(errors.map(({ line, code }) => `${line}: ${code}`)).toEqual(expectedErrors(source));
});

/** The known holes of docs/reference/contract.md, with the rule that closes each. */
const HOLES = [
  ['abstract class S extends lib.Cart {}', 'extends-non-open'],
  ['mixin(lib.Cart);', 'extends-non-open'],
  ['class S implements lib.Cart { id = ""; }', 'extends-non-open'],
  ['class S extends (lib.Cart as new () => object) {}', 'extends-non-open'],
  ['abstract class S extends lib.View { get draw() { return () => {}; } }', 'overrides-non-open'],
  ['abstract class S extends lib.View { get size() { return 1; } }', 'overrides-non-open'],
  ['abstract class S extends lib.View { static make() {} }', 'overrides-non-open'],
  ['abstract class S extends lib.View { title = ""; }', 'overrides-non-open'],
  ['abstract class S extends lib.View { fail = (): never => { throw 1; }; }', 'overrides-non-open'],
  ['abstract class S extends lib.View { hook() {} }', 'overrides-non-open'],
  ['const token: lib.Token = { id: "" };', 'extends-non-open'],
  ['lib.audit();', 'uses-inaccessible'],
  ['const mock: lib.Cart = { id: "" };'],
  ['const copy = { ...lib.coupon }; const forged: lib.Coupon = copy;'],
  ['class S extends lib.Scanner {}'],
];

test('the known holes are open to the compiler, and `lint` closes those that the manual says', () => {
  const head = `import * as lib from 'lib'; const mixin = <B extends new (...args: any[]) => {}>(base: B) => class extends base {};`;
  const source = [head, ...HOLES.map(([code]) => `{ ${code} }`)].join('\n');
  const dir = project({
    'package.json': { name: 'app', type: 'module' },
    'tsconfig.json': { ...TSCONFIG, files: ['use.ts'] },
    'use.ts': source,
    'node_modules/lib/package.json': MANIFEST,
    'node_modules/lib/dist/index.d.ts': `export declare class Cart { id: string; }
      /** @open */
      export declare abstract class View {
        draw(): void; get size(): number; static make(): void; title?: string; fail(): never;
        /** @sealed */
        abstract hook(): void;
      }
      /** @sealed */
      export type Token = { id: string };
      /** @sealed */
      export interface Coupon { code: string }
      export declare const coupon: Coupon;
      export declare const Scanner: { new (): {} };
      /** @spi Audit */
      export declare function audit(): void;`,
  });
  seal(join(dir, 'node_modules/lib'));
  expect(compile({ dir, check: ['use.ts'] })).toEqual([]);
  const { findings } = lint(dir);
  const found = HOLES.map(([code], index) => [
    code,
    ...findings.filter(({ line }) => line === index + 2).map(({ rule }) => rule),
  ]);
  expect(found).toEqual(HOLES);
});
