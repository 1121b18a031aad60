import { ModifierFlags as M, NodeFlags, SyntaxKind as K } from 'typescript/ast';
import { childrenOf, closest, descendants, has, isClass, lastName, unwrap, type Syntax } from './nodes.js';

export type Kind =
  | 'class'
  | 'interface'
  | 'type'
  | 'enum'
  | 'namespace'
  | 'function'
  | 'variable'
  | 'export'
  | 'constructor'
  | 'member';

const KINDS = new Map<K, Kind>([
  [K.ClassDeclaration, 'class'],
  [K.ClassExpression, 'class'],
  [K.InterfaceDeclaration, 'interface'],
  [K.TypeAliasDeclaration, 'type'],
  [K.JSTypeAliasDeclaration, 'type'],
  [K.EnumDeclaration, 'enum'],
  [K.ModuleDeclaration, 'namespace'],
  [K.FunctionDeclaration, 'function'],
  [K.VariableDeclaration, 'variable'],
  [K.BindingElement, 'variable'],
  [K.ExportAssignment, 'variable'],
  [K.Constructor, 'constructor'],
  [K.ConstructSignature, 'constructor'],
  ...[
    K.PropertyDeclaration,
    K.PropertySignature,
    K.MethodDeclaration,
    K.MethodSignature,
    K.GetAccessor,
    K.SetAccessor,
    K.CallSignature,
    K.IndexSignature,
    K.EnumMember,
    K.PropertyAssignment,
    K.ShorthandPropertyAssignment,
  ].map((kind): [K, Kind] => [kind, 'member']),
]);
const UNNAMED = new Map([
  [K.Constructor, 'constructor'],
  [K.ConstructSignature, 'new()'],
  [K.CallSignature, '()'],
  [K.IndexSignature, '[]'],
]);

/** What a node declares, if anything. */
export function kindOf(node: Syntax): Kind | undefined {
  if (node.kind === K.Parameter) return has(node, M.ParameterPropertyModifier) ? 'member' : undefined;
  if (node.kind !== K.BinaryExpression) return KINDS.get(node.kind);
  // JavaScript declares by assignment: `this.count = 0`, `exports.parse = ...`.
  const declares =
    (node.flags & NodeFlags.JavaScriptFile) !== 0 &&
    node.operatorToken?.kind === K.EqualsToken &&
    node.left?.kind === K.PropertyAccessExpression;
  if (!declares) return undefined;
  return node.left?.expression?.kind === K.ThisKeyword ? 'member' : 'variable';
}

/** The node that stands for a declaration in a finding. */
export function nameNodeOf(node: Syntax): Syntax {
  if (node.kind === K.BinaryExpression && node.left) return lastName(node.left);
  return node.name ?? (isClass(node) ? holderOf(node)?.name : undefined) ?? node;
}

/** The member nodes of a class, interface or enum, with parameter properties and JavaScript's `this.x = ...`. */
export function memberNodesOf(type: Syntax): Syntax[] {
  return [...(type.members ?? [])]
    .flatMap((member) => {
      if (member.kind !== K.Constructor) return [member];
      const inJavaScript = (member.flags & NodeFlags.JavaScriptFile) !== 0;
      const statements = inJavaScript && member.body ? descendants(member.body, (node) => !node.parameters) : [];
      return [member, ...(member.parameters ?? []), ...statements.filter(({ kind }) => kind === K.BinaryExpression)];
    })
    .filter((node) => kindOf(node) === 'member' || kindOf(node) === 'constructor');
}

/** What a variable or an export is given. */
export function valueOf(node: Syntax): Syntax | undefined {
  const value = node.kind === K.ExportAssignment ? node.expression : (node.initializer ?? node.right);
  return value && unwrap(value);
}

/** The variable or export that gives a class expression its name and its comment. */
export function holderOf(node: Syntax): Syntax | undefined {
  if (node.kind !== K.ClassExpression) return undefined;
  const holder = closest(node.parent, (outer) => unwrap(outer) !== node);
  return holder && kindOf(holder) === 'variable' && valueOf(holder) === node ? holder : undefined;
}

/** The declaration that holds a node, or the block that makes it local. */
export function scopeOf(node: Syntax, isMember: boolean): Syntax | undefined {
  if (node.kind === K.Parameter) return node.parent.parent;
  if (node.kind === K.BinaryExpression && isMember) return closest(node, isClass);
  return closest(node.parent, (outer) => {
    if (outer.kind === K.Block) return true;
    return isMember || node.kind === K.ClassExpression
      ? kindOf(outer) !== undefined
      : outer.kind === K.ModuleDeclaration;
  });
}

/** In a script, in `declare global` or in `declare module`, a name needs no export. */
export function isGlobal(node: Syntax): boolean {
  const file = node.getSourceFile();
  if (!file.externalModuleIndicator && !file.commonJsModuleIndicator) return true;
  return closest(node, isAmbient) !== undefined;
}

function isAmbient({ kind, name }: Syntax): boolean {
  return kind === K.ModuleDeclaration && (name?.kind === K.StringLiteral || name?.text === 'global');
}

export function nameOf(node: Syntax): string {
  const name = nameNodeOf(node);
  if (name === node) return UNNAMED.get(node.kind) ?? (node.kind === K.ClassExpression ? '(anonymous)' : 'default');
  if (node.kind === K.ModuleDeclaration && name.kind === K.StringLiteral) return JSON.stringify(name.text);
  if (name.kind !== K.ComputedPropertyName || !name.expression) return name.text ?? name.getText();
  const { expression } = name;
  return expression.kind !== K.Identifier && expression.text ? expression.text : `[${expression.getText()}]`;
}

/** Declarations with one key in one scope are overloads, accessors or merged. */
export function keyOf(node: Syntax): string {
  return (has(node, M.Static) ? 'static ' : '') + nameOf(node);
}

/** The overloads, accessors or merged declarations of one name in one scope, `node` among them. */
export function namesakesOf(node: Syntax): Syntax[] {
  return canMerge(node) ? (declaredIn(node.parent).get(keyOf(node)) ?? [node]) : [node];
}

/** The same, and for a member also its overloads in the declarations that merge with its owner. */
export function partsOf(node: Syntax): Syntax[] {
  const owners = canMerge(node) && kindOf(node) === 'member' ? namesakesOf(node.parent) : [];
  if (owners.length < 2) return namesakesOf(node);
  return owners.flatMap((owner) => declaredIn(owner).get(keyOf(node)) ?? []);
}

function canMerge(node: Syntax): boolean {
  return (
    (node.parameters ?? node.members) !== undefined && node.kind !== K.ClassExpression && kindOf(node) !== undefined
  );
}

const scopes = new WeakMap<Syntax, Map<string, Syntax[]>>();

function declaredIn(parent: Syntax): Map<string, Syntax[]> {
  let scope = scopes.get(parent);
  if (!scope) {
    scope = new Map();
    for (const child of childrenOf(parent).filter(kindOf)) {
      const key = keyOf(child);
      scope.set(key, [...(scope.get(key) ?? []), child]);
    }
    scopes.set(parent, scope);
  }
  return scope;
}

/** Whether a node is the signature that follows overloads, which declarations leave out. */
export function isImplementation(node: Syntax): boolean {
  if (!node.body || !node.parameters) return false;
  return namesakesOf(node).some((other) => other.kind === node.kind && !other.body);
}
