import type { Change, DiffResult } from '@glassbox/blackbox';
import { count } from '../../terminal/style.js';

/** What the results of `diff` come to, in one line that holds none of a package's text. */
export function diffVerdict(results: readonly DiffResult<string>[]): { tone: 'pass' | 'warn' | 'fail'; text: string } {
  const failed = results.filter(({ ok }) => !ok);
  if (failed.length > 0 && failed.every(({ unread }) => unread))
    return { tone: 'fail', text: 'Some types could not be read' };
  if (failed.length > 0) {
    const proven = breaksIn(failed).length;
    const step = failed.some(({ bump }) => bump === 'major') ? 'major' : failed[0]?.bump;
    const cause = proven > 0 ? count(proven, 'breaking API change') : 'The API changes';
    return { tone: 'fail', text: `${cause} ${proven === 1 ? 'needs' : 'need'} a ${step} release` };
  }
  const breaks = breaksIn(results).length;
  if (breaks > 0) return { tone: 'warn', text: `${count(breaks, 'breaking API change')}, which the version allows` };
  const changes = results.flatMap((result) => result.changes);
  if (changes.length === 0) return { tone: 'pass', text: 'No API changes' };
  const noun = changes.every(({ severity }) => severity === 'compatible') ? 'compatible API change' : 'API change';
  return { tone: 'pass', text: `${count(changes.length, noun)}, which the version allows` };
}

function breaksIn(results: readonly DiffResult<string>[]): Change<string>[] {
  return results.flatMap(({ changes }) => changes).filter((one) => one.severity === 'breaking' && !one.accepted);
}
