import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { project, realPackage } from '@glassbox/fixtures';
import { describe, expect, it } from 'vitest';
import { contractOfExport, membersOf } from '../src/surface/members.js';
import { readSurface } from '../src/surface/read.js';

const read = (files, manifest = {}, options = {}) =>
  readSurface({
    dir: project({
      'package.json': { name: 'lib', version: '1.0.0', type: 'module', types: 'index.d.ts', ...manifest },
      ...files,
    }),
    ...options,
  });
const listed = (surface, bindings = surface.entries[0].exports) =>
  bindings.map((binding) => {
    const symbol = surface.symbols[binding.symbol];
    return `${contractOfExport(binding, symbol).access} ${binding.typeOnly ? 'type-only ' : ''}${symbol.kind} ${binding.name}`;
  });
const exported = (surface, name) =>
  surface.symbols[surface.entries[0].exports.find((item) => item.name === name).symbol];

describe('exports', () => {
  it('follows stars, renames and type-only exports, with the tags on their way', () => {
    const surface = read({
      'index.d.ts': `export * from './a.js'; export type * from './b.js'; export * as all from './a.js';
        import type { C } from './c.js'; export { C as D };
        /** @internal */ export { hidden } from './c.js'; export { default } from './c.js';`,
      'a.d.ts': '/** @sealed */ export interface A {}',
      'b.d.ts': 'export declare class B {}',
      'c.d.ts': 'export declare class C {} export declare const hidden: 1; export default function (): void;',
    });
    expect(listed(surface)).toEqual([
      'sealed interface A',
      'public type-only class B',
      'public type-only class D',
      'public namespace all',
      'public function default',
      'internal variable hidden',
    ]);
    expect(listed(surface, exported(surface, 'all').exports)).toEqual(['sealed interface A']);
  });

  it('reads export = with its merged namespace and overloads', () => {
    const surface = read(
      {
        'index.d.ts': `declare function f(): 1;\n/** @internal */ declare function f(a: 1): 2;
          declare namespace f { interface Options {} } export = f;`,
      },
      { type: 'commonjs' },
    );
    const assigned = surface.symbols[surface.entries[0].assigned];
    expect(assigned).toMatchObject({ name: 'f', kind: 'function', access: 'public' });
    expect(assigned.declarations.map(({ kind }) => kind)).toEqual(['function', 'function', 'namespace']);
    expect(listed(surface)).toEqual(['public interface Options']);
  });

  it('reads an ambient module, and globals', () => {
    const surface = read({ 'index.d.ts': "declare module 'lib' { export const a: 1 } declare var version: string;" });
    expect(listed(surface)).toEqual(['public variable a']);
    expect(listed(surface, surface.globals)).toEqual(['public variable version']);
  });

  it('obeys typesVersions, and gives each mode and condition its own file', () => {
    const versions = read(
      { 'index.d.ts': 'export const old: 1', 'ts5/index.d.ts': 'export const current: 1' },
      { typesVersions: { '>=5': { '*': ['ts5/*'] } } },
    );
    expect(listed(versions)).toEqual(['public variable current']);
    const dual = read(
      { 'a.d.mts': 'export {}', 'a.d.cts': 'export {}', 'web.d.mts': 'export {}', 'src/a.ts': 'export {}' },
      { exports: { source: './src/a.ts', browser: { import: './web.mjs' }, import: './a.mjs', require: './a.cjs' } },
    );
    expect(dual.entries.map(({ types, format }) => `${types} ${format}`)).toEqual([
      'a.d.mts esm',
      'a.d.cts commonjs',
      'web.d.mts esm',
    ]);
  });

  it('says what it could not follow', () => {
    const surface = read({ 'index.d.ts': "export * from './gone.js';\nexport { a } from 'absent';" });
    expect(surface.entries[0].exports).toEqual([{ name: 'a' }]);
    expect(surface.gaps).toMatchObject([{ message: expect.stringContaining('./gone.js'), location: { line: 1 } }]);
  });

  it('stops at the limit on depth, and says so', () => {
    const surface = read({ 'index.d.ts': `export type Deep = ${'['.repeat(500)}1${']'.repeat(500)};` });
    expect(surface.gaps).toMatchObject([{ path: 'Deep', message: expect.stringContaining('more than 400 deep') }]);
  });
});

describe('types', () => {
  const files = {
    'index.d.ts': `import type { Base } from 'dep'; declare enum E { A = 1 << 2 } interface Row { id: E.A }
      export type Get<T> = T extends Map<infer K, Row> ? K : Base; export {};`,
    'node_modules/dep/package.json': { name: 'dep', version: '1.0.0' },
    'node_modules/dep/index.d.ts': 'export interface Base { a: 1 }',
  };

  it('resolves names to own, platform and dependency declarations', () => {
    const surface = read(files);
    expect(exported(surface, 'Get').declarations[0].type).toMatchObject({
      check: { kind: 'parameter', name: 'T' },
      extends: { platform: 'Map', arguments: [{ kind: 'infer' }, { symbol: 'index.d.ts#Row' }] },
      whenTrue: { kind: 'parameter', name: 'K' },
      whenFalse: { symbol: 'node_modules/dep/index.d.ts#Base' },
    });
    expect(surface.symbols['index.d.ts#Row'].declarations[0].members[0].type).toMatchObject({
      symbol: 'index.d.ts#E',
      member: 'A',
    });
    expect(surface.symbols['index.d.ts#E'].declarations[0].members[0].value).toBe(4);
  });

  it("reads dependencies' types only when asked", () => {
    const count = (dependencies) =>
      read(files, {}, { dependencies }).symbols['node_modules/dep/index.d.ts#Base'].declarations.length;
    expect([count(false), count(true)]).toEqual([0, 1]);
  });
});

it('gives members their contract, through bases, overloads and merged interfaces', () => {
  const surface = read(
    {
      'index.d.ts': `declare class Base { constructor(a: 1); /** @open */ load(): void; static of(): Base; private x; }
        /** @open */ export declare abstract class View extends Base {
          abstract draw(): void; size(): 1;
          /** @final */ size(a: 1): 2;
          get count(): number;
          /** @internal */ set count(a: number);
        }
        export interface View { extra: 1 } export {};`,
    },
    { glassbox: { public: 'sealed' } },
  );
  expect(
    membersOf(surface, exported(surface, 'View')).map((m) => `${m.owner.name}.${m.name} ${m.access} ${m.openness}`),
  ).toEqual([
    'View.draw open open',
    'View.size final final',
    'View.count public sealed',
    'View.extra public sealed',
    'Base.constructor public open',
    'Base.load open open',
    'Base.of public sealed',
    'Base.x private sealed',
  ]);
});

describe('files as people save them', () => {
  const text = '/** Café 😀\n * @sealed */\nexport declare class Größe {\n  /** @final */\n  size(): 1;\n}\n';
  const clean = () => read({ 'index.d.ts': text });

  it('points at the name, not at its doc comment', () => {
    expect(exported(clean(), 'Größe').declarations[0].location).toEqual({ file: 'index.d.ts', line: 3, column: 22 });
  });

  it.each([
    ['a byte-order mark', `\uFEFF${text}`],
    ['CRLF', text.replaceAll('\n', '\r\n')],
    ['UTF-16', Buffer.from(`\uFEFF${text}`, 'utf16le')],
    ['big-endian UTF-16', Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()],
  ])('reads %s', (_, contents) => {
    expect(read({ 'index.d.ts': contents })).toEqual(clean());
  });

  it('reads through a link to a folder with spaces and accents', () => {
    const manifest = { name: 'lib', version: '1.0.0', type: 'module', types: 'index.d.ts' };
    const dir = project({ 'mes données/package.json': manifest, 'mes données/index.d.ts': text });
    symlinkSync(join(dir, 'mes données'), join(dir, 'link'), 'junction');
    expect(readSurface({ dir: join(dir, 'link') })).toEqual(clean());
  });
});

it("follows a bundler's declarations through imports without extensions", () => {
  const surface = read(
    { 'index.d.ts': 'export {};', 'web.d.ts': "export * from './view';", 'view.d.ts': 'export declare class View {}' },
    { exports: { browser: './web.js', default: './index.js' } },
  );
  const web = surface.entries.find(({ condition }) => condition === 'browser');
  expect([listed(surface, web.exports), web.format, surface.gaps]).toEqual([['public class View'], 'esm', []]);
});

it('leaves no name of zod unresolved', () => {
  const surface = readSurface({ dir: realPackage('zod') });
  const unresolved = [];
  JSON.stringify(surface, (_, value) => {
    if (value?.kind === 'reference' && !value.symbol && !value.platform) unresolved.push(value.name);
    return value;
  });
  expect(unresolved).toEqual([]);
  expect(listed(surface)).toEqual(
    expect.arrayContaining(['public class ZodString', 'public namespace z', 'public type-only type infer']),
  );
});
