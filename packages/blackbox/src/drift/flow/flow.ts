// Which types consumers read and which they build, worked out from where the old version mentions them.
import type { ApiSymbol, Member, Reference, Signature, Surface, SymbolId, Type, TypeParameter } from '@glassbox/core';
import { printer } from '../types/print.js';
import { typesIn } from '../types/substitute.js';
import { declarationsOf, isAlias, isSealed, isStable, isTypeFunction, typeParametersOf } from '../types/symbols.js';

/** A set of the ways in which a type travels, as bits. */
export type Flow = number;

/** From the package to consumers, who read it. */
export const OUT = 1;
/** From consumers, who build it, to the package. */
export const IN = 2;
/** The same, but only as the operand of a type operator such as `Partial`, so that what travels is another type. */
export const DERIVED_OUT = 4;
export const DERIVED_IN = 8;
/** It is the type of a writable member of something that consumers read. They assign such values and build none. */
export const WRITTEN = 16;

const DIRECT = OUT | IN;
const INWARD = IN | DERIVED_IN;
const OUTWARD = OUT | DERIVED_OUT;
const OPERATORS =
  /^(?:Partial|Required|Readonly|Pick|Omit|Exclude|Extract|ReturnType|Parameters|ConstructorParameters|InstanceType)$/;

const reversed = (flow: Flow): Flow => ((flow & OUTWARD) << 1) | ((flow & INWARD) >> 1);
const derived = (flow: Flow): Flow => ((flow & DIRECT) << 2) | (flow & ~DIRECT & ~WRITTEN);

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
  readonly #flows = new Map<SymbolId, Flow>();
  readonly #handlers = new Set<object>();
  /** What is mentioned by `typeof`, or by an operator in a type that flows nowhere. */
  readonly #operands = new Set<SymbolId>();
  readonly #variances = new Map<SymbolId, Flow[]>();

  constructor(surface: Surface) {
    this.#surface = surface;
    this.#findVariances();
    this.#spread();
    // Only now is it known which types are built, and so which of their members are handlers.
    if (this.#handlers.size > 0) this.#spread();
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
    if (isSealed(symbol)) return OUT;
    if (symbol.tags.input) return IN;
    const flow = this.of(symbol.id) | (isTypeFunction(symbol) ? this.of(symbol.id) >> 2 : 0);
    return (flow === 0 ? DIRECT : flow & DIRECT) | (isInvitation(symbol) ? IN : 0);
  }

  /** Whether every use of a type is one that {@link byName} allows, so that no path to it need be followed. */
  isToldByName(symbol: ApiSymbol): boolean {
    if (isSealed(symbol) || (isTypeFunction(symbol) && this.byName(symbol) !== 0)) return true;
    if (this.#operands.has(symbol.id) || this.of(symbol.id) & (DERIVED_IN | DERIVED_OUT)) return false;
    return !(this.of(symbol.id) & WRITTEN && isAlias(symbol)) || (this.byName(symbol) & IN) !== 0;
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
        ({ name }, index) => ((listener.parameters.get(name) ?? 0) & ~WRITTEN) | (known[index] ?? 0),
      );
      if (found.every((flow, index) => flow === (known[index] ?? 0))) continue;
      this.#variances.set(symbol.id, found);
      for (const user of users.get(symbol.id) ?? []) waiting.add(user);
    }
  }

  #spread(): void {
    this.#flows.clear();
    const values = new Map<SymbolId, Flow>();
    const waiting: [ApiSymbol, Flow, boolean][] = [];
    const hear = (id: SymbolId, flow: Flow, asValue: boolean): void => {
      const symbol = this.#surface.symbols[id]!;
      const known = asValue ? values : this.#flows;
      const fresh = flow & ~(known.get(id) ?? 0);
      if (fresh === 0) return;
      known.set(id, fresh | (known.get(id) ?? 0));
      waiting.push([symbol, fresh, asValue]);
    };
    const { entries, globals } = this.#surface;
    const roots = new Set([
      ...entries.flatMap(({ assigned, exports }) => [assigned, ...exports.map(({ symbol }) => symbol)]),
      ...globals.map(({ symbol }) => symbol),
    ]);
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
    const operand = (id: SymbolId, flow: Flow): void => void (flow & ~DIRECT & ~WRITTEN && this.#operands.add(id));
    for (const id of roots) {
      const symbol = id === undefined || this.#flows.has(id) ? undefined : this.#surface.symbols[id];
      if (symbol) this.#body(symbol, OUT, { symbol: operand, parameters: new Map(), assumed: true });
    }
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
      for (const base of declaration.extends) this.#type(base, flow & ~WRITTEN, listener);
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
    if (given & INWARD && !listener.assumed && member.optional && member.type && this.#isCallback(member.type))
      this.#handlers.add(member.location);
    const flow = given & ~WRITTEN & (this.isHandler(member) ? INWARD : ~0);
    if (member.signature) this.#signature(member.signature, flow, listener);
    if (!member.type) return;
    const writable = member.kind !== 'getter' && !member.readonly && !member.tags.readonly && flow & OUTWARD;
    this.#type(member.type, (member.kind === 'setter' ? 0 : flow) | (writable ? WRITTEN : 0), listener);
  }

  #isCallback(type: Type, depth = 0): boolean {
    if (type.kind === 'union') return type.types.some((inner) => this.#isCallback(inner, depth));
    if (type.kind === 'array') return this.#isCallback(type.element, depth);
    if (type.kind !== 'reference' || type.symbol === undefined || depth > 4) return type.kind === 'function';
    return declarationsOf(this.#surface.symbols[type.symbol], 'type', 'interface').some((one) =>
      one.kind === 'type'
        ? this.#isCallback(one.type, depth + 1)
        : one.members.length > 0 && one.members.every(({ kind }) => kind === 'call'),
    );
  }

  #signature(signature: Signature, given: Flow, outer: Listener): void {
    const flow = given & ~WRITTEN;
    const { typeParameters } = signature;
    const listener = typeParameters.length === 0 ? outer : { ...outer, parameters: new Map<string, Flow>() };
    for (const { type } of signature.parameters) this.#type(type, reversed(flow), listener);
    if (signature.this) this.#type(signature.this, reversed(flow), listener);
    this.#type(signature.returns, flow, listener);
    if (listener === outer) return;
    this.#bounds(typeParameters, (flow & OUTWARD ? INWARD : 0) | (flow & INWARD ? OUTWARD : 0), listener);
    for (const [name, found] of listener.parameters)
      if (!typeParameters.some((own) => own.name === name)) this.#type({ kind: 'parameter', name }, found, outer);
  }

  /** A bound flows as its parameter does, except that what comes back to the side that chose the type is its own. */
  #bounds(parameters: readonly TypeParameter[], chooser: Flow, listener: Listener): void {
    for (const { name, constraint, default: fallback } of parameters.toReversed()) {
      const flow = (listener.parameters.get(name) ?? 0) & ~WRITTEN;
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
        if (type.target.symbol === undefined) return;
        if (flow & ~OUT & ~WRITTEN || listener.assumed) this.#operands.add(type.target.symbol);
        return listener.symbol(type.target.symbol, OUT, true);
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
