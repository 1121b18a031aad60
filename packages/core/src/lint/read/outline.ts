import { SyntaxKind as K } from 'typescript/ast';
import { isImplementation, kindOf, memberNodesOf, nameNodeOf } from '../../syntax/declarations.js';
import type { Declaration, Mention } from '../model/facts.js';
import type { Declarations } from './declarations.js';
import {
  childrenOf,
  closest,
  descendants,
  isCast,
  isClass,
  lastName,
  unwrap,
  type Syntax,
} from '../../syntax/nodes.js';

/** What a declaration file will say of a declaration and its members, as far as syntax tells. */
export interface Outline {
  /** The names that are spelled out. Those with one key mean one thing. */
  written: { subject: Declaration; node: Syntax; as: Mention['as']; key: string }[];
  /** The parts for which the compiler will write a type. */
  inferred: { subject: Declaration; node: Syntax }[];
}

/** Whose signature is being read, and the type parameters that are in scope. */
interface Context {
  subject: Declaration;
  bound: readonly (string | undefined)[];
}

const LITERALS = new Set([K.StringLiteral, K.NumericLiteral, K.TrueKeyword, K.FalseKeyword, K.TemplateExpression]);
const FUNCTIONS = new Set([K.ArrowFunction, K.FunctionExpression]);
const RETURNING = new Set([...FUNCTIONS, K.FunctionDeclaration, K.MethodDeclaration, K.GetAccessor]);

export function outlineOf(root: Syntax, declarations: Declarations): Outline {
  const outline: Outline = { written: [], inferred: [] };
  const infer = (node: Syntax, { subject }: Context): void => void outline.inferred.push({ subject, node });
  const write = (name: Syntax, as: Mention['as'], { subject }: Context): void =>
    void outline.written.push({ subject, node: lastName(name), as, key: `${subject.file} ${as} ${keyOf(name)}` });

  function readDeclaration(node: Syntax, bound: Context['bound']): void {
    if (node.kind === K.ModuleDeclaration || node.kind === K.EnumDeclaration) return;
    if (isImplementation(node)) return;
    const subject = declarations.of(node);
    if (subject.private) return;
    const outer = { subject, bound };
    if (node.name?.kind === K.ComputedPropertyName) readType(node.name, outer);
    if (node.parameters) return readSignature(node, outer);
    const context = bind(node.typeParameters, outer);
    for (const part of [...(node.typeParameters ?? []), ...(node.heritageClauses ?? [])]) readType(part, context);
    if (node.members) for (const member of memberNodesOf(node)) readDeclaration(member, context.bound);
    else if (node.type) readType(node.type, context);
    else readValue(node, context);
  }

  function readValue(node: Syntax, context: Context): void {
    const assigned = node.kind === K.ExportAssignment ? node.expression : node.right;
    const value = assigned ?? node.initializer;
    if (value && FUNCTIONS.has(value.kind)) readSignature(value, context);
    else if (value?.type && isCast(value) && value.type.typeName?.text !== 'const') readType(value.type, context);
    else if (!value || !LITERALS.has(value.kind)) infer(assigned ?? nameNodeOf(node), context);
  }

  function readSignature(node: Syntax, outer: Context): void {
    const context = bind(node.typeParameters, outer);
    for (const part of node.typeParameters ?? []) readType(part, context);
    for (const parameter of node.parameters ?? []) {
      if (parameter.type) readType(parameter.type, context);
      else if (parameter.initializer && !LITERALS.has(parameter.initializer.kind)) infer(parameter, context);
    }
    if (node.type) readType(node.type, context);
    else if (node.body && RETURNING.has(node.kind)) infer(node, context);
  }

  function readType(node: Syntax, outer: Context): void {
    const { kind, parent } = node;
    // A member of an object type can have a tag of its own.
    if (parent.kind === K.TypeLiteral && kindOf(node)) return readDeclaration(node, outer.bound);
    const name = nameIn(node);
    if (name && lastName(name).kind !== K.Identifier && parent.kind === K.HeritageClause) {
      if (!isClass(unwrap(name))) infer(name, outer);
    } else if (name && !(name.kind === K.Identifier && outer.bound.includes(name.text))) {
      write(
        name,
        kind === K.TypeQuery || kind === K.ComputedPropertyName || kind === K.LiteralType ? 'value' : 'type',
        outer,
      );
    }
    const context = bind(typeParametersOf(node), outer);
    node.forEachChild((child) => void (child !== name && child.kind !== K.Identifier && readType(child, context)));
  }

  readDeclaration(root, []);
  return outline;
}

/** The name that a piece of type syntax refers by, if any. In `Cart['total']`, the string is one. */
function nameIn(node: Syntax): Syntax | undefined {
  switch (node.kind) {
    case K.TypeReference:
      return node.typeName;
    case K.ImportType:
      return node.qualifier;
    case K.TypeQuery:
      return node.exprName;
    case K.ExpressionWithTypeArguments:
    case K.ComputedPropertyName:
      return node.expression;
    case K.LiteralType:
      return node.parent.kind === K.IndexedAccessType ? childrenOf(node)[0] : undefined;
    default:
      return undefined;
  }
}

function typeParametersOf(node: Syntax): readonly Syntax[] | undefined {
  if (node.kind === K.FunctionType || node.kind === K.ConstructorType) return node.typeParameters;
  if (node.kind === K.MappedType) return childrenOf(node).filter(({ kind }) => kind === K.TypeParameter);
  if (node.kind !== K.ConditionalType || !node.extendsType) return undefined;
  return descendants(node.extendsType).filter(({ parent }) => parent.kind === K.InferType);
}

function bind(parameters: readonly Syntax[] | undefined, context: Context): Context {
  if (!parameters?.length) return context;
  return { subject: context.subject, bound: [...context.bound, ...parameters.map(({ name }) => name?.text)] };
}

/** A type's name means the same throughout its scope. Any other name may be a parameter's, and stands for itself. */
function keyOf(name: Syntax): string {
  if (name.parent.kind !== K.TypeReference) return String(name.pos);
  const scope = closest(name, ({ kind }) => kind === K.ModuleBlock || kind === K.Block);
  return `${scope?.pos} ${spell(name)}`;
}

function spell({ kind, left, right, text }: Syntax): string {
  return kind === K.QualifiedName && left && right ? `${spell(left)}.${spell(right)}` : (text ?? '');
}
