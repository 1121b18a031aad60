import * as ts from 'typescript/ast';
import { docOf } from '../syntax/doc-comment.js';
import type { Range } from '../files/rewrite.js';

/** A node's own text, without the comments before it. */
export function rangeOf(node: ts.Node): Range {
  return { start: node.getStart(), end: node.end };
}

/** A node with its doc comment. */
export function documented(node: ts.Node): Range {
  return { start: docOf(node)?.start ?? node.getStart(), end: node.end };
}

/** The white space that starts a node's first line. */
export function indentOf(node: ts.Node): string {
  const { text } = node.getSourceFile();
  const start = node.getStart();
  return /^[ \t]*/.exec(text.slice(text.lastIndexOf('\n', start) + 1, start))?.[0] ?? '';
}

export function modifiersOf(node: ts.Node): readonly ts.Node[] {
  return (node as { modifiers?: readonly ts.Node[] }).modifiers ?? [];
}

/** Whether a node is written with a modifier, such as `static`. */
export function has(node: ts.Node, modifier: string): boolean {
  return modifiersOf(node).some((written) => written.getText() === modifier);
}

export function nameNodeOf(node: ts.Node): ts.Node | undefined {
  return (node as { name?: ts.Node }).name;
}

/** The name of a declaration or member, unquoted. */
export function nameOf(node: ts.Node): string | undefined {
  const name = nameNodeOf(node);
  return name && (ts.isStringLiteral(name) || ts.isIdentifier(name) ? name.text : name.getText());
}

/** A node and those that hold it, from the inside out. */
export function ancestry(node: ts.Node): ts.Node[] {
  return ts.isSourceFile(node) ? [node] : [node, ...ancestry(node.parent)];
}

/** How messages name the declaration that holds a node: `Cart.total`. */
export function pathOf(node: ts.Node): string {
  const names = ancestry(node).flatMap((holder) => {
    if (ts.isConstructorDeclaration(holder)) return ['constructor'];
    const named = ts.isStatement(holder) || ts.isVariableDeclaration(holder) || isMember(holder);
    return named ? (nameOf(holder) ?? (has(holder, 'default') ? 'default' : [])) : [];
  });
  return names.toReversed().join('.') || 'An export';
}

/** Whether a node is a member of a class, an interface, an object type or an enum. */
export function isMember(node: ts.Node): boolean {
  return ts.isClassElement(node) || ts.isTypeElement(node) || ts.isEnumMember(node);
}

/** Every node below one, in order. Where `enter` says no, the node's children are left out. */
export function descendants(root: ts.Node, enter: (node: ts.Node) => boolean = () => true): ts.Node[] {
  const found: ts.Node[] = [];
  const visit = (node: ts.Node): void => {
    found.push(node);
    if (enter(node)) node.forEachChild(visit);
  };
  root.forEachChild(visit);
  return found;
}

/** The statements of a file or of a namespace's body. */
export function statementsOf(container: ts.Node): readonly ts.Statement[] {
  return ts.isSourceFile(container) || ts.isModuleBlock(container) ? container.statements : [];
}

/** An ambient module or namespace exports all that it declares, unless it holds one of these. */
export function limitsExports(statement: ts.Node): boolean {
  return ts.isExportDeclaration(statement) || ts.isExportAssignment(statement);
}

/** Whether a statement is `declare global` or `declare module 'name'`. */
export function isAmbientModule(node: ts.Node): boolean {
  if (!ts.isModuleDeclaration(node)) return false;
  return ts.isStringLiteral(node.name) || /^(?:declare\s+)?global\b/.test(node.getText().slice(0, 40));
}

export function isModule(file: ts.SourceFile): boolean {
  return file.externalModuleIndicator !== undefined;
}

/** What a class or interface extends. */
export function basesOf(
  node: ts.ClassDeclaration | ts.InterfaceDeclaration,
): readonly ts.ExpressionWithTypeArguments[] {
  const clause = node.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword);
  return (clause?.types ?? []) as readonly ts.ExpressionWithTypeArguments[];
}
