// Which types consumers read and which they build, worked out from where the old version mentions them.
import type { ApiSymbol, Member, Reference, Signature, Surface, SymbolId, Type, TypeParameter } from '@glassbox/core';
import type { Side } from '../side.js';
import { printer } from '../types/print.js';
import { isOperation, type Shapes } from '../types/shapes.js';
import { childrenOf, typesIn } from '../types/substitute.js';
import { declarationsOf, isSealed, isStable, typeParametersOf } from '../types/symbols.js';
import { isCallback, isHandle, isHandlerType, isOptions, isVast } from './makers.js';

/** A set of the ways in which a type travels, as bits. */
export type Flow = number;

/** From the package to consumers, who read it. */
export const OUT = 1;
/** From consumers, who build it, to the package. */
export const IN = 2;
/** The same, but only as the operand of a type operator such as `Partial`, so that what travels is another type. */
const DERIVED_OUT = 4;
export const DERIVED_IN = 8;

const DIRECT = OUT | IN;
const INWARD = IN | DERIVED_IN;
const OUTWARD = OUT | DERIVED_OUT;
const OPERATORS =
  /^(?:Partial|Required|Readonly|Pick|Omit|Exclude|Extract|ReturnType|Parameters|ConstructorParameters|InstanceType)$/;

const reversed = (flow: Flow): Flow => ((flow & OUTWARD) << 1) | ((flow & INWARD) >> 1);
const derived = (flow: Flow): Flow => ((flow & DIRECT) << 2) | (flow & ~DIRECT);

/** The flow of a type argument, from that of the generic type and the flow of its parameter when the type is read. */
function through(flow: Flow, variance: Flow): Flow {
  const ways = (flow & OUT ? variance : 0) | (flow & IN ? reversed(variance) : 0);
  return ways | derived((flow & DERIVED_OUT ? variance : 0) | (flow & DERIVED_IN ? reversed(variance) : 0));
}

/** Hears of each name that a walk meets. `parameters` gathers the flow of the type parameters in scope. */
interface Listener {
  symbol(id: SymbolId, flow: Flow, asValue: boolean): void;
  parameters: Map<string, Flow>;
  /** The walk only asks what would flow, if the type did. */
  assumed?: true;
}

/** The flow of every type of a surface. */
export class Flows {
  readonly #surface: Surface;
  readonly #shapes: Shapes;
  readonly #roots: readonly (SymbolId | undefined)[];
  readonly #flows: Map<SymbolId, Flow>;
  #invited: Map<SymbolId, Flow> | undefined;
  readonly #handlers = new Set<object>();
  /** What a call gives, or a callback is given. */
  readonly #handedOut = new Set<SymbolId>();
  readonly #variances = new Map<SymbolId, Flow[]>();

  constructor({ surface, ambient }: Pick<Side, 'surface' | 'ambient'>, shapes: Shapes) {
    this.#shapes = shapes;
    this.#surface = surface;
    this.#roots = [...surface.entries, ...ambient].flatMap(({ assigned, exports }) => [
      assigned,
      ...exports.map(({ symbol }) => symbol),
    ]);
    this.#findVariances();
    this.#flows = this.#spread();
    // Only now is it known which types are built, and so which of their members are handlers.
    if (this.#handlers.size > 0) this.#flows = this.#spread();
  }

  /**
   * Whether a member is an optional callback of a type that consumers build. They supply it and the package calls it,
   * even where the package also shows them such objects.
   */
  isHandler({ location }: Member): boolean {
    return this.#handlers.has(location);
  }

  /** How a type travels. `0` means nowhere. */
  of(id: SymbolId): Flow {
    return this.#flows.get(id) ?? 0;
  }

  /** What consumers may do with an exported type by its name: {@link OUT} to read it and {@link IN} to build it. */
  byName(symbol: ApiSymbol): Flow {
    if (this.of(symbol.id) !== 0 || isSealed(symbol) || symbol.tags.input)
      return named(symbol, this.of(symbol.id), this.#shapes);
    // The members of an enum that flows nowhere are there to be passed around as constants, not to be matched.
    return symbol.kind === 'enum' ? IN : DIRECT;
  }

  /** Whether the API asks for that use of a type, or only allows it: options can be read back, and handles be built. */
  invites(symbol: ApiSymbol, flow: Flow): boolean {
    if (flow === OUT && this.of(symbol.id) & INWARD && isHandlerType(symbol)) return false;
    if (isSealed(symbol) || isTypeFunction(symbol) || (isInvitation(symbol) && flow === IN)) return true;
    if (this.of(symbol.id) === 0) return flow === (isOptions(symbol, this.#shapes) || !isObject(symbol) ? IN : OUT);
    if (flow === IN && this.of(symbol.id) & OUT && isVast(symbol, this.#shapes)) return false;
    const invited = (this.#invited ??= this.#findInvited()).get(symbol.id) ?? 0;
    return ((invited | (invited >> 2)) & flow) !== 0;
  }

  #findInvited(): Map<SymbolId, Flow> {
    const withoutReadBacks = (symbol: ApiSymbol, flow: Flow): Flow =>
      this.of(symbol.id) & INWARD && isOptions(symbol, this.#shapes) ? flow & INWARD : flow;
    this.#handedOut.clear();
    const flows = this.#spread(withoutReadBacks);
    const implemented = new Set(
      Object.values(this.#surface.symbols).flatMap((symbol) =>
        declarationsOf(symbol, 'class').flatMap((declaration) => declaration.implements.map((base) => base.symbol)),
      ),
    );
    const handles = new Set(
      [...flows.keys()].filter((id) => {
        const symbol = this.#surface.symbols[id]!;
        // A component hands its handle out through a `ref`.
        if (!this.#handedOut.has(id) && !symbol.name.endsWith('Handle')) return false;
        return (
          (flows.get(id) ?? 0) & OUT && !isInvitation(symbol) && !implemented.has(id) && isHandle(symbol, this.#shapes)
        );
      }),
    );
    // Who passes a handle got it from somewhere, if only from the framework that the package plugs into.
    const held = (flow: Flow): Flow => (flow & OUTWARD) | reversed(flow & INWARD);
    return this.#spread((symbol, flow) => (handles.has(symbol.id) ? held(flow) : withoutReadBacks(symbol, flow)));
  }

  #findVariances(): void {
    const generic = Object.values(this.#surface.symbols).filter((symbol) => typeParametersOf(symbol).length > 0);
    const users = new Map<SymbolId, Set<ApiSymbol>>();
    const waiting = new Set(generic);
    for (const symbol of waiting) {
      waiting.delete(symbol);
      const hear = (id: SymbolId): void => void users.set(id, (users.get(id) ?? new Set()).add(symbol));
      const listener: Listener = { symbol: hear, parameters: new Map(), assumed: true };
      this.#body(symbol, OUT, listener);
      const known = this.#variances.get(symbol.id) ?? [];
      const found = typeParametersOf(symbol).map(
        ({ name }, index) => (listener.parameters.get(name) ?? 0) | (known[index] ?? 0),
      );
      if (found.every((flow, index) => flow === (known[index] ?? 0))) continue;
      this.#variances.set(symbol.id, found);
      for (const user of users.get(symbol.id) ?? []) waiting.add(user);
    }
  }

  #spread(filter = (_symbol: ApiSymbol, flow: Flow): Flow => flow): Map<SymbolId, Flow> {
    const [types, values] = [new Map<SymbolId, Flow>(), new Map<SymbolId, Flow>()];
    const waiting: [ApiSymbol, Flow, boolean][] = [];
    const hear = (id: SymbolId, flow: Flow, asValue: boolean): void => {
      const symbol = this.#surface.symbols[id]!;
      const known = asValue ? values : types;
      const fresh = (asValue || isSealed(symbol) ? flow : filter(symbol, flow)) & ~(known.get(id) ?? 0);
      if (fresh === 0) return;
      known.set(id, fresh | (known.get(id) ?? 0));
      waiting.push([symbol, fresh, asValue]);
    };
    const roots = new Set(this.#roots);
    for (const id of roots) {
      const symbol = id === undefined ? undefined : this.#surface.symbols[id];
      if (!symbol || !isStable(symbol)) continue;
      for (const inner of symbol.exports ?? []) roots.add(inner.symbol);
      if (symbol.isValue) hear(symbol.id, OUT, true);
      if (isSealed(symbol)) hear(symbol.id, OUT, false);
      else if (isInvitation(symbol)) waiting.push([symbol, IN, false]);
    }
    for (const [symbol, flow, asValue] of waiting) {
      const listener = { symbol: hear, parameters: new Map<string, Flow>() };
      if (asValue) this.#value(symbol, flow, listener);
      // Whichever way a sealed value travels, the package made it.
      else this.#body(symbol, isSealed(symbol) ? OUT : symbol.tags.input ? flow & INWARD : flow, listener);
      const chooser = isSealed(symbol) || !(flow & INWARD) ? INWARD : INWARD | OUTWARD;
      this.#bounds(typeParametersOf(symbol), chooser, listener);
    }
    return types;
  }

  #value(symbol: ApiSymbol, flow: Flow, listener: Listener): void {
    for (const { signature } of declarationsOf(symbol, 'function')) this.#signature(signature, flow, listener);
    for (const { type } of declarationsOf(symbol, 'variable')) this.#type(type, flow, listener);
    for (const { symbol: id } of symbol.exports ?? []) if (id !== undefined) listener.symbol(id, flow, true);
    for (const declaration of declarationsOf(symbol, 'class')) {
      listener.symbol(symbol.id, OUT, false);
      for (const base of declaration.extends) if (base.symbol !== undefined) listener.symbol(base.symbol, OUT, true);
      for (const member of declaration.members)
        if (member.static || member.kind === 'constructor') this.#member(member, OUT, listener);
    }
  }

  #body(symbol: ApiSymbol, flow: Flow, listener: Listener): void {
    for (const { type } of declarationsOf(symbol, 'type')) this.#type(type, flow, listener);
    for (const declaration of declarationsOf(symbol, 'class', 'interface')) {
      for (const base of declaration.extends) this.#type(base, flow, listener);
      for (const member of declaration.members) {
        if (member.static || member.kind === 'constructor') continue;
        const implemented =
          symbol.kind === 'class' && symbol.openness === 'open' && (member.abstract || isInvitation(member));
        this.#member(member, implemented ? flow | reversed(flow) : flow, listener);
        if (takesOtherValues(member, declaration.members)) this.#type(member.type!, reversed(flow), listener);
      }
    }
  }

  #member(member: Member, given: Flow, listener: Listener): void {
    if (!isStable(member)) return;
    if (given & INWARD && !listener.assumed && member.optional && member.type && isCallback(member.type, this.#shapes))
      this.#handlers.add(member.location);
    const flow = given & (this.isHandler(member) ? INWARD : ~0);
    if (member.signature) this.#signature(member.signature, flow, listener);
    if (!member.type) return;
    if (member.kind !== 'setter') this.#type(member.type, flow, listener);
  }

  #signature(signature: Signature, flow: Flow, outer: Listener): void {
    const { typeParameters } = signature;
    const listener = typeParameters.length === 0 ? outer : { ...outer, parameters: new Map<string, Flow>() };
    for (const { type } of signature.parameters) this.#type(type, reversed(flow), listener);
    if (signature.this) this.#type(signature.this, reversed(flow), listener);
    this.#type(signature.returns, flow, listener);
    const given = [
      ...(flow & OUT ? [signature.returns] : []),
      ...(flow & IN ? signature.parameters.map(({ type }) => type) : []),
    ];
    if (!listener.assumed) for (const id of given.flatMap(headsOf)) this.#handedOut.add(id);
    if (listener === outer) return;
    this.#bounds(typeParameters, (flow & OUTWARD ? INWARD : 0) | (flow & INWARD ? OUTWARD : 0), listener);
    for (const [name, found] of listener.parameters)
      if (!typeParameters.some((own) => own.name === name)) this.#type({ kind: 'parameter', name }, found, outer);
  }

  /** A bound flows as its parameter does, except that what comes back to the side that chose the type is its own. */
  #bounds(parameters: readonly TypeParameter[], chooser: Flow, listener: Listener): void {
    for (const { name, constraint, default: fallback } of parameters.toReversed()) {
      const flow = listener.parameters.get(name) ?? 0;
      if (constraint) this.#type(constraint, flow & chooser || flow || derived(chooser), listener);
      if (fallback) this.#type(fallback, flow, listener);
    }
  }

  #type(type: Type, flow: Flow, listener: Listener): void {
    const walk = (inner: Type | undefined, how = flow): void => inner && this.#type(inner, how, listener);
    if (flow === 0) return;
    switch (type.kind) {
      case 'parameter':
        return void listener.parameters.set(type.name, flow | (listener.parameters.get(type.name) ?? 0));
      case 'reference':
        return this.#reference(type, flow, listener);
      case 'typeof':
        if (type.target.symbol !== undefined) listener.symbol(type.target.symbol, OUT, true);
        return;
      case 'union':
      case 'intersection':
      case 'template':
        return type.types.forEach((inner) => walk(inner));
      case 'array':
        return walk(type.element);
      case 'tuple':
        return type.elements.forEach((element) => walk(element.type));
      case 'object':
        return type.members.forEach((member) => this.#member(member, flow, listener));
      case 'function':
      case 'constructor':
        return this.#signature(type.signature, flow, listener);
      case 'readonly':
      case 'predicate':
        return walk(type.type);
      case 'keyof':
        return walk(type.type, derived(flow));
      case 'indexed':
        return [type.object, type.index].forEach((inner) => walk(inner, derived(flow)));
      case 'mapped':
        walk(type.parameter.constraint, derived(flow));
        return walk(type.type);
      case 'conditional': {
        const tested = typesIn(type.extends).some(({ kind }) => kind === 'infer') ? flow | reversed(flow) : flow;
        walk(type.check, derived(tested));
        // A branch that is the operand itself gives only those operands that took it.
        const isOperand = (inner: Type): boolean =>
          inner.kind === 'parameter' && type.check.kind === 'parameter' && inner.name === type.check.name;
        return [type.whenTrue, type.whenFalse].forEach((inner) => walk(inner, isOperand(inner) ? derived(flow) : flow));
      }
      default:
    }
  }

  #reference({ symbol: id, member, platform, arguments: given }: Reference, flow: Flow, listener: Listener): void {
    if (id !== undefined && member === undefined) listener.symbol(id, flow, false);
    given.forEach((argument, index) => {
      const operand = OPERATORS.test(platform ?? '') || (platform === 'Record' && index === 0);
      // The platform's generic types are containers, and what they hold travels with them.
      const variance =
        id === undefined
          ? operand
            ? DERIVED_OUT
            : platform === 'WritableStream'
              ? IN
              : OUT
          : (this.#variances.get(id)?.[index] ?? 0);
      this.#type(argument, through(flow, variance), listener);
    });
  }
}

/** What a flow allows of an exported type by its name. */
function named(symbol: ApiSymbol, flow: Flow, shapes: Shapes): Flow {
  if (isSealed(symbol) || symbol.tags.input) return isSealed(symbol) ? OUT : IN;
  if (isTypeFunction(symbol)) return (flow | (flow >> 2)) & DIRECT;
  // Consumers write out the options of which the package takes a `Partial`, and read what it gives as `Readonly`.
  const operand = flow & DIRECT ? 0 : flow === DERIVED_IN ? isOptions(symbol, shapes) && IN : isObject(symbol) && OUT;
  return (flow & DIRECT) | Number(operand) | (isInvitation(symbol) ? IN : 0);
}

/** Whether a symbol is a function of types: a generic alias whose result depends on what its arguments are. */
export function isTypeFunction(symbol: ApiSymbol): boolean {
  const [alias] = declarationsOf(symbol, 'type');
  const computes = (type: Type): boolean =>
    (isOperation(type) && type.kind !== 'reference') ||
    (!['object', 'function', 'constructor'].includes(type.kind) && childrenOf(type).some(computes));
  return alias !== undefined && alias.typeParameters.length > 0 && computes(alias.type);
}

function isObject(symbol: ApiSymbol): boolean {
  const [alias] = declarationsOf(symbol, 'type');
  return alias ? alias.type.kind === 'object' || alias.type.kind === 'intersection' : symbol.kind !== 'enum';
}

/** The declarations that a value is one of, at once or when it is awaited. */
function headsOf(type: Type): SymbolId[] {
  if (type.kind === 'union' || type.kind === 'intersection') return type.types.flatMap(headsOf);
  if (type.kind !== 'reference') return [];
  return type.symbol === undefined ? type.arguments.slice(0, 1).flatMap(headsOf) : [type.symbol];
}

/** Whether a tag invites consumers to build or implement something. */
function isInvitation({ tags }: Pick<ApiSymbol, 'tags'>): boolean {
  return tags.input === true || tags.levels.includes('open');
}

/** Whether a member is a setter that takes something other than what its getter gives, which consumers must then build. */
function takesOtherValues(member: Member, siblings: readonly Member[]): boolean {
  if (member.kind !== 'setter' || !isStable(member)) return false;
  const getter = siblings.find(({ kind, name }) => kind === 'getter' && name === member.name);
  return !getter || printer.type(getter.type!) !== printer.type(member.type!);
}
