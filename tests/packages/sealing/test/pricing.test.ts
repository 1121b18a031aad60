import { cpSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { report } from '@glassbox/blackbox';
import { compile, seal, unsealDeclarations } from '@glassbox/core';
import { listFiles } from '@glassbox/core/plumbing';
import { ifExhaustive, project, realPackage, stockTsc, writeFiles } from '@glassbox/fixtures';
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { format } from 'prettier';
import { beforeAll, expect, test } from 'vitest';
import { expectContractHolds, expectedErrors, run } from './installed.js';
import { CONSUMER, SOURCES } from './pricing.js';

let built, root, dist;
const text = (...path) => readFileSync(join(...path), 'utf8');

/** Installs a build for a new consumer, and seals it there. */
function install(from, manifest = {}) {
  const consumer = project({
    'package.json': { type: 'module' },
    'node_modules/pricing/package.json': { ...SOURCES['package.json'], ...manifest },
  });
  cpSync(from, join(consumer, 'node_modules/pricing/dist'), { recursive: true });
  expect(seal(join(consumer, 'node_modules/pricing')).notes).toEqual([]);
  return consumer;
}

beforeAll(() => {
  built = project(SOURCES);
  symlinkSync(join(import.meta.dirname, '../node_modules'), join(built, 'node_modules'), 'junction');
  expect(run(built, stockTsc('7'))).toEqual({ status: 0, output: '' });
  root = install(join(built, 'dist'));
  dist = join(root, 'node_modules/pricing/dist');
});

test.each(['5.4', '5.9', '6', '7'])(
  'stock TypeScript %s refuses each forbidden use, and can declare each allowed one',
  (version) => {
    const compilerOptions = {
      ...SOURCES['tsconfig.json'].compilerOptions,
      rootDir: '.',
      outDir: 'out',
      skipLibCheck: false,
      skipDefaultLibCheck: true,
    };
    writeFiles(root, {
      'tsconfig.json': { compilerOptions, files: ['uses.ts', 'allowed.ts'] },
      'uses.ts': CONSUMER,
      'allowed.ts': CONSUMER.replace(/.*\/\/ TS\d+\n/g, ''),
    });
    const { output } = run(root, stockTsc(version), '--pretty', 'false');
    const errors = output
      .match(/^\S.*/gm)
      .map((line) => line.replace(/^uses\.ts\((\d+),\d+\): error TS(\d+).*/, '$1: $2'));
    expect(errors).toEqual(expectedErrors(version === '5.4' ? CONSUMER.replaceAll('TS2515', 'TS18052') : CONSUMER));
    expect(text(root, 'out/allowed.d.ts')).toMatch(/const cart: (?:pricing\.)?Cart<string>;/);
    expect(compile({ dir: root, check: ['out/allowed.d.ts'] })).toEqual([]);
  },
);

test('stock tsd agrees', () => {
  const source = CONSUMER.replace(/(.*) \/\/ TS\d+$/gm, '// @ts-expect-error\n$1');
  writeFiles(root, {
    'package.json': {
      type: 'module',
      tsd: {
        compilerOptions: {
          module: 'nodenext',
          moduleResolution: 'nodenext',
          lib: ['es2022'],
          types: [],
          skipDefaultLibCheck: true,
        },
      },
    },
    'tsconfig.json': {},
    'index.d.ts': 'export {};',
    'index.test-d.ts': `${source}// @ts-expect-error\nnew Cart();`,
  });
  const { output } = run(root, join(realPackage('tsd'), 'dist/cli.js'));
  // The one mistake shows that tsd ran.
  expect(output).toMatch(/Unused @ts-expect-error directive\.\s+1 error\b/);
});

test('it passes its contract tests', () => {
  expectContractHolds(root, 'pricing');
});

test('its API report is that of the unsealed build, less the internals', async () => {
  const reportOf = async (from) => {
    const dir = project({ 'package.json': SOURCES['package.json'] });
    cpSync(from, join(dir, 'dist'), { recursive: true });
    return (await report(dir, { cache: false })).reports[0].text;
  };
  const visible = (await reportOf(join(built, 'dist')))
    .replace(/^\/\/ @internal\n[^]*?\n\n/gm, '')
    .replace(/ +\/\/ @(?:internal|fileprivate)\n +(?:dirty|ledger):.*\n/g, '')
    .replace('constructor(cents: number)', 'constructor()');
  expect(visible).toContain('// @public @sealed\nexport class GiftCart<Item> extends Cart<Item> {');
  expect(await reportOf(dist)).toBe(visible);
});

test('declaration maps still lead to the source', () => {
  const sourceOf = (file, before, name) => {
    const lines = text(dist, file).split('\n');
    const index = lines.findIndex((line) => line.trimStart().startsWith(before + name));
    const column = lines[index].indexOf(before + name) + before.length;
    const found = originalPositionFor(new TraceMap(text(dist, `${file}.map`)), { line: index + 1, column });
    return SOURCES[found.source.slice(3)].split('\n')[found.line - 1].slice(found.column);
  };
  expect(sourceOf('cart.d.ts', 'export declare class ', 'Cart')).toMatch(/^Cart<Item = string> \{/);
  expect(sourceOf('cart.d.ts', '', 'audit')).toMatch(/^audit\(\)/);
  expect(sourceOf('calculator.d.ts', 'get ', 'subtotal')).toMatch(/^subtotal\(cart/);
  expect(sourceOf('calculator.d.ts', 'get ', 'currency')).toMatch(/^currency = /);
  expect(sourceOf('money.d.ts', 'export interface ', 'Coupon')).toMatch(/^Coupon \{/);
});

test.each([{}, { semi: false, useTabs: true, endOfLine: 'crlf', printWidth: 40 }])(
  'formatting the sealed files (%j) changes neither what they enforce nor how they read',
  async (options) => {
    const consumer = project();
    cpSync(join(root, 'node_modules'), join(consumer, 'node_modules'), { recursive: true });
    const plain = async (sealed) =>
      (await format(unsealDeclarations(sealed).text, { parser: 'typescript', objectWrap: 'collapse' })).replace(
        /\s+/g,
        ' ',
      );
    for (const file of listFiles(dist).filter((path) => path.endsWith('.d.ts'))) {
      const formatted = await format(text(dist, file), { parser: 'typescript', ...options });
      expect(await plain(formatted)).toBe(await plain(text(dist, file)));
      writeFileSync(join(consumer, 'node_modules/pricing/dist', file), formatted);
    }
    const files = listFiles(consumer + '/node_modules').filter((path) => path.endsWith('.d.ts'));
    expectVerdicts(
      consumer,
      'uses.mts',
      files.map((file) => `node_modules/${file}`),
    );
  },
);

function expectVerdicts(dir, file, check = []) {
  const errors = compile({ dir, files: { [file]: CONSUMER }, check });
  expect(errors.map(({ line, code }) => `${line}: ${code}`)).toEqual(expectedErrors(CONSUMER));
}

const bin = (name, path) => join(import.meta.dirname, '../node_modules', name, path);

test.each([
  ['tsup', bin('tsup', 'dist/cli-default.js'), '--dts-only', 'index.d.ts'],
  ...ifExhaustive(['tsdown', bin('tsdown', 'dist/run.mjs'), '--dts', 'index.d.mts']),
])('a dual package bundled by %s', (name, script, flag, types) => {
  const formats = ['--format', 'esm', '--format', 'cjs'];
  const { status, output } = run(built, script, 'src/index.ts', flag, ...formats, '--out-dir', name);
  expect(status, output).toBe(0);
  const exports = { import: { types: `./dist/${types}` }, require: { types: './dist/index.d.cts' } };
  const consumer = install(join(built, name), { exports });
  expectVerdicts(consumer, 'uses.mts');
  expectVerdicts(consumer, 'uses.cts');
});

test('a package rolled up by API Extractor', () => {
  const configObject = {
    projectFolder: built,
    mainEntryPointFilePath: join(built, 'dist/index.d.ts'),
    compiler: { tsconfigFilePath: join(built, 'tsconfig.json') },
    dtsRollup: { enabled: true, untrimmedFilePath: join(built, 'rollup/index.d.ts') },
  };
  const config = ExtractorConfig.prepare({ configObject, packageJsonFullPath: join(built, 'package.json') });
  Extractor.invoke(config, { localBuild: true, messageCallback: (message) => void (message.handled = true) });
  expectVerdicts(install(join(built, 'rollup')), 'uses.mts');
});
