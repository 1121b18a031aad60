import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { onTestFinished } from 'vitest';

export const PACKAGE = path.join(import.meta.dirname, '..');

export function write(dir: string, files: Record<string, string | Buffer>) {
  for (const [name, text] of Object.entries(files)) {
    const file = path.join(dir, name);
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(file, text);
  }
}

/** An ES module package in a temporary folder, with this package linked into it. */
export function folder(files: Record<string, string | Buffer>) {
  const dir = realpathSync(mkdtempSync(path.join(tmpdir(), 'testable ü ')));
  onTestFinished(() => rmSync(dir, { recursive: true, force: true }));
  write(dir, { 'package.json': '{ "type": "module" }', ...files });
  mkdirSync(path.join(dir, 'node_modules/@glassbox'), { recursive: true });
  symlinkSync(PACKAGE, path.join(dir, 'node_modules/@glassbox/testable'), 'junction');
  return dir;
}

export function node(dir: string, ...args: string[]) {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd: dir,
    encoding: 'utf8',
    maxBuffer: 2 ** 26,
  });
  return { status, output: stdout + stderr };
}

export const REGISTER = '--import=@glassbox/testable/register';
