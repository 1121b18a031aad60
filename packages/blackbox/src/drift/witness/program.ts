// One witness, and how it says the types of the old version in words that a consumer has.
import type { ApiSymbol, Member, Mode, Reference, Type, TypeParameter } from '@glassbox/core';
import { membersIn, type Pairs } from '../pair/pairs.js';
import {
  ANY,
  callable,
  intersectionOf,
  isKeyword,
  isResultOf,
  keyword,
  literal,
  platform,
  unionOf,
} from '../types/build.js';
import { accessor, printer } from '../types/print.js';
import { isOperation } from '../types/shapes.js';
import { asArguments, mapType, substitute, writtenName, type Substitution } from '../types/substitute.js';
import {
  declarationsOf,
  isAlias,
  isSealed,
  isStable,
  plainName,
  referenceTo,
  typeParametersOf,
} from '../types/symbols.js';
import { WitnessFile } from './file.js';

/** A witness needs something that consumers have no way to write. */
export class Unwritable extends Error {}

/**
 * How much of an old type a witness writes out. Exports go by name, and so follow the package into its new version,
 * where any change to them has a witness of its own. Other declarations are copied, or become `any`.
 * - `exact`: the type under test. Its outermost declarations are copied whatever their size.
 * - `brief`: a type that is only on the way there.
 * - `loose`: no object type is copied, so that the witness builds none.
 */
export type Spelling = 'exact' | 'brief' | 'loose';

/** How many characters of declarations one witness may copy. */
const ROOM: Record<Spelling, number> = { exact: 1200, brief: 400, loose: 1200 };

/** The choices that a witness is written under. */
export interface Choices {
  /** The argument of each opaque parameter. */
  values: Substitution;
  /** What `this` is. */
  self: Type | undefined;
  /** Those that a generic caller passes through as type parameters of its own. */
  generic: readonly TypeParameter[];
  /** Those that are left to inference or to their defaults. */
  inferred: ReadonlySet<string>;
  /** The type under test is what a sample came to, and no declaration's own text. */
  sampled?: boolean | undefined;
  /** How many type arguments the export is written with. */
  written?: number | undefined;
}

export class Program extends WitnessFile {
  readonly choices: Choices;
  /** How many types have been left out, so that the compiler's accepting it shows little. */
  omissions = 0;
  /** Set where it spells out a conditional or mapped type, which no consumer copies. */
  computes = false;
  readonly #pairs: Pairs;
  readonly #copies = new Map<string, string>();
  /** A generic caller takes as parameters what another witness declares. */
  readonly #parameters: string[] = [];
  #copied = 0;

  constructor(mode: Mode, pairs: Pairs, choices: Choices) {
    super(mode);
    this.#pairs = pairs;
    const own = new Map(
      choices.generic.map(({ name }): [string, Type] => [
        name,
        { kind: 'parameter', name: this.fresh(writtenName(name)) },
      ]),
    );
    const values = new Map([...choices.values].map(([name, type]) => [name, substitute(type, own)]));
    this.choices = { ...choices, values: choices.self ? values.set('this', substitute(choices.self, values)) : values };
  }

  /** A type, as a consumer can write it. */
  spell(type: Type, spelling: Spelling = 'exact'): Type {
    return this.#spell(substitute(type, this.choices.values), spelling, true);
  }

  type(type: Type, spelling: Spelling = 'exact'): string {
    const omitted = this.omissions;
    const spelled = this.spell(type, spelling);
    if (spelling === 'exact' && isKeyword(spelled, 'any') && this.omissions > omitted) throw new Unwritable();
    return printer.type(spelled);
  }

  /** Type arguments in their brackets, or nothing. */
  typeArguments(given: readonly Type[]): string {
    return given.length === 0 ? '' : `<${given.map((type) => this.type(type, 'brief')).join(', ')}>`;
  }

  /** The export that is the one value of a type: a class for `typeof` it, or the member of an enum. */
  valueNamed(type: Type): string | undefined {
    if (type.kind === 'reference' && type.member !== undefined) return this.#imported(type, 'value', [type.member]);
    return type.kind === 'typeof' ? this.#imported(type.target, 'value', type.path) : undefined;
  }

  /** An expression of a type. */
  value(written: Type, hint: string, spelling: Spelling = 'exact'): string {
    const type = substitute(written, this.choices.values);
    if (type.kind === 'literal' || isKeyword(type, 'null', 'undefined')) return printer.type(type);
    return (
      this.valueNamed(type) ??
      (spelling === 'exact' ? this.#obtained(type) : undefined) ??
      this.constant(hint, this.type(type, spelling))
    );
  }

  /** A value from nowhere in particular. */
  constant(hint: string, type: string): string {
    const name = this.fresh(hint);
    if (this.choices.generic.length > 0) this.#parameters.push(`${name}: ${type}`);
    else this.declare(`declare const ${name}: ${type};`);
    return name;
  }

  override render(body: string): (name: string) => string {
    const { generic, values } = this.choices;
    if (generic.length === 0) return super.render(body);
    const own = generic.map(
      ({ name, constraint }) =>
        printer.type(values.get(name)!) + (constraint ? ` extends ${this.type(constraint, 'brief')}` : ''),
    );
    return super.render(
      `function ${this.fresh('caller')}<${own.join(', ')}>(${this.#parameters.join(', ')}) ${block(body)}`,
    );
  }

  #spell(type: Type, spelling: Spelling, outermost: boolean): Type {
    if (isKeyword(type, 'unique symbol')) return keyword('symbol');
    if (type.kind === 'unknown' || isKeyword(type, 'this')) return this.#omit();
    if (type.kind === 'object') return spelling === 'loose' ? this.#omit() : this.#object(type.members, spelling);
    if (type.kind === 'typeof') return this.#typeOf(type, spelling);
    if (isResultOf(type)) return this.#made(type);
    if (type.kind === 'reference' && type.platform === undefined) return this.#reference(type, spelling, outermost);
    this.computes ||= type.kind === 'conditional' || type.kind === 'mapped';
    const omitted = this.omissions;
    const inner = mapType(type, (child) => this.#spell(child, spelling, outermost));
    // With `any` for a part of it, a computed type may come to something that the old version never meant.
    if (isOperation(type) && this.omissions > omitted) return ANY;
    if (inner.kind === 'union') return unionOf(inner.types);
    return inner.kind === 'reference' ? { ...inner, name: this.global(inner.platform!) } : inner;
  }

  #made(type: Reference): Type {
    const key = this.#pairs.key(type);
    if (!this.#copies.has(key)) {
      const [callee, ...given] = type.arguments.map((one) => this.value(one, 'given', 'brief'));
      this.#copies.set(key, this.fresh('made'));
      this.declare(`const ${this.#copies.get(key)} = ${callee}(${given.join(', ')});`);
    }
    return platform(`typeof ${this.#copies.get(key)}`);
  }

  #object(members: readonly Member[], spelling: Spelling): Type {
    const nameable = members
      .filter((member) => isStable(member) && !member.protected)
      .flatMap((member) => {
        if (!member.computed || member.computed.platform !== undefined) return [member];
        const name = this.#imported(member.computed, 'value', []);
        return name === undefined ? [] : [{ ...member, computed: platform(name) }];
      });
    return mapType({ kind: 'object', members: nameable }, (child) => this.#spell(child, spelling, false));
  }

  #typeOf(type: Extract<Type, { kind: 'typeof' }>, spelling: Spelling): Type {
    const { platform: name, arguments: given } = type.target;
    if (name !== undefined)
      return name.startsWith('this') ? this.#omit() : { ...type, target: platform(this.global(name)) };
    const imported = this.#imported(type.target, 'value', []);
    if (imported !== undefined)
      return { ...type, target: platform(imported, ...given.map((one) => this.#spell(one, spelling, false))) };
    const symbol = this.#pairs.symbols.of(type.target);
    const signatures = declarationsOf(symbol, 'function').map(({ signature }) => signature);
    const declared = signatures.length > 0 ? callable(signatures) : declarationsOf(symbol, 'variable')[0]?.type;
    if (!declared || type.path.length > 0 || !this.#hasRoomFor(symbol!, spelling)) return this.#omit();
    return this.#spell(declared, spelling, false);
  }

  #reference(type: Reference, spelling: Spelling, outermost: boolean): Type {
    const symbol = this.#pairs.symbols.of(type);
    if (!symbol) return this.#omit();
    let name = this.#imported(type, 'type', type.member === undefined ? [] : [type.member]);
    if (name === undefined && symbol.kind === 'enum') {
      const members = declarationsOf(symbol, 'enum')
        .flatMap((one) => one.members)
        .filter((one) => (type.member ?? one.name) === one.name);
      return unionOf(members.map(({ value }) => (value === undefined ? keyword('number') : literal(value))));
    }
    const isCopyable =
      isAlias(symbol) ||
      (symbol.kind !== 'class' &&
        declarationsOf(symbol, 'interface').length > 0 &&
        !isSealed(symbol) &&
        spelling !== 'loose');
    // A copy of what has changed must not be why a witness fails, unless it is the type under test.
    if (
      name === undefined &&
      isCopyable &&
      ((spelling === 'exact' && !this.choices.sampled) || this.#pairs.isSettled({ ...type, arguments: [] }))
    )
      name = this.#copy(symbol, spelling, outermost);
    if (name === undefined) return this.#omit();
    const omitted = this.omissions;
    const given = type.arguments.map((argument) => this.#spell(argument, spelling, outermost));
    // To relate a type to itself with other arguments, the compiler goes through all of it, which can take seconds.
    return spelling === 'loose' && this.omissions > omitted ? ANY : platform(name, ...given);
  }

  #imported({ symbol: id }: Reference, meaning: 'type' | 'value', inside: string[]): string | undefined {
    const pair = this.#pairs.of(id);
    const access = pair?.[meaning];
    return access && this.name({ ...access, path: [...access.path, ...inside] }, meaning, pair.before.name);
  }

  #hasRoomFor(symbol: ApiSymbol, spelling: Spelling): boolean {
    const size = this.#pairs.prints.ofSymbol(symbol).blank.length;
    const fits = this.#copied + size <= ROOM[spelling];
    if (fits) this.#copied += size;
    return fits;
  }

  /** Declares an alias or interface of the package again, in the witness. */
  #copy(symbol: ApiSymbol, spelling: Spelling, outermost: boolean): string | undefined {
    if (this.#copies.has(symbol.id)) return this.#copies.get(symbol.id);
    if (!this.#hasRoomFor(symbol, spelling) && !(outermost && spelling !== 'brief' && this.#copies.size < 8))
      return undefined;
    const name = this.fresh(plainName(symbol));
    this.#copies.set(symbol.id, name);
    const parameters = typeParametersOf(symbol);
    const interfaces = declarationsOf(symbol, 'interface');
    const own: Type = { kind: 'object', members: interfaces.flatMap(({ members }) => members) };
    const body =
      declarationsOf(symbol, 'type')[0]?.type ?? intersectionOf([...interfaces.flatMap((one) => one.extends), own]);
    const spelled = this.#spell(
      substitute(body, new Map([['this', referenceTo(symbol, asArguments(parameters))]])),
      spelling,
      outermost,
    );
    const bounded = parameters.map(({ name: parameter, constraint, default: fallback }) => ({
      name: parameter,
      ...(constraint && { constraint: this.#spell(constraint, spelling, false) }),
      ...(fallback && { default: this.#spell(fallback, spelling, false) }),
    }));
    this.declare(`type ${name}${printer.typeParameters(bounded)} = ${printer.type(spelled)};`);
    return name;
  }

  /** A value of a class or a sealed type that is not exported, from a constant, a function or a member that gives one. */
  #obtained(type: Type): string | undefined {
    const symbol = this.#pairs.symbols.of(type);
    if (!symbol || !isSealed(symbol) || this.#pairs.of(symbol.id)?.type) return undefined;
    for (const { before, value, type: named } of this.#pairs.all) {
      const ofValue = value ? declarationsOf(before, 'function', 'variable') : [];
      const ofType =
        named && typeParametersOf(before).length === 0
          ? membersIn(before).filter((one) => isStable(one) && !one.protected && !one.static)
          : [];
      for (const one of [...ofValue, ...ofType]) {
        const signature = 'signature' in one ? one.signature : undefined;
        if (this.#pairs.symbols.of(signature?.returns ?? ('type' in one ? one.type : undefined)) !== symbol) continue;
        const holder =
          'name' in one
            ? this.value(referenceTo(before), 'holder', 'brief') + accessor(one.name)
            : this.name(value!, 'value', before.name);
        const given = signature?.parameters
          .filter(({ optional, rest }) => !optional && !rest)
          .map(({ name }) => this.constant(name, 'any'));
        return given ? `${holder}(${given.join(', ')})` : holder;
      }
    }
    return undefined;
  }

  #omit(): Type {
    this.omissions++;
    return ANY;
  }
}

export function block(statements: string): string {
  return statements === '' ? '{}' : `{\n${statements.replace(/^/gm, '  ')}\n}`;
}
