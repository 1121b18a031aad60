import type { PackageResult } from '@glassbox/core/base';
import { count } from '../../terminal/style.js';

/** How many stale entries of one package are named. */
const STALE_SHOWN = 10;

/** `3 excused by the baseline`, with the number of stale entries. Nothing where no package has a baseline. */
export function excusedText(packages: readonly PackageResult[]): string | undefined {
  const baselines = packages.flatMap(({ baseline }) => baseline ?? []);
  if (baselines.length === 0) return undefined;
  const excused = baselines.reduce((sum, baseline) => sum + baseline.excused, 0);
  const stale = baselines.flatMap((baseline) => baseline.stale).length;
  return `${excused} excused by the baseline${stale > 0 ? ` (${count(stale, 'stale entry', 'stale entries')})` : ''}`;
}

/** A sentence for each stale entry, and one that says how to remove them. */
export function staleText({ baseline }: PackageResult): string[] {
  const [first] = baseline?.stale ?? [];
  if (!baseline || !first) return [];
  const { file, stale } = baseline;
  return [
    ...stale
      .slice(0, STALE_SHOWN)
      .map(
        (entry) =>
          `Stale, as it is no longer found: ${entry.rule}${entry.file ? ` in ${entry.file}` : ''}: ${entry.message}`,
      ),
    ...(stale.length > STALE_SHOWN ? [`${stale.length - STALE_SHOWN} more are stale, which --json lists.`] : []),
    `Remove what is stale from ${file} with \`glassbox ${first.command} --update-baseline\`.`,
  ];
}
