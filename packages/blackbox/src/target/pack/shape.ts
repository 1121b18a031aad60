import { existsSync, readdirSync, readlinkSync, statSync, type Dirent } from 'node:fs';
import { basename, join } from 'node:path';
import { readText } from '@glassbox/core/plumbing';

/** The files whose text decides what is packed. */
const DECISIVE = new Set(['.npmignore', '.gitignore', '.yarnignore', 'package.json']);

/** How many entries of a nested `node_modules` are enough to learn whether it is packed. Most hold an installation. */
const SAMPLE = 100;

/** A file, with its text if that matters, or a symbolic link. The path is relative. */
export type Entry = [path: string, text?: string] | [path: string, link: Link];

/** A symbolic link: its text, what it leads to, and that file's text if it matters. */
interface Link {
  text: string;
  to?: 'file' | 'folder';
  contents?: string | undefined;
}

/** All that a package manager looks at to choose the files of a folder. */
export interface Shape {
  entries: Entry[];
  /** The folders that are only partly among the entries, each with a slash at its end. */
  sampled: string[];
}

/**
 * The shape of a folder, without its own `node_modules`. With `whole`, nested ones are read to the end. A folder that
 * cannot be read counts as empty: managers pass over one that is ignored.
 */
export function shapeOf(root: string, whole: boolean = false): Shape {
  const shape: Shape = { entries: [], sampled: [] };
  const walk = (start: string, limit: number): void => {
    const folders = [start];
    let count = 0;
    for (const folder of folders) {
      if (count >= limit) return void shape.sampled.push(start);
      for (const entry of entriesOf(join(root, folder))) {
        const path = folder + entry.name;
        if (entry.name === '.git' || path === 'node_modules') continue;
        if (!entry.isDirectory()) count += 1;
        if (entry.isSymbolicLink()) shape.entries.push([path, linkAt(join(root, path))]);
        else if (entry.isFile())
          shape.entries.push(DECISIVE.has(entry.name) ? [path, readText(join(root, path))] : [path]);
        else if (!entry.isDirectory()) continue;
        else if (entry.name === 'node_modules' && !whole && limit === Infinity) walk(`${path}/`, SAMPLE);
        else folders.push(`${path}/`);
      }
    }
  };
  walk('', Infinity);
  return shape;
}

/** Whether some of the files lie in a folder that the shape only sampled. */
export function reachesSample({ sampled }: Shape, files: readonly string[]): boolean {
  return sampled.some((folder) => files.some((file) => file.startsWith(folder)));
}

function entriesOf(dir: string): Dirent[] {
  try {
    return readdirSync(dir, { withFileTypes: true });
  } catch {
    return [];
  }
}

function linkAt(path: string): Link {
  const text = readlinkSync(path);
  if (!existsSync(path)) return { text };
  if (statSync(path).isDirectory()) return { text, to: 'folder' };
  return { text, to: 'file', contents: DECISIVE.has(basename(path)) ? readText(path) : undefined };
}
