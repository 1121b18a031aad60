import * as ts from 'typescript/ast';
import { SignatureKind, SymbolFlags, type Checker, type Symbol, type Type } from 'typescript/sync';
import { batch, type Request } from '../compiler/batch.js';
import { hasModifier, keptFromConsumers, keyOf, titleOf } from './declarations.js';
import type { FileUses } from './model.js';
import type { Reading } from './offers.js';

/** The places in a file that may refer to the package, by how the compiler is asked about them. */
interface Sites {
  names: ts.Node[];
  shorthands: ts.Node[];
  /** A property of the type that a node has, or that it is expected to have. */
  properties: { name: string; of: ts.Node; expected: boolean }[];
  /** What follows each `new`. */
  constructions: ts.Node[];
  classes: ts.ClassLikeDeclaration[];
}

/**
 * Reads what files do with the package. `words` holds every word of the package's sources: a property by any other
 * name cannot be the package's, and asking about it would have the compiler check each assertion of a test.
 */
export function readUses(reading: Reading, files: readonly ts.SourceFile[], words: ReadonlySet<string>): FileUses[] {
  const all = files.map((file) => sitesIn(file, words));
  const answers = batch(reading.api, all, (sites) => ask(reading.checker, sites));
  reading.aliases.resolve(answers.flatMap(({ named }) => named));
  return all.map((sites, index) => usesAt(reading, sites, answers[index]!));
}

/** What most files need to know. */
interface Answers {
  named: (Symbol | undefined)[];
  constructed: Type[];
}

function* ask(checker: Checker, { names, constructions }: Sites): Request<Answers> {
  return {
    named: names.length > 0 ? yield* checker.getSymbolAtLocation.gen(names) : [],
    constructed: constructions.length > 0 ? yield* checker.getTypeAtLocation.gen(constructions) : [],
  };
}

function usesAt(reading: Reading, sites: Sites, answers: Answers): FileUses {
  const { api, checker, aliases, declarations } = reading;
  const uses: FileUses = { used: new Set(), extended: new Set() };
  const refusals: { at: number; text: string }[] = [];
  const refuse = (node: ts.Node, text: string): void => void refusals.push({ at: node.pos, text });
  const use = (symbol: Symbol | undefined, node: ts.Node): void => {
    for (const handle of symbol?.declarations ?? []) uses.used.add(keyOf(handle));
    const hidden = symbol && keptFromConsumers(declarations.contractOf(symbol));
    if (hidden) refuse(node, `uses ${titleOf(symbol)}, which is ${hidden}`);
  };

  const named = [
    ...answers.named,
    ...batch(api, sites.shorthands, (node) => checker.getShorthandAssignmentValueSymbol.gen(node)),
  ];
  const nodes = [...sites.names, ...sites.shorthands];
  aliases.resolve(named).forEach((symbol, index) => use(symbol, nodes[index]!));

  const types = batch<Sites['properties'][number], Type | undefined>(api, sites.properties, ({ of, expected }) =>
    expected ? checker.getContextualType.gen(of as ts.Expression) : checker.getTypeAtLocation.gen(of),
  );
  const found = new Map<string, Symbol[]>();
  sites.properties.forEach(({ name, of }, index) => {
    const type = types[index];
    if (!type) return;
    const key = `${type.id} ${name}`;
    if (!found.has(key)) {
      const choices = type.isUnionType() ? type.getTypes() : [type];
      found.set(
        key,
        choices.flatMap((choice) => checker.getPropertyOfType(choice, name) ?? []),
      );
    }
    for (const symbol of aliases.resolve(found.get(key) ?? [])) use(symbol, of);
  });

  const constructed = new Set<number>();
  answers.constructed.forEach((type, index) => {
    if (constructed.has(type.id)) return;
    constructed.add(type.id);
    const barred = barredConstructor(reading, type, false);
    if (barred) refuse(sites.constructions[index]!, `constructs ${barred}`);
  });

  for (const node of sites.classes) {
    for (const { token, types: bases } of node.heritageClauses ?? []) {
      for (const base of bases) inherit(reading, node, base, token === ts.SyntaxKind.ExtendsKeyword, uses, refuse);
    }
  }
  const [first] = refusals.toSorted((a, b) => a.at - b.at);
  return first ? { ...uses, refused: first.text } : uses;
}

function inherit(
  reading: Reading,
  node: ts.ClassLikeDeclaration,
  base: ts.Node,
  isExtends: boolean,
  uses: FileUses,
  refuse: (node: ts.Node, text: string) => void,
): void {
  const { checker, declarations } = reading;
  const instance = checker.getTypeAtLocation(base);
  const statics = isExtends
    ? checker.getTypeAtLocation((base as ts.ExpressionWithTypeArguments).expression)
    : undefined;
  const take = (symbol: Symbol | undefined, at: ts.Node, verb: string): void => {
    const contract = symbol && declarations.contractOf(symbol);
    if (!symbol || !contract) return;
    for (const key of symbol.declarations.map(keyOf)) {
      uses.used.add(key);
      uses.extended.add(key);
    }
    if (verb === 'implements' && !(symbol.flags & SymbolFlags.Interface)) return;
    const closed = contract.openness === 'final' ? 'final' : contract.openness === 'sealed' ? 'not open' : undefined;
    const reason = keptFromConsumers(contract) ?? closed;
    if (reason) refuse(at, `${verb} ${titleOf(symbol)}, which is ${reason}`);
  };
  take(instance.getSymbol(), base, isExtends ? 'extends' : 'implements');
  const barred = statics && barredConstructor(reading, statics, true);
  if (barred) refuse(base, `extends ${barred}`);
  for (const member of node.members) {
    const name = textOf((member as Partial<ts.MethodDeclaration>).name);
    const holder = hasModifier(member, ts.SyntaxKind.StaticKeyword) ? statics : instance;
    if (name !== undefined && holder)
      take(checker.getPropertyOfType(holder, name), member, isExtends ? 'overrides' : 'implements');
  }
}

/** Says why no constructor of a class is open to consumers, if none is. */
function barredConstructor({ checker, declarations }: Reading, type: Type, bySubclass: boolean): string | undefined {
  const symbol = type.getSymbol();
  if (!symbol || declarations.own(symbol).length === 0) return undefined;
  const reasons = checker.getSignaturesOfType(type, SignatureKind.Construct).map(({ declaration }) => {
    const node = declaration?.resolve();
    if (!node) return undefined;
    const isProtected = !bySubclass && hasModifier(node, ts.SyntaxKind.ProtectedKeyword);
    return keptFromConsumers(declarations.contractAt(node)) ?? (isProtected ? 'protected' : undefined);
  });
  return reasons.length > 0 && reasons.every(Boolean)
    ? `${titleOf(symbol)}, whose constructor is ${reasons[0]}`
    : undefined;
}

function textOf(name: ts.Node | undefined): string | undefined {
  return name && (ts.isIdentifier(name) || ts.isStringLiteralLikeNode(name)) ? name.text : undefined;
}

/** `(cart as any).items` reaches the same member as `cart.items`. */
function withoutCasts(node: ts.Node): ts.Node {
  const wraps = ts.isParenthesizedExpression(node) || ts.isAsExpression(node) || ts.isTypeAssertion(node);
  return wraps ? withoutCasts(node.expression) : node;
}

function sitesIn(file: ts.SourceFile, words: ReadonlySet<string>): Sites {
  const sites: Sites = { names: [], shorthands: [], properties: [], constructions: [], classes: [] };
  const identifiers: ts.Identifier[] = [];
  const shorthands: ts.ShorthandPropertyAssignment[] = [];
  /** The local names that can stand for an export: variables, and imports. */
  const bound = new Set<string>();
  const imported = new Set<string>();
  const taken: { name: string; local: ts.Node; of: ts.Node }[] = [];
  const property = (name: string | undefined, of: ts.Node, expected = false): void => {
    if (name !== undefined && words.has(name)) sites.properties.push({ name, of, expected });
  };
  const visit = (node: ts.Node): void => {
    if (ts.isImportDeclaration(node) || ts.isImportEqualsDeclaration(node)) return bind(node, imported);
    if (ts.isExportDeclaration(node)) return;
    if (ts.isIdentifier(node)) return void identifiers.push(node);
    if (ts.isPropertyAccessExpression(node)) {
      const holder = withoutCasts(node.expression);
      if (holder !== node.expression) property(node.name.text, holder);
      if (words.has(node.name.text)) sites.names.push(node.name);
      return visit(node.expression);
    }
    if (ts.isQualifiedName(node)) sites.names.push(node.right);
    else if (ts.isImportTypeNode(node) && node.qualifier) sites.names.push(node.qualifier);
    else if (ts.isElementAccessExpression(node) && ts.isStringLiteralLikeNode(node.argumentExpression))
      property(node.argumentExpression.text, withoutCasts(node.expression));
    else if (ts.isNewExpression(node)) sites.constructions.push(node.expression);
    else if (ts.isClassLikeDeclaration(node)) sites.classes.push(node);
    else if (ts.isShorthandPropertyAssignment(node)) shorthands.push(node);
    else if (ts.isJsxAttribute(node)) property(textOf(node.name), node.parent, true);
    else if (ts.isObjectLiteralExpression(node)) {
      for (const part of node.properties) property(textOf((part as Partial<ts.PropertyAssignment>).name), node, true);
    } else if (ts.isVariableDeclaration(node) && node.initializer && loadsModule(node.initializer)) {
      bind(node.name, bound);
      if (ts.isObjectBindingPattern(node.name)) {
        for (const { propertyName, name: local } of node.name.elements) {
          const name = textOf(propertyName ?? local);
          if (name !== undefined && local) taken.push({ name, local, of: node.name });
        }
      }
      return visit(node.initializer);
    } else if (ts.isObjectBindingPattern(node)) {
      for (const { propertyName, name } of node.elements) property(textOf(propertyName ?? name), node);
    }
    node.forEachChild(visit);
  };
  file.forEachChild(visit);

  // Destructuring a module is an import, and like one is a use only where the name is used.
  const mentioned = new Set(identifiers.map(({ text }) => text));
  for (const { name, local, of } of taken) if (!ts.isIdentifier(local) || mentioned.has(local.text)) property(name, of);
  const isBound = (name = ''): boolean => bound.has(name) || imported.has(name);
  const mentions = identifiers.filter(({ text }) => isBound(text));
  // An import whose name nothing else declares is the same wherever it is called, and tests call few names many times.
  const declared = mentions.filter((node) => (node.parent as Partial<ts.VariableDeclaration>).name === node);
  const doubtful = new Set([...bound, ...declared.map(({ text }) => text)]);
  const withoutRepeats = (nodes: readonly ts.Node[]): ts.Node[] => {
    const seen = new Set<string>();
    return nodes.filter((node) => {
      const isPlain = ts.isIdentifier(node) && imported.has(node.text) && !doubtful.has(node.text);
      if (!isPlain || (node.parent as Partial<ts.CallExpression>).expression !== node) return true;
      return !seen.has(node.text) && seen.add(node.text);
    });
  };
  return {
    ...sites,
    names: [...sites.names, ...withoutRepeats(mentions)],
    constructions: withoutRepeats(sites.constructions),
    shorthands: shorthands.filter(({ name }) => isBound(textOf(name))),
  };
}

function bind(node: ts.Node, names: Set<string>): void {
  if (ts.isIdentifier(node)) names.add(node.text);
  else node.forEachChild((child) => bind(child, names));
}

function loadsModule(node: ts.Node): boolean {
  if (ts.isAwaitExpression(node) || ts.isPropertyAccessExpression(node)) return loadsModule(node.expression);
  if (!ts.isCallExpression(node)) return false;
  return node.expression.kind === ts.SyntaxKind.ImportKeyword || textOf(node.expression) === 'require';
}
