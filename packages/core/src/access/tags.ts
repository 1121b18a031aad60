/** The levels that a tag can state. `@virtual` is read as `open`. */
export type Level = 'open' | 'public' | 'sealed' | 'final' | 'spi' | 'package' | 'internal' | 'fileprivate';

/** The contract tags of one declaration, as written. */
export interface Tags {
  /** In order, without repeats. */
  levels: Level[];
  /** The groups named by `@spi Group`. */
  spi?: string[];
  stage?: 'alpha' | 'beta';
  readonly?: true;
  required?: true;
  input?: true;
  deprecated?: true;
}

const LEVELS = new Map<string, Level>([
  ['virtual', 'open'],
  ...(['open', 'public', 'sealed', 'final', 'spi', 'package', 'internal', 'fileprivate'] as const).map(
    (level): [string, Level] => [level, level],
  ),
]);

const CODE_AND_LINKS = /```[^]*?```|`[^`\n]*`|\{@[^}]*\}/g;
// A tag ends at white space, so `@internalRemarks` and `@internal/thing` are not `@internal`.
const TAG = /(?<=^|\s)@([a-zA-Z]+)(?=\s|$)(?:[ \t]+([\p{L}\p{N}_$][\p{L}\p{N}_$.-]*))?/gu;

/** Reads the tags of a doc comment. A tag in a code span, a fenced block or a link is text. */
export function parseTags(comment: string): Tags {
  const tags: Tags = { levels: [] };
  if (!comment.includes('@')) return tags;
  const body = comment
    .replace(/^\/\*+|\*+\/$/g, ' ')
    .replace(/^[ \t]*\*+/gm, ' ')
    .replace(CODE_AND_LINKS, '_');
  for (const [, name = '', word] of body.matchAll(TAG)) {
    const level = LEVELS.get(name);
    if (level && !tags.levels.includes(level)) tags.levels.push(level);
    if (name === 'spi' && word) (tags.spi ??= []).push(word.replace(/\.+$/, ''));
    else if (name === 'alpha' || name === 'beta') tags.stage = name;
    else if (name === 'readonly' || name === 'required' || name === 'input' || name === 'deprecated') tags[name] = true;
  }
  return tags;
}

/** The tags of several declarations of one thing. */
export function mergeTags(all: readonly Tags[]): Tags {
  const merged: Tags = Object.assign({}, ...all, { levels: [...new Set(all.flatMap(({ levels }) => levels))] });
  if (merged.spi) merged.spi = [...new Set(all.flatMap(({ spi }) => spi ?? []))];
  return merged;
}
