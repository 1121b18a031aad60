// What a tool asked of the disk, and what it was told. While every answer stands, the tool would do the same again.
// The children that record their reads load this file, so it imports only Node's modules.
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { resolve } from 'node:path';

const QUESTIONS = {
  contents: (path: string): string => createHash('sha256').update(readFileSync(path)).digest('base64'),
  kind(path: string): string {
    const stats = statSync(path, { throwIfNoEntry: false });
    return stats === undefined ? '' : stats.isDirectory() ? 'folder' : 'file';
  },
  realPath: (path: string): string => realpathSync.native(path),
  names: (path: string): string => readdirSync(path).toSorted().join('/'),
};

type Question = keyof typeof QUESTIONS;

/** The answer is empty where there is nothing to read. */
export type Read = [question: Question, path: string, answer: string];

export function read(question: Question, path: string): Read {
  try {
    return [question, path, QUESTIONS[question](path)];
  } catch {
    return [question, path, ''];
  }
}

export function stillHolds([question, path, answer]: Read): boolean {
  return read(question, path)[2] === answer;
}

/** The classic compiler's only ways to the disk, in its `sys`. Listing the files of a tsconfig.json is of no use here. */
const SYSTEM: Record<string, Question> = {
  readFile: 'contents',
  fileExists: 'kind',
  directoryExists: 'kind',
  realpath: 'realPath',
  getDirectories: 'names',
};

/** Records what a classic compiler reads from now on. The result gives that, and the contents of the `code` that ran. */
export function recordReads(system: object): (code: readonly string[]) => Read[] {
  const reads = new Map<string, Read>();
  for (const [name, question] of Object.entries(SYSTEM)) {
    const original = Reflect.get(system, name) as (path: string, ...rest: unknown[]) => unknown;
    Reflect.set(system, name, (path: string, ...rest: unknown[]) => {
      if (!reads.has(question + path)) reads.set(question + path, read(question, resolve(path)));
      return original.call(system, path, ...rest);
    });
  }
  return (code) => [...reads.values(), ...code.map((path) => read('contents', path))];
}
