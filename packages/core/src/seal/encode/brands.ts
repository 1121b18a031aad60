// A sealed interface requires a member that no value can have. Its key is a string and not a unique symbol, so that
// any file can state it without an import, both halves of a dual package agree, and consumers' declarations can name it.
import * as ts from 'typescript/ast';
import { SymbolFlags, TypeFlags, type Checker, type Type } from 'typescript/sync';
import { isTaggedClosed } from '../../levels/levels.js';
import { mergedWith, statementsIn } from '../hierarchy.js';
import type { Declarations } from '../program.js';
import { descendants, has, pathOf } from '../syntax.js';
import type { ClassPlan } from './classes.js';
import type { Writer } from './writer.js';

/** Brands the sealed interfaces and whatever of the package's satisfied them, and counts the interfaces. */
export function brandInterfaces(writer: Writer, plans: ReadonlyMap<ts.Node, ClassPlan>, packageName: string): number {
  const { declarations } = writer;
  const { checker } = declarations;
  const statements = declarations.files.flatMap(statementsIn);
  const sealed = statements
    .filter(ts.isInterfaceDeclaration)
    .filter(isTaggedClosed)
    .filter((node) => {
      const merged = mergedWith(declarations, node);
      return !merged.some(ts.isClassDeclaration) && merged.find(isTaggedClosed) === node;
    });
  if (sealed.length === 0) return 0;

  const owners = [...[...plans.values()].map(({ node }) => node), ...sealed];
  const produced = statements.flatMap((statement) => producedTypes(statement, plans.get(statement)));
  const candidates = [...owners, ...produced];
  const types = new Map<ts.Node, Type>(candidates.map((node) => [node, typeOf(checker, node)]));
  const members = new Map(
    [...types].map(([node, type]) => [node, new Set(checker.getPropertiesOfType(type).map(({ name }) => name))]),
  );
  const brands = new Map<ts.Node, Set<string>>(candidates.map((node) => [node, new Set()]));
  for (const target of sealed) {
    const key = JSON.stringify(`~${pathOf(target)} is sealed outside ${packageName}`);
    const type = types.get(target) as Type;
    const required = checker.getPropertiesOfType(type).filter(({ flags }) => !(flags & SymbolFlags.Optional));
    for (const [node, candidate] of types) {
      if (!required.every(({ name }) => members.get(node)?.has(name))) continue;
      // Everything satisfies an interface that requires nothing, so there only a declared relation counts.
      const satisfies =
        node === target ||
        (ts.isClassDeclaration(node) && declares(declarations, node, target)) ||
        (required.length > 0 && isAssignable(checker, candidate, type, target));
      const isBranded = ts.isTypeReferenceNode(node) && carriesOwnBrand(declarations, node, target);
      if (satisfies && !isBranded) brands.get(node)?.add(key);
    }
  }

  for (const [node, keys] of brands) {
    const inherited = plans.get(node)?.ancestors.flatMap((ancestor) => [...(brands.get(ancestor.node) ?? [])]) ?? [];
    const own = [...keys].filter((key) => !inherited.includes(key)).map((key) => `readonly ${key}: never;`);
    if (ts.isTypeReferenceNode(node) && own.length > 0) writer.intersect(node, own.join(' '));
    else for (const brand of own) writer.addMember(node as ts.InterfaceDeclaration, brand);
  }
  return sealed.length;
}

function typeOf(checker: Checker, node: ts.Node): Type {
  const symbol = ts.isTypeNode(node) ? undefined : checker.getSymbolOfNode(node);
  return symbol ? checker.getDeclaredTypeOfSymbol(checker.getMergedSymbol(symbol)) : checker.getTypeAtLocation(node);
}

/**
 * The types of the values that only the package makes: its constants, and what its functions return. An open
 * interface that has a sealed one's shape must stay buildable, so it is branded here and not where it is declared.
 */
function producedTypes(statement: ts.Node, plan: ClassPlan | undefined): ts.Node[] {
  const within = (type: ts.Node | undefined): ts.Node[] => {
    if (!type) return [];
    if (ts.isTypeLiteralNode(type)) return [type, ...type.members.flatMap(resultOf)];
    if (ts.isTypeReferenceNode(type)) {
      const isContainer = /^(?:Promise|Readonly(?:Array|Set)|Iterable)$/.test(type.typeName.getText());
      return isContainer ? within(type.typeArguments?.[0]) : [type];
    }
    if (ts.isFunctionTypeNode(type)) return within(type.type);
    const wrappers = [ts.isUnionTypeNode, ts.isArrayTypeNode, ts.isTupleTypeNode, ts.isParenthesizedTypeNode];
    const isWrapper = wrappers.some((is) => is(type)) || /^readonly\b/.test(type.getText());
    const inner = isWrapper ? descendants(type, () => false).flatMap(within) : [];
    // `A & B[]` would bind the wrong way.
    return ts.isArrayTypeNode(type)
      ? inner.filter((node) => node.parent !== type || ts.isTypeLiteralNode(node))
      : inner;
  };
  const resultOf = (node: ts.Node): ts.Node[] => within((node as { type?: ts.Node }).type);
  if (ts.isFunctionDeclaration(statement)) return resultOf(statement);
  if (ts.isVariableStatement(statement)) return statement.declarationList.declarations.flatMap(resultOf);
  const isFixed = (member: ts.Node): boolean =>
    has(member, 'static') || (plan?.closed === true && !plan.inheritable && plan.ancestors.length === 0);
  return plan?.node.members.filter((member) => isFixed(member) && isResult(member)).flatMap(resultOf) ?? [];
}

function isResult(member: ts.Node): boolean {
  return ts.isMethodDeclaration(member) || has(member, 'readonly');
}

/** Whether a type extends or implements an interface, at any remove. */
function declares(declarations: Declarations, node: ts.Node, target: ts.Node): boolean {
  const seen = new Set([node]);
  for (const each of seen) {
    const clauses = (each as ts.ClassDeclaration).heritageClauses ?? [];
    const names = clauses.flatMap(({ types }) => types.flatMap((type) => descendants(type, () => false).slice(0, 1)));
    if (ts.isTypeReferenceNode(each)) names.push(each.typeName);
    if (ts.isTypeAliasDeclaration(each)) seen.add(each.type);
    if (ts.isIntersectionTypeNode(each)) for (const type of each.types) seen.add(type);
    for (const name of names)
      for (const base of declarations.declarationsOf(declarations.resolve(name))) seen.add(base);
  }
  return seen.has(target);
}

/** Whether what a reference names gets the brand by itself, or is a type parameter, which the consumer chooses. */
function carriesOwnBrand(declarations: Declarations, reference: ts.TypeReferenceNode, target: ts.Node): boolean {
  const named = declarations.declarationsOf(declarations.resolve(reference.typeName));
  return (
    declares(declarations, reference, target) ||
    named.length === 0 ||
    named.some((node) => ts.isClassDeclaration(node) || ts.isTypeParameterDeclaration(node) || isTaggedClosed(node))
  );
}

/** A generic interface is satisfied for some type arguments, so members that mention its parameters need only exist. */
function isAssignable(checker: Checker, source: Type, type: Type, target: ts.InterfaceDeclaration): boolean {
  if (source.flags & (TypeFlags.Any | TypeFlags.Never)) return false;
  const parameters = target.typeParameters?.map(({ name }) => name.text);
  if (!parameters) return checker.isTypeAssignableTo(source, type);
  return checker.getPropertiesOfType(type).every((property) => {
    const wanted = checker.getTypeOfSymbol(property);
    if (
      checker
        .typeToString(wanted)
        .split(/[^\w$]+/)
        .some((word) => parameters.includes(word))
    )
      return true;
    const given = checker.getTypeOfPropertyOfType(source, property.name);
    return !given || checker.isTypeAssignableTo(given, wanted);
  });
}
