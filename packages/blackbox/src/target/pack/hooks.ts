import { resolve } from 'node:path';
import { isRecord, readSettings, readText, relativePath } from '@glassbox/core/plumbing';
import type { PackageManager } from '../../workspace/manager.js';

/** A note for each pnpmfile or Yarn plugin that changes manifests as they are packed. Such code is not run. */
export function skippedHooks({ name, berry, root }: PackageManager): string[] {
  if (name !== 'pnpm' && !berry) return [];
  const settings = readSettings(resolve(root, berry ? '.yarnrc.yml' : 'pnpm-workspace.yaml')) ?? {};
  const listed: unknown = berry ? settings['plugins'] : (settings['pnpmfile'] ?? ['.pnpmfile.cjs', '.pnpmfile.mjs']);
  const hook = berry ? 'beforeWorkspacePacking' : 'beforePacking';
  return [listed]
    .flat()
    .map((entry) => (isRecord(entry) ? entry['path'] : entry))
    .flatMap((path) => (typeof path === 'string' ? resolve(root, path) : []))
    .filter((path) => readText(path)?.includes(hook))
    .map(
      (path) =>
        `The ${hook} hook in ${relativePath(root, path)} was not run. To check what it publishes, name the tarball that \`${name} pack\` writes.`,
    );
}
