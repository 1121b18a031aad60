// What sources and declaration files have in common, so that one can be held against the other.
import * as ts from 'typescript/ast';
import { ancestry, descendants, has, isMember, nameOf } from '../syntax.js';

/** Declarations of one name and sort are overloads, accessors or merged. */
export function sortOf(node: ts.Node): string | undefined {
  if (ts.isFunctionDeclaration(node) || ts.isVariableDeclaration(node)) return 'value';
  if (isMember(node) || isParameterProperty(node) || ts.isObjectLiteralElement(node)) {
    return has(node, 'static') ? 'static' : 'member';
  }
  if (ts.isClassDeclaration(node)) return 'class';
  if (ts.isInterfaceDeclaration(node)) return 'interface';
  if (ts.isTypeAliasDeclaration(node)) return 'type';
  if (ts.isEnumDeclaration(node)) return 'enum';
  return ts.isModuleDeclaration(node) ? 'namespace' : undefined;
}

/** How messages name a node: `Cart.total`. A constructor's parameter has the name of the property that it declares. */
export function declaredPath(node: ts.Node): string {
  const names = ancestry(node).flatMap((holder, index, holders) => {
    if (ts.isConstructorDeclaration(holder)) {
      return holders[index - 1] && ts.isParameterDeclaration(holders[index - 1]!) ? [] : 'constructor';
    }
    const isNamed = sortOf(holder) ?? (holder === node || ts.isConstructorDeclaration(holder.parent ?? holder));
    return isNamed ? (nameOf(holder) ?? (has(holder, 'default') ? 'default' : [])) : [];
  });
  return names.toReversed().join('.');
}

export function isParameterProperty(node: ts.Node): boolean {
  const modifiers = ['public', 'protected', 'private', 'readonly', 'override'];
  return ts.isParameterDeclaration(node) && modifiers.some((modifier) => has(node, modifier));
}

/** Whether a node is the code of a function, of which declarations say nothing. */
export function isBody(node: ts.Node): boolean {
  return ts.isBlock(node) || (!ts.isSourceFile(node) && ts.isArrowFunction(node.parent) && node.parent.body === node);
}

/** The other declarations of a function, method or constructor. */
export function overloadsOf(node: ts.Node): ts.Node[] {
  return descendants(node.parent, () => false).filter(
    (other) =>
      other !== node && other.kind === node.kind && sortOf(other) === sortOf(node) && nameOf(other) === nameOf(node),
  );
}

/** The declaration at the top of the file that holds a node, or that an assignment such as `parse.cache = …` adds to. */
export function rootOf(node: ts.Node): ts.Node | undefined {
  const holders = ancestry(node);
  const statement = holders.at(-2);
  if (!statement) return undefined;
  if (ts.isExportAssignment(statement)) return statement;
  if (ts.isExpressionStatement(statement)) {
    const name = /^([\p{ID_Continue}$]+)\.[\p{ID_Continue}$]+\s*=/u.exec(statement.getText())?.[1];
    return statement === node && name ? rootsIn(node.getSourceFile()).find((root) => nameOf(root) === name) : undefined;
  }
  const roots = rootsOf(statement);
  return roots.find((root) => holders.includes(root)) ?? roots[0];
}

function rootsIn(file: ts.SourceFile): ts.Node[] {
  return file.statements.flatMap(rootsOf);
}

/** What a statement declares. */
export function rootsOf(statement: ts.Node): readonly ts.Node[] {
  return ts.isVariableStatement(statement)
    ? statement.declarationList.declarations
    : sortOf(statement)
      ? [statement]
      : [];
}
