// The comparison of two versions: pairs, edits, witnesses and verdicts, for each kind of consumer.
import { sharingCompiler } from '@glassbox/core';
import { isRecord } from '@glassbox/core/plumbing';
import { changedPairs, editsIn, presenceEdits } from './edits/edits.js';
import { Flows } from './edits/flow.js';
import { Oracle } from './edits/oracle.js';
import { inOrder } from './order.js';
import { declarationChanges, declarationErrors, errorAt, withLostStars } from './package/declarations.js';
import { layoutChanges } from './package/layout.js';
import { loadingChanges } from './package/loading.js';
import { node10Changes } from './package/node10.js';
import { requirementChanges } from './package/requirements.js';
import { typescriptChanges } from './package/typescript.js';
import { audiencesOf, type Audience, type EntryPair } from './pair/audiences.js';
import { pairExports } from './pair/exports.js';
import { Pairs } from './pair/pairs.js';
import type { Change } from './result.js';
import type { Side } from './side.js';
import { Fingerprints } from './types/fingerprint.js';
import { Shapes } from './types/shapes.js';
import { Symbols } from './types/symbols.js';
import { verdictsOf } from './verdicts/decide.js';
import { withRealUses } from './verdicts/examples.js';
import { folded, withEcho } from './verdicts/fold.js';
import { prove } from './verdicts/prove.js';
import { suspicionsOf } from './witness/suspicions.js';

/** Every change between two versions, in the order of the output. */
export function findChanges(before: Side, after: Side): Change[] {
  return sharingCompiler(() => {
    const sides = [before, after] as const;
    const symbols = new Symbols(before.surface, after.surface);
    const [prints, shapes, oracles] = [
      new Fingerprints(symbols),
      new Shapes(symbols),
      [new Oracle(before), new Oracle(after)] as const,
    ];
    const statesOpen = isRecord(before.manifest.glassbox) && before.manifest.glassbox['public'] === 'open';
    const bundler = before.needsBundler || after.needsBundler;
    const errors = declarationErrors(before, after);
    const deepPairs = before.deep.flatMap((was) =>
      after.deep.filter(({ entry }) => entry === was.entry).map((is) => ({ before: was, after: is })),
    );
    const judged = new Map<string, Change[]>();
    let flows: Flows | undefined;
    let edited = false;

    const judge = (audience: Audience): Change[] => {
      const { mode, condition } = audience;
      const exports = pairExports(symbols, audience, condition === undefined ? sides : undefined);
      const pairs = new Pairs(
        symbols,
        prints,
        exports,
        pairExports(symbols, { ...audience, pairs: deepPairs }, undefined),
      );
      const changed = changedPairs({ pairs });
      const presence = [...presenceEdits({ pairs }, audience, before.surface.entries, after.surface.entries)];
      if (changed.length + presence.length === 0) return [];
      edited = true;
      // A dual package declares everything twice, for `import` and for `require`, and one comparison serves both.
      const twin = [
        audience.pairs.every(isPlain) ? condition : `${mode} ${condition}`,
        ...changed
          .map(
            (pair) =>
              `${pair.entry} ${pair.before.name} ${prints.ofSymbol(pair.before).named} ${prints.ofSymbol(pair.after).named}`,
          )
          .toSorted(),
        ...presence
          .map(
            ({ spot: { place }, ...edit }) =>
              `${place.id} ${place.before} ${place.after} ${'fate' in edit && edit.fate}`,
          )
          .toSorted(),
      ].join('\n');
      if (judged.has(twin)) return judged.get(twin)!;
      const context = { pairs, shapes, flows: (flows ??= new Flows(before, shapes)), statesOpen };
      const raised = suspicionsOf([...presence, ...editsIn(context, changed, oracles)], context, mode);
      const proofs = prove(
        raised,
        { mode, condition, bundler: bundler && mode === 'import' && condition === undefined },
        sides,
      );
      judged.set(
        twin,
        folded(
          verdictsOf(raised, proofs, (change) => errorAt(errors, change, after)),
          pairs,
        ),
      );
      return judged.get(twin)!;
    };
    const declared = merged(audiencesOf(before, after).map((audience) => [audience, judge(audience)]));
    const proven = edited ? withRealUses(declared, { mode: 'import', bundler }, sides) : declared;
    return inOrder([
      ...withLostStars([...proven, ...declarationChanges(errors, declared, before, after)], after),
      ...typescriptChanges(before, after),
      ...node10Changes(before, after),
      ...loadingChanges(before, after, declared),
      ...requirementChanges(before, after),
      ...layoutChanges(before, after, declared),
    ]);
  });
}

/** What `export =` gives, and what a change of module format does, depend on how the module is asked for. */
function isPlain({ before, after }: EntryPair): boolean {
  return before.format === after.format && (before.assigned ?? after.assigned) === undefined;
}

/** One change for what several kinds of consumer meet alike, and their mode or condition on what only some do. */
function merged(results: readonly (readonly [Audience, Change[]])[]): Change[] {
  const found = new Map<string, { change: Change; first: Audience; modes: Set<string> }>();
  const served = new Set(
    results.flatMap(([{ mode, pairs, lost, gained, condition }]) =>
      [...pairs.map(({ before }) => before), ...lost, ...gained].map(({ entry }) => `${mode} ${condition} ${entry}`),
    ),
  );
  for (const [audience, changes] of results) {
    const counts = new Map<string, number>();
    for (const change of changes) {
      const name = [change.entry, change.path, change.kind, change.severity].join('\n');
      const key = `${name}\n${counts.set(name, (counts.get(name) ?? 0) + 1).get(name)}`;
      const known = found.get(key) ?? { change, first: audience, modes: new Set() };
      found.set(key, known);
      if (known.first.condition === audience.condition) known.modes.add(audience.mode);
      else
        known.change = withEcho(known.change, {
          ...change,
          message: `The same behind the "${audience.condition}" condition.`,
        });
    }
  }
  return [...found.values()].map(({ change, first: { mode, condition }, modes }) => {
    const other = mode === 'import' ? 'require' : 'import';
    const alone = modes.size === 1 && served.has(`${other} ${condition} ${change.entry}`);
    return { ...change, ...(alone && { mode }), ...(condition !== undefined && { condition }) };
  });
}
