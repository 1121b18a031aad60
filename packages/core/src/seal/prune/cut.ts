import * as ts from 'typescript/ast';
import type { Declarations } from '../program.js';
import { lineEndingOf, type Range } from '../../files/rewrite.js';
import { documented, has, indentOf, limitsExports, statementsOf } from '../syntax.js';

/** Plans the edits that take nodes out and leave valid syntax. Those that were `replaced` have their edit already. */
export function cut(
  declarations: Declarations,
  nodes: ReadonlySet<ts.Node>,
  replaced: ReadonlySet<ts.Node> = new Set(),
): void {
  const gone = new Set([...nodes].filter((node) => !replaced.has(node) && !ts.isImportClause(node)));
  const remove = (node: ts.Node, range: Range): void => declarations.edit(node, { ...range, by: '' });

  // A list that loses every item goes too. The set grows while it is walked.
  for (const node of gone) {
    const { parent } = node;
    const isEmptied = listOf(node)?.every((item) => gone.has(item));
    if (ts.isNamespaceExport(node)) gone.add(parent);
    else if (isEmptied && (ts.isNamedImports(parent) || ts.isHeritageClause(parent))) gone.add(parent);
    else if (isEmptied && !ts.isEnumDeclaration(parent)) gone.add(parent.parent);
  }
  const clauses = [...nodes, ...[...gone].map(({ parent }) => parent)].filter(ts.isImportClause);
  for (const clause of new Set(clauses)) {
    const { name, namedBindings } = clause;
    const keepsDefault = name && !nodes.has(clause);
    const keepsNamed = namedBindings && !gone.has(namedBindings);
    if (namedBindings) gone.delete(namedBindings);
    if (!keepsDefault && !keepsNamed) gone.add(clause.parent);
    else if (name && namedBindings && !keepsNamed) remove(clause, { start: name.end, end: namedBindings.end });
    else if (name && namedBindings && !keepsDefault) {
      remove(clause, { start: name.getStart(), end: namedBindings.getStart() });
    }
  }

  for (const node of gone) {
    const list = listOf(node);
    if (list) remove(node, itemRange(node, list, gone));
    else if (ts.isHeritageClause(node)) remove(node, { start: node.pos, end: node.end });
    else if (ts.isTypeNode(node)) remove(node, { start: node.pos - 1, end: node.end });
    else if (!ts.isNamespaceExport(node)) remove(node, wholeLines(node));
    if (ts.isEnumMember(node)) pinNextValue(declarations, node, gone);
  }
  for (const container of new Set([...gone].map(({ parent }) => parent))) keepExports(declarations, container, gone);
}

/** The comma-separated list that a node is an item of. */
function listOf(node: ts.Node): readonly ts.Node[] | undefined {
  const { parent } = node;
  if (ts.isNamedImports(parent) || ts.isNamedExports(parent)) return parent.elements;
  if (ts.isVariableDeclarationList(parent)) return parent.declarations;
  if (ts.isHeritageClause(parent)) return parent.types;
  return ts.isEnumMember(node) && ts.isEnumDeclaration(parent) ? parent.members : undefined;
}

/** An item with the comma after it, or at the end of its list with the comma before it. */
function itemRange(item: ts.Node, list: readonly ts.Node[], gone: ReadonlySet<ts.Node>): Range {
  const index = list.indexOf(item);
  const next = list[index + 1];
  if (next && list.slice(index).some((later) => !gone.has(later))) {
    return { start: documented(item).start, end: documented(next).start };
  }
  const isLastOfNone = !next && list.every((other) => gone.has(other));
  const comma = isLastOfNone ? /^\s*,/.exec(item.getSourceFile().text.slice(item.end)) : undefined;
  return { start: list[index - 1]?.end ?? item.pos, end: item.end + (comma?.[0].length ?? 0) };
}

function wholeLines(node: ts.Node): Range {
  const { text } = node.getSourceFile();
  const { start, end } = documented(node);
  const lineStart = start === 0 ? 0 : text.lastIndexOf('\n', start - 1) + 1;
  const rest = /[ \t]*(?:\/\/.*)?\r?\n/y;
  rest.lastIndex = end;
  const isAlone = text.slice(lineStart, start).trim() === '' && rest.test(text);
  return isAlone ? { start: lineStart, end: rest.lastIndex } : { start, end };
}

/** A member that counted on from a removed one keeps its value. */
function pinNextValue(declarations: Declarations, member: ts.EnumMember, gone: ReadonlySet<ts.Node>): void {
  const { members } = member.parent as ts.EnumDeclaration;
  const next = members[members.indexOf(member) + 1];
  if (!next || next.initializer || gone.has(next)) return;
  const value = declarations.checker.getConstantValue(next);
  if (value !== undefined) declarations.edit(next, { start: next.end, end: next.end, by: ` = ${value}` });
}

/** Without its last export a file would declare globals, or export its private declarations. */
function keepExports(declarations: Declarations, container: ts.Node, gone: ReadonlySet<ts.Node>): void {
  const statements = statementsOf(container);
  const kept = statements.filter((statement) => !gone.has(statement));
  const loses = (test: (node: ts.Node) => boolean): boolean => statements.some(test) && !kept.some(test);
  const last = statements.findLast((statement) => gone.has(statement));
  if (!last || !(loses(limitsExports) || (ts.isSourceFile(container) && loses(makesModule)))) return;
  const { start } = wholeLines(last);
  const by = `${indentOf(last)}export {};${lineEndingOf(container.getSourceFile().text)}`;
  declarations.edit(last, { start, end: start, by });
}

function makesModule(node: ts.Node): boolean {
  return (
    limitsExports(node) || has(node, 'export') || ts.isImportDeclaration(node) || ts.isImportEqualsDeclaration(node)
  );
}
