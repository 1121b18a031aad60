import type { Mention } from './facts.js';

/** A declaration that names one thing several times, or in several overloads, has one fault. */
export function firstMentions(mentions: readonly Mention[]): Mention[] {
  const seen = new Set<string>();
  return mentions.filter(({ subject, target }) => {
    const key = `${subject.file} ${subject.path} ${target.path}`;
    return !seen.has(key) && seen.add(key);
  });
}
