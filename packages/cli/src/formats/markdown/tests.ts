import type { PackageTests, TestResult } from '@glassbox/blackbox';
import type { Severity } from '@glassbox/core/base';
import { count } from '../../terminal/style.js';
import { inBox, runText, shareText, untested } from '../review/tests.js';
import { comment, firstInView, type Entry } from './comment.js';
import { code, prose } from './escape.js';
import { entryOf } from './findings.js';

const IN_VIEW = 10;
const NAMES_SHOWN = 100;

/** The pull-request comment of `test`: the boxes and the share, the failures, and the rest folded. */
export function testsMarkdown({ ok, packages }: TestResult): string {
  const named = packages.length > 1;
  const entries = (severity: Severity): Entry[] =>
    packages.flatMap((result) =>
      result.findings
        .filter((finding) => finding.severity === severity)
        .map((finding) => entryOf(finding, result, named)),
    );
  const listed = (lines: (result: PackageTests) => string[]): Entry[] =>
    packages.flatMap((result) =>
      lines(result).map((line) => ({ full: `- ${named ? `${code(result.name)}: ` : ''}${line}` })),
    );
  const [errors, warnings] = [entries('error'), entries('warning')];
  const white = listed((result) => inBox(result, 'white').map(({ file, why = '' }) => `${code(file)} ${prose(why)}`));
  const gaps = listed((result) =>
    untested(result).map(({ title, names }) => {
      const more = names.length > NAMES_SHOWN ? ` and ${names.length - NAMES_SHOWN} more` : '';
      return `${title}: ${names.slice(0, NAMES_SHOWN).map(code).join(', ')}${more}`;
    }),
  );
  const notes = listed((result) => (result.notes ?? []).map(prose));
  const [first, morePackages] = firstInView('package', packages.map(summaryOf), IN_VIEW);
  return comment(
    'test',
    ok ? '✅ `glassbox test` passed' : `❌ \`glassbox test\` found ${count(errors.length, 'error')}`,
    [
      first,
      ...firstInView('error', errors, IN_VIEW),
      morePackages,
      { noun: 'warning', entries: warnings, summary: count(warnings.length, 'warning') },
      { noun: 'list', entries: gaps, summary: 'What is not tested from outside' },
      { noun: 'white file', entries: white, summary: count(white.length, 'white file') },
      { noun: 'note', entries: notes, summary: count(notes.length, 'note') },
    ],
  );
}

function summaryOf(result: PackageTests): Entry {
  const boxes = (['black', 'white', 'none'] as const).map((box) => `${inBox(result, box).length} ${box}`).join(', ');
  const sentences = [`${count(result.files.length, 'test file')} (${boxes})`, runText(result), shareText(result)];
  return { full: `- ${code(result.name)} ${prose(result.version)}: ${sentences.filter(Boolean).join('. ')}.` };
}
