import { existsSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { isRecord, readText } from '@glassbox/core/plumbing';
import { peekManifest, workspaceRootOf } from './workspace.js';

/** The package manager of a project. */
export interface PackageManager {
  /** Its command. */
  name: 'npm' | 'pnpm' | 'yarn' | 'bun';
  /** Whether it is Yarn 2 or later, which packs and installs unlike Yarn 1. */
  berry: boolean;
  /** The folder in which it installs: the root of the workspace, or the package's own. */
  root: string;
}

/**
 * The package manager of the package in `dir`, from the `packageManager` field, then workspace files and lockfiles. In
 * a workspace the root decides. Without any sign it is npm.
 */
export function packageManagerOf(dir: string): PackageManager {
  const real = realpathSync.native(dir);
  const root = workspaceRootOf(real) ?? real;
  const [name, berry = false] = signsIn(root) ?? signsIn(real) ?? ['npm'];
  return { name, berry, root };
}

function signsIn(dir: string): [name: PackageManager['name'], berry?: boolean] | undefined {
  const has = (file: string): boolean => existsSync(join(dir, file));
  const isBerry = (): boolean => has('.yarnrc.yml') || /^__metadata:/m.test(readText(join(dir, 'yarn.lock')) ?? '');
  const { packageManager, devEngines } = peekManifest(dir);
  const [engine]: unknown[] = isRecord(devEngines) ? [devEngines['packageManager']].flat() : [];
  const declared = packageManager ?? (isRecord(engine) ? engine['name'] : undefined);
  const [, name, major] = /^(\w+)(?:@\D*(\d+))?/.exec(typeof declared === 'string' ? declared : '') ?? [];
  if (name === 'npm' || name === 'pnpm' || name === 'bun') return [name];
  if (name === 'yarn') return [name, major === undefined ? isBerry() : Number(major) > 1];
  if (has('pnpm-workspace.yaml') || has('pnpm-lock.yaml')) return ['pnpm'];
  // Bun can write a yarn.lock beside its own.
  if (has('bun.lock') || has('bun.lockb')) return ['bun'];
  if (has('yarn.lock') || has('.yarnrc.yml')) return ['yarn', isBerry()];
  if (has('package-lock.json') || has('npm-shrinkwrap.json')) return ['npm'];
  return has('bunfig.toml') ? ['bun'] : undefined;
}
