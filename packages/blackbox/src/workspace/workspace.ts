import { existsSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { parseManifest, readManifest, workspacePatterns, type Manifest } from '@glassbox/core/base';
import { compareText, isRecord, readText } from '@glassbox/core/plumbing';
import { oncePerRun } from './snapshot.js';

// Loaded on demand, so that a package outside any workspace does not pay for the globber.
const require = createRequire(import.meta.url);

/** A package in a folder. */
export interface LocalPackage {
  /** Its name, or its folder where it has none. */
  name: string;
  /** The real path of its folder. */
  dir: string;
  manifest: Manifest;
}

/** Packages that a package manager installs together. */
export interface Workspace {
  root: string;
  /** Sorted by folder. The root is among them only where the patterns name it. */
  members: LocalPackage[];
}

/** A folder and those above it, nearest first. */
export function ancestorsOf(dir: string): string[] {
  const parent = dirname(dir);
  return parent === dir ? [dir] : [dir, ...ancestorsOf(parent)];
}

/** Reads the package in a folder. */
export function readPackage(dir: string): LocalPackage {
  const manifest = readManifest(resolve(dir));
  const real = realpathSync.native(dir);
  return { name: typeof manifest.name === 'string' ? manifest.name : real, dir: real, manifest };
}

/** The manifest of a folder that is only being looked through: one that is absent or broken counts as empty. */
export function peekManifest(dir: string): Manifest {
  try {
    return parseManifest(readText(join(dir, 'package.json')) ?? '{}', dir);
  } catch {
    return {};
  }
}

/** The workspace whose root is the real path `root`. */
export function workspaceAt(root: string): Workspace | undefined {
  const dirs = memberDirs(root);
  return dirs && { root, members: [...dirs].map(readPackage) };
}

/** The root of the workspace that the real path `dir` is a member or the root of. */
export function workspaceRootOf(dir: string): string | undefined {
  return ancestorsOf(dir).find((root) => {
    const dirs = memberDirs(root);
    return dirs !== undefined && (root === dir || dirs.has(dir));
  });
}

/** The real paths of the members of the workspace at `root`, if it is one. */
export const memberDirs: (root: string) => ReadonlySet<string> | undefined = oncePerRun(findMembers);

function findMembers(root: string): Set<string> | undefined {
  const patterns = workspacePatterns(root, peekManifest(root))?.map((pattern) => `${pattern}/package.json`);
  if (!patterns) return undefined;
  const manifests = (require('tinyglobby') as typeof import('tinyglobby')).globSync(patterns, {
    cwd: root,
    ignore: ['**/node_modules/**', '**/bower_components/**'],
    expandDirectories: false,
  });
  const dirs = manifests.map((path) => dirname(resolve(root, path))).filter((dir) => existsSync(dir));
  return new Set(dirs.map((dir) => realpathSync.native(dir)).toSorted(compareText));
}

/** The entries of one of a manifest's dependency fields. */
export function dependenciesIn(manifest: Manifest, field: string): [name: string, spec: string][] {
  const listed = manifest[field];
  return Object.entries(isRecord(listed) ? listed : {}).filter(
    (entry): entry is [string, string] => typeof entry[1] === 'string',
  );
}

/** The DefinitelyTyped package that describes a package. */
export function typesPackageOf(name: string): string {
  return name.startsWith('@types/') ? name : `@types/${name.replace(/^@(.*)\//, '$1__')}`;
}

/** The fields that name what consumers get with a package. A later one overrides an earlier one. */
export const CONSUMER_FIELDS = ['peerDependencies', 'dependencies', 'optionalDependencies'] as const;

/** `roots` and the members that they need, each after its own dependencies. A cycle is cut where it closes. */
export function dependenciesFirst(roots: readonly LocalPackage[], members: readonly LocalPackage[]): LocalPackage[] {
  const byName = new Map(members.map((member) => [member.name, member]));
  const byDir = new Map(members.map((member) => [member.dir, member]));
  const order = (starts: readonly LocalPackage[], fields: readonly string[]): LocalPackage[] => {
    const seen = new Set<string>();
    const visit = (local: LocalPackage): LocalPackage[] => {
      if (seen.has(local.dir)) return [];
      seen.add(local.dir);
      const needed = fields
        .flatMap((field) => dependenciesIn(local.manifest, field))
        .flatMap(([name, spec]) => {
          const path = localPathOf(spec);
          return (
            (path === undefined ? byName.get(aliasOf(spec)?.name ?? name) : byDir.get(resolve(local.dir, path))) ?? []
          );
        });
      return [...needed.flatMap(visit), local];
    };
    return starts.flatMap(visit);
  };
  // Development dependencies often form cycles, so they decide only where the others leave the order open.
  return order(order(roots, [...CONSUMER_FIELDS, 'devDependencies']), CONSUMER_FIELDS);
}

/** The path in a spec such as `file:../a`, `link:../a` or `workspace:../a`. */
export function localPathOf(spec: string): string | undefined {
  return /^(?:file:|link:|portal:|workspace:(?=\.|[\w-]+\/)|(?=\.{1,2}\/))(.+)$/.exec(spec)?.[1];
}

/** The package that a spec such as `npm:a@^1` or `workspace:a@*` stands for. */
export function aliasOf(spec: string): { name: string; range: string } | undefined {
  const [, name, range = '*'] = /^npm:(@?[^@]+)(?:@(.*))?$/.exec(spec) ?? /^workspace:(@?[^@]+)@(.*)$/.exec(spec) ?? [];
  return name === undefined ? undefined : { name, range };
}
