// The sentences about a diff that the review formats share.
import type { Change, DiffResult } from '@glassbox/blackbox';

/** Which consumers a change concerns, where that is not all of them. */
export function scopeOf({ entry, path, condition, mode }: Change): string[] {
  return [entry === '.' || entry === path ? undefined : entry, condition, mode].filter((part) => part !== undefined);
}

/** The step that the changes need against the one that is declared, and the ways out where it is too small. */
export function stepText({ ok, bump, declared, suggestedVersion }: DiffResult): string {
  if (bump === 'none') return '';
  const has = declared.bump === 'none' ? 'none is declared' : `a ${declared.bump} one is declared`;
  const release = suggestedVersion === undefined ? 'Raise the version' : `Release it as ${suggestedVersion}`;
  return ok
    ? `The changes need a ${bump} step, and ${has}.`
    : `The changes need a ${bump} step, but ${has}. ${release}, add a changeset, or list the change under \`glassbox.accept\` in package.json.`;
}

/** A remark for each `accept` entry that excuses nothing. */
export function unusedAcceptTexts({ unusedAccepts }: DiffResult): string[] {
  return unusedAccepts.map(({ path }) => `The "accept" entry for ${path} matches no change. Remove it.`);
}

/** The old and the new declaration as the lines of a diff. */
export function declarationDiff({ before, after }: Change, shorten = (text: string): string => text): string {
  const signed = (text: string | undefined, sign: string): string[] =>
    text === undefined
      ? []
      : shorten(text)
          .split(/\r?\n/)
          .map((line) => `${sign} ${line}`);
  return [...signed(before, '-'), ...signed(after, '+')].join('\n');
}
