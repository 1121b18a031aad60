import { GlassboxError } from '@glassbox/core/base';
import { guard } from '@glassbox/core/plumbing';
import spawn from 'cross-spawn';

/** How to run a command. */
export interface RunOptions {
  cwd?: string;
  /** Added to this process's environment; `undefined` removes a variable. */
  env?: Record<string, string | undefined>;
  /** Milliseconds. Default: ten minutes. */
  timeout?: number;
  /** Bytes, of both streams together. Default: 16 MiB. */
  maxOutput?: number;
}

/** How a command ended. */
export interface RunResult {
  /** The exit status, or `null` where a signal ended it. */
  status: number | null;
  signal: NodeJS.Signals | null;
  stdout: string;
  stderr: string;
  /** Both streams, in the order in which they arrived. */
  output: string;
  /** Present where it did not end by itself: it ran out of time, or wrote more than `maxOutput`. */
  stopped?: 'timeout' | 'flood';
}

/** The environment of a Node process that makes no connection. Reading extra certificates doubles its time to start. */
export const OFFLINE: RunOptions['env'] & object = { NODE_EXTRA_CA_CERTS: undefined };

/**
 * Node's flags for a process that runs the classic compiler once. A larger young generation spares the parser most of
 * its garbage collections, and the run ends before inlining has paid for the optimiser's time.
 */
export const SHORT_COMPILE: readonly string[] = ['--max-semi-space-size=64', '--no-turbo-inlining'];

/** How long output may still arrive after the exit. A descendant that left the group could hold the pipes for ever. */
const DRAIN_TIME = 2000;

/**
 * Runs a command without a shell and without input. None of its descendants outlives it, or this process. It rejects
 * only where the command cannot be started.
 *
 * `NODE_PATH` is not inherited: pnpm's launchers set it to the hoisted packages, which isolation has to hide.
 */
export function run(command: string, args: readonly string[], options: RunOptions = {}): Promise<RunResult> {
  const { cwd, env, timeout = 600_000, maxOutput = 16 * 2 ** 20 } = options;
  return new Promise((resolve, reject) => {
    const child = spawn(command, args, {
      cwd,
      env: { ...process.env, NODE_PATH: undefined, ...env },
      stdio: ['ignore', 'pipe', 'pipe'],
      // It then leads a process group, through which all its descendants are reached.
      detached: process.platform !== 'win32',
      windowsHide: true,
    });
    const killTree = child.pid === undefined ? undefined : guard({ pid: child.pid, tree: true }).clear;
    const chunks: { stream: 'stdout' | 'stderr'; bytes: Buffer }[] = [];
    let room = maxOutput;
    let stopped: RunResult['stopped'];
    const stop = (reason: RunResult['stopped']): void => {
      stopped ??= reason;
      killTree?.();
    };
    let timer = setTimeout(stop, timeout, 'timeout');

    for (const stream of ['stdout', 'stderr'] as const) {
      child[stream]?.on('data', (bytes: Buffer) => {
        if (room > 0) chunks.push({ stream, bytes: bytes.subarray(0, room) });
        room -= bytes.length;
        if (room < 0) stop('flood');
      });
    }
    child.on('error', (error: NodeJS.ErrnoException) => {
      clearTimeout(timer);
      reject(
        new GlassboxError(`Cannot start ${command}: ${error.code === 'ENOENT' ? 'it was not found' : error.message}.`, {
          fix: `Check that ${command} is installed and on the PATH.`,
          cause: error,
        }),
      );
    });
    child.on('exit', () => {
      clearTimeout(timer);
      killTree?.();
      // The immediate lets output that is already waiting be read first, when this process was busy.
      timer = setTimeout(setImmediate, DRAIN_TIME, () => child.stdio.forEach((pipe) => pipe?.destroy()));
    });
    const text = (except?: string): string =>
      Buffer.concat(chunks.filter(({ stream }) => stream !== except).map(({ bytes }) => bytes)).toString();
    child.on('close', (status, signal) => {
      clearTimeout(timer);
      resolve({
        status,
        signal,
        stdout: text('stderr'),
        stderr: text('stdout'),
        output: text(),
        ...(stopped && { stopped }),
      });
    });
  });
}
