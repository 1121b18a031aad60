import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { listFiles } from '@glassbox/core/plumbing';
import { project } from '@glassbox/fixtures';
import { expect } from 'vitest';
import { init } from '../../src/init/index.js';

/** A package that is not built, which `init` edits without packing or compiling anything. */
export const manifest = (more = {}) => ({
  name: 'lib',
  version: '1.0.0',
  main: 'dist/index.js',
  files: ['dist'],
  ...more,
});

export const bytesIn = (dir) =>
  Object.fromEntries(listFiles(dir).map((file) => [file, readFileSync(join(dir, file), 'latin1')]));

/** Runs `init` on the files, and checks that a second run has nothing to do. */
export async function initialised(files, options = {}) {
  const dir = project({ 'package.json': manifest(), ...files });
  const result = await init('.', { cwd: dir, ...options });
  const again = await init('.', { cwd: dir, dryRun: true, ...options });
  expect(again.packages.flatMap(({ edits }) => edits)).toEqual([]);
  const read = (file) => readFileSync(join(dir, file), 'utf8');
  return {
    dir,
    result,
    read,
    json: (file) => JSON.parse(read(file)),
    files: listFiles(dir),
    todo: [...result.todo, ...result.packages.flatMap(({ todo }) => todo)].flatMap(Object.values).join('\n'),
  };
}
