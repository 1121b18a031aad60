import type { Class, Node, Program } from 'oxc-parser';
import { hoistedNames, isErased, patternNames, valueNames } from './declarations.js';
import { forEachChild } from './parse.js';

/** A use of a name that no inner scope declares, so of a top-level binding or a global. */
export interface Reference {
  name: string;
  node: Node;
  /** From the program down to the node's parent. */
  ancestors: Node[];
  /** The assignment, update or loop that writes to the name. */
  writer: Node | undefined;
  /** In a function or an instance field, so able to run after the module has loaded. */
  isDeferred: boolean;
}

export interface Uses {
  references: Reference[];
  /** Every class, with each `object.#name` that means one of its members. */
  classes: Map<Class, (Node & { type: 'MemberExpression' })[]>;
  /** The names that inner scopes declare. */
  locals: Set<string>;
}

const TYPE_KEYS = new Set([
  'typeAnnotation',
  'typeParameters',
  'typeArguments',
  'superTypeArguments',
  'returnType',
  'implements',
]);
const WITHOUT_USES = new Set([
  'Literal',
  'PrivateIdentifier',
  'ImportDeclaration',
  'ImportAttribute',
  'ExportAllDeclaration',
  'ExportSpecifier',
  'TSImportEqualsDeclaration',
]);
const TYPE_WRAPPERS = /^TS(As|Satisfies|NonNull|Instantiation)Expression$|^TSTypeAssertion$/;

/** Whether an identifier in this place is a label, a property name or the like. */
function isMerelyName(parent: Node, key: string): boolean {
  if (key === 'key' || key === 'property') return !('computed' in parent && parent.computed);
  return key === 'label' || key === 'meta' || (key === 'id' && parent.type !== 'VariableDeclarator');
}

/** What an identifier is the target of: an assignment, a declaration or, for a read, nothing. */
export function targetOf(node: Node, ancestors: readonly Node[]): Node | 'declaration' | undefined {
  let child = node;
  for (let index = ancestors.length - 1; index >= 0; child = ancestors[index--]!) {
    const parent = ancestors[index]!;
    switch (parent.type) {
      case 'UpdateExpression':
        return parent;
      case 'AssignmentExpression':
      case 'ForInStatement':
      case 'ForOfStatement':
        return parent.left === child ? parent : undefined;
      case 'VariableDeclarator':
        return parent.id === child ? 'declaration' : undefined;
      case 'AssignmentPattern':
        if (parent.left !== child) return undefined;
        break;
      case 'Property':
        if (parent.value !== child) return undefined;
        break;
      default:
        if (!/^(ObjectPattern|ArrayPattern|RestElement)$/.test(parent.type) && !TYPE_WRAPPERS.test(parent.type)) {
          return undefined;
        }
    }
  }
  return undefined;
}

/** The blocks of one enum or namespace share their members, so each block sees those of the others. */
function mergedMembers(node: Node & { id: Node }, ancestors: readonly Node[]): string[] {
  const list = ancestors.findLast((ancestor) => 'body' in ancestor && Array.isArray(ancestor.body));
  const [name] = patternNames(node.id);
  return ((list as Program | undefined)?.body ?? []).flatMap((statement) => {
    const twin = statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement;
    if (!twin || twin.type !== node.type || !('id' in twin) || patternNames(twin.id)[0] !== name) return [];
    if (twin.type === 'TSEnumDeclaration') {
      return twin.body.members.flatMap(({ id }) => (id.type === 'Literal' ? [id.value] : patternNames(id)));
    }
    const body = twin.type === 'TSModuleDeclaration' ? (twin.body?.body ?? []) : [];
    return valueNames(body.filter(({ type }) => type === 'ExportNamedDeclaration'));
  });
}

/** The names of the scope that a node opens. A function's body is a scope inside that of its parameters. */
function scopeOf(node: Node, ancestors: readonly Node[]): string[] {
  switch (node.type) {
    case 'FunctionDeclaration':
    case 'ArrowFunctionExpression':
      return node.params.flatMap(patternNames);
    case 'FunctionExpression':
      return [node.id, ...node.params].flatMap(patternNames);
    case 'ClassDeclaration':
    case 'ClassExpression':
      return patternNames(node.id);
    case 'BlockStatement':
      return [...lexicalNames(node.body), ...('params' in ancestors.at(-1)! ? hoistedNames(node.body) : [])];
    case 'StaticBlock':
    case 'TSModuleBlock':
      return [...lexicalNames(node.body), ...hoistedNames(node.body)];
    case 'SwitchStatement':
      return lexicalNames(node.cases.flatMap(({ consequent }) => consequent));
    case 'ForStatement':
      return lexicalNames(node.init ? [node.init] : []);
    case 'ForInStatement':
    case 'ForOfStatement':
      return lexicalNames([node.left]);
    case 'CatchClause':
      return patternNames(node.param);
    case 'TSEnumDeclaration':
    case 'TSModuleDeclaration':
      return mergedMembers(node, ancestors);
    default:
      return [];
  }
}

function lexicalNames(statements: readonly Node[]): string[] {
  return valueNames(statements.filter((node) => node.type !== 'VariableDeclaration' || node.kind !== 'var'));
}

function isComponentName(node: Node & { name: string }, parent: Node, key: string): boolean {
  if (parent.type === 'JSXMemberExpression') return key === 'object' && node.name !== 'this';
  return /^JSX(Opening|Closing)Element$/.test(parent.type) && !/^[a-z]|-/.test(node.name);
}

/** Resolves every name in a module's JavaScript. Types, imports and export lists hold no uses. */
export function findUses(program: Program): Uses {
  const uses: Uses = { references: [], classes: new Map(), locals: new Set() };
  const ancestors: Node[] = [];
  const shadowed = new Map<string, number>();
  const shadow = (names: readonly string[], step: number): void => {
    for (const name of names) shadowed.set(name, (shadowed.get(name) ?? 0) + step);
  };

  function notePrivateUse(use: Node & { type: 'MemberExpression' }, name: string): void {
    const index = ancestors.findLastIndex(
      (body) =>
        body.type === 'ClassBody' &&
        body.body.some(
          (member) => 'key' in member && member.key.type === 'PrivateIdentifier' && member.key.name === name,
        ),
    );
    uses.classes.get(ancestors[index - 1] as Class)?.push(use);
  }

  function visit(node: Node, key: string, isDeferred: boolean): void {
    const parent = ancestors.at(-1)!;
    if (node.type === 'Identifier' || node.type === 'JSXIdentifier') {
      const isUse =
        node.type === 'Identifier'
          ? !isMerelyName(parent, key) && parent.type !== 'ExportDefaultDeclaration'
          : isComponentName(node, parent, key);
      if (isUse && !shadowed.get(node.name)) {
        const writer = targetOf(node, ancestors);
        if (writer !== 'declaration') {
          uses.references.push({ name: node.name, node, ancestors: [...ancestors], writer, isDeferred });
        }
      }
      // Half of all nodes are names, and only a parameter's has anything below it.
      if (node.type === 'JSXIdentifier' || !node.decorators?.length) return;
    } else if (WITHOUT_USES.has(node.type) || isErased(node)) {
      return;
    } else if (node.type === 'ClassDeclaration' || node.type === 'ClassExpression') {
      uses.classes.set(node, []);
    } else if (node.type === 'MemberExpression' && node.property.type === 'PrivateIdentifier') {
      notePrivateUse(node, node.property.name);
    }

    const names = scopeOf(node, ancestors);
    for (const name of names) uses.locals.add(name);
    ancestors.push(node);
    shadow(names, 1);
    forEachChild(node, (child, childKey) => {
      if (TYPE_KEYS.has(childKey)) return;
      const isOutside = childKey === 'discriminant';
      const isField = childKey === 'value' && 'static' in node && !node.static;
      if (isOutside) shadow(names, -1);
      visit(child, childKey, childKey !== 'decorators' && (isDeferred || isField || 'params' in node));
      if (isOutside) shadow(names, 1);
    });
    shadow(names, -1);
    ancestors.pop();
  }

  ancestors.push(program);
  for (const statement of program.body) visit(statement, 'body', false);
  return uses;
}
