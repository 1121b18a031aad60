import { join, resolve } from 'node:path';
import type { Manifest } from '@glassbox/core/base';
import { isRecord, readSettings } from '@glassbox/core/plumbing';
import { packageManagerOf, type PackageManager } from './manager.js';
import { oncePerRun } from './snapshot.js';
import { aliasOf, localPathOf, memberDirs, peekManifest, type LocalPackage } from './workspace.js';

/** What surrounds a package in the user's tree, as far as packing and installing it depend on that. */
export interface Project {
  manager: PackageManager;
  /** The members of its workspace, if it has one. */
  members: LocalPackage[];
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
  return { manager, members: membersOf(manager.root) };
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
  const settings = catalogsOf(manager);
  const catalog = spec.slice('catalog:'.length).trim() || 'default';
  const entries =
    (catalog === 'default' ? fieldOf(settings, 'catalog') : undefined) ??
    fieldOf(fieldOf(settings, 'catalogs'), catalog);
  const range = fieldOf(entries, name);
  return typeof range === 'string' || typeof range === 'number' ? String(range) : undefined;
}

function fieldOf(value: unknown, key: string): unknown {
  return isRecord(value) ? value[key] : undefined;
}

/** What holds a project's `catalog` and `catalogs`. */
function catalogsOf({ name, berry, root }: PackageManager): unknown {
  if (name !== 'bun') return readSettings(join(root, berry ? '.yarnrc.yml' : 'pnpm-workspace.yaml'));
  const manifest = peekManifest(root);
  return { ...manifest, ...(isRecord(manifest.workspaces) && manifest.workspaces) };
}

/** The folder whose files are published for the package in `dir`. Only pnpm heeds `publishConfig.directory`. */
export function packedFolderOf({ publishConfig }: Manifest, dir: string, { name }: PackageManager): string {
  const folder = name === 'pnpm' && isRecord(publishConfig) ? publishConfig['directory'] : undefined;
  return typeof folder === 'string' ? resolve(dir, folder) : dir;
}
