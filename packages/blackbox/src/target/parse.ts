import { existsSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { GlassboxError } from '@glassbox/core/base';
import { isPackageName } from './pack/contents.js';
import { redact } from './registry/config.js';

/** What a target names. Paths are real paths. */
export type Target =
  | { kind: 'directory'; path: string }
  | { kind: 'tarball'; path: string }
  | { kind: 'registry'; name: string; range: string }
  | { kind: 'git'; ref: string };

/** Tells what a target names, without the network. A path that exists wins over a package of the same name. */
export function parseTarget(target: string, cwd: string = '.'): Target {
  if (/^git:(?!\/\/)/.test(target)) return { kind: 'git', ref: target.slice('git:'.length) };
  const path = resolve(cwd, target.replace(/^file:/, ''));
  const [, name, range] = /^(@?[^@]+)(?:@(.*))?$/.exec(target) ?? [];
  const isSpec =
    isPackageName(name) && !/\.(?:tgz|tar|tar\.gz)$|^package\.json$|[/\\:]/i.test(range ?? basename(target));
  if (existsSync(path)) {
    const real = realpathSync.native(path);
    if (basename(path) === 'package.json') return { kind: 'directory', path: dirname(real) };
    if (!statSync(real).isDirectory()) return { kind: 'tarball', path: real };
    if (range === undefined || !isSpec || existsSync(join(real, 'package.json')))
      return { kind: 'directory', path: real };
  }
  if (isSpec) return { kind: 'registry', name, range: range || 'latest' };
  const shown =
    /^[a-z+]{2,}:/i.test(target) && !target.startsWith('file:')
      ? `${redact(target, {})} is not a target`
      : `${path} does not exist`;
  throw new GlassboxError(`${shown}.`, {
    fix: 'Name the folder of a package, a .tgz file, a published package such as zod@3.23.8, or git:<ref>.',
  });
}
