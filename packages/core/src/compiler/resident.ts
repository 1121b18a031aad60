import type { API } from 'typescript/sync';
import { runJob, startCompiler } from './session.js';

/** A compiler that stays between jobs, with all that it has parsed. It keeps no process alive, and ends with this one. */
export class ResidentCompiler {
  readonly #api: API = startCompiler();

  /** Each job has the limit on time of any other. After an error the process may be gone, so close it. */
  run<T>(job: (api: API) => T): T {
    return runJob(this.#api, job);
  }

  close(): void {
    try {
      this.#api.close();
    } catch {
      // Closing talks to the compiler, which may be gone.
    }
  }
}
