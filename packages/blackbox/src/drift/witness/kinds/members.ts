// Members that come and go, or that consumers may no longer use.
import { subject, within, type Edit, type Spot } from '../../edits/edit.js';
import { callOf } from '../../edits/moves.js';
import { valuesOf } from '../../edits/samples.js';
import { UNDEFINED, unionOf } from '../../types/build.js';
import { readType, type Slot } from '../../types/slots.js';
import { building, isUnbuildable, literalWith } from '../building.js';
import { calling, callsOf, constructing } from '../calls.js';
import { defineKind, type Candidate, type Suspicion } from '../kind.js';
import { accessOf, mapped, passing, reading, touching, wrapped, type Source, type Write } from '../paths.js';
import { builderOf, inSubclass, objectsAt, type Context, type InSite, type OutSite } from '../sites.js';

export const members = defineKind({
  on: 'member',
  suspect: (edit, site, context) => (site.flow === 'out' ? read(edit, site, context) : built(edit, site, context)),
});

function* read(
  { spot, before: was, after: is }: Edit<'member'>,
  outside: OutSite,
  context: Context,
): Iterable<Suspicion> {
  const site = (was ?? is)!.protected ? inSubclass(outside) : outside;
  if (!site) return;
  const isUsable = (slot: Slot | undefined): boolean =>
    slot !== undefined &&
    slot.stable &&
    (site !== outside || !(slot.protected || (slot.abstract && slot.name === 'new()')));
  const as = (writes: (Write | Candidate)[]): Candidate[] =>
    writes.map((one) => ({
      who: site.who,
      invited: site.invited,
      ...(typeof one === 'function' ? { write: one } : one),
    }));
  if (!isUsable(was)) {
    if (is && isUsable(is) && is.declared[0]?.text !== '')
      yield { topic: 'presence', kind: 'member-added', message: `${nameOf(spot, is)} was added.` };
    if (!was?.stable || is?.stable) return;
  }
  if (isUsable(is)) return;
  if (was!.name === 'new()' && is) {
    const { heir } = site;
    const hidden = !is.stable || is.protected;
    const inheriting: Candidate[] = heir
      ? [{ write: (program) => heir.extend(program, 'abstract ', ''), who: 'subclassers', invited: heir.invited }]
      : [];
    const name = subject(spot).replace(/\.constructor$/, '');
    const [kind, message] = outside.construct
      ? ['class-closed', `${name} can no longer be extended.`]
      : hidden
        ? ['constructor-hidden', `The constructor of ${name} is no longer public.`]
        : ['class-made-abstract', `${name} became abstract.`];
    const candidates = outside.construct ? inheriting : [...usesOf(context, was!, site.source), ...inheriting];
    if (outside.construct !== false)
      yield { topic: 'construction', kind, message, candidates, otherwise: 'closing', ofHolder: true };
    return;
  }
  const level = is && (is.stable ? 'protected' : (is.parts[0]?.tags.stage ?? is.parts[0]?.visibility));
  yield {
    topic: 'presence',
    kind: is ? 'access-narrowed' : was!.kind === 'signature' ? 'signature-removed' : 'member-removed',
    message: `${nameOf(spot, was!)} ${is ? `is now ${level}` : 'was removed'}.`,
    candidates: as(usesOf(context, was!, site.source)),
    otherwise: is ? 'closing' : 'nothing',
    cause: causeOfLoss(spot, was!),
  };
}

function* built(
  { spot, before: was, after: is, ...edit }: Edit<'member'>,
  site: InSite,
  context: Context,
): Iterable<Suspicion> {
  const { pairs } = context;
  const objects = objectsAt(context, site, edit.objects);
  if (site.assigned || isUnbuildable(pairs, objects.before)) return;
  const who = site.who === 'callers' ? builderOf(objects, context) : site.who;
  const minimal = [{ write: building(pairs, objects, site.sink), who }];
  if (!was) {
    const added = `${nameOf(spot, is!)} was added`;
    if (is!.optional || is!.kind === 'index') {
      if (is!.stable)
        yield {
          topic: 'presence',
          kind: 'member-added',
          message: `${added}.`,
          candidates: is!.optional ? undefined : minimal,
        };
    } else if (objects.after.sealed === objects.before.sealed || spot.steps.length > 0)
      yield {
        topic: 'presence',
        kind: 'required-member-added',
        message: `${added}, and ${isWrittenOptional(is!) ? 'a type that is computed from it requires it' : 'is required'}.`,
        candidates: minimal,
      };
  } else if (was.stable && !is?.stable) {
    const sink = wrapped(site.sink, (value, program) => literalWith(pairs, objects, was, value, program));
    yield {
      topic: 'presence',
      kind: is ? 'access-narrowed' : was.kind === 'signature' ? 'signature-removed' : 'member-removed',
      message: `${nameOf(spot, was)} ${is ? 'is no longer public' : 'was removed'}.`,
      candidates: was.kind === 'signature' ? minimal : [{ write: passing(sink, readType(was), 'brief'), who }],
      otherwise: is ? 'closing' : objects.after.foreign.length > 0 ? 'nothing' : 'compatible',
      cause: causeOfLoss(spot, was),
    };
  }
}

/** The members of a declaration that is gone are missed wherever it was used, and those of a base all at once. */
function causeOfLoss({ place, trail }: Spot, { owner, declared: [first] }: Slot): string | undefined {
  if (trail.length > 0) return first?.text ? `lost ${JSON.stringify(first.location)}` : undefined;
  return owner && owner.symbol !== place.holder ? `lost ${owner.symbol} in ${place.holder}` : undefined;
}

/** The compiler's account of a member that went through `Required` still has the text of its declaration. */
function isWrittenOptional({ declared }: Slot): boolean {
  return /^[^:(<]*\?\s*[:(<]/.test(declared[0]?.text ?? '');
}

function usesOf(context: Context, slot: Slot, holder: Source): (Write | Candidate)[] {
  if (slot.kind === 'signature') {
    const [call, scope] = callOf(slot.signatures[0]!, slot.name !== '()', true);
    return callsOf(context, (call.construct ? constructing : calling)(holder), call).map((write) => ({
      write,
      values: valuesOf(scope),
    }));
  }
  const source = mapped(holder, (value, program) => value + accessOf(slot, program));
  // An index signature may have taken the member's place, with another type.
  return [
    touching(source),
    reading(source, slot.optional ? unionOf([readType(slot), UNDEFINED]) : readType(slot), 'brief'),
  ];
}

/** A member for a sentence. */
function nameOf(spot: Spot, slot: Slot): string {
  if (slot.kind !== 'signature' || spot.place.path.endsWith('.constructor')) return subject(spot);
  return subject(within(spot, undefined, `the ${slot.name === '()' ? 'call' : 'construct'} signature`));
}
