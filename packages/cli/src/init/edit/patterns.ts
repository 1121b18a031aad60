import type { Draft } from './draft.js';
import { endOfLine } from './insert.js';

/** Appends the lines that a file in the format of .gitignore lacks. */
export function addPatterns(draft: Draft, file: string, patterns: readonly string[]): void {
  const text = draft.read(file) ?? '';
  const present = new Set(text.split('\n').map(barePattern));
  const lines = patterns.filter((pattern) => !present.has(barePattern(pattern)));
  if (lines.length === 0) return;
  const eol = endOfLine(text);
  const added = text === '' || text.endsWith('\n') ? lines.join(eol) + eol : eol + lines.join(eol);
  draft.set(file, text + added, `ignores ${lines.join(', ')}`);
}

function barePattern(pattern: string): string {
  return pattern.trim().replace(/^(?:\*\*)?\/|\/(?:\*\*?)?$/g, '');
}
