/** A mistake in a test or its set-up. The `glassbox` command recognises it by its name. */
export class GlassboxError extends Error {
  override readonly name = 'GlassboxError';
  readonly fix?: string;

  constructor(message: string, fix?: string) {
    super(message);
    if (fix !== undefined) this.fix = fix;
  }
}

/** Test runners print only an error's message, so an error that they will report carries its fix there. */
export function runnerError(cause: string, fix: string): GlassboxError {
  return new GlassboxError(`${cause} ${fix}`, fix);
}

export function suggestion(name: string, known: readonly string[]): string {
  if (known.length === 0) return 'It has no name that could be meant.';
  // Loaded here because every test file pays for what the runtime loads at its start.
  const { closest } = require('fastest-levenshtein') as typeof import('fastest-levenshtein');
  return `Did you mean '${closest(name, known)}'?`;
}

export function reachError(what: string, reach: string): GlassboxError {
  return runnerError(
    `${what} is out of reach, because the option reach is '${reach}'.`,
    reach === 'tagged' ? "Mark it @testable, or set reach to 'private'." : "Set reach to 'private'.",
  );
}

export const SET_UP =
  "Set the runner up with '@glassbox/testable/vite', '@glassbox/testable/register' or '@glassbox/testable/jest'";

/** Runs code that is shared with the command, which prints a fix by itself, on behalf of a runner, which does not. */
export function withFixInMessage<T>(run: () => T): T {
  try {
    return run();
  } catch (error) {
    throw error instanceof GlassboxError && error.fix ? runnerError(error.message, error.fix) : error;
  }
}
