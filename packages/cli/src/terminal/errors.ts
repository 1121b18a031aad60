import { colorsFor, printable } from './style.js';

/** An error as the user reads it: the cause and the fix. The stack is shown only under `GLASSBOX_DEBUG`. */
export function describeError(error: unknown): string {
  const { red, bold } = colorsFor(process.stderr);
  // Matched by name, because @glassbox/testable has a class of its own so as not to depend on core.
  const expected = error instanceof Error && error.name === 'GlassboxError';
  const message = error instanceof Error ? error.message : String(error);
  const fix = expected
    ? (error as { fix?: string }).fix
    : 'Glassbox did not expect this. Run again with GLASSBOX_DEBUG=1 for the details, and please report it.';
  const stack = process.env['GLASSBOX_DEBUG'] && error instanceof Error ? error.stack : undefined;
  const lines = [expected ? message : message.split('\n')[0], fix, stack].filter((line) => line !== undefined);
  return `${red(bold('error'))} ${printable(lines.join('\n'))}\n`;
}
