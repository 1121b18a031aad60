import { chmodSync, existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { messageOf } from '@glassbox/core/plumbing';
import { cachedFolder } from '../../cache/folders.js';
import { hashOf } from '../../cache/key.js';
import type { PackageManager } from '../../workspace/manager.js';
import { peekManifest } from '../../workspace/workspace.js';
import { loadNpmOptions, sourcesOf, type NpmOptions } from '../registry/config.js';
import { codeOf, reasonOf, throwIfRegistryFailed } from '../registry/failure.js';
import { activeTools, downloadedTools } from './installed.js';
import { nativePartOf, packageOf, toolIn, type Tool } from './tool.js';
import { isExact, wantedVersion, yarnPathOf } from './version.js';

/** A manager, or why it cannot be had. */
export type Obtained = Tool | { failure: string };

/** Long enough for the packages of a workspace not to wait for a silent registry one after another. */
const REMEMBERED_FOR = 120_000;
const obtained = new Map<string, { until: number; result: Promise<Obtained> }>();

/** The project's package manager at the project's version: from this machine, or else from the registry. */
export function obtainTool(manager: PackageManager, cache: boolean | undefined): Promise<Obtained> {
  const key = hashOf([manager, wantedVersion(manager), yarnPathOf(manager), cache, process.env]);
  const known = obtained.get(key);
  if (known && known.until > Date.now()) return known.result;
  const result = find(manager, cache);
  obtained.set(key, { until: Date.now() + REMEMBERED_FOR, result });
  return result;
}

async function find(manager: PackageManager, cache: boolean | undefined): Promise<Obtained> {
  const { range, likely } = wantedVersion(manager);
  const committed = yarnPathOf(manager);
  if (committed !== undefined && existsSync(resolve(manager.root, committed))) {
    const version = /\d+\.\d+\.\d+/.exec(committed)?.[0] ?? likely;
    return { version, command: [process.execPath, resolve(manager.root, committed)] };
  }
  for await (const tool of activeTools(manager)) if (tool && (await fits(tool.version, range))) return tool;

  const npm = await loadNpmOptions(manager.root);
  for (const tool of isExact(likely) ? downloadedTools(manager, join(String(npm['cache']), '..')) : []) {
    if (tool.version === likely) return tool;
  }
  if (process.env['COREPACK_ENABLE_NETWORK'] === '0') return { failure: 'COREPACK_ENABLE_NETWORK forbids fetching it' };
  try {
    return await fetchTool(manager, likely, npm, cache);
  } catch (error) {
    try {
      throwIfRegistryFailed(error, packageOf(manager), npm);
    } catch (worded) {
      return { failure: messageOf(worded).replace(/^The/, 'the').replace(/\.$/, '') };
    }
    return { failure: codeOf(error) === 'ETARGET' ? 'the registry has no such version' : reasonOf(error, npm) };
  }
}

async function fits(version: string, range: string): Promise<boolean> {
  if (range === '*' || isExact(range)) return range === '*' || range === version;
  return (await import('semver/functions/satisfies.js')).default(version, range, { includePrerelease: true });
}

/** Unpacks the manager's own package. None of its install scripts runs. */
async function fetchTool(
  manager: PackageManager,
  spec: string,
  npm: NpmOptions,
  cache: boolean | undefined,
): Promise<Obtained> {
  const name = packageOf(manager);
  const key = ['manager', name, spec, sourcesOf(npm), process.platform, process.arch];
  // It is never released: a folder outside the cache serves the other packages of the run, and goes with the process.
  const { path } = await cachedFolder(key, { cache }, async (folder) => {
    const { default: pacote } = await import('pacote');
    const options = { ...npm, preferOffline: isExact(spec) };
    await pacote.extract(`${name}@${spec}`, join(folder, 'node_modules', name), options);
    const native = nativePartOf(peekManifest(join(folder, 'node_modules', name)));
    if (native === undefined) return;
    await pacote.extract(`${native.name}@${native.version}`, join(folder, 'node_modules', native.name), options);
    chmodSync(join(folder, 'node_modules', native.name, native.file), 0o755);
  });
  return toolIn(join(path, 'node_modules', name), manager.name) ?? { failure: 'it has no build for this system' };
}
