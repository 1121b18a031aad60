// What passes between Glassbox and the processes that run tests.
import type { Read } from '../cache/reads.js';

export interface TestJob {
  /** The test files, relative to the project that the process is started in. */
  files: string[];
  /** The author's folder, which no test may load from. */
  sourceDir: string;
}

export interface Failure {
  message: string;
  /** Absolute. */
  file?: string | undefined;
  line?: number | undefined;
  column?: number | undefined;
  detail?: string | undefined;
}

export interface TestOutcome {
  failures: Failure[];
  /** How many tests ran to an end. Under tsd, each file is one. */
  executed: number;
  /** All that the run read, from a runner that can tell. */
  reads?: Read[] | undefined;
}
