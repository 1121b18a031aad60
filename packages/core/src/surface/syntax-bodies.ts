import type * as ts from 'typescript/ast';

/** In a published source file, the implementation that follows overloads is no signature of its own. */
export function withoutImplementations<T extends ts.Node>(nodes: readonly T[]): T[] {
  return [...nodes].filter((node, index) => {
    const previous = nodes[index - 1];
    return !(bodyOf(node) && previous?.kind === node.kind && !bodyOf(previous) && nameOf(previous) === nameOf(node));
  });
}

function nameOf(node: ts.Node): string | undefined {
  return (node as Partial<ts.MethodDeclaration>).name?.getText();
}

/** A declaration's source, up to any function body. */
export function textWithoutBody(node: ts.Node): string {
  return node.getSourceFile().text.slice(node.getStart(), bodyOf(node)?.pos ?? node.end);
}

function bodyOf(node: ts.Node): ts.Node | undefined {
  return (node as Partial<ts.MethodDeclaration>).body;
}
