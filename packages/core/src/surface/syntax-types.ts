// Types and members are read in one file, because each holds the other.
import * as ts from 'typescript/ast';
import { levelOf } from '../levels/levels.js';
import { tagsOf } from '../levels/written.js';
import { textWithoutBody, withoutImplementations } from './syntax-bodies.js';
import { flag, within, type Mention, type Scope } from './syntax-scope.js';
import type { Member, Parameter, Reference, Signature, TupleElement, Type, TypeParameter } from './types.js';

const K = ts.SyntaxKind;

/** The deepest nesting of one written type that is read. The deepest in popular packages is below 100. */
export const MAX_TYPE_DEPTH = 400;

/** Reads a type annotation. A missing one is `any`. */
export function readType(node: ts.Node | undefined, outer: Scope): Type {
  if (!node) return { kind: 'keyword', name: 'any' };
  if (node.kind >= K.FirstKeyword && node.kind <= K.LastKeyword) return { kind: 'keyword', name: node.getText() };
  if (outer.depth > MAX_TYPE_DEPTH) {
    outer.tooDeep(node);
    return { kind: 'unknown', text: node.getText() };
  }
  const scope = { ...outer, depth: outer.depth + 1 };
  const read = (inner: ts.Node | undefined): Type => readType(inner, scope);

  if (ts.isTypeReferenceNode(node)) {
    const { typeName } = node;
    if (ts.isIdentifier(typeName) && scope.typeParameters.has(typeName.text)) {
      return { kind: 'parameter', name: typeName.text };
    }
    return readReference(typeName, node.typeArguments, scope);
  }
  if (ts.isUnionTypeNode(node)) return { kind: 'union', types: node.types.map(read) };
  if (ts.isIntersectionTypeNode(node)) return { kind: 'intersection', types: node.types.map(read) };
  if (ts.isLiteralTypeNode(node)) return readLiteral(node.literal);
  if (ts.isArrayTypeNode(node)) return { kind: 'array', element: read(node.elementType) };
  if (ts.isParenthesizedTypeNode(node)) return read(node.type);
  if (ts.isTypeLiteralNode(node)) return { kind: 'object', members: readMembers(node.members, false, scope) };
  if (ts.isFunctionTypeNode(node)) return { kind: 'function', signature: readSignature(node, scope) };
  if (ts.isThisTypeNode(node)) return { kind: 'keyword', name: 'this' };
  if (ts.isTupleTypeNode(node)) return { kind: 'tuple', elements: node.elements.map((e) => readElement(e, scope)) };
  if (ts.isIndexedAccessTypeNode(node))
    return { kind: 'indexed', object: read(node.objectType), index: read(node.indexType) };
  if (ts.isTypeQueryNode(node)) return readQuery(node.exprName, node.typeArguments, scope);
  if (ts.isImportTypeNode(node)) return readImportType(node, scope);
  if (ts.isInferTypeNode(node)) return { kind: 'infer', parameter: readTypeParameter(node.typeParameter, scope) };
  if (ts.isMappedTypeNode(node)) return readMapped(node, scope);
  if (ts.isConstructorTypeNode(node)) {
    return {
      kind: 'constructor',
      signature: readSignature(node, scope),
      ...flag('abstract', node.modifierFlags & ts.ModifierFlags.Abstract),
    };
  }
  if (ts.isTypeOperatorNode(node)) {
    if (node.operator === K.UniqueKeyword) return { kind: 'keyword', name: 'unique symbol' };
    return { kind: node.operator === K.KeyOfKeyword ? 'keyof' : 'readonly', type: read(node.type) };
  }
  if (ts.isConditionalTypeNode(node)) {
    const inferred = within(scope, inferredIn(node.extendsType));
    return {
      kind: 'conditional',
      check: read(node.checkType),
      extends: read(node.extendsType),
      whenTrue: readType(node.trueType, inferred),
      whenFalse: read(node.falseType),
    };
  }
  if (ts.isTemplateLiteralTypeNode(node)) {
    const texts = [node.head.text, ...node.templateSpans.map(({ literal }) => literal.text)];
    return { kind: 'template', texts, types: node.templateSpans.map(({ type }) => read(type)) };
  }
  if (ts.isTypePredicateNode(node)) {
    return {
      kind: 'predicate',
      parameter: node.parameterName.getText(),
      ...flag('asserts', node.assertsModifier),
      ...(node.type && { type: read(node.type) }),
    };
  }
  return { kind: 'unknown', text: node.getText() };
}

/** The type of a variable or property: its annotation, or else the constant that it is declared with. */
export function readValueType(
  node: { type?: ts.Node | undefined; initializer?: ts.Node | undefined },
  scope: Scope,
): Type {
  const { type, initializer } = node;
  if (type || !initializer) return readType(type, scope);
  return ts.isPropertyAccessExpression(initializer) ? readReference(initializer, [], scope) : readLiteral(initializer);
}

/** Reads a literal into its canonical spelling. */
export function readLiteral(node: ts.Node): Type {
  if (ts.isStringLiteral(node) || ts.isNoSubstitutionTemplateLiteral(node))
    return { kind: 'literal', text: JSON.stringify(node.text) };
  if (ts.isNumericLiteral(node) || ts.isBigIntLiteral(node)) return { kind: 'literal', text: node.text };
  if (node.kind === K.TrueKeyword || node.kind === K.FalseKeyword) return { kind: 'literal', text: node.getText() };
  if (node.kind === K.NullKeyword) return { kind: 'keyword', name: 'null' };
  if (ts.isPrefixUnaryExpression(node) && node.operator === K.MinusToken) {
    const operand = readLiteral(node.operand);
    if (operand.kind === 'literal') return { kind: 'literal', text: `-${operand.text}` };
  }
  return { kind: 'unknown', text: node.getText() };
}

/** Reads a name and registers it to be resolved. */
export function readReference(
  name: ts.Node,
  typeArguments: readonly ts.Node[] | undefined,
  scope: Scope,
  how: Partial<Mention> = {},
): Reference {
  const reference: Reference = {
    kind: 'reference',
    name: name.getText(),
    arguments: typeArguments?.map((argument) => readType(argument, scope)) ?? [],
  };
  scope.mention({ reference, parts: partsOf(name), ...how });
  return reference;
}

/** Reads the parameters and result of anything callable. */
export function readSignature(node: ts.SignatureDeclaration, outer: Scope): Signature {
  const scope = within(outer, node.typeParameters);
  const [first] = node.parameters;
  const self = first && ts.isIdentifier(first.name) && first.name.text === 'this' ? first : undefined;
  const inferred = !node.type && 'body' in node && node.body !== undefined;
  return {
    typeParameters: readTypeParameters(node.typeParameters, scope),
    ...(self && { this: readType(self.type, scope) }),
    parameters: [...node.parameters].slice(self ? 1 : 0).map((parameter, index): Parameter => ({
      name: ts.isIdentifier(parameter.name) ? parameter.name.text : `arg${index}`,
      type: readType(parameter.type, scope),
      ...flag('optional', parameter.questionToken ?? parameter.initializer),
      ...flag('rest', parameter.dotDotDotToken),
    })),
    returns: ts.isConstructorDeclaration(node)
      ? { kind: 'keyword', name: 'this' }
      : inferred
        ? { kind: 'unknown', text: 'any' }
        : readType(node.type, scope),
  };
}

/** Reads type parameters, in a scope that has them already. */
export function readTypeParameters(
  nodes: readonly ts.TypeParameterDeclaration[] | undefined,
  scope: Scope,
): TypeParameter[] {
  return nodes?.map((node) => readTypeParameter(node, scope)) ?? [];
}

function readTypeParameter(node: ts.TypeParameterDeclaration, scope: Scope): TypeParameter {
  return {
    name: node.name.text,
    ...(node.constraint && { constraint: readType(node.constraint, scope) }),
    ...(node.defaultType && { default: readType(node.defaultType, scope) }),
    ...flag('const', node.modifierFlags & ts.ModifierFlags.Const),
    ...flag('in', node.modifierFlags & ts.ModifierFlags.In),
    ...flag('out', node.modifierFlags & ts.ModifierFlags.Out),
  };
}

function readQuery(name: ts.Node, typeArguments: readonly ts.Node[] | undefined, scope: Scope): Type {
  const path: string[] = [];
  return { kind: 'typeof', target: readReference(name, typeArguments, scope, { path }), path };
}

function readImportType(node: ts.ImportTypeNode, scope: Scope): Type {
  const module = ts.isLiteralTypeNode(node.argument) ? node.argument.literal : node.argument;
  const parts = node.qualifier ? [module, ...partsOf(node.qualifier)] : [node];
  const path: string[] = [];
  const reference = readReference(module, node.typeArguments, scope, { parts, ...(node.isTypeOf && { path }) });
  reference.name = `import(${reference.name})${node.qualifier ? `.${node.qualifier.getText()}` : ''}`;
  return node.isTypeOf ? { kind: 'typeof', target: reference, path } : reference;
}

function readMapped(node: ts.MappedTypeNode, outer: Scope): Type {
  const scope = within(outer, [node.typeParameter]);
  return {
    kind: 'mapped',
    parameter: readTypeParameter(node.typeParameter, outer),
    ...(node.nameType && { as: readType(node.nameType, scope) }),
    type: readType(node.type, scope),
    ...(node.questionToken && { optional: signOf(node.questionToken) }),
    ...(node.readonlyToken && { readonly: signOf(node.readonlyToken) }),
  };
}

function signOf(token: ts.Node): '+' | '-' {
  return token.kind === K.MinusToken ? '-' : '+';
}

function readElement(node: ts.Node, scope: Scope): TupleElement {
  if (ts.isOptionalTypeNode(node)) return { type: readType(node.type, scope), optional: true };
  if (ts.isRestTypeNode(node)) return { type: readType(node.type, scope), rest: true };
  if (!ts.isNamedTupleMember(node)) return { type: readType(node, scope) };
  return {
    type: readType(node.type, scope),
    name: node.name.text,
    ...flag('optional', node.questionToken),
    ...flag('rest', node.dotDotDotToken),
  };
}

/** The `infer` declarations that belong to one `extends` clause, and not to a conditional type inside it. */
function inferredIn(node: ts.Node, found: ts.TypeParameterDeclaration[] = []): ts.TypeParameterDeclaration[] {
  if (ts.isInferTypeNode(node)) found.push(node.typeParameter);
  node.forEachChild((child) => {
    if (!ts.isConditionalTypeNode(node) || child !== node.extendsType) inferredIn(child, found);
  });
  return found;
}

function partsOf(name: ts.Node): ts.Node[] {
  if (ts.isQualifiedName(name)) return [...partsOf(name.left), name.right];
  return ts.isPropertyAccessExpression(name) ? [...partsOf(name.expression), name.name] : [name];
}

type Shape = Pick<Member, 'kind' | 'name' | 'computed' | 'type' | 'key' | 'signature' | 'optional'>;

/** Reads the members of a class, an interface or an object type. */
export function readMembers(nodes: readonly ts.Node[], ofClass: boolean, scope: Scope): Member[] {
  const declared = withoutImplementations(nodes).flatMap((node) =>
    ts.isConstructorDeclaration(node) ? [node, ...node.parameters.filter(isParameterProperty)] : [node],
  );
  return declared.flatMap((node) => {
    const shape = readShape(node, scope);
    if (!shape) return [];
    const { modifierFlags = 0, name } = node as Partial<ts.PropertyDeclaration>;
    const member: Member = {
      ...shape,
      ...flag('readonly', modifierFlags & ts.ModifierFlags.Readonly),
      ...flag('static', modifierFlags & ts.ModifierFlags.Static),
      ...flag('abstract', modifierFlags & ts.ModifierFlags.Abstract),
      ...flag('protected', modifierFlags & ts.ModifierFlags.Protected),
      ...levelOf(node, { policy: scope.policy, owner: { contract: scope.owner, isClass: ofClass } }).contract,
      tags: tagsOf(node),
      location: scope.locate(name ?? node),
      text: textWithoutBody(node),
    };
    scope.found(node, member);
    return member;
  });
}

/** A member's name without quotes. `['a']` is `a`; any other computed name keeps its brackets. */
export function readName(name: ts.PropertyName, scope: Scope): Pick<Member, 'name' | 'computed'> {
  if (!ts.isComputedPropertyName(name)) return { name: name.text };
  const { expression } = name;
  if (ts.isStringLiteral(expression) || ts.isNumericLiteral(expression)) return { name: expression.text };
  return { name: `[${expression.getText()}]`, computed: readReference(expression, [], scope, { path: [] }) };
}

function readShape(node: ts.Node, scope: Scope): Shape | undefined {
  if (ts.isPropertySignatureDeclaration(node) || ts.isPropertyDeclaration(node)) {
    return { kind: 'property', ...readName(node.name, scope), type: readValueType(node, scope), ...optional(node) };
  }
  if (ts.isMethodSignatureDeclaration(node) || ts.isMethodDeclaration(node)) {
    return { kind: 'method', ...readName(node.name, scope), signature: readSignature(node, scope), ...optional(node) };
  }
  if (ts.isGetAccessorDeclaration(node))
    return { kind: 'getter', ...readName(node.name, scope), type: readType(node.type, scope) };
  if (ts.isSetAccessorDeclaration(node)) {
    return { kind: 'setter', ...readName(node.name, scope), type: readType(node.parameters[0]?.type, scope) };
  }
  if (ts.isConstructorDeclaration(node))
    return { kind: 'constructor', name: 'constructor', signature: readSignature(node, scope) };
  if (ts.isCallSignatureDeclaration(node)) return { kind: 'call', name: '()', signature: readSignature(node, scope) };
  if (ts.isConstructSignatureDeclaration(node))
    return { kind: 'construct', name: 'new()', signature: readSignature(node, scope) };
  if (ts.isIndexSignatureDeclaration(node)) {
    const key = node.parameters[0]?.type;
    return {
      kind: 'index',
      name: `[${key?.getText() ?? ''}]`,
      key: readType(key, scope),
      type: readType(node.type, scope),
    };
  }
  if (ts.isParameterDeclaration(node)) {
    return {
      kind: 'property',
      name: node.name.getText(),
      type: readType(node.type, scope),
      ...flag('optional', node.questionToken),
    };
  }
  return undefined;
}

function optional({ postfixToken }: { postfixToken?: ts.Node | undefined }): Pick<Member, 'optional'> {
  return flag('optional', postfixToken?.kind === ts.SyntaxKind.QuestionToken);
}

function isParameterProperty({ modifierFlags }: ts.ParameterDeclaration): boolean {
  return (modifierFlags & ts.ModifierFlags.ParameterPropertyModifier) !== 0;
}
