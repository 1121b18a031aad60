// Usage: pnpm bench [--rounds N] [check] [diff] [levitate] [lint] [test] [growth]
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { growth } from './growth.js';
import { checks, diffs, levitates, lints } from './real.js';
import { installRivals } from './setup.js';
import { suites } from './suite.js';

const SUITES = { check: checks, diff: diffs, levitate: levitates, lint: lints, test: suites, growth };
const { values, positionals } = parseArgs({
  options: { rounds: { type: 'string', default: '3' } },
  allowPositionals: true,
});
const rounds = Number(values.rounds);
if (!(rounds >= 1) || positionals.some((name) => !Object.hasOwn(SUITES, name))) {
  console.error(`Usage: pnpm bench [--rounds N] [${Object.keys(SUITES).join('] [')}]`);
  process.exit(2);
}

const root = realpathSync(mkdtempSync(join(tmpdir(), 'bench-')));
process.env.GLASSBOX_CACHE_DIR = join(root, 'cache');
process.on('exit', () => rmSync(root, { recursive: true, force: true })).on('SIGINT', () => process.exit(130));

console.log(`Node ${process.version}, ${availableParallelism()} cores, medians of ${rounds} rounds`);
await installRivals(root);
const printRow = (cells) =>
  console.log(`| ${cells.map((cell) => (typeof cell === 'number' ? cell.toFixed(2) : cell)).join(' | ')} |`);
for (const name of positionals.length > 0 ? positionals : Object.keys(SUITES)) {
  console.log(`\n## ${name}\n`);
  let headed = false;
  for await (const row of SUITES[name](root, rounds)) {
    if (!headed) for (const cells of [Object.keys(row), Object.keys(row).map(() => '---')]) printRow(cells);
    headed = true;
    printRow(Object.values(row));
  }
}
