import { SyntaxKind as K } from 'typescript/ast';
import type { Symbol } from 'typescript/sync';
import type { Declaration, Mention } from '../model/facts.js';
import { kindOf, memberNodesOf, nameNodeOf } from './declarations.js';
import { InferredTypes, type Named } from './inferred-types.js';
import type { Reader } from './reader.js';
import { anyOf } from './restricted-names.js';
import { childrenOf, closest, isCast, isClass, lastName, unwrap, type Syntax } from './syntax.js';

/** A name that a signature spells out. */
interface Written {
  subject: Declaration;
  node: Syntax;
  as: Mention['as'];
}

/** What the declaration file will say of a declaration, found by syntax. */
interface Outline {
  written: Written[];
  /** Those parts for which the compiler will write a type. */
  inferred: { subject: Declaration; node: Syntax }[];
}

const LITERALS = new Set([K.StringLiteral, K.NumericLiteral, K.TrueKeyword, K.FalseKeyword, K.TemplateExpression]);
const FUNCTIONS = new Set([K.ArrowFunction, K.FunctionExpression]);
const RETURNING = new Set([...FUNCTIONS, K.FunctionDeclaration, K.MethodDeclaration, K.GetAccessor]);

/** Reads what declarations name in their signatures, bases, constraints and inferred types. */
export class Signatures {
  readonly #reader: Reader;
  readonly #inferred: InferredTypes;
  /** Within one scope a name means one thing, so it is asked about once. */
  readonly #symbols = new Map<string, Symbol | undefined>();

  constructor(reader: Reader) {
    this.#reader = reader;
    this.#inferred = new InferredTypes(reader);
  }

  /** For each declaration, its mentions and those of its members. */
  read(all: readonly Declaration[]): Mention[][] {
    const { declarations, checker, aliases } = this.#reader;
    const outlines = all.map((declaration) => {
      const outline: Outline = { written: [], inferred: [] };
      this.#declaration(declarations.nodeOf(declaration), outline);
      return outline;
    });
    const names = new Map(outlines.flatMap(({ written }) => written.map((name) => [keyOf(name), name.node] as const)));
    const unknown = [...names].filter(([key]) => !this.#symbols.has(key));
    const found = unknown.length > 0 ? checker.getSymbolAtLocation(unknown.map(([, node]) => node)) : [];
    aliases.resolve(found).forEach((symbol, index) => this.#symbols.set(unknown[index]?.[0] ?? '', symbol));
    const inferred = this.#inferred.namedBy(outlines.flatMap((outline) => outline.inferred.map(({ node }) => node)));
    return outlines.map((outline) => [
      ...outline.written.flatMap((name) =>
        this.#mention(name.subject, { symbol: this.#symbols.get(keyOf(name)), as: name.as }, name.node, false),
      ),
      ...outline.inferred.flatMap(({ subject, node }) =>
        (inferred.get(node) ?? []).flatMap((named) =>
          this.#mention(subject, named, nameNodeOf(declarations.nodeOf(subject)), true),
        ),
      ),
    ]);
  }

  #mention(subject: Declaration, { symbol, as }: Named, at: Syntax, inferred: boolean): Mention[] {
    const { declarations } = this.#reader;
    const unmeant = as === 'type' ? ['variable', 'function', 'namespace'] : ['interface', 'type'];
    const all = this.#reader.mayMatter(symbol) ? declarations.ofSymbol(symbol) : [];
    const meant = all.filter(({ kind }) => !unmeant.includes(kind));
    const targets = meant.length > 0 ? meant : all;
    // Of merged declarations, a hidden one adds to the others and is not named itself.
    const visible = targets.filter(({ contract }) => contract.visibility === 'public');
    return (visible.length > 0 ? visible : targets).map((target) => ({
      subject,
      target,
      as,
      inferred,
      get location() {
        return declarations.locate(at);
      },
    }));
  }

  #declaration(node: Syntax, outline: Outline): void {
    const { declarations } = this.#reader;
    if (node.kind === K.ModuleDeclaration || node.kind === K.EnumDeclaration) return;
    if (declarations.isImplementation(node)) return;
    const subject = declarations.of(node);
    if (subject.private) return;
    const value = node.kind === K.ExportAssignment ? node.expression : (node.initializer ?? node.right);
    if (node.name?.kind === K.ComputedPropertyName) this.#type(node.name, subject, outline);
    if (node.members) {
      for (const part of [...(node.typeParameters ?? []), ...(node.heritageClauses ?? [])])
        this.#type(part, subject, outline);
      for (const member of memberNodesOf(node)) this.#declaration(member, outline);
    } else if (node.parameters) this.#signature(node, subject, outline);
    else if (node.type)
      for (const part of [...(node.typeParameters ?? []), node.type]) this.#type(part, subject, outline);
    else if (value && FUNCTIONS.has(value.kind)) this.#signature(value, subject, outline);
    else if (value?.type && isCast(value) && value.type.getText() !== 'const') this.#type(value.type, subject, outline);
    else if (!value || !LITERALS.has(value.kind)) {
      const assigned = node.kind === K.ExportAssignment || node.kind === K.BinaryExpression;
      outline.inferred.push({ subject, node: assigned && value ? value : nameNodeOf(node) });
    }
  }

  #signature(node: Syntax, subject: Declaration, outline: Outline): void {
    for (const part of node.typeParameters ?? []) this.#type(part, subject, outline);
    for (const parameter of node.parameters ?? []) {
      if (parameter.type) this.#type(parameter.type, subject, outline);
      else if (parameter.initializer && !LITERALS.has(parameter.initializer.kind))
        outline.inferred.push({ subject, node: parameter });
    }
    if (node.type) this.#type(node.type, subject, outline);
    else if (node.body && RETURNING.has(node.kind)) outline.inferred.push({ subject, node });
  }

  #type(node: Syntax, subject: Declaration, outline: Outline): void {
    const write = (name: Syntax, as: Mention['as']): void =>
      void outline.written.push({ subject, node: lastName(name), as });
    // A member of an object type can have a tag of its own.
    if (node.parent.kind === K.TypeLiteral && kindOf(node)) return this.#declaration(node, outline);
    const name = node.typeName ?? node.qualifier;
    if (name && !isTypeParameter(name)) write(name, 'type');
    else if (node.exprName) write(node.exprName, 'value');
    else if (node.kind === K.LiteralType && node.parent.kind === K.IndexedAccessType)
      write(childrenOf(node)[0] ?? node, 'value');
    else if (node.expression && (node.kind === K.ExpressionWithTypeArguments || node.kind === K.ComputedPropertyName)) {
      const named = lastName(node.expression).kind === K.Identifier;
      if (named) write(node.expression, node.kind === K.ComputedPropertyName ? 'value' : 'type');
      else if (!isClass(unwrap(node.expression))) outline.inferred.push({ subject, node: node.expression });
      for (const child of childrenOf(node)) if (child !== node.expression) this.#type(child, subject, outline);
      return;
    }
    for (const child of childrenOf(node)) if (child.kind !== K.Identifier) this.#type(child, subject, outline);
  }
}

function keyOf({ node, as }: Written): string {
  const file = node.getSourceFile().fileName;
  const alone = node.parent.typeName === node || node.parent.expression === node;
  if (!alone) return `${file} ${node.pos}`;
  const scope = closest(node, ({ kind }) => kind === K.ModuleBlock || kind === K.Block);
  return `${file} ${scope?.pos} ${as} ${node.text}`;
}

/** Whether a name is that of a type parameter in scope, those of `infer` and of mapped types included. */
function isTypeParameter(name: Syntax): boolean {
  if (name.kind !== K.Identifier) return false;
  const { text = '' } = name;
  const declares = (scope: Syntax & { typeParameter?: Syntax | undefined }): boolean =>
    scope.kind === K.MappedType
      ? scope.typeParameter?.name?.text === text
      : scope.kind === K.ConditionalType
        ? new RegExp(`\\binfer\\s+${anyOf([text])}`).test(scope.getText())
        : (scope.typeParameters?.some((parameter) => parameter.name?.text === text) ?? false);
  return closest(name, declares) !== undefined;
}
