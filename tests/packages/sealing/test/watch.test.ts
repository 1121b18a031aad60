import { spawn } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { ifExhaustive, project, stockTsc, writeFiles } from '@glassbox/fixtures';
import { expect, onTestFinished, test, vi } from 'vitest';

const command = join(import.meta.dirname, '../../../../packages/cli/bin/glassbox.js');
const MANIFEST = { name: 'lib', version: '1.0.0', type: 'module', exports: './dist/index.js' };
const eventually = (check) => vi.waitFor(check, { timeout: 60_000, interval: 50 });

/** Starts a script, and gathers the lines that it prints. */
function start(cwd, ...args) {
  const child = spawn(process.execPath, args, { cwd, stdio: ['ignore', 'pipe', 'pipe'], detached: true });
  // The native compiler is a child of its script.
  onTestFinished(() => void (process.platform === 'win32' ? child.kill() : process.kill(-child.pid)));
  const lines = [];
  for (const input of [child.stdout, child.stderr]) createInterface({ input }).on('line', (line) => lines.push(line));
  return lines;
}

test.each(['5.9', ...ifExhaustive('7')])('`seal --watch` keeps up with `tsc --watch` %s', async (version) => {
  const cart = (tag, member = '') =>
    `/** @sealed */\nexport class Cart {${member}}\n/** ${tag} */\nexport class Ledger {}\n`;
  const options = { module: 'nodenext', lib: ['es5'], types: [], skipLibCheck: true, rootDir: 'src', outDir: 'dist' };
  const dir = project({
    'package.json': MANIFEST,
    // A composite project does not write a declaration file again unless its text changes.
    'tsconfig.json': { compilerOptions: { ...options, composite: true, declarationMap: true }, include: ['src'] },
    'src/index.ts': `export { Cart, Ledger } from './cart.js';\n`,
    'src/cart.ts': cart('@internal'),
  });
  const built = (file) => readFileSync(join(dir, 'dist', file), 'utf8');
  const lines = start(dir, command, 'seal', '--watch', '--json');
  const last = () => JSON.parse(lines.at(-1));
  await eventually(() =>
    expect(last()).toMatchObject({ ok: false, error: { message: expect.stringContaining('nothing to seal') } }),
  );

  const compiler = start(dir, stockTsc(version), '--watch', '--preserveWatchOutput');
  await eventually(() => expect(last()).toMatchObject({ ok: true, sealed: { classes: 1 } }));
  await eventually(() => expect(compiler.join()).toContain('Watching for file changes'));
  await eventually(() => expect(built('index.d.ts')).not.toContain('Ledger'));

  writeFiles(dir, { 'src/cart.ts': cart('@internal', ' ledger?: Ledger; ') });
  await eventually(() => expect(last().error.message).toMatch(/Cart\.ledger .* depends on Ledger/));

  writeFiles(dir, { 'src/cart.ts': cart('Public now.', ' ledger?: Ledger; ') });
  await eventually(() => expect(last().ok).toBe(true));
  expect(built('cart.d.ts')).toMatch(/^\/\/ glassbox-sealed 2\n[^]*ledger\?: Ledger[^]*not_open_outside_lib/);
  expect(built('index.d.ts')).toMatch(/^export \{ Cart, Ledger \}/);
});

test('it follows a build that empties its folder, and a change of policy', async () => {
  const declared = { 'dist/index.d.ts': 'export declare class Cart {}\n' };
  const dir = project({ 'package.json': MANIFEST, ...declared });
  const lines = start(dir, command, 'seal', '--watch');
  await eventually(() => expect(lines).toEqual(['lib@1.0.0  nothing to seal']));
  writeFiles(dir, { 'package.json': { ...MANIFEST, glassbox: { public: 'sealed' } } });
  await eventually(() => expect(lines.at(-1)).toBe('lib@1.0.0  closed 1 class; rewrote 1 file'));
  rmSync(join(dir, 'dist'), { recursive: true });
  await eventually(() => expect(lines).toContain('lib  not sealed; waiting for the next build'));
  writeFiles(dir, declared);
  await eventually(() => expect(lines.at(-1)).toBe('lib@1.0.0  closed 1 class; rewrote 1 file'));
  expect(lines.filter((line) => line.includes('sealed'))).toHaveLength(1);
});
