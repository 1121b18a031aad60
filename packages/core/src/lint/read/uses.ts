import { isPartOfTypeNode, SyntaxKind as K, type Expression, type Identifier } from 'typescript/ast';
import { TypeFlags, type Symbol, type Type } from 'typescript/sync';
import type { Request } from '../../compiler/batch.js';
import type { Declaration, Use } from '../model/facts.js';
import { ancestorsOf, overriddenBy } from '../model/inheritance.js';
import { canUse, restrictorOf } from '../model/visibility.js';
import { isTestableTypes } from '../project/patterns.js';
import type { BarredExports } from './barred-exports.js';
import { each, type Reader } from './reader.js';
import { anyOf, restrictedNames } from './restricted-names.js';
import { closest, isWritten, nodesSpanning, unwrap, type Syntax } from '../../syntax/nodes.js';

/** What a name in the source refers to, and the type of the object that it was found on. */
interface Reference {
  symbol: Symbol | undefined;
  receiver?: Type | undefined;
}

const NAMES = new Set([K.Identifier, K.StringLiteral, K.NoSubstitutionTemplateLiteral]);
const SPECIFIERS = new Set([K.ImportSpecifier, K.ExportSpecifier]);
const KEYED = new Set([K.PropertyAssignment, K.ShorthandPropertyAssignment, K.MethodDeclaration, K.JsxAttribute]);

/** The references of the linted files to whatever some tag, or the lack of an entry point, restricts. */
export function readUses(reader: Reader, barred: BarredExports): Use[] {
  const { bindings, members } = restrictedNames(reader);
  for (const exports of barred.values()) for (const name of exports.keys()) bindings.add(name);
  if (bindings.size + members.size === 0) return [];
  const nodes = reader.linted.flatMap(({ ast, imports }) => {
    const defaults = bindings.has('default') ? imports.flatMap(({ node }) => defaultImportOf(node.parent) ?? []) : [];
    const local = new Set([...bindings, ...defaults]);
    const pattern = new RegExp(`${anyOf([...local, ...members])}|(?<=[\\w$)\\]!.]\\[)[A-Za-z_$]`, 'g');
    return nodesSpanning(ast, pattern).filter((node) => {
      if (isComputedKey(node)) return members.size > 0;
      const name = NAMES.has(node.kind) ? node.text : undefined;
      return name !== undefined && (local.has(name) || (members.has(name) && mayBeMember(node)));
    });
  });
  return reader.ask(nodes, (node) => readUse(node, reader, barred)).flat();
}

function defaultImportOf(statement: Syntax): string | undefined {
  return statement.kind === K.ExternalModuleReference
    ? statement.parent.name?.text
    : statement.importClause?.name?.text;
}

/** The `key` of `cart[key]`, which may be a constant. */
function isComputedKey(node: Syntax): boolean {
  const named = node.kind === K.Identifier || node.kind === K.PropertyAccessExpression;
  return named && node.parent.argumentExpression === node;
}

function mayBeMember(node: Syntax): boolean {
  const { parent } = node;
  return node.kind !== K.Identifier || parent.name === node || parent.propertyName === node || parent.right === node;
}

function* readUse(node: Syntax, reader: Reader, barred: BarredExports): Request<Use[]> {
  const access = node.parent.kind === K.PropertyAccessExpression || node.parent.argumentExpression === node;
  const isKey = access && node.parent.expression !== node;
  const write = isWritten(isKey ? node.parent : node);
  const site = reader.siteOf(node.getSourceFile().fileName);
  const uses: Use[] = [];
  for (const { symbol, receiver } of yield* referencesOf(node, reader)) {
    const exported = barred.size > 0 ? yield* barredExport(node, receiver, reader, barred) : undefined;
    const declared = reader.declarations.ofSymbol(yield* reader.targetOf(symbol)).flatMap(throughRestatement);
    if (!site || declared.some(({ file }) => isTestableTypes(file))) continue;
    let targets = yield* select(declared, node, write, reader);
    if (exported && targets.every((target) => canUse(site, target))) targets = [exported];
    if (!targets.some((target) => !canUse(site, target) || (write && target.tags.readonly))) continue;
    if (yield* isInheritedInPublic(targets, receiver, reader)) continue;
    uses.push({ ...reader.occurrence(node), targets, write });
  }
  return uses;
}

function* referencesOf(node: Syntax, reader: Reader): Request<Reference[]> {
  const { checker } = reader;
  const { parent } = node;
  const name = node.text ?? '';
  if (closest(parent, ({ kind }) => kind !== K.PropertyAccessExpression)?.kind === K.JsxClosingElement) return [];
  if (parent.kind === K.PropertyAccessExpression && parent.name === node) {
    return yield* onObject(parent.expression ?? parent, name, reader, yield* reader.symbolAt(node));
  }
  if (parent.argumentExpression === node && parent.expression) {
    if (!isComputedKey(node)) return yield* onObject(parent.expression, name, reader);
    const key = yield* reader.typeAt(node);
    const computed = key.isStringLiteralType() ? key.value : key.isUniqueESSymbolType() ? key.escapedName : undefined;
    const member = computed === undefined ? [] : yield* onObject(parent.expression, computed, reader);
    return [...member, { symbol: yield* reader.symbolAt(node) }];
  }
  if (parent.kind === K.BindingElement && parent.initializer !== node) {
    if (parent.parent.kind !== K.ObjectBindingPattern || parent.dotDotDotToken) return [];
    if ((parent.propertyName ?? parent.name) !== node) return [];
    const { kind, initializer } = parent.parent.parent;
    if (kind === K.VariableDeclaration && initializer) return yield* onObject(initializer, name, reader);
    return yield* onType(yield* reader.typeAt(parent.parent), name, reader);
  }
  if (KEYED.has(parent.kind) && parent.name === node && parent.parent.properties) {
    if (isWritten(parent.parent)) {
      return [{ symbol: yield* checker.getPropertySymbolOfDestructuringAssignment.gen(node as Identifier) }];
    }
    const shorthand = parent.kind === K.ShorthandPropertyAssignment;
    const value = shorthand ? yield* checker.getShorthandAssignmentValueSymbol.gen(parent) : undefined;
    const expected = yield* onType(yield* checker.getContextualType.gen(parent.parent as Expression), name, reader);
    return [{ symbol: value }, ...expected.map(({ symbol }) => ({ symbol }))];
  }
  if (SPECIFIERS.has(parent.kind)) {
    return (parent.propertyName ?? parent.name) === node
      ? [{ symbol: yield* reader.symbolAt(parent.name ?? node) }]
      : [];
  }
  const declares = parent.name === node && parent.kind !== K.ImportClause && parent.kind !== K.ImportEqualsDeclaration;
  const isText = node.kind !== K.Identifier && parent.parent.kind !== K.IndexedAccessType;
  return declares || isText ? [] : [{ symbol: yield* reader.symbolAt(node) }];
}

/** A cast does not lift a restriction, so the member is looked up on what was cast as well. */
function* onObject(object: Syntax, name: string, reader: Reader, symbol?: Symbol): Request<Reference[]> {
  const receiver = yield* reader.typeAt(object);
  // The member of a union would stand for all its parts at once, and any of them may be the restricted one.
  const stated = symbol && !receiver.isUnionType() ? [{ symbol, receiver }] : yield* onType(receiver, name, reader);
  const origin = receiver.flags & TypeFlags.Any ? yield* reader.originOf(object) : unwrap(object);
  return origin === object ? stated : [...stated, ...(yield* onType(yield* reader.typeAt(origin), name, reader))];
}

function* onType(receiver: Type | undefined, name: string, reader: Reader): Request<Reference[]> {
  const parts = yield* reader.partsOf(receiver);
  const symbols = yield* each(parts, function* (part) {
    if (!name.startsWith('__@')) return yield* reader.checker.getPropertyOfType.gen(part, name);
    // A symbol's name cannot be sent back to the compiler.
    return (yield* part.getProperties.gen()).find(({ escapedName }) => escapedName === name);
  });
  return symbols.flatMap((symbol, index) => (symbol ? [{ symbol, receiver: parts[index] }] : []));
}

/** In JavaScript, `this.count = 1` declares a member even where a base has one. */
function throughRestatement(member: Declaration): Declaration[] {
  const inherited = member.restates ? overriddenBy(member, ancestorsOf(member.owner?.bases ?? [])) : [];
  return [inherited.at(-1) ?? member];
}

/** Of a symbol's declarations, those that this reference means: type or value, getter or setter, one overload. */
function* select(all: Declaration[], node: Syntax, write: boolean, reader: Reader): Request<Declaration[]> {
  if (all.length < 2 || SPECIFIERS.has(node.parent.kind) || node.parent.kind === K.ImportClause) return all;
  const { declarations } = reader;
  const callee = node.parent.name === node || node.parent.argumentExpression === node ? node.parent : node;
  if (callee.parent.kind === K.CallExpression && callee.parent.expression === callee) {
    const chosen = (yield* reader.checker.getResolvedSignature.gen(callee.parent)).declaration?.resolve();
    const overload = all.filter((declaration) => declarations.nodeOf(declaration) === chosen);
    if (overload.length > 0) return overload;
  }
  const unmeant = isPartOfTypeNode(node) ? ['variable', 'function'] : ['interface', 'type'];
  const meant = all.filter(
    (declaration) =>
      !unmeant.includes(declaration.kind) &&
      declarations.nodeOf(declaration).kind !== (write ? K.GetAccessor : K.SetAccessor),
  );
  return meant.length > 0 ? meant : all;
}

/** What a public type inherits from a hidden base is the author's leak, and no fault of the user's. */
function* isInheritedInPublic(targets: Declaration[], receiver: Type | undefined, reader: Reader): Request<boolean> {
  const [target] = targets;
  if (target?.kind !== 'member' || restrictorOf(target) === target || target.tags.readonly) return false;
  const symbols = yield* each(yield* reader.partsOf(receiver), (part) => part.getSymbol.gen());
  return !symbols.some((symbol) => reader.declarations.ofSymbol(symbol).some((type) => type === target.owner));
}

/** The restriction that a name has only as an export of the module that it is taken from. */
function* barredExport(
  node: Syntax,
  receiver: Type | undefined,
  reader: Reader,
  barred: BarredExports,
): Request<Declaration | undefined> {
  const { parent } = node;
  const specifier = closest(node, (outer) => !!outer.moduleSpecifier)?.moduleSpecifier;
  const qualifier = parent.kind === K.QualifiedName && parent.right === node ? parent.left : undefined;
  const holder = specifier ?? qualifier;
  const module = holder
    ? yield* reader.targetOf(yield* reader.symbolAt(holder))
    : receiver && (yield* receiver.getSymbol.gen());
  const path = module?.declarations.find(({ kind }) => kind === K.SourceFile)?.path;
  return path && barred.get(path)?.get(parent.kind === K.ImportClause ? 'default' : (node.text ?? ''));
}
