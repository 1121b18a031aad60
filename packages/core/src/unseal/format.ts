// The marks that make a sealed file reversible. They say what was added and what was replaced, and nothing of why, so
// a release reads every encoding that uses them. Published packages hold them: never change what one means.
import { createHash } from 'node:crypto';

/**
 * Raised for a new mark, which earlier releases could not undo, or for an encoding that they would misjudge. Formats 1
 * and 2 have the same marks. In 1 a closed class is an interface and a constant.
 */
export const FORMAT = 2;

/** The first line of a sealed file, with its format and the digests of the exports that were removed from it. */
export const HEADER = /^[ \t]*\/\/ glassbox-sealed (\d+)(?: removed ([\da-f ]+))?.*(?:\r?\n|$)/m;

/** The text of each mark's comment. */
export const MARK = {
  /** The rest of the line is what the author declared here. */
  original: 'gb-',
  /** A further line of the same. */
  continued: 'gb|',
  /** The next statement or member was added. */
  added: 'gb+',
  /** The next declaration was added as far as its opening brace. */
  head: 'gb^',
  /** The object type that holds the next member was added to an intersection. */
  intersected: 'gb&',
  /** This comment was added. */
  ignore: '@ts-ignore gb+',
} as const;

/** Writes {@link HEADER}. */
export function header(removed: Iterable<string>): string {
  const digests = [...new Set(removed)].toSorted().join(' ');
  return `// glassbox-sealed ${FORMAT}${digests && ` removed ${digests}`}`;
}

/** The digests in a file's header. */
export function removedFrom(text: string): string[] {
  return HEADER.exec(text)?.[2]?.trim().split(' ') ?? [];
}

/** Stands for an internal name, or a whole text, without publishing it. */
export function digest(text: string): string {
  return createHash('sha256').update(text).digest('hex').slice(0, 8);
}
