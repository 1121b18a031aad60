import { createInterface } from 'node:readline';
import { init, type InitResult } from '../init/index.js';
import { initText } from '../init/text.js';
import { colorsFor } from '../terminal/style.js';
import type { CommandModule, Outcome } from './command.js';

const EXEC = { npm: 'npx', pnpm: 'pnpm exec', yarn: 'yarn', bun: 'bun run' };

export const execute: CommandModule['execute'] = async ([dir = '.'], flags) => {
  const { stdin, stdout, stderr } = process;
  const outcome = (result: InitResult, ok: boolean, closing: string): Outcome => ({
    output:
      flags.format === 'json'
        ? JSON.stringify({ ...result, ok }, null, 2)
        : `${initText(result, colorsFor(stdout))}\n\n${closing}`,
    ok,
  });
  const done = (result: InitResult): Outcome =>
    outcome(result, true, `Next, run \`${EXEC[result.manager]} glassbox check\`.`);
  if (flags.yes && !flags.dryRun) return done(await init(dir, flags));

  const plan = await init(dir, { ...flags, dryRun: true });
  if (plan.packages.every(({ edits }) => edits.length === 0)) return done(plan);
  if (flags.dryRun) return outcome(plan, true, 'This was a dry run: nothing was written.');
  if (!stdin.isTTY || !stderr.isTTY)
    return outcome(plan, false, 'Nothing was written, as there is no terminal to ask on. Run again with --yes.');

  stderr.cursorTo(0);
  stderr.clearLine(1);
  const edits = { ...plan, todo: [], packages: plan.packages.map((one) => ({ ...one, todo: [] })) };
  stderr.write(`${initText(edits, colorsFor(stderr))}\n\n`);
  // It is planned again after the answer, so that a file saved in the meantime is not overwritten.
  if (await confirm('Make these changes? [y/N] ')) return done(await init(dir, flags));
  return flags.format === 'json' ? outcome(plan, false, '') : { output: 'Nothing was written.', ok: false };
};

/** Anything but yes is no, Ctrl-C and Ctrl-D included. */
function confirm(question: string): Promise<boolean> {
  const terminal = createInterface({ input: process.stdin, output: process.stderr });
  return new Promise((resolve) => {
    terminal.on('close', () => {
      process.stderr.write('\n');
      resolve(false);
    });
    terminal.question(question, (answer) => {
      resolve(/^y(?:es)?$/i.test(answer.trim()));
      terminal.close();
    });
  });
}
