// The plumbing that 0.1 exported. Each is declared again, so that editors and API reports show it as deprecated here
// and not in `plumbing.ts`.
import * as plumbing from './plumbing.js';
import type { Guard, Leftover } from './process/guard.js';

/** @deprecated They go with `guard`. */
export type { Guard, Leftover } from './process/guard.js';

/** @deprecated Compare with `<` and `>`. */
export function compareText(a: string, b: string): number {
  return plumbing.compareText(a, b);
}

/** @deprecated Use `TextDecoder`. */
export function decodeText(bytes: Uint8Array): string {
  return plumbing.decodeText(bytes);
}

/** @deprecated Use `RegExp.escape`, or the package escape-string-regexp. */
export function escapeRegExp(text: string): string {
  return plumbing.escapeRegExp(text);
}

/** @deprecated Use the package signal-exit. */
export function guard(leftover: Leftover, timeout?: number): Guard {
  return plumbing.guard(leftover, timeout);
}

/** @deprecated Test the extension. */
export function isDeclarationFile(path: string): boolean {
  return plumbing.isDeclarationFile(path);
}

/** @deprecated Test with `typeof` and `Array.isArray`. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return plumbing.isRecord(value);
}

/** @deprecated Use `fs.readdirSync` with `recursive`. */
export function listFiles(dir: string): string[] {
  return plumbing.listFiles(dir);
}

/** @deprecated Read `message` of an `Error`. */
export function messageOf(error: unknown): string {
  return plumbing.messageOf(error);
}

/** @deprecated Use the package yaml. */
export function readSettings(path: string): Record<string, unknown> | undefined {
  return plumbing.readSettings(path);
}

/** @deprecated Use `fs.readFileSync`. */
export function readText(path: string): string | undefined {
  return plumbing.readText(path);
}

/** @deprecated Use `path.relative`. */
export function relativePath(dir: string, path: string): string {
  return plumbing.relativePath(dir, path);
}

/** @deprecated Use the package write-file-atomic. */
export function replaceFile(path: string, contents: string | Uint8Array): void {
  plumbing.replaceFile(path, contents);
}

/** @deprecated Replace `path.sep` with `/`. */
export function toPosix(path: string): string {
  return plumbing.toPosix(path);
}
