// Configuration files that are code. They are parsed, never run.
import { parseSync, type Node, type Program } from 'oxc-parser';
import { endOfLine } from './insert.js';
import type { Item, Literal, Syntax } from './literal.js';

/** The syntax of a file such as vitest.config.ts. */
export function scriptSyntax(file: string): Syntax {
  return {
    parse(text) {
      const exported = exportedValue(file, text, ['defineConfig', 'defineProject']);
      const literal = exported && fromNode(exported);
      return literal?.kind === 'object' ? literal : undefined;
    },
    key: (name, text) => (/^[a-z_$][\w$]*$/i.test(name) ? name : quote(name, text)),
    string: quote,
  };
}

/** What a file exports as a whole, seen through calls of the functions that `wrappers` names. */
export function exportedValue(file: string, text: string, wrappers: readonly string[] = []): Node | undefined {
  const { program, errors } = parseSync(file, text);
  const exported = errors.length === 0 ? program.body.map(exportedBy).findLast(Boolean) : undefined;
  return exported && unwrap(exported, program, text, wrappers);
}

/** Adds a named import, to an import of that module or after the others. Nothing is returned for a file that is no ES module. */
export function withImport(file: string, text: string, name: string, from: string): string | undefined {
  const { body } = parseSync(file, text).program;
  const exported = body.find(({ type }) => type === 'ExportDefaultDeclaration');
  if (!exported) return undefined;
  const [sibling] = body.flatMap((statement) =>
    statement.type === 'ImportDeclaration' && statement.importKind !== 'type' && statement.source.value === from
      ? statement.specifiers.filter(({ type }) => type === 'ImportSpecifier')
      : [],
  );
  if (sibling) return `${text.slice(0, sibling.start)}${name}, ${text.slice(sibling.start)}`;
  const eol = endOfLine(text);
  const last = body.findLast(({ type }) => type === 'ImportDeclaration');
  const statement = `import { ${name} } from ${quote(from, text)}${text[(last ?? exported).end - 1] === ';' ? ';' : ''}`;
  // Without imports it goes below any `#!` and `/// <reference>` lines, which count only at the top.
  const at = last
    ? last.end + (/^[ \t]*\/\/.*/.exec(text.slice(last.end))?.[0].length ?? 0)
    : (/^(?:(?:#!|\/\/).*\r?\n)*/.exec(text)?.[0].length ?? 0);
  return text.slice(0, at) + (last ? eol + statement : statement + eol + eol) + text.slice(at);
}

/** A string literal, in the quotes that a file's text uses. */
export function quote(value: string, text: string = ''): string {
  const doubled = JSON.stringify(value);
  return /(?:from |[:[(] ?)(['"])/.exec(text)?.[1] === '"' || /['"]/.test(value)
    ? doubled
    : `'${doubled.slice(1, -1)}'`;
}

function exportedBy(statement: Node): Node | undefined {
  if (statement.type === 'ExportDefaultDeclaration') return statement.declaration;
  if (statement.type !== 'ExpressionStatement' || statement.expression.type !== 'AssignmentExpression')
    return undefined;
  const { left, right } = statement.expression;
  const isExports = left.type === 'MemberExpression' && nameOf(left.object) === 'module';
  return isExports && nameOf(left.property) === 'exports' ? right : undefined;
}

/** Looks through wrappers, casts, and a constant that nothing else in the file mentions, and so changes. */
function unwrap(node: Node, program: Program, text: string, wrappers: readonly string[]): Node {
  let inner: Node | null | undefined;
  if (
    node.type === 'TSAsExpression' ||
    node.type === 'TSSatisfiesExpression' ||
    node.type === 'ParenthesizedExpression'
  )
    inner = node.expression;
  else if (node.type === 'CallExpression' && wrappers.includes(nameOf(node.callee) ?? '')) inner = node.arguments[0];
  else if (node.type === 'Identifier') {
    const others = program.body.filter((statement) => statement.type !== 'ImportDeclaration' && !exportedBy(statement));
    const [declaration, ...users] = others.filter(({ start, end }) => text.slice(start, end).includes(node.name));
    if (declaration?.type === 'VariableDeclaration' && users.length === 0)
      inner = declaration.declarations.find(({ id }) => nameOf(id) === node.name)?.init;
  }
  return inner ? unwrap(inner, program, text, wrappers) : node;
}

function nameOf(node: Node): string | undefined {
  return node.type === 'Identifier' ? node.name : undefined;
}

/** An expression as a value. */
export function fromNode(node: Node): Literal {
  const place = { start: node.start, end: node.end };
  if (node.type === 'ObjectExpression') return { kind: 'object', ...place, items: node.properties.map(itemOf) };
  if (node.type === 'ArrayExpression' && node.elements.every((element) => element !== null))
    return { kind: 'array', ...place, items: node.elements.map(itemOf) };
  return node.type === 'Literal' && typeof node.value === 'string'
    ? { kind: 'string', ...place, string: node.value, items: [] }
    : { kind: 'other', ...place, items: [] };
}

function itemOf(node: Node): Item {
  if (node.type !== 'Property') return { start: node.start, value: fromNode(node) };
  const key = node.computed ? undefined : (nameOf(node.key) ?? fromNode(node.key).string);
  return { key, start: node.start, value: fromNode(node.value) };
}
