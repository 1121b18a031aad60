import type { Finding } from './finding.js';

/** How many of the other places `detail` lists. `related` has them all. */
const PLACES_SHOWN = 5;

/** Makes one finding of those that share a rule and a cause. The first stands for them, and lists the others. */
export function foldCauses(findings: readonly Finding[]): Finding[] {
  const groups = new Map<string | Finding, [Finding, ...Finding[]]>();
  for (const finding of findings) {
    const key = finding.cause === undefined ? finding : `${finding.rule} ${finding.cause}`;
    const group = groups.get(key);
    if (group) group.push(finding);
    else groups.set(key, [finding]);
  }
  return [...groups.values()].map(([first, ...others]) => {
    if (others.length === 0) return first;
    const related = others.map(({ file = '', line, column, path }) => ({ file, line, column, path }));
    const lines = related.slice(0, PLACES_SHOWN).map(({ file, line, column, path }) => {
      const place = [file, line, column].filter((part) => part !== undefined).join(':');
      return path === undefined ? `also at ${place}` : `also ${path}, at ${place}`;
    });
    if (related.length > PLACES_SHOWN) lines.push(`and ${related.length - PLACES_SHOWN} more, which --json lists`);
    return { ...first, detail: lines.join('\n'), related };
  });
}
