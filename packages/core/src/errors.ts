/**
 * Glassbox could not run because of its input. The command prints the cause and the fix, without a stack trace, and
 * exits with status 2.
 * @final
 */
export class GlassboxError extends Error {
  /** What the user can do about it. */
  readonly fix: string | undefined;

  constructor(message: string, options: { fix?: string; cause?: unknown } = {}) {
    super(message, { cause: options.cause });
    this.name = 'GlassboxError';
    this.fix = options.fix;
  }
}

/** The message of anything thrown. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
