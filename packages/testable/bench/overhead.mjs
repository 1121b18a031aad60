// What the Vite plugin adds to a Vitest run of 500 modules, of which a tenth are opened.
// Usage: [UNPINNED=1] node bench/overhead.mjs [seconds] [suite…]. Needs a POSIX shell, whose `times` counts the CPU time of Vitest's workers.
import { execFile, spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import path from 'node:path';
import { promisify } from 'node:util';
import { Worker } from 'node:worker_threads';

const TEST_FILES = 50;
const MODULES_PER_TEST = 10;
const limit = Number(process.argv[2] ?? 230);
const here = path.join(import.meta.dirname, '..');
const range = (length) => Array.from({ length }, (_, index) => index);

const moduleOf = (
  id,
) => `${id % MODULES_PER_TEST ? `import { price as base } from './m${id - 1}.js';` : 'const base = (amount: number) => amount;'}
interface Line { amount: number; quantity: number }
const RATE = 0.${id + 1};
let calls = 0;
function round(amount: number): number {
  calls++;
  return Math.round(amount * 100) / 100;
}
${range(6)
  .map(
    (step) => `function step${step}(line: Line): Line {
  if (line.quantity > ${step}) return { ...line, amount: round(line.amount * (1 + RATE)) };
  return line;
}`,
  )
  .join('\n')}
export function price(amount: number): number {
  return [${range(6).map((step) => `step${step}`)}].reduce((line, step) => step(line), { amount: base(amount), quantity: 2 }).amount;
}
export class Basket {
  #lines: Line[] = [];
  #sum(): number {
    return this.#lines.reduce((sum, { amount, quantity }) => sum + price(amount) * quantity, 0);
  }
  add(amount: number): this {
    this.#lines.push({ amount, quantity: 1 });
    return this;
  }
  total(): number {
    return round(this.#sum());
  }
}
`;

const OPENED = {
  uses: 'replace',
  last: "replace(first, 'round', () => 1); expect(new first.Basket().total()).toBe(1);",
};

/** Each test file opens one of its ten modules. A use of `internals` also opens the class in each of the other nine. */
const SUITES = {
  plain: { last: 'expect(new first.Basket().total()).toBe(0);' },
  opened: OPENED,
  // As in CI, where no types have been written and nothing is cached.
  fresh: { ...OPENED, isFresh: true },
  internals: { uses: 'internals', last: "expect(internals(new first.Basket())['#sum']()).toBe(0);" },
};

function testOf(group, { uses, last }) {
  const ids = range(MODULES_PER_TEST).map((offset) => group * MODULES_PER_TEST + offset);
  return `import { expect, test } from 'vitest';
${uses ? `import { ${uses} } from '@glassbox/testable';` : ''}
import * as first from '../src/m${ids[0]}${uses ? '.testable' : ''}.js';
${ids.map((id) => `import * as m${id} from '../src/m${id}.js';`).join('\n')}
${ids.map((id) => `test('m${id}', () => expect(new m${id}.Basket().add(1).total()).toBeGreaterThan(1));`).join('\n')}
test('last', () => { ${last} });
`;
}

function createSuite(dir, suite) {
  const write = (name, text) => {
    mkdirSync(path.dirname(path.join(dir, name)), { recursive: true });
    writeFileSync(path.join(dir, name), text);
  };
  write('package.json', '{ "type": "module" }');
  const plugin = `import { testable } from '@glassbox/testable/vite';
export default { plugins: [testable()] };`;
  write('vitest.config.js', suite.uses ? plugin : 'export default {};');
  for (const id of range(TEST_FILES * MODULES_PER_TEST)) write(`src/m${id}.ts`, moduleOf(id));
  for (const group of range(TEST_FILES)) write(`test/g${group}.test.ts`, testOf(group, suite));
  const installed = path.join(dir, 'node_modules/@glassbox/testable');
  for (const part of ['dist', 'package.json'])
    cpSync(path.join(here, part), path.join(installed, part), { recursive: true });
  symlinkSync(path.join(here, 'node_modules'), path.join(installed, 'node_modules'));
  symlinkSync(realpathSync(path.join(here, 'node_modules/vitest')), path.join(dir, 'node_modules/vitest'));
}

/** The cores of a shared machine differ in speed by more than the plugin costs, so the suites take turns on one. */
const PIN = !process.env.UNPINNED && spawnSync('taskset', ['-c', '0', 'true']).status === 0 ? 'taskset -c 0 ' : '';

async function cpuSeconds(cwd, ...flags) {
  const script = `${PIN}"$0" node_modules/vitest/vitest.mjs run --maxWorkers=1 "$@" >/dev/null && times`;
  const { stdout } = await promisify(execFile)('sh', ['-c', script, process.execPath, ...flags], { cwd });
  const children = stdout.trim().split('\n').at(-1);
  return [...children.matchAll(/(\d+)m\s*([\d.]+)s/g)].reduce(
    (sum, [, minutes, seconds]) => sum + minutes * 60 + Number(seconds),
    0,
  );
}

/** Student's t for a 95% interval, by the number of rounds from 2. The last also serves, cautiously, for more. */
const T = [12.71, 4.3, 3.18, 2.78, 2.57, 2.45, 2.36, 2.31, 2.26];
const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;

function marginOf(values) {
  const variance = mean(values.map((value) => (value - mean(values)) ** 2)) / (values.length - 1);
  return (T[values.length - 2] ?? T.at(-1)) * Math.sqrt(variance);
}

const percent = (ratio) => `${((ratio - 1) * 100).toFixed(1)}%`;
const chosen = process.argv.slice(3);
if (!(limit > 0) || chosen.some((name) => !Object.hasOwn(SUITES, name))) {
  console.error(`Usage: node bench/overhead.mjs [seconds] [${Object.keys(SUITES).slice(1).join('] [')}]`);
  process.exit(2);
}
const names = Object.keys(SUITES).filter((name) => name === 'plain' || chosen.length === 0 || chosen.includes(name));
const root = realpathSync(mkdtempSync(path.join(tmpdir(), 'testable-bench-')));

/**
 * The suites run side by side, so that the scheduler interleaves them and a busy machine slows them all alike. A loop
 * takes the place of each that ends, or the slowest would do its last work on a quieter machine, and seem cheaper.
 */
async function measure(round) {
  for (const name of names.filter((one) => SUITES[one].isFresh)) {
    for (const kept of ['.testable', 'node_modules/.vite'])
      rmSync(path.join(root, name, kept), { recursive: true, force: true });
  }
  const loops = [];
  const times = {};
  const runs = await Promise.allSettled(
    range(names.length).map(async (index) => {
      const name = names[(index + round) % names.length];
      times[name] = await cpuSeconds(path.join(root, name));
      loops.push(new Worker('for (;;);', { eval: true }));
    }),
  );
  await Promise.all(loops.map((loop) => loop.terminate()));
  for (const { reason } of runs) if (reason) throw reason;
  console.log(`round ${round + 1}: ${names.map((name) => `${name} ${times[name].toFixed(2)} s`).join(', ')}`);
  return times;
}

try {
  for (const name of names) createSuite(path.join(root, name), SUITES[name]);
  console.log(`Node ${process.version}, ${availableParallelism()} cores of ${cpus()[0].model}${PIN && ', one in use'}`);
  // This fills the caches, and is not counted.
  await Promise.all(names.map((name) => cpuSeconds(path.join(root, name), '--no-isolate')));
  const results = [];
  const start = process.uptime();
  const hasTime = () => process.uptime() + (process.uptime() - start) / results.length < limit;
  while (results.length < 2 || hasTime()) results.push(await measure(results.length));
  for (const name of names.slice(1)) {
    const ratios = results.map((times) => times[name] / times.plain);
    const [middle, margin] = [mean(ratios), marginOf(ratios)];
    const interval = `${percent(middle - margin)} to ${percent(middle + margin)}`;
    console.log(`${name}: ${percent(middle)} more CPU time than plain (95% interval: ${interval})`);
  }
} finally {
  rmSync(root, { recursive: true, force: true });
}
