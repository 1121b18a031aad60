import type { Class, Node } from 'oxc-parser';
import type { Reach } from '../project/options.cjs';
import { declaredNames, hoistedNames, isErased, withoutExport } from './declarations.js';
import { startOf } from './parse.js';
import type { Source } from './parse.js';
import { findUses } from './references.js';
import type { Uses } from './references.js';

export interface Binding {
  name: string;
  kind: 'variable' | 'const' | 'using' | 'import' | 'enum';
  declaration: Node | undefined;
  /** Whether `reach` lets a test have it. */
  isOpen: boolean;
}

export interface Member {
  /** With the `#` of a private name. */
  name: string;
  node: Node;
  isStatic: boolean;
  isOpen: boolean;
}

/** What a module has at its top level. The instrumenter and the types generator both work from it, so they agree. */
export interface Outline extends Uses {
  source: Source;
  reach: Reach;
  bindings: Map<string, Binding>;
  /** Names that exist only for the compiler, and whether `reach` opens them. */
  erased: Map<string, boolean>;
  /** Each exported name with its local name, if it has one. `module.exports = name` is exported as `=`. */
  exports: Map<string, string | undefined>;
  typeOnlyExports: Set<string>;
  isCommonJs: boolean;
}

const nameOf = (node: Node): string | undefined =>
  node.type === 'Identifier' ? node.name : node.type === 'Literal' ? String(node.value) : undefined;
const localOf = (node: Node): string | undefined => (node.type === 'Identifier' ? node.name : undefined);

function kindOf(node: Node): Binding['kind'] {
  if (node.type === 'ImportDeclaration' || node.type === 'TSImportEqualsDeclaration') return 'import';
  if (node.type === 'TSEnumDeclaration') return 'enum';
  if (node.type !== 'VariableDeclaration' || node.kind === 'let' || node.kind === 'var') return 'variable';
  return node.kind === 'const' ? 'const' : 'using';
}

/** The exports of `module.exports = { a }`, `module.exports = a`, `exports.a = a` and `export = a`. */
export function commonJsExports(statement: Node, text: string): [string, string | undefined][] | undefined {
  let value: Node;
  if (statement.type === 'TSExportAssignment') value = statement.expression;
  else if (statement.type === 'ExpressionStatement' && statement.expression.type === 'AssignmentExpression') {
    const { left, right } = statement.expression;
    const target = text.slice(left.start, left.end);
    const property = /^(?:module\.)?exports\.([\w$]+)$/.exec(target)?.[1];
    if (property) return [[property, localOf(right)]];
    if (target !== 'module.exports') return undefined;
    value = right;
  } else return undefined;
  if (value.type !== 'ObjectExpression') return [['=', localOf(value)]];
  return value.properties.flatMap((property): [string, string | undefined][] => {
    const name = property.type === 'Property' && !property.computed && nameOf(property.key);
    return name ? [[name, localOf(property.value)]] : [];
  });
}

function noteExports(statement: Node, { exports, typeOnlyExports, source }: Outline): void {
  if (statement.type === 'ExportDefaultDeclaration') {
    exports.set('default', declaredNames(statement)[0] ?? localOf(statement.declaration));
  } else if (statement.type === 'ExportNamedDeclaration') {
    for (const name of declaredNames(statement)) exports.set(name, name);
    for (const { exported, local, exportKind } of statement.specifiers) {
      exports.set(nameOf(exported)!, statement.source ? undefined : localOf(local));
      if (exportKind === 'type' || statement.exportKind === 'type') typeOnlyExports.add(nameOf(exported)!);
    }
  } else if (statement.type === 'ExportAllDeclaration' && statement.exported) {
    exports.set(nameOf(statement.exported)!, undefined);
  }
  for (const [name, local] of commonJsExports(statement, source.text) ?? []) exports.set(name, local);
}

export function outlineOf(source: Source, reach: Reach): Outline {
  const { body } = source.program;
  const uses = findUses(source.program);
  const used = new Set(uses.references.map(({ name }) => name));
  const hasModuleSyntax = body.some(({ type }) => /^(Import|Export)/.test(type));
  const isCommonJs =
    body.some(({ type }) => type === 'TSExportAssignment') ||
    (!hasModuleSyntax && (used.has('module') || used.has('exports')));
  const outline: Outline = {
    ...uses,
    source,
    reach,
    bindings: new Map(),
    erased: new Map(),
    exports: new Map(),
    typeOnlyExports: new Set(),
    isCommonJs,
  };
  const { bindings, erased } = outline;

  // One tag opens a name, whichever of its overloads or merged declarations carries it.
  const tagged = new Set(
    body.flatMap((statement) => {
      const starts = [startOf(statement), statement.start, withoutExport(statement).start];
      return starts.some(source.isTagged) ? declaredNames(statement) : [];
    }),
  );
  const isOpen = (name: string): boolean => reach !== 'tagged' || tagged.has(name);

  for (const statement of body) {
    const declaration = withoutExport(statement);
    const kind = kindOf(declaration);
    for (const name of declaredNames(statement)) {
      // TypeScript drops an import that is not used as a value, and one that is a type would fail to link if kept.
      const isDropped = isErased(declaration) || (kind === 'import' && source.isTypeScript && !used.has(name));
      if (isDropped) erased.set(name, isOpen(name));
      else if (!bindings.has(name)) bindings.set(name, { name, kind, declaration, isOpen: isOpen(name) });
    }
    if (!hasModuleSyntax || isCommonJs || statement.type.startsWith('Export')) noteExports(statement, outline);
  }
  for (const name of hoistedNames(body)) {
    if (!bindings.has(name))
      bindings.set(name, { name, kind: 'variable', declaration: undefined, isOpen: isOpen(name) });
  }
  for (const name of bindings.keys()) erased.delete(name);
  return outline;
}

/** The `#private`, `private` and `protected` members of a class. Overloads and accessor pairs give one entry each. */
export function hiddenMembers({ body }: Class, { source, reach }: Outline): Member[] {
  const candidates = body.body.flatMap((node): Node[] =>
    node.type === 'MethodDefinition' && node.kind === 'constructor' ? node.value.params : [node],
  );
  const found = candidates.flatMap((node) => {
    const isHidden =
      'accessibility' in node && (node.accessibility === 'private' || node.accessibility === 'protected');
    let name: string | undefined;
    if (node.type === 'TSParameterProperty') {
      const { parameter } = node;
      if (isHidden) name = localOf(parameter.type === 'AssignmentPattern' ? parameter.left : parameter);
    } else if ('key' in node && node.key.type === 'PrivateIdentifier') name = `#${node.key.name}`;
    else if ('key' in node && isHidden && (node.key.type === 'Literal' || !('computed' in node && node.computed))) {
      name = nameOf(node.key);
    }
    return name === undefined ? [] : [{ name, node, isStatic: 'static' in node && node.static }];
  });
  const tagged = new Set(found.filter(({ node }) => source.isTagged(startOf(node))).map(({ name }) => name));
  return found.map((member) => ({
    ...member,
    isOpen: reach === 'private' || (reach === 'tagged' && tagged.has(member.name)),
  }));
}
