import { CommanderError } from 'commander';
import { createProgram } from './program.js';
import { describeError } from './terminal/errors.js';

/** Runs the command line and returns its exit status: 0 clean, 1 findings, 2 could not run. */
export async function run(args: readonly string[]): Promise<number> {
  // A reader that stops early, as `head` does, is no failure.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error;
  });
  let status = 0;
  // What follows `--` is the test runner's, and would otherwise be taken for the folder.
  const own = args[0] === 'test' && args.includes('--') ? args.slice(0, args.indexOf('--')) : args;
  const program = createProgram(
    ({ output, ok }) => {
      if (output !== '') process.stdout.write(output.endsWith('\n') ? output : `${output}\n`);
      status = ok ? 0 : 1;
    },
    args.slice(own.length + 1),
  );
  try {
    await program.parseAsync(own, { from: 'user' });
    return status;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
    process.stderr.write(describeError(error));
    return 2;
  }
}
