import type { Change, DiffResult } from '@glassbox/blackbox';
import { count } from '../../terminal/style.js';
import { clip } from '../review/clip.js';
import { placeOf, placeText } from '../review/place.js';
import { diffVerdict } from '../review/verdict.js';
import {
  alsoText,
  consumerTexts,
  declarationDiff,
  scopeOf,
  stepText,
  unusedAcceptTexts,
  whoText,
  witnessTexts,
} from '../review/wording.js';
import { comment, firstInView, fold, type Entry, type Section } from './comment.js';
import { block, code, prose } from './escape.js';

const SIGNS = { pass: '✅', warn: '⚠️', fail: '❌' };
const BREAKS_IN_VIEW = 5;
const PACKAGES_IN_VIEW = 10;

/** The pull-request comment of `diff`: the verdict, each break with its proof, and the other changes folded. */
export function diffMarkdown(results: readonly DiffResult[]): string {
  const named = results.length > 1;
  const failingFirst = results.toSorted((a, b) => Number(a.ok) - Number(b.ok));
  const entries = (wanted: (change: Change) => boolean, write = detailed): Entry[] =>
    failingFirst.flatMap((result) => result.changes.filter(wanted).map((change) => write(change, result, named)));
  const breaking = entries(ofSeverity('breaking'));
  const isQuiet = ({ ok, changes }: DiffResult): boolean => named && ok && changes.length === 0;
  const changed = failingFirst.filter((result) => !isQuiet(result));
  const notes = results.flatMap((result) =>
    [...unusedAcceptTexts(result), ...result.notes].map((note) => ({
      full: `- ${named ? `${code(result.new.name)}: ` : ''}${prose(note)}`,
    })),
  );
  const lines = (list: readonly DiffResult[]): Entry[] => list.map((result) => ({ full: packageLine(result, named) }));
  const [packages, morePackages] = firstInView('package', lines(changed), PACKAGES_IN_VIEW);
  const { tone, text } = diffVerdict(results);
  return comment('diff', `${SIGNS[tone]} ${text}`, [
    packages,
    ...firstInView('breaking change', breaking, BREAKS_IN_VIEW),
    morePackages,
    folded('risky change', entries(ofSeverity('risky')), ', which may break some consumers'),
    folded(
      'accepted change',
      entries(({ accepted }) => accepted !== undefined),
    ),
    folded('note', notes),
    folded('compatible change', entries(ofSeverity('compatible'), listed)),
    folded('unchanged package', lines(results.filter(isQuiet))),
  ]);
}

function ofSeverity(severity: string) {
  return (change: Change) => change.severity === severity && !change.accepted;
}

function folded(noun: string, list: Entry[], remark = ''): Section {
  return {
    noun,
    entries: list,
    summary: count(list.length, noun) + remark,
  };
}

function packageLine(result: DiffResult, inList: boolean): string {
  const { ok, old, new: next, changes } = result;
  const from = old.name === next.name ? prose(old.version) : code(`${old.name}@${old.version}`);
  const versions = old.version === '' || from === prose(next.version) ? '' : `${from} → `;
  const tally = (['breaking', 'risky', 'compatible'] as const)
    .map((severity) => [changes.filter((change) => change.severity === severity).length, severity] as const)
    .filter(([amount]) => amount > 0)
    .map((parts) => parts.join(' '));
  const line = `${code(next.name)} ${versions}${prose(next.version)}: ${tally.join(', ') || 'no changes'}. ${prose(stepText(result))}`;
  return `${inList ? `- ${ok ? '✅' : '❌'} ` : ''}${line.trimEnd()}`;
}

function subject(change: Change, { new: { name } }: DiffResult, named: boolean): string {
  const scope = [...(named ? [name] : []), ...scopeOf(change)];
  return code(change.path) + (scope.length > 0 ? ` in ${scope.map(code).join(', ')}` : '');
}

/** A block scrolls sideways, which would hide the end of the compiler's sentence. */
function wrap(error: string): string {
  return error.replace(/(?=.{97})(.{40,96}) /g, '$1\n      ');
}

function listed(change: Change, result: DiffResult, named: boolean): Entry {
  return {
    full: `- ${subject(change, result, named)}: ${prose(change.kind)}${change.also ? `, and ${change.also.length} more` : ''}`,
  };
}

function detailed(change: Change, result: DiffResult, named: boolean): Entry {
  const { kind, file, message, witness, accepted } = change;
  const place = file === undefined ? '' : ` (${code(placeText(placeOf(change, result.directory)))})`;
  const declarations = declarationDiff(change, (text) => clip(text, 1200, 20));
  const blocks = [
    `#### ${subject(change, result, named)} · ${prose(kind)}`,
    prose(message) + place,
    prose([whoText(change), alsoText(change)].filter(Boolean).join(' ')),
    consumerTexts(change)
      .map((text) => `- ${prose(text)}`)
      .join('\n'),
    accepted && `Accepted${accepted.reason ? `: ${prose(accepted.reason)}` : '.'}`,
    declarations && block(declarations, 'diff'),
    witness &&
      fold(
        `Proof: this ${kind === 'behaviour-changed' ? 'test passes' : 'consumer compiles'} before the change, and not after`,
        block(witnessTexts(change, witness)[1], 'ts'),
        block(wrap(witness.error), 'text'),
      ),
  ];
  return { full: blocks.filter(Boolean).join('\n\n'), brief: listed(change, result, named).full };
}
