import { join, resolve } from 'node:path';
import { isRecord, readSettings, readText } from '@glassbox/core/base';
import { packageManagerOf, type PackageManager } from '../../workspace/manager.js';
import { oncePerRun } from '../../workspace/snapshot.js';
import { aliasOf, localPathOf, memberDirs, peekManifest, type LocalPackage } from '../../workspace/workspace.js';

/** What surrounds a package in the user's tree, as far as packing and installing it depend on that. */
export interface Project {
  manager: PackageManager;
  /** The members of its workspace, if it has one. */
  members: LocalPackage[];
  /** Whether it uses pnpm 11 or later, which packs a little unlike earlier ones. */
  recentPnpm: boolean;
}

/** A member with a broken manifest matters only to those that need it. */
const membersOf = oncePerRun((root) =>
  [...(memberDirs(root) ?? [])].map((dir): LocalPackage => {
    const manifest = peekManifest(dir);
    return { name: manifest.name ?? dir, dir, manifest };
  }),
);

/** The project of the package in a folder. */
export function projectOf(dir: string): Project {
  const manager = packageManagerOf(dir);
  return {
    manager,
    members: membersOf(manager.root),
    recentPnpm: manager.name === 'pnpm' && (pnpmMajorIn(manager.root) ?? 11) >= 11,
  };
}

/** The version that the project asks for, or else the one that installed it. */
function pnpmMajorIn(root: string): number | undefined {
  const declared = peekManifest(root)['packageManager'] ?? readText(join(root, 'node_modules/.modules.yaml'));
  const major = /(?:^|packageManager\W+)pnpm@(\d+)/.exec(String(declared))?.[1];
  return major === undefined ? undefined : Number(major);
}

/** The package of the workspace that a dependency of the package in `dir` names, whatever version it asks for. */
export function siblingFor(
  { manager, members }: Project,
  dir: string,
  name: string,
  spec: string,
): LocalPackage | undefined {
  if (members.length === 0) return undefined;
  const manifest = peekManifest(manager.root);
  const all = [...members, { name: manifest.name ?? manager.root, dir: manager.root, manifest }];
  const path = localPathOf(spec);
  if (path === undefined) return all.find((member) => member.name === (aliasOf(spec)?.name ?? name));
  return all.find((member) => member.dir === resolve(dir, path) || member.dir === resolve(manager.root, path));
}

/** What `catalog:` or `catalog:<name>` stands for. Any other spec stands for itself. */
export function throughCatalog({ manager }: Project, name: string, spec: string): string | undefined {
  if (!spec.startsWith('catalog:')) return spec;
  const settings = readSettings(join(manager.root, manager.berry ? '.yarnrc.yml' : 'pnpm-workspace.yaml'));
  const catalog = spec.slice('catalog:'.length).trim() || 'default';
  const at = (value: unknown, key: string): unknown => (isRecord(value) ? value[key] : undefined);
  const entries =
    (catalog === 'default' ? at(settings, 'catalog') : undefined) ?? at(at(settings, 'catalogs'), catalog);
  const range = at(entries, name);
  return typeof range === 'string' || typeof range === 'number' ? String(range) : undefined;
}
