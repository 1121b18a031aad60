import { mkdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import type WriteFileAtomic from 'write-file-atomic';
import { GlassboxError, messageOf } from '../errors.js';
import { guard, type Guard } from '../process/guard.js';

/** Decodes a file as the compiler does: UTF-8, or UTF-16 where a byte-order mark says so. The mark is dropped. */
export function decodeText(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return new TextDecoder('utf-16le').decode(bytes);
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return new TextDecoder('utf-16be').decode(bytes);
  return new TextDecoder().decode(bytes);
}

/** A file's text, or `undefined` where there is no such file. */
export function readText(path: string): string | undefined {
  try {
    return decodeText(readFileSync(path));
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'ENOENT' || code === 'ENOTDIR' || code === 'EISDIR') return undefined;
    throw new GlassboxError(`Cannot read ${path}: ${messageOf(error)}`, {
      fix: 'Check that the file is readable.',
      cause: error,
    });
  }
}

/** Replaces a file in one step, so that an interrupt leaves either the old contents or the new. */
export function replaceFile(path: string, contents: string | Uint8Array): void {
  // Loaded here, because many commands write nothing.
  const writeFileAtomic = createRequire(import.meta.url)('write-file-atomic') as typeof WriteFileAtomic;
  let unfinished: Guard | undefined;
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileAtomic.sync(path, typeof contents === 'string' ? contents : Buffer.from(contents), {
      fsync: false,
      tmpfileCreated: (temporary) => void (unfinished = guard({ path: temporary })),
    });
  } catch (error) {
    throw new GlassboxError(`Cannot write ${path}: ${messageOf(error)}`, {
      fix: 'Check that the folder is writable and that the disk has room.',
      cause: error,
    });
  } finally {
    unfinished?.release();
  }
}
