import { existsSync, realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import { GlassboxError } from '@glassbox/core/base';
import { relativePath } from '@glassbox/core/plumbing';
import { dependenciesFirst, readPackage, workspaceAt, type LocalPackage } from './workspace.js';

/** Which packages to find. */
export interface FindOptions {
  /** Names, globs of names (`@shop/*`) or paths (`./packages/*`). One that starts with `!` excludes. */
  filter?: readonly string[];
}

/**
 * The packages that a folder stands for. The root of a pnpm, npm or yarn workspace stands for every package in it that
 * is not private, each after those that it depends on. Any other folder stands for its own package.
 */
export async function findPackages(dir: string, { filter = [] }: FindOptions = {}): Promise<LocalPackage[]> {
  const root = existsSync(dir) ? realpathSync.native(dir) : resolve(dir);
  const members = workspaceAt(root)?.members ?? [];
  const all = members.length === 0 ? [readPackage(root)] : publishableIn(root, members);
  return filter.length === 0 ? all : select(all, filter, root);
}

function publishableIn(root: string, members: LocalPackage[]): LocalPackage[] {
  const all = [...members];
  if (existsSync(resolve(root, 'package.json')) && !members.some(({ dir }) => dir === root)) {
    // A root that merely forgot `"private": true` offers nothing to import; a library with examples below it does.
    const own = readPackage(root);
    if (['exports', 'types', 'typings', 'bin', 'files'].some((field) => field in own.manifest) || hasMain(own))
      all.push(own);
  }
  const publishable = dependenciesFirst(all, all).filter(({ manifest }) => !manifest.private && manifest.name);
  if (publishable.length > 0) return publishable;
  throw new GlassboxError(`The workspace in ${root} has no publishable package: each is private or has no name.`, {
    fix: "Name a package's folder to check it all the same.",
  });
}

/** `npm init` writes `"main": "index.js"` whether or not there is one. */
function hasMain({ dir, manifest: { main } }: LocalPackage): boolean {
  return typeof main === 'string' && (main !== 'index.js' || existsSync(resolve(dir, main)));
}

async function select(all: LocalPackage[], filter: readonly string[], root: string): Promise<LocalPackage[]> {
  const { default: picomatch } = await import('picomatch');
  const refuse = (message: string): never => {
    const names = all.map(({ name }) => name);
    const listed = names.slice(0, 20).join(', ') + (names.length > 20 ? ` and ${names.length - 20} more` : '');
    throw new GlassboxError(message, { fix: `Filter by the name or the path of a publishable package: ${listed}.` });
  };
  const matching = (pattern: string): LocalPackage[] => {
    if (pattern === '') return [];
    const path = relativePath(root, resolve(root, pattern)) || '.';
    // In a name, `*` also crosses the slash after the scope.
    const isName = picomatch(pattern, { bash: true });
    const isPath = picomatch(path, { dot: true });
    const found = all.filter(({ name, dir }) => {
      const folder = relativePath(root, dir) || '.';
      return (!pattern.startsWith('.') && isName(name)) || folder === path || isPath(folder);
    });
    return found.length > 0 ? found : all.filter(({ name }) => isName(name.replace(/^@[^/]+\//, '')));
  };

  const wanted = filter.filter((pattern) => !pattern.startsWith('!'));
  const included = new Set(
    wanted.flatMap((pattern) => {
      const found = matching(pattern);
      return found.length > 0 ? found : refuse(`No publishable package matches the filter ${JSON.stringify(pattern)}.`);
    }),
  );
  const excluded = new Set(filter.flatMap((pattern) => (pattern.startsWith('!') ? matching(pattern.slice(1)) : [])));
  const selected = all.filter((local) => (wanted.length === 0 || included.has(local)) && !excluded.has(local));
  return selected.length > 0 ? selected : refuse(`The filters ${filter.join(' ')} exclude every package.`);
}
