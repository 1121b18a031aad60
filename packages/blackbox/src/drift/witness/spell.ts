import type { ApiSymbol, Member, Reference, SymbolId, Type } from '@glassbox/core';
import { ANY, callable, intersectionOf, keyword, platform, unionOf } from '../types/build.js';
import { isComputed, type Evaluator } from '../types/evaluate.js';
import { printer } from '../types/print.js';
import { mapType, substitute } from '../types/substitute.js';
import {
  declarationsOf,
  isAlias,
  isSealed,
  isStable,
  plainName,
  referenceTo,
  typeParametersOf,
} from '../types/symbols.js';
import type { Access, Program } from './program.js';

/**
 * How much of an old type a witness writes out. Exports go by name, and so follow the package into its new version,
 * where any change to them has a witness of its own. Other declarations are copied, or become `any`.
 * - `exact`: the type under test. Its outermost declarations are copied whatever their size.
 * - `brief`: a type that is only on the way there.
 * - `loose`: no object type is copied, so that the witness builds none.
 * - `frozen`: exports that changed are copied too, for a computed type that only the compiler can work out.
 */
export type Spelling = 'exact' | 'brief' | 'loose' | 'frozen';

/** What a witness may mention. */
export interface Vocabulary {
  evaluator: Evaluator;
  /** How to import a symbol of either version, where both export it with this meaning. */
  accessOf(id: SymbolId, meaning: 'type' | 'value'): Access | undefined;
  /** How to import an alias that is only another name for a type that is not exported. */
  aliasOf(id: SymbolId): Access | undefined;
  /** An expression that gets a value of a type from the package, for a type that consumers can neither name nor build. */
  originOf(id: SymbolId, program: Program): string | undefined;
  /** Whether an export must be copied for a witness to keep its old meaning. */
  needsFreezing(id: SymbolId): boolean;
}

/** How many characters of declarations one witness may copy. */
const ROOM: Record<Spelling, number> = { exact: 1200, brief: 400, loose: 1200, frozen: 12_000 };

/** Rewrites the package's types into ones that a consumer can write. */
export class Speller {
  readonly #program: Program;
  readonly #vocabulary: Vocabulary;
  readonly #copies = new Map<string, string>();
  #copied = 0;

  constructor(program: Program, vocabulary: Vocabulary) {
    this.#program = program;
    this.#vocabulary = vocabulary;
  }

  /** The export that is the one value of a type: a class for `typeof` it, or the member of an enum. */
  valueNamed(type: Type): string | undefined {
    if (type.kind === 'reference' && type.member !== undefined) return this.#imported(type, 'value', [type.member]);
    return type.kind === 'typeof' ? this.#imported(type.target, 'value', type.path) : undefined;
  }

  spell(type: Type, spelling: Spelling, outermost = true): Type {
    const { evaluator } = this.#vocabulary;
    if (type.kind === 'keyword')
      return type.name === 'unique symbol' ? keyword('symbol') : type.name === 'this' ? ANY : type;
    if (type.kind === 'unknown') return this.#omit(spelling);
    if (type.kind === 'object') return spelling === 'loose' ? ANY : this.#object(type.members, spelling);
    if (type.kind === 'typeof' || (isComputed(type) && type.kind !== 'conditional')) {
      // Consumers may not apply `typeof`, `keyof` and the like to exports, so a witness has their results.
      const result = spelling === 'loose' ? undefined : evaluator.step(type);
      if (result) return evaluator.nested(() => this.spell(result, spelling, outermost)) ?? this.#omit(spelling);
      if (type.kind === 'typeof') return this.#typeOf(type, spelling);
      if (spelling !== 'frozen' && evaluator.prints.ofType(type).mentions.length > 0) return ANY;
    }
    if (type.kind === 'reference' && type.platform === undefined) return this.#reference(type, spelling, outermost);
    const inner = mapType(type, (child) => this.spell(child, spelling, outermost));
    if (inner.kind === 'union') return unionOf(inner.types);
    return inner.kind === 'reference' ? { ...inner, name: this.#program.global(inner.platform!) } : inner;
  }

  #object(members: readonly Member[], spelling: Spelling): Type {
    const nameable = members.filter(isStable).flatMap((member) => {
      if (!member.computed || member.computed.platform !== undefined) return [member];
      const name = this.#imported(member.computed, 'value', []);
      return name === undefined ? [] : [{ ...member, computed: platform(name) }];
    });
    return mapType({ kind: 'object', members: nameable }, (child) => this.spell(child, spelling, false));
  }

  #typeOf(type: Extract<Type, { kind: 'typeof' }>, spelling: Spelling): Type {
    const { platform: name } = type.target;
    if (name !== undefined)
      return name.startsWith('this') ? ANY : { ...type, target: platform(this.#program.global(name)) };
    const symbol = this.#vocabulary.evaluator.symbols.of(type.target);
    const signatures = declarationsOf(symbol, 'function').map(({ signature }) => signature);
    if (signatures.length === 0 || type.path.length > 0) return this.#omit(spelling);
    return this.#vocabulary.evaluator.nested(() => this.spell(callable(signatures), spelling, false)) ?? ANY;
  }

  #reference(type: Reference, spelling: Spelling, outermost: boolean): Type {
    const { evaluator } = this.#vocabulary;
    const symbol = evaluator.symbols.of(type);
    if (!symbol) return this.#omit(spelling);
    const copyable = isAlias(symbol) || (declarationsOf(symbol, 'interface').length > 0 && !isSealed(symbol));
    const frozen = spelling === 'frozen' && copyable && this.#vocabulary.needsFreezing(symbol.id);
    let name = frozen ? undefined : this.#imported(type, 'type', type.member === undefined ? [] : [type.member]);
    if (name === undefined && symbol.kind === 'enum')
      return unionOf(evaluator.values(type).filter((one) => one !== type));
    if (name === undefined && copyable && (spelling !== 'loose' || isAlias(symbol)))
      name = this.#copy(symbol, spelling, outermost);
    if (name === undefined) return this.#omit(spelling);
    return platform(name, ...type.arguments.map((argument) => this.spell(argument, spelling, outermost)));
  }

  #imported({ symbol: id }: Reference, meaning: 'type' | 'value', inside: string[]): string | undefined {
    const access =
      id === undefined
        ? undefined
        : (this.#vocabulary.accessOf(id, meaning) ?? (meaning === 'type' ? this.#vocabulary.aliasOf(id) : undefined));
    const hint = id === undefined ? undefined : this.#vocabulary.evaluator.symbols.get(id).name;
    return access && this.#program.name({ ...access, path: [...access.path, ...inside] }, meaning, hint);
  }

  /** Declares an alias or interface of the package again, in the witness. */
  #copy(symbol: ApiSymbol, spelling: Spelling, outermost: boolean): string | undefined {
    const key = `${symbol.id} ${spelling === 'frozen'}`;
    if (this.#copies.has(key)) return this.#copies.get(key);
    const size = this.#vocabulary.evaluator.prints.ofSymbol(symbol).blank.length;
    if (this.#copied + size > ROOM[spelling] && !(outermost && spelling !== 'brief')) return undefined;
    this.#copied += size;
    const exported = this.#vocabulary.accessOf(symbol.id, 'type') !== undefined;
    const name = this.#program.fresh((exported ? 'Old' : '') + plainName(symbol));
    this.#copies.set(key, name);

    const parameters = typeParametersOf(symbol);
    const self = referenceTo(
      symbol,
      parameters.map((parameter) => ({ kind: 'parameter', name: parameter.name })),
    );
    const interfaces = declarationsOf(symbol, 'interface');
    const own: Type = { kind: 'object', members: interfaces.flatMap(({ members }) => members) };
    const body =
      declarationsOf(symbol, 'type')[0]?.type ?? intersectionOf([...interfaces.flatMap((one) => one.extends), own]);
    const spelled = this.spell(substitute(body, new Map([['this', self]])), spelling, outermost);
    const bounded = parameters.map(({ name: parameter, constraint, default: fallback }) => ({
      name: parameter,
      ...(constraint && { constraint: this.spell(constraint, spelling, false) }),
      ...(fallback && { default: this.spell(fallback, spelling, false) }),
    }));
    this.#program.declare(`type ${name}${printer.typeParameters(bounded)} = ${printer.type(spelled)};`);
    return name;
  }

  #omit(spelling: Spelling): Type {
    if (spelling === 'frozen') this.#program.partial = true;
    return ANY;
  }
}
