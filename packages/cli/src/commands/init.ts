import { init, type InitOptions, type InitResult } from '../init/index.js';
import { initText } from '../init/text.js';
import { askOnTerminal } from '../terminal/questions.js';
import { colorsFor } from '../terminal/style.js';
import type { CommandModule, Outcome } from './command.js';

const EXEC = { npm: 'npx', pnpm: 'pnpm exec', yarn: 'yarn', bun: 'bun run' };

export const execute: CommandModule['execute'] = async ([dir = '.'], flags) => {
  const { stdin, stdout, stderr } = process;
  const options: InitOptions = { ...flags, baseline: flags.baseline ?? true, run: true };
  const outcome = (result: InitResult, ok: boolean, closing: string): Outcome => ({
    output:
      flags.format === 'json'
        ? JSON.stringify({ ...result, ok }, null, 2)
        : `${initText(result, colorsFor(stdout))}\n\n${closing}`,
    ok,
  });
  const commandOf = ({ manager }: InitResult, name: string, ...rest: string[]): string =>
    `\`${[EXEC[manager], 'glassbox', name, ...(dir === '.' ? [] : [dir]), ...rest].join(' ')}\``;
  const done = (result: InitResult): Outcome =>
    outcome(
      result,
      true,
      `Next, run ${commandOf(result, 'check')}.${options.baseline ? '' : ' With --update-baseline it excuses what it finds today.'}`,
    );
  if (flags.yes && !flags.dryRun) return done(await init(dir, options));

  const planned = (): Promise<InitResult> => init(dir, { ...options, dryRun: true });
  let plan = await planned();
  if (plan.packages.every(({ edits }) => edits.length === 0)) return done(plan);
  if (flags.dryRun)
    return outcome(
      plan,
      true,
      `This was a dry run: nothing was written. To make the changes, run ${commandOf(plan, 'init')}.`,
    );
  if (!stdin.isTTY || !stderr.isTTY) {
    return outcome(
      plan,
      false,
      `Nothing was written, as there is no terminal to ask on. Run again with --yes: ${commandOf(plan, 'init', '--yes')}.`,
    );
  }

  const agreed = await askOnTerminal(async (confirm) => {
    const changes = plan.packages.flatMap(({ edits }) => edits.flatMap((edit) => edit.changes));
    if (options.testable !== false && changes.some((change) => change.includes('testable'))) {
      options.testable = await confirm("Set up testable imports, with which tests reach a module's internals?");
    }
    if (plan.runs?.some((command) => /^glassbox (?:lint|check)/.test(command))) {
      options.baseline = await confirm("Record today's findings in a baseline, so that only new ones fail?");
    }
    if (!options.testable || !options.baseline) plan = await planned();
    const edits = { ...plan, todo: [], packages: plan.packages.map((one) => ({ ...one, todo: [] })) };
    return confirm(`\n${initText(edits, colorsFor(stderr))}\n\nMake these changes?`);
  });
  // It is planned again after the answer, so that a file saved in the meantime is not overwritten.
  if (agreed) return done(await init(dir, options));
  return flags.format === 'json'
    ? outcome(plan, false, '')
    : { output: `Nothing was written. ${commandOf(plan, 'check')} works without any set-up.`, ok: false };
};
