import { execFile } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { BRIEF, project } from '@glassbox/fixtures';
import { expect } from 'vitest';

export const tools = join(import.meta.dirname, '../node_modules');
export const repository = join(import.meta.dirname, '../../../..');

/** A project in which this package's tools count as installed. */
export function installed(files) {
  const dir = project(files);
  symlinkSync(tools, join(dir, 'node_modules'), 'junction');
  return dir;
}

export function run(dir, [file, ...args]: string[], more = {}): Promise<{ status; stdout: string; stderr: string }> {
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(VITEST|TURBO_|GITHUB_|NODE_(ENV|PATH|OPTIONS)$)/.test(name),
  );
  const path = [join(tools, '.bin'), process.env.PATH].join(delimiter);
  const env = {
    ...Object.fromEntries(inherited),
    PATH: path,
    NO_COLOR: '1',
    GLASSBOX_CACHE_DIR: cache,
    TMPDIR: cache,
    ...more,
  };
  return new Promise((resolve) => {
    execFile(file, args, { cwd: dir, env }, (error, stdout, stderr) =>
      resolve({ status: error?.code ?? 0, stdout, stderr }),
    );
  });
}
const cache = project();

/** The output of a command that must succeed. */
export async function output(dir, command: string[], env = {}) {
  const { status, stdout, stderr } = await run(dir, command, env);
  expect(status, stdout + stderr).toBe(0);
  return { stdout, stderr };
}

/** Runs one of the tools' scripts. */
export const tool = (dir, script, ...args) => output(dir, [process.execPath, ...BRIEF, join(tools, script), ...args]);

/** The JSON of a run of the built command that must succeed. */
export const glassbox = async (dir, ...args) =>
  JSON.parse((await tool(dir, 'glassbox/bin/glassbox.js', ...args, '--json')).stdout);
