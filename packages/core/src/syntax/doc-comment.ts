import type { Node } from 'typescript/ast';

const COMMENT = /\/\/.*|\/\*[^]*?\*\//g;

/**
 * The doc comment whose tags count for a node. Only the last one before it does, as in an editor, so that a file's
 * header does not tag its first declaration.
 */
export function docOf(node: Node): { start: number; end: number; text: string } | undefined {
  const file = node.getSourceFile();
  const trivia = file.text.slice(node.pos, node.getStart(file));
  const doc = [...trivia.matchAll(COMMENT)].findLast(([text]) => text.startsWith('/**'));
  if (!doc || doc[0].includes('@packageDocumentation')) return undefined;
  return { start: node.pos + doc.index, end: node.pos + doc.index + doc[0].length, text: doc[0] };
}
