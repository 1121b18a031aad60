import type { Draft } from './draft.js';
import { endOfLine } from './insert.js';

/** Appends the lines that a file in the format of .gitignore lacks. */
export function addPatterns(draft: Draft, file: string, patterns: readonly string[]): void {
  const text = draft.read(file) ?? '';
  const bare = (pattern: string): string => pattern.trim().replace(/^(?:\*\*)?\/|\/(?:\*\*?)?$/g, '');
  const present = new Set(text.split('\n').map(bare));
  const lines = patterns.filter((pattern) => !present.has(bare(pattern)));
  if (lines.length === 0) return;
  const eol = endOfLine(text);
  const added = text === '' || text.endsWith('\n') ? lines.join(eol) + eol : eol + lines.join(eol);
  draft.set(file, text + added, `ignores ${lines.join(', ')}`);
}
