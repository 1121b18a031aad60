import type { Mention } from './facts.js';

/** What the findings about one type have in common, whichever signatures name it. */
export function causeOf({ target }: Mention): string {
  return `${target.location.file}#${target.path}`;
}

/** A declaration that names one thing several times, or in several overloads, has one fault. */
export function firstMentions(mentions: readonly Mention[]): Mention[] {
  const seen = new Set<string>();
  return mentions.filter(({ subject, target }) => {
    const key = `${subject.file} ${subject.path} ${target.path}`;
    return !seen.has(key) && seen.add(key);
  });
}
