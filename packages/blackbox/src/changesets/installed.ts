import { cpSync, existsSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { temporaryFolder } from '../process/temporary.js';
import { peekManifest } from '../workspace/workspace.js';
import { quietly } from './quietly.js';

/** What `changeset version` would do. */
export interface ReleasePlan {
  releases: { name: string; type: string; newVersion: string | null; changesets: string[] }[];
}

type Library = Record<string, ((...args: unknown[]) => unknown) | undefined>;

/** The plan by the libraries of the project's own Changesets, where that is installed. */
export async function planWithInstalled(root: string): Promise<ReleasePlan | undefined> {
  const cli = join(root, 'node_modules/@changesets/cli');
  const major = Number.parseInt(peekManifest(cli).version ?? '');
  if (!(major >= 2) || !existsSync(join(root, '.changeset/config.json'))) return undefined;
  const require = createRequire(join(realpathSync.native(cli), 'package.json'));
  const load = async (name: string): Promise<Library> =>
    (major === 2 ? require(name) : await import(pathToFileURL(require.resolve(name)).href)) as Library;
  const names = [
    '@manypkg/get-packages',
    ...['config', 'read', 'pre', 'assemble-release-plan'].map((name) => `@changesets/${name}`),
  ];
  const libraries = await Promise.all(names.map(load)).catch(() => undefined);
  if (libraries === undefined) return undefined;
  const [finder, configs, reader, pre, assembler] = libraries as [Library, Library, Library, Library, Library];

  const packages = await finder['getPackages']!(root);
  const config =
    major === 2 ? await configs['read']!(root, packages) : configIn(await configs['readConfig']!(root, packages));
  // Version 3 rewrites the pre.json of version 2 as it reads it, and moves changesets, so it gets a copy.
  const { path: copy, remove } = temporaryFolder();
  try {
    cpSync(join(root, '.changeset'), join(copy, '.changeset'), { recursive: true, dereference: true });
    const preState = await pre['readPreState']!(copy);
    const changesets = await (reader['readChangesets'] ?? reader['default'])!(copy);
    const assemble = (assembler['assembleReleasePlan'] ?? assembler['default'])!;
    return quietly(() => assemble(changesets, packages, config, preState)) as ReleasePlan;
  } finally {
    remove();
  }
}

function configIn(result: unknown): unknown {
  const { config, errors } = result as { config?: unknown; errors?: string[] };
  if (errors) throw new Error(errors.join('\n'));
  return config;
}
