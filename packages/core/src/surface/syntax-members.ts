import * as ts from 'typescript/ast';
import { contractOf } from '../access/contract.js';
import { tagsOf } from '../compiler/doc-comment.js';
import type { Member } from './model.js';
import { flag, readReference, readSignature, readType, readValueType, type Scope } from './syntax-types.js';

type Shape = Pick<Member, 'kind' | 'name' | 'computed' | 'type' | 'key' | 'signature' | 'optional'>;

/** Reads the members of a class (`member`), or of an interface or object type (`other`). */
export function readMembers(nodes: readonly ts.Node[], kind: 'member' | 'other', scope: Scope): Member[] {
  const declared = withoutImplementations(nodes).flatMap((node) =>
    ts.isConstructorDeclaration(node) ? [node, ...node.parameters.filter(isParameterProperty)] : [node],
  );
  return declared.flatMap((node) => {
    const shape = readShape(node, scope);
    if (!shape) return [];
    const { modifierFlags = 0, name } = node as Partial<ts.PropertyDeclaration>;
    const tags = tagsOf(node);
    const abstract = (modifierFlags & ts.ModifierFlags.Abstract) !== 0;
    const member: Member = {
      ...shape,
      ...flag('readonly', modifierFlags & ts.ModifierFlags.Readonly),
      ...flag('static', modifierFlags & ts.ModifierFlags.Static),
      ...flag('abstract', abstract),
      ...flag('protected', modifierFlags & ts.ModifierFlags.Protected),
      ...contractOf({
        kind: shape.kind === 'constructor' ? 'other' : kind,
        tags,
        policy: scope.policy,
        owner: scope.owner,
        abstract,
        private: (modifierFlags & ts.ModifierFlags.Private) !== 0 || name?.kind === ts.SyntaxKind.PrivateIdentifier,
      }),
      tags,
      location: scope.locate(name ?? node),
      text: textWithoutBody(node),
    };
    scope.found(node, member);
    return member;
  });
}

/** In a published source file, the implementation that follows overloads is no signature of its own. */
export function withoutImplementations<T extends ts.Node>(nodes: readonly T[]): T[] {
  const nameOf = (node: ts.Node): string | undefined => (node as Partial<ts.MethodDeclaration>).name?.getText();
  return [...nodes].filter((node, index) => {
    const previous = nodes[index - 1];
    return !(bodyOf(node) && previous?.kind === node.kind && !bodyOf(previous) && nameOf(previous) === nameOf(node));
  });
}

/** A declaration's source, up to any function body. */
export function textWithoutBody(node: ts.Node): string {
  return node.getSourceFile().text.slice(node.getStart(), bodyOf(node)?.pos ?? node.end);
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

function bodyOf(node: ts.Node): ts.Node | undefined {
  return (node as Partial<ts.MethodDeclaration>).body;
}
