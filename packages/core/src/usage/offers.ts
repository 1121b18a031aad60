import * as ts from 'typescript/ast';
import { statedBy } from '../access/contract.js';
import { SignatureKind, SymbolFlags, type API, type Checker, type Symbol, type Type } from 'typescript/sync';
import { batch, type Request } from '../compiler/batch.js';
import type { Aliases, Export } from '../surface/aliases.js';
import { keptFromConsumers, keyOf, type Declarations } from './declarations.js';
import type { Offered, OfferedExport, OfferedModule } from './model.js';

/** What reading a program needs. */
export interface Reading {
  api: API;
  checker: Checker;
  aliases: Aliases;
  declarations: Declarations;
  /** The module that a specifier names. The checker says so only for some calls of `require`. */
  moduleAt(specifier: ts.Node): Symbol | undefined;
}

const CALLABLE = SymbolFlags.Class | SymbolFlags.Function;
const HOLDER = SymbolFlags.Class | SymbolFlags.Interface | SymbolFlags.Enum;

/** Reads what a module exports, and with `members` what each export holds. */
export function readOffers(reading: Reading, module: Symbol, file: ts.SourceFile, members: boolean): OfferedModule {
  const { aliases, checker } = reading;
  const entered = new Set([module]);
  const held = new Map<Symbol, Symbol[]>();
  const askMembers = (symbols: readonly (Symbol | undefined)[]): void => {
    const holders = [...new Set(symbols)].filter(
      (symbol): symbol is Symbol =>
        members &&
        !!symbol &&
        !held.has(symbol) &&
        !!(symbol.flags & HOLDER) &&
        reading.declarations.own(symbol).length > 0,
    );
    batch(reading.api, holders, (holder) => propertiesOf(checker, holder)).forEach((found, index) =>
      held.set(holders[index]!, found),
    );
  };
  const describeAll = (exports: readonly Export[]): OfferedExport[] => {
    askMembers(exports.map(({ target }) => target));
    return exports.map(describe);
  };
  const describe = ({ name, target, typeOnly, tags }: Export): OfferedExport => {
    const chain = target ? namesFor(reading, target) : [];
    const symbol = chain.at(-1);
    const hidden = keptFromConsumers(statedBy(tags));
    const flags = symbol?.flags ?? SymbolFlags.Variable;
    const holds = symbol !== undefined && flags & SymbolFlags.Module && !entered.has(symbol);
    if (holds) entered.add(symbol);
    const exports = holds && reading.declarations.own(symbol).length > 0 ? describeAll(exportsOf(symbol)) : [];
    if (holds) entered.delete(symbol);
    askMembers([symbol]);
    return {
      ...offer(reading, name, chain),
      // What cannot be followed, such as an export of an untyped dependency, is still the same only as itself.
      ...(chain.length === 0 && { keys: [`${file.fileName}:${name}`] }),
      ...(hidden !== undefined && { hidden }),
      value: !typeOnly && (flags & SymbolFlags.Value) !== 0,
      ...(symbol && flags & SymbolFlags.ConstEnum ? { constants: constantsOf(checker, symbol) } : {}),
      members: symbol && held.has(symbol) ? membersOf(reading, symbol, held.get(symbol)!) : [],
      exports,
    };
  };
  const plain = (symbol: Symbol): Export => ({
    name: symbol.name,
    target: aliases.resolve([symbol])[0],
    typeOnly: false,
    tags: { levels: [] },
  });
  const exportsOf = (holder: Symbol): Export[] => {
    const declared = (aliases.exportsOf([holder])[0] ?? []).filter(({ name }) => name !== 'export=');
    const names = new Set([...declared.map(({ name }) => name), 'prototype']);
    // CommonJS exports are properties, of `exports` or of whatever replaces it.
    const inJavaScript = /\.[cm]?jsx?$/.test(holder.declarations[0]?.path ?? '');
    const whole = assignedIn(holder);
    const properties =
      whole || (inJavaScript && !(holder.flags & SymbolFlags.Class))
        ? checker.getPropertiesOfType(checker.getTypeOfSymbol(whole ?? holder))
        : [];
    const added = whole ? [...holder.getExports().values()].filter((symbol) => symbol !== whole) : [];
    const own = [...new Map([...properties, ...added].map((symbol) => [symbol.name, symbol])).values()].filter(
      (symbol) => !names.has(symbol.name) && reading.declarations.own(symbol).length > 0,
    );
    return [...declared, ...own.map(plain)];
  };

  const whole = assignedIn(module);
  const assigned = whole && describe({ ...plain(whole), name: 'default' });
  const type = whole && checker.getTypeOfSymbol(whole);
  const callable = [SignatureKind.Call, SignatureKind.Construct].some(
    (kind) => type && checker.getSignaturesOfType(type, kind).length > 0,
  );
  return {
    key: keyOf(module.declarations[0]!),
    exports: describeAll(exportsOf(module)),
    ...(assigned && { assigned: { ...assigned, value: true, callable, exports: [] } }),
    commonjs: whole !== undefined || !file.externalModuleIndicator,
  };
}

function assignedIn(module: Symbol): Symbol | undefined {
  return [...module.getExports().values()].find(({ name }) => name === 'export=');
}

function offer({ declarations }: Reading, name: string, chain: readonly Symbol[]): Offered {
  const hidden = chain[0] && keptFromConsumers(declarations.contractOf(chain[0]));
  const open = chain.some((symbol) => declarations.contractOf(symbol)?.access === 'open');
  return {
    name,
    keys: chain.flatMap((symbol) => symbol.declarations.map(keyOf)),
    ...(hidden !== undefined && { hidden }),
    ...(open && { open }),
  };
}

/** A symbol, and what it is only another name for: `const Basket = Cart`, or `module.exports = { Cart }`. */
function namesFor(reading: Reading, first: Symbol): Symbol[] {
  const chain = new Set([first]);
  for (const symbol of chain) {
    if (symbol.flags & (CALLABLE | SymbolFlags.Module | SymbolFlags.Enum)) break;
    const [node] = reading.declarations.own(symbol).filter(({ kind }) => NAMING.has(kind));
    const next = node && namedBy(reading, node.resolve());
    if (next) chain.add(next);
  }
  return [...chain];
}

const NAMING = new Set([
  ts.SyntaxKind.VariableDeclaration,
  ts.SyntaxKind.ShorthandPropertyAssignment,
  ts.SyntaxKind.PropertyAssignment,
  ts.SyntaxKind.BinaryExpression,
]);

function namedBy(reading: Reading, node: ts.Node | undefined): Symbol | undefined {
  if (!node) return undefined;
  if (ts.isShorthandPropertyAssignment(node))
    return reading.aliases.resolve([reading.checker.getShorthandAssignmentValueSymbol(node)])[0];
  if (ts.isVariableDeclaration(node) && !(node.parent.flags & ts.NodeFlags.Const)) return undefined;
  return valueOf(reading, ts.isBinaryExpression(node) ? node.right : (node as ts.PropertyAssignment).initializer);
}

/** A property counts only where it is a module's: those of two objects of one class are not the same value. */
function valueOf(reading: Reading, expression: ts.Node | undefined): Symbol | undefined {
  const { checker, aliases } = reading;
  const at = (node: ts.Node): Symbol | undefined => aliases.resolve([checker.getSymbolAtLocation(node)])[0];
  if (!expression) return undefined;
  if (ts.isIdentifier(expression)) return at(expression);
  const required = requiredBy(expression);
  if (required) {
    const module = reading.moduleAt(required);
    return module && aliases.resolve([assignedIn(module) ?? module])[0];
  }
  if (!ts.isPropertyAccessExpression(expression)) return undefined;
  const holder = valueOf(reading, expression.expression);
  const isModule = holder && (holder.flags & SymbolFlags.Module || holder.name === 'export=');
  return isModule || requiredBy(expression.expression) ? at(expression.name) : undefined;
}

function requiredBy(node: ts.Node): ts.Node | undefined {
  const isRequire = ts.isCallExpression(node) && ts.isIdentifier(node.expression) && node.expression.text === 'require';
  return isRequire ? node.arguments[0] : undefined;
}

/** The properties of a holder's instances and its own. The client keeps the tables that are asked for on the way. */
function* propertiesOf(checker: Checker, symbol: Symbol): Request<Symbol[]> {
  yield* symbol.getMembers.gen();
  yield* symbol.getExports.gen();
  const types: Type[] = [];
  if (symbol.flags & (SymbolFlags.Class | SymbolFlags.Interface))
    types.push(yield* checker.getDeclaredTypeOfSymbol.gen(symbol));
  if (symbol.flags & (SymbolFlags.Class | SymbolFlags.Enum)) types.push(yield* checker.getTypeOfSymbol.gen(symbol));
  const properties: Symbol[] = [];
  for (const type of types) properties.push(...(yield* checker.getPropertiesOfType.gen(type)));
  return properties;
}

/** Own, inherited and static members that the package declares and consumers can name. */
function membersOf(reading: Reading, symbol: Symbol, properties: readonly Symbol[]): Offered[] {
  const { declarations } = reading;
  const declared = new Set(
    [...symbol.getMembers().values(), ...symbol.getExports().values()].flatMap((member) =>
      member.declarations.map(keyOf),
    ),
  );
  return properties
    .filter((member) => member.flags & (SymbolFlags.ClassMember | SymbolFlags.EnumMember))
    .filter((member) => declarations.own(member).length > 0 && !/^(?:__[@#]|#|prototype$)/.test(member.name))
    .map((member): Offered => ({
      ...offer(reading, member.name, [member]),
      ...(!declared.has(keyOf(member.declarations[0]!)) && { inherited: true }),
    }))
    .filter(({ hidden }) => hidden === undefined);
}

function constantsOf(checker: Checker, symbol: Symbol): Record<string, string | number> {
  return Object.fromEntries(
    [...symbol.getExports().values()].flatMap((member) => {
      const node = member.declarations[0]?.resolve();
      const value = node && checker.getConstantValue(node);
      return value === undefined ? [] : [[member.name, value]];
    }),
  );
}
