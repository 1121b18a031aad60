import { join } from 'node:path';
import { isRecord, readSettings, readText } from '@glassbox/core/plumbing';
import type { PackageManager } from '../../workspace/manager.js';
import { peekManifest } from '../../workspace/workspace.js';

/** Which version of its package manager a project uses. */
export interface WantedVersion {
  /** What the project allows. An installed manager in this range is the one that would publish it. */
  range: string;
  /** The version or range to fetch where none is installed. */
  likely: string;
}

/** Whether a spec names one version. */
export function isExact(spec: string): boolean {
  return /^\d+\.\d+\.\d+(?:-[\w.-]+)?$/.test(spec);
}

/** The version that a project declares, or else the one that its files show. */
export function wantedVersion(manager: PackageManager): WantedVersion {
  const declared = declaredBy(manager);
  if (declared !== undefined) return { range: declared, likely: declared };
  const found = (file: string, pattern: RegExp): string | undefined =>
    pattern.exec(readText(join(manager.root, file)) ?? '')?.[1];
  if (manager.name === 'yarn') {
    const format = Number(found('yarn.lock', /^__metadata:\s+version: (\d+)/m) ?? Infinity);
    const range = !manager.berry ? '1' : format <= 4 ? '2' : format <= 6 ? '3' : '>=4';
    return { range, likely: range };
  }
  if (manager.name === 'bun') return { range: '*', likely: found('.bun-version', /^v?(\d\S*)/) ?? '*' };
  if (manager.name === 'npm') return { range: '*', likely: '*' };
  const installer = found('node_modules/.modules.yaml', /packageManager\W+pnpm@(\d[\w.-]*)/);
  const byLockfile: Record<string, string> = { '5': '7', '6': '8' };
  return {
    range: '*',
    likely: installer ?? byLockfile[found('pnpm-lock.yaml', /^lockfileVersion: \W?(\d+)/m) ?? ''] ?? '*',
  };
}

/** The release of Yarn that a project has committed, which `yarn` hands over to. */
export function yarnPathOf({ name, berry, root }: PackageManager): string | undefined {
  if (name !== 'yarn') return undefined;
  const path = berry
    ? readSettings(join(root, '.yarnrc.yml'))?.['yarnPath']
    : /^"?yarn-path"? +"?([^"\r\n]+)/m.exec(readText(join(root, '.yarnrc')) ?? '')?.[1];
  return typeof path === 'string' ? path : undefined;
}

function declaredBy({ name, root }: PackageManager): string | undefined {
  const { packageManager, devEngines, volta, engines } = peekManifest(root);
  const engine: unknown = [fieldOf(devEngines, 'packageManager')]
    .flat()
    .find((entry) => fieldOf(entry, 'name') === name);
  const candidates = [
    String(packageManager).startsWith(`${name}@`) ? String(packageManager).slice(name.length + 1) : undefined,
    fieldOf(engine, 'version'),
    fieldOf(volta, name),
    // For the others, `engines` is as often a demand on consumers, or a way to forbid the manager.
    name === 'pnpm' ? fieldOf(engines, name) : undefined,
  ];
  return candidates
    .find((spec): spec is string => typeof spec === 'string' && /^[\s<=>^~v]*\d/.test(spec))
    ?.replace(/\+.*/, '');
}

function fieldOf(value: unknown, key: string): unknown {
  return isRecord(value) ? value[key] : undefined;
}
