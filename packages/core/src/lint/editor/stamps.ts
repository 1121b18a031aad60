import { statSync } from 'node:fs';

/** Tells which of some files and folders have changed on disk. A watcher's events would come too late for a linter. */
export class Stamps {
  readonly #stamps = new Map<string, string>();

  /** Begins to follow the paths that are new to it. One that does not exist is followed too. */
  follow(paths: Iterable<string>): void {
    for (const path of paths) if (!this.#stamps.has(path)) this.#stamps.set(path, stampOf(path));
  }

  /** What has changed since the last call. */
  changes(): string[] {
    const changed: string[] = [];
    for (const [path, known] of this.#stamps) {
      const stamp = stampOf(path);
      if (stamp === known) continue;
      this.#stamps.set(path, stamp);
      changed.push(path);
    }
    return changed;
  }
}

function stampOf(path: string): string {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    return stats ? `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}` : '';
  } catch {
    // Whoever reads it will say why it cannot be read.
    return '';
  }
}
