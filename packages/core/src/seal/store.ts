import { readFileSync } from 'node:fs';
import { replaceFile } from '../files/text.js';

/** Replaces a file's text, in the encoding that it has and with its byte-order mark. */
export function replaceText(path: string, text: string): void {
  const mark = readFileSync(path).subarray(0, 3).toString('hex');
  const marked = `\uFEFF${text}`;
  if (mark.startsWith('fffe')) replaceFile(path, Buffer.from(marked, 'utf16le'));
  else if (mark.startsWith('feff')) replaceFile(path, Buffer.from(marked, 'utf16le').swap16());
  else replaceFile(path, mark === 'efbbbf' ? marked : text);
}
