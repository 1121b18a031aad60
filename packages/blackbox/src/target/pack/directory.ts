import { existsSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { GlassboxError, readManifest, type Manifest } from '@glassbox/core/base';
import { messageOf, relativePath } from '@glassbox/core/plumbing';
import { obtainTool } from '../manager/obtain.js';
import { wantedVersion } from '../manager/version.js';
import { enforceLimits, identityOf, manifestFile, type Archive, type Contents } from './contents.js';
import { skippedHooks } from './hooks.js';
import { listWithNpm } from './npm-list.js';
import { packedFolderOf, type Project } from '../../workspace/project.js';
import { publishManifest } from './publish-manifest.js';
import { unbuiltError, unbuiltTarget } from './unbuilt.js';

/** A packed folder. */
export interface PackedDirectory extends Archive {
  /** The manifest that it was packed from, which still says which dependencies are siblings. */
  source: Manifest;
}

/** What is to be packed: the folder `root`, with its manifest `source`, for the package in `dir`. */
interface Subject {
  dir: string;
  root: string;
  source: Manifest;
  /** The manifest to publish where the manager cannot say. */
  expected: Manifest;
}

/** What a manager chose, and what a reader should know about that choice. */
interface Choice {
  files: string[];
  manifest: Manifest;
  notes: string[];
}

/** Packs the package in the real path `dir` as its package manager does, without running any script. */
export async function packDirectory(
  dir: string,
  project: Project,
  cache: boolean | undefined,
): Promise<PackedDirectory> {
  const { manager } = project;
  const own = readManifest(dir);
  identityOf(own, dir);
  // Both byte-order marks of UTF-16 start with a byte that UTF-8 never uses.
  if ((readFileSync(join(dir, 'package.json'))[0] ?? 0) >= 0xfe) {
    throw new GlassboxError(`${join(dir, 'package.json')} is saved as UTF-16, which neither npm nor Node can read.`, {
      fix: 'Save it as UTF-8.',
    });
  }
  const root = packedFolderOf(own, dir, manager);
  if (!existsSync(join(root, 'package.json')))
    throw unbuiltError(own, `${relativePath(dir, root)}/package.json`, manager);
  const source = root === dir ? own : readManifest(root);
  if (
    source.files != null &&
    !(Array.isArray(source.files) && source.files.every((file) => typeof file === 'string'))
  ) {
    throw new GlassboxError(`"files" in the package.json of ${own.name} is not an array of strings.`, {
      fix: 'Write it as "files": ["dist"].',
    });
  }
  const expected = publishManifest(source, dir, project);
  const missing = unbuiltTarget(expected, root);
  if (missing !== undefined) throw unbuiltError(own, missing, manager);

  try {
    const choose = manager.name === 'npm' ? chooseWithNpm : chooseWithManager;
    const { files, manifest, notes } = await choose({ dir, root, source, expected }, project, cache);
    // pnpm adds a licence from the root of the workspace.
    const contents = readFiles(files, [root, dir, manager.root], dir);
    // The author's configuration counts, though the build left it out. Whatever reads the installed package finds it.
    const configured = root !== dir && own.glassbox !== undefined ? { ...manifest, glassbox: own.glassbox } : manifest;
    if (!isDeepStrictEqual(configured, source)) contents.set('package.json', manifestFile(configured));
    return {
      ...identityOf(manifest, root),
      manifest: configured,
      contents,
      source,
      notes: [...notes, ...skippedHooks(manager)],
      ...(root !== dir && { folder: relativePath(dir, root) }),
    };
  } catch (error) {
    if (error instanceof GlassboxError) throw error;
    throw new GlassboxError(`Cannot pack ${dir}: ${messageOf(error)}`, {
      fix: 'Check that its files are readable, and that no build is changing them.',
    });
  }
}

async function chooseWithNpm({ root, source }: Subject, project: Project, cache: boolean | undefined): Promise<Choice> {
  const found = await obtainTool(project.manager, cache);
  // The library of older versions is called in another way.
  const npm = 'version' in found && Number.parseInt(found.version) >= 9 ? found : undefined;
  const files = await listWithNpm(root, source, project, npm, cache);
  if (npm !== undefined) {
    const { patchedDependencies: _patches, ...unpatched } = source;
    return { files, manifest: Number.parseInt(npm.version) >= 12 ? unpatched : source, notes: [] };
  }
  const { range } = wantedVersion(project.manager);
  const cause =
    'failure' in found
      ? `npm ${range} is not installed, and ${found.failure}`
      : `npm ${found.version} is too old to ask`;
  return { files, manifest: source, notes: [`The list of packed files is npm 11's, because ${cause}.`] };
}

async function chooseWithManager(
  { dir, root, source, expected }: Subject,
  project: Project,
  cache: boolean | undefined,
): Promise<Choice> {
  const packed = await (await import('./real-pack.js')).packWithManager(dir, root, source, project, cache);
  if ('files' in packed) return { ...packed, notes: [] };
  return {
    files: await listWithNpm(root, expected, project, undefined, cache),
    manifest: expected,
    notes: [`The list of packed files is npm's, because ${packed.failure}.`],
  };
}

/** Reads each path from the first of `bases` that has it. */
function readFiles(paths: readonly string[], bases: readonly string[], label: string): Contents {
  const files = paths
    .map((path) => {
      const file = bases.map((base) => join(base, path)).find((place) => existsSync(place)) ?? join(bases[0]!, path);
      return { path, file, stats: statSync(file) };
    })
    .filter(({ stats }) => stats.isFile());
  enforceLimits(label, { files: files.length, bytes: files.reduce((sum, { stats }) => sum + stats.size, 0) });
  return new Map(
    files.map(({ path, file, stats }) => [path, { bytes: readFileSync(file), executable: (stats.mode & 0o111) !== 0 }]),
  );
}
