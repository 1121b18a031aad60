// Usage: pnpm bench [--rounds N] [--only PACKAGE] [--keep FOLDER] [check] [diff] [levitate] [lint] [test] [list] [growth]
import { mkdirSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { checks } from './check.js';
import { growth } from './growth.js';
import { diffs, levitates, lints } from './real.js';
import { installRivals } from './setup.js';
import { listings, suites } from './suite.js';

const SUITES = { check: checks, diff: diffs, levitate: levitates, lint: lints, test: suites, list: listings, growth };
const { values, positionals } = parseArgs({
  options: {
    rounds: { type: 'string', default: '3' },
    only: { type: 'string', multiple: true },
    keep: { type: 'string' },
  },
  allowPositionals: true,
});
const rounds = Number(values.rounds);
if (!(rounds >= 1) || positionals.some((name) => !Object.hasOwn(SUITES, name))) {
  console.error(`Usage: pnpm bench [--rounds N] [--only PACKAGE] [--keep FOLDER] [${Object.keys(SUITES).join('] [')}]`);
  process.exit(2);
}

// A folder that is kept saves the installations next time, and is there to profile in.
if (values.keep) mkdirSync(values.keep, { recursive: true });
const root = realpathSync(values.keep ?? mkdtempSync(join(tmpdir(), 'bench-')));
const chosen = ({ name }) => values.only?.includes(name) ?? true;
process.env.GLASSBOX_CACHE_DIR = join(root, 'cache');
rmSync(process.env.GLASSBOX_CACHE_DIR, { recursive: true, force: true });
if (!values.keep) process.on('exit', () => rmSync(root, { recursive: true, force: true }));
process.on('SIGINT', () => process.exit(130));

console.log(`Node ${process.version}, ${availableParallelism()} cores, medians of ${rounds} rounds`);
await installRivals(root);
const printRow = (cells) =>
  console.log(`| ${cells.map((cell) => (typeof cell === 'number' ? cell.toFixed(2) : cell)).join(' | ')} |`);
for (const name of positionals.length > 0 ? positionals : Object.keys(SUITES)) {
  console.log(`\n## ${name}\n`);
  let headed = false;
  for await (const row of SUITES[name](root, rounds, chosen)) {
    if (!headed) for (const cells of [Object.keys(row), Object.keys(row).map(() => '---')]) printRow(cells);
    headed = true;
    printRow(Object.values(row));
  }
}
