import { docOf } from '../../syntax/doc-comment.js';
import { lineEndingOf, type Range } from '../../files/rewrite.js';
import { ancestry, indentOf } from '../syntax.js';
import { rootsOf } from './declared.js';
import type { Misplaced } from './placement.js';

/** An edit that makes a misplaced tag count. */
export interface Repair {
  description: string;
  changes: (Range & { text: string })[];
}

/** The repair of a fault that is only one of spelling or of layout. */
export function repairOf({ comment, node, fault, tag }: Misplaced): Repair | undefined {
  const { start, end, text } = comment;
  const source = node.getSourceFile().text;
  // A variable's comment belongs before its statement.
  const holder = ancestry(node).findLast((each) => rootsOf(each)[0] === node) ?? node;
  const newline = lineEndingOf(source) + indentOf(holder);
  const spaceAfter = /^\s*/.exec(source.slice(end))?.[0].length ?? 0;
  const removal = { start, end: end + spaceAfter, text: '' };
  const words = text.replace(/^\/[/*]+\s*|\s*\*\/$/g, '');
  const doc = docOf(holder);
  if (fault === 'punctuation') {
    const spaced = text.replace(new RegExp(`@${tag}[.,:;]`), `@${tag}`);
    return { description: `Remove the punctuation after @${tag}`, changes: [{ start, end, text: spaced }] };
  }
  if (fault === 'inline' && !node.getSourceFile().isDeclarationFile) {
    const from = source.slice(0, start).trimEnd().length;
    return {
      description: 'Start a new line before the comment',
      changes: [{ start: from, end: start, text: `${newline}  ` }],
    };
  }
  if ((fault !== 'plain-comment' && fault !== 'shadowed' && fault !== 'inside-head') || words.includes('*/'))
    return undefined;
  if (doc) {
    const at = doc.end - '*/'.length;
    const joined = {
      start: at,
      end: at,
      text: doc.text.includes('\n') ? `* ${words}${newline} ` : ` ${words} `.slice(Number(source[at - 1] === ' ')),
    };
    return { description: 'Move it into the doc comment', changes: [removal, joined] };
  }
  if (fault === 'plain-comment')
    return { description: 'Make it a doc comment', changes: [{ start, end, text: `/** ${words} */` }] };
  const at = holder.getStart();
  return {
    description: 'Move the comment before the declaration',
    changes: [{ start: at, end: at, text: text + newline }, removal],
  };
}
