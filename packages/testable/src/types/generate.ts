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
 * Generates the types, and again whenever a module or package.json changes, until it is closed.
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
  const close = async (): Promise<void> => {
    clearTimeout(timer);
    await watcher.close();
  };
  const failure = (error: unknown): TypesResult => ({
    written: [],
    removed: [],
    unchanged: [],
    problems: [{ file: '.', message: (error as Error).message }],
  });
  const regenerate = (): TypesResult => {
    try {
      project = new Project(dir);
      return writeTypes(project, {});
    } catch (error) {
      return failure(error);
    }
  };

  watcher.on('error', (error) => onResult(failure(error)));
  watcher.on('all', (_, file) => {
    if (!isSource(file) && path.basename(file) !== 'package.json') return;
    // The watcher drops a second change that follows within 50 ms, so the files are read after that.
    clearTimeout(timer);
    timer = setTimeout(() => onResult(regenerate()), 75);
  });
  await new Promise<void>((resolve) => watcher.once('ready', resolve));
  try {
    onResult(writeTypes(project, {}));
  } catch (error) {
    await close();
    throw error;
  }
  return { close };
}
