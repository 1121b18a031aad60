import path from 'node:path';
import { isSource, Project } from '../project/project.cjs';
import type { TypesResult } from './result.js';
import { writeTypes } from './write.js';

/**
 * Brings `.testable/` up to date with the modules of a package.
 *
 * @param dir - The folder that holds package.json.
 * @param options - With `check`, nothing is written, and `written` and `removed` say what is stale.
 * @public
 */
export async function generateTypes(dir: string, options: { check?: boolean } = {}): Promise<TypesResult> {
  return writeTypes(new Project(dir), { check: options.check });
}

/**
 * Generates the types, and again whenever a module, a test or the configuration changes, until it is closed.
 *
 * @param dir - The folder that holds package.json.
 * @param onResult - Called after the first pass, before the promise resolves, and after each later one.
 * @public
 */
export async function watchTypes(
  dir: string,
  onResult: (result: TypesResult) => void,
): Promise<{ close(): Promise<void> }> {
  let project = new Project(dir);
  const { watch } = await import('chokidar');
  const watcher = watch(project.root, {
    ignoreInitial: true,
    followSymlinks: false,
    ignored: (file, stats) => stats?.isDirectory() === true && project.skips(file),
  });
  let timer: NodeJS.Timeout | undefined;
  let passes: Promise<unknown> = Promise.resolve();
  const close = async (): Promise<void> => {
    clearTimeout(timer);
    await Promise.allSettled([watcher.close(), passes]);
  };
  const pass = async (): Promise<TypesResult> => writeTypes((project = new Project(dir)), {});
  const regenerate = async (): Promise<void> => {
    onResult(await pass().catch(failureOf));
  };

  watcher.on('error', (error) => onResult(failureOf(error)));
  watcher.on('all', (_, file) => {
    if (!isSource(file) && !/^(package|[jt]sconfig.*)\.json$/.test(path.basename(file))) return;
    // The watcher drops a second change that follows within 50 ms, so the files are read after that.
    clearTimeout(timer);
    timer = setTimeout(() => (passes = passes.then(regenerate)), 75);
  });
  await new Promise<void>((resolve) => watcher.once('ready', resolve));
  try {
    await (passes = passes.then(async () => onResult(await writeTypes(project, {}))));
  } catch (error) {
    await close();
    throw error;
  }
  return { close };
}

function failureOf(error: unknown): TypesResult {
  return {
    written: [],
    removed: [],
    unchanged: [],
    problems: [{ file: '.', message: (error as Error).message }],
  };
}
