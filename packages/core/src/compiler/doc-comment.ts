import { SyntaxKind, type Node } from 'typescript/ast';
import { parseTags, type Tags } from '../access/tags.js';

const COMMENT = /\/\/.*|\/\*[^]*?\*\//g;

/**
 * The tags of a declaration. Only the last doc comment before it counts, as in an editor, so that a file's header does
 * not tag its first declaration. A variable has the comment of its statement.
 */
export function tagsOf(node: Node): Tags {
  const inStatement =
    node.kind === SyntaxKind.VariableDeclaration && node.parent.parent.kind === SyntaxKind.VariableStatement;
  const comment = docCommentOf(node) ?? (inStatement ? docCommentOf(node.parent.parent) : undefined);
  return parseTags(comment ?? '');
}

function docCommentOf(node: Node): string | undefined {
  const file = node.getSourceFile();
  const trivia = file.text.slice(node.pos, node.getStart(file));
  const comment = trivia.match(COMMENT)?.findLast((text) => text.startsWith('/**'));
  return comment?.includes('@packageDocumentation') ? undefined : comment;
}
