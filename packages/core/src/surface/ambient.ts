// What a package declares outside its own modules: globals, and `declare module` blocks.
import * as ts from 'typescript/ast';
import type { Checker } from 'typescript/sync';
import type { Binding } from './model.js';
import type { SymbolTable } from './symbol-table.js';

/** The statements of a file that declare globals. */
export function globalsIn(file: ts.SourceFile): ts.Statement[] {
  return [...file.statements].flatMap((node) => {
    if (ts.isModuleDeclaration(node) && node.name.getText() === 'global') return statementsOf(node);
    return file.externalModuleIndicator ? [] : [node];
  });
}

/** The `declare module` blocks of a file, apart from those that add to a file of the package. */
export function modulesIn(file: ts.SourceFile): ts.ModuleDeclaration[] {
  return [...file.statements]
    .filter(ts.isModuleDeclaration)
    .filter(({ name }) => ts.isStringLiteral(name) && !name.text.startsWith('.'));
}

export function statementsOf({ body }: ts.ModuleDeclaration): ts.Statement[] {
  return body && ts.isModuleBlock(body) ? [...body.statements] : [];
}

/** Registers what some statements declare. */
export function bindDeclared(statements: readonly ts.Statement[], checker: Checker, table: SymbolTable): Binding[] {
  const names = statements
    .flatMap((node): readonly ts.Node[] =>
      ts.isVariableStatement(node) ? [...node.declarationList.declarations] : [node],
    )
    .flatMap((node) => (node as Partial<ts.ClassDeclaration>).name ?? [])
    .filter(ts.isIdentifier);
  const symbols = names.length === 0 ? [] : table.aliases.resolve(checker.getSymbolAtLocation(names));
  return [...new Set(symbols)].flatMap((symbol) =>
    symbol ? [{ name: symbol.name, symbol: table.add(symbol).id }] : [],
  );
}
