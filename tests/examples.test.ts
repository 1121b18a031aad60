// The example `pricing`, as its author and its customers meet it. Each test works on a copy of the built package.
import { cpSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { BRIEF, ifExhaustive, project, realPackage, stockTsc, writeFiles } from '@glassbox/fixtures';
import { describe, expect, test } from 'vitest';
import { glassbox, repository, spawn } from './glassbox.js';

const pricing = join(repository, 'packages/examples/pricing');
const AUTHORED = ['package.json', 'tsconfig.json', 'vitest.config.ts', 'src', 'test'];

const node = (script: string, args: string[], cwd: string) => spawn(process.execPath, [...BRIEF, script, ...args], cwd);
const tsc = (dir: string, args: string[] = [], version = '7') =>
  node(stockTsc(version), ['--pretty', 'false', ...args], dir);
const whiteBoxTests = (dir: string) => node('node_modules/vitest/vitest.mjs', ['run'], dir);

function copy(paths: string[], to: string) {
  for (const path of paths) cpSync(join(pricing, path), join(to, path), { recursive: true });
  return to;
}

/** The package outside the workspace, with the same tools installed. */
function checkoutOf(paths: string[]) {
  const dir = copy(paths, project());
  symlinkSync(join(pricing, 'node_modules'), join(dir, 'node_modules'), 'junction');
  const manifest = JSON.parse(readFileSync(join(dir, 'package.json'), 'utf8'));
  Object.assign(manifest.devDependencies, { glassbox: '*', '@glassbox/testable': '*' });
  return writeFiles(dir, { 'package.json': manifest });
}

function edit(dir: string, file: string, from: string | RegExp, to: string) {
  const text = readFileSync(join(dir, file), 'utf8');
  expect(text).toMatch(from);
  writeFileSync(join(dir, file), text.replace(from, to));
}

function contentsOf(dir: string) {
  const files = readdirSync(dir, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  const paths = files.map(({ parentPath, name }) => join(parentPath, name));
  return Object.fromEntries(paths.map((path) => [relative(dir, path), readFileSync(path, 'latin1')]));
}

async function build(dir: string) {
  expect(await glassbox(['lint'], dir)).toMatchObject({ status: 0 });
  expect(await tsc(dir)).toMatchObject({ status: 0 });
  expect(await glassbox(['seal'], dir)).toMatchObject({ status: 0 });
}

test('an author forgets to open a method: only the test that subclasses as a customer would notices', async () => {
  // The tag was never written, so neither the API report nor any generated test remembers it.
  const dir = checkoutOf([...AUTHORED, 'api', 'blackbox/customer.test-d.ts']);
  edit(dir, 'src/calculator.ts', /\s+\* @open(?=\s+\*\/\s+discount\()/, '');
  edit(dir, 'api/pricing.api.md', /\s+\/\/ @open(?=\s+discount\()/, '');
  await build(dir);

  // The white-box tests override the method too, and from inside the package they may.
  expect(readFileSync(join(dir, 'test/calculator.test.ts'), 'utf8')).toContain('override discount()');
  expect(await glassbox(['types'], dir)).toMatchObject({ status: 0 });
  expect(await tsc(dir, ['--project', 'test'])).toMatchObject({ status: 0 });
  expect(await whiteBoxTests(dir)).toMatchObject({ status: 0 });

  const { status, stdout } = await glassbox(['check', '--json', '--no-cache'], dir);
  const [{ findings, contractTests }] = JSON.parse(stdout).packages;
  expect(status).toBe(1);
  // The declarations keep to the tags. It is the tags that are wrong.
  expect(contractTests.passed).toBe(contractTests.generated);
  expect(findings).toMatchObject([{ rule: 'test-failure', severity: 'error', file: 'blackbox/customer.test-d.ts' }]);
  const [failure] = findings;
  expect(readFileSync(join(dir, failure.file), 'utf8').split('\n')[failure.line - 1]).toContain('override discount(');
  expect(failure.message).toMatch(/PriceCalculator\.discount is .*not open/);
  expect(failure.fix).toContain('@open');
});

test('a production build is byte for byte the same with and without the white-box tests', async () => {
  const tested = checkoutOf(AUTHORED);
  expect(await whiteBoxTests(tested)).toMatchObject({ status: 0 });
  expect(readdirSync(join(tested, '.testable/src'))).toContain('calculator.testable.d.ts');
  const bare = copy(['package.json', 'tsconfig.json', 'src'], project());
  await Promise.all([build(tested), build(bare)]);

  const built = contentsOf(join(tested, 'dist'));
  expect(built['calculator.js']).toContain('\nfunction roundCents(');
  expect(built).toEqual(contentsOf(join(bare, 'dist')));
});

describe('the written contract tests', () => {
  const published = () => checkoutOf(['package.json', 'tsconfig.json', 'dist', 'blackbox/contract']);

  /** The lines that stock tsd complains of. */
  async function tsdFailures(dir: string) {
    const args = ['--typings', 'dist/index.d.ts', '--files', 'blackbox/contract/*.test-d.ts'];
    const { status, stderr } = await node(join(realPackage('tsd'), 'dist/cli.js'), args, dir);
    const lines = readFileSync(join(dir, 'blackbox/contract/index.test-d.ts'), 'utf8').split('\n');
    const failures = [...stderr.matchAll(/^\s*\S+\s+(\d+):\d+\s+(.*?)\s*$/gm)];
    expect(status, stderr).toBe(failures.length > 0 ? 1 : 0);
    return failures.map(([, line, message]) => ({ code: lines[Number(line) - 1], message }));
  }

  test('are what `contract --write` gives', async () => {
    const dir = published();
    rmSync(join(dir, 'blackbox'), { recursive: true });
    expect(await glassbox(['contract', '--write'], dir)).toMatchObject({ status: 0 });
    expect(contentsOf(join(pricing, 'blackbox/contract')), 'Run `glassbox contract --write` in pricing.').toEqual(
      contentsOf(join(dir, 'blackbox/contract')),
    );
  });

  test('pass under stock tsd', async () => {
    expect(await tsdFailures(published())).toEqual([]);
  });

  test('fail when an open class cannot be extended', async () => {
    const dir = published();
    edit(dir, 'dist/bulk-calculator.d.ts', /^export declare class BulkCalculator .*\{$/m, '$& private constructor();');
    expect(await tsdFailures(dir)).toContainEqual({
      code: expect.stringContaining('extends lib.BulkCalculator'),
      message: expect.stringContaining('Cannot extend a class'),
    });
  });

  test('fail when a private member is exposed', async () => {
    const dir = published();
    edit(dir, 'dist/calculator.d.ts', 'private readonly taxRate;', 'readonly taxRate: number;');
    expect(await tsdFailures(dir)).toContainEqual({
      code: expect.stringContaining('PriceCalculator.taxRate is private'),
      message: expect.stringContaining('Unused @ts-expect-error'),
    });
  });
});

const ALLOWED = `
import { BulkCalculator, Cart, checkout, PriceCalculator, Receipt, type Line } from 'pricing';
import { makeStub } from 'pricing/testing';
export * from 'pricing';

export class HalfPrice extends PriceCalculator {
  override discount(cart: Cart) { return super.subtotal(cart) / 2; }
}
export class Wholesale extends BulkCalculator {
  protected override rate(line: Line) { return 2 * super.rate(line); }
}

// The compiler has to write each of these types into this file's declarations.
export const cart = new Cart().add({ sku: 'tea', price: 350 });
export const lines = cart.lines.map((line) => ({ ...line }));
export const receipts = [checkout(cart, new Wholesale()), makeStub()];
export const { total } = new HalfPrice();
export const classes = { BulkCalculator, Cart, PriceCalculator, Receipt };
export const narrow = (value: unknown) => (value instanceof Receipt || value instanceof Cart ? value : undefined);
export const instance: InstanceType<typeof Cart> = cart;
export default Cart;
`;

/** Each use, with the error that it gets. They reach pricing through the declarations emitted for ALLOWED. */
const FORBIDDEN = [
  ['TS2515', 'class Sealed extends lib.Cart {}'],
  ['TS2515', 'class Reexported extends lib.classes.Cart {}'],
  ['TS2515', 'class Final extends lib.Receipt {}'],
  ['TS2426', 'class Public extends lib.PriceCalculator { subtotal() { return 0; } }'],
  ['TS2610', 'class AsField extends lib.PriceCalculator { subtotal = () => 0; }'],
  ['TS2426', 'class FinalMethod extends lib.HalfPrice { total() { return 0; } }'],
  ['TS2426', 'class MadeFinal extends lib.BulkCalculator { discount() { return 0; } }'],
  ['TS2741', "const line: lib.Line = { sku: 'tea', price: 350, quantity: 1 };"],
  ['TS2511', 'new lib.Receipt();'],
  ['TS2540', 'lib.cart.paid = true;'],
  ['TS2339', 'new lib.PriceCalculator().itemise;'],
  ['TS2339', 'lib.cart.put;'],
  ['TS2341', 'new lib.PriceCalculator().taxRate;'],
  ['TS2445', 'new lib.BulkCalculator().rate;'],
  ['TS2305', "import { roundCents } from 'pricing';"],
  ['TS2307', "import * as deep from 'pricing/dist/calculator.js';"],
];

test.each(['7', ...ifExhaustive('5.4', '6')])(
  'stock TypeScript %s enforces the contract of the sealed package',
  async (version) => {
    const compilerOptions = { strict: true, module: 'nodenext', lib: ['es2022'], types: [], skipLibCheck: false };
    const dir = project({
      'package.json': { type: 'module' },
      'allowed.ts': ALLOWED,
      'allowed.json': {
        compilerOptions: { ...compilerOptions, declaration: true, rootDir: '.', outDir: 'out' },
        include: ['allowed.ts', 'blackbox/contract'],
      },
      'forbidden.ts': [...FORBIDDEN.map(([, use]) => use), "import * as lib from './out/allowed.js';"].join('\n'),
      'forbidden.json': { compilerOptions: { ...compilerOptions, noEmit: true }, files: ['forbidden.ts'] },
    });
    copy(['package.json', 'dist'], join(dir, 'node_modules/pricing'));
    copy(['blackbox/contract'], dir);

    expect(await tsc(dir, ['--project', 'allowed.json'], version)).toMatchObject({ status: 0, stdout: '' });
    const { stdout } = await tsc(dir, ['--project', 'forbidden.json'], version);
    const errors = [...stdout.matchAll(/^(?:(.*)\((\d+),\d+\): )?error (TS\d+)/gm)];
    expect(errors.map(([, file, line, code]) => `${file}:${line} ${code}`)).toEqual(
      FORBIDDEN.map(
        ([code], index) => `forbidden.ts:${index + 1} ${version === '5.4' && code === 'TS2515' ? 'TS18052' : code}`,
      ),
    );
  },
);
