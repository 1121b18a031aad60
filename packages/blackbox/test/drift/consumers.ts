import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { readManifest } from '@glassbox/core';
import { listFiles } from '@glassbox/core/plumbing';
import { stockTsc, writeFiles } from '@glassbox/fixtures';
import { readSide } from '../../dist/drift/side.js';

/** The package that is installed under `name` in a consumer, as the comparison takes it. */
export function sideIn(consumerDir, name = 'lib') {
  const dir = join(consumerDir, 'node_modules', name);
  return readSide({ manifest: readManifest(dir), files: listFiles(dir), dir, consumerDir });
}

/** Installs a package called `lib`: its index.d.ts, or its files by path. */
export function install(consumerDir, contents, version) {
  const files = typeof contents === 'string' ? { 'index.d.ts': contents } : contents;
  // The compiler takes two packages of one name and version for the same, so every installation has its own.
  const manifest = { name: 'lib', version, type: 'module', types: 'index.d.ts', ...files['package.json'] };
  const stamped = Object.entries(files).map(([path, text]) => [
    path,
    path.endsWith('/package.json') ? { version, ...text } : text,
  ]);
  writeFiles(join(consumerDir, 'node_modules/lib'), { ...Object.fromEntries(stamped), 'package.json': manifest });
  return consumerDir;
}

/** Runs the stock `tsc` command on files below `dir`, and gives the lines of its errors by file. */
export function stockErrors(dir, files, { version = '7', ...options } = {}) {
  const compilerOptions = { strict: true, module: 'nodenext', target: 'esnext', noEmit: true, types: [], ...options };
  writeFiles(dir, { 'tsconfig.json': { compilerOptions, files } });
  const { stdout, stderr } = spawnSync(process.execPath, [stockTsc(version), '--pretty', 'false'], {
    cwd: dir,
    encoding: 'utf8',
    maxBuffer: 1e8,
  });
  const errors = new Map();
  for (const line of `${stdout}${stderr}`.split(/\r?\n/).filter((text) => /^\S/.test(text))) {
    const [, file, rest] = /^(.*?)(\(\d+,\d+\): error .*)$/.exec(line) ?? [];
    if (file === undefined) throw new Error(`tsc did not run: ${line}`);
    errors.set(file, [...(errors.get(file) ?? []), rest]);
  }
  return errors;
}
