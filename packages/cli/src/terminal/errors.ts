import { colorsFor, printable } from './style.js';

/** An error as the user reads it: the cause and the fix. The stack is shown only under `GLASSBOX_DEBUG`. */
export function describeError(thrown: unknown): string {
  const error = missingSibling(thrown) ?? thrown;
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

/** Installed from tarballs, Glassbox's packages do not bring one another along. */
function missingSibling(error: unknown): Error | undefined {
  const pattern = /(?:Cannot find (?:package|module) '|tried to access )(@glassbox\/[\w-]+)/;
  const name = error instanceof Error ? pattern.exec(error.message)?.[1] : undefined;
  if (name === undefined) return undefined;
  return Object.assign(new Error(`${name} is not installed beside glassbox.`), {
    name: 'GlassboxError',
    fix: 'Install all the tarballs in one command, such as `npm install -D vendor/glassbox-*.tgz`.',
  });
}
