import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { BRIEF } from '@glassbox/fixtures';

export const repository = fileURLToPath(new URL('..', import.meta.url));
export const command = fileURLToPath(new URL('../packages/cli/bin/glassbox.js', import.meta.url));

export interface Ran {
  status: number | string;
  stdout: string;
  stderr: string;
}

/** Runs a program to its end, without a shell. */
export function spawn(file: string, args: string[], cwd: string, env = {}): Promise<Ran> {
  const options = { cwd, env: { ...process.env, NO_COLOR: '1', ...env }, maxBuffer: 1 << 28 };
  return new Promise((resolve) => {
    execFile(file, args, options, (error, stdout, stderr) => {
      resolve({ status: error ? (error.signal ?? error.code ?? 1) : 0, stdout, stderr });
    });
  });
}

/** Runs the built command. */
export function glassbox(args: string[], cwd: string, env = {}): Promise<Ran> {
  return spawn(process.execPath, [...BRIEF, command, ...args], cwd, env);
}
