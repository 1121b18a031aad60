import { createRequire } from 'node:module';
import { Command, InvalidArgumentError, Option } from 'commander';
import type { CommandModule, Flags, Outcome } from './commands/command.js';
import { FORMATS, type Format } from './formats/names.js';
import { withProgress } from './terminal/progress.js';

const { version } = createRequire(import.meta.url)('../package.json') as { version: string };

const TARGET = 'a directory, a .tgz, a registry spec such as zod@3.23.8, or git:<ref> (default: ".")';
const DIRECTORY = 'a package, or the root of a workspace (default: ".")';
const UPDATE_BASELINE = 'record the present findings, so that only new ones fail';
const PLAIN: readonly Format[] = ['text', 'json'];
const WITH_PAGE: readonly Format[] = [...FORMATS, 'html'];
const NO_REACH = 'for the page, do not ask the test runner which tests there are';

/** The command line. It imports no analysis, so that `--help` is instant. */
export function createProgram(finish: (outcome: Outcome) => void, runnerArguments: readonly string[] = []): Command {
  const program = new Command('glassbox')
    .description('An access contract, white-box tests, black-box tests and proven API drift for TypeScript libraries.')
    .version(version)
    .exitOverride()
    .showHelpAfterError('Run `glassbox --help` to see the commands and their options.')
    .addHelpText('after', '\nExit status: 0 clean (warnings allowed), 1 findings, 2 could not run.');

  const define = (
    name: string,
    summary: string,
    formats: readonly Format[],
    load: () => Promise<CommandModule>,
  ): Command => {
    const command = program
      .command(name)
      .description(summary)
      .addOption(new Option('--format <format>', 'how to print the result').choices(formats).default('text'))
      .addOption(new Option('--json', 'short for --format json').implies({ format: 'json' }))
      .option('--no-cache', 'ignore every cache')
      .action(async function (this: Command) {
        const { consumer: consumers, ...given } = this.opts<Flags & { consumer?: string[] }>();
        const flags = { ...given, consumers, runnerArguments };
        const operands = this.processedArgs as (string | undefined)[];
        finish(await withProgress(async (onProgress) => (await load()).execute(operands, { ...flags, onProgress })));
      });
    if (!formats.includes('markdown')) return command;
    return command.option(
      '--also <format=file>',
      'also write the result to a file, in another format',
      fileIn(formats),
    );
  };

  const forWorkspaces = [
    define('test', "run a package's own tests against its tarball", WITH_PAGE, () => import('./commands/test.js'))
      .usage('[options] [dir] [-- runner arguments]')
      .argument('[dir]', DIRECTORY)
      .option('--list', 'sort the test files and map the API, and run nothing')
      .option('--min-api <percent>', 'fail where black-box tests use less than this share of the API', percentage),
    define('check', 'test a package as its consumers see it', FORMATS, () => import('./commands/check.js'))
      .argument('[target]', TARGET)
      .option('--run', 'also load the code of a tarball or a registry package')
      .option('--update-baseline', UPDATE_BASELINE),
    define('surface', 'list what a consumer can see and do', [...PLAIN, 'html'], () => import('./commands/surface.js'))
      .argument('[target]', TARGET)
      .option('--no-reach', NO_REACH),
    define('report', 'compare the API reports with the committed ones', PLAIN, () => import('./commands/report.js'))
      .argument('[target]', TARGET)
      .option('--update', 'write the reports'),
    define('contract', 'generate contract tests that stock tsd runs', PLAIN, () => import('./commands/contract.js'))
      .argument('[target]', TARGET)
      .option('--write', 'save them in the folder of black-box tests, and do not print them'),
    define('lint', 'check sources against the access contract', FORMATS, () => import('./commands/lint.js'))
      .argument('[dir]', DIRECTORY)
      .option('--project <path>', "a tsconfig file other than the package's own")
      .option('--update-baseline', UPDATE_BASELINE),
    define(
      'seal',
      'rewrite built declarations so that the compiler enforces the contract',
      PLAIN,
      () => import('./commands/seal.js'),
    )
      .argument('[dir]', DIRECTORY)
      .addOption(new Option('--watch', 'seal them again whenever the build writes them').conflicts('check'))
      .option('--check', 'write nothing, and fail if sealing would change a file'),
    define('types', 'write the types of testable imports', PLAIN, () => import('./commands/types.js'))
      .argument('[dir]', DIRECTORY)
      .addOption(new Option('--watch', 'keep them up to date as files change').conflicts('check'))
      .option('--check', 'write nothing, and fail if they are out of date'),
    define('diff', 'classify API changes, and prove each break', WITH_PAGE, () => import('./commands/diff.js'))
      .argument('[old]', 'the baseline, as any target (default: the last published version)')
      .argument('[new]', TARGET)
      .option('--strict', 'count every change that can break some consumer as breaking')
      .option('--tests', "also run the old version's own tests against both versions")
      .option('--consumer <target>', 'also compile this dependant against both: a folder or a registry spec', collect)
      .option('--no-reach', NO_REACH),
    define('init', 'set an existing package up', PLAIN, () => import('./commands/init.js'))
      .argument('[dir]', DIRECTORY)
      .option('-y, --yes', 'make the changes without asking')
      .option('--no-testable', 'leave testable imports out')
      .option('--no-baseline', "do not record today's findings")
      .option('--dry-run', 'show the changes, and make none'),
  ];
  define(
    'explain',
    'say why a rule exists, with a failing and a fixed example',
    PLAIN,
    () => import('./commands/explain.js'),
  ).argument('[rule]', 'the id of a rule (default: list them all)');
  for (const command of forWorkspaces) {
    command
      .option('--filter <pattern>', 'in a workspace, only these packages: a name, glob or path; ! excludes', collect)
      .option('--concurrency <count>', 'in a workspace, how many packages to work on at once', positiveInteger);
  }
  return program;
}

function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

function fileIn(formats: readonly Format[]): (value: string, earlier: Flags['also']) => Flags['also'] {
  return (value, earlier = []) => {
    const format = formats.find((name) => value.startsWith(`${name}=`));
    const file = value.slice(value.indexOf('=') + 1);
    if (format && file) return [...earlier, { format, file }];
    throw new InvalidArgumentError(
      `Give a format and a file, as in markdown=api.md. The formats are ${formats.join(', ')}.`,
    );
  };
}

function percentage(value: string): number {
  const share = Number.parseFloat(value);
  if (/^\d+(?:\.\d+)?%?$/.test(value) && share <= 100) return share;
  throw new InvalidArgumentError('Use a number from 0 to 100.');
}

function positiveInteger(value: string): number {
  if (/^[1-9]\d*$/.test(value)) return Number(value);
  throw new InvalidArgumentError('Use a whole number of 1 or more.');
}
