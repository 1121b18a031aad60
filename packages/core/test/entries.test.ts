import { expect, it } from 'vitest';
import { listEntryPoints } from '../src/entries/entry-points.js';

const list = (manifest, files = []) =>
  listEntryPoints({ name: 'lib', ...manifest }, files).map(({ specifier, mode, condition, runtime }) =>
    [specifier, condition, mode, runtime].filter(Boolean).join(' '),
  );

it('offers an ES module to import only', () => {
  expect(list({ type: 'module', exports: './index.js' })).toEqual(['lib import index.js']);
});

it('follows nested conditions and arrays, and lists a bundler condition only where it changes the file', () => {
  const exports = {
    worker: { import: './a.mjs' },
    browser: { import: ['invalid', './web.mjs'] },
    import: { types: './a.d.mts', default: './a.mjs' },
    require: { types: './a.d.cts', default: './a.cjs' },
  };
  expect(list({ exports }).filter((line) => !line.includes('worker'))).toEqual([
    'lib import a.mjs',
    'lib require a.cjs',
    'lib browser import web.mjs',
  ]);
  expect(list({ exports: { deno: './a.mjs', default: './a.mjs' } })).toEqual(['lib import a.mjs']);
});

it('does not take a shared types condition for a mode', () => {
  expect(list({ exports: { types: './a.d.ts', import: './a.mjs' } })).toEqual(['lib import a.mjs']);
});

it('fills wildcards in, less what a null target hides', () => {
  const exports = {
    './*': './dist/*.mjs',
    './private/*': null,
    './package.json': './package.json',
    './a.css': './a.css',
  };
  const files = ['dist/a.mjs', 'dist/a.d.mts', 'dist/deep/b.mjs', 'dist/private/c.mjs'];
  expect(list({ exports }, files)).toEqual(['lib/a import dist/a.mjs', 'lib/deep/b import dist/deep/b.mjs']);
});

it('has no entry point for a target without ./', () => {
  expect(list({ exports: { '.': 'dist/index.js' } })).toEqual([]);
});

it.each([
  [{ main: 'lib/main' }, ['lib/main.js'], 'lib/main.js'],
  [{ main: './lib/' }, ['lib/index.js'], 'lib/index.js'],
  [{ main: 'lib/jquery.min' }, ['lib/jquery.min.js'], 'lib/jquery.min.js'],
  [{}, ['index.js'], 'index.js'],
])('finds the legacy main of %j', (manifest, files, runtime) => {
  expect(list(manifest, files)).toEqual([`lib import ${runtime}`, `lib require ${runtime}`]);
});

it('names an @types package by what it describes', () => {
  expect(list({ name: '@types/babel__core', main: '', types: 'index.d.ts' })).toEqual([
    '@babel/core import',
    '@babel/core require',
  ]);
});
