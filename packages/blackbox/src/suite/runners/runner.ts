// What Glassbox needs of a test runner. Paths are absolute, with forward slashes.
import type { RunResult } from '../../process/run.js';
import type { Outcome } from './outcome.js';

export type RunnerName = 'vitest' | 'jest' | 'node' | 'mocha' | 'ava';

/** How the project starts its runner. */
export interface Command {
  runner: RunnerName;
  env: Record<string, string>;
  nodeFlags: string[];
  args: string[];
}

/** What a runner says of a project, without running a test. */
export interface Survey {
  files: string[];
  /** What it loads before the tests. */
  setup: string[];
  /** Where it resolves imports to, by the importer's folder and the specifier with a NUL between them. */
  resolved?: Record<string, string>;
  /** Patterns of specifiers, each with what it asks for in their place. `$1` stands for a group. */
  aliases?: [pattern: string, targets: string[]][];
  /** Folders in which it looks for a bare specifier, after node_modules. */
  roots?: string[];
  /** The conditions of `exports` and `imports` that it sets. */
  conditions?: string[];
}

/** How a runner's process ended, and what it sent. */
export interface Ended<Message> extends RunResult {
  messages: Message[];
}

/** A runner's place and means. */
export interface Launch {
  command: Command;
  cwd: string;
  /** The folder of the runner's package, as the project installed it. */
  home: string;
  /** Starts Node with the project's flags and environment. The code in `inside/` reads `job` from the channel. */
  node<Message = Outcome>(args: readonly string[], job?: object, env?: Record<string, string>): Promise<Ended<Message>>;
}

export interface Runner {
  title: string;
  /** Reading its configuration writes files, so even that is done in the copy. */
  writesToSurvey?: true;
  /** Where its set-up files are known by their text, and not by its configuration. */
  isSetup?(this: void, text: string): boolean;
  survey(launch: Launch): Promise<Survey>;
  /** Runs exactly these of the files that it listed. */
  run(launch: Launch, files: readonly string[], others: readonly string[]): Promise<Outcome[]>;
}
