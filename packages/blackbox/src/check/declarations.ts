// All that a check asks of the native compiler, as one stage. Where its answers stand, no compiler is even loaded.
import type { CompileError, Surface } from '@glassbox/core';
import { filesReadBy } from '@glassbox/core/plumbing';
import { read } from '../cache/reads.js';
import { stageOf, type Stage } from '../cache/stages.js';
import type { ContractResult } from '../contract/verify.js';
import type { Compile } from '../rules/facts/model.js';
import type { PublishedPackage, TargetOptions } from '../target/published.js';

interface Answers {
  surface: Surface;
  contract: ContractResult;
  /** By the hash of each compilation that the job asked for. */
  errors: Record<string, CompileError[]>;
}

/**
 * Reads the surface, runs `job`, and runs the contract tests. The job may compile only until it returns. It runs a
 * second time where it asks something new of the remembered answers, as it may after an edit to the code.
 */
export async function withDeclarations<T>(
  pkg: PublishedPackage,
  { cache, onProgress }: TargetOptions,
  job: (surface: Surface, compile: Compile) => T,
): Promise<Omit<Answers, 'errors'> & { result: T }> {
  // The files that the compiler opens are its reads. The layout settles which those are.
  const stage =
    cache === false || pkg.layout === undefined || pkg.gaps.length > 0
      ? undefined
      : stageOf<Answers>('declarations', [pkg.layout, pkg.config], [pkg.consumerDir]);
  const replayed = stage && replay(stage, job);
  if (replayed) return replayed;

  const [{ compile, readSurface, sharingCompiler }, { runContractTests }] = await Promise.all([
    import('@glassbox/core'),
    import('../contract/verify.js'),
  ]);
  const errors: Answers['errors'] = {};
  const recording: Compile = (compilation) => {
    const found = compile(compilation);
    if (stage) errors[stage.hashOf(compilation)] = found;
    return found;
  };
  const work = (): Omit<Answers, 'errors'> & { result: T } =>
    sharingCompiler(() => {
      onProgress?.('Reading declarations');
      const surface = readSurface(pkg);
      const result = job(surface, recording);
      onProgress?.('Running contract tests');
      return { surface, result, contract: runContractTests(pkg, surface) };
    });
  if (!stage) return work();
  const { value, files } = filesReadBy(work);
  stage.remember(
    { surface: value.surface, contract: value.contract, errors },
    files.map((file) => read('contents', file)),
  );
  return value;
}

function replay<T>(
  stage: Stage<Answers>,
  job: (surface: Surface, compile: Compile) => T,
): (Omit<Answers, 'errors'> & { result: T }) | undefined {
  const known = stage.recall()?.value;
  if (!known) return undefined;
  let complete = true;
  const result = job(known.surface, (compilation) => {
    const errors = known.errors[stage.hashOf(compilation)];
    complete &&= errors !== undefined;
    return errors ?? [];
  });
  return complete ? { ...known, result } : undefined;
}
