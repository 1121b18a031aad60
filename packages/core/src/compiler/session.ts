import { API } from 'typescript/sync';

let running: API | undefined;

/**
 * Lends the native compiler for the length of one synchronous job, and stops its process afterwards. Nested jobs share
 * the process, and with it the files that it has parsed.
 */
export function withCompiler<T>(job: (api: API) => T): T {
  if (running) return job(running);
  const api = new API({ cwd: process.cwd() });
  running = api;
  try {
    return job(api);
  } finally {
    running = undefined;
    api.close();
  }
}
