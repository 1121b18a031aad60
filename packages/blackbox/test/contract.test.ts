import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readConfig, readManifest, readSurface, seal, sharingCompiler } from '@glassbox/core';
import { project, writeFiles } from '@glassbox/fixtures';
import { describe, expect, it } from 'vitest';
import { contract } from '../src/contract/contract.js';
import { generateSuites, testedEntries } from '../src/contract/generate.js';
import { contractRules } from '../src/contract/rules/index.js';
import { runSuites } from '../src/contract/run.js';
import { runContractTests } from '../src/contract/verify.js';

const manifestOf = (more = {}) => ({
  name: 'lib',
  version: '1.0.0',
  type: 'module',
  exports: { types: './index.d.ts' },
  ...more,
});

function installed(files) {
  const consumerDir = project();
  const dir = writeFiles(join(consumerDir, 'node_modules/lib'), files);
  const manifest = readManifest(dir);
  return { dir, consumerDir, manifest, config: readConfig(manifest) };
}

const declaring = (declarations, more = { glassbox: {} }) =>
  installed({ 'package.json': manifestOf(more), 'index.d.ts': declarations });
const run = (pkg) => sharingCompiler(() => runContractTests(pkg, readSurface(pkg)));

function found(pkg) {
  const { findings, faults } = run(pkg);
  return [...findings, ...faults].map(({ severity, rule, path }) => `${severity} ${rule} ${path}`);
}

describe.each(contractRules)('$id', ({ id, failing, fixed }) => {
  it('reports its example, and not the fixed one', () => {
    expect(run(installed(failing)).findings.map(({ rule }) => rule)).toEqual([id]);
    expect(found(installed({ ...failing, ...fixed }))).toEqual([]);
  });
});

it.each([
  ['/** @sealed */ export declare class A {}', 'unenforced-contract A'],
  ['/** @final */ export default class A<T extends string> {}', 'unenforced-contract default'],
  [
    '/** @sealed */ export declare abstract class A { abstract m(): void; protected abstract get a(): 1 }',
    'unenforced-contract A',
  ],
  ['export declare class A {\n/** @sealed */ m(): void }', 'unenforced-contract A.m'],
  ['export declare namespace N {\n/** @sealed */ interface I { a: 1 } }', 'unenforced-contract N.I'],
  ['export declare class A { get a(): 1;\n/** @internal */ set a(a: 1) }', 'unenforced-contract A.a'],
  ['export declare class A {\n/** @internal */ constructor(a: 1) }', 'internal-leak A'],
  ['export declare class A {\n/** @fileprivate */ static a: 1 }', 'internal-leak A.a'],
  ['/** @internal */ export interface I { a: 1 }', 'internal-leak I'],
  ['export declare enum E { A,\n/** @internal */ B }', 'internal-leak E.B'],
  ['declare const a: 1;\n/** @internal */ export { a };', 'internal-leak a'],
])('finds what is wrong with %j, until it is sealed', (declarations, finding) => {
  const pkg = declaring(declarations);
  expect(found(pkg)).toEqual([`error ${finding}`]);
  seal(pkg.dir);
  expect(found(pkg)).toEqual([]);
});

it.each([
  [
    'a script that declares globals',
    { 'index.d.ts': 'interface Options { a: 1 }\ndeclare function f(a: Options): void;' },
  ],
  [
    'a namespace of types as the default export of CommonJS',
    { 'index.d.ts': "import * as z from './z';\nexport { z, z as default };", 'z.d.ts': 'export type T = 1;' },
  ],
  ['a class as the default export of CommonJS', { 'index.d.ts': 'export default class A { a: 1 }' }],
])('finds nothing in %s', (_, files) => {
  expect(found(installed({ 'package.json': manifestOf({ type: 'commonjs' }), ...files }))).toEqual([]);
});

it('says once that an open class cannot be extended', () => {
  expect(found(declaring('/** @open */ export declare class A { private constructor(); m(): void }'))).toEqual([
    'error overly-closed A',
  ]);
});

it('only warns a package that has no configuration', () => {
  expect(found(declaring('/** @sealed */ export declare class A {}', {}))).toEqual(['warning unenforced-contract A']);
});

it('applies the policy', () => {
  const declarations = 'export declare class A {}\n/** @open */ export declare class B { m(): void }';
  expect(found(declaring(declarations, { glassbox: { public: 'sealed' } }))).toEqual([
    'error unenforced-contract A',
    'error unenforced-contract B.m',
  ]);
});

const AWKWARD = `declare const key: unique symbol;
  interface Hidden { a: 1 }
  export declare abstract class Shape<T extends object, U = T> {
    protected constructor(...args: [T, U]); #private; private secret; protected layout(): void; abstract area(): number;
    isRound(): this is { r: 1 }; get size(): 1; static readonly all: Hidden[]; 'a"b\\n\\u2028': 1; [key]: 1; [Symbol.iterator](): Iterator<T>;
    optional?(): void; get late(): 1; protected set late(a: 1);
  }
  export declare class Only { private constructor() }
  export declare class Failure extends Error { constructor(impossible: never) }
  export declare class Items<T> extends Array<T> {}
  export declare const enum Flag { On = 1 }
  declare class Typed { a: 1 } export type { Typed };
  declare const odd: 1; export { odd as 'odd name', odd as value, odd as lib };
  export declare namespace Outer.Inner { type Deep<T> = T[]; const enum E { A } }
  export interface Callable { (): void; a: 1 }
  export default Only;`;

it.each([
  ['an ES module', {}],
  ['CommonJS', { type: 'commonjs' }],
  ['a sealed package', { glassbox: { public: 'sealed' } }],
])('passes every test of awkward declarations in %s', (_, more) => {
  const pkg = declaring(AWKWARD, more);
  seal(pkg.dir);
  const { generated, passed, faults, findings } = run(pkg);
  expect([...faults, ...findings]).toEqual([]);
  expect(generated).toBeGreaterThan(30);
  expect(passed).toBe(generated);
});

it('names types below a default export of export =', () => {
  const declarations =
    'declare namespace N { export { A as default } } declare class N {} declare namespace A { type T = 1 } declare class A {} export = N;';
  expect(found(declaring(declarations, { type: 'commonjs' }))).toEqual([]);
});

it.each([
  ['passes with the expected error', 'export declare class A { private a }', 'passed'],
  ['does not pass with another error', 'export declare class A { protected a }', 'fault'],
  ['does not pass when its frame fails', 'export declare class B {}', 'fault'],
  ['does not pass when it compiles', 'export declare class A { a }', 'fault'],
])('a forbidden use %s', (_, declarations, verdict) => {
  const pkg = declaring('export declare class A { private a }');
  const surface = readSurface(pkg);
  writeFiles(pkg.dir, { 'index.d.ts': declarations });
  const outcomes = runSuites(generateSuites(surface, pkg.manifest, testedEntries(surface)), pkg.consumerDir);
  expect(outcomes.find(({ test }) => test.path === 'A.a').verdict).toBe(verdict);
});

describe('contract --write', () => {
  const exports = { '.': { types: './index.d.ts' }, './extra': { types: './extra.d.ts' } };
  const files = {
    'package.json': manifestOf({ exports }),
    'index.d.ts': 'export declare class A { private a }',
    'extra.d.ts': 'export {}',
  };

  it('writes a file for each entry point, and removes only its own stale ones', async () => {
    const dir = project({ ...files, 'blackbox/contract/mine.test-d.ts': '' });
    await contract(dir, { write: true });
    expect(readFileSync(join(dir, 'blackbox/contract/index.test-d.ts'), 'utf8')).toContain(
      '  instance;\n  // @ts-expect-error A.a is private\n  instance.a;',
    );
    writeFiles(dir, { 'package.json': manifestOf() });
    expect((await contract(dir, { write: true })).removed).toEqual(['blackbox/contract/extra.test-d.ts']);
    expect(existsSync(join(dir, 'blackbox/contract/mine.test-d.ts'))).toBe(true);
  });

  it("refuses to overwrite the user's file", async () => {
    const dir = project({ ...files, 'blackbox/contract/index.test-d.ts': 'mine' });
    await expect(contract(dir, { write: true })).rejects.toThrow('was not generated by Glassbox');
  });
});

it('asks no more of a closed method than seal can give it', () => {
  const pkg = declaring(
    '/** @open */ export declare class A { must(a: unknown): asserts a is string; protected fail(): never; plain(): 1 }',
    { glassbox: { public: 'sealed' } },
  );
  expect(found(pkg)).toEqual(['error unenforced-contract A.plain']);
  seal(pkg.dir);
  expect(found(pkg)).toEqual([]);
});

it('takes the default export of an ambient module as it is declared', () => {
  const manifest = manifestOf({ type: 'commonjs' });
  const declarations = `declare module '${manifest.name}' { const Alert: { fire(): void }; export default Alert; }`;
  expect(found(installed({ 'package.json': manifest, 'index.d.ts': declarations }))).toEqual([]);
});
