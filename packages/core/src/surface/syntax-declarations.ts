import * as ts from 'typescript/ast';
import type { Checker } from 'typescript/sync';
import { levelOf } from '../levels/levels.js';
import { tagsOf } from '../levels/written.js';
import type { Declaration, EnumMember } from './model.js';
import { textWithoutBody } from './syntax-bodies.js';
import { flag, within, type Scope } from './syntax-scope.js';
import {
  readMembers,
  readName,
  readReference,
  readSignature,
  readType,
  readTypeParameters,
  readValueType,
} from './syntax-types.js';
import type { Reference, Written } from './types.js';

/** Reads one declaration of a symbol. The members of an interface that is merged with a class are the class's. */
export function readDeclaration(
  node: ts.Node,
  ofClass: boolean,
  outer: Scope,
  checker: Checker,
): Declaration | undefined {
  const { name, typeParameters: declared } = node as Partial<ts.ClassDeclaration>;
  const scope = within(outer, declared);
  const written = (text: string): Written => ({ tags: tagsOf(node), location: scope.locate(name ?? node), text });
  const head = (bodyStart: number): Written =>
    written(
      node
        .getSourceFile()
        .text.slice(node.getStart(), bodyStart)
        .replace(/\s*\{$/, ''),
    );

  if (ts.isSourceFile(node)) {
    return {
      kind: 'namespace',
      tags: { levels: [] },
      location: { ...scope.locate(node), line: 1, column: 1 },
      text: '',
    };
  }
  if (ts.isModuleDeclaration(node)) return { kind: 'namespace', ...head(node.name.end) };
  if (ts.isFunctionDeclaration(node))
    return { kind: 'function', signature: readSignature(node, outer), ...written(textWithoutBody(node)) };
  if (ts.isTypeAliasDeclaration(node)) {
    return {
      kind: 'type',
      typeParameters: readTypeParameters(declared, scope),
      type: readType(node.type, scope),
      ...written(node.getText()),
    };
  }
  if (ts.isVariableDeclaration(node)) {
    const constant = node.parent.flags & ts.NodeFlags.Const;
    return {
      kind: 'variable',
      type: readValueType(node, scope),
      ...flag('const', constant),
      ...written(`${constant ? 'const' : 'let'} ${node.getText()};`),
    };
  }
  if (ts.isExportAssignment(node)) {
    const initializer = node.expression;
    const path: string[] = [];
    const type = ts.isPropertyAccessExpression(initializer)
      ? { kind: 'typeof' as const, target: readReference(initializer, [], scope, { path }), path }
      : readValueType({ initializer }, scope);
    return { kind: 'variable', type, const: true, ...written(node.getText()) };
  }
  if (ts.isEnumDeclaration(node)) {
    return {
      kind: 'enum',
      members: node.members.map((member) => readEnumMember(member, scope, checker)),
      ...flag('const', node.modifierFlags & ts.ModifierFlags.Const),
      ...head(node.name.end),
    };
  }
  if (!ts.isClassDeclaration(node) && !ts.isInterfaceDeclaration(node)) return undefined;
  const shape = {
    typeParameters: readTypeParameters(declared, scope),
    extends: readHeritage(node, ts.SyntaxKind.ExtendsKeyword, scope),
    members: readMembers(node.members, ofClass, scope),
    ...head(node.members.pos),
  };
  if (ts.isInterfaceDeclaration(node)) return { kind: 'interface', ...shape };
  return {
    kind: 'class',
    ...shape,
    implements: readHeritage(node, ts.SyntaxKind.ImplementsKeyword, scope),
    ...flag('abstract', node.modifierFlags & ts.ModifierFlags.Abstract),
  };
}

function readHeritage(
  node: ts.ClassDeclaration | ts.InterfaceDeclaration,
  token: ts.SyntaxKind,
  scope: Scope,
): Reference[] {
  const clause = node.heritageClauses?.find((candidate) => candidate.token === token);
  return (
    clause?.types.map((base) =>
      readReference(ts.isTypeReferenceNode(base) ? base.typeName : base.expression, base.typeArguments, scope, {
        inherited: true,
      }),
    ) ?? []
  );
}

function readEnumMember(node: ts.EnumMember, scope: Scope, checker: Checker): EnumMember {
  const { initializer } = node;
  const value =
    initializer && ts.isStringLiteral(initializer)
      ? initializer.text
      : initializer && ts.isNumericLiteral(initializer)
        ? Number(initializer.text)
        : checker.getConstantValue(node);
  return {
    name: readName(node.name, scope).name,
    ...(value === undefined ? {} : { value }),
    ...levelOf(node, { policy: scope.policy, owner: { contract: scope.owner, isClass: false } }).contract,
    tags: tagsOf(node),
    location: scope.locate(node.name),
    text: node.getText(),
  };
}
