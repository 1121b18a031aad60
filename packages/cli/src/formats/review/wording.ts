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

/** The old and the new declaration as the lines of a diff. The lines with which both start and end stand once. */
export function declarationDiff({ before, after }: Change, shorten = (text: string): string => text): string {
  const [old = [], next = []] = [before, after].map((text) => text?.split(/\r?\n/));
  const shared = (a: string[], b: string[]): number =>
    [...a, undefined].findIndex((line, at) => line === undefined || line !== b[at]);
  const start = shared(old, next);
  const end = shared(old.slice(start).reverse(), next.slice(start).reverse());
  const signed = (lines: string[], sign: string): string[] =>
    lines.length === 0
      ? []
      : shorten(lines.join('\n'))
          .split('\n')
          .map((line) => `${sign} ${line}`);
  return [
    ...signed(old.slice(0, start), ' '),
    ...signed(old.slice(start, old.length - end), '-'),
    ...signed(next.slice(start, next.length - end), '+'),
    ...signed(old.slice(old.length - end), ' '),
  ].join('\n');
}
