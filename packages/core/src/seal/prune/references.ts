import * as ts from 'typescript/ast';
import { SymbolFlags, type Symbol } from 'typescript/sync';
import type { Declarations } from '../program.js';
import { ancestry, descendants, isAmbientModule, isModule, nameNodeOf } from '../syntax.js';
import { isBinding } from './hidden.js';

/** One mention of something that the package declares or imports. */
export interface Reference {
  node: ts.Node;
  /** The declarations that it names. For an imported name, that is the import. */
  targets: ts.Node[];
}

/** Who names whom in a package's declarations. */
export class References {
  /** In types, heritage clauses and computed names. */
  readonly uses: Reference[] = [];
  /** The `Cart` of `ns.Cart` or `import('./cart.js').Cart`, where there is none. */
  readonly unresolved: ts.Node[] = [];
  /** Each import and export, with the declarations that it names: `undefined` where it names nothing at all. */
  readonly bindings = new Map<ts.Node, ts.Node[] | undefined>();

  constructor(readonly declarations: Declarations) {
    const { checker, files } = declarations;
    for (const file of files) {
      const nodes = descendants(file);
      const names = nodes.filter(isUse);
      for (const [index, symbol] of checker.getSymbolAtLocation(names).entries()) {
        const targets = declarations.declarationsOf(symbol);
        const node = names[index] as ts.Node;
        if (targets.length > 0) this.uses.push({ node, targets });
        else if (!symbol?.declarations.length && isQualified(node)) this.unresolved.push(node);
      }
      for (const binding of nodes.filter(isBinding)) {
        const alias = checker.getSymbolOfNode(binding);
        if (!alias || !(alias.flags & SymbolFlags.Alias)) continue;
        const target = checker.getImmediateAliasedSymbol(alias);
        const isResolved = target !== undefined && !checker.isUnknownSymbol(target);
        this.bindings.set(binding, isResolved ? declarations.declarationsOf(target) : undefined);
      }
    }
  }

  /** What a module exports. */
  exportsOf(module: ts.Node): readonly Symbol[] {
    const { checker } = this.declarations;
    const symbol = ts.isSourceFile(module)
      ? checker.getSymbolOfSourceFile(module.fileName)
      : checker.getSymbolAtLocation(module);
    return symbol ? checker.getExportsOfModule(symbol) : [];
  }

  /** The top-level declarations that a consumer can get at from the entry points, without passing what `isGone`. */
  reachable(entries: readonly string[], isGone: (node: ts.Node) => boolean): Set<ts.Node> {
    const edges = new Map<ts.Node, ts.Node[]>();
    const mentions = [...this.uses, ...[...this.bindings].map(([node, targets = []]) => ({ node, targets }))];
    for (const { node, targets } of mentions) {
      if (isGone(node)) continue;
      // `ns.Cart` reaches Cart, and not all of ns.
      if (isQualifier(node) && targets.every((target) => ts.isNamespaceImport(target))) continue;
      const from = unitOf(node);
      edges.set(from, edges.get(from) ?? []);
      edges.get(from)?.push(...targets);
    }
    const { files } = this.declarations;
    const reached = new Set<ts.Node>([
      ...files.filter(({ fileName }) => entries.includes(fileName)),
      ...files.flatMap((file) => file.statements.filter((statement) => !isModule(file) || isAmbientModule(statement))),
    ]);
    for (const unit of reached) {
      const next = ts.isSourceFile(unit)
        ? [
            ...this.exportsOf(unit).flatMap((symbol) => this.declarations.declarationsOf(symbol)),
            ...unit.statements.filter(ts.isExportAssignment),
          ]
        : (edges.get(unit) ?? []);
      for (const target of next) if (!isGone(target)) reached.add(unitOf(target));
    }
    return reached;
  }
}

/** The top-level statement, import or export that holds a node. */
export function unitOf(node: ts.Node): ts.Node {
  const holders = ancestry(node);
  const statement = holders.at(-2) ?? node;
  const isList = ts.isImportDeclaration(statement) || ts.isExportDeclaration(statement);
  return (isList && holders.find(isBinding)) || statement;
}

function isQualifier(node: ts.Node): boolean {
  const { parent } = node;
  return (
    (ts.isQualifiedName(parent) && parent.left === node) ||
    (ts.isPropertyAccessExpression(parent) && parent.expression === node)
  );
}

function isQualified(node: ts.Node): boolean {
  return ts.isImportTypeNode(node.parent) || (ts.isQualifiedName(node.parent) && node.parent.right === node);
}

function isUse(node: ts.Node): boolean {
  if (ts.isImportTypeNode(node)) return node.qualifier === undefined;
  if (!ts.isIdentifier(node)) return false;
  const { parent } = node;
  if (ts.isPropertyAccessExpression(parent)) return true;
  return nameNodeOf(parent) !== node && !isBinding(parent) && !ts.isBindingElement(parent);
}
