import { diffArrays, diffWordsWithSpace } from 'diff';
import type { Line, LinePair } from './model.js';

/** Finding the least edit is quadratic. Beyond this many, one text simply replaces the other. */
const maxEditLength = 500;

/** An old declaration beside the new, line by line, with the words that differ marked. */
export function sideBySide(before: string | undefined, after: string | undefined): LinePair[] {
  const [olds = [], news = []] = [before, after].map((text) => text?.split(/\r?\n/));
  const parts = diffArrays(olds, news, { maxEditLength });
  if (!parts) return replaced(olds, news);
  return parts.flatMap((part, at): LinePair[] => {
    const next = parts[at + 1];
    if (part.removed) return replaced(part.value, next?.added ? next.value : []);
    if (part.added) return parts[at - 1]?.removed ? [] : replaced([], part.value);
    return part.value;
  });
}

function replaced(olds: readonly string[], news: readonly string[]): LinePair[] {
  return Array.from({ length: Math.max(olds.length, news.length) }, (_, at) => {
    const [old, next] = [olds[at], news[at]].map((text): Line | undefined =>
      text === undefined ? undefined : { text, marks: [] },
    );
    if (old && next) mark(old, next);
    return { old, new: next };
  });
}

function mark(old: Line, next: Line): void {
  let [inOld, inNew] = [0, 0];
  for (const { value, added, removed } of diffWordsWithSpace(old.text, next.text, { maxEditLength }) ?? []) {
    if (removed) old.marks.push([inOld, inOld + value.length]);
    if (added) next.marks.push([inNew, inNew + value.length]);
    if (!added) inOld += value.length;
    if (!removed) inNew += value.length;
  }
}
