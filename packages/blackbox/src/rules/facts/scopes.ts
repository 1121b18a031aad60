// The nearest package.json of a file, which decides its format and its `#imports`.
import { join, posix } from 'node:path';
import type { Manifest } from '@glassbox/core/base';
import { isRecord, readText } from '@glassbox/core/plumbing';
import type { PublishedPackage } from '../../target/published.js';

export interface Scope {
  dir: string;
  manifest: Manifest;
}

/** The scope of a folder of the package. */
export type Scopes = (dir: string) => Scope;

/** What Node and the compiler take a file for. `unstated` is CommonJS, unless a recent Node finds ES syntax in it. */
export type Format = 'esm' | 'commonjs' | 'unstated';

export function scopesOf(pkg: PublishedPackage): Scopes {
  const files = new Set(pkg.files);
  const scopes = new Map<string, Scope>([['.', { dir: '.', manifest: pkg.manifest }]]);
  const scopeOf: Scopes = (dir) => {
    const scope =
      scopes.get(dir) ??
      (files.has(`${dir}/package.json`) ? { dir, manifest: nestedManifest(pkg, dir) } : scopeOf(posix.dirname(dir)));
    scopes.set(dir, scope);
    return scope;
  };
  return scopeOf;
}

export function formatOf(file: string, scopeOf: Scopes): Format {
  if (/\.[cm][jt]s$/.test(file)) return /\.m[jt]s$/.test(file) ? 'esm' : 'commonjs';
  const { type } = scopeOf(posix.dirname(file)).manifest;
  return type === 'module' ? 'esm' : type === 'commonjs' ? 'commonjs' : 'unstated';
}

function nestedManifest(pkg: PublishedPackage, dir: string): Manifest {
  try {
    const value: unknown = JSON.parse(readText(join(pkg.dir, dir, 'package.json')) ?? '');
    return isRecord(value) ? value : {};
  } catch {
    return {};
  }
}
