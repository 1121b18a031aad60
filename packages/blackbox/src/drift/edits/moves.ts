// The moves that a consumer can make from a type, and a search among them.
import type { Member, Signature, Type, TypeParameter } from '@glassbox/core';
import { arityOf, listFrom, positionAt } from '../types/arity.js';
import { alternativesOf, UNDEFINED, unionOf } from '../types/build.js';
import { isOperation } from '../types/shapes.js';
import { readType, type Shape, type Slot } from '../types/slots.js';
import { asArguments, instantiate, opaque } from '../types/substitute.js';
import type { Call, Step, Versions } from './edit.js';
import { IN, OUT, type Flow } from './flow.js';

const RESUMABLE = /^(?:Async)?(?:Generator|Iterator|IterableIterator)$/;

interface Move {
  step?: Step;
  type: Type;
  /** What it leads to travels the other way. */
  flips?: boolean;
  /** It can be made only from a type that travels this way. */
  only?: Flow | undefined;
  scope?: readonly TypeParameter[];
}

/** The moves into a member, which are worked out only if it may lead somewhere. */
interface Closed {
  slot: Slot;
  moves(): Move[];
}

export function once<T>(make: () => T): () => T {
  let made: T | undefined;
  return () => (made ??= make());
}

/** Where a search stands. */
export interface Position {
  type: Type;
  flow: Flow;
  steps: readonly Step[];
  scope: readonly TypeParameter[];
  /** It is an exported class, or a base of one, so that a subclass reaches its protected members. */
  heir: boolean;
  /** How many declarations it has gone through. */
  entered: number;
}

/** Whether consumers put in what a container has at an index, where they take the container out. */
export function isInlet(container: Type, index: number): boolean {
  const name = (container.kind === 'reference' && container.platform) || '';
  return name === 'WritableStream' || (index === 2 && RESUMABLE.test(name));
}

/** A signature with its type parameters opaque. */
export function callOf(declared: Signature, construct: boolean, overloaded: boolean): [Call, TypeParameter[]] {
  const scope = opaque(declared.typeParameters);
  const given = asArguments(scope);
  return [{ construct, overloaded, signature: instantiate(declared, given), given }, scope];
}

const memberTypes = new WeakMap<Member, Type>();

function typeOfMember(member: Member): Type {
  if (!memberTypes.has(member)) memberTypes.set(member, { kind: 'object', members: [member] });
  return memberTypes.get(member)!;
}

export class Moves {
  readonly #versions: Versions;
  readonly #known = new WeakMap<Type, (Move | Closed)[]>();

  constructor(versions: Versions) {
    this.#versions = versions;
  }

  /**
   * Goes on from some positions, those first that are nearest by `distance`, and makes at most `budget` of them move.
   * `visit` says whether to go on from a position.
   */
  search<P extends Position>(
    starts: readonly P[],
    distance: (position: P) => number,
    visit: (position: P) => boolean,
    budget: number,
  ): void {
    const queues: P[][] = [];
    const push = (position: P): void => {
      const away = distance(position);
      if (away < Infinity) (queues[away * 3 + position.entered] ??= []).push(position);
    };
    const entries = new Map<string, number>();
    starts.toReversed().forEach(push);
    for (let left = budget; left > 0;) {
      const position = queues.find((queue) => queue?.length)?.pop();
      if (!position) return;
      if (!visit(position)) continue;
      const { type, flow, steps, scope, heir } = position;
      const id = type.kind === 'typeof' ? type.target.symbol : type.kind === 'reference' ? type.symbol : undefined;
      if (id !== undefined) {
        // A generic type may hold itself, with other arguments.
        const key = `${type.kind} ${flow} ${heir} ${id}`;
        entries.set(key, (entries.get(key) ?? 0) + 1);
        if (entries.get(key)! > (type.kind === 'reference' && type.arguments.length > 0 ? 3 : 1)) continue;
      }
      left--;
      for (const move of this.#from(
        type,
        scope,
        (inner) => distance({ ...position, type: inner, entered: 1 }) < Infinity,
      ).toReversed()) {
        const { step } = move;
        const needsHeir = step?.to === 'member' && (step.slot.protected || step.as === 'override');
        if ((move.only ?? flow) !== flow || (needsHeir && !heir)) continue;
        push({
          ...position,
          type: move.type,
          flow: move.flips ? IN + OUT - flow : flow,
          steps: step ? [...steps, step] : steps,
          scope: move.scope?.length ? [...scope, ...move.scope] : scope,
          heir: heir && step?.to === 'part',
          entered: position.entered + Number(id !== undefined),
        });
      }
    }
  }

  #from(type: Type, scope: readonly TypeParameter[], leads: (type: Type) => boolean): Move[] {
    if (type.kind === 'parameter') {
      const parameter = scope.find(({ name }) => name === type.name);
      const step = { to: 'bound', parameter: type.name } as const;
      return [parameter?.constraint, parameter?.default].flatMap((bound) => (bound ? [{ step, type: bound }] : []));
    }
    if (!this.#known.has(type)) this.#known.set(type, isOperation(type) ? [] : [...this.#list(type)]);
    const isGiven = type.kind !== 'reference' || type.arguments.some(leads);
    const mayLead = ({ declared }: Slot): boolean => isGiven || declared.some((member) => leads(typeOfMember(member)));
    return this.#known.get(type)!.flatMap((one) => ('slot' in one ? (mayLead(one.slot) ? one.moves() : []) : one));
  }

  *#list(type: Type): Iterable<Move | Closed> {
    const { shapes } = this.#versions;
    const unfolded = shapes.unfold(type);
    const list = type.kind === 'readonly' ? type.type : type;
    const contents = (types: readonly Type[]): Move[] =>
      types.map((inner, index) => ({
        step: { to: 'content', container: type, index },
        type: inner,
        flips: isInlet(type, index),
      }));
    const part = (inner: Type): Move => ({ step: { to: 'part', whole: type }, type: inner });
    if (unfolded) yield { type: unfolded };
    else if (type.kind === 'union') {
      const arms = alternativesOf(type);
      for (const wanted of arms.filter(({ kind }) => kind !== 'literal' && kind !== 'keyword'))
        yield { step: { to: 'arm', wanted, others: arms.filter((arm) => arm !== wanted) }, type: wanted };
    } else if (type.kind === 'intersection') yield* type.types.map(part);
    else if (list.kind === 'array') yield* contents([list.element]);
    else if (list.kind === 'tuple') yield* contents(list.elements.map((element) => element.type));
    else if (type.kind === 'reference' && type.symbol === undefined) yield* contents(type.arguments);
    else {
      const shape = shapes.of(type);
      if (!shape) return;
      const [self, ...ancestors] = shape.ancestors;
      const isOwn = ({ stable, owner }: Slot): boolean => stable && (!owner || owner.symbol === self?.symbol);
      for (const slot of [...shape.slots.values()].filter(isOwn))
        yield { slot, moves: once(() => [...this.#member(type, shape, slot)]) };
      if (type.kind === 'reference') yield* shapes.basesOf(type).map(part);
      else if (ancestors[0]) yield part({ kind: 'typeof', target: ancestors[0], path: [] });
    }
  }

  *#member(type: Type, shape: Shape, slot: Slot): Iterable<Move> {
    const { shapes, flows } = this.#versions;
    const only = shape.sealed ? OUT : slot.declared.some((member) => flows.isHandler(member)) ? IN : undefined;
    if (slot.kind !== 'signature') {
      const step = { to: 'member', slot, objects: { a: type, b: type, before: shape, after: shape } } as const;
      const held = slot.optional ? unionOf([readType(slot), UNDEFINED]) : readType(slot);
      if (slot.parts.some(({ kind }) => kind !== 'setter')) yield { step, type: held, only };
      if (slot.kind === 'accessor' && slot.written && (slot.written !== slot.type || slot.parts.length === 1))
        yield { step: { ...step, as: 'setter' }, type: slot.written, only: OUT, flips: true };
      if (slot.hook) yield { step: { ...step, as: 'override' }, type: held, only: OUT, flips: true };
      return;
    }
    for (const declared of slot.signatures) {
      const [call, scope] = callOf(declared, slot.name === 'new()', slot.signatures.length > 1);
      const { this: self, returns } = call.signature;
      const arity = arityOf(shapes, call.signature);
      const guarded = returns.kind === 'predicate' && returns.type;
      yield { step: { to: guarded ? 'guarded' : 'result', call }, type: guarded || returns, scope, only };
      const given = { flips: true, scope, only };
      if (self) yield { step: { to: 'parameter', call, index: -1 }, type: self, ...given };
      for (let index = 0; index <= arity.fixed.length; index++) {
        const spread = index === arity.fixed.length && arity.spread !== undefined;
        const inner = spread ? listFrom(arity, index) : positionAt(arity, index)?.type;
        if (inner) yield { step: { to: 'parameter', call, index, spread }, type: inner, ...given };
      }
    }
  }
}
