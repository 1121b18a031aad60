// The comparison of two installed versions, from surfaces to changes.
import { compareText, sharingCompiler } from '@glassbox/core';
import { audiencesOf, type Audience } from './audiences.js';
import { Comparison } from './compare/comparison.js';
import { compareEntries } from './compare/entries.js';
import { nameExports, pairExports } from './compare/exported.js';
import { compareExports } from './compare/exports.js';
import { compareTypes } from './compare/types.js';
import { Flows } from './flow/flow.js';
import { layoutChanges } from './layout.js';
import type { Change } from './result.js';
import type { Side } from './side.js';
import { areTwins, type Offer } from './twins.js';
import { Evaluator } from './types/evaluate.js';
import { Fingerprints } from './types/fingerprint.js';
import { asNew, Symbols } from './types/symbols.js';
import { verdictsOf, type Verdict } from './verdicts.js';
import { platformKeys } from './witness/platform.js';
import { prove } from './witness/prove.js';

const SEVERITIES = ['breaking', 'risky', 'compatible'];

/** Every change between two versions, in the order of the output. */
export function findChanges(before: Side, after: Side): Change[] {
  const symbols = new Symbols(before.surface, after.surface);
  const evaluator = new Evaluator(symbols, new Fingerprints(symbols));
  const [olds, news] = [before.surface.entries, asNew(after.surface.entries)];
  let flows: Flows | undefined;
  const judged: (Offer & { verdicts: Verdict[] })[] = [];

  const judge = (audience: Audience): Verdict[] => {
    const globals =
      audience.condition === undefined ? ([before.surface.globals, asNew(after.surface.globals)] as const) : undefined;
    const pairs = pairExports(symbols, audience.mode, audience.pairs, globals ?? [[], []]);
    const twin = judged.find((one) => areTwins(evaluator, one, { audience, pairs }));
    if (twin) return twin.verdicts;
    const comparison = new Comparison(
      evaluator,
      nameExports(pairs),
      () => (flows ??= new Flows(before.surface)),
      (type) => platformKeys(type, before),
    );
    compareEntries(comparison, audience, olds, news);
    compareExports(comparison, pairs);
    comparison.run(compareTypes);
    const suspicions = [...comparison.raised.values()].flat().filter(({ candidates }) => candidates);
    const verdicts = verdictsOf(comparison.raised, prove(suspicions, comparison, audience, before, after));
    judged.push({ audience, pairs, verdicts });
    return verdicts;
  };
  const audiences = audiencesOf(olds, news);
  const changes = [
    ...merged(sharingCompiler(() => audiences.map((audience) => [audience, judge(audience)]))),
    ...layoutChanges(before, after),
  ];
  return inOrder(changes);
}

/** Breaking, then risky, then compatible; within each by entry point and path. */
export function inOrder(changes: readonly Change[]): Change[] {
  return changes.toSorted(
    (a, b) =>
      SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity) ||
      compareText(a.entry, b.entry) ||
      compareText(a.path, b.path) ||
      compareText(a.kind, b.kind) ||
      compareText(a.message, b.message),
  );
}

/** One change for what several kinds of consumer meet alike, and their mode or condition on what only some do. */
function merged(results: readonly (readonly [Audience, Verdict[]])[]): Change[] {
  const found = new Map<string, { change: Change; first: Audience; modes: Set<string> }>();
  const served = new Set(
    results.flatMap(([{ mode, pairs, lost, gained, condition }]) =>
      [...pairs.map(({ before }) => before), ...lost, ...gained].map(({ entry }) => `${mode} ${condition} ${entry}`),
    ),
  );
  for (const [audience, verdicts] of results) {
    for (const { change, key } of verdicts) {
      const own = audience.condition === undefined || found.has(key) ? key : `${key}\n${audience.condition}`;
      if (!found.has(own)) found.set(own, { change, first: audience, modes: new Set() });
      if (found.get(own)!.first.condition === audience.condition) found.get(own)!.modes.add(audience.mode);
    }
  }
  return [...found.values()].map(({ change, first: { mode, condition }, modes }) => {
    const other = mode === 'import' ? 'require' : 'import';
    const alone = modes.size === 1 && served.has(`${other} ${condition} ${change.entry}`);
    return { ...change, ...(alone && { mode }), ...(condition !== undefined && { condition }) };
  });
}
