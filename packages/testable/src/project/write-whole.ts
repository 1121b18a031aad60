import { existsSync, mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { threadId } from 'node:worker_threads';

/** The id of the process that is writing a file, or was when it was killed, if the file is not yet whole. */
export function writerOf(file: string): number | undefined {
  return Number(/\.(\d+)-\d+\.partial$/.exec(file)?.[1]) || undefined;
}

/** Renames a whole file into place. It is not flushed to disk: that is slow, and a rerun makes the file again. */
export function writeWhole(file: string, text: string): void {
  const partial = `${file}.${process.pid}-${threadId}.partial`;
  try {
    if (!existsSync(path.dirname(file))) mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(partial, text);
    renameSync(partial, file);
  } catch (error) {
    if (existsSync(partial)) rmSync(partial);
    throw error;
  }
}
