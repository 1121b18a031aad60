import { resolve } from 'node:path';
import { relativePath } from '@glassbox/core/plumbing';
import { cached } from '../cache/results.js';
import { packBaseline } from '../target/baseline.js';
import { packTarget } from '../target/open.js';
import type { PackedPackage, TargetOptions } from '../target/published.js';
import { applyAccepts } from '../drift/bump/accept.js';
import type { Compared } from '../drift/compare-installed.js';
import { inOrder, strictly } from '../drift/order.js';
import type { Change, DiffOptions, DiffResult } from '../drift/result.js';

/** With `tests`, the old version's tests are run too, and a witness may be one of their files. */
export function diff(
  baseline: string | undefined,
  target: string | undefined,
  options: DiffOptions & { tests: true },
): Promise<DiffResult<string>>;
/**
 * Classifies the API changes between two targets, and proves each break with a consumer that no longer compiles. None
 * of either package's code is loaded.
 *
 * @param baseline - The old version. Default: the last published version of `target`.
 * @param target - The new version. Default: the working directory.
 */
export function diff(baseline?: string, target?: string, options?: DiffOptions): Promise<DiffResult>;
export async function diff(baseline?: string, target = '.', options: DiffOptions = {}): Promise<DiffResult<string>> {
  const cwd = resolve(options.cwd ?? '.');
  const after = await packTarget(target, options);
  const before = await packBaseline(baseline, after, options);
  const absence = baseline === undefined ? 'has never been published' : `did not exist at ${baseline}`;
  const isNew = `${after.name} ${absence}, so there is nothing to compare it with.`;
  const compared = before ? await compare(before, after, options) : { changes: [], notes: [isNew], unread: [] };
  const notes = [...compared.notes, ...(before?.notes ?? []), ...(after.notes ?? [])];
  let found = (options.strict ?? after.config.strict) ? strictly(compared.changes) : compared.changes;
  if (before && options.consumers?.length) {
    const { compileDependants } = await import('../dependants/dependants.js');
    const compiled = await compileDependants(before, after, found, options.consumers, options);
    found = compiled.changes;
    notes.push(...compiled.notes);
  }
  const all: Change<string>[] = await atSources(found, after);
  if (before && options.tests) {
    const ran = await (await import('../suite/behaviour.js')).compareBehaviour(before, after, baseline, options);
    all.push(...ran.changes);
    notes.push(...ran.notes);
  }
  const { changes, unused } = applyAccepts(inOrder(all), after.config.accept);
  const excused = changes
    .filter(({ kind, accepted }) => accepted && kind === 'not-compared')
    .flatMap((change) => [change, ...(change.also ?? [])]);
  const unread = compared.unread.filter((entry) => !excused.some(({ path }) => path === entry));

  const { covers, largest, lowestAllowing } = await import('../drift/bump/steps.js');
  const { declaredBump } = await import('../drift/bump/declared.js');
  const from = before?.version ?? '';
  const declared = await declaredBump(from, after, before);
  const bump = largest(changes.flatMap((change) => (change.accepted ? [] : change.bump)));
  const isEnough = covers(declared.bump, bump);
  const suggestedVersion = isEnough || declared.placeholder ? undefined : lowestAllowing(from, bump);
  return {
    schemaVersion: 1,
    ok: isEnough && unread.length === 0,
    old: { name: before?.name ?? after.name, version: from },
    new: { name: after.name, version: after.version },
    bump,
    declared,
    ...(suggestedVersion !== undefined && { suggestedVersion }),
    changes,
    ...(unread.length > 0 && { unread }),
    unusedAccepts: unused,
    notes: [...new Set(notes)],
    ...(after.sourceDir !== undefined && { directory: relativePath(cwd, after.sourceDir) || '.' }),
  };
}

async function compare(before: PackedPackage, after: PackedPackage, options: TargetOptions): Promise<Compared> {
  if (before.digest === after.digest) return { changes: [], notes: [], unread: [] };
  // A note tells of something that could not be installed, which may work next time.
  return cached<Compared>(
    'diff',
    [before.digest, after.digest],
    { cache: options.cache, keep: ({ notes }) => notes.length === 0 },
    async () => {
      const loading = import('../drift/compare-installed.js');
      const installed = await (await import('../target/install/pair.js')).installPair(before, after);
      try {
        options.onProgress?.(`Comparing ${before.name}@${before.version} with ${after.name}@${after.version}`);
        return (await loading).compareInstalled(...installed);
      } finally {
        await Promise.allSettled(installed.map((one) => one.close()));
      }
    },
  );
}

/** Moves each change to the line that the author wrote, where the package's folder has maps that lead there. */
async function atSources(changes: Change[], { sourceDir, packedDir }: PackedPackage): Promise<Change[]> {
  if (sourceDir === undefined || changes.length === 0) return changes;
  const locate = (await import('../target/source-location.js')).sourceLocator({ dir: sourceDir, packedDir });
  return changes.map((change) =>
    change.file === undefined ? change : { ...change, ...locate({ ...change, file: change.file }) },
  );
}
