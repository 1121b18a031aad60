// What the Vite plugin adds to a Vitest run of 500 modules, of which a tenth are opened.
// Usage: node bench/overhead.mjs [rounds]. Needs a POSIX shell, whose `times` counts the CPU time of Vitest's workers.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import path from 'node:path';

const TEST_FILES = 50;
const MODULES_PER_TEST = 10;
const rounds = Number(process.argv[2] ?? 9);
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

function testOf(group, isOpened) {
  const ids = range(MODULES_PER_TEST).map((offset) => group * MODULES_PER_TEST + offset);
  const last = isOpened
    ? `replace(opened, 'round', () => 1); expect(internals(new opened.Basket().add(1))['#sum']()).toBe(1);`
    : `expect(new m${ids[0]}.Basket().total()).toBe(0);`;
  return `import { expect, test } from 'vitest';
${isOpened ? `import { internals, replace } from '@glassbox/testable';\nimport * as opened from '../src/m${ids[0]}.testable.js';` : ''}
${ids.map((id) => `import * as m${id} from '../src/m${id}.js';`).join('\n')}
${ids.map((id) => `test('m${id}', () => expect(new m${id}.Basket().add(1).total()).toBeGreaterThan(1));`).join('\n')}
test('last', () => { ${last} });
`;
}

function createSuite(dir, isOpened) {
  const write = (name, text) => {
    mkdirSync(path.dirname(path.join(dir, name)), { recursive: true });
    writeFileSync(path.join(dir, name), text);
  };
  write('package.json', '{ "type": "module" }');
  const plugin = "import { testable } from '@glassbox/testable/vite';\nexport default { plugins: [testable()] };";
  write('vitest.config.js', isOpened ? plugin : 'export default {};');
  for (const id of range(TEST_FILES * MODULES_PER_TEST)) write(`src/m${id}.ts`, moduleOf(id));
  for (const group of range(TEST_FILES)) write(`test/g${group}.test.ts`, testOf(group, isOpened));
  const installed = path.join(dir, 'node_modules/@glassbox/testable');
  for (const part of ['dist', 'package.json'])
    cpSync(path.join(here, part), path.join(installed, part), { recursive: true });
  symlinkSync(path.join(here, 'node_modules'), path.join(installed, 'node_modules'));
  symlinkSync(realpathSync(path.join(here, 'node_modules/vitest')), path.join(dir, 'node_modules/vitest'));
}

function cpuSeconds(cwd) {
  const script = '"$0" node_modules/vitest/vitest.mjs run --maxWorkers=1 >/dev/null && times';
  const children = execFileSync('sh', ['-c', script, process.execPath], { cwd, encoding: 'utf8' })
    .trim()
    .split('\n')
    .at(-1);
  return [...children.matchAll(/(\d+)m\s*([\d.]+)s/g)].reduce(
    (sum, [, minutes, seconds]) => sum + minutes * 60 + Number(seconds),
    0,
  );
}

const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];
const percent = (ratio) => `${((ratio - 1) * 100).toFixed(1)}%`;

const root = realpathSync(mkdtempSync(path.join(tmpdir(), 'testable-bench-')));
try {
  const [plain, opened] = ['plain', 'opened'].map((name) => path.join(root, name));
  createSuite(plain, false);
  createSuite(opened, true);
  console.log(`Node ${process.version}, ${availableParallelism()} cores of ${cpus()[0].model}`);
  const first = [cpuSeconds(plain), cpuSeconds(opened)];
  console.log(`first run, which writes all types: ${first.map((time) => time.toFixed(2)).join(' s, ')} s`);
  const pairs = range(rounds).map((round) => {
    // Each goes first in turn, so that a machine that drifts favours neither.
    const times = round % 2 ? [opened, plain].map(cpuSeconds).reverse() : [plain, opened].map(cpuSeconds);
    console.log(`round ${round + 1}: ${times[0].toFixed(2)} s without, ${times[1].toFixed(2)} s with`);
    return times;
  });
  const ratios = pairs.map(([without, withPlugin]) => withPlugin / without);
  console.log(
    `median CPU time: ${[0, 1].map((side) => median(pairs.map((pair) => pair[side])).toFixed(2)).join(' s without, ')} s with`,
  );
  console.log(
    `overhead: median ${percent(median(ratios))}, from ${percent(Math.min(...ratios))} to ${percent(Math.max(...ratios))}`,
  );
} finally {
  rmSync(root, { recursive: true, force: true });
}
