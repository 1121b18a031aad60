import * as ts from 'typescript/ast';
import { isTaggedHidden } from '../../levels/levels.js';
import { has, isMember } from '../syntax.js';

/** Whether `seal` removes a node for its tags. */
export function isRemovable(node: ts.Node): boolean {
  if (ts.isConstructorDeclaration(node) && has(node, 'private')) return false;
  const declares = ts.isStatement(node) || ts.isVariableDeclaration(node) || isMember(node) || isBinding(node);
  return declares && !ts.isVariableStatement(node) && isTaggedHidden(node);
}

/** Whether a node gives a name to something that is declared elsewhere. */
export function isBinding(node: ts.Node): boolean {
  return (
    ts.isImportSpecifier(node) ||
    ts.isExportSpecifier(node) ||
    ts.isNamespaceImport(node) ||
    ts.isNamespaceExport(node) ||
    ts.isImportEqualsDeclaration(node) ||
    ts.isExportAssignment(node) ||
    (ts.isImportClause(node) && node.name !== undefined)
  );
}
