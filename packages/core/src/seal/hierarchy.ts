import * as ts from 'typescript/ast';
import type { Declarations } from './program.js';
import { basesOf, descendants } from './syntax.js';

/** The statements of a file and of its namespaces. */
export function statementsIn(root: ts.Node): ts.Node[] {
  return descendants(root, (node) => ts.isModuleDeclaration(node) || ts.isModuleBlock(node));
}

export function classesIn(file: ts.SourceFile): ts.ClassDeclaration[] {
  return statementsIn(file).filter(ts.isClassDeclaration);
}

/** The declarations that share a declaration's name and symbol, itself included. */
export function mergedWith(declarations: Declarations, node: ts.Node): ts.Node[] {
  const { checker } = declarations;
  const symbol = checker.getSymbolOfNode(node);
  const merged = declarations.declarationsOf(symbol && checker.getMergedSymbol(symbol));
  return merged.includes(node) ? merged : [node];
}

/** One of the package's classes, and the name by which a subclass gets at it. */
export interface Parent {
  node: ts.ClassDeclaration;
  /** The heritage expression, or the operand of a `typeof` in the type of `via`. */
  name: ts.Node;
  /** The variable that the subclass extends, as the compiler writes a mixin. */
  via?: ts.VariableDeclaration;
}

const parents = new WeakMap<ts.Node, Parent[]>();

/** The package's own classes that a class extends directly. */
export function parentsOf(declarations: Declarations, node: ts.ClassDeclaration): Parent[] {
  const named = (name: ts.Node, seen: readonly ts.Node[]): Parent[] =>
    declarations.declarationsOf(declarations.resolve(name)).flatMap((target): Parent[] => {
      if (ts.isClassDeclaration(target)) return [{ node: target, name }];
      if (!ts.isVariableDeclaration(target) || seen.includes(target)) return [];
      return descendants(target, (inner) => !ts.isTypeLiteralNode(inner))
        .filter(ts.isTypeQueryNode)
        .flatMap(({ exprName }) => named(exprName, [...seen, target]))
        .map((parent) => ({ via: target, ...parent }));
    });
  const found = parents.get(node) ?? basesOf(node).flatMap(({ expression }) => named(expression, []));
  parents.set(node, found);
  return found;
}

/** A class, and then its ancestors in the package. */
export function lineage(declarations: Declarations, node: ts.ClassDeclaration): ts.ClassDeclaration[] {
  const found = new Set([node]);
  for (const each of found) for (const parent of parentsOf(declarations, each)) found.add(parent.node);
  return [...found];
}
