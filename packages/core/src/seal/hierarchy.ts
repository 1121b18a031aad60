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

/** The operands of `typeof` in a variable's type. The compiler declares a mixin or an alias of a class that way. */
export function valuesIn(variable: ts.VariableDeclaration): ts.Node[] {
  return descendants(variable, (node) => !ts.isTypeLiteralNode(node))
    .filter(ts.isTypeQueryNode)
    .map(({ exprName }) => exprName);
}

const known = new WeakMap<ts.Node, ts.Node | undefined>();

/** The package's own class or variable that a name stands for. */
export function valueNamed(declarations: Declarations, name: ts.Node): ts.Node | undefined {
  if (!known.has(name)) {
    const targets = declarations.declarationsOf(declarations.resolve(name));
    known.set(
      name,
      targets.find((target) => ts.isClassDeclaration(target) || ts.isVariableDeclaration(target)),
    );
  }
  return known.get(name);
}

/** A class, and then its ancestors in the package. */
export function lineage(declarations: Declarations, node: ts.ClassDeclaration): ts.ClassDeclaration[] {
  const found = new Set<ts.Node>([node]);
  for (const each of found) {
    const names = ts.isVariableDeclaration(each)
      ? valuesIn(each)
      : basesOf(each as ts.ClassDeclaration).map(({ expression }) => expression);
    for (const name of names) found.add(valueNamed(declarations, name) ?? node);
  }
  return [...found].filter(ts.isClassDeclaration);
}
