import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { ResidentCompiler } from '../../compiler/resident.js';
import { toPosix } from '../../files/paths.js';
import { readText } from '../../files/text.js';
import { parseManifest } from '../../manifest/manifest.js';
import { configIn } from '../project/configs.js';
import { CODE_EXTENSION } from '../project/patterns.js';
import { Session, type EditorFinding } from './session.js';

/** Each package that is kept open has a compiler process. */
const OPEN_PACKAGES = 4;

/**
 * Lints one text at a time, as an editor needs. It keeps the packages that it has seen open, and follows their changes
 * on disk. It keeps no process alive, so it need not be closed.
 * @final
 */
export class Linter {
  /** From the one that was used longest ago. */
  readonly #open = new Map<string, { compiler: ResidentCompiler; session?: Session }>();

  /**
   * What `lint` would find in a file if this text were saved to it, with every place of one cause on its own. A file
   * that `lint` would not read has no findings. `project` is as for `lint`. Throws a `GlassboxError` where `lint` would.
   */
  lint(file: string, text: string, { project }: { project?: string | undefined } = {}): EditorFinding[] {
    const path = realPath(resolve(file));
    const dir = CODE_EXTENSION.test(path) && !path.includes('/node_modules/') ? packageOf(path) : undefined;
    if (dir === undefined) return [];
    const key = JSON.stringify([dir, project]);
    try {
      const known = this.#open.get(key);
      const isCurrent = known?.compiler.run(() => known.session?.refresh());
      if (!isCurrent) this.#close(key);
      const entry = (isCurrent && known) || { compiler: new ResidentCompiler() };
      this.#open.delete(key);
      this.#open.set(key, entry);
      for (const other of [...this.#open.keys()].slice(0, -OPEN_PACKAGES)) this.#close(other);
      return entry.compiler.run((api) => (entry.session ??= new Session(api, dir, project)).lint(path, text));
    } catch (error) {
      this.#close(key);
      throw error;
    }
  }

  /** Stops its compilers. It starts others if it is used again. */
  close(): void {
    for (const key of this.#open.keys()) this.#close(key);
  }

  #close(key: string): void {
    this.#open.get(key)?.compiler.close();
    this.#open.delete(key);
  }
}

/** A file that was never saved has the real path of its folder. */
function realPath(path: string): string {
  if (existsSync(path)) return toPosix(realpathSync(path));
  return dirname(path) === path ? toPosix(path) : toPosix(join(realPath(dirname(path)), basename(path)));
}

/** A package.json that names nothing and has no project beside it only configures a folder, unless it is the only one. */
function packageOf(file: string): string | undefined {
  const folders: string[] = [];
  for (let folder = dirname(file); !folders.includes(folder); folder = dirname(folder)) folders.push(folder);
  const packages = folders.filter((folder) => existsSync(join(folder, 'package.json')));
  return packages.find(isWhole) ?? packages[0] ?? folders.find((folder) => configIn(folder) !== undefined);
}

function isWhole(folder: string): boolean {
  const path = join(folder, 'package.json');
  const { name, glassbox } = parseManifest(readText(path) ?? '{}', path);
  return name !== undefined || glassbox !== undefined || configIn(folder) !== undefined;
}
