import * as ts from 'typescript/ast';
import { contractOf, isHidden } from '../../access/contract.js';
import { tagsOf } from '../../syntax/doc-comment.js';
import { has, isMember, nameOf } from '../syntax.js';

/** Whether a node's own tags put it outside the published API. */
export function isTaggedHidden(node: ts.Node): boolean {
  return isHidden(contractOf({ kind: 'other', tags: tagsOf(node), policy: 'open' }).visibility);
}

/** Whether `seal` removes a node for its tags. A setter without a level of its own goes with its getter. */
export function isRemovable(node: ts.Node): boolean {
  if (ts.isConstructorDeclaration(node) && has(node, 'private')) return false;
  if (ts.isSetAccessorDeclaration(node) && tagsOf(node).levels.length === 0) {
    return namesakes(node).some((other) => ts.isGetAccessorDeclaration(other) && isTaggedHidden(other));
  }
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

/** The overloads or accessors of a member, itself included. */
export function namesakes(member: ts.Node): ts.Node[] {
  const { members } = member.parent as ts.ClassDeclaration;
  const name = nameOf(member);
  return members.filter((other) => nameOf(other) === name && has(other, 'static') === has(member, 'static'));
}
