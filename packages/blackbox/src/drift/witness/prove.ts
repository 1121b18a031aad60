// Puts every candidate witness to the compiler, once for each version.
import { join } from 'node:path';
import { compile, importName, toPosix, type CompileError } from '@glassbox/core';
import type { Audience } from '../audiences.js';
import type { Raised } from '../compare/comparison.js';
import type { Witness } from '../result.js';
import type { Side } from '../side.js';
import { Program, Unwritable } from './program.js';
import type { Vocabulary } from './spell.js';

/** What the compiler made of a suspicion. `undecided` means that the old version accepted none of its candidates. */
export type Proof = Witness | 'refuted' | 'undecided';

interface Trial {
  file: string;
  render(name: string): string;
  partial: boolean;
}

/** Where the candidates stand in the consumer. They exist only in memory. */
const FOLDER = 'glassbox-witnesses';

/** Up to this many candidates are one compilation. More are split into compilations of the smaller number. */
const AT_ONCE = 1200;
const BATCH = 250;

export function prove(
  suspicions: readonly Raised[],
  vocabulary: Vocabulary,
  audience: Audience,
  before: Side,
  after: Side,
): Map<Raised, Proof> {
  const filename = audience.mode === 'import' ? 'witness.mts' : 'witness.cts';
  const trials = new Map<string, Trial>();
  const trialsOf = new Map<Raised, Trial[]>();
  for (const suspicion of suspicions) {
    const own = (suspicion.candidates ?? []).flatMap((candidate) => {
      const program = new Program(audience.mode, vocabulary);
      try {
        const render = program.render(candidate(program));
        const key = `${program.partial} ${render('')}`;
        if (!trials.has(key))
          trials.set(key, { file: `${FOLDER}/${trials.size}${filename}`, render, partial: program.partial });
        return [trials.get(key)!];
      } catch (error) {
        if (error instanceof Unwritable || error instanceof RangeError) return [];
        throw error;
      }
    });
    trialsOf.set(suspicion, own);
  }

  const run = (side: Side, wanted: Iterable<Trial>): Map<string, CompileError> => {
    const name = importName(side.surface.name);
    const errors = batchesOf([...wanted]).flatMap((batch) => {
      const files = Object.fromEntries(batch.map(({ file, render }) => [file, render(name)]));
      return compile({ dir: side.consumerDir, files, condition: audience.condition });
    });
    return new Map(errors.toReversed().map((error) => [error.file, error]));
  };
  const rejected = run(after, trials.values());
  // That the new version accepts a candidate needs no confirming where nothing would be reported either way.
  const telling = suspicions.flatMap((suspicion) => {
    const silent = suspicion.otherwise === 'nothing' && suspicion.where.sampled;
    return trialsOf.get(suspicion)!.filter(({ file }) => !silent || rejected.has(file));
  });
  const invalid = run(before, new Set(telling));
  const dangling = suspicions.some((suspicion) => suspicion.dangling) ? declarationErrors(before, after, audience) : [];

  const witness = (trial: Trial, file: string, { line, column, code, message }: CompileError): Witness => ({
    filename,
    source: trial.render(importName(before.surface.name)),
    error: `${file}(${line},${column}): error TS${code}: ${withoutFolders(message, after)}`,
  });
  return new Map(
    suspicions.map((suspicion): [Raised, Proof] => {
      const valid = trialsOf.get(suspicion)!.filter(({ file }) => !invalid.has(file));
      const breaking = valid.find(({ file }) => rejected.has(file));
      if (breaking) return [suspicion, witness(breaking, filename, rejected.get(breaking.file)!)];
      const broken = suspicion.dangling && dangling.find(({ file }) => file === suspicion.where.place.location?.file);
      if (broken && valid[0])
        return [suspicion, witness(valid[0], `node_modules/${after.surface.name}/${broken.file}`, broken)];
      return [suspicion, valid.some(({ partial }) => !partial) ? 'refuted' : 'undecided'];
    }),
  );
}

/**
 * A compilation keeps every type that it made, and one candidate can make hundreds of megabytes of them. Such candidates
 * come in runs, so they are dealt out in turn.
 */
function batchesOf<T>(trials: readonly T[]): T[][] {
  const count = trials.length <= AT_ONCE ? 1 : Math.ceil(trials.length / BATCH);
  return Array.from({ length: count }, (_, batch) => trials.filter((_trial, index) => index % count === batch));
}

/** The errors of the new declarations, where the old had none. With `skipLibCheck` off they fail every consumer. */
function declarationErrors(before: Side, after: Side, { condition }: Audience): CompileError[] {
  const errorsOf = ({ dir, consumerDir, surface }: Side): CompileError[] => {
    const files = new Map(surface.files.map((file) => [join(dir, file), file]));
    const errors = compile({ dir: consumerDir, check: [...files.keys()], condition });
    return errors.map((error) => ({ ...error, file: files.get(error.file) ?? error.file }));
  };
  return after.missing?.length || errorsOf(before).length > 0 ? [] : errorsOf(after);
}

/** The compiler names types by the temporary folder that they were installed in. */
function withoutFolders(message: string, { dir, consumerDir, surface }: Side): string {
  return message
    .replaceAll(toPosix(dir), `node_modules/${surface.name}`)
    .replaceAll(`${toPosix(consumerDir)}/`, '')
    .replace(new RegExp(`${FOLDER}/\\d+`, 'g'), '');
}
