import { SyntaxKind as K } from 'typescript/ast';
import { ObjectFlags, SymbolFlags, TypeFlags, type Signature, type Symbol, type Type } from 'typescript/sync';
import type { Request } from '../../compiler/batch.js';
import type { Mention } from '../model/facts.js';
import { restrictorOf } from '../model/visibility.js';
import { isDefaultLibrary } from '../project/patterns.js';
import { each, type Reader } from './reader.js';
import { closest, type Syntax } from '../../syntax/nodes.js';

/** A name that the compiler would write to spell a type. */
export interface Named {
  symbol: Symbol | undefined;
  as: Mention['as'];
}

/** One level of a type: the name that it goes by, and the types that are spelled inside it. */
interface Level {
  named?: Named;
  inner: readonly Type[];
}

/** A generic type can unfold for ever. */
const MAX_DEPTH = 8;
const SPELLED_BY_TYPEOF = SymbolFlags.Class | SymbolFlags.Enum | SymbolFlags.ValueModule;
const LEAVES = TypeFlags.Primitive | TypeFlags.Any | TypeFlags.Unknown | TypeFlags.Never | TypeFlags.TypeParameter;

/** Finds the names in types that no one wrote. Each type is opened once, and each level of them all in one batch. */
export class InferredTypes {
  readonly #reader: Reader;
  readonly #levels = new Map<Type, Level>();

  constructor(reader: Reader) {
    this.#reader = reader;
  }

  /** For a function, the names in its result; for any other node, those in its type. */
  namedBy(nodes: readonly Syntax[]): Map<Syntax, Named[]> {
    const reader = this.#reader;
    const roots = reader.ask(nodes, function* (node): Request<Type> {
      if (!node.parameters) return yield* reader.typeAt(node);
      return yield* (yield* reader.checker.getSignatureFromDeclaration.gen(node)).getReturnType.gen();
    });
    let types: readonly Type[] = roots;
    for (let depth = 0; depth < MAX_DEPTH && types.length > 0; depth++) {
      const fresh = [...new Set(types)].filter((type) => !this.#levels.has(type));
      const levels = reader.ask(fresh, (type) => this.#open(type));
      fresh.forEach((type, index) => this.#levels.set(type, levels[index] as Level));
      types = levels.flatMap(({ inner }) => inner);
    }
    return new Map(nodes.map((node, index) => [node, this.#namesIn(roots[index] as Type)]));
  }

  #namesIn(root: Type): Named[] {
    const types = new Set([root]);
    for (const type of types) for (const inner of this.#levels.get(type)?.inner ?? []) types.add(inner);
    return [...types].flatMap((type) => this.#levels.get(type)?.named ?? []);
  }

  *#open(type: Type): Request<Level> {
    const { checker } = this.#reader;
    if (type.flags & TypeFlags.EnumLike)
      return { named: { symbol: yield* type.getSymbol.gen(), as: 'type' }, inner: [] };
    if (type.flags & LEAVES) return { inner: [] };
    const alias = yield* type.getAliasSymbol.gen();
    if (alias && !this.#isLocal(alias)) {
      return { named: { symbol: alias, as: 'type' }, inner: yield* type.getAliasTypeArguments.gen() };
    }
    if (type.isUnionType() || type.isIntersectionType()) return { inner: yield* type.getTypes.gen() };
    if (type.isIndexType()) return { inner: [yield* type.getTarget.gen()] };
    if (type.isIndexedAccessType()) return { inner: [yield* type.getObjectType.gen(), yield* type.getIndexType.gen()] };
    if (!type.isObjectType()) return { inner: [] };
    const symbol = yield* type.getSymbol.gen();
    const named = symbol && !this.#isLocal(symbol) ? symbol : undefined;
    if (type.objectFlags & (ObjectFlags.Reference | ObjectFlags.ClassOrInterface) && (named || !symbol)) {
      const inner = type.isTypeReference() ? yield* checker.getTypeArguments.gen(type) : [];
      return { named: { symbol: named, as: 'type' }, inner };
    }
    if (named && (named.flags & SPELLED_BY_TYPEOF || named.valueDeclaration?.kind === K.FunctionDeclaration)) {
      return { named: { symbol: named, as: 'value' }, inner: [] };
    }
    if (symbol?.declarations.some(({ path }) => isDefaultLibrary(path)) && !type.isMappedType()) return { inner: [] };
    return { inner: yield* this.#spelledOut(type) };
  }

  *#spelledOut(type: Type): Request<Type[]> {
    const { checker } = this.#reader;
    const properties = (yield* type.getProperties.gen()).filter((property) => !this.#isHidden(property));
    const signatures = [...(yield* type.getCallSignatures.gen()), ...(yield* type.getConstructSignatures.gen())];
    return [
      ...(properties.length > 0 ? yield* checker.getTypeOfSymbol.gen(properties) : []),
      ...(yield* each(signatures, (signature) => this.#inSignature(signature))).flat(),
      ...(yield* type.getIndexInfos.gen()).map(({ valueType }) => valueType),
    ];
  }

  *#inSignature(signature: Signature): Request<Type[]> {
    const parameters = yield* signature.getParameters.gen();
    const types = parameters.length > 0 ? yield* this.#reader.checker.getTypeOfSymbol.gen(parameters) : [];
    return [...types, yield* signature.getReturnType.gen()];
  }

  /** What is declared inside a function has no name outside it, and is spelled out. */
  #isLocal(symbol: Symbol): boolean {
    const node = this.#reader.mayMatter(symbol) ? symbol.declarations[0]?.resolve() : undefined;
    return closest(node?.parent, ({ kind }) => kind === K.Block || kind === K.ArrowFunction) !== undefined;
  }

  #isHidden(property: Symbol): boolean {
    const [member] = this.#reader.mayMatter(property) ? this.#reader.declarations.ofSymbol(property) : [];
    return (
      member !== undefined &&
      (member.private || (restrictorOf(member) === member && member.contract.visibility !== 'public'))
    );
  }
}
