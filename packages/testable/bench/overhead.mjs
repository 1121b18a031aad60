// What the Vite plugin adds to a Vitest run of 500 modules, of which a tenth are opened.
// Usage: node bench/overhead.mjs [rounds]. Needs a POSIX shell, whose `times` counts the CPU time of Vitest's workers.
import { execFile } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import path from 'node:path';
import { promisify } from 'node:util';

const TEST_FILES = 50;
const MODULES_PER_TEST = 10;
const rounds = Number(process.argv[2] ?? 15);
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

async function cpuSeconds(cwd) {
  const script = '"$0" node_modules/vitest/vitest.mjs run --maxWorkers=1 >/dev/null && times';
  const { stdout } = await promisify(execFile)('sh', ['-c', script, process.execPath], { cwd });
  const children = stdout.trim().split('\n').at(-1);
  return [...children.matchAll(/(\d+)m\s*([\d.]+)s/g)].reduce(
    (sum, [, minutes, seconds]) => sum + minutes * 60 + Number(seconds),
    0,
  );
}

function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[Math.floor((sorted.length - 1) / 2)] + sorted[Math.floor(sorted.length / 2)]) / 2;
}

const percent = (ratio) => `${((ratio - 1) * 100).toFixed(1)}%`;
const names = Object.keys(SUITES);
const root = realpathSync(mkdtempSync(path.join(tmpdir(), 'testable-bench-')));

/** The suites run side by side, so that the scheduler interleaves them and a busy machine slows them all alike. */
async function measure(label) {
  for (const name of names.filter((one) => SUITES[one].isFresh)) {
    for (const kept of ['.testable', 'node_modules/.vite'])
      rmSync(path.join(root, name, kept), { recursive: true, force: true });
  }
  const times = Object.fromEntries(
    await Promise.all(names.map(async (name) => [name, await cpuSeconds(path.join(root, name))])),
  );
  console.log(`${label}: ${names.map((name) => `${name} ${times[name].toFixed(2)} s`).join(', ')}`);
  return times;
}

try {
  for (const name of names) createSuite(path.join(root, name), SUITES[name]);
  console.log(`Node ${process.version}, ${availableParallelism()} cores of ${cpus()[0].model}`);
  await measure('first run, not counted');
  const results = [];
  for (const round of range(rounds)) results.push(await measure(`round ${round + 1}`));
  for (const name of names) {
    const ratios = results.map((times) => times[name] / times.plain);
    const spread = `${percent(median(ratios))} (${percent(Math.min(...ratios))} to ${percent(Math.max(...ratios))})`;
    console.log(`${name}: median ${median(results.map((times) => times[name])).toFixed(2)} s, overhead ${spread}`);
  }
} finally {
  rmSync(root, { recursive: true, force: true });
}
