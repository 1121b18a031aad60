import { readdirSync } from 'node:fs';
import { join, posix } from 'node:path';
import { GlassboxError, isRecord, readText, type Manifest } from '@glassbox/core/base';
import { hashOf } from '../../cache/key.js';
import { cached } from '../../cache/results.js';
import { ancestorsOf } from '../../workspace/workspace.js';
import type { Project } from './project.js';

const IGNORE_FILES = ['.npmignore', '.gitignore'];

/** Beyond this many entries, most are probably in ignored folders, which npm's walk never enters. */
const LARGEST_SHAPE = 50_000;

/** The files that npm's rules publish from `root`. */
export async function listPacked(
  root: string,
  manifest: Manifest,
  project: Project,
  cache: boolean | undefined,
): Promise<string[]> {
  const { files, main, browser, bin, name = '' } = manifest;
  if (files != null && !(Array.isArray(files) && files.every((file) => typeof file === 'string'))) {
    throw new GlassboxError(`"files" in the package.json of ${name} is not an array of strings.`, {
      fix: 'Write it as "files": ["dist"].',
    });
  }
  const { manager, recentPnpm } = project;
  // These apply the ignore files between the root of a workspace and its member.
  const inherits = (manager.name === 'npm' || recentPnpm) && root !== manager.root;
  const list = async (tree: object): Promise<string[]> =>
    (await import('npm-packlist')).default(tree, inherits ? { prefix: manager.root, workspaces: [root] } : {});

  const bundled = manifest['bundleDependencies'] ?? manifest['bundledDependencies'];
  if (bundled === true || (Array.isArray(bundled) && bundled.length > 0)) {
    const { default: Arborist } = await import('@npmcli/arborist');
    return list(await new Arborist({ path: root }).loadActual());
  }
  // Without bundled dependencies the list needs only these fields, and reading node_modules would take seconds.
  const commands = (isRecord(bin) ? Object.values(bin) : [bin].flat()).filter((path) => typeof path === 'string');
  const fields = { files, main, browser, bin: commands.map((path) => posix.join('/', path).slice(1)) };

  // Matching every path against every rule takes seconds in a large package, and depends on names alone.
  const above = inherits ? ancestorsOf(root).filter((dir) => dir.length >= manager.root.length) : [];
  const inherited = above.map((dir) => IGNORE_FILES.map((file) => readText(join(dir, file))));
  const shape = cache === false ? undefined : shapeOf(root);
  const options = { cache: shape !== undefined, keep: () => shapeOf(root) === shape };
  return cached('file-list', [fields, inherited, shape], options, () =>
    list({ path: root, package: fields, isProjectRoot: true }),
  );
}

/** A hash of the names and kinds of everything that could be packed, and of the ignore files among them. */
function shapeOf(root: string): string | undefined {
  const entries: unknown[] = [];
  const folders = [''];
  try {
    for (const folder of folders) {
      for (const entry of readdirSync(join(root, folder), { withFileTypes: true })) {
        const path = folder + entry.name;
        if (entry.name === '.git' || path === 'node_modules') continue;
        if (entry.isDirectory()) folders.push(`${path}/`);
        entries.push([path, entry.isFile(), IGNORE_FILES.includes(entry.name) && readText(join(root, path))]);
      }
      if (entries.length > LARGEST_SHAPE) return undefined;
    }
  } catch {
    // An unreadable folder matters only if it is packed, which the real walk will tell.
    return undefined;
  }
  return hashOf(entries);
}
