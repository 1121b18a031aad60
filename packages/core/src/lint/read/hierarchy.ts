import { SyntaxKind as K } from 'typescript/ast';
import { SymbolFlags, TypeFlags, type Symbol, type Type } from 'typescript/sync';
import type { Request } from '../../compiler/batch.js';
import type { Declaration } from '../model/facts.js';
import { nameNodeOf } from '../../syntax/declarations.js';
import { each, type Reader } from './reader.js';
import { descendants, isClass, unwrap, type Syntax } from '../../syntax/nodes.js';

/** One name in a heritage clause, and the types that it comes to. */
export interface Heritage {
  node: Syntax;
  how: 'extends' | 'implements';
  types: Declaration[];
}

/** Finds what types are built on, and fills in their `members`, `bases` and `implemented`. */
export class Hierarchy {
  readonly #reader: Reader;
  readonly #heritage = new Map<Declaration, Heritage[]>();

  constructor(reader: Reader) {
    this.#reader = reader;
  }

  heritageOf(type: Declaration): readonly Heritage[] {
    return this.#heritage.get(type) ?? [];
  }

  /** Fills in types and all their ancestors, a generation at a time. */
  complete(types: readonly Declaration[]): void {
    const fresh = [...new Set(types)].filter((type) => !this.#heritage.has(type));
    if (fresh.length === 0) return;
    this.#reader.ask(fresh, (type) => this.#fill(type));
    this.complete(fresh.flatMap(({ bases, implemented }) => [...bases, ...implemented]));
  }

  /** The classes that a value is or is mixed from, or the types that it constructs. */
  *classesIn(expression: Syntax, library = false): Request<Declaration[]> {
    const reader = this.#reader;
    const stated = yield* this.#constructedBy(yield* reader.typeAt(expression), library);
    const origin = yield* reader.originOf(expression);
    const real = origin === expression ? [] : yield* this.#constructedBy(yield* reader.typeAt(origin), library);
    // The type of a mixin's result often forgets the class that went in.
    const values = origin.kind === K.CallExpression ? [...(origin.arguments ?? [])] : [];
    const mixed = yield* each(values, (value) => this.#mixedIn(origin, value));
    return [...new Set([...(real.length > 0 ? real : stated), ...mixed.flat()])];
  }

  /** The classes in the called function that extend this argument. */
  *mixinsFor(call: Syntax, argument: Syntax): Request<Syntax[]> {
    const reader = this.#reader;
    const signatures = call.expression ? yield* (yield* reader.typeAt(call.expression)).getCallSignatures.gen() : [];
    const position = [...(call.arguments ?? [])].indexOf(argument);
    return signatures.flatMap(({ declaration }) => {
      if (!declaration || declaration.path.endsWith('.d.ts')) return [];
      const mixin: Syntax | undefined = declaration.resolve();
      const name = mixin?.parameters?.[position]?.name?.text;
      return name === undefined || !mixin?.body ? [] : classesExtending(name, mixin.body);
    });
  }

  /** The classes, interfaces and tagged aliases that a type is made of. */
  *namedBy(type: Type | undefined, library = false): Request<Declaration[]> {
    const reader = this.#reader;
    const alias = this.#primary(type && (yield* type.getAliasSymbol.gen()), false);
    if (alias.some(({ tags }) => tags.levels.length > 0)) return alias;
    const parts = yield* reader.partsOf(type);
    const symbols = yield* each(parts, (part) => part.getSymbol.gen());
    return symbols.flatMap((symbol) => this.#primary(symbol, library));
  }

  *#mixedIn(call: Syntax, argument: Syntax): Request<Declaration[]> {
    const mixes = unwrap(argument).kind === K.CallExpression || (yield* this.mixinsFor(call, argument)).length > 0;
    return mixes ? yield* this.classesIn(argument) : [];
  }

  *#fill(type: Declaration): Request<void> {
    const { declarations } = this.#reader;
    const node = declarations.nodeOf(type);
    type.members = declarations.membersOf(node);
    // The standard library matters only to a member that may be narrower than the one it overrides there.
    const library = type.members.some(({ contract }) => contract.visibility !== type.contract.visibility);
    const clauses = declarations.partsOf(node).flatMap((part) => [...(part.heritageClauses ?? [])]);
    const names = clauses.flatMap(({ types = [] }) => [...types]);
    const heritage = yield* each(names, (name) => this.#read(name, library && !!this.#reader.siteOf(type.file)));
    this.#heritage.set(type, heritage);
    type.bases = heritage.flatMap(({ how, types }) => (how === 'extends' ? types : []));
    type.implemented = heritage.flatMap(({ how, types }) => (how === 'implements' ? types : []));
    yield* each(type.members, (member) => this.#nameByValue(member));
  }

  *#read(node: Syntax, library: boolean): Request<Heritage> {
    const extending = node.parent.token === K.ExtendsKeyword;
    const inClass = isClass(node.parent.parent);
    const types =
      extending && inClass && node.expression
        ? yield* this.classesIn(node.expression, library)
        : yield* this.namedBy(yield* this.#reader.typeAt(node), library);
    return { node, how: extending ? 'extends' : 'implements', types };
  }

  /** `[KEY]` is the member that the constant names, however it is spelled. */
  *#nameByValue(member: Declaration): Request<void> {
    const { kind, expression } = nameNodeOf(this.#reader.declarations.nodeOf(member));
    if (kind !== K.ComputedPropertyName || !expression || member.name.startsWith('[Symbol.')) return;
    const key = yield* this.#reader.typeAt(expression);
    if (key.isStringLiteralType()) member.name = key.value;
    else if (key.flags & TypeFlags.UniqueESSymbol) member.name = `[${(yield* key.getSymbol.gen())?.name}]`;
  }

  *#constructedBy(type: Type, library: boolean): Request<Declaration[]> {
    const parts = yield* this.#reader.partsOf(type);
    return (yield* each(parts, (part) => this.#constructedByPart(part, library))).flat();
  }

  *#constructedByPart(type: Type, library: boolean): Request<Declaration[]> {
    const symbol = yield* type.getSymbol.gen();
    if (symbol && symbol.flags & SymbolFlags.Class) return type.isTypeReference() ? [] : this.#primary(symbol, library);
    const signatures = yield* type.getConstructSignatures.gen();
    const results = yield* each(signatures, (signature) => signature.getReturnType.gen());
    return (yield* each(results, (result) => this.namedBy(result, library))).flat();
  }

  /** Of declarations that merge, the class speaks for all, or else the first. */
  #primary(symbol: Symbol | undefined, library: boolean): Declaration[] {
    if (!symbol || !(symbol.flags & (SymbolFlags.Class | SymbolFlags.Interface | SymbolFlags.TypeAlias))) return [];
    const all = this.#reader.declarations.ofSymbol(symbol, { library });
    const found =
      all.find(({ kind }) => kind === 'class') ?? all.find(({ kind }) => kind === 'interface' || kind === 'type');
    return found ? [found] : [];
  }
}

function classesExtending(name: string, body: Syntax): Syntax[] {
  return descendants(body).filter(
    (node) =>
      isClass(node) &&
      node.heritageClauses?.some(
        ({ token, types }) =>
          token === K.ExtendsKeyword && types?.[0]?.expression && unwrap(types[0].expression).text === name,
      ),
  );
}
