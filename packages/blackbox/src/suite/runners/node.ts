import { existsSync, statSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { readText, toPosix } from '@glassbox/core/plumbing';
import { glob } from './glob.js';
import type { Outcome } from './outcome.js';
import { inside, outcomesOf } from './launch.js';
import type { Command, Runner } from './runner.js';
import { valuesOf, without } from './script.js';

const PRELOADS = ['--import', '--require', '-r'];
/** Node's options whose value may stand as a word of its own. */
const TAKES_VALUE =
  /^(?:--import|--require|-r|--(?:experimental-)?loader|--conditions|-C|--env-file(?:-if-exists)?|--disable-warning|--experimental-(?:config-file|default-type|specifier-resolution|test-isolation)|--test-(?:name-pattern|skip-pattern|concurrency|timeout|shard|isolation|global-setup|reporter(?:-destination)?|coverage-\w+))$/;
const SWITCHES = ['--watch', '--experimental-test-coverage', '--test-update-snapshots'];
const OPTIONS = [
  ...['reporter', 'reporter-destination', 'concurrency', 'shard', 'isolation'].map((name) => `--test-${name}`),
  ...['include', 'exclude', 'lines', 'branches', 'functions'].map((name) => `--test-coverage-${name}`),
  '--experimental-test-isolation',
];

function split({ args }: Command): { flags: string[]; patterns: string[] } {
  const isFlag = (word: string, index: number): boolean =>
    word.startsWith('-') || TAKES_VALUE.test(args[index - 1] ?? '');
  return { flags: args.filter(isFlag), patterns: args.filter((word, index) => !isFlag(word, index)) };
}

/** What Node is told to load first, and the conditions that it is given. */
export function preloadsOf(cwd: string, { nodeFlags, args, env }: Command): { setup: string[]; conditions: string[] } {
  const flags = [...(env['NODE_OPTIONS'] ?? process.env['NODE_OPTIONS'] ?? '').split(/\s+/), ...nodeFlags, ...args];
  return { setup: filesAt(cwd, valuesOf(flags, ...PRELOADS)), conditions: valuesOf(flags, '--conditions', '-C') };
}

/** The files that some module names stand for, where they are paths. */
export function filesAt(cwd: string, names: readonly string[]): string[] {
  return names.flatMap((name) => {
    const paths = ['', '.js', '.ts', '.cjs', '.mjs', '/index.js', '/index.ts'].map((end) => resolve(cwd, name + end));
    return paths
      .filter((path) => existsSync(path) && statSync(path).isFile())
      .slice(0, 1)
      .map(toPosix);
  });
}

/** `node --test` cannot list, so these are the names that its manual gives. */
function defaultsIn(folder: string, typescript: boolean): string[] {
  const end = typescript ? '?(c|m){js,ts}' : '?(c|m)js';
  const all = /(?:^|\/)test$/.test(folder)
    ? [`**/*.${end}`]
    : [`**/test/**/*.${end}`, `**/{test,test-*,*[._-]test}.${end}`];
  return glob(all, { cwd: folder, absolute: true });
}

export const node: Runner = {
  title: 'node:test',
  async survey({ cwd, command }) {
    const { patterns } = split(command);
    const typescript =
      Boolean(Reflect.get(process.features, 'typescript')) || command.nodeFlags.includes('--import=tsx');
    const files = (patterns.length > 0 ? patterns : ['.']).flatMap((pattern) => {
      const path = toPosix(resolve(cwd, pattern));
      if (existsSync(path)) return statSync(path).isDirectory() ? defaultsIn(path, typescript) : [path];
      return glob([pattern], { cwd, absolute: true, expandDirectories: false });
    });
    return { files: files.filter((file) => !/\.d\.[cm]?ts$/.test(file)), ...preloadsOf(cwd, command) };
  },
  // One process for each file, as `node --test` has it. Its own report does not say which file a test came from.
  async run(launch, files) {
    const flags = [
      '--require',
      inside('watch-loads.cjs'),
      ...without(split(launch.command).flags, SWITCHES, OPTIONS),
      `--test-reporter=${pathToFileURL(inside('node-reporter.js')).href}`,
    ];
    const [limit = availableParallelism()] = valuesOf(launch.command.args, '--test-concurrency').map(Number);
    const waiting = [...files];
    const outcomes: Outcome[] = [];
    const work = async (): Promise<void> => {
      for (let file = waiting.shift(); file !== undefined; file = waiting.shift()) {
        const reported = outcomesOf('Node', await launch.node([...flags, file], { file }), [file]);
        // To Node, a script that declares no test is one itself.
        const isScript = reported.length === 0 && !(readText(file) ?? '').includes('node:test');
        outcomes.push(...(isScript ? [{ file, name: 'the script', state: 'passed' } as const] : reported));
      }
    };
    await Promise.all(Array.from({ length: Math.max(1, limit || 1) }, work));
    return outcomes;
  },
};
