import { existsSync, realpathSync, statSync } from 'node:fs';
import { join, resolve, sep } from 'node:path';
import type { Manifest } from '@glassbox/core/base';
import { isRecord } from '@glassbox/core/plumbing';
import {
  aliasOf,
  ancestorsOf,
  CONSUMER_FIELDS,
  dependenciesIn,
  localPathOf,
  peekManifest,
} from '../../workspace/workspace.js';
import { isPackageName, type Archive } from '../pack/contents.js';
import { packDirectory } from '../pack/directory.js';
import { projectOf, siblingFor, throughCatalog, type Project } from '../../workspace/project.js';
import { readTarball } from '../pack/tarball.js';
import { needsPeer } from './optional-peers.js';

/** A dependency that comes from a registry. */
export interface Request {
  name: string;
  /** The specs to try: the version in the user's tree, if any, and then the declared one. */
  specs: string[];
  optional: boolean;
  /** Nothing declares it, so it is not missed where it does not exist. */
  guessed?: true;
}

/** A dependency that cannot be installed. */
export interface Gap {
  name: string;
  reason: string;
}

/** A package that Glassbox unpacks itself: the target, or a local package that the target needs. */
export interface Unit {
  archive: Archive;
  requests: Request[];
  /** Its local dependencies: the name that it imports, and the index of the unit. */
  links: [name: string, unit: number][];
  gaps: Gap[];
}

/** The folder of a package in the user's tree, and what surrounds it. */
interface Origin {
  dir: string;
  project: Project;
}

/** Packs a folder or a tarball of the user's, and the local packages that it needs. The first unit is its own. */
export async function planLocal(path: string, cache: boolean | undefined): Promise<Unit[]> {
  const units: Unit[] = [];
  const paths = [path];
  const indexOf = (found: string): number => (paths.includes(found) ? paths.indexOf(found) : paths.push(found) - 1);
  let project: Project | undefined;
  // `paths` grows as dependencies are found.
  for (const dir of paths) {
    if (!statSync(dir).isDirectory()) {
      units.push(await planArchive(await readTarball(dir)));
      continue;
    }
    if (!project?.members.some((member) => member.dir === dir)) project = projectOf(dir);
    const { source, ...archive } = await packDirectory(dir, project, cache);
    const unit: Unit = { archive, requests: [], links: [], gaps: [] };
    const published = new Map(declaredBy(archive.manifest, archive).map(({ name, spec }) => [name, spec]));
    for (const dependency of declaredBy(source, archive)) {
      const written = throughCatalog(project, dependency.name, dependency.spec) ?? dependency.spec;
      const spec = written.startsWith('jsr:') ? (published.get(dependency.name) ?? written) : written;
      const local = await locate({ ...dependency, spec }, { dir, project });
      // What an earlier unit asks for is not pinned again, so that the two can share one copy.
      const shared = units.some(({ requests }) => requests.some(({ name }) => name === dependency.name));
      if (local === undefined) await request(unit, { ...dependency, spec }, shared ? undefined : dir);
      else unit.links.push([dependency.name, indexOf(local)]);
    }
    units.push(unit);
  }
  return units;
}

/** Plans someone else's package. Its paths mean nothing here, so it can only have dependencies from a registry. */
export async function planArchive(archive: Archive): Promise<Unit> {
  const unit: Unit = { archive, requests: [], links: [], gaps: [] };
  for (const dependency of declaredBy(archive.manifest, archive)) await request(unit, dependency);
  return unit;
}

interface Declared {
  name: string;
  spec: string;
  optional: boolean;
  peer: boolean;
}

function declaredBy(manifest: Manifest, { contents }: Archive): Declared[] {
  const meta = isRecord(manifest.peerDependenciesMeta) ? manifest.peerDependenciesMeta : {};
  const declared = new Map<string, Declared>();
  for (const field of CONSUMER_FIELDS) {
    for (const [name, spec] of dependenciesIn(manifest, field)) {
      const peer = field === 'peerDependencies';
      declared.set(name, {
        name,
        spec,
        peer,
        optional: peer ? meta[name]?.optional === true : field !== 'dependencies',
      });
    }
  }
  // pnpm and Yarn take a name that is only in `peerDependenciesMeta` as an optional peer of any version.
  for (const name of Object.keys(meta).filter((key) => !declared.has(key))) {
    declared.set(name, { name, spec: '*', peer: true, optional: true });
  }
  return [...declared.values()].filter(({ name }) => !contents.has(`node_modules/${name}/package.json`));
}

/** The real path of the folder or tarball that a dependency stands for, where it is a local one. */
async function locate({ name, spec, peer }: Declared, { dir, project }: Origin): Promise<string | undefined> {
  if (!isPackageName(name)) return undefined;
  const sibling = siblingFor(project, dir, name, spec);
  if (spec.startsWith('workspace:')) return sibling?.dir;
  const path = localPathOf(spec);
  if (path !== undefined) {
    const full = resolve(dir, path);
    const usable = existsSync(join(full, 'package.json')) || (existsSync(full) && statSync(full).isFile());
    return usable ? realpathSync.native(full) : undefined;
  }
  if (sibling === undefined || sibling.dir === dir || !(await satisfies(sibling.manifest.version, spec)))
    return undefined;
  // pnpm takes a plain range from the registry, unless it is set to link; what it installed shows which.
  const linked = project.manager.name !== 'pnpm' || peer || installedAt(dir, name) === sibling.dir;
  return linked ? sibling.dir : undefined;
}

async function request(unit: Unit, { name, spec, optional, peer }: Declared, dir?: string): Promise<void> {
  const installed = dir === undefined || !isPackageName(name) ? undefined : installedAt(dir, name);
  // An optional peer that the author has installed may be one that the black-box tests exercise.
  if (optional && peer && installed === undefined && !needsPeer(unit.archive.contents, name)) return;
  if (!isPackageName(name)) {
    unit.gaps.push({ name, reason: 'that is not a valid package name' });
  } else if (localPathOf(spec) !== undefined || /^(?:workspace|catalog|patch|exec|jsr):/.test(spec)) {
    unit.gaps.push({ name, reason: `"${spec}" names nothing that can be found here` });
  } else {
    const { name: actual, version } = installed?.includes(`${sep}node_modules${sep}`) ? peekManifest(installed) : {};
    const alias = aliasOf(spec);
    const pinned = actual === (alias?.name ?? name) && (await satisfies(version, spec));
    const preferred = pinned ? [`${alias ? `npm:${alias.name}@` : ''}${version}`] : [];
    // A package that takes TypeScript as a peer wants its classic API, which version 7 does not have.
    if (peer && name === 'typescript' && !alias) preferred.push(spec.replace(/\|\||$/g, ' <7 $&').trim());
    unit.requests.push({ name, specs: [...new Set([...preferred, spec || '*'])], optional });
  }
}

function installedAt(dir: string, name: string): string | undefined {
  const found = ancestorsOf(dir)
    .map((folder) => join(folder, 'node_modules', name))
    .find((path) => existsSync(path));
  return found && realpathSync.native(found);
}

async function satisfies(version: string | undefined, spec: string): Promise<boolean> {
  const range = aliasOf(spec)?.range ?? spec;
  if (range === '*' || range === '') return true;
  const { default: inRange } = await import('semver/functions/satisfies.js');
  return version !== undefined && inRange(version, range, { loose: true });
}
