import { readdirSync } from 'node:fs';
import { join, relative, sep } from 'node:path';

/** A path with forward slashes, as the compiler and every output format spell it. */
export function toPosix(path: string): string {
  return sep === '/' ? path : path.replaceAll(sep, '/');
}

/** `path` as seen from `dir`, with forward slashes. */
export function relativePath(dir: string, path: string): string {
  return toPosix(relative(dir, path));
}

/** Whether a file holds declarations only: `.d.ts`, `.d.mts`, `.d.cts` or `.d.css.ts` and the like. */
export function isDeclarationFile(path: string): boolean {
  return /\.d\.(?:[cm]?ts|[^./]+\.ts)$/.test(path);
}

/** Orders by code unit, which unlike `localeCompare` is the same on every machine. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

/** The files below a package's folder, relative and sorted, without `node_modules` and `.git`. */
export function listFiles(dir: string): string[] {
  const below = (prefix: string): string[] =>
    readdirSync(join(dir, prefix), { withFileTypes: true }).flatMap((entry) => {
      if (!entry.isDirectory()) return [prefix + entry.name];
      return entry.name === 'node_modules' || entry.name === '.git' ? [] : below(`${prefix}${entry.name}/`);
    });
  return below('').toSorted(compareText);
}

/** The name of a JavaScript file. */
export const JAVASCRIPT = /\.[cm]?jsx?$/;
