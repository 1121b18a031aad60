import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { BRIEF, project } from '@glassbox/fixtures';

export const repository = join(import.meta.dirname, '../../../..');
export const cache = project();

/** Runs a program to its end, in an environment that says nothing of the CI that runs this test. */
export function run(cwd, [file, ...args]: string[], more = {}): Promise<{ status; stdout: string; stderr: string }> {
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(VITEST|TURBO_|GITHUB_|RUNNER_|NODE_(ENV|PATH|OPTIONS)$)/.test(name),
  );
  const env = { ...Object.fromEntries(inherited), NO_COLOR: '1', GLASSBOX_CACHE_DIR: cache, ...more };
  return new Promise((resolve) => {
    execFile(file, args, { cwd, env, maxBuffer: 1 << 28 }, (error, stdout, stderr) =>
      resolve({ status: error?.code ?? 0, stdout, stderr }),
    );
  });
}

export const glassbox = (cwd, ...args) =>
  run(cwd, [process.execPath, ...BRIEF, join(repository, 'packages/cli/bin/glassbox.js'), ...args]);

/** A program that a variable names or the path has. Where there is none, the log says how to get it. */
export function optional(variable, names: string[], missing: string) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const path =
    process.env[variable] ?? names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
  const why = `${missing}, or set ${variable} to its path.`;
  if (!path) process.stderr.write(`${why}\n`);
  return { path, why };
}

/** The files of a package that needs no build. */
export const library = (name, version, types, code = '', more = {}) => ({
  'package.json': { name, version, type: 'module', exports: './index.js', files: ['*.js', '*.d.ts'], ...more },
  'index.d.ts': types,
  'index.js': code,
});

export const within = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([path, contents]) => [`${folder}/${path}`, contents]));
