import * as ts from 'typescript/ast';
import type { Type } from 'typescript/sync';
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
function valuesIn(variable: ts.VariableDeclaration): ts.Node[] {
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

/** A class, and then its ancestors in the package. From a variable, the classes that it is made of. */
export function lineage(declarations: Declarations, node: ts.Node): ts.ClassDeclaration[] {
  const found = new Set<ts.Node>([node]);
  for (const each of found) {
    const names = ts.isVariableDeclaration(each)
      ? valuesIn(each)
      : basesOf(each as ts.ClassDeclaration).map(({ expression }) => expression);
    for (const name of names) found.add(valueNamed(declarations, name) ?? node);
  }
  return [...found].filter(ts.isClassDeclaration);
}

/** The nearest of the package's classes whose instance members a class inherits, through mixins and interfaces too. */
export function baseClassesOf(declarations: Declarations, node: ts.ClassDeclaration): ts.Node[] {
  const { checker } = declarations;
  const parts = mergedWith(declarations, node) as ts.ClassDeclaration[];
  const symbol = parts.some((part) => basesOf(part).length > 0) && checker.getSymbolOfNode(node);
  if (!symbol) return [];
  const found = new Set<ts.Node>();
  const types = new Set<Type>([checker.getDeclaredTypeOfSymbol(checker.getMergedSymbol(symbol))]);
  for (const type of types) {
    if (type.isIntersectionType()) for (const part of type.getTypes()) types.add(part);
    const named = type.getSymbol();
    const own = declarations.declarationsOf(named);
    const base = own.find((other) => ts.isClassDeclaration(other) && other !== node);
    if (base) found.add(base);
    else if (named && own.length > 0) {
      for (const above of checker.getDeclaredTypeOfSymbol(named).getBaseTypes() ?? []) types.add(above);
    }
  }
  return [...found];
}
