import * as ts from 'typescript/ast';
import { SymbolFlags } from 'typescript/sync';
import { statementsIn } from '../hierarchy.js';
import type { Declarations } from '../program.js';
import { joined, type Piece } from '../rewrite.js';
import { descendants, has, limitsExports, nameNodeOf, nameOf, rangeOf, statementsOf } from '../syntax.js';
import { BASE } from './bridges.js';
import type { ClassPlan } from './classes.js';
import { genericsOf } from './generics.js';
import type { Writer } from './writer.js';

/**
 * Renames what merged with a closed class, so that it merges with the real class still. A namespace of types alone can
 * stay. One with values cannot merge with a constant: they become statics, and its types are forwarded.
 */
export function moveMerged(writer: Writer, plan: ClassPlan, extended: ReadonlySet<ts.Node>): void {
  const { node, name, className } = plan;
  const beside = plan.merged.filter((other) => other.parent === node.parent);
  const { text } = node.getSourceFile();
  const rename = (statement: ts.InterfaceDeclaration | ts.ModuleDeclaration, keyword: string, brace: number): void => {
    const rest = { start: statement.name.end, end: text.slice(0, brace).trimEnd().length };
    writer.replaceHead(statement, brace, [keyword, rangeOf(statement.name), className.slice(name.length), rest], true);
  };
  for (const other of beside.filter(ts.isInterfaceDeclaration)) rename(other, 'interface ', other.members.pos - 1);

  const namespaces = beside.filter(ts.isModuleDeclaration);
  if (namespaces.length === 0 || !holdsValues(writer.declarations, node)) return;
  for (const namespace of namespaces) {
    const body = statementsIn(namespace).find(ts.isModuleBlock);
    if (body) rename(namespace, `${writer.declare(node)}namespace `, body.getStart());
  }
  const forward = (members: readonly ts.Node[], from: string, depth: number): Piece[] => {
    const types = new Map<string, Piece>();
    const inner: Piece[] = [];
    for (const member of members) {
      const id = nameOf(member) ?? '';
      const path = `${from}.${id}`;
      if (isType(member)) {
        const { declared, applied } = genericsOf(ts.isEnumDeclaration(member) ? {} : member);
        const isObject = ts.isInterfaceDeclaration(member) || ts.isClassDeclaration(member);
        const declaration = isObject
          ? [`interface ${id}`, declared, ` extends ${path}`, applied, ' {}']
          : [`type ${id}`, declared, ` = ${path}`, applied, ';'];
        if (!types.has(id)) types.set(id, [writer.doc(member, writer.newline(node, depth)), declaration]);
      }
      let nested: Piece[] = [];
      if (ts.isModuleDeclaration(member)) nested = forward(exportsOf(member), path, depth + 1);
      else if (extended.has(member)) nested = [`type ${BASE} = ${path}.${BASE};`];
      else if (ts.isEnumDeclaration(member)) {
        const cases = member.members.flatMap((each) => (ts.isIdentifier(each.name) ? each.name.text : []));
        nested = isLiteralEnum(member) ? cases.map((each) => `type ${each} = ${path}.${each};`) : [];
      }
      if (nested.length > 0) inner.push(block(`namespace ${id}`, nested, depth));
    }
    return [...types.values(), ...inner];
  };
  const block = (head: string, lines: readonly Piece[], depth: number): Piece => {
    const newline = writer.newline(node, depth + 1);
    return [`${head} {${newline}`, joined(lines, newline), `${writer.newline(node, depth)}}`];
  };
  const lines = forward(namespaces.flatMap(exportsOf), className, 1);
  if (lines.length === 0) return;
  writer.addStatements(node, [block(`${writer.export(node)}${writer.declare(node)}namespace ${name}`, lines, 0)]);
}

function exportsOf({ body }: ts.ModuleDeclaration): readonly ts.Node[] {
  if (!body || ts.isModuleDeclaration(body)) return body ? [body] : [];
  const statements = statementsOf(body);
  return statements.some(limitsExports) ? statements.filter((statement) => has(statement, 'export')) : statements;
}

function isLiteralEnum(node: ts.EnumDeclaration): boolean {
  return has(node, 'const') || node.members.every(({ initializer }) => initializer);
}

function isType(
  node: ts.Node,
): node is ts.ClassDeclaration | ts.InterfaceDeclaration | ts.TypeAliasDeclaration | ts.EnumDeclaration {
  return [ts.isClassDeclaration, ts.isInterfaceDeclaration, ts.isTypeAliasDeclaration, ts.isEnumDeclaration].some(
    (is) => is(node),
  );
}

function holdsValues({ checker }: Declarations, node: ts.ClassDeclaration): boolean {
  const symbol = checker.getSymbolOfNode(node);
  return symbol !== undefined && (symbol.flags & SymbolFlags.ValueModule) !== 0;
}

/** Whether {@link moveMerged} would lose something: an alias cannot be forwarded without making the namespace a value. */
export function reexportsTypes(
  declarations: Declarations,
  node: ts.ClassDeclaration,
  merged: readonly ts.Node[],
): boolean {
  const aliases = merged
    .filter(ts.isModuleDeclaration)
    .flatMap((namespace) => descendants(namespace))
    .filter((inner) => ts.isExportSpecifier(inner) || (ts.isImportEqualsDeclaration(inner) && has(inner, 'export')));
  const namesType = (alias: ts.Node): boolean =>
    ((declarations.resolve(nameNodeOf(alias) ?? alias)?.flags ?? 0) & (SymbolFlags.Type | SymbolFlags.Namespace)) !== 0;
  return aliases.some(namesType) && holdsValues(declarations, node);
}
