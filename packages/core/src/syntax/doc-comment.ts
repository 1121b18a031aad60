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
  const comment = docOf(node) ?? (inStatement ? docOf(node.parent.parent) : undefined);
  return parseTags(comment?.text ?? '');
}

/** The doc comment whose tags count for a node. */
export function docOf(node: Node): { start: number; end: number; text: string } | undefined {
  const file = node.getSourceFile();
  const trivia = file.text.slice(node.pos, node.getStart(file));
  const doc = [...trivia.matchAll(COMMENT)].findLast(([text]) => text.startsWith('/**'));
  if (!doc || doc[0].includes('@packageDocumentation')) return undefined;
  return { start: node.pos + doc.index, end: node.pos + doc.index + doc[0].length, text: doc[0] };
}
