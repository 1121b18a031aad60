import { writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { stripVTControlCharacters } from 'node:util';
import { GlassboxError } from '@glassbox/core/base';
import { readText } from '@glassbox/core/plumbing';
import { run } from '../../process/run.js';
import { temporaryFolder } from '../../process/temporary.js';
import { ancestorsOf } from '../../workspace/workspace.js';
import type { Detected } from './detect.js';
import type { Outcome } from './outcome.js';
import type { Ended, Launch } from './runner.js';

const MINUTES = 60;
/** Tests may log a lot, and only the end of it is ever shown. */
const MAX_OUTPUT = 256 * 2 ** 20;
const OUTPUT_LINES = 30;
const PROGRESS_INTERVAL = 250;

/** A built file of `inside/`, from `src` as from `dist`. */
export function inside(name: string): string {
  return fileURLToPath(new URL(`../../../dist/suite/runners/inside/${name}`, import.meta.url));
}

/** What is added to every job of a launch. */
export interface LaunchOptions {
  job?: object;
  /** Told how many tests have ended. */
  onCount?: ((count: number) => void) | undefined;
}

/** The means to start a runner in `cwd`, as its package manager would. */
export function launchIn(
  cwd: string,
  { command, home }: Detected,
  { job: shared, onCount }: LaunchOptions = {},
): Launch {
  const bins = ancestorsOf(cwd).map((folder) => join(folder, 'node_modules', '.bin'));
  const env = {
    PATH: [...bins, process.env['PATH']].join(delimiter),
    PWD: cwd,
    INIT_CWD: cwd,
    npm_config_local_prefix: cwd,
    npm_package_json: join(cwd, 'package.json'),
    // Glassbox may itself be running under node:test, whose children report in a private format.
    NODE_TEST_CONTEXT: undefined,
    ...command.env,
  };
  let ended = 0;
  return {
    command,
    cwd,
    home,
    async node<Message>(
      args: readonly string[],
      job: object = {},
      added: Record<string, string> = {},
    ): Promise<Ended<Message>> {
      const { path, remove } = temporaryFolder();
      const lines = (): string[] => (readText(join(path, 'messages')) ?? '').split('\n').slice(0, -1);
      const timer = onCount && setInterval(() => onCount(ended + lines().length), PROGRESS_INTERVAL);
      try {
        writeFileSync(join(path, 'job'), JSON.stringify({ home, ...shared, ...job }));
        const result = await run(process.execPath, [...command.nodeFlags, ...args], {
          cwd,
          env: { ...env, ...added, GLASSBOX_CHANNEL: path },
          timeout: MINUTES * 60_000,
          maxOutput: MAX_OUTPUT,
        });
        const messages = lines().map((line) => JSON.parse(line) as Message);
        ended += messages.length;
        return { ...result, messages };
      } finally {
        clearInterval(timer);
        remove();
      }
    },
  };
}

function tailOf(output: string): string {
  return stripVTControlCharacters(output).trim().split('\n').slice(-OUTPUT_LINES).join('\n');
}

/** The error for a runner that cannot say which tests there are. */
export function surveyError(title: string, { output }: Ended<unknown>): GlassboxError {
  return new GlassboxError(`${title} could not list the tests:\n${tailOf(output)}`, {
    fix: "Check that the project's own test command works, and any arguments after `--`.",
  });
}

/** The one answer of a process that surveys. */
export function answerOf<Message>(title: string, ended: Ended<Message>): Message {
  const [answer] = ended.messages;
  if (answer === undefined) throw surveyError(title, ended);
  return answer;
}

/** What a run reported, and a failure besides where it ended badly without naming one. */
export function outcomesOf(title: string, ended: Ended<Outcome>, files: readonly string[]): Outcome[] {
  const { messages, status, signal, stopped, output } = ended;
  if (!stopped && (status === 0 || messages.some(({ state }) => state === 'failed'))) return messages;
  const thrown = /^(?:\w*Error|\w+ \[\w+\])\b.*/m.exec(stripVTControlCharacters(output))?.[0];
  const reasons = {
    timeout: `${title} did not finish within ${MINUTES} minutes`,
    flood: `${title} was stopped, because the tests flood the output`,
    crash: thrown ?? `${title} ended with ${signal ?? `status ${status}`}`,
  };
  const file = files.length === 1 ? files[0] : undefined;
  const message = reasons[stopped ?? 'crash'];
  return [
    ...messages,
    { file, state: 'failed', message, stack: output.slice(-8000), detail: thrown ? '' : tailOf(output) },
  ];
}
