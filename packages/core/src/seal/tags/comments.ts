import * as ts from 'typescript/ast';
import { parseTags, type Tags } from '../../access/tags.js';
import type { Range } from '../../files/rewrite.js';
import { descendants } from '../syntax.js';

/** A comment that may hold a contract tag. */
export interface Comment extends Range {
  text: string;
  /** The outermost node that it stands before, or else the innermost that holds it. */
  node: ts.Node;
  isLeading: boolean;
}

/** Finds the files and comments that are worth a look. `@public` restricts nothing. */
export const TAG = /@(?:open|virtual|sealed|final|spi|package|internal|fileprivate|readonly|required|input)(?![\w/-])/;
const COMMENT = /\/\/.*|\/\*[^]*?\*\//g;

/** The comments of a file that mention a tag. The same characters in a string are passed over. */
export function taggedComments(file: ts.SourceFile): Comment[] {
  const comments: Comment[] = [];
  for (const { index } of file.text.matchAll(new RegExp(TAG, 'g'))) {
    const comment = index < (comments.at(-1)?.end ?? 0) ? undefined : commentAt(file, index);
    if (comment) comments.push(comment);
  }
  return comments;
}

/** The tags that restrict something or make a promise, by name. */
export function namesOf(tags: Tags): string[] {
  const flags = (['readonly', 'required', 'input'] as const).filter((flag) => tags[flag]);
  return [...tags.levels.filter((level) => level !== 'public'), ...flags];
}

/** The tags that a comment was meant to have: also in a plain comment that starts with one, and before punctuation. */
export function meantIn({ text }: Comment): string[] {
  const isPlain = !text.startsWith('/**');
  const body = isPlain ? text.replace(/^\/[/*]+\s*/, '') : text;
  if (isPlain && !body.startsWith('@')) return [];
  return namesOf(parseTags(body.replace(/^([\s/*]*@[a-z]+)[.,:;](?=\s|\*\/|$)/gm, '$1 ')));
}

function commentAt(file: ts.SourceFile, position: number): Comment | undefined {
  for (let node: ts.Node = file; ;) {
    // What the compiler makes out of JSDoc lies inside comments.
    const children: ts.Node[] = descendants(node, () => false).filter(({ flags }) => !(flags & ts.NodeFlags.Reparsed));
    const inner = children.find(({ pos, end }) => pos <= position && position < end);
    if (inner && position >= inner.getStart()) {
      node = inner;
      continue;
    }
    if (!inner && (ts.isLiteralExpression(node) || ts.isTemplateLiteralToken(node) || ts.isJsxText(node)))
      return undefined;
    const from = inner?.pos ?? children.findLast(({ end }) => end <= position)?.end ?? node.getStart();
    for (const { 0: text, index } of file.text.slice(from).matchAll(COMMENT)) {
      const [start, end] = [from + index, from + index + text.length];
      if (start > position) break;
      if (position < end) return { start, end, text, node: inner ?? node, isLeading: inner !== undefined };
    }
    return undefined;
  }
}
