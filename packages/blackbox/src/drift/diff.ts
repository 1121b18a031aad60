import { resolve } from 'node:path';
import { relativePath } from '@glassbox/core/base';
import { cached } from '../cache/results.js';
import { packBaseline } from '../target/baseline.js';
import { packTarget } from '../target/open.js';
import type { PackedPackage, TargetOptions } from '../target/published.js';
import { applyAccepts } from './bump/accept.js';
import type { Compared } from './compare-installed.js';
import type { Change, DiffOptions, DiffResult } from './result.js';

/**
 * Classifies the API changes between two targets, and proves each break with a consumer that no longer compiles. None
 * of either package's code is loaded.
 *
 * @param baseline - The old version. Default: the last published version of `target`.
 * @param target - The new version. Default: the working directory.
 */
export async function diff(baseline?: string, target: string = '.', options: DiffOptions = {}): Promise<DiffResult> {
  const cwd = resolve(options.cwd ?? '.');
  const after = await packTarget(target, options);
  const before = await packBaseline(baseline, after, options);
  const absence = baseline === undefined ? 'has never been published' : `did not exist at ${baseline}`;
  const isNew = `${after.name} ${absence}, so there is nothing to compare it with.`;
  const compared = before ? await compare(before, after, options) : { changes: [], notes: [isNew] };
  const { changes, unused } = applyAccepts(await atSources(compared.changes, after), after.config.accept);

  const { covers, largest, lowestAllowing } = await import('./bump/steps.js');
  const { declaredBump } = await import('./bump/declared.js');
  const from = before?.version ?? '';
  const declared = await declaredBump(from, after);
  const bump = largest(changes.flatMap((change) => (change.accepted ? [] : change.bump)));
  const ok = covers(declared.bump, bump);
  const suggestedVersion = ok ? undefined : lowestAllowing(from, bump);
  return {
    schemaVersion: 1,
    ok,
    old: { name: before?.name ?? after.name, version: from },
    new: { name: after.name, version: after.version },
    bump,
    declared,
    ...(suggestedVersion !== undefined && { suggestedVersion }),
    changes,
    unusedAccepts: unused,
    notes: compared.notes,
    ...(after.sourceDir !== undefined && { directory: relativePath(cwd, after.sourceDir) || '.' }),
  };
}

async function compare(before: PackedPackage, after: PackedPackage, options: TargetOptions): Promise<Compared> {
  if (before.digest === after.digest) return { changes: [], notes: [] };
  // A note tells of something that could not be installed, which may work next time.
  const keep = ({ notes }: Compared): boolean => notes.length === 0;
  return cached('diff', [before.digest, after.digest], { cache: options.cache, keep }, async () => {
    const installing = [before.install({ typesOnly: true }), after.install({ typesOnly: true })] as const;
    try {
      const [was, is, { compareInstalled }] = await Promise.all([...installing, import('./compare-installed.js')]);
      options.onProgress?.(`Comparing ${before.name}@${before.version} with ${after.name}@${after.version}`);
      return compareInstalled(was, is);
    } finally {
      await Promise.allSettled(installing.map(async (installed) => (await installed).close()));
    }
  });
}

/** Moves each change to the line that the author wrote, where the package's folder has maps that lead there. */
async function atSources(changes: Change[], { sourceDir }: PackedPackage): Promise<Change[]> {
  if (sourceDir === undefined || changes.length === 0) return changes;
  const locate = (await import('../check/source-location.js')).sourceLocator({ dir: sourceDir });
  return changes.map((change) =>
    change.file === undefined ? change : { ...change, ...locate({ ...change, file: change.file }) },
  );
}
