// Finds the runner's command in a package's scripts.
import { posix } from 'node:path';
import { toPosix } from '@glassbox/core/plumbing';
import { parse } from 'shell-quote';
import type { Command, RunnerName } from './runner.js';

const BINS: Record<string, RunnerName> = {
  vitest: 'vitest',
  jest: 'jest',
  mocha: 'mocha',
  _mocha: 'mocha',
  ava: 'ava',
};
const MANAGERS = /^(?:npm|pnpm|yarn|bun)$/;
const SEQUENCERS = /^(?:run-s|run-p|npm-run-all2?|concurrently)$/;
/** Commands that start the rest of their line. */
const WRAPPERS = /^(?:npx|pnpx|bunx|c8|nyc|istanbul|cross-env|cross-env-shell|env|dotenv|env-cmd|xvfb-run|time)$/;
const ASSIGNMENT = /^([A-Za-z_]\w*)=([^]*)$/;

/** The runners that a script starts, in order, through the scripts that it calls. */
export function commandsIn(scripts: Record<string, unknown>, name: string, callers: string[] = []): Command[] {
  const script = scripts[name];
  if (typeof script !== 'string' || callers.includes(name)) return [];
  const call = (other: string): Command[] => commandsIn(scripts, other, [...callers, name]);
  return linesOf(script).flatMap((words) => commandsOf(words, scripts, call));
}

function linesOf(script: string): string[][] {
  const lines: string[][] = [[]];
  let redirected = false;
  for (const token of parse(script, process.env)) {
    const word = typeof token === 'string' ? token : 'pattern' in token ? token.pattern : undefined;
    const op = typeof token === 'object' && 'op' in token && word === undefined ? token.op : '';
    const line = lines.at(-1)!;
    if (word !== undefined && !redirected) line.push(word);
    redirected = /[<>]/.test(op);
    if (redirected && /^[12]$/.test(line.at(-1) ?? '')) line.pop();
    if (op !== '' && !redirected) lines.push([]);
  }
  return lines;
}

function nameOf(word: string): string {
  return posix.basename(toPosix(word)).replace(/\.(?:[cm]?js|cmd|exe)$/, '');
}

function commandsOf(words: string[], scripts: Record<string, unknown>, call: (name: string) => Command[]): Command[] {
  const [first = '', ...rest] = words;
  const program = nameOf(first);
  const next = (from: string[]): Command[] => commandsOf(from, scripts, call);
  const [, variable, value = ''] = ASSIGNMENT.exec(first) ?? [];
  if (variable !== undefined)
    return next(rest).map((found) => ({ ...found, env: { [variable]: value, ...found.env } }));
  if (Object.hasOwn(BINS, program)) return [{ runner: BINS[program]!, env: {}, nodeFlags: [], args: rest }];
  if (program === 'ts-mocha') {
    const project = valuesOf(rest, '-p', '--project').map((path) => ['TS_NODE_PROJECT', path]);
    const args = [
      '--require=ts-node/register/transpile-only',
      ...without(rest, ['--paths', '--type-check'], ['-p', '--project']),
    ];
    return [{ runner: 'mocha', env: Object.fromEntries(project), nodeFlags: [], args }];
  }
  if (WRAPPERS.test(program)) {
    const starts = (word: string): boolean =>
      ASSIGNMENT.test(word) ||
      Object.hasOwn(BINS, nameOf(word)) ||
      [MANAGERS, WRAPPERS, /^(?:node|tsx|ts-mocha)$/].some((kind) => kind.test(word));
    return rest.some(starts) ? next(rest.slice(rest.findIndex(starts))) : [];
  }
  if (SEQUENCERS.test(program)) {
    const named = rest.map((word) => word.replace(MANAGER_PREFIX, ''));
    return named
      .flatMap((pattern) => Object.keys(scripts).filter((script) => matchesScript(pattern, script)))
      .flatMap(call);
  }
  if (MANAGERS.test(program) || (program === 'node' && rest[0] === '--run')) {
    // These run the scripts of other packages.
    if (rest.some((word) => /^(?:-r|--recursive|-F|--filter(?:=.*)?|--workspaces?|-ws?|workspaces?)$/.test(word)))
      return [];
    const index = rest.findIndex((word) => !/^(?:-.*|run|run-script|exec)$/.test(word));
    const [script = '', ...args] = index < 0 ? [] : rest.slice(index);
    if (/^\/.+\/$/.test(script))
      return Object.keys(scripts)
        .filter((name) => new RegExp(script.slice(1, -1)).test(name))
        .flatMap(call);
    if (rest.includes('exec') || !Object.hasOwn(scripts, script)) return next([script, ...args]);
    return call(script).map((found) => ({ ...found, args: [...found.args, ...args.filter((word) => word !== '--')] }));
  }
  if (program !== 'node' && program !== 'tsx') return [];
  const loader = program === 'tsx' ? ['--import=tsx'] : [];
  const env = Object.fromEntries(valuesOf(rest, '--tsconfig').map((path) => ['TSX_TSCONFIG_PATH', path]));
  if (rest.includes('--test'))
    return [{ runner: 'node', env, nodeFlags: loader, args: without(rest, ['--test'], ['--tsconfig']) }];
  const index = rest.findIndex(
    (word) => word.includes('node_modules') && Object.keys(BINS).some((bin) => word.includes(`/${bin}`)),
  );
  const bin = Object.keys(BINS).find((name) => rest[index]?.includes(`/${name}`));
  if (bin === undefined) return [];
  return [{ runner: BINS[bin]!, env, nodeFlags: [...loader, ...rest.slice(0, index)], args: rest.slice(index + 1) }];
}

function matchesScript(pattern: string, script: string): boolean {
  return pattern.endsWith('*') ? script.startsWith(pattern.replace(/\*+$/, '')) : pattern === script;
}

const MANAGER_PREFIX = /^(?:npm|pnpm|yarn)(?::| run | )/;

/** The values of an option, written `--name value` or `--name=value`. */
export function valuesOf(args: readonly string[], ...names: string[]): string[] {
  return args.flatMap((word, index) => {
    const name = names.find((candidate) => word.startsWith(`${candidate}=`));
    return name === undefined ? (names.includes(word) ? (args[index + 1] ?? []) : []) : word.slice(name.length + 1);
  });
}

/** The arguments without some switches, and without some options and their values. */
export function without(
  args: readonly string[],
  switches: readonly string[],
  options: readonly string[] = [],
): string[] {
  const dropped = [...switches, ...options];
  return args.filter(
    (word, index) => !dropped.includes(word.replace(/=[^]*/, '')) && !options.includes(args[index - 1] ?? ''),
  );
}
