import { createRequire } from 'node:module';
import { join, posix } from 'node:path';
import type { Manifest } from '@glassbox/core/base';
import { isRecord, readText } from '@glassbox/core/plumbing';
import { cached } from '../../cache/results.js';
import { ancestorsOf } from '../../workspace/workspace.js';
import type { Tool } from '../manager/tool.js';
import { bundledBy } from './bundled.js';
import type { Project } from '../../workspace/project.js';
import { reachesSample, shapeOf } from './shape.js';

type Packlist = (tree: object, options: object) => Promise<string[]>;

/**
 * The files that npm publishes from `root`, by the library inside `npm`, or else by Glassbox's copy of npm 11's. The
 * library only reads, and starts much sooner than the command.
 */
export async function listWithNpm(
  root: string,
  manifest: Manifest,
  { manager, members }: Project,
  npm: Tool | undefined,
  cache: boolean | undefined,
): Promise<string[]> {
  const inherits = manager.name === 'npm' && root !== manager.root;
  const globalIgnoreFile = await globalIgnoreFileOf(root, npm);
  const options = { globalIgnoreFile, ...(inherits && { prefix: manager.root, workspaces: [root] }) };
  const list = async (tree: object): Promise<string[]> =>
    ((await libraryOf(npm, 'npm-packlist', () => import('npm-packlist'))) as Packlist)(tree, options);
  if (
    bundledBy(manifest).length > 0 ||
    (isRecord(manifest['directories']) && 'bin' in manifest['directories'] && !manifest.bin)
  ) {
    const Arborist = (await libraryOf(
      npm,
      '@npmcli/arborist',
      () => import('@npmcli/arborist'),
    )) as typeof import('@npmcli/arborist').default;
    return list(await new Arborist({ path: root }).loadActual());
  }

  // Otherwise the list needs only these fields, and reading node_modules would take seconds.
  const { files, main, browser, bin, patchedDependencies } = manifest;
  const commands = (isRecord(bin) ? Object.values(bin) : [bin].flat()).filter((path) => typeof path === 'string');
  const fields = {
    files,
    main,
    browser,
    patchedDependencies,
    bin: commands.map((path) => posix.join('/', path).slice(1)),
  };
  const inside =
    root === manager.root && manifest.workspaces ? members.map(({ name, dir }) => [name, dir] as const) : undefined;
  const compute = (): Promise<string[]> =>
    list({ path: root, package: fields, isProjectRoot: true, workspaces: inside && new Map(inside) });
  if (cache === false) return compute();

  // Matching every path against every rule takes seconds in a large package, and depends on names alone.
  const above = inherits ? ancestorsOf(root).filter((dir) => dir.length >= manager.root.length) : [];
  const ignoreFiles = [
    ...above.flatMap((dir) => [join(dir, '.npmignore'), join(dir, '.gitignore')]),
    ...(globalIgnoreFile ? [globalIgnoreFile] : []),
  ];
  const shape = shapeOf(root);
  const keep = (listed: string[]): boolean =>
    !reachesSample(shape, listed) && JSON.stringify(shapeOf(root)) === JSON.stringify(shape);
  return cached(
    'file-list',
    [npm?.version, fields, inside, ignoreFiles.map((file) => readText(file)), shape],
    { keep },
    compute,
  );
}

async function libraryOf(
  npm: Tool | undefined,
  name: string,
  own: () => Promise<{ default: unknown }>,
): Promise<unknown> {
  return npm?.dir === undefined ? (await own()).default : createRequire(join(npm.dir, 'package.json'))(name);
}

/** From version 12, npm also applies an ignore file of the user's. */
async function globalIgnoreFileOf(root: string, npm: Tool | undefined): Promise<string | undefined> {
  if (npm === undefined || Number.parseInt(npm.version) < 12) return undefined;
  const options = await (await import('../registry/config.js')).loadNpmOptions(root);
  return String(options['globalIgnoreFile']);
}
