// The checker's types as plain data. Every step is a request, so that many types are read in the same few crossings.
import * as ts from 'typescript/ast';
import { all, ElementFlags, ObjectFlags, SymbolFlags, TypeFlags, TypePredicateKind } from 'typescript/sync';
import type * as checked from 'typescript/sync';
import type { Request } from '../compiler/batch.js';
import { platformNameOf, type Origin } from './origins.js';
import { keyOf, type Register } from './symbol-table.js';
import { flag } from './syntax-scope.js';
import type { Member, Parameter, Reference, Signature, TupleElement, Type, TypeParameter } from './types.js';

/** How many types one answer may hold, and how deep they may nest. What lies beyond is `unknown`. */
const MAX_TYPES = 1500;
const MAX_DEPTH = 7;
const UNREAD: Type = { kind: 'unknown', text: 'any' };
const NAMED_VALUE = SymbolFlags.Function | SymbolFlags.Class | SymbolFlags.Enum | SymbolFlags.ValueModule;
const MAY_BE_UNDEFINED = TypeFlags.Union | TypeFlags.AnyOrUnknown | TypeFlags.Undefined;
const UNDECLARED = {
  access: 'public',
  visibility: 'public',
  openness: 'open',
  tags: { levels: [] },
  location: { file: '', line: 0, column: 0 },
  text: '',
} satisfies Partial<Member>;

/** Where in an answer a type stands. */
interface Position {
  depth: number;
  /** The types that it may still take. Each is shared out among its parts, so that no order of reading matters. */
  room: number;
  /** The type parameters that are written with `infer` here. */
  inferred?: ReadonlySet<checked.Type> | undefined;
}

export class TypeReader {
  readonly #checker: checked.Checker;
  readonly #register: Register;
  readonly #originOf: (path: string) => Origin;
  readonly #references = new Map<checked.Symbol, Reference | undefined>();

  constructor(checker: checked.Checker, register: Register, originOf: (path: string) => Origin) {
    this.#checker = checker;
    this.#register = register;
    this.#originOf = originOf;
  }

  *read(type: checked.Type, flatten = false): Request<Type> {
    const at = { depth: 0, room: MAX_TYPES };
    const flat = flatten && (type.isObjectType() || type.isIntersectionType());
    return yield* flat ? this.#members(type, at) : this.#unnamed(type, at);
  }

  *#each(types: readonly checked.Type[], at: Position): Request<Type[]> {
    const inner = below(at, types.length);
    return types.length === 0 ? [] : yield* all(...types.map((type) => this.#type(type, inner)));
  }

  *#type(type: checked.Type, at: Position): Request<Type> {
    const alias = this.#reference(yield* type.getAliasSymbol.gen());
    if (!alias) return yield* this.#unnamed(type, at);
    return { ...alias, arguments: yield* this.#each(yield* type.getAliasTypeArguments.gen(), at) };
  }

  *#unnamed(type: checked.Type, at: Position): Request<Type> {
    if (type.isErrorType()) return UNREAD;
    if (type.flags & (TypeFlags.EnumLike | TypeFlags.UniqueESSymbol)) return yield* this.#constant(type);
    if (type.isLiteralType())
      return { kind: 'literal', text: typeof type.value === 'bigint' ? `${type.value}n` : JSON.stringify(type.value) };
    if (type.flags & TypeFlags.Boolean) return { kind: 'keyword', name: 'boolean' };
    if (type.isIntrinsicType()) return { kind: 'keyword', name: type.intrinsicName };
    if (type.isTypeParameter()) {
      if (type.isThisType) return { kind: 'keyword', name: 'this' };
      const { name } = yield* this.#typeParameter(type, undefined);
      return at.inferred?.has(type) ? { kind: 'infer', parameter: { name } } : { kind: 'parameter', name };
    }
    if (at.depth > MAX_DEPTH || at.room < 1) return UNREAD;
    if (type.isUnionType() || type.isIntersectionType()) {
      // The parts are what the type is, and no deeper in it.
      const parts = yield* type.getTypes.gen();
      const inner = { ...below(at, parts.length), depth: at.depth };
      const types = yield* all(
        ...parts.map((part) => (at.depth === 0 ? this.#unnamed(part, inner) : this.#type(part, inner))),
      );
      return { kind: type.isUnionType() ? 'union' : 'intersection', types };
    }
    if (type.isTemplateLiteralType())
      return { kind: 'template', texts: [...type.texts], types: yield* this.#each(yield* type.getTypes.gen(), at) };
    return yield* type.isObjectType() ? this.#object(type, at) : this.#deferred(type, at);
  }

  /** An enum, one of its members, or a unique symbol. */
  *#constant(type: checked.Type): Request<Type> {
    const symbol = yield* type.getSymbol.gen();
    const isMember = symbol && symbol.flags & SymbolFlags.EnumMember;
    const target = this.#reference(isMember ? yield* symbol.getParent.gen() : symbol);
    if (type.isUniqueESSymbolType())
      return target ? { kind: 'typeof', target, path: [] } : { kind: 'keyword', name: 'symbol' };
    if (!target) return UNREAD;
    return isMember ? { ...target, name: `${target.name}.${symbol.name}`, member: symbol.name } : target;
  }

  *#object(type: checked.ObjectType, at: Position): Request<Type> {
    const isNamed = type.objectFlags & (ObjectFlags.ClassOrInterface | ObjectFlags.Reference);
    const given = type.isTypeReference() ? yield* this.#checker.getTypeArguments.gen(type) : [];
    if (type.isTupleType()) {
      const { elementFlags, readonly } = yield* type.getTarget.gen();
      const types = yield* this.#each(given.slice(0, elementFlags.length), at);
      const tuple: Type = { kind: 'tuple', elements: types.map((one, index) => elementOf(one, elementFlags[index]!)) };
      return readonly ? { kind: 'readonly', type: tuple } : tuple;
    }
    const symbol = yield* type.getSymbol.gen();
    const target = symbol && (isNamed || symbol.flags & NAMED_VALUE) ? this.#reference(symbol) : undefined;
    if (target && !isNamed) return { kind: 'typeof', target, path: [] };
    if (target) {
      const generic = type.isTypeReference() && (yield* type.getTarget.gen());
      const count = generic ? (yield* generic.getTypeParameters.gen()).length : 0;
      return { ...target, arguments: yield* this.#each(given.slice(0, count), at) };
    }
    const keys = type.isMappedType() && (yield* type.getConstraintType.gen());
    if (!keys || !(keys.flags & (TypeFlags.InstantiableNonPrimitive | TypeFlags.Index)))
      return yield* this.#members(type, at);
    // The checker does not tell the modifiers of a mapped type that is still generic.
    return UNREAD;
  }

  /** What stays unresolved inside a generic signature. */
  *#deferred(type: checked.Type, at: Position): Request<Type> {
    const inner = below(at, 4);
    if (type.isIndexType()) return { kind: 'keyof', type: yield* this.#type(yield* type.getTarget.gen(), inner) };
    if (type.isSubstitutionType()) return yield* this.#type(yield* type.getBaseType.gen(), at);
    if (type.isIndexedAccessType()) {
      const [object, index] = yield* this.#each(yield* all(type.getObjectType.gen(), type.getIndexType.gen()), at);
      return { kind: 'indexed', object: object!, index: index! };
    }
    if (type.isStringMappingType()) {
      const mapping = this.#reference(yield* type.getSymbol.gen());
      return mapping ? { ...mapping, arguments: [yield* this.#type(yield* type.getTarget.gen(), inner)] } : UNREAD;
    }
    if (!type.isConditionalType()) return UNREAD;
    const inferred = new Set((yield* type.getRoot.gen()).inferTypeParameters);
    return {
      kind: 'conditional',
      check: yield* this.#type(yield* type.getCheckType.gen(), inner),
      extends: yield* this.#type(yield* type.getExtendsType.gen(), { ...inner, inferred }),
      whenTrue: yield* this.#type(yield* type.getTrueType.gen(), inner),
      whenFalse: yield* this.#type(yield* type.getFalseType.gen(), inner),
    };
  }

  *#members(type: checked.Type, at: Position): Request<Type> {
    const [properties, calls, constructs, indices] = yield* all(
      type.getProperties.gen(),
      type.getCallSignatures.gen(),
      type.getConstructSignatures.gen(),
      type.getIndexInfos.gen(),
    );
    const inner = below(at, properties.length + calls.length + constructs.length + indices.length);
    const members: Member[] = yield* all(
      ...properties.map((property) => this.#property(property, inner)),
      ...[...calls, ...constructs].map((signature) => this.#callable(signature, inner)),
      ...indices.map((index) => this.#index(index, inner)),
    );
    const [only] = members;
    if (members.length === 1 && only?.kind === 'call') return { kind: 'function', signature: only.signature! };
    return { kind: 'object', members };
  }

  *#property(symbol: checked.Symbol, at: Position): Request<Member> {
    const [declaration] = symbol.declarations;
    const declared = this.#register.members.get(keyOf(declaration));
    const origin: Member = declared ?? { ...UNDECLARED, kind: 'property', name: '' };
    const { signature: _signature, readonly: _readonly, optional: _optional, ...kept } = origin;
    const wellKnown = /^__@(\w+)@\d+$/.exec(symbol.name)?.[1];
    const key: Pick<Member, 'name' | 'computed'> =
      wellKnown === undefined
        ? { name: symbol.name }
        : declared?.computed
          ? { name: declared.name }
          : { name: `[Symbol.${wellKnown}]`, computed: platform(`Symbol.${wellKnown}`) };
    // The platform's methods are many and large, and the same in any version of a package.
    const isPlatformMethod =
      declaration?.kind === ts.SyntaxKind.MethodSignature &&
      /^(?:lib|node)$/.test(this.#originOf(declaration.path).kind);
    return {
      ...kept,
      ...key,
      kind: 'property',
      type: isPlatformMethod ? UNREAD : yield* this.#type(yield* this.#checker.getTypeOfSymbol.gen(symbol), at),
      ...flag('optional', symbol.flags & SymbolFlags.Optional),
      ...flag('readonly', yield* this.#checker.isReadonlySymbol.gen(symbol)),
    };
  }

  *#index({ keyType, valueType, isReadonly }: checked.IndexInfo, at: Position): Request<Member> {
    const [key, type] = yield* this.#each([keyType, valueType], { ...at, depth: at.depth - 1 });
    const name = `[${yield* this.#checker.typeToString.gen(keyType)}]`;
    return { ...UNDECLARED, kind: 'index', name, key: key!, type: type!, ...flag('readonly', isReadonly) };
  }

  *#callable(signature: checked.Signature, at: Position): Request<Member> {
    const [typeParameters, parameters, self, returns] = yield* all(
      signature.getTypeParameters.gen(),
      signature.getParameters.gen(),
      signature.getThisParameter.gen(),
      signature.getReturnType.gen(),
    );
    const inner = below(at, typeParameters.length + parameters.length + 1);
    const guard = yield* this.#checker.getTypePredicateOfSignature.gen(signature);
    const read: Signature = {
      typeParameters: yield* all(...typeParameters.map((parameter) => this.#typeParameter(parameter, inner))),
      ...(self && { this: (yield* this.#parameter(self, false, inner)).type }),
      parameters: yield* all(
        ...parameters.map((one, index) =>
          this.#parameter(one, signature.hasRestParameter && index === parameters.length - 1, inner),
        ),
      ),
      returns: guard
        ? {
            kind: 'predicate',
            parameter: guard.parameterName ?? 'this',
            ...flag('asserts', guard.kind >= TypePredicateKind.AssertsThis),
            ...(guard.type && { type: yield* this.#type(guard.type, inner) }),
          }
        : yield* this.#type(returns, inner),
    };
    return {
      ...UNDECLARED,
      ...(signature.isConstruct ? { kind: 'construct', name: 'new()' } : { kind: 'call', name: '()' }),
      signature: read,
    };
  }

  *#parameter(symbol: checked.Symbol, rest: boolean, at: Position): Request<Parameter> {
    const type = yield* this.#checker.getTypeOfSymbol.gen(symbol);
    // This fetches a whole file, so it is not batched: the first request then serves all the others.
    const node = type.flags & MAY_BE_UNDEFINED ? symbol.valueDeclaration?.resolve() : undefined;
    return {
      name: symbol.name,
      type: yield* this.#type(type, at),
      ...flag('optional', node && ts.isParameterDeclaration(node) && (node.questionToken ?? node.initializer)),
      ...flag('rest', rest),
    };
  }

  /** Without a position, only its name is read. */
  *#typeParameter(type: checked.TypeParameter, at: Position | undefined): Request<TypeParameter> {
    const name = (yield* type.getSymbol.gen())?.name ?? 'T';
    if (!at) return { name };
    const [constraint, fallback] = yield* all(type.getConstraint.gen(), type.getDefault.gen());
    return {
      name,
      ...(constraint && { constraint: yield* this.#type(constraint, at) }),
      ...(fallback && { default: yield* this.#type(fallback, at) }),
    };
  }

  /** The name of a declaration that the surface or the platform has. */
  #reference(symbol: checked.Symbol | undefined): Reference | undefined {
    if (!symbol || this.#references.has(symbol)) return symbol && this.#references.get(symbol);
    const name = platformNameOf(symbol, this.#checker, this.#originOf);
    const known = this.#register.symbols.get(keyOf(symbol.declarations[0]));
    const own = known && ({ kind: 'reference', name: known.name, arguments: [], symbol: known.id } satisfies Reference);
    this.#references.set(symbol, name === undefined ? own : platform(name));
    return this.#references.get(symbol);
  }
}

function below(at: Position, parts: number): Position {
  // A part of a very wide type is still told by its name and its arguments.
  return { ...at, depth: at.depth + 1, room: Math.max((at.room - 1) / Math.max(parts, 1), at.depth < 2 ? 4 : 0) };
}

function platform(name: string): Reference {
  return { kind: 'reference', name, platform: name, arguments: [] };
}

function elementOf(type: Type, flags: ElementFlags): TupleElement {
  if (flags & ElementFlags.Rest) return { type: { kind: 'array', element: type }, rest: true };
  return { type, ...flag('rest', flags & ElementFlags.Variadic), ...flag('optional', flags & ElementFlags.Optional) };
}
