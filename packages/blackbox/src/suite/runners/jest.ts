import { join, resolve } from 'node:path';
import { toPosix } from '@glassbox/core/plumbing';
import { temporaryFolder } from '../../process/temporary.js';
import { peekManifest } from '../../workspace/workspace.js';
import { inside, outcomesOf, surveyError } from './launch.js';
import type { Launch, Runner } from './runner.js';
import { without } from './script.js';

interface ProjectConfig {
  moduleNameMapper?: [pattern: string, targets: string | string[]][];
  modulePaths?: string[];
  moduleDirectories?: string[];
  setupFiles?: string[];
  setupFilesAfterEnv?: string[];
  snapshotSerializers?: string[];
  globalSetup?: string;
  testEnvironment?: string;
  testEnvironmentOptions?: { customExportConditions?: string[] };
  rootDir: string;
}

const SWITCHES = [
  '--watch',
  '--watchAll',
  '--coverage',
  '--collectCoverage',
  '--ci',
  '--json',
  '--bail',
  '-b',
  '--forceExit',
  '-u',
  '--updateSnapshot',
  '--onlyChanged',
  '-o',
  '--passWithNoTests',
];
const OPTIONS = ['--reporters', '--outputFile', '--testResultsProcessor', '--filter'];

function argumentsOf({ home, command }: Launch): string[] {
  // `--bail 1` has a value that would otherwise be left behind as a pattern.
  const args = command.args.filter(
    (word, index) => !(/^\d+$/.test(word) && /^(?:--bail|-b)$/.test(command.args[index - 1] ?? '')),
  );
  return [join(home, 'bin/jest.js'), ...without(args, SWITCHES, OPTIONS), '--watchman=false'];
}

/** With `--debug`, the one process that lists the files also prints the settings. */
async function ask(launch: Launch): Promise<{ files: string[]; configs: ProjectConfig[] }> {
  // The project's own cache may lie in its tree.
  const { path, remove } = temporaryFolder();
  const flags = ['--listTests', '--json', '--debug', `--cacheDirectory=${path}`];
  const ended = await launch
    .node([...without(argumentsOf(launch), [], ['--cacheDirectory']), ...flags])
    .finally(remove);
  try {
    // A configuration may print something of its own first.
    const files = JSON.parse(/^\[(?:".*)?\]$/m.exec(ended.stdout)?.[0] ?? '') as string[];
    const settings = /^\{\s*"configs"[^]*?^\}/m.exec(`${ended.stderr}\n${ended.stdout}`)?.[0] ?? '';
    return { files, configs: (JSON.parse(settings) as { configs: ProjectConfig[] }).configs };
  } catch {
    throw surveyError('Jest', ended);
  }
}

export const jest: Runner = {
  title: 'Jest',
  async survey(launch) {
    const { files, configs } = await ask(launch);
    const mappers = configs.flatMap(({ moduleNameMapper = [] }) => moduleNameMapper);
    const roots = configs.flatMap(({ modulePaths = [], moduleDirectories = [], rootDir }) => [
      ...modulePaths,
      ...moduleDirectories.filter((name) => !name.endsWith('node_modules')).map((name) => resolve(rootDir, name)),
    ]);
    const setup = configs.flatMap((config) =>
      [
        config.setupFiles,
        config.setupFilesAfterEnv,
        config.snapshotSerializers,
        config.globalSetup,
        config.testEnvironment,
      ].flat(),
    );
    return {
      files: files.map(toPosix),
      setup: setup.flatMap((file) => (file ? toPosix(file) : [])),
      conditions: configs.flatMap(({ testEnvironmentOptions }) => testEnvironmentOptions?.customExportConditions ?? []),
      aliases: mappers.map(([pattern, targets]) => [pattern, [targets].flat()]),
      roots,
    };
  },
  async run(launch, files) {
    const major = Number.parseInt(peekManifest(launch.home).version ?? '', 10);
    const flags = [
      `--filter=${inside('jest-filter.cjs')}`,
      `--reporters=${inside('jest-reporter.cjs')}`,
      '--ci',
      '--coverage=false',
      '--bail=0',
      '--forceExit',
      '--testLocationInResults',
    ];
    const watch = ['--require', inside('watch-vm.cjs')];
    return outcomesOf('Jest', await launch.node([...watch, ...argumentsOf(launch), ...flags], { files, major }), files);
  },
};
