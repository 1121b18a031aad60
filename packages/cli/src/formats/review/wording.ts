// The sentences about a diff that the review formats share.
import type { Change, DiffResult, Witness } from '@glassbox/blackbox';

const STEPS = ['none', 'patch', 'minor', 'major'];
/** How many of a change's other places are named, and how many unchanged lines stand on each side of an edit. */
const ECHOES_SHOWN = 5;
const CONTEXT = 2;

/** Whom a change breaks, and why it is only risky where it has a witness all the same. */
export function whoText({ who, severity, witness }: Change<string>): string | undefined {
  if (who === undefined) return undefined;
  if (severity === 'breaking') return `Breaks ${who}.`;
  if (!witness) return `Concerns ${who}.`;
  return `Breaks ${who}${who === 'toolchains' ? ' with these settings' : ' who do more than the API invites'}. With --strict it is breaking.`;
}

/** Where else the cause of a change shows. */
export function alsoText({ entry, path, also = [] }: Change): string | undefined {
  const others = [
    ...new Set(
      also.map((echo) => echo.path + (echo.entry === entry || echo.entry === echo.path ? '' : ` in ${echo.entry}`)),
    ),
  ].filter((name) => name !== path);
  const here = also.filter((echo) => echo.entry === entry && echo.path === path).length;
  const more = others.length - ECHOES_SHOWN;
  const parts = [
    ...(here > 0 ? [`${here} more in ${path}`] : []),
    ...others.slice(0, ECHOES_SHOWN),
    ...(more > 0 ? [`and ${more} more`] : []),
  ];
  return parts.length === 0 ? undefined : `Also: ${parts.join(', ')}.`;
}

/** The errors that a change causes in dependants, a line each. */
export function consumerTexts({ consumers = [] }: Change): string[] {
  const lines = consumers.map(({ name, file, line, error }) => `In ${name}, ${file}:${line}: ${error.split('\n')[0]}`);
  return lines.length > ECHOES_SHOWN
    ? [...lines.slice(0, ECHOES_SHOWN), `And ${lines.length - ECHOES_SHOWN} more errors in dependants.`]
    : lines;
}

/** What a witness shows, and as much of its source as is worth printing: of a test, the lines around the failure. */
export function witnessTexts(
  { kind }: Change<string>,
  { filename, source, error, moduleResolution }: Witness<string>,
): [claim: string, source: string] {
  const setting = moduleResolution ? ` under ${moduleResolution} resolution` : '';
  if (kind !== 'behaviour-changed')
    return [`This ${filename} compiles against the old version${setting}, and not against the new`, source];
  const line = Number(/\((\d+),\d+\)/.exec(error)?.[1] ?? 0);
  const near = source.split('\n').slice(Math.max(0, line - 1 - CONTEXT), line && line + CONTEXT);
  return [`This test of ${filename} passes on the old version, and not on the new`, near.join('\n')];
}

/** Which consumers a change concerns, where that is not all of them. */
export function scopeOf({ entry, path, condition, mode }: Change): string[] {
  return [entry === '.' || entry === path ? undefined : entry, condition, mode].filter((part) => part !== undefined);
}

/** The step that the changes need against the one that is declared, and the ways out where it is too small. */
export function stepText({ bump, declared, suggestedVersion, unread = [] }: DiffResult<string>): string {
  if (unread.length > 0)
    return `The types of ${unread.map((entry) => `"${entry}"`).join(', ')} could not be read. Run \`glassbox check\` on that version, or list the change under \`glassbox.accept\` in package.json.`;
  if (bump === 'none') return '';
  const ok = STEPS.indexOf(declared.bump) >= STEPS.indexOf(bump);
  const has = declared.bump === 'none' ? 'none is declared' : `a ${declared.bump} one is declared`;
  const release = suggestedVersion === undefined ? 'Raise the version' : `Release it as ${suggestedVersion}`;
  return ok
    ? `The changes need a ${bump} step, and ${has}.`
    : `The changes need a ${bump} step, but ${has}. ${release}, add a changeset, or list the change under \`glassbox.accept\` in package.json.`;
}

/** A remark for each `accept` entry that excuses nothing. */
export function unusedAcceptTexts({ unusedAccepts }: DiffResult<string>): string[] {
  return unusedAccepts.map(({ path }) => `The "accept" entry for ${path} matches no change. Remove it.`);
}

/** The old and the new declaration as the lines of a diff. The lines with which both start and end stand once, as far as they are near. */
export function declarationDiff({ before, after }: Change, shorten = (text: string): string => text): string {
  const [old = [], next = []] = [before, after].map((text) => text?.split(/\r?\n/));
  const start = sharedLength(old, next);
  const end = sharedLength(old.slice(start).toReversed(), next.slice(start).toReversed());
  const signed = (lines: string[], sign: string): string[] =>
    lines.length === 0
      ? []
      : shorten(lines.join('\n'))
          .split('\n')
          .map((line) => `${sign} ${line}`);
  return [
    ...signed(old.slice(Math.max(0, start - CONTEXT), start), ' '),
    ...signed(old.slice(start, old.length - end), '-'),
    ...signed(next.slice(start, next.length - end), '+'),
    ...signed(old.slice(old.length - end).slice(0, CONTEXT), ' '),
  ].join('\n');
}

function sharedLength(a: string[], b: string[]): number {
  return [...a, undefined].findIndex((line, at) => line === undefined || line !== b[at]);
}
