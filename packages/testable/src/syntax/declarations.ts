import type { Node } from 'oxc-parser';
import { forEachChild } from './parse.js';

/** The names that a parameter or a destructuring pattern binds. */
export function patternNames(pattern: Node | null | undefined): string[] {
  switch (pattern?.type) {
    case 'Identifier':
      return [pattern.name];
    case 'ObjectPattern':
      return pattern.properties.flatMap((property) => patternNames('value' in property ? property.value : property));
    case 'ArrayPattern':
      return pattern.elements.flatMap(patternNames);
    case 'AssignmentPattern':
      return patternNames(pattern.left);
    case 'RestElement':
      return patternNames(pattern.argument);
    case 'TSParameterProperty':
      return patternNames(pattern.parameter);
    default:
      return [];
  }
}

export function withoutExport(statement: Node): Node {
  const isExport = statement.type === 'ExportNamedDeclaration' || statement.type === 'ExportDefaultDeclaration';
  return (isExport && statement.declaration) || statement;
}

/** Every name that a statement declares, values and types alike. */
export function declaredNames(statement: Node): string[] {
  const node = withoutExport(statement);
  if (node.type === 'VariableDeclaration') return node.declarations.flatMap(({ id }) => patternNames(id));
  if (node.type === 'ImportDeclaration') return node.specifiers.map(({ local }) => local.name);
  if (!('id' in node) || !/Declaration$|^TSDeclareFunction$/.test(node.type)) return [];
  if (node.type === 'TSModuleDeclaration' && node.kind === 'global') return [];
  let id: Node | null = node.id;
  while (id?.type === 'TSQualifiedName') id = id.left;
  return patternNames(id);
}

const ONLY_TYPES =
  /^TS(InterfaceDeclaration|TypeAliasDeclaration|DeclareFunction|IndexSignature|Abstract\w+|EmptyBody\w+)$/;

/** Whether a node leaves nothing behind in JavaScript. */
export function isErased(node: Node): boolean {
  if (('declare' in node && node.declare) || ('importKind' in node && node.importKind === 'type')) return true;
  if (node.type === 'TSModuleDeclaration')
    return (node.body?.body ?? []).every((inner) => isErased(withoutExport(inner)));
  return node.type.startsWith('TS') && ONLY_TYPES.test(node.type);
}

export function valueNames(statements: readonly Node[]): string[] {
  return statements.flatMap((statement) => (isErased(withoutExport(statement)) ? [] : declaredNames(statement)));
}

/** The `var` names in a list of statements, however deep in blocks, which belong to the function or module. */
export function hoistedNames(statements: readonly Node[]): string[] {
  const names: string[] = [];
  const visit = (node: Node): void => {
    if (node.type === 'VariableDeclaration') {
      if (node.kind === 'var' && !node.declare) names.push(...declaredNames(node));
    } else if (/Statement$|^(SwitchCase|CatchClause|ExportNamedDeclaration)$/.test(node.type)) {
      forEachChild(node, visit);
    }
  };
  statements.forEach(visit);
  return names;
}
