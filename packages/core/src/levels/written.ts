import { SyntaxKind as K } from 'typescript/ast';
import { mergeTags, parseTags, type Tags } from '../access/tags.js';
import { holderOf } from '../syntax/declarations.js';
import { docOf } from '../syntax/doc-comment.js';
import { isFromJsDoc, type Syntax } from '../syntax/nodes.js';

/** The tags that bear on a level or a rule. A file without them need be neither fetched nor walked. */
export const CONTRACT_TAG =
  /@(?:open|virtual|public|sealed|final|spi|package|internal|fileprivate|readonly|required)(?![\w/-])/g;

/**
 * The tags in a declaration's own comment. A variable has the comment of its statement, and a class expression that of
 * its variable too.
 */
export function tagsOf(node: Syntax): Tags {
  if (node.kind === K.SourceFile) return parseTags('');
  if (isFromJsDoc(node)) {
    const doc = node.jsDoc?.at(-1);
    return parseTags(doc ? node.getSourceFile().text.slice(doc.pos, doc.end) : '');
  }
  const doc = docOf(node);
  const own = parseTags(doc?.text ?? '');
  const holder = holderOf(node);
  if (holder) return mergeTags([own, tagsOf(holder)]);
  const outer = doc ? undefined : sharesCommentOf(node);
  return outer ? tagsOf(outer) : own;
}

function sharesCommentOf({ kind, parent }: Syntax): Syntax | undefined {
  const isVariable = kind === K.VariableDeclaration && parent.parent.kind === K.VariableStatement;
  return isVariable || kind === K.BindingElement ? parent.parent : undefined;
}
