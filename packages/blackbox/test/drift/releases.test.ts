// What a release can break besides the shape of its types.
import { project } from '@glassbox/fixtures';
import { expect, test } from 'vitest';
import { diff } from '../../dist/diff/diff.js';

const OPEN = 'export declare function open(name: string): void;\n';
const BASE = { 'index.d.ts': OPEN, 'index.js': 'export function open() {}\n' };

/** Compares two versions, each given by what it has besides `BASE`. The new one is a minor release of the old. */
function compare(before, after, options = {}) {
  const side = (folder, version, { 'package.json': manifest, ...files }) =>
    Object.entries({
      ...BASE,
      ...files,
      'package.json': { name: 'lib', version, type: 'module', exports: './index.js', ...manifest },
    }).flatMap(([path, text]) => (text === undefined ? [] : [[`${folder}/${path}`, text]]));
  const files = [...side('old', '1.0.0', before), ...side('new', '1.1.0', { ...before, ...after })];
  return diff('old', 'new', { cwd: project(Object.fromEntries(files)), cache: false, ...options });
}

const told = ({ changes }) =>
  changes.filter(({ severity }) => severity !== 'compatible').map((one) => `${one.severity} ${one.kind} ${one.path}`);

test('declarations that no longer parse break every importer', async () => {
  const result = await compare({}, { 'index.d.ts': `${OPEN}export { open as legacy.entry };\n` });
  expect(told(result)).toEqual(['breaking declarations-invalid .']);
  expect(result.ok).toBe(false);
});

test('imports without an extension are followed, and the witness names the resolution that it needs', async () => {
  const result = await compare(
    { 'index.d.ts': "export { open } from './open';\n", 'open.d.ts': OPEN.replace('string', 'string | URL') },
    { 'open.d.ts': OPEN },
  );
  expect(told(result)).toEqual(['breaking parameter-narrowed open']);
  expect(result.changes[0].witness.moduleResolution).toBe('bundler');
});

test('types that could not be read fail the gate, whatever the step, until an entry accepts that', async () => {
  const missing = { 'index.d.ts': undefined, 'package.json': { types: './gone.d.ts', exports: undefined } };
  expect(await compare(missing, { 'index.js': 'export {};\n' })).toMatchObject({ ok: false, unread: ['.'] });
  const accept = [{ path: '.', kind: 'not-compared' }];
  const excused = await compare(missing, { 'package.json': { ...missing['package.json'], glassbox: { accept } } });
  expect(excused.ok).toBe(true);
});

test("the package's own ambient modules are compared", async () => {
  const ambient = (body) => `declare module 'virtual:sprites' {\n${body}\nexport function load(): string;\n}\n`;
  const exports = { '.': './index.js', './env': { types: './env.d.ts' } };
  const result = await compare(
    { 'package.json': { exports }, 'env.d.ts': ambient('export interface Sheet { scale?: number }') },
    { 'env.d.ts': ambient('') },
  );
  expect(told(result)).toEqual([expect.stringMatching(/^breaking export-removed .*Sheet$/)]);
});

test('syntax that needs a newer compiler is risky, and says which', async () => {
  const result = await compare({}, { 'index.d.ts': `${OPEN}export declare function all<const T>(names: T): T;\n` });
  expect(result.changes[0]).toMatchObject({ kind: 'typescript-raised', severity: 'risky', who: 'toolchains' });
  expect(result.changes[0].message).toContain('TypeScript 5.0');
});

test('a subpath that loses its types under node10 is risky, and breaking at a strict gate', async () => {
  const manifest = { exports: { '.': './index.js', './units': './out/units.js' }, types: 'index.d.ts' };
  const before = {
    'package.json': { ...manifest, typesVersions: { '*': { units: ['out/units.d.ts'] } } },
    'out/units.d.ts': 'export declare const gram: number;\n',
    'out/units.js': 'export const gram = 1;\n',
  };
  const result = await compare(before, { 'package.json': manifest });
  expect(told(result)).toEqual(['risky types-removed ./units']);
  expect(result.changes[0].witness.moduleResolution).toBe('node10');
  const strict = await compare(before, { 'package.json': { ...manifest, glassbox: { strict: true } } });
  expect(told(strict)).toEqual(['breaking types-removed ./units']);
});

test.each([
  ['in the entry point', { 'index.js': 'await 1;\nexport function open() {}\n' }, ['risky require-lost .']],
  ['in a file that it imports', { 'index.js': "import './a.js';", 'a.js': 'await 1;' }, ['risky require-lost .']],
  ['in a function', { 'index.js': 'export async function open() {\n  await 1;\n}\n' }, []],
  ['behind import()', { 'index.js': "export const open = () => import('./a.js');", 'a.js': 'await 1;' }, []],
])('an await %s', async (_, after, expected) => {
  expect(told(await compare({}, after))).toEqual(expected);
});

test('a package.json that a new "exports" hides is risky', async () => {
  const result = await compare({ 'package.json': { exports: undefined, main: 'index.js' } }, { 'package.json': {} });
  expect(told(result)).toContainEqual(expect.stringMatching(/^risky .*package\.json$/));
});

test('a raised engine, a narrowed peer and a new peer are risky, and the reverse is nothing', async () => {
  const loose = { 'package.json': { engines: { node: '>=18' }, peerDependencies: { left: '^1 || ^2' } } };
  const tight = { 'package.json': { engines: { node: '>=20' }, peerDependencies: { left: '^2', right: '*' } } };
  expect(told(await compare(loose, tight))).toEqual([
    'risky engine-raised engines.node',
    'risky peer-narrowed left',
    'risky peer-added right',
  ]);
  expect(told(await compare(tight, loose))).toEqual([]);
});

test('a hashed chunk that a wildcard exposes is no API, and any other file is', async () => {
  const before = (file) => ({ 'package.json': { exports: { '.': './index.js', './*': './*' } }, [file]: '' });
  const chunk = 'build/chunk-K3ZP7QWA.js';
  const renamed = await compare(before(chunk), { [chunk]: undefined, 'build/chunk-B9TX2MHD.js': '' });
  expect(renamed.changes).toEqual([]);
  expect(told(await compare(before('build/helpers.js'), { 'build/helpers.js': undefined }))).toHaveLength(1);
});

test("a block of the old version's README is the witness, where one breaks", async () => {
  const use = "import { open } from 'lib';\n\nopen('notes.txt');\n";
  const result = await compare(
    { 'README.md': `# lib\n\n\`\`\`ts\n${use}\`\`\`\n` },
    { 'index.d.ts': OPEN.replace('string', 'URL') },
  );
  expect(result.changes).toMatchObject([{ path: 'open', severity: 'breaking', witness: { source: use } }]);
});

test('an entry that names any place of a change excuses it', async () => {
  const types = (type) =>
    `export declare const slot: (value: ${type}) => void;\ndeclare const all: { slot: (value: ${type}) => void };\nexport default all;\n`;
  const accept = ['slot', 'default.slot'].map((path) => ({ path, kind: 'parameter-narrowed' }));
  const result = await compare(
    { 'index.d.ts': types('string | null') },
    { 'index.d.ts': types('string'), 'package.json': { glassbox: { accept } } },
  );
  expect(result).toMatchObject({ ok: true, unusedAccepts: [], changes: [{ path: 'slot', accepted: {} }] });
});
