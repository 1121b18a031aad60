import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { createFileSystemLayer } from 'typescript/fs';
import { JsxEmit, ModuleKind, ModuleResolutionKind, ScriptTarget, type API, type Program } from 'typescript/sync';
import { toPosix } from '../files/paths.js';
import { noteFilesOf } from './files-read.js';

/** The settings of a program. */
export type Options = Parameters<API['createProgram']>[1];

/** The settings of a strict consumer: on Node, or behind a bundler that sets `condition`. */
export function consumerOptions(dir: string, condition?: string): Options {
  const typeRoot = nodeTypeRoot(dir);
  return {
    strict: true,
    noEmit: true,
    target: ScriptTarget.ESNext,
    jsx: JsxEmit.Preserve,
    resolveJsonModule: true,
    ...(condition === undefined
      ? { module: ModuleKind.NodeNext }
      : { module: ModuleKind.Preserve, moduleResolution: ModuleResolutionKind.Bundler, customConditions: [condition] }),
    ...(typeRoot === undefined ? { types: [] } : { types: ['node'], typeRoots: [typeRoot] }),
  };
}

/** Packages use Node's types without depending on them, and expect consumers to have them. */
function nodeTypeRoot(dir: string): string | undefined {
  const root = join(dir, 'node_modules', '@types');
  if (existsSync(join(root, 'node', 'package.json'))) return toPosix(root);
  return dirname(dir) === dir ? undefined : nodeTypeRoot(dirname(dir));
}

/** One program over the disk, with `files` (by absolute path) laid over it. Nothing is written. */
export function createSnapshot(
  api: API,
  roots: readonly string[],
  options: Options,
  files: ReadonlyMap<string, string>,
): { program: Program; dispose(this: void): void } {
  const snapshot = api.createSnapshot({
    createPrograms: [{ rootFiles: roots.map(toPosix), compilerOptions: options }],
    fileSystem: createFileSystemLayer([...files].map(([path, text]) => [toPosix(path), text])),
  });
  const [program] = snapshot.operation.createdPrograms;
  noteFilesOf(program);
  return { program, dispose: () => snapshot.dispose() };
}

/** The program of {@link createSnapshot}, kept as long as the compiler runs. */
export function createProgram(...settings: Parameters<typeof createSnapshot>): Program {
  return createSnapshot(...settings).program;
}

const disposeLast = new WeakMap<API, () => void>();

/** A program holds every type that it made. This one is let go once the next has taken over the files that it parsed. */
export function createPassingProgram(...settings: Parameters<typeof createSnapshot>): Program {
  const [api] = settings;
  const { program, dispose } = createSnapshot(...settings);
  disposeLast.get(api)?.();
  disposeLast.set(api, dispose);
  return program;
}
