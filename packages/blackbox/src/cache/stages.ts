// The results of the stages of a check, each kept with what it read. Unlike a key, that can be exact: an edit to a file
// that a stage never opened leaves its result standing.
import { readFileSync } from 'node:fs';
import { toPosix } from '@glassbox/core/plumbing';
import { hashOf } from './key.js';
import { stillHolds, type Read } from './reads.js';
import { resultPath, writeResult } from './results.js';

/** The place of one stage's last result, which must survive JSON. */
export interface Stage<T> {
  /** The last result, if all that it read is as it was. */
  recall(): { value: T; reads: Read[] } | undefined;
  remember(value: T, reads: readonly Read[]): void;
  /** A hash that is the same wherever the temporary folders lie. */
  hashOf(value: unknown): string;
}

/**
 * `keyParts` is JSON that names what the stage depends on besides its reads. `folders` are the temporary ones of this
 * run, inner ones first: in the key, the reads and the result, they stand for those of any other run.
 */
export function stageOf<T>(kind: string, keyParts: readonly unknown[], folders: readonly string[]): Stage<T> {
  // JSON escapes control characters, so no text can be taken for a mark.
  const marks = folders
    .flatMap((folder) => [folder, toPosix(folder)])
    .map((folder, index) => [JSON.stringify(folder).slice(1, -1), `\u0001${index}\u0001`] as const);
  const encode = (value: unknown): string =>
    marks.reduce((text, [folder, mark]) => text.replaceAll(folder, mark), JSON.stringify(value));
  const decode = (encoded: string): unknown =>
    JSON.parse(marks.reduce((text, [folder, mark]) => text.replaceAll(mark, () => folder), encoded));
  const path = resultPath(kind, encode(keyParts), 'stage');
  return {
    recall() {
      try {
        const [checksum, asked = '', value = ''] = readFileSync(path, 'utf8').split('\n');
        const reads = decode(asked) as Read[];
        const holds = reads.every(stillHolds) && checksum === checksumOf(asked, value);
        return holds ? { value: decode(value) as T, reads } : undefined;
      } catch {
        return undefined;
      }
    },
    remember(value, reads) {
      const lines = [encode(reads), encode(value)] as const;
      writeResult(path, [checksumOf(...lines), ...lines].join('\n'));
    },
    hashOf: (value) => hashOf(encode(value)),
  };
}

function checksumOf(reads: string, value: string): string {
  return hashOf(Buffer.from(reads + value));
}
