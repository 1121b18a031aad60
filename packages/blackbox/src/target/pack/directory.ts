import { existsSync, readFileSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { GlassboxError, isRecord, messageOf, readManifest, type Manifest } from '@glassbox/core/base';
import { namesIn } from '../../process/temporary.js';
import { enforceLimits, identityOf, type Archive, type Contents } from './contents.js';
import { listPacked } from './file-list.js';
import type { Project } from './project.js';
import { publishManifest } from './publish-manifest.js';
import { unbuiltError, unbuiltTarget } from './unbuilt.js';

const LICENCE = /^licen[cs]e(?:\..+)?$/i;

/** A packed folder. */
export interface PackedDirectory extends Archive {
  /** The manifest that it was packed from, which still says which dependencies are siblings. */
  source: Manifest;
}

/** Packs the package in the real path `dir` as its package manager would, without running any script. */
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
  const folder =
    manager.name === 'pnpm' && isRecord(own['publishConfig']) ? own['publishConfig']['directory'] : undefined;
  const root = typeof folder === 'string' ? resolve(dir, folder) : dir;
  if (!existsSync(join(root, 'package.json'))) throw unbuiltError(own, `${String(folder)}/package.json`, manager);
  const source = root === dir ? own : readManifest(root);
  const manifest = publishManifest(source, dir, project);
  const missing = unbuiltTarget(manifest, root);
  if (missing !== undefined) throw unbuiltError(own, missing, manager);

  try {
    const paths = new Map((await listPacked(root, manifest, project, cache)).map((path) => [path, join(root, path)]));
    if (manager.name === 'pnpm' && ![...paths.keys()].some((path) => LICENCE.test(path))) {
      for (const name of namesIn(manager.root)) if (LICENCE.test(name)) paths.set(name, join(manager.root, name));
    }
    if (manager.name === 'yarn') {
      for (const name of namesIn(root)) if (/^changelog(?:\..+)?$/i.test(name)) paths.set(name, join(root, name));
    }
    const contents = readFiles(paths, dir);
    if (manifest !== source) {
      contents.set('package.json', { bytes: Buffer.from(JSON.stringify(manifest, null, 2)), executable: false });
    }
    return { ...identityOf(manifest, root), manifest, contents, source };
  } catch (error) {
    if (error instanceof GlassboxError) throw error;
    throw new GlassboxError(`Cannot pack ${dir}: ${messageOf(error)}`, {
      fix: 'Check that its files are readable, and that no build is changing them.',
    });
  }
}

function readFiles(paths: Map<string, string>, label: string): Contents {
  const files = [...paths]
    .map(([path, file]) => ({ path, file, stats: statSync(file) }))
    .filter(({ stats }) => stats.isFile());
  enforceLimits(label, { files: files.length, bytes: files.reduce((sum, { stats }) => sum + stats.size, 0) });
  return new Map(
    files.map(({ path, file, stats }) => [path, { bytes: readFileSync(file), executable: (stats.mode & 0o111) !== 0 }]),
  );
}
