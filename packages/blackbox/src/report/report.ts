import { GlassboxError } from '@glassbox/core/base';
import { cached } from '../cache/results.js';
import { packTarget } from '../target/open.js';
import type { TargetOptions } from '../target/published.js';
import type { ReportResult } from './result.js';

/** How to report. */
export interface ReportOptions extends TargetOptions {
  /** Write the reports that differ or are missing, and remove the stale ones. The target must be a directory. */
  update?: boolean;
}

/**
 * Runs API Extractor on every entry point of a package as it is published, and compares the reports with the committed
 * ones. None of the package's code is loaded.
 */
export async function report(target: string = '.', options: ReportOptions = {}): Promise<ReportResult> {
  const { update = false, cache } = options;
  const [packed, { isRepeatable, standingOf, updateReports }] = await Promise.all([
    packTarget(target, options),
    import('./committed.js'),
  ]);
  const { name, version, sourceDir } = packed;
  if (update && sourceDir === undefined) {
    throw new GlassboxError(`${target} is not a directory, so it has no reports to update.`, {
      fix: "Leave --update out, or name the package's folder.",
    });
  }
  const generated = await cached('packed-reports', [packed.digest], { cache, keep: isRepeatable }, async () => {
    const [{ readSurface }, { generateReports }] = await Promise.all([
      import('@glassbox/core'),
      import('./generate.js'),
    ]);
    const pkg = await packed.install();
    try {
      options.onProgress?.('Running API Extractor');
      return await generateReports(pkg, readSurface(pkg), { cache });
    } finally {
      await pkg.close();
    }
  });
  const reports = standingOf(packed, generated);
  if (update && sourceDir !== undefined) updateReports(sourceDir, reports);
  return { schemaVersion: 1, name, version, updated: update, reports, gaps: generated.gaps };
}
