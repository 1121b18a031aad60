import type { Declaration, Mention } from './facts.js';

/** A declaration that names one thing several times has one fault. */
export function firstMentions(mentions: readonly Mention[]): Mention[] {
  const seen = new Map<Declaration, Set<string>>();
  return mentions.filter(({ subject, target }) => {
    const named = seen.get(subject) ?? new Set();
    seen.set(subject, named);
    return !named.has(target.path) && named.add(target.path);
  });
}
