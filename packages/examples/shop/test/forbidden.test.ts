import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';

const root = join(import.meta.dirname, '..');

/** Runs a script of a dev dependency. Both tools exit with a failure here, so only their output matters. */
function run(script: string, ...args: string[]) {
  return spawnSync(process.execPath, [join('node_modules', script), ...args], { cwd: root, encoding: 'utf8' }).stdout;
}

test('each forbidden use gets the error that it states, and nothing else gets one', { timeout: 120_000 }, () => {
  const stated = readFileSync(join(root, 'forbidden/uses.ts'), 'utf8')
    .split('\n')
    .flatMap((text, index) => {
      const error = /^\s*\/\/ error ([\w-]+):/.exec(text)?.[1];
      return error ? [{ line: index + 2, error }] : [];
    });

  const output = run('typescript/bin/tsc', '--project', 'forbidden', '--pretty', 'false');
  const compiled = [...output.matchAll(/^(?:.*\((\d+),\d+\): )?error (TS\d+)/gm)].map(([, line, error]) => ({
    line: Number(line),
    error,
  }));

  // Lint reports most of what the compiler does too. What counts here is what it adds.
  const { packages } = JSON.parse(run('glassbox/bin/glassbox.js', 'lint', '--project', 'forbidden', '--json'));
  const linted = (packages[0].findings as { line: number; rule: string }[])
    .filter(({ line }) => !compiled.some((found) => found.line === line))
    .map(({ line, rule }) => ({ line, error: rule }));

  expect([...compiled, ...linted].toSorted((a, b) => a.line - b.line)).toEqual(stated);
});
