// A bundler names its chunks by their contents. A wildcard may expose them, and that does not make them API.
import type { Entry } from '@glassbox/core';
import type { Side } from '../side.js';

const SUFFIXED = /^(.*?(?:^|[-./]))([\w$-]{8}|[\da-z]{6,32})((?:\.d)?\.[cm]?[jt]s|)$/i;

/** The entry points of one version, without the chunks among them. */
export function withoutChunks(own: Side, other: Side): Entry[] {
  const kept = new Set(own.files);
  const successors = new Set(other.files.filter((file) => !kept.has(file)).map(maskOf));
  const remaining = new Set(other.files);
  return own.surface.entries.filter(({ pattern, runtime, types }) => {
    const file = runtime ?? types;
    if (pattern === undefined || file === undefined) return true;
    // A hash may look like a word by chance. It still gives itself away by being replaced, under the same stem.
    const replaced = !remaining.has(file) && successors.has(maskOf(file)) && /[-.][\w$-]*[A-Z\d][\w$-]*\./.test(file);
    return !(isHashed(file) || (replaced && maskOf(file) !== file));
  });
}

/** Whether a file's name ends in a hash: letters and digits by turns, or capitals where no name would have them. */
export function isHashed(file: string): boolean {
  const hash = SUFFIXED.exec(file)?.[2] ?? '';
  return (
    /\d[a-z]+\d|[a-z]\d+[a-z]+\d|^\d+[a-f]+$/i.test(hash) ||
    /^(?=.*\d)[A-Z\d]{8}$|(?:[A-Z][a-z_\d-]?){4}.*[a-z]|[a-z](?:[A-Z][a-z_\d-]?){3}/.test(hash)
  );
}

function maskOf(file: string): string {
  return file.replace(SUFFIXED, (_all, stem: string, hash: string, extension: string) =>
    stem.endsWith('/') || stem === '' ? file : stem + '?'.repeat(hash.length) + extension,
  );
}
