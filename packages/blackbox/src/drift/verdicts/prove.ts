// Stage 4: the compiler judges the candidates. It checks only as many as it takes to settle each change.
import { compileEach, importName, type CompileError, type Mode } from '@glassbox/core';
import { toPosix } from '@glassbox/core/plumbing';
import type { Who, Witness } from '../result.js';
import type { Side } from '../side.js';
import { PACKAGE } from '../witness/file.js';
import type { Consumer, Raised, Trial } from '../witness/suspicions.js';

/** Where the candidates stand in the consumer. They exist only in memory. */
const FOLDER = 'glassbox-witnesses';

const OUT_OF_BOUNDS = 2344;
/** The compiler's errors for a name that is gone, or that is given type arguments which it no longer takes. */
const MISNAMED = new Set([2305, 2314, 2315, OUT_OF_BOUNDS, 2558, 2614, 2694, 2707, 2724]);

/** What the compiler made of a suspicion. */
export type Proof =
  | { is: 'proven'; witness: Witness; who: Who; invited: boolean }
  /** Its programs fail, but only with the error of another change. */
  | { is: 'masked'; error: string; line: string }
  /** `general` is set where a generic caller compiles, so that no type argument can break. */
  | { is: 'refuted'; general: boolean; valid: Witness }
  /** The old version accepts none of its programs, or the compiler did not finish one, or it was not needed. */
  | { is: 'undecided' | 'unfinished' | 'skipped' };

/** How some consumers are compiled. */
export interface Setting {
  mode: Mode;
  condition?: string | undefined;
  /** They need a bundler's resolution, though they set no condition. */
  bundler?: boolean;
}

/** The errors of a consumer against one version. There are none to tell where the compiler did not finish. */
export type ErrorsOf = (consumer: Consumer) => CompileError[] | undefined;

/** Lends a program of some consumers for each version. */
export function compiling<T>(
  consumers: readonly Consumer[],
  setting: Setting,
  sides: readonly [Side, Side],
  job: (before: ErrorsOf, after: ErrorsOf) => T,
): T {
  const texts = new Map(consumers.map((consumer) => [consumer, consumer(PACKAGE)]));
  const files = new Map(
    [...new Set(texts.values())].map((text, index) => [text, `${FOLDER}/${index}${filenameOf(setting)}`]),
  );
  const within = (side: Side, inner: (errorsOf: ErrorsOf) => T): T => {
    const name = importName(side.surface.name);
    const compilation = {
      dir: side.consumerDir,
      files: Object.fromEntries([...files].map(([text, file]) => [file, text.replaceAll(PACKAGE, name)])),
      condition: setting.condition ?? (setting.bundler ? 'node' : undefined),
    };
    const known = new Map<string, CompileError[] | undefined>();
    return compileEach(compilation, (errorsOf) =>
      inner((consumer) => {
        const file = files.get(texts.get(consumer)!)!;
        if (!known.has(file)) known.set(file, errorsOf(file));
        return known.get(file);
      }),
    );
  };
  return within(sides[0], (before) => within(sides[1], (after) => job(before, after)));
}

export function witnessOf(
  consumer: Consumer,
  error: CompileError | undefined,
  setting: Setting,
  [before, after]: readonly [Side, Side],
): Witness {
  const filename = filenameOf(setting);
  return {
    filename,
    source: consumer(importName(before.surface.name)),
    error: error ? errorText({ ...error, file: filename }, after) : '',
    ...(setting.bundler && { moduleResolution: 'bundler' }),
  };
}

/** An error as `tsc` prints it. */
export function errorText({ file, line, column, code, message }: CompileError, side: Side): string {
  return `${file}(${line},${column}): error TS${code}: ${withoutFolders(message, side)}`;
}

/** The compiler names types by the folders that they were installed in. */
export function withoutFolders(message: string, { dir, consumerDir, surface }: Side): string {
  return message
    .replaceAll(toPosix(dir), `node_modules/${surface.name}`)
    .replaceAll(`${toPosix(consumerDir)}/`, '')
    .replace(/(?<=["'])(?:[A-Za-z]:)?\/[^"'\n]*\/node_modules\//g, 'node_modules/')
    .replace(new RegExp(`${FOLDER}/\\d+`, 'g'), '');
}

function filenameOf({ mode }: Setting): Witness['filename'] {
  return mode === 'import' ? 'witness.mts' : 'witness.cts';
}

export function prove(raised: readonly Raised[], setting: Setting, sides: readonly [Side, Side]): Map<Raised, Proof> {
  const proofs = new Map<Raised, Proof>();
  // The exact accounts come first, so that a stand-in for one is not tried once it is proven.
  const tried = raised.filter(({ trials }) => trials).toSorted((a, b) => Number(isStandIn(a)) - Number(isStandIn(b)));
  const settled = new Set<string>();
  for (const merging of [false, true]) {
    const batch = tried.filter(({ trials }) => trials!.some(({ merges }) => merges) === merging);
    const consumers = batch.flatMap(({ trials }) =>
      trials!.flatMap(({ source, control }) => (control ? [source, control] : [source])),
    );
    compiling(consumers, setting, sides, (before, after) => {
      for (const one of batch) {
        const isNeeded = !settled.has(one.key) && !(isStandIn(one) && settled.has(one.spot.place.id));
        const proof: Proof = isNeeded
          ? judge(one, before, after, (consumer, error) => witnessOf(consumer, error, setting, sides))
          : { is: 'skipped' };
        if (proof.is === 'proven' && proof.invited) settled.add(one.key).add(one.spot.place.id);
        proofs.set(one, proof);
      }
    });
  }
  return proofs;
}

export function isStandIn({ fallback, spot }: Raised): boolean {
  return fallback === true || spot.through !== undefined;
}

function judge(
  { trials = [], otherwise, spot, direct, kind }: Raised,
  before: ErrorsOf,
  after: ErrorsOf,
  witness: (consumer: Consumer, error?: CompileError) => Witness,
): Proof {
  let proof: Proof = { is: 'undecided' };
  const accepted: Trial[] = [];
  for (const trial of trials.toSorted((a, b) => Number(b.invited) - Number(a.invited))) {
    const errors = after(trial.source);
    if (!errors) return { is: 'unfinished' };
    if (errors.length === 0) accepted.push(trial);
    if (errors.length === 0 || trial.contrived || before(trial.source)?.length !== 0) continue;
    const lines = trial.source('').split('\n');
    const isOwn = ({ code, line }: CompileError): boolean => {
      if (!MISNAMED.has(code)) return true;
      if (kind.startsWith('constraint-') && code !== OUT_OF_BOUNDS) return false;
      return (
        direct || (/^(?:constraint|type-parameter)-/.test(kind) && !/^(?:declare|type|import) /.test(lines[line - 1]!))
      );
    };
    const [blocked] = (trial.control && after(trial.control)) ?? [];
    const isBlocked = blocked && before(trial.control!)?.length === 0;
    const [masked, masking] = isBlocked
      ? [trial.control!, blocked]
      : [trial.source, errors.find((error) => !isOwn(error))];
    if (!masking)
      return { is: 'proven', witness: witness(trial.source, errors[0]), who: trial.who, invited: trial.invited };
    proof = { is: 'masked', error: witness(masked, masking).error, line: masked('').split('\n')[masking.line - 1]! };
  }
  // That the new version accepts a candidate needs no confirming where nothing would be reported either way.
  if (otherwise === 'nothing' || spot.sampled) return proof;
  const valid = accepted.find(({ guess, source }) => !guess && before(source)?.length === 0);
  return valid ? { is: 'refuted', general: valid.generic, valid: witness(valid.source) } : proof;
}
