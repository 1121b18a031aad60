// Follows a way from an export to an edit, and gives the places where a consumer then stands.
import type { ApiSymbol, Type } from '@glassbox/core';
import type { Call, Objects, Spot, Step, Versions, Way } from '../edits/edit.js';
import { IN, OUT } from '../edits/flow.js';
import { isInlet } from '../edits/moves.js';
import type { Who } from '../result.js';
import { isNullish } from '../types/build.js';
import { hasMethods, type Slot } from '../types/slots.js';
import { asArguments } from '../types/substitute.js';
import { referenceTo, valueOf } from '../types/symbols.js';
import { isUnbuildable, literalWith, requiredIn } from './building.js';
import { argumentOf, calling, constructing, guarded, invoke, type Callee } from './calls.js';
import { containing, contentsOf, inletOf, narrowTo } from './contents.js';
import { accessOf, discard, keyOf, mapped, wrapped, type Sink, type Source } from './paths.js';
import { block, type Program } from './program.js';

const HANDLER = /^on(?:[A-Z_]|[a-z]{4,}$)|(?:handler|listener|callback|hook)$/i;

/** What witnesses are written from. */
export interface Context extends Versions {
  /** The old version says that its classes are open, and does not only leave it to the default. */
  statesOpen: boolean;
}

/** How to extend the class that a site is, or is a base of. */
export interface Heir {
  /** Writes a subclass. The type arguments are the class's own unless they are given. */
  extend(this: void, program: Program, modifier: string, members: string, typeArguments?: string): string;
  /** Whether the API asks for subclasses of it. */
  invited: boolean;
  static: boolean;
  instances: Objects;
}

interface Standing {
  who: Who;
  /** Whether the API invites all that the consumer did to get here. */
  invited: boolean;
  heir?: Heir | undefined;
  /** The object that this is a part of. */
  whole?: Type | undefined;
  /** What `this` is in the member that was last gone through. */
  self?: Type | undefined;
  /** It is an exported constant, or data inside one. */
  constant?: boolean;
  /** It is an argument or the result of a function that the consumer wrote. */
  callback?: boolean;
  /** The old version may well refuse how the consumer got here. */
  doubtful?: boolean;
}

/** A value that consumers get. `construct` is absent where they cannot. */
export type OutSite = Standing & { flow: 'out'; source: Source; construct?: Callee | false };
/** A value that consumers hand over. With `assigned`, to a member of something that they read. */
export type InSite = Standing & { flow: 'in'; sink: Sink; assigned?: boolean };
export type Site = OutSite | InSite;

export function sitesOf(context: Context, way: Way, spot: Spot): Site[] {
  const steps = [...way.steps, ...spot.steps];
  // What took the place of another type, or is spelled out as a result, is only read as the old one was.
  const mayAssign = (index: number): boolean =>
    !spot.group && !(steps[index - 1]?.to === 'result' && index >= way.steps.length);
  const arrive = (sites: Site[], count: number): Site[] =>
    spot.moved && count === way.steps.length + spot.moved.after
      ? sites.map((site) => at(context, site, spot.moved!.to))
      : sites;
  return steps.reduce(
    (sites, step, index) =>
      arrive(
        sites.flatMap((site) => follow(context, site, step, mayAssign(index))),
        index + 1,
      ),
    arrive([start(context, way)], 0),
  );
}

/** A site at a value of a declaration, of which the API may not invite this use. */
function at({ flows }: Versions, site: Site, symbol: ApiSymbol): Site {
  return { ...site, invited: site.invited && (!symbol.isType || flows.invites(symbol, site.flow === 'in' ? IN : OUT)) };
}

/** What an object at a site is to be built as: with the members of all that it is a part of. */
export function objectsAt(versions: Versions, site: Site, objects: Objects): Objects {
  const type = site.whole ?? (objects.a === objects.b ? objects.a : undefined);
  return (type && objectsOf(versions, type)) ?? objects;
}

function objectsOf({ pairs, shapes }: Versions, a: Type): Objects | undefined {
  const b = pairs.moved(a, 'after') ?? a;
  const [before, after] = [shapes.of(a), shapes.of(b)];
  return before && { a, b, before, after: after ?? before };
}

export function calleeOf(site: OutSite, { construct }: Pick<Call, 'construct'>): Callee | undefined {
  return construct ? (site.construct ?? constructing(site.source)) || undefined : calling(site.source);
}

/** Where the function that an object is has to be handed over. */
export function functionSink(versions: Versions, site: InSite): Sink {
  const objects = site.whole && objectsOf(versions, site.whole);
  return objects
    ? wrapped(site.sink, (value, program) => literalWith(versions.pairs, objects, undefined, value, program))
    : site.sink;
}

/** Who builds an object of this type. */
export function builderOf({ before }: Objects, { shapes }: Versions): Who {
  const isCode = (slot: Slot): boolean =>
    slot.kind === 'method' || (slot.type !== undefined && shapes.of(slot.type)?.slots.has('()') === true);
  return requiredIn(before).some(isCode) ? 'implementers' : 'callers';
}

function start(context: Context, way: Way): Site {
  const { access, root, parameters, invited } = way;
  const heir = heirOf(context, way);
  const standing = { who: 'callers', invited, heir } as const;
  if (way.start === 'value') {
    const source: Source = (program, use) => use(program.name(access, 'value', root.name));
    const made = root.kind === 'class' ? context.shapes.of(valueOf(root))?.slots.get('new()') : undefined;
    const inherit: Callee = (program, { typeArguments, values }) =>
      heir!.extend(
        program,
        'abstract ',
        `constructor() ${block(`super(${values.join(', ')});`)}`,
        typeArguments || undefined,
      );
    const construct = made && (made.protected || made.abstract) ? heir !== undefined && inherit : undefined;
    return {
      ...standing,
      flow: 'out',
      source,
      constant: root.kind === 'variable',
      ...(construct !== undefined && { construct }),
    };
  }
  const hint = root.name.replace(/^[A-Z]+/, (capitals) => capitals.toLowerCase()).replace(/^default$/, 'value');
  const written = (program: Program): string => {
    const left = parameters.findIndex(
      (one, index) => program.choices.inferred.has(one.name) && parameters.slice(index).every((later) => later.default),
    );
    const count = program.choices.written ?? (left < 0 ? parameters.length : left);
    return program.name(access, 'type', root.name) + program.typeArguments(asArguments(parameters.slice(0, count)));
  };
  if (way.start === 'read')
    return { ...standing, flow: 'out', source: (program, use) => use(program.constant(hint, written(program))) };
  const sink: Sink = (program, value) => {
    const type = written(program);
    return `const ${program.fresh(hint)}: ${type} = ${value};`;
  };
  return { ...standing, flow: 'in', sink };
}

function heirOf(context: Context, { root, start: use, parameters }: Way): Heir | undefined {
  const { pairs, shapes, statesOpen } = context;
  const access = pairs.of(root.id)?.value;
  const statics = root.kind === 'class' && root.openness === 'open' ? shapes.of(valueOf(root)) : undefined;
  const made = statics?.slots.get('new()');
  const instances = made?.stable && objectsOf(context, referenceTo(root, asArguments(parameters)));
  if (!access || !instances) return undefined;
  const count = made.signatures[0]!.typeParameters.filter((one) => !one.default).length;
  const hasProtected = [statics!, instances.before].some(({ slots }) =>
    [...slots.values()].some((slot) => slot.protected && slot.stable),
  );
  return {
    invited: made.abstract || hasProtected || root.access === 'open' || statesOpen,
    static: use === 'value',
    instances,
    extend(program, modifier, members, typeArguments) {
      const base = program.name(access, 'value', root.name);
      const own =
        use === 'value'
          ? Array.from({ length: count }, (): Type => ({ kind: 'keyword', name: 'any' }))
          : asArguments(parameters);
      return `${modifier}class ${program.fresh('Subclass')} extends ${base}${typeArguments ?? program.typeArguments(own)} ${block(members)}`;
    },
  };
}

/** The site of an object's members, as a subclass has it. */
export function inSubclass(site: OutSite): OutSite | undefined {
  const { heir } = site;
  const source: Source = (program, use) =>
    heir!.extend(program, 'abstract ', `${heir!.static ? 'static ' : ''}consume() ${block(use('this'))}`);
  return heir && { ...site, source, who: 'subclassers', invited: heir.invited };
}

function follow(context: Context, site: Site, step: Step, mayAssign: boolean): Site[] {
  if (step.to === 'part') return [{ ...site, whole: site.whole ?? step.whole }];
  const { who, invited, self, doubtful = false, constant = false } = site;
  const next = { who, invited, self, doubtful, constant, callback: site.callback ?? false };
  switch (step.to) {
    case 'bound':
      return [site];
    case 'arm':
      return [
        site.flow === 'in'
          ? site
          : { ...next, flow: 'out', source: narrowTo(context.shapes, site.source, step.wanted, step.others) },
      ];
    case 'content':
      if (isInlet(step.container, step.index))
        return site.flow === 'out' ? [{ ...next, flow: 'in', sink: inletOf(site.source, step.container) }] : [];
      if (site.flow === 'out')
        return [{ ...next, flow: 'out', source: contentsOf(site.source, step.container, step.index) }];
      return site.assigned ? [] : [{ ...next, flow: 'in', sink: containing(site.sink, step.container, step.index) }];
    case 'member': {
      const inner = { ...next, callback: false, self: site.whole ?? step.objects.a };
      if (site.flow === 'out') return readMember(context, site, inner, step, mayAssign);
      const objects = objectsAt(context, site, step.objects);
      if (site.assigned || step.as || isUnbuildable(context.pairs, objects.before)) return [];
      const sink = wrapped(site.sink, (value, program) =>
        literalWith(context.pairs, objects, step.slot, value, program),
      );
      return [{ ...inner, flow: 'in', sink, who: who === 'callers' ? builderOf(objects, context) : who }];
    }
    default:
      return site.flow === 'out'
        ? call(context, site, { ...next, constant: false, callback: false }, step)
        : implement(context, site, { ...next, constant: false, callback: true }, step);
  }
}

function readMember(
  context: Context,
  site: OutSite,
  next: Standing,
  { slot, objects, as }: Extract<Step, { to: 'member' }>,
  mayAssign: boolean,
): Site[] {
  const { heir } = site;
  if (as === 'override') {
    const sink: Sink = (program, value) =>
      heir!.extend(program, 'abstract ', `${slot.protected ? 'protected ' : ''}${keyOf(slot, program)} = ${value};`);
    return heir ? [{ ...next, flow: 'in', sink, who: 'subclassers', invited: true, doubtful: true }] : [];
  }
  const holder = slot.protected ? inSubclass(site) : site;
  if (!holder || slot.declared.some((member) => context.flows.isHandler(member))) return [];
  const standing = { ...next, who: holder.who, invited: holder.invited };
  const source = mapped(holder.source, (value, program) => value + accessOf(slot, program));
  const sink: Sink = (program, value) => source(program, (target) => `${target} = ${value};`);
  if (as === 'setter') return [{ ...standing, flow: 'in', sink }];
  const read: Site = { ...standing, flow: 'out', source };
  const is = objects.after.slots.get(slot.name);
  if (
    !mayAssign ||
    !slot.written ||
    slot.restricted ||
    !is?.written ||
    is.restricted ||
    slot.kind === 'index' ||
    slot.declared.length === 0
  )
    return [read];
  const cases = context.shapes.alternatives(slot.written);
  const isCode = cases.every((one) => isNullish(one) || context.shapes.of(one)?.slots.has('()'));
  const isHandler = isCode && (cases.some(isNullish) || HANDLER.test(slot.name));
  // A property that holds a function is there to be called, unless it starts out empty or is named as a handler.
  if (isCode && !isHandler && !slot.optional) return [read];
  // An interface that has methods is one that others implement, and there an optional function is one that some lack.
  const isHook = isCode && (objects.before.sealed || !hasMethods(objects.before));
  const invited = standing.invited && (isHandler || isHook || slot.kind === 'accessor');
  return [read, { ...standing, flow: 'in', sink, assigned: true, doubtful: true, invited }];
}

type CallStep = Extract<Step, { call: Call }>;

function call(context: Context, site: OutSite, next: Standing, step: CallStep): Site[] {
  const callee = calleeOf(site, step.call);
  if (!callee) return [];
  const standing: Standing = step.call.construct && site.construct ? { ...next, who: 'subclassers' } : next;
  if (step.to !== 'parameter')
    return [
      { ...standing, flow: 'out', source: (step.to === 'result' ? invoke : guarded)(context, callee, step.call) },
    ];
  const spread = step.spread ? step.index : undefined;
  const sink: Sink = (program, value) =>
    invoke(context, callee, step.call, { values: { [step.index]: value }, spread })(program, discard);
  // A method is called on the object that has it.
  return [{ ...standing, flow: 'in', sink, invited: standing.invited && !(step.index < 0 && site.self) }];
}

function implement(context: Context, site: InSite, next: Standing, step: CallStep): Site[] {
  if (step.call.construct || step.call.overloaded || step.to === 'guarded') return [];
  const sink = functionSink(context, site);
  // The type parameters of a function that consumers write are not theirs to choose.
  const standing = { ...next, doubtful: next.doubtful || step.call.given.length > 0 };
  if (step.to === 'parameter')
    return [{ ...standing, flow: 'out', source: argumentOf(context, sink, step.call, step.index, step.spread) }];
  return [
    {
      ...standing,
      flow: 'in',
      sink: wrapped(sink, (value) => `() => ${value.startsWith('{') ? `(${value})` : value}`),
    },
  ];
}
