import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { project } from '@glassbox/fixtures';
import { expect } from 'vitest';
import { compile, listFiles, seal, sharingCompiler, unsealDeclarations } from '../../src/index.js';
import { expectedErrors } from './expected-errors.js';

/** A package `lib` whose files are in `dist`, installed for a consumer two folders up. */
export function library(files, manifest = {}) {
  const root = project({
    'package.json': { type: 'module' },
    'node_modules/lib/package.json': {
      name: 'lib',
      version: '1.0.0',
      type: 'module',
      exports: './dist/index.js',
      ...manifest,
    },
    ...Object.fromEntries(Object.entries(files).map(([path, text]) => [`node_modules/lib/dist/${path}`, text])),
  });
  return join(root, 'node_modules/lib');
}

export const SEALED = { glassbox: { public: 'sealed' } };

export const read = (dir, file = 'index.d.ts') => readFileSync(join(dir, 'dist', file), 'utf8');

export const snapshot = (dir) =>
  Object.fromEntries(listFiles(dir).map((file) => [file, readFileSync(join(dir, file), 'latin1')]));

export function errorsOf(dir, source, file = 'consumer.mts') {
  // A shared compiler remembers what it read from disk.
  const overlay = Object.fromEntries(
    listFiles(dir).map((path) => [join(dir, path), readFileSync(join(dir, path), 'utf8')]),
  );
  const errors = compile({ dir: join(dir, '../..'), files: { [file]: source }, overlay });
  return [...new Set(errors.map(({ line, code }) => `${line}: ${code}`))];
}

/**
 * Seals a library. Before that the consumer must compile, and after it give just the errors that it names. A second
 * run must change nothing, and unless something was removed, every file must read back as it was.
 */
export function expectContract(files, consumer, manifest = {}, file = 'consumer.mts') {
  const dir = library(files, manifest);
  const result = sharingCompiler(() => {
    expect(errorsOf(dir, consumer, file), 'before sealing').toEqual([]);
    const first = seal(dir);
    expect(errorsOf(dir, consumer, file)).toEqual(expectedErrors(consumer));
    expect(seal(dir).changed).toEqual([]);
    return first;
  });
  expect(result.notes.filter((note) => note.includes('compile errors'))).toEqual([]);
  for (const [path, text] of Object.entries(files)) {
    if (/@internal|@fileprivate/.test(Object.values(files).join())) break;
    const back = unsealDeclarations(read(dir, path))?.text ?? read(dir, path);
    expect(back.replace(/\s+/g, ' ')).toBe(text.replace(/\s+/g, ' '));
  }
  return { dir, result };
}
