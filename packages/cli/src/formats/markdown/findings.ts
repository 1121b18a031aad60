import type { CheckResult, Finding, PackageResult, Severity } from '@glassbox/core/base';
import { count } from '../../terminal/style.js';
import { excusedText, staleText } from '../review/baseline.js';
import { placeOf, placeText } from '../review/place.js';
import { comment, firstInView, fold, type Entry } from './comment.js';
import { block, code, prose } from './escape.js';

const ERRORS_IN_VIEW = 10;
const PACKAGES_IN_VIEW = 10;
/** Evidence of more lines than this is folded. */
const DETAIL_IN_VIEW = 15;

/** The pull-request comment of `check` or `lint`: the verdict, the errors, and the warnings folded. */
export function findingsMarkdown({ ok, packages }: CheckResult, command: string): string {
  const named = packages.length > 1;
  const entries = (severity: Severity): Entry[] =>
    packages.flatMap((result) => having(severity, result).map((finding) => entryOf(finding, result, named)));
  const [errors, warnings] = [entries('error'), entries('warning')];
  const notes = packages.flatMap((result) =>
    [...staleText(result), ...(result.notes ?? [])].map((note) => ({
      full: `- ${named ? `${code(result.name)}: ` : ''}${prose(note)}`,
    })),
  );
  const lines = packages
    .toSorted((a, b) => Math.sign(having('error', b).length) - Math.sign(having('error', a).length))
    .map((result) => ({ full: packageLine(result, named) }));
  const verdict = ok
    ? `✅ \`glassbox ${command}\` passed${warnings.length > 0 ? ` with ${count(warnings.length, 'warning')}` : ''}`
    : `❌ \`glassbox ${command}\` found ${count(errors.length, 'error')}`;
  const [first, morePackages] = firstInView('package', lines, PACKAGES_IN_VIEW);
  return comment(command, verdict, [
    first,
    ...firstInView('error', errors, ERRORS_IN_VIEW),
    morePackages,
    { noun: 'warning', entries: warnings, summary: count(warnings.length, 'warning') },
    { noun: 'note', entries: notes, summary: count(notes.length, 'note') },
  ]);
}

function having(severity: Severity, { findings }: PackageResult): Finding[] {
  return findings.filter((finding) => finding.severity === severity);
}

function packageLine(result: PackageResult, inList: boolean): string {
  const { name, version, contractTests, blackboxTests } = result;
  const [errors, warnings] = [having('error', result).length, having('warning', result).length];
  const files = (blackboxTests?.tsd ?? 0) + (blackboxTests?.vitest ?? 0);
  const sentences = [
    errors + warnings === 0
      ? `no ${result.baseline?.excused ? 'new ' : ''}findings`
      : `${count(errors, 'error')}, ${count(warnings, 'warning')}`,
    excusedText([result]),
    contractTests?.generated && `${contractTests.passed} of ${count(contractTests.generated, 'contract test')} passed`,
    files && `${count(files, 'black-box test file')} ran`,
  ].filter(Boolean);
  const title = `${code(name)} ${prose(version)}`.trimEnd();
  return `${inList ? `- ${errors > 0 ? '❌' : '✅'} ` : ''}${title}: ${sentences.join('. ')}.`;
}

/** One finding of a comment. */
export function entryOf(finding: Finding, { name, directory }: PackageResult, named: boolean): Entry {
  const { rule, severity, file, entry, message, sourceLine, detail, fix } = finding;
  const where = file === undefined ? entry : placeText(placeOf(finding, directory));
  const title = [prose(rule), named && code(name), where && code(where)].filter(Boolean).join(' · ');
  // Warnings come in numbers, and are skimmed.
  if (severity === 'warning')
    return { full: `- ${title}<br>${prose(message)} ${prose(fix ?? '')}`, brief: `- ${title}` };
  const evidence = detail && block(detail, /^@@ /m.test(detail) ? 'diff' : 'text');
  const blocks = [
    `#### ${title}`,
    sourceLine?.trim() && block(sourceLine.trim(), file?.endsWith('.json') ? 'json' : 'ts'),
    prose(message),
    evidence && (evidence.split('\n').length > DETAIL_IN_VIEW + 2 ? fold('Details', evidence) : evidence),
    fix && `**Fix:** ${prose(fix)}`,
  ];
  return { full: blocks.filter(Boolean).join('\n\n'), brief: `- ${title}` };
}
