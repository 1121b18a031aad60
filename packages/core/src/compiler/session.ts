import type { ChildProcess } from 'node:child_process';
import { API } from 'typescript/sync';
import { GlassboxError, messageOf } from '../errors.js';
import { guard, type Guard } from '../process/guard.js';

/** How long one job may keep the compiler, unless `GLASSBOX_COMPILER_TIMEOUT` says otherwise. */
const DEFAULT_SECONDS = 300;
/** The longest delay that a timer takes. */
const MAX_SECONDS = 2_000_000;
/** What a call throws once the compiler's process is gone. */
const LOST = /^Unexpected EOF while reading from child process|^(?:EPIPE|ECONNRESET|EOF): /;
/**
 * The compiler keeps most of what it allocates, so collecting garbage less often saves a fifth of its work. The limit is
 * soft: near it the collector works harder, and beyond it the compiler carries on.
 */
const COLLECTOR = { GOGC: '300', GOMEMLIMIT: '1GiB' };
const THRIFTY_COLLECTOR = { ...COLLECTOR, GOGC: '100' };
/** One question may take this share of a job's time. */
const QUESTION_SHARE = 0.1;

/** A compiler process, which is stopped at the deadline of its job. */
interface Session {
  api: API;
  pid: number | undefined;
  watched: Guard | undefined;
  seconds: number;
  deadline: number;
}

let running: Session | undefined;
let collector = COLLECTOR;

/**
 * Lends the native compiler for the length of one synchronous job, and stops its process afterwards. Nested jobs share
 * the process, and with it the files that it has parsed and the limit on its time.
 */
export function withCompiler<T>(job: (api: API) => T): T {
  return running ? job(running.api) : run(startCompiler, job, close);
}

/** Runs a job that makes much garbage. The compilers that it starts spend time to save memory. */
export function savingMemory<T>(job: () => T): T {
  const outer = collector;
  collector = THRIFTY_COLLECTOR;
  try {
    return job();
  } finally {
    collector = outer;
  }
}

/** Runs a job on a compiler that outlives it, under the same limit on time. After an error its process may be gone. */
export function runJob<T>(api: API, job: (api: API) => T): T {
  return run(
    () => api,
    job,
    (session) => (session.api === api ? session.watched?.release() : close(session)),
  );
}

function run<T>(start: () => API, job: (api: API) => T, end: (session: Session) => void): T {
  const [outer, seconds] = [running, allowedSeconds()];
  const deadline = performance.now() + seconds * 1000;
  running = watch(start(), seconds, deadline);
  try {
    return job(running.api);
  } catch (error) {
    if (!LOST.test(messageOf(error))) throw error;
    throw performance.now() < deadline ? stopped(error) : outOfTime(seconds);
  } finally {
    end(running);
    running = outer;
  }
}

/**
 * Puts a question that the compiler may never answer. If it takes too long or ends the process, the answer is
 * `undefined` and the job goes on with a new process, so that whatever came from the old one is void.
 */
export function attempt<T>(question: (api: API) => T): T | undefined {
  return withCompiler((api) => {
    const session = running!;
    const { pid, seconds, deadline } = session;
    const watched = pid === undefined ? undefined : guard({ pid }, Math.ceil(seconds * 1000 * QUESTION_SHARE));
    try {
      return question(api);
    } catch (error) {
      if (!LOST.test(messageOf(error)) || performance.now() >= deadline) throw error;
      close(session);
      running = watch(startCompiler(), seconds, deadline);
      return undefined;
    } finally {
      watched?.release();
    }
  });
}

function watch(api: API, seconds: number, deadline: number): Session {
  // The API does not offer its process. The compiler's version is pinned, and the tests of the limit reach this field.
  const { pid } = (api as unknown as { client: { channel: { child: ChildProcess } } }).client.channel.child;
  const watched = pid === undefined ? undefined : guard({ pid }, Math.max(1, Math.ceil(deadline - performance.now())));
  return { api, pid, watched, seconds, deadline };
}

function close({ api, watched }: Session): void {
  try {
    api.close();
  } catch {
    // Closing talks to the compiler, which may be gone.
  }
  watched?.clear();
}

/** Starts a compiler process, which the caller must close. */
export function startCompiler(): API {
  // The API takes no environment, and its process inherits this one's.
  const unset = Object.entries(collector).filter(([name]) => process.env[name] === undefined);
  Object.assign(process.env, Object.fromEntries(unset));
  try {
    return new API({ cwd: process.cwd() });
  } finally {
    for (const [name] of unset) delete process.env[name];
  }
}

function allowedSeconds(): number {
  const written = process.env['GLASSBOX_COMPILER_TIMEOUT'];
  if (!written) return DEFAULT_SECONDS;
  if (Number(written) > 0) return Math.min(Number(written), MAX_SECONDS);
  throw new GlassboxError(`GLASSBOX_COMPILER_TIMEOUT is ${JSON.stringify(written)}, which is not a time.`, {
    fix: 'Set it to a number of seconds above 0, or unset it.',
  });
}

function outOfTime(seconds: number): GlassboxError {
  return new GlassboxError(
    `The compiler did not finish within ${seconds} seconds, which is the limit for one package.`,
    {
      fix: 'Find the type that keeps it busy with `tsc --generateTrace`, or set GLASSBOX_COMPILER_TIMEOUT to more seconds.',
    },
  );
}

function stopped(cause: unknown): GlassboxError {
  return new GlassboxError(
    'The compiler stopped before it had finished: it crashed, was killed or ran out of memory.',
    {
      fix: 'Run again with more memory, or with --concurrency 1 in a workspace.',
      cause,
    },
  );
}
