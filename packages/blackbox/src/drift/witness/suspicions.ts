// Stage 3: each edit, at each place where a consumer can stand, as the programs that it might break.
import type { Mode } from '@glassbox/core';
import { keyAt, type Edit, type Spot, type Way } from '../edits/edit.js';
import { scopeOf, valuesOf } from '../edits/samples.js';
import { NEVER } from '../types/build.js';
import { writtenName } from '../types/substitute.js';
import { needsDisowned } from './disowned.js';
import type { Candidate, Suspicion } from './kind.js';
import { KINDS } from './kinds/all.js';
import { roleOf } from './kinds/types.js';
import { passing, touching, type Write } from './paths.js';
import { Program, Unwritable } from './program.js';
import { sitesOf, type Context, type Site } from './sites.js';

/** How many programs are written for one possible change, in each direction. */
const MAX_TRIALS = 16;

/** The text of a consumer, for a package of a given name. */
export type Consumer = (name: string) => string;

/** One candidate, written out. */
export interface Trial extends Required<Pick<Candidate, 'who' | 'invited' | 'guess' | 'generic' | 'merges'>> {
  source: Consumer;
  /** The same without the use that is in question. Where this fails too, another change is why. */
  control: Consumer | undefined;
  /** Its failing shows nothing, since no consumer would write it. Its compiling does. */
  contrived: boolean;
}

/** A suspicion, where it arose, and its programs. */
export interface Raised extends Omit<Suspicion, 'candidates'> {
  /** Those of one key are one change. */
  key: string;
  spot: Spot;
  way: Way;
  flow: Site['flow'];
  /** Absent where it can break no one. */
  trials: Trial[] | undefined;
  /** That the old version takes none of its programs leaves no doubt behind. */
  doubtful: boolean;
}

/** Where a consumer stands, and how it got there. */
interface Stand {
  site: Site;
  way: Way;
  spot: Spot;
  disowned: boolean;
}

export function suspicionsOf(edits: readonly Edit[], context: Context, mode: Mode): Raised[] {
  const written = new Map<string, number>();
  const raise = ({ candidates, ...suspicion }: Suspicion, stand: Stand): Raised => {
    const { site, way, spot } = stand;
    const key = keyAt(spot, suspicion.topic);
    // The overloads of one function share what stands in for an exact account of them.
    const count = `${suspicion.fallback ? spot.place.id + suspicion.kind : key} ${site.flow}`;
    const room = way.missing ? 0 : Math.max(0, MAX_TRIALS * (suspicion.fallback ? 2 : 1) - (written.get(count) ?? 0));
    const trials = candidates
      ?.slice(0, room)
      .flatMap((one) => trialOf(one, suspicion.direct, stand, context, mode) ?? []);
    // Sampled types come in numbers, and each has its turn.
    written.set(count, (written.get(count) ?? 0) + Math.min(trials?.length ?? 0, spot.sampled ? 1 : Infinity));
    const { headline, role = spot.role, steps = 0 } = spot.group ?? {};
    const start = (): Site => sitesOf(context, way, { ...spot, steps: spot.steps.slice(0, steps) })[0] ?? site;
    const kind =
      headline && (headline.kind.includes('-') ? headline.kind : `${roleOf({ role }, start())}-${headline.kind}`);
    return {
      ...suspicion,
      ...(kind && suspicion.kind !== 'not-compared' && { kind, message: headline.message }),
      key,
      spot,
      way,
      flow: site.flow,
      trials: way.missing === 'computed' ? undefined : trials,
      doubtful: site.doubtful === true || (room === 0 && !way.missing),
    };
  };
  return edits.flatMap((edit) => {
    const { spot } = edit;
    const stands = spot.ways.flatMap((way) =>
      sitesOf(context, way, spot).map((site) => ({ site, way, spot, disowned: needsDisowned(edit, way, site) })),
    );
    const kinds = KINDS.filter(({ on }) => on === edit.on);
    return stands.flatMap((stand) =>
      kinds.flatMap((kind) => [...kind.suspect(edit, stand.site, context)]).map((one) => raise(one, stand)),
    );
  });
}

function trialOf(
  given: Write | Candidate,
  direct: boolean | undefined,
  { site, way, spot, disowned }: Stand,
  context: Context,
  mode: Mode,
): Trial | undefined {
  const candidate = typeof given === 'function' ? { write: given } : given;
  const generic = candidate.generic ? [...way.scope, ...spot.scope].filter(({ name }) => writtenName(name) !== '') : [];
  if (candidate.generic && generic.length === 0) return undefined;
  const chosen = new Map([
    ...(way.values ?? []),
    ...(spot.values ?? []),
    ...(candidate.values ?? []),
    ...generic.map(({ name }) => [name, { kind: 'parameter', name }] as const),
  ]);
  const values = new Map([...chosen, ...valuesOf(scopeOf(way, spot), chosen)]);
  const inferred = new Set(
    [...way.steps, ...spot.steps].flatMap((step) => (step.to === 'bound' ? [step.parameter] : [])),
  );
  const choices = {
    values,
    self: site.self,
    generic,
    inferred,
    sampled: spot.depth > 0,
    written: candidate.written ?? spot.written,
  };
  const render = (write: Write): [Consumer, Program] | undefined => {
    const program = new Program(mode, context.pairs, choices);
    try {
      return [program.render(write(program)), program];
    } catch (error) {
      if (error instanceof Unwritable || error instanceof RangeError) return undefined;
      throw error;
    }
  };
  const [source, program] = render(candidate.write) ?? [];
  if (!source || !program) return undefined;
  return {
    source,
    control:
      direct || spot.role === 'this'
        ? undefined
        : render(site.flow === 'out' ? touching(site.source) : passing(site.sink, NEVER))?.[0],
    who: candidate.who ?? site.who,
    invited: !disowned && (candidate.invited ?? site.invited),
    guess: candidate.guess === true || (generic.length > 0 && program.omissions > 0),
    generic: generic.length > 0,
    merges: candidate.merges ?? false,
    contrived: generic.length > 0 && program.computes,
  };
}
