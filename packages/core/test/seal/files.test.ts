import { readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { project, writeFiles } from '@glassbox/fixtures';
import { expect, test, vi } from 'vitest';
import { decodeText, seal, unsealDeclarations } from '../../src/index.js';
import { library, read, SEALED, snapshot } from './sealed.js';

const disk = vi.hoisted(() => ({ writesLeft: Infinity }));
vi.mock('../../src/files/text.js', async (original) => {
  const text = await original();
  const replaceFile = (...args) => {
    if (disk.writesLeft-- <= 0) throw new Error('interrupted');
    text.replaceFile(...args);
  };
  return { ...text, replaceFile };
});

const CART = `// Café 🛒\n/** @open */\nexport declare class Cart {\n    add(\n        item: 'é',\n\n    ): this;\n    id: string;\n}\nexport declare class Basket extends Cart {\n}\n`;

test('an untagged package is left byte for byte, and `check` writes nothing', () => {
  const untagged = library({ 'index.d.ts': `export declare class Cart { private a; add(): void }\r\n` });
  const tagged = library({ 'index.d.ts': CART }, SEALED);
  const before = [snapshot(untagged), snapshot(tagged)];
  expect(seal(untagged).changed).toEqual([]);
  expect(seal(tagged, { check: true }).changed).toEqual(['dist/index.d.ts']);
  expect([snapshot(untagged), snapshot(tagged)]).toEqual(before);
});

test.each([
  ['a BOM', (text) => Buffer.from(`\uFEFF${text}`)],
  ['CRLF', (text) => Buffer.from(text.replaceAll('\n', '\r\n'))],
  ['UTF-16LE', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ['UTF-16BE', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()],
])('a file with %s is sealed as a plain one is, and keeps that form', (_, encode) => {
  const [plain, saved] = [CART, encode(CART)].map((contents) => library({ 'index.d.ts': contents }, SEALED));
  seal(plain);
  seal(saved);
  const bytes = readFileSync(join(saved, 'dist/index.d.ts'));
  expect(bytes.equals(encode(read(plain)))).toBe(true);
  expect(unsealDeclarations(decodeText(bytes)).text).toBe(decodeText(encode(CART)));
});

test('finds declarations through `types`, wildcards and `publishConfig`, by a linked path, and leaves sources alone', () => {
  const text = `export declare class A {}`;
  const changed = (manifest, files) => {
    const root = project();
    writeFiles(join(root, 'my café'), {
      'package.json': { name: 'a', ...SEALED, ...manifest },
      ...Object.fromEntries(files.map((file) => [file, text])),
    });
    symlinkSync(join(root, 'my café'), join(root, 'link'), 'junction');
    return seal(join(root, 'link')).changed;
  };
  expect(changed({ types: 'index.d.ts' }, ['index.d.ts', 'src/env.d.ts'])).toEqual(['index.d.ts']);
  expect(changed({ exports: { './*': { types: './types/*.d.ts' } } }, ['types/a.d.ts'])).toEqual(['types/a.d.ts']);
  const published = { exports: './src/index.ts', publishConfig: { exports: './out/index.js' } };
  expect(changed(published, ['src/index.ts', 'out/index.d.ts'])).toEqual(['out/index.d.ts']);
});

test('refuses a package that is not built', () => {
  expect(() => seal(library({}))).toThrow('lib has nothing to seal: no entry point has a declaration file.');
  const half = library({ 'a.d.ts': '' }, { exports: { './a': './dist/a.js', './b': { types: './dist/b.d.ts' } } });
  expect(() => seal(half)).toThrow('dist/b.d.ts does not exist');
});

const MAP = JSON.stringify({ version: 3, sources: ['../src/a.ts'], names: [], mappings: 'AAAA;AACA;AACA;AACA;AACA' });
const SPREAD = {
  'a.d.ts': `/** @internal */\nexport interface Secret {}\nexport declare abstract class Base {\n/** @internal */\nabstract run(): void;\n}\n//# sourceMappingURL=a.d.ts.map`,
  'a.d.ts.map': MAP,
  'index.d.ts': `import { Base } from './a.js';\nexport { Secret } from './a.js';\nexport declare class Job extends Base {\nrun(): void;\n}\n`,
  'tools.d.ts': `export declare function use(secret: import('./a.js').Secret): void;\n`,
};

test.each([1, 2, 3])('a run that is interrupted after %i files is finished by the next', (writes) => {
  const [whole, interrupted] = [library(SPREAD, SEALED), library(SPREAD, SEALED)];
  const before = snapshot(whole);
  expect(seal(whole).changed).toHaveLength(4);
  disk.writesLeft = writes;
  expect(() => seal(interrupted)).toThrow('interrupted');
  disk.writesLeft = Infinity;
  const after = snapshot(whole);
  for (const [file, text] of Object.entries(snapshot(interrupted))) expect([before[file], after[file]]).toContain(text);
  expect(seal(interrupted).changed).toHaveLength(4 - writes);
  expect(snapshot(interrupted)).toEqual(after);
});

test('an incremental build may write some files again', () => {
  const dir = library(SPREAD, SEALED);
  seal(dir);
  const sealed = snapshot(dir);
  writeFileSync(join(dir, 'dist/index.d.ts'), SPREAD['index.d.ts']);
  expect(seal(dir).changed).toEqual(['dist/index.d.ts']);
  expect(snapshot(dir)).toEqual(sealed);
});

test('a change of policy is followed without a new build', () => {
  const dir = library({ 'index.d.ts': CART }, SEALED);
  seal(dir);
  writeFiles(dir, { 'package.json': { name: 'lib', exports: './dist/index.js' } });
  seal(dir);
  expect(read(dir)).toBe(CART);
});

test('a map that cannot be read is noted', () => {
  const { notes } = seal(library({ ...SPREAD, 'a.d.ts.map': '{}' }));
  expect(notes).toEqual(['The map of dist/a.d.ts was left as it was: it has no "mappings"']);
});

test('another package in a folder below is not sealed with this one', () => {
  const text = `export declare class A {}`;
  const files = {
    'index.d.ts': `export * from './vendor/a.js';`,
    'vendor/package.json': { name: 'library' },
    'vendor/a.d.ts': text,
    'cjs/package.json': { type: 'commonjs' },
    'cjs/a.d.ts': text,
  };
  expect(seal(library(files, SEALED)).changed).toEqual(['dist/cjs/a.d.ts']);
});
