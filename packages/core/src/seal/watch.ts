import { realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import { isDeclarationFile, relativePath, toPosix } from '../files/paths.js';
import { readManifest } from '../manifest/manifest.js';
import { sealFrom, type SealResult } from './seal.js';
import { Store } from './store.js';

/**
 * Hears of the runs of {@link watchSeal}.
 * @input
 */
export interface SealListener {
  onResult(result: SealResult): void;
  /** A run was refused, and the declarations are as the build left them. The watch goes on. */
  onError(error: unknown): void;
}

/** A build writes its files in a burst. This many milliseconds of quiet end one. */
const QUIET = 100;
const IGNORED = /(?:^|\/)(?:node_modules|\.git)(?:\/|$)/;

/** Seals the package in `dir` now, and again whenever a build writes declarations, until it is closed. */
export async function watchSeal(dir: string, listener: SealListener): Promise<{ close(): Promise<void> }> {
  readManifest(resolve(dir));
  const root = toPosix(realpathSync(dir));
  const store = new Store();
  const touched = new Set<string>();
  let timer: NodeJS.Timeout | undefined;

  const run = (): void => {
    let result: SealResult;
    store.forgetReads();
    try {
      result = sealFrom(store, root, {});
    } catch (error) {
      // What a build is still writing cannot be judged, and its next file starts another run.
      if (!store.isOvertaken()) listener.onError(error);
      return;
    }
    listener.onResult(result);
  };
  const settle = (): void => {
    // Its own writes come back as events.
    const isDue = [...touched].some((path) => store.hasChanged(path));
    touched.clear();
    if (isDue) run();
  };

  const { watch } = await import('chokidar');
  const matters = (path: string): boolean =>
    isDeclarationFile(path.replace(/\.map$/, '')) || path === `${root}/package.json`;
  const watcher = watch(root, {
    ignoreInitial: true,
    followSymlinks: false,
    ignored: (path, stats) => IGNORED.test(relativePath(root, path)) || (!!stats?.isFile() && !matters(toPosix(path))),
  });
  watcher.on('error', (error) => listener.onError(error));
  watcher.on('all', (event, path) => {
    if (event.endsWith('Dir')) return;
    touched.add(toPosix(path));
    clearTimeout(timer);
    timer = setTimeout(settle, QUIET);
  });
  await new Promise<void>((ready) => void watcher.once('ready', ready));
  run();
  return {
    async close() {
      clearTimeout(timer);
      await watcher.close();
    },
  };
}
