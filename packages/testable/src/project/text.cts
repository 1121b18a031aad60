import { readFileSync } from 'node:fs';

/** Reads a file in any encoding that TypeScript reads, without its byte order mark. */
export function readText(file: string): string {
  // Node reads UTF-8 in one native call, and makes a replacement character of the mark of UTF-16.
  const text = readFileSync(file, 'utf8');
  if (!text.startsWith('\uFFFD')) return text.startsWith('\uFEFF') ? text.slice(1) : text;
  const bytes = readFileSync(file);
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return new TextDecoder('utf-16le').decode(bytes);
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return new TextDecoder('utf-16be').decode(bytes);
  return text;
}

export function readTextIfPresent(file: string): string | undefined {
  try {
    return readText(file);
  } catch (error) {
    if (/^(ENOENT|ENOTDIR|EISDIR)$/.test((error as NodeJS.ErrnoException).code ?? '')) return undefined;
    throw error;
  }
}
